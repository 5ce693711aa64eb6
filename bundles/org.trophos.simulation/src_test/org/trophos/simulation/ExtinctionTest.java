package org.trophos.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExtinctionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          population y = 1; y' = -sqrt(y)|2
          state y = 1; y' = -sqrt(y)|2
          population y = 1; y' = -y^0.99|100
          population y = 1; y' = -sqrt(max(y, 0))|2
          population y = 1; y' = -if(y > 0, 1, 0)|1
          population y = 1; y' = -y*(1 - ln(y))^2|1
          population y = 1e-40; y' = -1e-20*sqrt(y)|2
          """)
  void aPopulationDiesOutAtItsTimeAndStaysZero(String model, double time) throws Exception {
    Simulation run = Simulation.of(model, 2 * time);
    run.assertCompleted();
    assertEquals(1, run.at("extinctions").items().size());
    run.assertNear(time, "extinctions.0.time", 1e-9);
    assertTrue(
        run.rows.stream().allMatch(row -> row[0] > time * 1.000001 ? row[1] == 0 : row[1] >= 0));
    assertEquals("", run.warnings());
  }

  @Test
  void theOthersGoOnAfterAnExtinction() throws Exception {
    Simulation run =
        Simulation.of(
            "population x = 1, y = 1, z = 1; x' = -sqrt(x); y' = -sqrt(y); z' = sqrt(x)", 5);
    assertEquals(2, run.at("extinctions").items().size());
    run.assertNear(2, "state.z", 1e-9);
  }

  @Test
  void aPopulationThatIsPushedBelowZeroIsHeldWithAWarningUntilItCanGrow() throws Exception {
    Simulation run = Simulation.of("population x = 1; x' = t - 2", 5);
    run.assertNear(2 - Math.sqrt(2), "extinctions.0.time", 1e-9);
    run.assertNear(4.5, "state.x", 1e-9);
    assertTrue(run.warnings().contains("below zero at t = 0.58578644"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-y",
        "-1e6*y",
        "-y/(y + 1e-12)",
        "-y*sqrt(1 - ln(y))",
        "1e-50 - sqrt(y)",
        "-exp(t)*y"
      })
  void aDeclineThatNeverReachesZeroIsNoExtinction(String rate) throws Exception {
    Simulation run = Simulation.of("population y = 1; y' = " + rate, 1000);
    run.assertCompleted();
    assertEquals(List.of(), run.at("extinctions").items());
  }

  @Test
  void aDeepClosedOrbitKeepsItsTroughs() throws Exception {
    Simulation run =
        Simulation.of("population R = 50, C = 20; R' = 2*R - 0.5*R*C; C' = 0.2*R*C - 0.6*C", 200);
    run.assertNear(1.000082e-9, "extremes.R.min.value", 1e-6);
    run.assertNear(2.852580e-3, "extremes.C.min.value", 1e-6);
    assertEquals(List.of(), run.at("extinctions").items());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"y*(t - 50)", "(1 - exp(-y))*(t - 50)/(1 - exp(-y))*y", "(t - 50)*y*y/(y + y)*2"})
  void aTroughFarBelowDoublesRecovers(String rate) throws Exception {
    Simulation run = Simulation.of("population y = 1; y' = " + rate, 100);
    run.assertNear(-1250 / Math.log(10), "extremes.y.min.log10", 1e-9);
    run.assertNear(1, "state.y", 1e-7);
  }

  /** Both stages decay at the rate 1 and then grow at that rate, in a fixed ratio. */
  @Test
  void stagesThatFeedEachOtherRecoverTogether() throws Exception {
    Simulation run =
        Simulation.of(
            "population x = 1, y = 1; g = if(t < 1000, -1, 1); x' = y - x + g*x; y' = x - y + g*y",
            2000);
    run.assertNear(1, "state.y", 1e-6);
  }

  @Test
  void aFractionalPowerNeverSeesANegativePopulation() throws Exception {
    Simulation run =
        Simulation.of(
            "population X = 0.2; parameter K = 9.0871, n = 2.5163, d = 4.6383; X' = X^n/(X^n + K^n)"
                + " - d*X",
            20);
    assertTrue(run.rows.stream().allMatch(row -> row[1] > 0));
    run.assertNear(0.2 * Math.exp(-4.6383 * 20), "state.X", 1e-4);
  }

  @Test
  void anAbsentPopulationStaysAbsentWhateverItsFormula() throws Exception {
    Simulation run = Simulation.of("population x = 0, y = 1; x' = -x*ln(x); y' = x/(x + y) - y", 3);
    assertEquals(0, run.number("state.x"));
    run.assertNear(Math.exp(-3), "state.y", 1e-9);
  }
}
