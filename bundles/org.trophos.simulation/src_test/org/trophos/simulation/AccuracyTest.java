package org.trophos.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.chart.Layer;
import org.trophos.simulation.solvers.ExplicitSolver;

class AccuracyTest {
  private static final String ROBERTSON =
      " a = 1, b = 0, c = 0; a' = -0.04*a + 1e4*b*c; b' = 0.04*a - 1e4*b*c - 3e7*b^2; c' = 3e7*b^2";

  /** The values are those of the Bari test set for initial value problems. */
  @ParameterizedTest
  @ValueSource(strings = {"population", "state"})
  void robertsonsReactionsTakeFewSteps(String kind) throws Exception {
    Simulation run = Simulation.of(kind + ROBERTSON, 1e11);
    run.assertNear(2.083340149701255e-8, "state.a", 1e-8);
    run.assertNear(8.333360770334713e-14, "state.b", 1e-8);
    assertEquals(List.of("dop853", "radau"), run.texts("solver.methods"));
    assertTrue(run.number("solver.steps") < 1000);
  }

  @Test
  void vanDerPolsOscillatorTakesFewSteps() throws Exception {
    Simulation run = Simulation.of("state x = 2, y = 0; x' = y; y' = 1000*(1 - x^2)*y - x", 2000);
    run.assertNear(1.706167732170469, "state.x", 1e-8);
    run.assertNear(-0.8928097010248125e-3, "state.y", 1e-8);
    assertTrue(run.number("solver.steps") < 2000);
  }

  @Test
  void aNamedExplicitSolverGivesUpOnAStiffProblemAndSaysWhy() throws Exception {
    Simulation run = new Simulation("population" + ROBERTSON).with("solver", new ExplicitSolver());
    assertTrue(
        assertThrows(AnalysisFailure.class, () -> run.until(1e11))
            .getMessage()
            .contains("'solver'"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          state x = 1e300; x' = 1 - x|1000|1
          state x = 0; x' = 1e-30*cos(t)|1|8.414709848078965e-31
          population x = 1e-300; x' = x*(1 - x)|1000|1
          population x = 1, y = 1; x' = 1 - exp(-y) - 2*x; y' = -y|100|3.720075976020836e-44
          state x = 1; x' = exp(-((t - 50)/0.05)^2)|100|1.0886226925452758
          state x = 0; x' = if(t > 50 and t < 50.001, 1000, 0)|100|1
          state x = 0; x' = if(mod(t, 7) < 0.01, 100, 0)|69|10
          state x = 0; x' = floor(t)|10.5|50
          population x = 0, y = 0; x' = max(0, y - 1); y' = 1|3|2
          state x = 0, y = 1; x' = if(y > 0, sqrt(y), 0); y' = -1|3|0.6666666666666666
          population x = 0.1; x' = x*(1 - x) - if(x > 0.5, x, 0)|100|0.5
          state x = 0; x' = if(x > 1, -1, 1) + if(t > 5, 3, 0)|10|11
          state x = 1; x' = -sign(x - 0.5) + 0.5*sin(t)|10|0.5
          """)
  void scalesPulsesAndThresholdsCostNoAccuracy(String model, double until, double end)
      throws Exception {
    Simulation.of(model, until).assertNear(end, "state.x", 1e-8);
  }

  @Test
  void aRateThatIsOnlyRoundingDoesNotStallTheRun() throws Exception {
    Simulation run = Simulation.of("state x = 1, y = 0; x' = -x; y' = (x + 1) - 1 - x", 100);
    assertEquals(0, run.number("state.y"), 1e-13);
    assertTrue(run.number("solver.steps") < 1000);
  }

  @Test
  void aLongChainThatStartsEmptyFillsAsAPoissonDistribution() throws Exception {
    StringBuilder model = new StringBuilder("population x0 = 1; x0' = -x0");
    for (int i = 1; i < 60; i++) {
      model.append("; population x" + i + " = 0; x" + i + "' = x" + (i - 1) + " - x" + i);
    }
    double expected =
        IntStream.rangeClosed(1, 59)
            .mapToDouble(k -> 30.0 / k)
            .reduce(Math.exp(-30), (a, b) -> a * b);
    Simulation.of(model.toString(), 30).assertNear(expected, "state.x59", 1e-8);
  }

  @Test
  void everyGivesARegularGridWithTheQuantitiesAndTheEnd() throws Exception {
    Simulation run =
        new Simulation("state x = 0; x' = cos(t); twice = 2*x").with("every", 0.1).until(1.05);
    assertEquals(List.of("t", "x", "twice"), run.columns);
    assertArrayEquals(
        new double[] {0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.05},
        run.rows.stream().mapToDouble(row -> row[0]).toArray());
    run.rows.forEach(row -> assertEquals(2 * Math.sin(row[0]), row[2], 1e-10));
  }

  @Test
  void aLongRunsChartIsSmallAndKeepsItsExtremes() throws Exception {
    Simulation run =
        new Simulation("state x = 1, y = 0; x' = y; y' = -x").with("every", 1e4).until(3e4);
    Layer.Line line = (Layer.Line) run.charts.get("time-series").layers().get(0);
    assertTrue(line.x().length < 10_000);
    assertEquals(-1, Arrays.stream(line.y()).min().orElseThrow(), 1e-6);
    assertEquals(3e4, line.x()[line.x().length - 1]);
  }
}
