package org.trophos.ui.editors;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophos.ui.editors.Highlight.Style;

/** The editor of {@code .experiment} files. */
public final class ExperimentEditor extends SourceEditor {
  /** Quoted text comes first, so that nothing inside it is coloured. */
  private static final Pattern PIECES =
      Pattern.compile(
          "\"[^\"]*+\"|(?<comment>(?:^|(?<=\\s))#.*)"
              + "|(?<key>[\\p{L}_][\\p{L}\\p{N}_.\\[\\]-]*+(?=:(?:\\s|$)))"
              + "|(?<number>(?<=[:,\\[]\\s?)-?[0-9.]++(?:[eE][+-]?[0-9]++)?(?=\\s*(?:[,}\\]#]|$)))");

  public ExperimentEditor() {
    super(ExperimentEditor::highlights);
  }

  private static List<Highlight> highlights(String line) {
    List<Highlight> highlights = new ArrayList<>();
    Matcher piece = PIECES.matcher(line);
    while (piece.find()) {
      if (piece.group("key") != null) {
        highlights.add(
            new Highlight(
                piece.start(), piece.end(), piece.start() == 0 ? Style.KEYWORD : Style.DEFINED));
      } else if (!piece.group().startsWith("\"")) {
        highlights.add(
            new Highlight(
                piece.start(),
                piece.end(),
                piece.group("number") != null ? Style.NUMBER : Style.COMMENT));
      }
    }
    return highlights;
  }
}
