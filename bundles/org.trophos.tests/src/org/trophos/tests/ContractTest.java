package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophos.core.Analysis;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Engine;
import org.trophos.core.NativeModelType;
import org.trophos.core.internal.registry.Contribution;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.solver.OdeSystem;
import org.trophos.core.solver.Solver;
import org.trophos.kit.AnalysisContract;
import org.trophos.kit.SolverContract;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Place;

/**
 * Every built-in extension passes the kit that plug-in authors get, and the kit catches those that
 * should not.
 */
class ContractTest {
  private static final String MODEL =
      """
      population x = 1, y = 1
      parameter K = 4, m = 0.5
      x' = x*(1 - x/K) - x*y/(1 + x) + 0.1*lap(x)
      y' = x*y/(1 + x) - m*y + lap(y)
      """;

  private static final Map<String, String> REQUESTS =
      Map.ofEntries(
          Map.entry("simulate", "until: 20"),
          Map.entry("equilibria", ""),
          Map.entry("cycles", ""),
          Map.entry("phase-plane", ""),
          Map.entry("bifurcation", "vary: {K: [0.5, 5]}"),
          Map.entry("turing", ""),
          Map.entry(
              "fit",
              "estimate: [m], series: {x: Pest}, starts: 2, data: '"
                  + Invocation.ROOT.resolve("examples/classics/simulated-counts.csv")
                  + "'"),
          Map.entry("lyapunov", "until: 200"),
          Map.entry("divergence", "until: 50"),
          Map.entry("poincare", "until: 200, section: x > 1"),
          Map.entry("orbit-diagram", "vary: {K: [3.5, 5]}, count: 4, until: 200"),
          Map.entry("control", "pest: x, agent: y, until: 300"),
          Map.entry("sweep", "vary: {K: [2, 4]}, run: {analysis: simulate, until: 5}"),
          Map.entry(
              "threshold",
              "vary: {K: [0.5, 2]}, run: {analysis: control, pest: x, agent: y, until: 300}"),
          Map.entry(
              "sensitivity",
              "vary: {K: [2, 4], m: [0.3, 0.5]}, of: state.x, samples: 32, run: {analysis:"
                  + " simulate, until: 5}"));

  private record Lenient(OdeSystem system) implements OdeSystem {
    @Override
    public int dimension() {
      return system.dimension();
    }

    @Override
    public void rates(double time, double[] state, double[] out) {
      system.rates(time, state, out);
    }

    @Override
    public void jacobian(double time, double[] state, double[][] out) {
      system.jacobian(time, state, out);
    }

    @Override
    public double tolerance() {
      return system.tolerance();
    }

    @Override
    public double allowedError(int variable, double before, double after, double step) {
      return 1e-3;
    }
  }

  private static Model model() throws InputException {
    return new NativeModelType().read(MODEL, "m.model");
  }

  private static <T> Stream<Contribution<T>> ours(List<Contribution<T>> all) {
    return all.stream().filter(one -> !one.bundle().endsWith(".tests"));
  }

  static Stream<Contribution<Analysis>> analyses() {
    return ours(Extensions.installed().analyses());
  }

  static Stream<Contribution<Solver>> solvers() {
    return ours(Extensions.installed().solvers());
  }

  @ParameterizedTest
  @MethodSource("analyses")
  void everyAnalysisKeepsTheContract(Contribution<Analysis> analysis) throws InputException {
    AnalysisContract.verify(analysis.create(Place.of("")), model(), REQUESTS.get(analysis.id()));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void everySolverKeepsTheContract(Contribution<Solver> solver) throws InputException {
    SolverContract.verify(solver.create(Place.of("")));
  }

  @Test
  void theKitCatchesAnAnalysisThatCannotBeCancelledAndASolverThatIgnoresItsTolerance()
      throws InputException {
    assertTrue(
        assertThrows(
                AssertionError.class,
                () -> AnalysisContract.verify(new Outsiders.Echo(), model(), ""))
            .getMessage()
            .contains("progress"));
    Solver honest = Extensions.installed().solver("auto", Place.of(""));
    Solver careless = system -> honest.stepper(new Lenient(system));
    assertTrue(
        assertThrows(AssertionError.class, () -> SolverContract.verify(careless))
            .getMessage()
            .contains("must"));
  }

  @Test
  void theEngineAnswersAJavaProgram() throws InputException, AnalysisFailure {
    Model square = new NativeModelType().read("population x = 2\nx' = x^2", "m.model");
    assertEquals(
        0.5,
        new Engine()
            .ask(square, "{analysis: simulate, until: 1}")
            .fields()
            .get("blowUp")
            .get("time")
            .asDouble(),
        1e-9);
  }
}
