package org.trophos.simulation.solvers;

import org.trophos.core.solver.OdeSystem;
import org.trophos.core.solver.Solver;
import org.trophos.core.solver.Stepper;

/** The implicit method, whatever the stiffness. */
public final class StiffSolver implements Solver {
  @Override
  public Stepper stepper(OdeSystem system) {
    return new RadauStepper(system);
  }
}
