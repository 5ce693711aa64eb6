package org.trophos.model.language;

import java.util.Comparator;
import java.util.List;
import org.trophos.model.Place;

/** A change to a text: the characters from one offset to another give way to others. */
public record Edit(int start, int end, String text) {
  /** The text after edits that do not overlap. */
  public static String apply(String original, List<Edit> edits) {
    StringBuilder text = new StringBuilder(original);
    edits.stream()
        .sorted(Comparator.comparingInt(Edit::start).reversed())
        .forEach(edit -> text.replace(edit.start, edit.end, edit.text));
    return text.toString();
  }

  /** The line break that a text uses. */
  public static String lineBreak(String text) {
    return text.contains("\r\n") ? "\r\n" : text.contains("\r") ? "\r" : "\n";
  }

  /** The offset at which the line of another begins. */
  public static int lineStart(String text, int offset) {
    return 1 + Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1));
  }

  /** The offset of the break that ends the line of another, or of the end of the text. */
  public static int lineEnd(String text, int offset) {
    int end = offset;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  /** The stretch of a text that a place names, with nothing to put there. */
  public static Edit at(String text, Place place) {
    int start = 0;
    for (int line = 1; line < place.line() && lineEnd(text, start) < text.length(); line++) {
      start = lineEnd(text, start) + (text.startsWith("\r\n", lineEnd(text, start)) ? 2 : 1);
    }
    int from = forward(text, start, place.column() - 1);
    return new Edit(from, forward(text, from, place.length()), "");
  }

  private static int forward(String text, int offset, int characters) {
    return text.offsetByCodePoints(
        offset,
        Math.max(0, Math.min(characters, text.codePointCount(offset, lineEnd(text, offset)))));
  }
}
