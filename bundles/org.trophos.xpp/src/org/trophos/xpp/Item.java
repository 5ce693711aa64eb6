package org.trophos.xpp;

import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophos.model.Numbers;
import org.trophos.model.Problem;

/** One entry of a list such as {@code par a=1, b=2}. The value is empty if there is none. */
record Item(Line name, Line value) {
  private static final Pattern ENTRY =
      Pattern.compile("([^\\s,=]+)(?:\\s*=\\s*([^\\s,\\[]*)(?:\\[[^\\]]*])?)?");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");

  /** The entries of a list that is split by commas or blanks. */
  static List<Item> listed(Line list) {
    return ENTRY
        .matcher(list.text())
        .results()
        .map(
            entry ->
                new Item(
                    list.part(entry, 1),
                    entry.group(2) == null
                        ? list.part(entry.end(), entry.end())
                        : list.part(entry, 2)))
        .toList();
  }

  /** Whether the value is one number and nothing else. */
  boolean isNumber() {
    return NUMBER.matcher(value.text().replaceFirst(";$", "")).matches();
  }

  /** The number with which the value begins, or else 0: all that XPPAUT reads of it. */
  double leadingNumber() {
    Matcher number = NUMBER.matcher(value.text());
    return number.lookingAt() ? Double.parseDouble(number.group()) : 0;
  }

  /** The number, with a warning if the value says more than that. */
  double number(String remedy, Collection<Problem> warnings) {
    if (!isNumber() && !value.text().isEmpty()) {
      warnings.add(
          new Problem(
              value.place(),
              "XPPAUT reads only a number here, so '"
                  + name.text()
                  + "' is "
                  + Numbers.brief(leadingNumber())
                  + ", there and here, and not "
                  + value.text()
                  + ". "
                  + remedy));
    }
    return leadingNumber();
  }
}
