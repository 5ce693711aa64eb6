package org.trophos.simulation.solvers;

/**
 * Chooses step sizes from error estimates. Gustafsson's prediction lets it follow a time scale that
 * keeps shrinking, as before a blow-up, without failing every other step.
 */
final class StepControl {
  private static final double SAFETY = 0.9;
  private static final double LEAST_FACTOR = 0.2;
  private static final double GREATEST_FACTOR = 8;

  /** Errors below this part of the allowance say little about the trend. */
  private static final double SMALLEST_TELLING_ERROR = 1e-2;

  private final double exponent;
  private double lastStep;
  private double lastFactor;
  private final double largestTellingFactor;
  private boolean failed;

  /** The estimate is proportional to the step to the power of the order. */
  StepControl(int order) {
    this.exponent = -1.0 / order;
    this.largestTellingFactor = Math.pow(SMALLEST_TELLING_ERROR, exponent);
  }

  /** The step to follow one with this error, as a multiple of the allowance; NaN is a failure. */
  double after(double step, double error) {
    double factor = Math.pow(error, exponent);
    if (!(error <= 1)) {
      failed = true;
      return step * (SAFETY * factor > LEAST_FACTOR ? SAFETY * factor : LEAST_FACTOR);
    }
    double predicted =
        lastStep == 0 || factor > 2 * largestTellingFactor
            ? factor
            : factor * (step / lastStep) * (factor / lastFactor);
    double limit = failed ? 1 : GREATEST_FACTOR;
    lastStep = step;
    lastFactor = Math.min(factor, largestTellingFactor);
    failed = false;
    return step * Math.max(LEAST_FACTOR, Math.min(limit, SAFETY * Math.min(factor, predicted)));
  }

  void restart() {
    lastStep = 0;
    failed = false;
  }
}
