package org.trophos.core.internal.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.trophos.model.InputException;
import org.trophos.model.Names;
import org.trophos.model.Place;
import org.trophos.model.Problem;

/**
 * Takes a YAML file apart, with the place of every piece. Scalars stay text until their meaning is
 * known, and a piece of the wrong shape is recorded as a problem.
 */
final class Yaml {
  /** A key and its value. */
  record Entry(Written key, Node value) {}

  static final String NOT_SINGLE =
      "expected a single value here, not a list or keys. Put quotes round it if it is text.";

  private static final int DEEPEST_ARGUMENT = 3;

  private final String file;
  private final List<Problem> problems;

  Yaml(String file, List<Problem> problems) {
    this.file = file;
    this.problems = problems;
  }

  /** The root of the document. */
  Node parse(String raw) throws InputException {
    String text = BoundedYaml.plain(raw).replace("\r\n", "\n");
    try {
      return BoundedYaml.compose(text, file)
          .orElseThrow(
              () ->
                  new InputException(
                      new Place(file, 1, 1, 0),
                      "the experiment is empty. It needs 'model:' and 'steps:'."));
    } catch (MarkedYamlEngineException e) {
      Place place = BoundedYaml.place(file, e.getProblemMark());
      String line = text.lines().skip(Math.max(0, place.line() - 1)).findFirst().orElse("");
      if (line.contains("\t")) {
        throw new InputException(
            new Place(file, place.line(), line.codePointCount(0, line.indexOf('\t')) + 1, 1),
            "YAML does not allow a tab here. Indent and separate with spaces.");
      }
      throw new InputException(
          place,
          "this is not valid YAML: "
              + e.getProblem()
              + ". Check the indentation, and put quotes round text that holds ': ', ',' or"
              + " brackets.");
    } catch (ReaderException e) {
      String before = text.substring(0, Math.max(0, text.indexOf(e.getCodePoint()))) + ".";
      Place place =
          new Place(
              file,
              (int) before.lines().count(),
              before.codePointCount(before.lastIndexOf('\n') + 1, before.length()),
              1);
      throw new InputException(
          place,
          String.format(
              Locale.ROOT, "unexpected character (U+%04X). Remove it.", e.getCodePoint()));
    } catch (YamlEngineException e) {
      throw new InputException(
          new Place(file, 1, 1, 0), "this is not valid YAML: " + e.getMessage());
    }
  }

  /** The entries of a mapping, by key. An empty value counts as an empty mapping. */
  Map<String, Entry> mapping(Node node, String example) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    if (node instanceof MappingNode mapping) {
      for (NodeTuple tuple : mapping.getValue()) {
        scalar(tuple.getKeyNode())
            .ifPresent(key -> enter(new Entry(key, tuple.getValueNode()), entries));
      }
    } else if (!isEmpty(node)) {
      fault(place(node), "expected keys with values here, as in '" + example + "'.");
    }
    return entries;
  }

  private void enter(Entry entry, Map<String, Entry> entries) {
    Written key = entry.key();
    if (isEmpty(entry.value()) && key.text().matches("[0-9]+([eE][+-]?[0-9]+)?")) {
      fault(
          key.place(),
          "'"
              + key.text()
              + "' follows a decimal comma or a thousands separator. Write numbers as 1000.5.");
    } else if (isEmpty(entry.value()) && key.text().matches(".+[:=].+")) {
      fault(
          key.place(),
          "'"
              + key.text()
              + "' is read as one key. Write 'key: value', with a space after the colon.");
    } else if (isEmpty(entry.value()) && key.text().endsWith(")")) {
      fault(key.place(), "a comma ends a value inside {…}. Put quotes round the whole expression.");
    } else if (entries.putIfAbsent(key.text(), entry) != null) {
      fault(key.place(), "'" + key.text() + "' is given twice. Remove one.");
    }
  }

  /** Records each key that is not among the known ones. */
  void requireKnown(Map<String, Entry> entries, List<String> known) {
    for (Entry entry : entries.values()) {
      String key = entry.key().text();
      if (!known.contains(key)) {
        fault(
            entry.key().place(),
            "unknown key '"
                + key
                + "'."
                + Names.suggest(key, known, "The keys here are " + String.join(", ", known) + "."));
      }
    }
  }

  /** The single value under a key, if the key is there. */
  Optional<Written> scalar(Map<String, Entry> entries, String key) {
    Entry entry = entries.get(key);
    return entry == null ? Optional.empty() : scalar(entry);
  }

  Optional<Written> scalar(Entry entry) {
    if (isEmpty(entry.value())) {
      fault(
          entry.key().place(),
          "'" + entry.key().text() + "' has no value. Give it one, or remove it.");
      return Optional.empty();
    }
    return scalar(entry.value());
  }

  Optional<Written> scalar(Node node) {
    if (node instanceof ScalarNode scalar) {
      Place start = place(node);
      int quote = scalar.isPlain() ? 0 : 1;
      String text = scalar.getValue();
      return Optional.of(
          new Written(
              text,
              new Place(
                  file,
                  start.line(),
                  start.column() + quote,
                  text.codePointCount(0, text.length()))));
    }
    fault(place(node), NOT_SINGLE);
    return Optional.empty();
  }

  /** An entry's value with its lists and keys, as deep as any argument goes. */
  Optional<Given> tree(Entry entry, int depth) {
    Node node = entry.value();
    if (node instanceof SequenceNode list && depth < DEEPEST_ARGUMENT) {
      List<Given> items = new ArrayList<>();
      list.getValue()
          .forEach(item -> tree(new Entry(entry.key(), item), depth + 1).ifPresent(items::add));
      return Optional.of(new Given.Listed(items, place(node)));
    }
    if (node instanceof MappingNode && depth < DEEPEST_ARGUMENT) {
      Map<Written, Given> values = new LinkedHashMap<>();
      mapping(node, "")
          .values()
          .forEach(
              inner -> tree(inner, depth + 1).ifPresent(value -> values.put(inner.key(), value)));
      return Optional.of(new Given.Keyed(values, place(node)));
    }
    return scalar(entry).map(Given.class::cast);
  }

  Place place(Node node) {
    return BoundedYaml.place(file, node.getStartMark());
  }

  void fault(Place place, String message) {
    problems.add(new Problem(place, message));
  }

  private static boolean isEmpty(Node node) {
    return node instanceof ScalarNode scalar && scalar.getValue().isEmpty();
  }
}
