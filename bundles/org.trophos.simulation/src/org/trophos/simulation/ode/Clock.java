package org.trophos.simulation.ode;

/**
 * The time of a run, and the unit in which the solver measures steps. Steps may be far shorter than
 * the spacing of doubles at the present time; the clock then stands still while the state moves.
 */
final class Clock {
  /** Steps shorter than this part of the time no longer move it. */
  private static final double RESOLUTION = 1e-15;

  /** The time scale that counts as an instant even at the very start. */
  private static final double EARLIEST = 1e-280;

  /** Steps are measured in the model's own unit while their logarithm is above minus this. */
  private static final double ORDINARY_LOG = 200;

  /** Ordinary steps give way to another unit somewhat below that, and steps in it stay near 1. */
  private static final double SHORTEST_ORDINARY = 1e-100;

  private static final double UNIT_RANGE = 1e5;

  private double time;
  private double remainder;
  private double logUnit;
  private double unit = 1;
  private boolean stopped;

  double time() {
    return time;
  }

  /** The logarithm of the model time that one unit of a step stands for. */
  double logUnit() {
    return logUnit;
  }

  /** Whether steps are measured in the model's own time. */
  boolean isPlain() {
    return logUnit == 0 && !stopped;
  }

  /** While it is stopped, steps are measured in something else and take no time. */
  void setStopped(boolean stopped) {
    this.stopped = stopped;
  }

  /** The model time that a step takes. */
  double duration(double step) {
    return stopped ? 0 : step * unit;
  }

  /** A limit on steps in the present unit; it is given in model time, unless that is stopped. */
  double limit(double longest) {
    return stopped ? longest : longest / unit;
  }

  /** The step that ends at the given time. */
  double stepTo(double end) {
    return stopped ? Double.POSITIVE_INFINITY : (end - time - remainder) / unit;
  }

  double after(double step) {
    return time + (remainder + duration(step));
  }

  /** Adds a step, with compensation for what rounding would lose. */
  void advance(double step) {
    double added = remainder + duration(step);
    double sum = time + added;
    remainder = added - (sum - time);
    time = sum;
  }

  void set(double exact) {
    time = exact;
    remainder = 0;
  }

  /** Whether the step is shorter than the given part of the time. */
  boolean isShorterThan(double part, double step) {
    return duration(step) < part * Math.max(time, EARLIEST);
  }

  /** Whether steps of this size are lost in the time's rounding. */
  boolean standsStill(double step) {
    return isShorterThan(RESOLUTION, step);
  }

  /** Whether the step is so extreme in the present unit that rates could overflow. */
  boolean needsNewUnit(double step) {
    return !stopped
        && (logUnit == 0 ? step < SHORTEST_ORDINARY : step < 1 / UNIT_RANGE || step > UNIT_RANGE);
  }

  /** Picks a unit for steps with this logarithm in model time, and gives the step in it. */
  double chooseUnit(double logStep) {
    logUnit = logStep > -ORDINARY_LOG ? 0 : logStep;
    unit = Math.exp(logUnit);
    return Math.exp(logStep - logUnit);
  }
}
