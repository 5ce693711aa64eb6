package org.trophos.bifurcation.continuation;

/** Equations with one unknown more than there are of them, whose solutions form curves. */
public interface DefiningSystem {
  /** The equations' values, and their derivatives with a row for each. */
  record Linearisation(double[] residual, double[][] jacobian) {}

  Linearisation linearise(double[] unknowns);

  /** The size against which a change in each unknown is measured. */
  double[] scales(double[] unknowns);

  /** Positive where the curve is wanted, and passing through zero where it should end. */
  double margin(double[] unknowns);

  /** Whether the unknowns have grown so large that the curve is taken to leave for infinity. */
  boolean isRemote(Node node);

  /** Called at each step; it may throw to cancel the work. */
  void heartbeat();
}
