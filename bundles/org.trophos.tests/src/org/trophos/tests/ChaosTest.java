package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.core.Value;

class ChaosTest {
  private static final String LORENZ =
      "state x = 1, y = 1, z = 1; parameter ρ = 28; x' = 10*(y - x); y' = x*(ρ - z) - y; z' = x*y -"
          + " 8/3*z";
  private static final String LOGISTIC =
      "population x = 0.3; parameter r = 4; x' = 0; every 1: x = r*x*(1 - x)";

  @TempDir Path folder;

  private Trial lyapunov(String model, String arguments) throws IOException {
    return Trial.of(folder, model, "analysis: lyapunov, " + arguments);
  }

  private static void assertExponents(Trial trial, double tolerance, double... expected) {
    assertArrayEquals(
        expected,
        trial.at("exponents").items().stream().mapToDouble(Value::asDouble).toArray(),
        tolerance);
  }

  @Test
  void lorenzHasItsKnownSpectrum() throws IOException {
    Trial trial = lyapunov(LORENZ, "until: 4000");
    assertExponents(trial, 0.015, 0.906, 0, -14.572);
    assertEquals(-41.0 / 3, trial.number("sum"), 1e-8);
    assertEquals(2.062, trial.number("dimension"), 0.002);
    assertEquals(0.906, trial.number("exponents.0"), 5 * trial.number("errors.0"));
    assertEquals("chaos", trial.text("verdict"));
  }

  @Test
  void decayKeepsItsExponentHoweverLongTheRun() throws IOException {
    assertExponents(lyapunov("state x = 1; x' = -x", "until: 1e5"), 1e-8, -1);
  }

  /** These are the real parts of Lambert's W at -1, and of the modes between fixed ends. */
  @Test
  void delaysAndSpaceHaveTheirLeadingExponents() throws IOException {
    assertExponents(
        lyapunov("state x = 1; x' = -x(t - 1)", "until: 1000, count: 4"),
        2e-3,
        -0.31813,
        -0.31813,
        -2.06228,
        -2.06228);
    assertExponents(
        lyapunov(
            "state u = 0; u' = lap(u) + 2*u",
            "until: 20, discard: 10, count: 3, space: {s: [0, pi]}, boundary: 0"),
        2e-3,
        1,
        -2,
        -7);
  }

  @Test
  void eventsStretchDisplacementsToo() throws IOException {
    assertExponents(lyapunov(LOGISTIC, "until: 10000"), 2e-3, Math.log(2));
    assertExponents(
        lyapunov("population x = 1; x' = x; when x > 5: x = x/2", "until: 1000"), 2e-3, 0);
  }

  /** Once in each unit of time y is halved, by an event that the first one sets off. */
  @ParameterizedTest
  @ValueSource(strings = {"y > 4", "y jumps past 4", "y >= 6"})
  void anEventThatAnotherSetsOffSharesItsTime(String trigger) throws IOException {
    assertExponents(
        lyapunov(
            "state x = 0, y = 1; x' = 1; y' = 1; when x > 1: x = 0, y = y + 5; when "
                + trigger
                + ": y = (y - 5)/2",
            "until: 1000"),
        3e-3,
        0,
        -Math.log(2));
  }

