package org.trophos.model;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people read them in messages, the same in every locale. */
public final class Numbers {
  /** Enough to recognise a value without drowning a sentence. */
  private static final int BRIEF_DIGITS = 8;

  private Numbers() {}

  /** With up to eight significant digits. */
  public static String brief(double value) {
    return rounded(value, BRIEF_DIGITS);
  }

  /** With up to the given number of significant digits. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? text(new BigDecimal(value).round(new MathContext(digits)))
        : Double.toString(value);
  }

  /** With as many digits as it takes to read the same value back. */
  public static String exact(double value) {
    return Double.isFinite(value) ? text(BigDecimal.valueOf(value)) : Double.toString(value);
  }

  private static String text(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    int exponent = stripped.precision() - stripped.scale() - 1;
    if (exponent >= -4 && exponent < 7) {
      return stripped.toPlainString();
    }
    return stripped.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
