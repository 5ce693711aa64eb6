package org.trophos.simulation.ode;

/** Tells when a run has stopped getting anywhere. */
final class StepBudget {
  /** Some minutes of work for a small model. */
  private static final double MOST_STEPS = 3e8;

  /** The pace of this many steps is taken to predict the rest. */
  private static final long PACE_WINDOW = 3_000_000;

  /** Steps within one instant, over which their size must change e-fold to count as progress. */
  private static final int INSTANT_WINDOW = 1000;

  private double windowStart;
  private long steps;
  private int instantSteps;
  private double logStepSum;
  private double earlierMean = Double.NaN;

  /** Counts a step, and tells whether the end is out of reach at the present pace. */
  boolean isSpent(double time, double end) {
    if (++steps % PACE_WINDOW != 0) {
      return false;
    }
    double needed = (end - time) / (time - windowStart) * PACE_WINDOW;
    windowStart = time;
    return steps + needed > MOST_STEPS;
  }

  /**
   * Counts a step that is too short to move the time, and tells whether such steps lead nowhere.
   */
  boolean isStalled(double logStep) {
    logStepSum += logStep;
    if (++instantSteps < INSTANT_WINDOW) {
      return false;
    }
    double mean = logStepSum / INSTANT_WINDOW;
    boolean stalled = Math.abs(mean - earlierMean) < 1;
    earlierMean = mean;
    instantSteps = 0;
    logStepSum = 0;
    return stalled;
  }

  /** Notes that time moves freely again. */
  void thaw() {
    instantSteps = 0;
    logStepSum = 0;
    earlierMean = Double.NaN;
  }
}
