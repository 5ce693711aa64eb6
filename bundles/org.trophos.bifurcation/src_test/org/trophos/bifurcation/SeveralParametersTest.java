package org.trophos.bifurcation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trophos.core.chart.Layer;

class SeveralParametersTest {
  @Test
  void theBudwormsCusp() throws Exception {
    Study study =
        new Study("population x = 1; parameter r, q; x' = r*x*(1 - x/q) - x^2/(1 + x^2)")
            .diagram("r 0.1 0.8, q 1 30");
    study.assertPoints("cusp " + 3 * Math.sqrt(3) / 8 + " " + 3 * Math.sqrt(3), 1e-8);
    assertEquals(List.of("fold"), study.types("curves"));
    for (double[] row : study.rows("fold")) {
      assertEquals(2 * Math.pow(row[2], 3) / Math.pow(1 + row[2] * row[2], 2), row[0], 1e-8);
    }
  }

  /** The values are those of MatCont's manual. */
  @Test
  void bykovsOscillator() throws Exception {
    new Study(Models.BYKOV)
        .diagram("q 0.5 1.6, k 0.1 1.2")
        .assertPoints(
            "generalized-hopf 0.891319 0.232487, generalized-hopf 0.924255 0.305879,"
                + " cusp 1.006408 0.355991, bogdanov-takens 1.161199 0.722340,"
                + " bogdanov-takens 1.417627 0.971397",
            1e-6);
  }

  /** Near the point, the homoclinic curve is a = -6b²/25. */
  @Test
  void aHomoclinicCurveLeavesABogdanovTakensPoint() throws Exception {
    Study study =
        new Study("state x = 0, y = 0; parameter a, b; x' = y; y' = a + b*x + x^2 - x*y")
            .diagramWithCycles("a -1 1, b -1 1");
    study.assertPoints("bogdanov-takens 0 0", 1e-9);
    assertEquals(
        List.of("fold", "homoclinic", "hopf"), study.types("curves").stream().sorted().toList());
    List<double[]> near = study.rows("homoclinic").stream().filter(row -> row[1] > -0.1).toList();
    assertFalse(near.isEmpty());
    near.forEach(row -> assertEquals(-6.0 / 25, row[0] / (row[1] * row[1]), 0.01));
  }

  @Test
  void foldsOfCyclesLeaveAGeneralizedHopfPoint() throws Exception {
    Study study = new Study(Models.BAUTIN).diagramWithCycles("a -1 1, b -1 1.5");
    study.assertPoints("generalized-hopf 0 0", 1e-9);
    assertEquals(List.of("hopf", "cycle-fold"), study.types("curves"));
    study.rows("cycle-fold").forEach(row -> assertEquals(-row[1] * row[1] / 4, row[0], 1e-7));
  }

  @Test
  void grayScottHasOneCurveOfEachKindAndNoneStopsEarly() throws Exception {
    Study study =
        new Study(
                "population u = 1, v = 0.1; parameter F, k; u' = F*(1 - u) - u*v^2; v' = u*v^2 - (F"
                    + " + k)*v")
            .diagramWithCycles("F 0.001 0.3, k 0.001 0.08");
    study.assertPoints(
        "generalized-hopf " + 3.0 / 256 + " " + 9.0 / 256 + ", bogdanov-takens 0.0625 0.0625",
        1e-9);
    assertEquals(
        List.of("cycle-fold", "fold", "homoclinic", "hopf"),
        study.types("curves").stream().sorted().toList());
    assertEquals("", study.warnings());
  }

  /** At a = 1/2 the feedback through z cancels the cubic term. */
  @Test
  void zeroHopf() throws Exception {
    new Study(
            "state x = 0, y = 0, z = 0; parameter a, b; q = x^2 + y^2; x' = (a + z - q)*x - y;"
                + "y' = x + (a + z - q)*y; z' = b - z^2 - q")
        .diagram("a -1 1, b -1 1")
        .assertPoints("zero-hopf 0 0, generalized-hopf 0.5 0.25", 1e-8);
  }

  @Test
  void doubleHopf() throws Exception {
    new Study(
            "state x = 0, y = 0, u = 0, v = 0; parameter a, b; g = a - x^2 - y^2; h = b - u^2 -"
                + " v^2;x' = g*x - y; y' = x + g*y; u' = h*u - 1.7*v; v' = 1.7*u + h*v")
        .diagram("a -1 1.1, b -1.2 1")
        .assertPoints("double-hopf 0 0", 1e-9);
  }

  @Test
  void theEpidemicThresholdDividesTwoRegions() throws Exception {
    Study study = new Study(Models.SEIR).diagram("b 0 2, m 0.01 0.5");
    assertEquals(List.of("transcritical"), study.types("curves"));
    study
        .rows("transcritical")
        .forEach(row -> assertEquals((1 + row[1]) * (0.5 + row[1]), row[0], 1e-9));
    assertEquals(
        List.of(2),
        study.charts.get("diagram").layers().stream()
            .filter(Layer.Regions.class::isInstance)
            .map(layer -> ((Layer.Regions) layer).labels().size())
            .toList());
  }

  /** These points solve (1 - A/γ)(βξ - δA) = β(A - ξ). The others are from 40-digit iterations. */
  @Test
  void aDistantSaddleNodeTranscriticalPointIsFoundBesideTheNearOnes() throws Exception {
    new Study(Models.COMPETITION + "γ = 15, α = 0.1, β = 0.3, δ = 0.258, ξ, c")
        .diagram("ξ 0 500, c 0 1")
        .assertPoints(
            "generalized-hopf 0.553718, cusp 0.833128, generalized-hopf 0.963825,"
                + " bogdanov-takens 1.021197, bogdanov-takens 1.026713,"
                + " saddle-node-transcritical 1.028607, saddle-node-transcritical 287.61472",
            2e-5);
    Study far =
        new Study(Models.COMPETITION + "γ = 200, α = 0.10062, β = 0.298, δ = 0.25, ξ, c")
            .diagram("ξ 100 5000, c 0 1");
    far.assertPoints("saddle-node-transcritical 3930.132418865", 1e-5);
    assertTrue(far.types("curves").contains("fold"));
  }
}
