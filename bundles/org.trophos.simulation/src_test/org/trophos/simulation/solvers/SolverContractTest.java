package org.trophos.simulation.solvers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophos.core.solver.OdeSystem;
import org.trophos.core.solver.Solver;
import org.trophos.core.solver.Stepper;

/** What every solver must do, on problems with known solutions. */
class SolverContractTest {
  /**
   * The Prothero-Robinson problem with a quadratic term; its solution is sin t at any stiffness.
   */
  private record Tracking(double stiffness, double tolerance) implements OdeSystem {
    @Override
    public int dimension() {
      return 1;
    }

    @Override
    public void rates(double time, double[] state, double[] out) {
      double sine = Math.sin(time);
      out[0] = -stiffness * (state[0] - sine) + Math.cos(time) + state[0] * state[0] - sine * sine;
    }

    @Override
    public void jacobian(double time, double[] state, double[][] out) {
      out[0][0] = 2 * state[0] - stiffness;
    }

    @Override
    public double allowedError(int variable, double before, double after, double step) {
      return tolerance;
    }
  }

  /** The largest error at and between the steps up to t = 10, and the number of attempts. */
  private static double[] solve(Solver solver, OdeSystem system) {
    Stepper stepper = solver.stepper(system);
    double[] state = {0};
    double[] rates = {1};
    double step = 1e-3;
    double error = 0;
    int attempts = 0;
    for (double time = 0; time < 10; step = stepper.nextStep(), attempts++) {
      double[] next = new double[1];
      double[] nextRates = new double[1];
      if (stepper.attempt(time, step, state, rates, next, nextRates)) {
        for (double fraction : new double[] {0.1, 0.37, 0.8, 1}) {
          error =
              Math.max(
                  error,
                  Math.abs(stepper.interpolate(0, fraction) - Math.sin(time + fraction * step)));
        }
        time += step;
        state = next;
        rates = nextRates;
      }
    }
    return new double[] {error, attempts};
  }

  static Stream<Solver> solvers() {
    return Stream.of(new ExplicitSolver(), new StiffSolver(), new AutomaticSolver());
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void denseOutputFollowsTheTolerance(Solver solver) {
    for (double tolerance : new double[] {1e-3, 1e-6, 1e-9, 1e-12}) {
      assertEquals(0, solve(solver, new Tracking(3, tolerance))[0], 50 * tolerance);
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void anUndefinedRateFailsTheAttemptAndShrinksTheStep(Solver solver) {
    Stepper stepper = solver.stepper(new Tracking(Double.NaN, 1e-8));
    assertFalse(
        stepper.attempt(0, 0.1, new double[1], new double[] {1}, new double[1], new double[1]));
    assertTrue(stepper.nextStep() > 0 && stepper.nextStep() < 0.1);
  }

  @Test
  void stiffnessCostsTheStiffSolversNeitherStepsNorDenseAccuracy() {
    for (Solver solver : List.of(new StiffSolver(), new AutomaticSolver())) {
      double[] result = solve(solver, new Tracking(1e9, 1e-9));
      assertEquals(0, result[0], 1e-8);
      assertTrue(result[1] < 300, result[1] + " attempts");
    }
  }

  @Test
  void theExplicitMethodHasLocalOrderNine() {
    double[] errors = new double[2];
    for (int k = 0; k < 2; k++) {
      double step = 0.2 / (1 + k);
      double[] next = new double[1];
      new ExplicitSolver()
          .stepper(new Tracking(4, 1))
          .attempt(
              1, step, new double[] {Math.sin(1)}, new double[] {Math.cos(1)}, next, new double[1]);
      errors[k] = Math.abs(next[0] - Math.sin(1 + step));
    }
    assertEquals(9, Math.log(errors[0] / errors[1]) / Math.log(2), 0.7);
  }

  @Test
  void theRadauNodesAreThoseOfTheTextbook() {
    assertArrayEquals(
        new double[] {(4 - Math.sqrt(6)) / 10, (4 + Math.sqrt(6)) / 10, 1},
        RadauTableau.of(3).nodes,
        1e-15);
  }
}