  /** Below ρ = 24.06 the Lorenz system has no strange attractor, and no plane has one at all. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        LORENZ
            + " | until: 5000, discard: 0, set: {ρ: 22.5, x: 0, y: -15, z: 20} | transient chaos",
        LORENZ + " | until: 5 | undecided",
        LORENZ + " | until: 50, set: {x: 0, y: 0, z: 0} | unstable equilibrium",
        LORENZ + " | until: 500, set: {ρ: 10} | stable",
        "state x = 1; x' = x | until: 100 | unbounded",
        "population x = 1, y = 1; x' = x*(1 - x/30) - x*y/(1 + x); y' = x*y/(1 + x) - 0.2*y |"
            + " until: 50000 | cycle",
        "population x = 0.5, y = 1e-30; x' = x*(1 - x/3) - x*y/(1 + x); y' = x*y/(1 + x) - 0.3*y |"
            + " until: 3000 | cycle",
        "state x = 1e-12, y = 0; x' = y; y' = 0.1*(1 - x^2)*y - x | until: 3000 | cycle",
        "state x = 1, y = 0, z = 1, w = 0; x' = y; y' = (1 - x^2)*y - x; z' = w; w' = (1 - z^2)*w -"
            + " 2*z | until: 3000 | quasi-periodic"
      })
  void onlyLastingChaosIsCalledChaos(String model, String arguments, String verdict)
      throws IOException {
    assertEquals(verdict, lyapunov(model, arguments).text("verdict"));
  }

  @Test
  void whatHasNoExponentsIsRefused() throws IOException {
    lyapunov("population x = 1; x' = x^2", "until: 10").assertStops(1, "x blows up at t = 1");
    lyapunov("state x = 1; x' = if(x > 0, -1, 2)", "until: 10").assertStops(2, "rates that jump");
    lyapunov("state x = 1; x' = noise(W)", "until: 10").assertStops(2, "noise");
    lyapunov(LORENZ, "until: 10, count: 4").assertStops(2, "as many exponents as variables");
    lyapunov(LORENZ, "until: 10, discard: 10").assertStops(2, "less than 'until'");
  }

  @Test
  void twinRunsPartAtTheRateOfALinearModelInEveryNorm() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "state x = 1, y = 0; x' = -x; y' = y/2",
            "analysis: divergence, until: 10, second: {y: 1e-6}");
    Stream.of("rate", "rates.L1", "rates.max", "spread.0", "spread.1")
        .forEach(path -> assertEquals(0.5, trial.number(path), 1e-7));
    assertEquals("", trial.warnings());
  }

  @Test
  void theDefaultWindowStopsAtSaturationAndAnotherIsWarnedOf() throws IOException {
    String step = "analysis: divergence, until: 200, set: {x: -8, y: -8, z: 20}";
    Trial trial = Trial.of(folder, LORENZ, step);
    assertEquals(0.9, trial.number("rate"), 0.25);
    assertTrue(trial.number("window.1") < 40);
    assertTrue(
        Trial.of(folder, LORENZ, step + ", window: [0, 200]").warnings().contains("saturates"));
  }

  @Test
  void inSpaceTheNormsAreThoseOfTheDifference() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "state u = 1; u' = lap(u)",
            "analysis: divergence, until: 1, every: 0.1, space: {s: [0, pi]}, second: {u: u +"
                + " 1e-3*cos(s)}");
    assertEquals(-1, trial.number("rate"), 1e-3);
    assertArrayEquals(
        new double[] {0, 2e-3 / Math.PI, 1e-3 / Math.sqrt(2), 1e-3},
        trial.rows("distance").get(0),
        1e-7);
  }

  @Test
  void aSectionIsCrossedOneWayAndGivesThePeriod() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "state x = 0.5, y = 0; g = 1 - x^2 - y^2; x' = g*x - y; y' = g*y + x",
            "analysis: poincare, until: 100, section: y > 0.6");
    assertEquals(2 * Math.PI, trial.number("period"), 1e-7);
    assertEquals(-1, trial.number("min.x"), 1e-7);
    assertEquals(12, trial.rows("section").size());
    trial
        .rows("section")
        .forEach(
            row -> assertArrayEquals(new double[] {0.8, 0.6}, Arrays.copyOfRange(row, 1, 3), 1e-7));
  }

  @Test
  void aStroboscopeSeesThePeriodOfAMap() throws IOException {
    assertEquals(
        4,
        Trial.of(folder, LOGISTIC, "analysis: poincare, until: 300, every: 1, set: {r: 3.5}")
            .number("distinct"));
    assertEquals(
        Value.NONE,
        Trial.of(folder, LOGISTIC, "analysis: poincare, until: 300, every: 1").at("period"));
  }

  /** MatCont's manual has the doublings at 0.6303 and 0.5796, and the Hopf point is at 1. */
  @Test
  void anOrbitDiagramShowsTheDoublings() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "state x = 0.1, y = 0, z = 0; parameter a = 1; x' = y; y' = z; z' = -a*z - y - x + x^2",
            "analysis: orbit-diagram, vary: {a: [0.575, 0.665]}, count: 10, until: 6000");
    assertEquals(
        List.of("period-4", "period-2", "period-1"),
        trial.at("stretches").items().stream().map(stretch -> stretch.get("type").text()).toList());
    assertEquals(0.635, trial.number("stretches.2.from"), 1e-9);
  }

  @Test
  void anOrbitDiagramMayVaryADelay() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "population x = 0.5; parameter τ = 1; x' = x*(1 - x(t - τ))",
            "analysis: orbit-diagram, vary: {τ: [0, 2]}, count: 3, until: 1000");
    assertEquals(
        List.of("no maxima", "period-1"),
        trial.at("stretches").items().stream().map(stretch -> stretch.get("type").text()).toList());
    assertEquals(1, trial.rows("maxima").get(1)[1], 1e-7);
  }
}
