package org.trophos.compiler.sweep;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trophos.model.Operator;

/**
 * The exponential and the logarithm from plain vector operations, right to a few roundings. The
 * Vector API has its own, but they round differently before and after the JIT compiles them, so the
 * same run would not give the same numbers twice.
 */
final class Elementary {
  /** Adding this rounds a number to a whole one, which then stands in the lowest bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final int BIAS = Double.MAX_EXPONENT;

  /** ln 2 in two parts, the first of which a small whole number multiplies exactly. */
  private static final double LN2_HIGH = 0x1.62e42fee00000p-1;

  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

  /** Below this the exponential is taken as 0, and above the next as infinite. */
  private static final double LEAST = -708;

  private static final double GREATEST = 709.4;

  /** The terms that reach rounding for |r| < ln 2 / 2, and for |f| < 0.172. */
  private static final int EXP_TERMS = 13;

  private static final int LOG_TERMS = 11;

  private final Listing code;

  Elementary(Listing code) {
    this.code = code;
  }

  int exp(int x) {
    return exponential(x, 0);
  }

  int expm1(int x) {
    return exponential(x, -1);
  }

  /** With x = k ln 2 + r, exp x is 2^k + 2^k (exp r - 1). */
  private int exponential(int x, double shift) {
    int rounded = code.sum(code.product(x, code.literal(1 / Math.log(2))), code.literal(ROUNDER));
    int k = plus(rounded, -ROUNDER);
    int r =
        code.sum(
            code.sum(x, code.product(k, code.literal(-LN2_HIGH))),
            code.product(k, code.literal(-LN2_LOW)));
    int series =
        code.product(
            r,
            polynomial(
                r,
                EXP_TERMS,
                n ->
                    1
                        / IntStream.rangeClosed(1, n + 1)
                            .asDoubleStream()
                            .reduce(1, (a, b) -> a * b)));
    int scale = code.of(Step.Kind.RAISE_BITS, plus(rounded, BIAS));
    int value = code.sum(shift == 0 ? scale : plus(scale, shift), code.product(scale, series));
    return code.choose(
        Operator.LESS,
        x,
        code.literal(LEAST),
        code.literal(shift),
        code.choose(
            Operator.LESS,
            code.literal(GREATEST),
            x,
            code.literal(Double.POSITIVE_INFINITY),
            value));
  }

  /** With x = 2^k m and f = (m - 1)/(m + 1), ln x is k ln 2 + 2 artanh f. */
  int log(int given) {
    int x =
        code.choose(
            Operator.LESS,
            given,
            code.literal(Double.MIN_NORMAL),
            code.literal(Double.MIN_NORMAL),
            given);
    int k =
        plus(
            code.of(Step.Kind.EXPONENT_BITS, code.product(x, code.literal(Math.sqrt(2)))),
            -0x1p52 - BIAS);
    int m =
        code.product(
            x,
            code.of(
                Step.Kind.RAISE_BITS,
                code.of(Step.Kind.SUBTRACT, code.literal(ROUNDER + BIAS), k)));
    int f = code.of(Step.Kind.DIVIDE, plus(m, -1), plus(m, 1));
    int series = code.product(f, polynomial(code.product(f, f), LOG_TERMS, n -> 2.0 / (2 * n + 1)));
    int value = code.sum(series, code.product(k, code.literal(Math.log(2))));
    // The root is NaN below zero and 0 at it, so that one division gives both limits.
    int limit =
        code.of(
            Step.Kind.DIVIDE,
            code.literal(-1),
            code.of(Step.Kind.ABS, code.of(Step.Kind.SQRT, given)));
    return code.choose(
        Operator.LESS,
        code.literal(0),
        given,
        code.choose(
            Operator.LESS,
            given,
            code.literal(0x1p1022),
            value,
            code.literal(Double.POSITIVE_INFINITY)),
        limit);
  }

  /** The rounding of 1 + x is undone by a first-order correction. */
  int log1p(int x) {
    int sum = plus(x, 1);
    return code.sum(
        log(sum), code.of(Step.Kind.DIVIDE, code.of(Step.Kind.SUBTRACT, x, plus(sum, -1)), sum));
  }

  int tanh(int x) {
    int e = expm1(code.product(code.of(Step.Kind.ABS, x), code.literal(-2)));
    int negative = code.of(Step.Kind.DIVIDE, e, plus(e, 2));
    return code.choose(
        Operator.LESS, x, code.literal(0), negative, code.of(Step.Kind.NEGATE, negative));
  }

  /** Never fused, since the rounding of these sums is relied on. */
  private int plus(int a, double number) {
    return code.of(Step.Kind.ADD, a, code.literal(number));
  }

  private int polynomial(int x, int terms, IntToDoubleFunction coefficient) {
    int sum = code.literal(coefficient.applyAsDouble(terms - 1));
    for (int n = terms - 2; n >= 0; n--) {
      sum = code.sum(code.literal(coefficient.applyAsDouble(n)), code.product(sum, x));
    }
    return sum;
  }
}
