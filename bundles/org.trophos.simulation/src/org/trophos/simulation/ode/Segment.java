package org.trophos.simulation.ode;

import org.trophos.core.solver.Stepper;

/**
 * The solution over one step, as a function of the fraction of the step from 0 to 1. It is valid
 * only during the call that hands it out.
 */
public final class Segment {
  /** A difference over this part of a step stands in for a slope that is not at hand. */
  private static final double SLOPE_SPAN = 1e-6;

  /** Golden-section steps that narrow a step to the square root of the rounding error. */
  private static final int GOLDEN_STEPS = 36;

  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final Coordinates coordinates;
  private final Clock clock;
  private final Stepper stepper;
  private double[] from = new double[0];
  private double[] fromRates = from;
  private double[] to = from;
  private double[] toRates = from;
  private double step;
  private double reach;
  private double end;
  private boolean endsAtEvent;

  Segment(Coordinates coordinates, Clock clock, Stepper stepper) {
    this.coordinates = coordinates;
    this.clock = clock;
    this.stepper = stepper;
  }

  /** Describes the step that the stepper has just taken; a step of 0 is a single point. */
  void set(
      double size,
      double endTime,
      double[] state,
      double[] rates,
      double[] next,
      double[] nextRates) {
    step = size;
    reach = 1;
    endsAtEvent = false;
    end = endTime;
    from = state;
    fromRates = rates;
    to = next;
    toRates = nextRates;
  }

  /** Ends the segment at a fraction of its length, which overwrites the end state. */
  void cut(double fraction) {
    double cutTime = time(fraction);
    coordinates(fraction, to);
    for (int i = 0; i < to.length; i++) {
      toRates[i] =
          (to[i] - stepper.interpolate(i, fraction * (1 - SLOPE_SPAN)))
              / (fraction * SLOPE_SPAN * step);
    }
    reach = fraction;
    end = cutTime;
  }

  /** The length in the solver's own measure. */
  double length() {
    return reach * step;
  }

  public double start() {
    return clock.time();
  }

  public double end() {
    return end;
  }

  void markEvent() {
    endsAtEvent = true;
  }

  /** Whether an event will change the state at its end. */
  public boolean endsAtEvent() {
    return endsAtEvent;
  }

  /** Whether this is a single point: the start, or the state after an extinction or an event. */
  public boolean isPoint() {
    return step == 0;
  }

  /** Whether the step is too short for the time to show it. */
  public boolean isInstant() {
    return clock.standsStill(step);
  }

  public double time(double fraction) {
    return fraction == 1 ? end : Math.min(end, clock.after(fraction * reach * step));
  }

  /** The fraction at which the segment has the given time. */
  public double fractionAt(double time) {
    return time >= end ? 1 : Math.max(0, Math.min(1, clock.stepTo(time) / length()));
  }

  double coordinate(int variable, double fraction) {
    return fraction == 1 || step == 0
        ? to[variable]
        : fraction == 0 ? from[variable] : stepper.interpolate(variable, fraction * reach);
  }

  void coordinates(double fraction, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = coordinate(i, fraction);
    }
  }

  /** A variable's value, which is zero or infinite if it is beyond the range of doubles. */
  public double value(int variable, double fraction) {
    return coordinates.value(variable, coordinate(variable, fraction));
  }

  /** The logarithm of a variable's absolute value, which is accurate at any size. */
  public double logSize(int variable, double fraction) {
    return coordinates.logSize(variable, coordinate(variable, fraction));
  }

  /** 1 if the variable has a maximum inside the segment, -1 if a minimum, and otherwise 0. */
  public int turn(int variable) {
    int turn =
        fromRates[variable] > 0 && toRates[variable] < 0
            ? 1
            : fromRates[variable] < 0 && toRates[variable] > 0 ? -1 : 0;
    return turn * orientation(variable);
  }

  private int orientation(int variable) {
    return coordinates.isLogarithmic(variable) ? (int) coordinates.sign(variable, 0) : 1;
  }

  /** A value beyond which the variable does not go at its turning point. */
  public double boundAtTurn(int variable) {
    double direction = Math.signum(fromRates[variable]);
    double further = direction * Math.max(direction * from[variable], direction * to[variable]);
    return coordinates.value(
        variable, further + length() * (fromRates[variable] - toRates[variable]));
  }

  /** The fraction at which the variable turns. */
  public double locateTurn(int variable) {
    double direction = Math.signum(fromRates[variable]);
    double outer = 0;
    double far = 1;
    double best = GOLDEN;
    double bestValue = direction * coordinate(variable, best);
    for (int i = 0; i < GOLDEN_STEPS; i++) {
      // The best point divides the bracket, with the longer part towards the outer end.
      double trial = outer + GOLDEN * (best - outer);
      double trialValue = direction * coordinate(variable, trial);
      if (trialValue > bestValue) {
        far = best;
        best = trial;
        bestValue = trialValue;
      } else {
        outer = far;
        far = trial;
      }
    }
    return best;
  }
}
