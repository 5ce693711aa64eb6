package org.trophos.core.internal.editing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.CollectionNode;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.trophos.core.internal.experiment.BoundedYaml;
import org.trophos.model.InputException;

/**
 * A piece of YAML with its offsets in the text.
 *
 * @param scalar its value, if it is a single one
 * @param isFlow whether it is written in brackets
 */
public record YamlTree(
    Shape shape, String scalar, List<Entry> entries, int start, int end, boolean isFlow) {

  /** The kinds of piece. */
  public enum Shape {
    SCALAR,
    MAPPING,
    LIST
  }

  /** A key with its value. In a list, the key is the value too. */
  public record Entry(YamlTree key, YamlTree value) {}

  /** Nothing if the text is not valid YAML, or is empty. */
  public static Optional<YamlTree> parse(String text) {
    int[] offsets =
        IntStream.rangeClosed(0, text.length())
            .filter(k -> k == text.length() || !Character.isLowSurrogate(text.charAt(k)))
            .toArray();
    try {
      return BoundedYaml.compose(BoundedYaml.plain(text), "")
          .map(root -> of(root, offsets, new HashSet<>()));
    } catch (YamlEngineException | InputException e) {
      return Optional.empty();
    }
  }

  /** What an alias stands for is taken as empty, since it is written elsewhere. */
  private static YamlTree of(Node node, int[] offsets, Set<Node> seen) {
    int start = offsets[Math.min(offsets.length - 1, node.getStartMark().orElseThrow().getIndex())];
    int end =
        offsets[
            Math.min(offsets.length - 1, node.getEndMark().map(mark -> mark.getIndex()).orElse(0))];
    List<Entry> entries = new ArrayList<>();
    if (!seen.add(node)) {
      return new YamlTree(Shape.SCALAR, "", entries, -1, -1, false);
    }
    if (node instanceof MappingNode mapping) {
      mapping
          .getValue()
          .forEach(
              tuple ->
                  entries.add(
                      new Entry(
                          of(tuple.getKeyNode(), offsets, seen),
                          of(tuple.getValueNode(), offsets, seen))));
    } else if (node instanceof SequenceNode list) {
      list.getValue().stream()
          .map(item -> of(item, offsets, seen))
          .forEach(item -> entries.add(new Entry(item, item)));
    } else {
      return new YamlTree(Shape.SCALAR, ((ScalarNode) node).getValue(), entries, start, end, false);
    }
    boolean isFlow = ((CollectionNode<?>) node).getFlowStyle() == FlowStyle.FLOW;
    // A block's own end takes in the comments that follow it.
    int last =
        isFlow
            ? end
            : entries.stream()
                .mapToInt(entry -> Math.max(entry.key.end + 1, entry.value.end))
                .max()
                .orElse(start);
    return new YamlTree(
        node instanceof MappingNode ? Shape.MAPPING : Shape.LIST,
        "",
        entries,
        start,
        isFlow || node instanceof MappingNode ? last : entries.get(entries.size() - 1).value.end,
        isFlow);
  }

  /** Text as a single value, in or out of brackets. */
  public static String quotedIfNeeded(String text) {
    return text.matches("[\\p{L}\\p{N}_(.+-][^\\p{Cc},:#\\[\\]{}]*(?<! )")
            && !text.matches("-( .*)?")
        ? text
        : "'" + text.replace("'", "''").replaceAll("\\p{Cc}", " ") + "'";
  }

  public Optional<Entry> entry(String key) {
    return entries.stream()
        .filter(entry -> shape == Shape.MAPPING && entry.key.scalar.equals(key))
        .findFirst();
  }

  public Optional<YamlTree> child(String key) {
    return entry(key).map(Entry::value);
  }

  public Optional<YamlTree> at(List<String> path) {
    return path.isEmpty()
        ? Optional.of(this)
        : child(path.get(0)).flatMap(child -> child.at(path.subList(1, path.size())));
  }

  public List<String> keys() {
    return shape == Shape.MAPPING
        ? entries.stream().map(entry -> entry.key.scalar).toList()
        : List.of();
  }

  /**
   * The keys that lead to a value which has the word in it; or, if a key is the word, up to that
   * key.
   */
  Optional<List<String>> pathTo(String word) {
    for (Entry entry : entries) {
      Optional<List<String>> rest =
          shape == Shape.MAPPING && entry.key.scalar.equals(word)
              ? Optional.of(List.of())
              : entry.value.pathTo(word);
      if (rest.isPresent()) {
        return shape == Shape.LIST
            ? rest
            : Optional.of(Stream.concat(Stream.of(entry.key.scalar), rest.get().stream()).toList());
      }
    }
    return scalar.contains(word) ? Optional.of(List.of()) : Optional.empty();
  }

  /** The piece on one line, as a form shows it. */
  public String shown() {
    return switch (shape) {
      case SCALAR -> scalar;
      case MAPPING ->
          entries.stream()
              .map(entry -> entry.key.nested() + ": " + entry.value.nested())
              .collect(Collectors.joining(", ", "{", "}"));
      case LIST ->
          entries.stream()
              .map(entry -> entry.value.nested())
              .collect(Collectors.joining(", ", "[", "]"));
    };
  }

  private String nested() {
    return shape == Shape.SCALAR ? quotedIfNeeded(scalar) : shown();
  }
}
