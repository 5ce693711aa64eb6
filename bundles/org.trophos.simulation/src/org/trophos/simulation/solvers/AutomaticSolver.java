package org.trophos.simulation.solvers;

import org.trophos.core.solver.OdeSystem;
import org.trophos.core.solver.Solver;
import org.trophos.core.solver.Stepper;

/** The explicit or the implicit method, whichever is cheaper at the time. */
public final class AutomaticSolver implements Solver {
  @Override
  public Stepper stepper(OdeSystem system) {
    return new SwitchingStepper(system);
  }
}
