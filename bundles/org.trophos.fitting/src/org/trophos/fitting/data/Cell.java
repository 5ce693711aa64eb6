package org.trophos.fitting.data;

import java.util.regex.Pattern;
import org.trophos.model.InputException;
import org.trophos.model.Place;

/**
 * A cell of a table, without blanks round it.
 *
 * @param isStored whether a spreadsheet stored it as a number, so that it has a decimal point
 */
record Cell(String text, Place place, boolean isStored) {
  private static final Pattern MISSING =
      Pattern.compile("(?i)|#?n[./]?[ad]\\.?|nan|null|none|missing|k\\.a\\.|#nv|-+|[–—.?]");
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");

  Cell {
    text = BLANKS.matcher(text.replaceAll("[\\u200B\\uFEFF]", "")).replaceAll(" ").strip();
  }

  boolean isMissing() {
    return MISSING.matcher(text).matches();
  }

  /** Whether it looks like a number or a date, in any convention. */
  boolean isValue() {
    return Numerals.resembles(text) || Dates.resembles(text);
  }

  InputException fault(String message) {
    return new InputException(place, message);
  }
}
