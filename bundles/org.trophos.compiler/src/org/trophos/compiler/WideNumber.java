package org.trophos.compiler;

import org.trophos.model.Operator;

/**
 * A mutable number with a double's precision and a practically unlimited range: a mantissa times
 * two to a whole power, where the power is itself a double. Numbers of ordinary size have power 0
 * and behave exactly as doubles do.
 */
public final class WideNumber {
  private static final double LN2 = Math.log(2);

  /** The product or quotient of two mantissas within these bounds is a normal double. */
  private static final double LARGE = 0x1p400;

  private static final double SMALL = 0x1p-400;

  /** The logarithm of a number that is safely between those bounds. */
  private static final double ORDINARY_LOG = 250;

  /** A shift by more than this makes any mantissa 0 or infinite. */
  private static final int TOTAL_SHIFT = 2000;

  private double mantissa;
  private double power;

  public void set(double value) {
    set(value, 0);
  }

  /** Sets the number to {@code sign * exp(logarithm)}. */
  public void setExp(double sign, double logarithm) {
    if (Math.abs(logarithm) < ORDINARY_LOG || !Double.isFinite(logarithm)) {
      set(sign * Math.exp(logarithm), 0);
    } else {
      double whole = Math.rint(logarithm / LN2);
      double rest = Math.fma(-whole, LN2, logarithm);
      // Beyond 2^53 the logarithm no longer determines the mantissa.
      set(sign * (Math.abs(rest) < 1 ? Math.exp(rest) : 1), whole);
    }
  }

  void set(WideNumber other) {
    mantissa = other.mantissa;
    power = other.power;
  }

  private void set(double newMantissa, double newPower) {
    double size = Math.abs(newMantissa);
    mantissa = newMantissa;
    power = newPower;
    if (size == 0 || !Double.isFinite(size)) {
      power = 0;
    } else if (size > LARGE || size < SMALL) {
      int shift = Math.getExponent(size);
      mantissa = Math.scalb(newMantissa, -shift);
      power += shift;
    }
  }

  /** The nearest double, which may be zero or infinite. */
  public double toDouble() {
    return shifted(mantissa, power);
  }

  /** The natural logarithm of the absolute value. */
  public double logMagnitude() {
    return Math.log(Math.abs(mantissa)) + power * LN2;
  }

  /** -1, 0, 1 or NaN. */
  public double sign() {
    return Math.signum(mantissa);
  }

  private static double shifted(double value, double shift) {
    return shift == 0
        ? value
        : Math.scalb(value, (int) Math.max(-TOTAL_SHIFT, Math.min(TOTAL_SHIFT, shift)));
  }

  /** Sets the number to {@code a + factor * b}, where the factor is of ordinary size. */
  public void setSum(WideNumber a, double factor, WideNumber b) {
    double common =
        a.mantissa == 0 ? b.power : b.mantissa == 0 ? a.power : Math.max(a.power, b.power);
    set(
        shifted(a.mantissa, a.power - common) + factor * shifted(b.mantissa, b.power - common),
        common);
  }

  public void setProduct(WideNumber a, WideNumber b) {
    set(a.mantissa * b.mantissa, a.power + b.power);
  }

  public void setQuotient(WideNumber a, WideNumber b) {
    set(a.mantissa / b.mantissa, a.power - b.power);
  }

  /** Applies an operator. None of the operands may be this number. */
  void apply(Operator operator, WideNumber a, WideNumber b, WideNumber c) {
    switch (operator) {
      case ADD -> setSum(a, 1, b);
      case SUBTRACT -> setSum(a, -1, b);
      case MULTIPLY -> setProduct(a, b);
      case DIVIDE -> setQuotient(a, b);
      case POWER -> setPower(a, b.toDouble());
      case SQRT -> setPower(a, 0.5);
      case NEGATE -> set(-a.mantissa, a.power);
      case ABS -> set(Math.abs(a.mantissa), a.power);
      case EXP -> setExp(1, a.toDouble());
      case LOG -> set(a.mantissa < 0 ? Double.NaN : a.logMagnitude());
      case IF -> set(a.mantissa != 0 ? b : c);
      case AND, OR, NOT -> set(operator.apply(a.mantissa, b.mantissa, 0));
      case LESS, LESS_OR_EQUAL, EQUAL -> set(operator.apply(compare(a, b), 0, 0));
      case MIN -> set(compare(a, b) <= 0 || Double.isNaN(a.mantissa) ? a : b);
      case MAX -> set(compare(a, b) >= 0 || Double.isNaN(a.mantissa) ? a : b);
      default -> setFunction(operator, a);
    }
  }

  /** The sign of a - b. It overwrites this number. */
  private double compare(WideNumber a, WideNumber b) {
    setSum(a, -1, b);
    return a.mantissa == b.mantissa && a.power == b.power ? 0 : sign();
  }

  private void setPower(WideNumber base, double exponent) {
    double direct = Math.pow(base.mantissa, exponent);
    double newPower = base.power == 0 ? 0 : base.power * exponent;
    if (base.mantissa == 0 || !Double.isFinite(base.mantissa) || Double.isNaN(direct)) {
      set(direct);
    } else if (Math.abs(direct) > 1e-300 && Math.abs(direct) < 1e300) {
      double whole = Math.rint(newPower);
      set(whole == newPower ? direct : direct * Math.pow(2, newPower - whole), whole);
    } else {
      setExp(Math.copySign(1, direct), exponent * base.logMagnitude());
    }
  }

  /** A function of one argument, by its asymptote where doubles would lose the value. */
  private void setFunction(Operator operator, WideNumber argument) {
    double x = argument.toDouble();
    boolean tiny = Math.abs(x) < SMALL && argument.mantissa != 0;
    if (operator == Operator.FLOOR && (tiny || Double.isInfinite(x))) {
      set(tiny ? Math.min(0, argument.sign()) : argument.mantissa, tiny ? 0 : argument.power);
    } else if (tiny
        && operator != Operator.COS
        && operator != Operator.COSH
        && operator != Operator.ACOS) {
      set(argument);
    } else if (operator == Operator.LOG1P && x > LARGE) {
      set(argument.logMagnitude());
    } else if (operator == Operator.EXPM1 && x > ORDINARY_LOG) {
      setExp(1, x);
    } else if ((operator == Operator.SINH || operator == Operator.COSH)
        && Math.abs(x) > ORDINARY_LOG) {
      setExp(operator == Operator.SINH ? argument.sign() : 1, Math.abs(x) - LN2);
    } else {
      set(operator.apply(x, 0, 0));
    }
  }
}
