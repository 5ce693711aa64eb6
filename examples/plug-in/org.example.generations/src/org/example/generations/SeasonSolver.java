package org.example.generations;

import org.trophos.core.solver.OdeSystem;
import org.trophos.core.solver.Solver;
import org.trophos.core.solver.Stepper;

/**
 * Bogacki and Shampine's pair of orders 3 and 2 (1989), with Hermite's cubic between steps. It has
 * no memory to lose when a generation ends, and crosses a season in which nothing happens with
 * three evaluations.
 */
public final class SeasonSolver implements Solver {
  @Override
  public Stepper stepper(OdeSystem system) {
    return new Pair(system);
  }

  private static final class Pair implements Stepper {
    /** The limits on the change of the step, and the part of the ideal one that is taken. */
    private static final double SHRINK = 0.2;

    private static final double GROW = 10;
    private static final double SAFETY = 0.8;

    private final OdeSystem system;
    private final double[] stage;
    private final double[] second;
    private final double[] third;

    /** For each variable, the coefficients of its cubic in the fraction of the step. */
    private final double[][] cubics;

    private double nextStep;

    Pair(OdeSystem system) {
      this.system = system;
      stage = new double[system.dimension()];
      second = stage.clone();
      third = stage.clone();
      cubics = new double[stage.length][4];
    }

    @Override
    public boolean attempt(
        double time,
        double step,
        double[] state,
        double[] rates,
        double[] next,
        double[] nextRates) {
      evaluate(time, step / 2, state, rates, second);
      evaluate(time, 3 * step / 4, state, second, third);
      for (int i = 0; i < state.length; i++) {
        next[i] = state[i] + step * (2 * rates[i] + 3 * second[i] + 4 * third[i]) / 9;
      }
      system.rates(time + step, next, nextRates);
      double error = 0;
      for (int i = 0; i < state.length; i++) {
        double gap = step * (-5 * rates[i] + 6 * second[i] + 8 * third[i] - 9 * nextRates[i]) / 72;
        error = Math.max(error, Math.abs(gap) / system.allowedError(i, state[i], next[i], step));
        double rise = next[i] - state[i];
        cubics[i][0] = state[i];
        cubics[i][1] = step * rates[i];
        cubics[i][2] = 3 * rise - step * (2 * rates[i] + nextRates[i]);
        cubics[i][3] = step * (rates[i] + nextRates[i]) - 2 * rise;
      }
      nextStep =
          step
              * (Double.isNaN(error)
                  ? SHRINK
                  : Math.max(SHRINK, Math.min(GROW, SAFETY / Math.cbrt(error))));
      return error <= 1;
    }

    private void evaluate(double time, double ahead, double[] state, double[] slope, double[] out) {
      for (int i = 0; i < state.length; i++) {
        stage[i] = state[i] + ahead * slope[i];
      }
      system.rates(time + ahead, stage, out);
    }

    @Override
    public double nextStep() {
      return nextStep;
    }

    @Override
    public double interpolate(int variable, double fraction) {
      double[] c = cubics[variable];
      return c[0] + fraction * (c[1] + fraction * (c[2] + fraction * c[3]));
    }

    @Override
    public void restart() {
      // No step uses an earlier one.
    }

    @Override
    public String method() {
      return "Bogacki-Shampine 3(2)";
    }
  }
}
