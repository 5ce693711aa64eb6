package org.trophos.bifurcation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.core.Value;

class TuringTest {
  /** Waves grow for b > (1 + a√(D/E))², and uniform oscillations for b > 1 + a². */
  private static final String BRUSSELATOR =
      "population u = 1, v = 1; parameter a = 3, b = 5, D = 1, E = 9;"
          + "u' = a - (b + 1)*u + u^2*v + D*lap(u); v' = b*u - u^2*v + E*lap(v)";

  /** With χ = 9 the determinant is k⁴ - 7k² + 1, and it first has a zero at χ = 4, k = 1. */
  private static final String TAXIS =
      "population n = 1, c = 1; parameter χ = 9; c' = n - c + lap(c); n' = n*(1 - n) + ";

  /** The determinant is 9(k⁴ - 3k² + 1). */
  @Test
  void theBrusselatorsBandModesAndCriticalRates() throws Exception {
    Study study = new Study(BRUSSELATOR).ranges("space", "s 0 10").run(new Turing());
    assertEquals(new Value.Flag(true), study.at("states.0.unstable"));
    assertEquals((Math.sqrt(5) - 1) / 2, study.number("states.0.band.0"), 1e-12);
    assertEquals((Math.sqrt(5) + 1) / 2, study.number("states.0.band.1"), 1e-12);
    assertEquals(
        List.of(2.0, 3.0, 4.0, 5.0),
        study.at("states.0.modes").items().stream().map(Value::asDouble).toList());
    double ratio = Math.pow(3 / (Math.sqrt(5) - 1), 2);
    assertEquals(ratio, study.number("states.0.critical.E.value"), 1e-9);
    assertEquals(9 / ratio, study.number("states.0.critical.D.value"), 1e-9);
    assertEquals(2, study.at("states.0.critical").entries().size());
  }

  @Test
  void theModesOfARectangleArePairs() throws Exception {
    Study study = new Study(BRUSSELATOR).ranges("space", "x 0 2, y 1 4").run(new Turing());
    assertEquals(
        List.of(List.of(0.0, 1.0), List.of(1.0, 0.0)),
        study.at("states.0.modes").items().stream()
            .map(mode -> mode.items().stream().map(Value::asDouble).toList())
            .toList());
  }

  /** The larger eigenvalue is -1 - k² + 3k. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "lap(n) - div(χ*n*grad(c))",
        "div(grad(n) - χ*n^2*grad(c))",
        "lap(n^2)/2 - χ*lap(c)"
      })
  void taxisAndNonlinearDiffusionAreLinearised(String movement) throws Exception {
    Study study = new Study(TAXIS + movement).run(new Turing());
    assertEquals(1.5, study.number("states.0.fastest.wavenumber"), 1e-9);
    assertEquals(1.25, study.number("states.0.fastest.rate"), 1e-12);
    assertEquals(4, study.number("states.0.critical.χ.value"), 1e-9);
    assertEquals(1, study.number("states.0.critical.χ.wavenumber"), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1, 1e12})
  void aHairlineBandIsFoundAboveASlowSpeciesInAnyUnits(double area) throws Exception {
    Study study =
        new Study(
                "population n = 1, c = 1, w = 1; c' = n - c + A*lap(c); w' = 1e-5*(1 - w);"
                    + "n' = n*(1 - n) + A*lap(n) - A*4.0001*lap(c); parameter A = "
                    + area)
            .run(new Turing());
    assertEquals(new Value.Flag(true), study.at("states.0.unstable"));
    assertEquals(2.5e-5, study.number("states.0.fastest.rate"), 1e-12);
  }

  /** The growth rate is r - (1 - k²)². */
  @Test
  void swiftHohenbergsFourthDerivative() throws Exception {
    String model = "state u = 0; parameter r = -0.2; u' = (r - 1)*u - 2*lap(u) - lap(lap(u)) - u^3";
    Study study = new Study(model).run(new Turing());
    assertEquals(1, study.number("states.0.fastest.wavenumber"), 1e-9);
    assertEquals(-0.2, study.number("states.0.fastest.rate"), 1e-12);
    new Study(model).diagram("r -1 0.5").assertPoints("turing 0", 1e-9);
  }

  /** Waves grow for k² < χn - 1. */
  @Test
  void aConservedPopulationAggregatesFromItsOwnDensity() throws Exception {
    String model = "population n = 5, c = 5; n' = lap(n) - div(2*n*grad(c)); c' = n - c + lap(c)";
    Study study = new Study(model).run(new Turing());
    assertEquals(new Value.Flag(true), study.at("states.0.unstable"));
    assertEquals(0, study.number("states.0.band.0"));
    assertEquals(3, study.number("states.0.band.1"), 1e-12);
    assertTrue(
        new Study(model.replace("c = 5", "c = 1"))
            .run(new Turing())
            .warnings()
            .contains("arbitrary"));
  }

  @Test
  void anOscillatingStateIsNotTuringUnstable() throws Exception {
    Study study = new Study(BRUSSELATOR.replace("b = 5", "b = 11")).run(new Turing());
    assertEquals(new Value.Flag(false), study.at("states.0.stableIfMixed"));
    assertEquals(new Value.Flag(false), study.at("states.0.unstable"));
  }

  @Test
  void anActivatorThatStaysPutHasNoFastestWave() throws Exception {
    Study study = new Study(BRUSSELATOR.replace("D = 1", "D = 0")).run(new Turing());
    assertEquals(0.5, study.number("states.0.band.0"), 1e-12);
    assertEquals(Value.NONE, study.at("states.0.band.1"));
    assertEquals(Value.NONE, study.at("states.0.fastest"));
    assertTrue(study.warnings().contains("however short"));
  }

  @Test
  void aDiagramHasTheTuringPointOnlyOnItsStableStretch() throws Exception {
    Study study = new Study(BRUSSELATOR).diagram("b 1 20");
    study.assertPoints("turing 4, hopf 10", 1e-9);
    assertEquals(1, study.number("points.0.wavenumber"), 1e-8);
    new Study(BRUSSELATOR.replace("E = 9", "E = 1"))
        .diagram("b 1 20")
        .assertPoints("hopf 10", 1e-9);
  }

  @Test
  void aTuringCurveEndsOnTheHopfCurve() throws Exception {
    Study study = new Study(BRUSSELATOR).diagram("a 0.2 4, b 0.5 12");
    study.assertPoints("turing-hopf 0.75 1.5625", 1e-9);
    assertEquals(List.of("hopf", "turing"), study.types("curves"));
    assertFalse(study.rows("turing").isEmpty());
    for (double[] row : study.rows("turing")) {
      assertEquals(Math.pow(1 + row[0] / 3, 2), row[1], 1e-9);
      assertTrue(row[0] > 0.75 - 1e-8);
    }
  }
}
