package org.trophos.simulation.ode;

import java.util.function.BooleanSupplier;
import org.trophos.core.solver.OdeSystem;
import org.trophos.core.solver.Stepper;

/**
 * Takes steps that are longer than a delay, and so need their own result. Such a step is tried with
 * the last one extrapolated, and then again with itself, until it no longer changes.
 */
final class Overlap {
  /** It takes two tries or more, so a step must be this multiple of the delay to be worth them. */
  private static final double WORTHWHILE = 2;

  private static final int MOST_TRIES = 8;

  /** The part of the allowed error by which the last try may differ from the one before. */
  private static final double SETTLED = 0.5;

  private final Past past;
  private final Stepper stepper;
  private final OdeSystem system;
  private final double[] earlier;

  Overlap(Past past, Stepper stepper, OdeSystem system) {
    this.past = past;
    this.stepper = stepper;
    this.system = system;
    this.earlier = new double[system.dimension()];
  }

  /** The time to step, given the time that is wanted. */
  double allowed(double wanted) {
    return wanted > WORTHWHILE * past.shortest() ? wanted : Math.min(wanted, past.shortest());
  }

  /**
   * Repeats a step that has succeeded, and tells whether it settled.
   *
   * @param segment the step, which shows each new try
   * @param again tries it once more
   * @param next the state at its end
   */
  boolean settle(Segment segment, Coordinates coordinates, BooleanSupplier again, double[] next) {
    boolean isKept = false;
    boolean isSettled = segment.end() - segment.start() <= past.shortest() * (1 + 1e-9);
    for (int tries = 1; tries < MOST_TRIES && !isSettled; tries++) {
      // The dense output may still call for rates, and must find the piece that it was made with.
      segment.coordinate(0, 0.5);
      if (isKept) {
        past.pieces.removeLast();
      }
      past.pieces.add(segment, coordinates);
      isKept = true;
      System.arraycopy(next, 0, earlier, 0, next.length);
      stepper.restart();
      if (!again.getAsBoolean()) {
        break;
      }
      isSettled = true;
      for (int i = 0; i < next.length; i++) {
        isSettled &=
            Math.abs(next[i] - earlier[i])
                <= SETTLED
                    * system.allowedError(i, segment.coordinate(i, 0), next[i], segment.length());
      }
    }
    if (isKept) {
      if (isSettled) {
        segment.coordinate(0, 0.5);
      }
      past.pieces.removeLast();
    }
    return isSettled;
  }
}
