package org.trophos.simulation.solvers;

import java.util.Arrays;

/** Weighs the errors of the steps in all lanes. */
final class LaneErrors {
  /**
   * A logarithm below minus this is followed to relative accuracy; one above it is beyond trust.
   */
  private static final double LARGE_LOG = 100;

  /**
   * A variable of either sign is resolved down to this part of the largest size that it has had.
   */
  private static final double SIGNED_FLOOR = 1e-6;

  /** The factor by which each step could be longer. It is below 1, or NaN, if the step fails. */
  final double[] factors;

  private final Formation formation;
  private final LaneStages stages;
  private final double tolerance;
  private final double[][] largest;

  /** The sums of the squares of the two estimates, in units of the variables' scales. */
  private final double[] fifth;

  private final double[] third;

  LaneErrors(Formation formation, LaneStages stages, double tolerance) {
    int width = stages.steps.length;
    this.formation = formation;
    this.stages = stages;
    this.tolerance = tolerance;
    this.factors = new double[width];
    this.fifth = new double[width];
    this.third = new double[width];
    this.largest = new double[formation.size()][width];
  }

  void forget(int lane) {
    for (double[] sizes : largest) {
      sizes[lane] = 0;
    }
  }

  void move(int from, int to) {
    for (double[] sizes : largest) {
      sizes[to] = sizes[from];
    }
  }

  void assess(int count) {
    Arrays.fill(fifth, 0);
    // This keeps a step with no error at all from being 0/0.
    Arrays.fill(third, 1e-200);
    for (int i = 0; i < largest.length; i++) {
      if (formation.isLogarithmic(i)) {
        weighLogarithms(stages.next[i], count);
      } else {
        weighValues(stages.state[i], stages.next[i], largest[i], count);
      }
      add(
          stages.fifth[i],
          stages.third[i],
          stages.slopes[DormandPrinceTableau.END_STAGE][i],
          count);
    }
    toFactors(count);
  }

  /** The factors hold the weights for a while. */
  private void weighLogarithms(double[] levels, int count) {
    for (int lane = 0; lane < count; lane++) {
      double level = levels[lane];
      factors[lane] = level < -LARGE_LOG ? -LARGE_LOG / level : level < LARGE_LOG ? 1 : Double.NaN;
    }
  }

  private void weighValues(double[] before, double[] after, double[] sizes, int count) {
    for (int lane = 0; lane < count; lane++) {
      sizes[lane] = Math.max(sizes[lane], Math.abs(before[lane]));
      factors[lane] = 1 / (Math.abs(after[lane]) + SIGNED_FLOOR * sizes[lane] + Double.MIN_NORMAL);
    }
  }

  /** A last rate that is not finite spoils the sum. */
  private void add(double[] high, double[] low, double[] lastRates, int count) {
    for (int lane = 0; lane < count; lane++) {
      double first = factors[lane] * high[lane];
      double second = factors[lane] * low[lane];
      fifth[lane] += first * first + 0 * lastRates[lane];
      third[lane] += second * second;
    }
  }

  private void toFactors(int count) {
    for (int lane = 0; lane < count; lane++) {
      factors[lane] =
          Math.sqrt(
              Math.sqrt(
                  Math.sqrt(
                      tolerance * Math.sqrt(fifth[lane] + 0.01 * third[lane]) / fifth[lane])));
    }
  }
}
