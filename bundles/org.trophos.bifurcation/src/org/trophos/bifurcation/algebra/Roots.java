package org.trophos.bifurcation.algebra;

import java.util.NoSuchElementException;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;

/** Zeros of functions of one variable that may have no value in places. */
public final class Roots {
  private static final int MOST_EVALUATIONS = 100;

  private Roots() {}

  /**
   * The zero between two points at which the function is known to differ in sign. Where the
   * function fails on the way, the best estimate so far has to do.
   */
  public static double between(
      DoubleUnaryOperator function, double a, double atA, double b, double atB, double accuracy) {
    double[] bracket = {a, atA, b, atB};
    DoubleUnaryOperator tracked =
        x -> {
          double value = x == a ? atA : x == b ? atB : function.applyAsDouble(x);
          if (Double.isNaN(value)) {
            throw new NoSuchElementException();
          }
          int side = value * Math.signum(atA) > 0 ? 0 : 2;
          bracket[side] = x;
          bracket[side + 1] = value;
          return value / Math.max(Math.abs(atA), Math.abs(atB));
        };
    try {
      return new BrentSolver(1e-16, accuracy, 0)
          .solve(
              MOST_EVALUATIONS,
              tracked::applyAsDouble,
              a,
              b,
              a + (b - a) * Math.max(0.01, Math.min(0.99, atA / (atA - atB))));
    } catch (NoSuchElementException | MathRuntimeException e) {
      return bracket[0] + (bracket[2] - bracket[0]) * bracket[1] / (bracket[1] - bracket[3]);
    }
  }
}
