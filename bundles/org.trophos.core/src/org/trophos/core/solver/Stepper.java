package org.trophos.core.solver;

/** Takes error-controlled steps forward in time, and interpolates within them. */
public interface Stepper {
  /**
   * Tries one step. Unless {@link #restart} comes between, the next attempt starts where this one
   * ends if it succeeds, and from the same point if it fails. The arrays stay as they are until
   * then.
   *
   * @param state the solution at {@code time}
   * @param rates its rates
   * @param next receives the solution at {@code time + step}
   * @param nextRates receives its rates
   * @return whether the error is within {@link OdeSystem#allowedError}; a value that is not finite
   *     fails the attempt
   */
  boolean attempt(
      double time, double step, double[] state, double[] rates, double[] next, double[] nextRates);

  /** The size to try next. After a failed attempt it is smaller than that attempt's. */
  double nextStep();

  /** A variable at a fraction, from 0 to 1, of the step that has just succeeded. */
  double interpolate(int variable, double fraction);

  /** Forgets earlier steps, since the equations or the state have jumped. */
  void restart();

  /** The name of the method in use, for the record of the run. */
  String method();
}
