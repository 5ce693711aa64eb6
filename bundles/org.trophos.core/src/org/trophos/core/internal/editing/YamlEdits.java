package org.trophos.core.internal.editing;

import java.util.List;
import java.util.Optional;
import org.trophos.model.language.Edit;

/** Changes single values of a YAML text, and leaves its comments and its layout alone. */
public record YamlEdits(String text, YamlTree root) {
  private static final String INDENT = "  ";

  /** Nothing if the text is not a valid mapping. */
  public static Optional<YamlEdits> of(String text) {
    return YamlTree.parse(text)
        .filter(root -> root.shape() == YamlTree.Shape.MAPPING)
        .map(root -> new YamlEdits(text, root));
  }

  /**
   * The edit that gives a path a value as a user has typed it, or removes the path if that is
   * blank.
   *
   * @return nothing if there is nothing to change, or if the value or the place would not be valid
   *     YAML
   */
  public Optional<Edit> setting(List<String> path, String typed) {
    String value = typed.strip();
    boolean isStructure =
        (value.startsWith("[") || value.startsWith("{")) && !path.equals(List.of("title"));
    Optional<String> wanted =
        isStructure ? YamlTree.parse(value).map(YamlTree::shown) : Optional.of(value);
    if (wanted.isEmpty() || root.at(path).map(YamlTree::shown).orElse("").equals(wanted.get())) {
      return Optional.empty();
    }
    Optional<Edit> edit =
        value.isEmpty()
            ? removal(path)
            : Optional.of(
                insertion(root, path, isStructure ? value : YamlTree.quotedIfNeeded(value)));
    return edit.filter(
        one ->
            one.start() >= 0
                && one.start() <= one.end()
                && YamlTree.parse(Edit.apply(text, List.of(one)))
                    .filter(
                        changed ->
                            changed.at(path).map(YamlTree::shown).orElse("").equals(wanted.get()))
                    .isPresent());
  }

  private Edit insertion(YamlTree mapping, List<String> path, String value) {
    Optional<YamlTree.Entry> entry = mapping.entry(path.get(0));
    List<String> rest = path.subList(1, path.size());
    if (entry.isEmpty()) {
      return addition(mapping, YamlTree.quotedIfNeeded(path.get(0)) + ": " + nested(rest, value));
    }
    YamlTree old = entry.get().value();
    if (!rest.isEmpty() && old.shape() == YamlTree.Shape.MAPPING) {
      return insertion(old, rest, value);
    }
    if (old.start() < 0) {
      return new Edit(-1, -1, "");
    }
    if (old.start() == old.end() || old.shape() != YamlTree.Shape.SCALAR && !old.isFlow()) {
      int key = entry.get().key().end();
      return new Edit(
          key,
          Math.max(old.end(), key + (text.startsWith(":", key) ? 1 : 0)),
          ": " + nested(rest, value));
    }
    // The name of an analysis stands for a step with nothing else.
    String kept =
        rest.isEmpty() || rest.get(0).equals("analysis") || old.shape() != YamlTree.Shape.SCALAR
            ? ""
            : "analysis: " + old.scalar() + ", ";
    return new Edit(
        old.start(),
        old.end(),
        kept.isEmpty() ? nested(rest, value) : "{" + kept + nested(rest, value).substring(1));
  }

  private static String nested(List<String> path, String value) {
    return path.isEmpty()
        ? value
        : "{"
            + YamlTree.quotedIfNeeded(path.get(0))
            + ": "
            + nested(path.subList(1, path.size()), value)
            + "}";
  }

  /** In a block the entry goes before those that hold the rest of the file. */
  private Edit addition(YamlTree mapping, String entry) {
    List<YamlTree.Entry> entries = mapping.entries();
    if (mapping.isFlow()) {
      int offset = entries.isEmpty() ? mapping.start() + 1 : end(entries.get(entries.size() - 1));
      return new Edit(offset, offset, (entries.isEmpty() ? "" : ", ") + entry);
    }
    YamlTree.Entry before =
        entries.stream()
            .takeWhile(one -> !List.of("steps", "expect").contains(one.key().scalar()))
            .reduce((a, b) -> b)
            .orElse(entries.get(entries.size() - 1));
    int offset = Edit.lineEnd(text, end(before));
    return new Edit(offset, offset, Edit.lineBreak(text) + indentation(mapping) + entry);
  }

  private String indentation(YamlTree block) {
    int first = block.entries().get(0).key().start();
    return " ".repeat(first - Edit.lineStart(text, first));
  }

  private int end(YamlTree.Entry entry) {
    int end = Math.max(entry.key().end(), entry.value().end());
    // A folded text ends after its last line break.
    return Edit.lineStart(text, end) == end ? text.substring(0, end).stripTrailing().length() : end;
  }

  private Optional<Edit> removal(List<String> path) {
    List<String> above = path.subList(0, path.size() - 1);
    YamlTree mapping = root.at(above).orElseThrow();
    YamlTree.Entry entry = mapping.entry(path.get(above.size())).orElseThrow();
    List<YamlTree.Entry> entries = mapping.entries();
    int position = entries.indexOf(entry);
    if (entries.size() == 1 && !above.isEmpty()) {
      return removal(above);
    }
    if (mapping.isFlow()) {
      return Optional.of(
          position > 0
              ? new Edit(end(entries.get(position - 1)), end(entry), "")
              : new Edit(
                  entry.key().start(),
                  entries.size() > 1 ? entries.get(1).key().start() : end(entry),
                  ""));
    }
    int start = entry.key().start();
    int lineEnd = Edit.lineEnd(text, end(entry));
    String comment = text.substring(end(entry), lineEnd).strip();
    return Optional.of(
        comment.startsWith("#")
            ? new Edit(start, lineEnd, comment)
            : new Edit(
                Edit.lineStart(text, start),
                Math.min(text.length(), lineEnd + Edit.lineBreak(text).length()),
                ""));
  }

  /** The edit that appends a step, in the layout of those that are there. */
  public Edit addingStep(String name, String analysis) {
    Optional<YamlTree> steps =
        root.child("steps").filter(all -> all.shape() == YamlTree.Shape.MAPPING && !all.isFlow());
    if (steps.isEmpty()) {
      return insertion(root, List.of("steps", name, "analysis"), analysis);
    }
    int offset =
        Edit.lineEnd(text, end(steps.get().entries().get(steps.get().entries().size() - 1)));
    String newLine = Edit.lineBreak(text) + indentation(steps.get());
    return new Edit(
        offset, offset, newLine + name + ":" + newLine + INDENT + "analysis: " + analysis);
  }
}
