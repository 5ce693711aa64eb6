package org.trophos.simulation.solvers;

import org.trophos.core.solver.OdeSystem;
import org.trophos.core.solver.Solver;
import org.trophos.core.solver.Stepper;

/** The explicit method, whatever the stiffness. */
public final class ExplicitSolver implements Solver {
  @Override
  public Stepper stepper(OdeSystem system) {
    return new DormandPrinceStepper(system);
  }
}
