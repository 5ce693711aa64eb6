package org.trophos.simulation.ode;

import org.trophos.compiler.WideKernel;
import org.trophos.compiler.WideNumber;

/** Questions about the variables that do not lead a race, asked where the race has been left. */
final class Bystanders {
  /** How far a drifting variable is moved on, relative to its size or in its logarithm. */
  private static final double[] EXTRAPOLATIONS = {
    0.01, 0.1, 0.5, 0.9, 0.999, 1, 2, 10, 1e3, 1e9, 1e30
  };

  /** A rate that is only noise about an equilibrium changes sign within so many tolerances. */
  private static final double NUDGE = 1e4;

  /** Two blow-ups within so many tolerances of each other cannot be told apart. */
  private static final double SIMULTANEOUS = 100;

  private final Stepping run;
  private final int leader;
  private final double[] logGrowthAtEntry;

  /** To be made as the race begins. */
  Bystanders(Stepping run, int leader) {
    this.run = run;
    this.leader = leader;
    this.logGrowthAtEntry = logGrowthRates(run.state());
  }

  /** The logarithms of the relative rates of growth in model time; NaN for a decline. */
  private double[] logGrowthRates(double[] state) {
    WideKernel rates = run.field.wideRates(run.clock.time(), state);
    double[] logs = new double[state.length];
    for (int i = 0; i < state.length; i++) {
      WideNumber rate = rates.output(run.coordinates.rateIndex(i));
      logs[i] =
          rate.logMagnitude() + Math.log(run.coordinates.growthRate(i, state[i], rate.sign()));
    }
    return logs;
  }

  /**
   * Whether the variable is in an explosion of its own, which the leader does not drive, and which
   * ends within the error of the leader's.
   */
  boolean explodesToo(int variable) {
    double[] state = run.state().clone();
    double logGrowth = logGrowthRates(state)[variable];
    if (!(Math.abs(logGrowth - logGrowthAtEntry[variable]) < 1
        && logGrowth + Math.log(SIMULTANEOUS * run.tolerance() * run.clock.time()) > 0)) {
      return false;
    }
    state[variable] += run.coordinates.isLogarithmic(variable) ? Math.log(2) : state[variable];
    return logGrowthRates(state)[variable] > logGrowth + Math.sqrt(run.tolerance());
  }

  /** Whether the variable is moving, rather than resting at an equilibrium. */
  boolean isAdrift(int variable) {
    double here = run.state()[variable];
    double rate = rateWith(variable, here, variable);
    double nudge = NUDGE * run.allowedError(variable, here, here, 1);
    return rateWith(variable, here + Math.copySign(nudge, rate), variable) * Math.signum(rate) > 0;
  }

  /** Whether the leader would turn back if the variable went further on its way. */
  boolean wouldStopLeader(int variable) {
    double here = run.state()[variable];
    double heading = Math.signum(rateWith(variable, here, variable));
    boolean logarithmic = run.coordinates.isLogarithmic(variable);
    for (double distance : EXTRAPOLATIONS) {
      double there =
          here
              + heading
                  * (logarithmic ? Math.min(distance, Runaway.DEPTH) : distance * Math.abs(here));
      if (!logarithmic && run.keepsSign(variable) && there / here <= 0) {
        there =
            Math.signum(here) * Math.max(Double.MIN_NORMAL, Math.abs(here) * Math.exp(-distance));
      }
      if (Double.isNaN(rateWith(variable, there, leader))) {
        return true;
      }
    }
    return false;
  }

  /** One variable's rate, with another or the same one moved to the given coordinate. */
  private double rateWith(int moved, double coordinate, int wanted) {
    double[] state = run.state().clone();
    double[] rates = new double[state.length];
    state[moved] = coordinate;
    run.field.rates(run.clock.time(), state, rates);
    return rates[wanted];
  }
}
