package org.trophos.compiler;

import java.util.function.DoubleUnaryOperator;

/**
 * A closed set of reals, whose ends may be infinite. Arithmetic rounds outwards, so the result
 * holds every value that the operation takes where it is defined. An interval whose ends are out of
 * order is empty.
 */
public record Interval(double lo, double hi) {
  public static final Interval ALL =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  static final Interval EMPTY = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  static final Interval NON_NEGATIVE = new Interval(0, Double.POSITIVE_INFINITY);

  /** Two spacings of doubles, which covers the library's functions as well as arithmetic. */
  private static final double SLACK = 0x1p-51;

  public static Interval of(double point) {
    return Double.isNaN(point) ? EMPTY : new Interval(point, point);
  }

  /**
   * Zero stays zero, so that signs survive; results that underflow are beyond any model's scale.
   */
  static Interval outward(double lo, double hi) {
    return new Interval(
        Double.isNaN(lo)
            ? Double.NEGATIVE_INFINITY
            : Math.min(Double.MAX_VALUE, lo * (lo > 0 ? 1 - SLACK : 1 + SLACK)),
        Double.isNaN(hi)
            ? Double.POSITIVE_INFINITY
            : Math.max(-Double.MAX_VALUE, hi * (hi > 0 ? 1 + SLACK : 1 - SLACK)));
  }

  public boolean isEmpty() {
    return !(lo <= hi);
  }

  public boolean contains(double value) {
    return lo <= value && value <= hi;
  }

  public double width() {
    return hi - lo;
  }

  public double middle() {
    return lo / 2 + hi / 2;
  }

  public double magnitude() {
    return Math.max(Math.abs(lo), Math.abs(hi));
  }

  public Interval meet(Interval other) {
    return other.lo <= lo && hi <= other.hi
        ? this
        : new Interval(Math.max(lo, other.lo), Math.min(hi, other.hi));
  }

  Interval hull(Interval other) {
    return isEmpty()
        ? other
        : other.isEmpty() ? this : new Interval(Math.min(lo, other.lo), Math.max(hi, other.hi));
  }

  Interval negate() {
    return new Interval(-hi, -lo);
  }

  public Interval plus(Interval other) {
    return outward(lo + other.lo, hi + other.hi);
  }

  public Interval minus(Interval other) {
    return outward(lo - other.hi, hi - other.lo);
  }

  public Interval times(Interval other) {
    double a = product(lo, other.lo);
    double b = product(lo, other.hi);
    double c = product(hi, other.lo);
    double d = product(hi, other.hi);
    return outward(
        Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
  }

  private static double product(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }

  Interval over(Interval other) {
    if (other.lo == 0 && other.hi == 0) {
      return EMPTY;
    }
    if (other.lo < 0 && other.hi > 0) {
      return ALL;
    }
    return times(
        outward(
            other.hi == 0 ? Double.NEGATIVE_INFINITY : 1 / other.hi,
            other.lo == 0 ? Double.POSITIVE_INFINITY : 1 / other.lo));
  }

  Interval abs() {
    return new Interval(contains(0) ? 0 : Math.min(Math.abs(lo), Math.abs(hi)), magnitude());
  }

  /** The image under an increasing function. */
  Interval map(DoubleUnaryOperator increasing) {
    return isEmpty() ? EMPTY : outward(increasing.applyAsDouble(lo), increasing.applyAsDouble(hi));
  }

  Interval power(Interval exponent) {
    double p = exponent.lo;
    if (p != exponent.hi) {
      // A whole exponent that rounding has blurred still allows a negative base.
      Interval positive = abs().map(Math::log).times(exponent).map(Math::exp);
      return lo < 0 && Math.ceil(p) <= exponent.hi
          ? positive.hull(positive.negate())
          : hi < 0 ? EMPTY : positive;
    }
    Interval base = p != Math.rint(p) ? meet(NON_NEGATIVE) : p % 2 == 0 ? abs() : this;
    Interval raised = base.map(x -> p == 2 ? x * x : Math.pow(x, Math.abs(p)));
    return p >= 0 || raised.isEmpty() ? raised : of(1).over(raised);
  }

  /** The image under the cosine of the argument less a phase. */
  Interval cosine(double phase) {
    double first = Math.ceil((lo - phase) / Math.PI - 1e-9);
    double last = Math.floor((hi - phase) / Math.PI + 1e-9);
    if (last > first || magnitude() > 1e6) {
      return new Interval(-1, 1);
    }
    DoubleUnaryOperator wave = phase == 0 ? Math::cos : Math::sin;
    Interval ends = of(wave.applyAsDouble(lo)).hull(of(wave.applyAsDouble(hi)));
    Interval all = last == first ? ends.hull(of(first % 2 == 0 ? 1 : -1)) : ends;
    return outward(all.lo, all.hi);
  }
}
