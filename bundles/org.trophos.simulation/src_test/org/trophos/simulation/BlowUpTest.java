package org.trophos.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.core.Value;
import org.trophos.core.solver.Solver;
import org.trophos.model.InputException;
import org.trophos.simulation.solvers.AutomaticSolver;
import org.trophos.simulation.solvers.StiffSolver;

class BlowUpTest {
  /** Each row is a model, the time of its blow-up in closed form, and the variables. */
  private static final String CASES =
      """
      state y = 1; y' = y^2|1|y
      state y = 1; y' = y^1.1|10|y
      state y = 0; y' = exp(y)|1|y
      state y = 0; y' = 1 + y^2|pi/2|y
      state y = -1; y' = -y^2|1|y
      population y = 1; y' = y^1.001|1000|y
      population y = 1; y' = y^50|1/49|y
      population y = 1e200; y' = y^2|1e-200|y
      population y = 1e-3; y' = y^2|1000|y
      state y = 2; y' = y*ln(y)^2|1/ln(2)|y
      state y = 0; y' = cosh(y)|pi/2|y
      population y = 1; y' = 2*exp(-t)*y^2|ln(2)|y
      population y = 2; y' = y*(y - 1)|ln(2)|y
      state y = 0; y' = 1/(1 - t)|1|y
      state x = 1, v = 1; x' = v; v' = 2*x^3|1|x v
      population x = 1, y = 2; x' = x*y; y' = x*y|ln(2)|x y
      state x = 1, y = 0; x' = x^2; y' = x|1|x y
      state x = 1, y = 0; x' = x^2; y' = sqrt(x)|1|x
      population x = 1, y = 1; x' = x^2; y' = -x^2*y|1|x
      population x = 1, y = 2; x' = x^2; y' = -x^3*(y - 1)|1|x
      population x = 1, y = 2; x' = x^2; y' = x^3 - y^3|1|x y
      population x = 1, y = 1; x' = x^2; y' = x*y*(1 - y/1e12)|1|x
      state x = 1, y = 0; x' = x^2; y' = exp(y)|1|x y
      state x = 1, y = 1; x' = x^2; y' = 0.999999*y^2|1|x
      state x = 1, y = 0; q = x^2 + y^2; x' = (x - 3*y)*q; y' = (y + 3*x)*q|1/2|x y
      """;

  private static double closedForm(String text) throws InputException {
    return new Simulation("state x = " + text + "; x' = 0").values().initialState()[0];
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = CASES)
  void theTimeHasEightDigitsAndAnHonestError(String model, String time, String variables)
      throws Exception {
    double exact = closedForm(time);
    for (Solver solver : List.of(new AutomaticSolver(), new StiffSolver())) {
      Simulation run = new Simulation(model).with("solver", solver).until(2 * exact + 1);
      assertEquals("blow-up", run.at("outcome").text());
      assertEquals(List.of(variables.split(" ")), run.texts("blowUp.variables"));
      assertEquals(exact, run.number("blowUp.time"), run.number("blowUp.error"));
      assertTrue(run.number("blowUp.error") < 1e-8 * exact);
      assertTrue(run.rows.stream().allMatch(row -> row[0] < exact));
      assertTrue(
          run.at("state").entries().values().stream().allMatch(Value.Real.class::isInstance));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-6, 1e-12, 1e-14})
  void theErrorIsHonestAtAnyTolerance(double tolerance) throws Exception {
    Simulation run =
        new Simulation("state y = 0; y' = 1 + y^2").with("tolerance", tolerance).until(2);
    assertEquals(Math.PI / 2, run.number("blowUp.time"), run.number("blowUp.error"));
  }

  @Test
  void variablesThatStayFiniteEndAtTheirLimits() throws Exception {
    Simulation.of("state x = 1, y = 0; x' = x^2; y' = sqrt(x)", 2).assertNear(2, "state.y", 1e-9);
  }

  @Test
  void aBlowUpAtTheVeryEndCountsAndALaterOneIsMentioned() throws Exception {
    assertEquals("blow-up", Simulation.of("state y = 1; y' = y^2", 1).at("outcome").text());
    Simulation earlier = Simulation.of("state y = 1; y' = y^2", 0.9);
    earlier.assertCompleted();
    earlier.assertNear(10, "state.y", 1e-8);
    assertEquals(Value.Fields.EMPTY, earlier.at("growth"));
    assertTrue(earlier.warnings().contains("blows up near t = 1."));
  }

