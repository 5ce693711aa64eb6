package org.trophos.simulation.ode;

import java.util.List;

/** How a stretch of integration ended. */
public sealed interface Ending {
  /** It reached the time that was asked for. */
  record Reached() implements Ending {}

  /**
   * Some variables become infinite.
   *
   * @param time when
   * @param remainder a bound on the time between the last step and the singular moment
   * @param variables which, by index
   * @param isSettled whether the explosion was followed to the full depth
   */
  record BlowUp(double time, double remainder, List<Integer> variables, boolean isSettled)
      implements Ending {}

  /**
   * The solution cannot be followed further.
   *
   * @param time where it stops
   * @param cause why
   * @param variable the index of the variable concerned, or -1
   */
  record Failure(double time, Cause cause, int variable) implements Ending {}

  /** Why a solution cannot be followed. */
  enum Cause {
    /** The variable's rate is not a finite number. */
    UNDEFINED_RATE,
    /** The steps shrink to nothing while the state stays finite. */
    SINGULAR,
    /** The variable, or its logarithm, outgrows what can be represented. */
    OUT_OF_RANGE,
    /** An explosion goes on at the limit of depth, but the variable is on its way to stop it. */
    UNDECIDED,
    /** The rates switch back and forth without end. */
    CHATTER,
    /** The steps are too short ever to reach the end. */
    TOO_MANY_STEPS,
    /** An event, whose index stands for the variable's, happens ever more often. */
    PILE_UP,
    /** An event, given likewise, has a new value that is not a finite number. */
    UNDEFINED_EVENT
  }
}
