package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.core.Value;

class DelayTest {
  private static final String MACKEY_GLASS =
      "population x = 0.5; parameter τ = 2, b = 2; x' = b*x(t - τ)/(1 + x(t - τ)^10) - x";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"auto", "dop853", "radau"})
  void theMethodOfStepsIsMatchedAtEachBreak(String solver) throws IOException {
    List<double[]> rows =
        Trial.of(folder, "state y = 1; y' = -y(t - 1)", "until: 3, every: 1, solver: " + solver)
            .rows("trajectory");
    assertArrayEquals(
        new double[] {1, 0, -0.5, -1.0 / 6},
        rows.stream().mapToDouble(row -> row[1]).toArray(),
        1e-10);
  }

  /** The error of a method of order p falls as the steps to the power of -p. */
  @ParameterizedTest
  @CsvSource({"dop853, 7", "radau, 4.5"})
  void delaysKeepTheOrderOfTheSolver(String solver, double order) throws IOException {
    String model = "state y; history y = cos(t); y' = -y(t - 5*pi/2) - (y - cos(t))*2";
    Trial loose =
        Trial.of(folder, model, "until: 100, every: 0.7, tolerance: 1e-8, solver: " + solver);
    Trial tight =
        Trial.of(folder, model, "until: 100, every: 0.7, tolerance: 1e-13, solver: " + solver);
    assertTrue(error(tight) < 1e-11, "error " + error(tight));
    double measured =
        Math.log(error(loose) / error(tight))
            / Math.log(tight.number("solver.steps") / loose.number("solver.steps"));
    assertTrue(measured > order, "order " + measured);
  }

  private static double error(Trial trial) throws IOException {
    return trial.rows("trajectory").stream()
        .mapToDouble(row -> Math.abs(row[1] - Math.cos(row[0])))
        .max()
        .orElseThrow();
  }

  @Test
  void aHistoryThatMissesTheStartIsTrackedAndPointedOut() throws IOException {
    Trial trial = Trial.of(folder, "state y = 2; history y = 1; y' = -y(t - 1)", "until: 3");
    assertEquals(-2.0 / 3, trial.number("state.y"), 1e-12);
    assertTrue(trial.warnings().contains("history of y ends at 1 and its initial value is 2"));
    assertTrue(
        Files.readString(trial.folder().resolve("time-series.chart.json")).contains("\"history\""));
  }

  @Test
  void aJumpWithinTheHistoryIsLocated() throws IOException {
    assertEquals(
        1.3,
        Trial.of(
                folder, "state y = 1; history y(t) = if(t > -0.3, 1, 0); y' = y(t - 1)", "until: 1")
            .number("state.y"),
        1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-9, 1e-3})
  void aDelayMayBeFarShorterThanAStep(double delay) throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "state y = 1; parameter τ = " + delay + "; history y = exp(-t); y' = -exp(-τ)*y(t - τ)",
            "until: 10");
    assertEquals(1, trial.number("state.y") / Math.exp(-10), 1e-8);
    assertTrue(trial.number("solver.steps") < 200);
  }

  @Test
  void severalDelaysAndDelayedQuantitiesWork() throws IOException {
    String model =
        "state y; history y = exp(t/2); q = y*exp(-t/4); late = y(t - 2); y' = (exp(0.5)*y(t - 1) +"
            + " exp(pi/4)*q(t - pi)*exp(t/4))/4";
    Trial trial = Trial.of(folder, model, "until: 10, every: 10");
    assertEquals(1, trial.number("state.y") / Math.exp(5), 1e-9);
    assertEquals(1, trial.rows("trajectory").get(1)[3] / Math.exp(4), 1e-9);
  }

  /** Up to t = 1 these are ordinary equations; the rate of growth is Lambert's W(1). */
  @Test
  void outcomesAreToldAsWithoutDelays() throws IOException {
    assertEquals(
        0.5,
        Trial.of(folder, "population y = 2; y' = y^2*y(t - 1)/2", "until: 3").number("blowUp.time"),
        1e-9);
    assertEquals(
        0.5,
        Trial.of(folder, "population y = 1; y' = -4*sqrt(y)*y(t - 1)", "until: 3")
            .number("extinctions.0.time"),
        1e-9);
    assertEquals(
        0.5671432904,
        Trial.of(folder, "population y = 1; y' = y(t - 1)", "until: 50").number("growth.y"),
        1e-7);
    Trial negative = Trial.of(folder, "population y = 1; y' = -2*y(t - 1)", "until: 3");
    assertEquals(0.5, negative.number("negatives.0.time"), 1e-9);
    assertTrue(negative.warnings().contains("below zero at t = 0.5"));
  }

  /** The roots of λ = -exp(-λ) are the branches of Lambert's W at -1. */
  @Test
  void theRightmostRootsAreGiven() throws IOException {
    Trial trial = Trial.of(folder, "state y = 1; y' = -y(t - 1)", "analysis: equilibria");
    double[] roots =
        Stream.of("0.0", "0.1", "2.0", "2.1")
            .mapToDouble(path -> trial.number("equilibria.0.eigenvalues." + path))
            .toArray();
    assertArrayEquals(
        new double[] {-0.3181315052, 1.3372357014, -2.0622777296, 7.5886311785}, roots, 1e-9);
    assertEquals("stable focus", trial.text("equilibria.0.type"));
  }

  @Test
  void aHopfPointHasTheDelayAsItsParameter() throws IOException {
    Trial trial = Trial.of(folder, MACKEY_GLASS, "analysis: bifurcation, vary: {τ: [0, 2]}");
    assertEquals(1, trial.at("points").items().size());
    assertEquals(Math.acos(-0.25) / Math.sqrt(15), trial.number("points.0.parameters.τ"), 1e-10);
    assertEquals(Math.sqrt(15), trial.number("points.0.frequency"), 1e-9);
  }

  /** Nicholson's blowflies: about N = 0, a pair crosses whenever τ has grown by 0.785. */
  @ParameterizedTest
  @CsvSource({"population, 1", "state, 13"})
  void cyclesThatWouldMakeAPopulationNegativeAreNoBifurcation(String kind, int count)
      throws IOException {
    Trial trial =
        Trial.of(
            folder,
            kind + " N = 300; parameter τ = 15; N' = 8*N(t - τ)*exp(-N(t - τ)/400) - 0.175*N",
            "analysis: bifurcation, vary: {τ: [0.5, 10]}");
    List<Value> points = trial.at("points").items();
    assertEquals(count, points.size());
    double slope = 0.175 * (1 - Math.log(8 / 0.175));
    Value positive =
        points.stream()
            .filter(one -> one.get("state").get("N").asDouble() > 1)
            .findFirst()
            .orElseThrow();
    assertEquals(
        Math.acos(0.175 / slope) / Math.sqrt(slope * slope - 0.175 * 0.175),
        positive.get("parameters").get("τ").asDouble(),
        1e-9);
  }

  /** Births balance deaths at b = 1, and cycles need b > 5/4. */
  @Test
  void aDiagramInTwoParametersNamesItsCurves() throws IOException {
    Trial trial =
        Trial.of(folder, MACKEY_GLASS, "analysis: bifurcation, vary: {τ: [0, 4], b: [0.5, 1.2]}");
    assertEquals("1 curve (transcritical), with no special points found.", trial.text("summary"));
  }

  /** The root of x' = -x(t - τ) crosses at π/2, and there the extinct state loses its stability. */
  @Test
  void aLossOfStabilityIsReportedEvenAtZero() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "population x = 1; parameter τ = 1; x' = -x(t - τ) - x^3",
            "analysis: bifurcation, vary: {τ: [1, 2]}");
    assertEquals(Math.PI / 2, trial.number("points.0.parameters.τ"), 1e-9);
  }

  /** Wright's equation has Re c1 = π(2 - 3π)/(20 + 5π²) at π/2, for a unit eigenvector. */
  @Test
  void everyCrossingIsFoundWithItsNormalForm() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "state y = 0; parameter a = 1; y' = -a*y(t - 1)*(1 + y)",
            "analysis: bifurcation, vary: {a: [0.1, 40]}, within: {y: [-0.5, 1]}");
    assertEquals(7, trial.at("points").items().size());
    for (int k = 0; k < 7; k++) {
      assertEquals(
          Math.PI / 2 + 2 * Math.PI * k, trial.number("points." + k + ".parameters.a"), 1e-9);
    }
    assertEquals("supercritical", trial.text("points.0.criticality"));
    assertEquals(
        Math.PI * (2 - 3 * Math.PI) / (20 + 5 * Math.PI * Math.PI),
        trial.number("points.0.lyapunovCoefficient") * Math.PI / 2,
        1e-9);
  }

  /** For x″ + x = -x(t - τ)/2 the frequencies are √1.5 and √0.5, and stability comes and goes. */
  @Test
  void stabilitySwitchesAreAllFound() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "state x = 0, y = 0; parameter τ = 1; x' = y; y' = -x - x(t - τ)/2 - y^3",
            "analysis: bifurcation, vary: {τ: [0.1, 14]}");
    double fast = 2 * Math.PI / Math.sqrt(1.5);
    double slow = Math.PI / Math.sqrt(0.5);
    assertArrayEquals(
        new double[] {slow, fast, 2 * fast, 3 * slow},
        trial.at("points").items().stream()
            .mapToDouble(point -> point.get("parameters").get("τ").asDouble())
            .toArray(),
        1e-9);
  }

  @Test
  void aHopfCurveFollowsItsClosedForm() throws IOException {
    List<double[]> rows =
        Trial.of(folder, MACKEY_GLASS, "analysis: bifurcation, vary: {τ: [0, 1], b: [1.1, 3]}")
            .rows("hopf-1");
    assertTrue(rows.size() > 10);
    for (double[] row : rows) {
      double slope = 9 - 10 / row[1];
      assertEquals(Math.acos(-1 / slope) / Math.sqrt(slope * slope - 1), row[0], 1e-8);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "x(t - x) | until: 1 | state-dependent delays are not supported",
        "x(t/2) | until: 1 | delays that change with time",
        "x(t + 1) | until: 1 | the future",
        "x(t - τ) | until: 1, set: {τ: -1} | the delay τ is -1",
        "x(t - τ); history x = t | until: 1 | the history of 'x' is",
        "x(t - τ) | analysis: bifurcation, vary: {τ: [-1, 1]} | the delay τ is -1",
        "x(t - τ) | analysis: bifurcation, vary: {τ: [0, 1]}, cycles: true | cycles cannot be"
            + " followed",
        "x(t - τ) | analysis: cycles | 'cycles' cannot handle the model's delays",
        "x(t - τ) + lap(x) | analysis: turing | 'turing' cannot handle",
        "x(t - τ) + lap(x) | until: 1, space: {s: [0, 1]} | in space cannot handle the model's"
            + " delays",
        "x(t - τ)*noise(W) | until: 1 | both noise and delays"
      })
  void whatIsNotSupportedIsRefusedByName(String rate, String step, String message)
      throws IOException {
    Trial.of(folder, "population x = 1; parameter τ = 1; x' = -" + rate, step)
        .assertStops(2, message);
  }

  @Test
  void aDelayOfZeroIsNoDelayToAnyAnalysis() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "state x = 1; parameter τ = 1; x' = lap(x) - x(t - τ)",
            "until: 1, space: {s: [0, 1]}, cells: 8, set: {τ: 0}");
    assertEquals(Math.exp(-1), trial.number("state.x.mean"), 1e-5);
  }
}
