package org.trophos.core.internal.results;

import java.util.stream.Collectors;
import org.trophos.core.Value;
import org.trophos.model.Numbers;

/** Puts stored values into words, for the command line and the IDE alike. */
public final class Wording {
  /** More than any default tolerance makes meaningful. */
  private static final int DIGITS = 12;

  private Wording() {}

  /** Any value, on one line. */
  public static String of(Value value) {
    return of(value, DIGITS);
  }

  /** The same, with numbers of at most so many digits. */
  public static String of(Value value, int digits) {
    if (value instanceof Value.Fields) {
      return value.entries().keySet().stream()
          .map(name -> name + ": " + of(value.get(name), digits))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof Value.Items) {
      return value.items().stream()
          .map(item -> of(item, digits))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Value.Text) {
      return value.text();
    }
    if (value instanceof Value.Flag) {
      return Boolean.toString(value.holds());
    }
    return value instanceof Value.None ? "nothing" : Numbers.rounded(value.asDouble(), digits);
  }

  /** The verdict on an expectation. */
  public static String ofVerdict(Value verdict) {
    return verdict.get("what").text()
        + ": expected "
        + (verdict.get("expected") == Value.NONE ? "a value" : verdict.get("expected").text())
        + ", found "
        + of(verdict.get("found"));
  }
}
