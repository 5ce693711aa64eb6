package org.trophos.core.internal.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophos.model.Problem;
import org.trophos.model.language.Edit;
import org.trophos.model.language.Outline;

/** The mends that a problem's own message suggests. */
public final class QuickFixes {
  private static final Pattern MEANT = Pattern.compile("Did you mean '([^']+?)(\\(…\\))?'\\?");
  private static final Pattern UNKNOWN = Pattern.compile("^unknown name '([^']+)'");
  private static final Pattern UNDECLARED =
      Pattern.compile("^'([^']+)' has a rate equation but is not declared");
  private static final Pattern WITHOUT_RATE = Pattern.compile("^'([^']+)' has no rate equation");

  private QuickFixes() {}

  /** The problem's place must be in the text. */
  public static List<Proposal> of(String text, Problem problem, boolean isModel) {
    Edit place = Edit.at(text, problem.place());
    List<Proposal> fixes = new ArrayList<>();
    found(MEANT, problem)
        .ifPresent(
            meant ->
                fixes.add(
                    new Proposal(
                        "Change to " + meant, "", new Edit(place.start(), place.end(), meant))));
    if (isModel) {
      found(UNKNOWN, problem).ifPresent(name -> fixes.add(declaration(text, "parameter", name)));
      found(UNDECLARED, problem)
          .ifPresent(
              name ->
                  Stream.of("population", "state")
                      .forEach(keyword -> fixes.add(declaration(text, keyword, name))));
      found(WITHOUT_RATE, problem)
          .ifPresent(
              name ->
                  fixes.add(
                      new Proposal(
                          "Add a rate equation for " + name,
                          "",
                          new Edit(
                              text.length(),
                              text.length(),
                              (Edit.lineStart(text, text.length()) == text.length()
                                      ? ""
                                      : Edit.lineBreak(text))
                                  + name
                                  + "' = 0"
                                  + Edit.lineBreak(text)))));
    }
    return fixes;
  }

  private static Optional<String> found(Pattern pattern, Problem problem) {
    return pattern.matcher(problem.message()).results().map(match -> match.group(1)).findFirst();
  }

  /**
   * It goes above the first statement that is no declaration, and above the blank lines and
   * comments before that.
   */
  private static Proposal declaration(String text, String keyword, String name) {
    List<Outline.Entry> entries = new Outline(text).entries();
    Optional<Outline.Entry> last =
        entries.stream()
            .takeWhile(entry -> List.of("population", "state", "parameter").contains(entry.kind()))
            .reduce((a, b) -> b)
            .filter(
                entry ->
                    entry.written().matches(".*[\\p{L}\\p{N})]")
                        && !text.substring(
                                entry.name().start(), Edit.lineEnd(text, entry.name().start()))
                            .matches("[^#]*,\\s*(#.*)?"));
    String line = keyword + " " + name + " = 1";
    int offset =
        last.map(entry -> Edit.lineEnd(text, entry.name().start()))
            .orElse(entries.isEmpty() ? 0 : Edit.lineStart(text, entries.get(0).name().start()));
    return new Proposal(
        "Declare "
            + name
            + " as a "
            + keyword
            + (keyword.equals("state") ? " variable, which may be negative" : ""),
        "",
        new Edit(
            offset,
            offset,
            last.isPresent() ? Edit.lineBreak(text) + line : line + Edit.lineBreak(text)));
  }
}
