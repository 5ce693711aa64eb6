package org.trophos.simulation.ode;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The times at which a solution with delays loses smoothness. A jump in it comes back after each
 * delay as a jump in one higher derivative, and steps end there until the method cannot tell.
 */
final class Breaks {
  /** Jumps in derivatives beyond this are not seen by a method of order 8. */
  private static final int HIGHEST = 7;

  /**
   * With many delays, fewer derivatives are followed, so that one jump has at most so many echoes.
   */
  private static final double MOST_ECHOES = 3000;

  /** Times within this part of each other are one, reached by sums in another order. */
  static final double ROUNDING = 1e-15;

  private final double[] lags;
  private final int highest;

  /** For each time to come, the lowest derivative that jumps there. */
  private final TreeMap<Double, Integer> pending = new TreeMap<>();

  private double next = Double.POSITIVE_INFINITY;

  Breaks(double[] allLags) {
    this.lags = Arrays.stream(allLags).distinct().toArray();
    int order = 1;
    for (double echoes = lags.length + 1;
        order < HIGHEST && (echoes *= (lags.length + order + 1.0) / (order + 1)) < MOST_ECHOES; ) {
      order++;
    }
    this.highest = order;
  }

  /** Notes a jump in the derivative of an order, where 0 is the solution itself. */
  void add(double time, int order, double now) {
    for (int k = 0; k < lags.length && order < highest; k++) {
      double echo = time + lags[k];
      if (echo > now) {
        Map.Entry<Double, Integer> near = pending.ceilingEntry(echo * (1 - ROUNDING));
        pending.merge(
            near != null && near.getKey() <= echo * (1 + ROUNDING)
                ? near.getKey()
                : Double.valueOf(echo),
            order + 1,
            Math::min);
        next = pending.firstKey();
      }
    }
  }

  double next() {
    return next;
  }

  /** Passes those up to a time, and tells whether there were any. */
  boolean pass(double time) {
    boolean isAny = next <= time;
    while (next <= time) {
      Map.Entry<Double, Integer> reached = Objects.requireNonNull(pending.pollFirstEntry());
      next = pending.isEmpty() ? Double.POSITIVE_INFINITY : pending.firstKey();
      add(reached.getKey(), reached.getValue(), time);
    }
    return isAny;
  }
}
