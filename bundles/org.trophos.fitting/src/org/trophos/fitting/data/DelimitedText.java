package org.trophos.fitting.data;

import java.util.ArrayList;
import java.util.List;
import org.trophos.model.Place;

/**
 * Reads CSV and its relatives. It is no library's reader because it must try each separator, keep
 * the place of each cell, and get past titles and comments that are not CSV at all.
 */
final class DelimitedText {
  private static final String SEPARATORS = "\t;,| ";

  /** So much of a file decides its separator. */
  private static final int SAMPLE = 100_000;

  private final String text;
  private final String file;
  private final char separator;
  private int next;
  private int line = 1;
  private int lineStart;

  private DelimitedText(String text, String file, char separator) {
    this.text = text;
    this.file = file;
    this.separator = separator;
  }

  /** The separator is the one that leaves the most cells which hold a number or a date. */
  static Sheet read(String content, String file) {
    String text = content.replaceAll("\r\n?", "\n").replace("\u001A", "");
    String sample = text.substring(0, Math.min(text.length(), SAMPLE));
    char best = ',';
    long most = -1;
    for (char separator : SEPARATORS.toCharArray()) {
      List<List<Cell>> rows = new DelimitedText(sample, file, separator).rows();
      long values =
          rows.stream()
              .filter(row -> row.size() > 1 && !Sheet.isComment(row))
              .mapToLong(row -> row.stream().filter(Cell::isValue).count())
              .sum();
      // Blanks also stand inside numbers and dates, so they separate only where nothing else does.
      if (separator == ' ' ? most < rows.size() / 2 && values > most : values > most) {
        best = separator;
        most = values;
      }
    }
    return new Sheet("", new DelimitedText(text, file, best).rows(), best == ';');
  }

  private List<List<Cell>> rows() {
    List<List<Cell>> rows = new ArrayList<>();
    while (next < text.length()) {
      List<Cell> row = new ArrayList<>();
      do {
        row.add(cell());
      } while (next < text.length() && text.charAt(next++) == separator);
      rows.add(row);
      line++;
      lineStart = next;
    }
    return rows;
  }

  private Cell cell() {
    while (next < text.length() && text.charAt(next) == ' ') {
      next++;
    }
    int start = next;
    int closing = text.startsWith("\"", start) ? closingQuote(start + 1) : -1;
    next = Math.max(next, closing);
    while (next < text.length() && text.charAt(next) != separator && text.charAt(next) != '\n') {
      next++;
    }
    String content =
        closing < 0
            ? text.substring(start, next)
            : text.substring(start + 1, closing).replace("\"\"", "\"")
                + text.substring(closing + 1, next);
    Cell cell =
        new Cell(
            content.replaceFirst("^'(?=[-+.\\d])", ""),
            new Place(file, line, start - lineStart + 1, next - start),
            false);
    for (int k = start; k < next; k++) {
      if (text.charAt(k) == '\n') {
        line++;
        lineStart = k + 1;
      }
    }
    return cell;
  }

  /** Where a quoted cell ends, or -1 if its quote is only a character. */
  private int closingQuote(int from) {
    int quote = text.indexOf('"', from);
    while (quote >= 0 && text.startsWith("\"\"", quote)) {
      quote = text.indexOf('"', quote + 2);
    }
    return quote;
  }
}