  @Test
  void everFasterOscillationIsExtrapolatedAndSaysSo() throws Exception {
    Simulation run =
        Simulation.of("state x = 1, y = 0, z = 1; x' = x^2; y' = x^2*z; z' = -x^2*y", 2);
    assertEquals(1, run.number("blowUp.time"), run.number("blowUp.error"));
    assertEquals(List.of("x"), run.texts("blowUp.variables"));
    assertTrue(run.warnings().contains("not ruled out"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          state y = 1e-6; y' = y^2 - y^3|2e6|1
          state y = 1; y' = y^2 - 1e-200*y^3|2|1e200
          population y = 1; y' = y^2*(1 - y/1e50)*(1 - y/1e51)|2|1e50
          population y = 1; y' = y^2*(1 - y/1e40)*(1 - y/1.5e40)|2|1e40
          population y = 1; y' = y^2/(1 + (y/1e20)^2)|3|2e40
          population y = 1; y' = if(y < 1e50, y^2, 0)|2|1e50
          state y = 0; population c = 1; y' = 1000*c*exp(y); c' = -c*exp(y)|2|1000
          """)
  void anExplosionThatStopsIsNoBlowUp(String model, double until, double end) throws Exception {
    Simulation run = Simulation.of(model, until);
    run.assertCompleted();
    run.assertNear(end, "state.y", 1e-8);
  }

  /** With z = y/1e40, the time is 1 + 1e-40 exp(z)/z² (1 + 2/z + 6/z² + 24/z³ + …). */
  @Test
  void anExplosionThatSuddenlyFadesTakesItsTime() throws Exception {
    double z = Simulation.of("population y = 1; y' = y^2*exp(-y/1e40)", 3).number("state.y") / 1e40;
    assertEquals(
        3, 1 + 1e-40 * Math.exp(z) / (z * z) * (1 + 2 / z + 6 / (z * z) + 24 / (z * z * z)), 1e-5);
  }

  /** Here ln r = ln v - v + v0 - ln v0 along the solution, which peaks at v = 1. */
  @ParameterizedTest
  @ValueSource(doubles = {10, 50, 500, 3000})
  void aFinitePeakOfAnyHeightIsMeasured(double start) throws Exception {
    Simulation run =
        Simulation.of("population r = 1, v = " + start + "; r' = (v - 1)*r^2; v' = -v*r", 2);
    double logPeak = start - 1 - Math.log(start);
    run.assertCompleted();
    if (logPeak < 700) {
      run.assertNear(Math.exp(logPeak), "extremes.r.max.value", 1e-6);
      assertEquals(
          run.number("extremes.r.max.value"),
          run.rows.stream().mapToDouble(row -> row[1]).max().orElseThrow());
    } else {
      run.assertNear(logPeak / Math.log(10), "extremes.r.max.log10", 1e-8);
    }
    assertTrue(
        IntStream.range(1, run.rows.size())
            .allMatch(k -> run.rows.get(k)[0] > run.rows.get(k - 1)[0]));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e7", "1e25"})
  void aPeakBeyondTheLimitIsLeftUndecided(String start) {
    String message =
        Simulation.failureOf("population r = 1, v = " + start + "; r' = (v - 1)*r^2; v' = -v*r", 2);
    assertTrue(message.contains("cannot tell") && message.contains("limit"), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          state x = 1; x' = 1/(2 - x)|numerical failure at t = 0.5,
          state x = 1; x' = -1/x|numerical failure at t = 0.5,
          state x = 0; x' = 1/sqrt(1 - t)|numerical failure at t = 1,
          state x = 1, y = 0; x' = -1; y' = sqrt(x)|the rate of y is not a finite number
          state x = -1; x' = ln(x)|numerical failure at t = 0,
          state x = 1, y = 0; x' = x^2; y' = sqrt(1e12 - x)|the rate of y is not a finite number
          state x = 1, y = 0; x' = x^2; y' = sqrt(1e40 - x)|the rate of y is not a finite number
          state y = 2; y' = y*ln(y)|y leaves the range of doubles near t = 6.93147
          """)
  void aFailureIsReportedAsOne(String model, String expected) {
    String message = Simulation.failureOf(model, 10);
    assertTrue(message.contains(expected) && !message.contains("blow"), message);
  }
}
