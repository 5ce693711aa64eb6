package org.trophos.simulation.solvers;

import org.eclipse.jdt.annotation.Nullable;
import org.trophos.core.solver.OdeSystem;
import org.trophos.core.solver.Stepper;

/**
 * Steps explicitly until stability, not accuracy, limits the steps, and implicitly for as long as
 * the longer steps pay for their linear algebra.
 */
final class SwitchingStepper implements Stepper {
  /**
   * A mode that is resolved at a usual tolerance has a step times eigenvalue well below this, so a
   * larger product means that a mode which has died out sets the step.
   */
  private static final double STIFF = 1.5;

  /** The product at which the explicit method becomes unstable. */
  private static final double STABILITY_LIMIT = 6;

  /** The run of steps that it takes to make a switch. */
  private static final int EVIDENCE = 10;

  /**
   * An implicit step costs about 1 + n/this explicit steps for n variables: dense equations make
   * the rates as well as the factorisation dear, and sparse ones neither.
   */
  private static final double FACTORISATION_SCALE = 20;

  private final OdeSystem system;
  private final DormandPrinceStepper explicit;
  private final double implicitCost;
  private final double[] exactRates;
  private @Nullable RadauStepper implicit;
  private Stepper active;
  private Stepper upcoming;
  private double patience;
  private int evidence;
  private int implicitSteps;

  SwitchingStepper(OdeSystem system) {
    this.system = system;
    this.explicit = new DormandPrinceStepper(system);
    this.active = explicit;
    this.upcoming = explicit;
    this.implicitCost = 1 + system.dimension() / FACTORISATION_SCALE;
    this.patience = EVIDENCE * implicitCost;
    this.exactRates = new double[system.dimension()];
  }

  @Override
  public boolean attempt(
      double time, double step, double[] state, double[] rates, double[] next, double[] nextRates) {
    if (upcoming != active) {
      active = upcoming;
      active.restart();
      evidence = 0;
      implicitSteps = 0;
    }
    if (active instanceof RadauStepper radau) {
      boolean succeeded = radau.attempt(time, step, state, rates, next, nextRates);
      if (succeeded && ++implicitSteps % EVIDENCE == 0) {
        considerExplicit(radau);
        if (upcoming == explicit) {
          system.rates(time + step, next, exactRates);
          System.arraycopy(exactRates, 0, nextRates, 0, exactRates.length);
        }
      }
      return succeeded;
    }
    boolean succeeded = explicit.attempt(time, step, state, rates, next, nextRates);
    if (succeeded) {
      considerImplicit();
    }
    return succeeded;
  }

  private void considerImplicit() {
    evidence = explicit.stiffness() > STIFF ? evidence + 1 : Math.max(0, evidence - 1);
    if (evidence >= patience) {
      RadauStepper radau = implicit;
      upcoming = implicit = radau == null ? new RadauStepper(system) : radau;
    }
  }

  private void considerExplicit(RadauStepper radau) {
    boolean pays = radau.stiffness() > STABILITY_LIMIT / 2 * implicitCost;
    if (pays) {
      patience = EVIDENCE * implicitCost;
    } else if (implicitSteps > EVIDENCE) {
      // Each trial that never paid makes the next one wait twice as long.
      patience *= implicitSteps == 2 * EVIDENCE ? 2 : 1;
      upcoming = explicit;
    }
  }

  @Override
  public double nextStep() {
    return active.nextStep();
  }

  @Override
  public double interpolate(int variable, double fraction) {
    return active.interpolate(variable, fraction);
  }

  @Override
  public void restart() {
    active.restart();
  }

  @Override
  public String method() {
    return active.method();
  }
}
