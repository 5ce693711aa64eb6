package org.trophos.core.solver;

/**
 * Equations y' = f(t, y), with the accuracy that is wanted. The driver may have changed variables,
 * so y and t need not be the model's own. Clients implement this only to test a solver.
 */
public interface OdeSystem {
  int dimension();

  /** Writes f(t, y). Entries are NaN or infinite where it is not defined. */
  void rates(double time, double[] state, double[] out);

  /** Writes the exact derivatives of f with respect to y, row by row. */
  void jacobian(double time, double[] state, double[][] out);

  /** The relative tolerance, for choosing an order. */
  double tolerance();

  /** The positive local error allowed in a variable over a step between the two values. */
  double allowedError(int variable, double before, double after, double step);
}
