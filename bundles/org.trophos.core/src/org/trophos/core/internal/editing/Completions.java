package org.trophos.core.internal.editing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophos.core.Argument;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.registry.Contribution;
import org.trophos.model.Names;
import org.trophos.model.language.Edit;
import org.trophos.model.language.Outline;

/** What could be typed at a place in a model or an experiment. */
public final class Completions {
  private static final Pattern WORD = Pattern.compile("\\\\?[\\p{L}\\p{N}_]*$");
  private static final Pattern HYPHENATED = Pattern.compile("\\\\?[\\p{L}\\p{N}_-]*$");

  /** Stands for the word that is being typed, so that the YAML can be parsed. */
  private static final String MARK = "§caret§";

  private static final Map<String, String> GREEK = greek();
  private static final Map<String, String> EXPERIMENT_KEYS =
      ordered(
          "title",
          "What the experiment is about.",
          "model",
          "The model's file.",
          "set",
          "Parameters and initial values for all steps.",
          "near",
          "Picks the equilibrium for steady(…).",
          "steps",
          "What to do, in order.");
  private static final Map<String, String> STEP_KEYS =
      ordered(
          "analysis",
          "What the step does.",
          "set",
          "Parameters and initial values.",
          "near",
          "Picks the equilibrium for steady(…).",
          "from",
          "An earlier step, or a point of its answer, to start from.",
          "expect",
          "What the step should find.");

  private final int start;
  private final int end;
  private final String prefix;
  private final List<Proposal> proposals = new ArrayList<>();

  private Completions(String text, int offset, Pattern word) {
    this.prefix =
        word.matcher(text.substring(Edit.lineStart(text, offset), offset))
            .results()
            .findFirst()
            .map(MatchResult::group)
            .orElse("");
    this.start = offset - prefix.length();
    this.end = offset;
    if (prefix.startsWith("\\")) {
      GREEK.forEach(
          (command, letter) -> {
            if (command.startsWith(prefix)) {
              proposals.add(
                  new Proposal(letter + "   " + command, "", new Edit(start, end, letter)));
            }
          });
    }
  }

  private static Map<String, String> ordered(String... pairs) {
    Map<String, String> map = new LinkedHashMap<>();
    for (int k = 0; k < pairs.length; k += 2) {
      map.put(pairs[k], pairs[k + 1]);
    }
    return map;
  }

  private static Map<String, String> greek() {
    Map<String, String> letters = new LinkedHashMap<>();
    "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ"
        .chars()
        .mapToObj(Character::toString)
        .forEach(letter -> letters.put("\\" + Names.canonical(letter), letter));
    return letters;
  }

  /** The Greek letter for a command such as \omega that ends at an offset. */
  public static Optional<Edit> greekBefore(String text, int offset) {
    Completions at = new Completions(text, offset, WORD);
    return Optional.ofNullable(GREEK.get(at.prefix))
        .map(letter -> new Edit(at.start, at.end, letter));
  }

  private void offer(String word, String inserted, String note, String help) {
    if (Names.canonical(word)
        .toLowerCase(Locale.ROOT)
        .startsWith(Names.canonical(prefix).toLowerCase(Locale.ROOT))) {
      proposals.add(
          new Proposal(
              note.isEmpty() ? word : word + "   " + note, help, new Edit(start, end, inserted)));
    }
  }

  public static List<Proposal> inModel(String text, int offset) {
    Completions at = new Completions(text, offset, WORD);
    boolean beginsLine = text.substring(Edit.lineStart(text, offset), at.start).isBlank();
    if (beginsLine) {
      Outline.keywords().forEach(word -> at.offer(word, word + " ", "", ""));
    }
    for (Outline.Entry entry : new Outline(text).entries()) {
      if (!List.of("rate", "history", "condition").contains(entry.kind())
          && entry.name().end() != offset) {
        at.offer(
            entry.name().text(),
            entry.name().text() + (entry.kind().equals("function") ? "(" : ""),
            entry.kind(),
            (entry.written() + "\n" + entry.comment()).strip());
      }
    }
    if (!beginsLine) {
      Outline.builtIns().forEach(word -> at.offer(word, word + "(", "built in", ""));
    }
    return at.proposals;
  }

