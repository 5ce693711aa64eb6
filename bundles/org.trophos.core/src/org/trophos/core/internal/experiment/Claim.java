package org.trophos.core.internal.experiment;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.Request;
import org.trophos.core.Value;
import org.trophos.core.internal.results.Wording;
import org.trophos.model.InputException;
import org.trophos.model.Names;

/**
 * What a publication says of a piece of an answer.
 *
 * @param printed a number or a list as it is printed, a bound such as "< 2", a formula, or words
 * @param stated the verdict of the experiment's author, for what a comparison cannot settle
 */
public record Claim(Written printed, String source, String remark, Optional<Verdict> stated) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern BOUND = Pattern.compile("(<=|>=|[<>≤≥])\\s*(.+)");

  /** How a claim stands beside what was computed. */
  public enum Verdict {
    DIFFERS,
    UNDER_SPECIFIED,
    AGREES;

    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Optional<Verdict> of(String word) {
      return Stream.of(values()).filter(one -> one.word().equalsIgnoreCase(word)).findFirst();
    }
  }

  /**
   * The claim with its verdict. A stated one holds only while the answer is as its author expected.
   *
   * @param allowance the error that the computed value may have, given its size
   */
  Value.Fields judge(
      Value found, boolean isAsExpected, DoubleUnaryOperator allowance, Request request) {
    Optional<Verdict> standing = stated.filter(any -> isAsExpected);
    Verdict verdict =
        standing.orElseGet(
            () ->
                agrees(printed.text().replace('−', '-').strip(), found, allowance, request)
                    .map(agrees -> agrees ? Verdict.AGREES : Verdict.DIFFERS)
                    .orElse(Verdict.UNDER_SPECIFIED));
    return Value.Fields.EMPTY
        .with("printed", printed.text())
        .with("verdict", verdict.word())
        .with("stated", new Value.Flag(standing.isPresent()));
  }

  /** Nothing, if the two cannot be compared. */
  private Optional<Boolean> agrees(
      String text, Value found, DoubleUnaryOperator allowance, Request request) {
    if (found instanceof Value.Text
        || found instanceof Value.Flag && text.matches("(?i)true|false")) {
      return Optional.of(plain(text).equals(plain(Wording.of(found))));
    } else if (found instanceof Value.Items && text.matches("[\\[(].*[])]")) {
      String[] parts = text.substring(1, text.length() - 1).split(",");
      int count = parts[0].isBlank() ? 0 : parts.length;
      List<Optional<Boolean>> each =
          IntStream.range(0, Math.min(count, found.items().size()))
              .mapToObj(k -> agrees(parts[k].strip(), found.items().get(k), allowance, request))
              .toList();
      return count != found.items().size() || each.contains(Optional.of(false))
          ? Optional.of(false)
          : Optional.of(true).filter(any -> !each.contains(Optional.empty()));
    }
    Matcher bound = BOUND.matcher(text);
    Optional<Double> number =
        number(bound.matches() ? text.substring(bound.start(2)) : text, request);
    double computed = found.asDouble();
    if (number.isEmpty() || Double.isNaN(computed)) {
      return number.filter(any -> found == Value.NONE).map(any -> false);
    }
    double value = number.get();
    if (bound.matches()) {
      double excess = text.matches("[<≤].*") ? computed - value : value - computed;
      return Optional.of(excess < 0 || excess == 0 && !text.matches("[<>][^=].*"));
    }
    return Optional.of(
        Math.abs(computed - value) <= allowance.applyAsDouble(computed)
            || isShortFor(text, computed));
  }

  private Optional<Double> number(String text, Request request) {
    try {
      return Optional.of(
          new Written(text, printed.place()).number(request.model(), request.values()));
    } catch (InputException words) {
      return Optional.empty();
    }
  }

  /**
   * Whether a number gives the printed digits when it is rounded, or cut off after two or more. A
   * single digit is exact.
   */
  private static boolean isShortFor(String text, double number) {
    if (!NUMBER.matcher(text).matches() || text.matches("[-+]?\\d")) {
      return false;
    }
    BigDecimal digits = new BigDecimal(text);
    return Stream.of(
            RoundingMode.HALF_UP,
            RoundingMode.HALF_DOWN,
            digits.precision() > 1 ? RoundingMode.DOWN : RoundingMode.HALF_UP)
        .anyMatch(
            mode ->
                BigDecimal.valueOf(number).setScale(digits.scale(), mode).compareTo(digits) == 0);
  }

  private static String plain(String words) {
    return Names.canonical(words)
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^(an?|the) ", "")
        .replaceAll("[-\\s]+", " ");
  }
}
