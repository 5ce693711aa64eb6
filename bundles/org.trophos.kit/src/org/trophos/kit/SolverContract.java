package org.trophos.kit;

import java.util.Arrays;
import org.trophos.core.solver.OdeSystem;
import org.trophos.core.solver.Solver;
import org.trophos.core.solver.Stepper;

/** What every solver must do, tried on problems with known solutions. */
public final class SolverContract {
  /** The global error, also between steps, may be so many times the local one that is allowed. */
  private static final double SLACK = 50;

  private static final int MOST_ATTEMPTS = 1_000_000;
  private static final double END = 10;

  private SolverContract() {}

  /**
   * Prothero and Robinson's problem in two coupled variables, with a quadratic term. Its solution
   * is (sin t, cos t).
   */
  private record Tracking(double pull, double tolerance) implements OdeSystem {
    @Override
    public int dimension() {
      return 2;
    }

    @Override
    public void rates(double time, double[] state, double[] out) {
      double sine = Math.sin(time);
      out[0] = -pull * (state[0] - sine) + state[1] + state[0] * state[0] - sine * sine;
      out[1] = -pull * (state[1] - Math.cos(time)) - state[0];
    }

    @Override
    public void jacobian(double time, double[] state, double[][] out) {
      out[0][0] = 2 * state[0] - pull;
      out[0][1] = 1;
      out[1][0] = -1;
      out[1][1] = -pull;
    }

    @Override
    public double allowedError(int variable, double before, double after, double step) {
      return tolerance;
    }
  }

  /**
   * Tries the solver.
   *
   * @throws AssertionError with the first clause that it breaks
   */
  public static void verify(Solver solver) {
    for (double tolerance : new double[] {1e-3, 1e-6, 1e-9}) {
      follow(solver, new Tracking(3, tolerance));
    }
    Stepper stepper = solver.stepper(new Tracking(Double.NaN, 1e-8));
    require(
        !stepper.attempt(
            0, 0.1, new double[] {0, 1}, new double[] {1, 0}, new double[2], new double[2]),
        "a rate that is not a number must fail the attempt");
    require(
        stepper.nextStep() > 0 && stepper.nextStep() < 0.1,
        "after a rate that is not a number, the next step must be smaller, and positive");
    require(!stepper.method().isBlank(), "the method must have a name");
  }

  private static void follow(Solver solver, Tracking system) {
    Stepper stepper = solver.stepper(system);
    double[] state = {0, 1};
    double[] rates = {1, 0};
    double step = 1;
    double time = 0;
    boolean hasJumped = false;
    for (int attempts = 0; time < END; attempts++) {
      require(attempts < MOST_ATTEMPTS, "a smooth problem must take fewer than a million steps");
      double[] next = new double[2];
      double[] nextRates = new double[2];
      double[] before = state.clone();
      boolean hasSucceeded = stepper.attempt(time, step, state, rates, next, nextRates);
      require(
          Arrays.equals(before, state), "an attempt must not change the state that it is given");
      require(
          stepper.nextStep() > 0 && (hasSucceeded || stepper.nextStep() < step),
          "the next step must be positive, and smaller after a failure");
      if (hasSucceeded) {
        judge(stepper, system, time, step, next, nextRates);
        time += step;
        state = next;
        rates = nextRates;
      }
      step = stepper.nextStep();
      if (time > END / 2 && !hasJumped) {
        hasJumped = true;
        time += 1;
        state = new double[] {Math.sin(time), Math.cos(time)};
        rates = new double[] {state[1], -state[0]};
        stepper.restart();
      }
    }
  }

  private static void judge(
      Stepper stepper,
      Tracking system,
      double time,
      double step,
      double[] next,
      double[] nextRates) {
    double bound = SLACK * system.tolerance();
    String where = " at t = " + time + " with the tolerance " + system.tolerance();
    require(
        Math.hypot(next[0] - Math.sin(time + step), next[1] - Math.cos(time + step)) <= bound,
        "the error must follow the tolerance, and does not" + where);
    double[] exact = new double[2];
    system.rates(time + step, next, exact);
    require(
        Math.hypot(exact[0] - nextRates[0], exact[1] - nextRates[1]) <= bound,
        "nextRates must be the rates of next, and is not" + where);
    for (double fraction : new double[] {0, 0.1, 0.37, 0.8, 1}) {
      double at = time + fraction * step;
      require(
          Math.hypot(
                  stepper.interpolate(0, fraction) - Math.sin(at),
                  stepper.interpolate(1, fraction) - Math.cos(at))
              <= bound,
          "interpolation must be as accurate as the steps, and is not" + where);
    }
  }

  static void require(boolean holds, String clause) {
    if (!holds) {
      throw new AssertionError(clause);
    }
  }
}