  /**
   * The model's names are those of its parameters and variables; the files are the models nearby.
   */
  public static List<Proposal> inExperiment(
      String text, int offset, Catalog catalog, List<String> names, List<String> files) {
    Completions at = new Completions(text, offset, HYPHENATED);
    for (String repair : List.of("", ": 0", "}", "]", "}}", "]}", "]}}", "}}}")) {
      Optional<YamlTree> tree =
          YamlTree.parse(text.substring(0, at.start) + MARK + repair + text.substring(offset));
      Optional<List<String>> path = tree.flatMap(root -> root.pathTo(MARK));
      if (path.isPresent()) {
        boolean beginsLine = text.substring(Edit.lineStart(text, offset), at.start).isBlank();
        List<String> keys = path.get();
        // A word alone on its line is a key that has no colon yet.
        at.inExperiment(
            tree.get(),
            beginsLine && !keys.contains(MARK)
                ? Stream.concat(keys.stream(), Stream.of(MARK)).toList()
                : keys,
            catalog,
            names,
            files);
        break;
      }
    }
    return at.proposals;
  }

  private void inExperiment(
      YamlTree root, List<String> path, Catalog catalog, List<String> names, List<String> files) {
    if (path.equals(List.of(MARK))) {
      offerKeys(EXPERIMENT_KEYS, root);
    } else if (path.equals(List.of("model"))) {
      files.forEach(file -> offer(file, YamlTree.quotedIfNeeded(file), "", ""));
    } else if (path.size() > 2 && path.get(0).equals("steps")) {
      inStep(
          root.at(path.subList(0, 2)).orElseThrow(),
          path.subList(2, path.size()),
          catalog,
          names,
          false);
    } else if (path.size() > 1 && List.of("set", "near").contains(path.get(0))) {
      offerNames(names, path);
    }
  }

  private void offerKeys(Map<String, String> keys, YamlTree present) {
    keys.forEach(
        (key, help) -> {
          if (present.child(key).isEmpty()) {
            offer(key, key + ": ", "", help);
          }
        });
  }

  private void offerNames(List<String> names, List<String> path) {
    names.forEach(
        name -> offer(name, name + (path.get(path.size() - 1).equals(MARK) ? ": " : ""), "", ""));
  }

  private void inStep(
      YamlTree step, List<String> path, Catalog catalog, List<String> names, boolean isInner) {
    List<Argument<?>> arguments =
        catalog.argumentsOf(step.child("analysis").map(YamlTree::scalar).orElse(""));
    Optional<Argument<?>> argument =
        arguments.stream().filter(one -> one.name().equals(path.get(0))).findFirst();
    Argument.Kind kind = argument.map(Argument::kind).orElse(Argument.Kind.SETTINGS);
    if (path.get(0).equals(MARK)) {
      Map<String, String> keys = new LinkedHashMap<>();
      arguments.forEach(one -> keys.put(one.name(), one.help()));
      keys.putAll(STEP_KEYS);
      keys.keySet().removeAll(isInner ? List.of("from", "expect") : List.of());
      offerKeys(keys, step);
    } else if (path.get(0).equals("analysis")
        || kind == Argument.Kind.INQUIRY && path.size() == 1) {
      catalog.analyses().forEach(one -> offer(one.id(), one.id(), "", one.description()));
    } else if (kind == Argument.Kind.INQUIRY) {
      inStep(
          step.child(path.get(0)).orElseThrow(),
          path.subList(1, path.size()),
          catalog,
          names,
          true);
    } else if (kind == Argument.Kind.VARIATIONS && path.size() == 3 && path.get(2).equals(MARK)) {
      offerKeys(
          ordered("from", "", "to", "", "count", "", "scale", "linear or log."),
          step.at(path.subList(0, 2)).orElseThrow());
    } else if (argument.isPresent() && !choices(argument.get(), catalog).isEmpty()) {
      choices(argument.get(), catalog).forEach(word -> offer(word, word, "", ""));
    } else if (!List.of("from", "expect").contains(path.get(0))) {
      offerNames(names, path);
    }
  }

  /** The words that an argument can be, if it is one of a few. */
  public static List<String> choices(Argument<?> argument, Catalog catalog) {
    return argument.kind() == Argument.Kind.FLAG
        ? List.of("true", "false")
        : argument.kind() == Argument.Kind.SOLVER
            ? catalog.solvers().stream().map(Contribution::id).toList()
            : argument.choices();
  }
}
