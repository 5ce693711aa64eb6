package org.trophos.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.core.Value;

class GrowthTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          state y = 1; y' = y|500|1
          state y = -1; y' = 2*y|1|2
          population y = 1; y' = 1e-5*y|1|1e-5
          population y = 1; y' = y + sqrt(y)|3|1
          population y = 1; y' = y*(0.1 + sin(t))|100|0.1
          state x = 1, y = 0; x' = 0.1*x - y; y' = x + 0.1*y|100|0.1
          population x = 1, y = 0; x' = 2*y - 0.5*x; y' = 0.3*x - 0.1*y|30|0.5
          population x = 1, y = 1; x' = 0.1*x; y' = y*(1 - y/x)|100|0.1
          """)
  void exponentialGrowthIsReportedWithItsLimitingRate(String model, double until, double rate)
      throws Exception {
    Simulation run = Simulation.of(model, until);
    run.assertCompleted();
    run.assertNear(rate, "growth.y", 1e-7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "population y = 1e-30; y' = y*(1 - y)",
        "population y = 1; y' = y*(1 - y/1e300)",
        "population y = 1; y' = if(t < 100, y, -y)",
        "state y = 0; y' = t^3",
        "population y = 1; y' = y/(1 + ln(y))",
        "population y = 1; y' = t*y",
        "state x = 1, y = 0; x' = -y; y' = x"
      })
  void growthThatIsBoundedOrNotExponentialHasNoRate(String model) throws Exception {
    Simulation run = Simulation.of(model, 20);
    run.assertCompleted();
    assertEquals(Value.Fields.EMPTY, run.at("growth"));
  }

  @Test
  void growthKeepsItsAccuracyAndGoesOnBeyondDoubles() throws Exception {
    Simulation.of("state y = 1; y' = y", 500).assertNear(Math.exp(500), "state.y", 1e-8);
    Simulation beyond = Simulation.of("state y = 1; y' = y", 1000);
    beyond.assertCompleted();
    beyond.assertNear(1, "growth.y", 1e-9);
    beyond.assertNear(1000 / Math.log(10), "extremes.y.max.log10", 1e-10);
    assertTrue(beyond.warnings().contains("leaves the range of doubles near t = 709.783"));
  }

  @Test
  void aValueThatRoundingHasSpoiledIsFlagged() throws Exception {
    Simulation run =
        Simulation.of("population x = 1, y = 1; x' = x*(1 - x + y); y' = y*(1 - y + x)", 50);
    assertTrue(run.warnings().contains("rounding may have spoiled x and y"));
  }
}
