package org.trophos.simulation.series;

/**
 * One step of a solution, as a function of the fraction of the step from 0 to 1. A variable's level
 * is the logarithm of its size if it has one sign, and otherwise its value.
 */
public interface Stretch {
  double time(double fraction);

  double level(int variable, double fraction);

  /** Whether the variable has a maximum or a minimum inside the step. */
  boolean turns(int variable);

  /** The fraction at which it does. */
  double locateTurn(int variable);

  /** The integral of one chosen variable over the whole step, or NaN if it is not at hand. */
  double area();

  /** Its integral over the steps that were passed over since the last one that was shown. */
  default double earlierArea() {
    return 0;
  }
}
