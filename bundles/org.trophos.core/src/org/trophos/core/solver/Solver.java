package org.trophos.core.solver;

/**
 * A method for ordinary differential equations. Contributed through {@code
 * org.trophos.core.solvers}. A solver only takes steps: telling blow-up from a peak, extinction,
 * jumps in the rates and output are the driver's work, and come with any solver.
 */
public interface Solver {
  /** A stepper for one integration, on one thread. */
  Stepper stepper(OdeSystem system);
}
