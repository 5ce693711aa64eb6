package org.trophos.bifurcation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.core.Value;
import org.trophos.core.chart.Layer;

class CyclesTest {
  /** With r' = r g(r²), the multiplier of the cycle r² = q is exp(4π q g'(q)). */
  @Test
  void nestedCyclesAlternateInStability() throws Exception {
    List<Value> cycles =
        new Study(
                "state x = 0, y = 0; q = x^2 + y^2; g = -(q - 1)*(q - 4)*(q - 9)/100;"
                    + "x' = x*g - y; y' = x + y*g")
            .run(new Cycles()).at("cycles").items().stream()
                .sorted(Comparator.comparingDouble(cycle -> cycle.get("max").get("x").asDouble()))
                .toList();
    double[] slopes = {-0.24, 0.15, -0.4};
    assertEquals(3, cycles.size());
    for (int k = 0; k < 3; k++) {
      Value cycle = cycles.get(k);
      assertEquals(2 * Math.PI, cycle.get("period").asDouble(), 1e-8);
      assertEquals(k + 1, cycle.get("max").get("x").asDouble(), 1e-6);
      assertEquals(new Value.Flag(k != 1), cycle.get("stable"));
      assertEquals(
          4 * Math.PI * (k + 1) * (k + 1) * slopes[k],
          cycle.get("multipliers").items().stream()
              .mapToDouble(value -> Math.log(value.items().get(0).asDouble()))
              .sum(),
          1e-5);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 6.6632868593, 1e-9", "100, 162.837, 1e-3"})
  void vanDerPolsPeriod(double m, double period, double tolerance) throws Exception {
    Study study =
        new Study("state x = 0, y = 0; x' = y; y' = " + m + "*(1 - x^2)*y - x").run(new Cycles());
    assertEquals(1, study.at("cycles").items().size());
    assertEquals(period, study.number("cycles.0.period"), tolerance);
  }

  @Test
  void theOrbitsRoundACentreAreNoLimitCycles() throws Exception {
    Study study =
        new Study("population x = 2, y = 1; x' = x*(1 - y); y' = y*(x - 1)").run(new Cycles());
    assertEquals(List.of(), study.at("cycles").items());
    assertTrue(study.warnings().contains("not isolated"));
  }

  @Test
  void aCycleAcrossAJumpHasItsClosedForm() throws Exception {
    Study study =
        new Study("state x = 1, y = 0; x' = y; y' = -x - 0.2*y + if(y > 0, 1, -1)")
            .run(new Cycles());
    double period = 2 * Math.PI / Math.sqrt(0.99);
    assertEquals(1, study.at("cycles").items().size());
    assertEquals(period, study.number("cycles.0.period"), 1e-8);
    assertEquals(Math.exp(-0.1 * period), study.number("cycles.0.multipliers.1.0"), 1e-7);
    assertEquals(1 / Math.tanh(0.025 * period), study.number("cycles.0.max.x"), 1e-7);
    assertTrue(study.warnings().contains("slides"));
  }

  /** The values are from SciPy's DOP853 at 1e-13, shooting from the line x = 1 in two pieces. */
  @Test
  void aFamilyAcrossAKinkHasItsFold() throws Exception {
    String model =
        "population x = 1, y = 1; parameter K = 6, h = 1; x' = x*(1 - x/K) - min(x, h)*y; y' ="
            + " 0.5*min(x, h)*y - 0.2*y";
    Study diagram = new Study(model).diagramWithCycles("K 0.1 20");
    diagram.assertPoints("transcritical 0.4, cycle-fold 4.29632204054", 1e-8);
    assertEquals(1, diagram.types("curves").stream().filter("cycles"::equals).count());
    assertEquals("", diagram.warnings());
    Study study = new Study(model).run(new Cycles());
    assertEquals(34.844348487, study.number("cycles.0.period"), 1e-6);
    assertEquals(17.837477065, study.number("cycles.1.period"), 1e-6);
    assertEquals(4.817986, study.number("cycles.1.multipliers.0.0"), 1e-5);
    assertFalse(study.warnings().contains("slides"));
  }

  /** The cycle is stable above the Hopf curve K = (1 + m)/(1 - m). */
  @Test
  void aPlaneIsShadedWhereACycleIsStable() throws Exception {
    Study study =
        new Study(
                "population x = 1, y = 1; parameter K = 4, m = 0.3; x' = x*(1 - x/K) - x*y/(1 + x);"
                    + " y' = x*y/(1 + x) - m*y")
            .diagramWithCycles("K 0.1 8, m 0.05 0.9");
    Layer.Regions regions = (Layer.Regions) study.charts.get("diagram").layers().get(0);
    int rows = regions.cells().length / regions.columns();
    for (int cell = 0; cell < regions.cells().length; cell++) {
      double capacity = 0.1 + 7.9 * (cell % regions.columns() + 0.5) / regions.columns();
      double death = 0.05 + 0.85 * (cell / regions.columns() + 0.5) / rows;
      double excess = capacity * (1 - death) / (1 + death) - 1;
      if (Math.abs(excess) > 0.1) {
        assertEquals(
            excess > 0, regions.labels().get(regions.cells()[cell]).equals("stable: cycle"));
      }
    }
  }

  @Test
  void aSubcriticalFamilyTurnsAndBecomesStable() throws Exception {
    Study study = new Study(Models.BAUTIN).diagramWithCycles("a -1 1");
    study.assertPoints("cycle-fold -0.25, hopf 0", 1e-9);
    assertEquals("subcritical", study.at("points.1.criticality").text());
    assertEquals(List.of("equilibria", "cycles"), study.types("curves"));
    for (double[] row : study.rows("cycles")) {
      double q = row[3] * row[3];
      assertEquals(q * q - q, row[0], 1e-5);
      assertTrue(Math.abs(q - 0.5) < 1e-3 || q < 1e-4 || row[6] == (q > 0.5 ? 1 : 0));
    }
  }

  /** The family's multiplier is 1 to ten digits over its first steps. */
  @Test
  void roundingBesideAHopfPointMakesNoFold() throws Exception {
    Study study =
        new Study(Models.COMPETITION + "γ = 15, α = 0.1, β = 0.3, δ = 0.258, ξ, c = 0.0034025")
            .diagramWithCycles("ξ 0.5 1.2");
    assertTrue(study.types("points").contains("hopf"));
    assertFalse(
        study.at("points").items().stream()
            .anyMatch(
                point ->
                    point.get("type").text().equals("cycle-fold")
                        && point.get("max").get("x").asDouble() < 0.01));
  }

  /** The values are those of MatCont's manual. */
  @Test
  void aCascadeOfDoublings() throws Exception {
    Study study =
        new Study("state x = 0, y = 0, z = 0; parameter a; x' = y; y' = z; z' = -a*z - y - x + x^2")
            .diagramWithCycles("a 0.575 1.2");
    study.assertPoints("period-doubling 0.5796299, period-doubling 0.6303020, hopf 1", 2e-7);
    assertEquals(6.364071, study.number("points.1.period"), 1e-6);
  }

  /** The values are the published ones, to the digits that sources agree on. */
  @Test
  void aCascadeIsFollowedThoughNoHopfPointLeadsToIt() throws Exception {
    new Study(
            "state x = 1, y = 1, z = 0; parameter c; x' = -y - z; y' = x + 0.2*y; z' = 0.2 + z*(x -"
                + " c)")
        .diagramWithCycles("c 1 4.15")
        .assertPoints("period-doubling 2.832, period-doubling 3.837, period-doubling 4.124", 1e-3);
  }

  /** The two loops share their saddle, and so their point. Its value is that of AUTO's manual. */
  @Test
  void lorenz() throws Exception {
    Study study =
        new Study(
                "state x = 1, y = 1, z = 1; parameter r; x' = 10*(y - x); y' = x*(r - z) - y;"
                    + "z' = x*y - 8/3*z")
            .diagramWithCycles("r 0 30");
    String hopf = ", hopf " + 470.0 / 19;
    study.assertPoints("pitchfork 1, homoclinic 13.9265" + hopf + hopf, 1e-4);
  }

  /** The orbit of H = 0 is a loop through the saddle, and attracts or repels unless m = 0. */
  @Test
  void aHomoclinicOrbitIsLocatedToEightDigits() throws Exception {
    Study study =
        new Study(
                "state x = 1, y = 0; parameter m; H = y^2/2 - x^2/2 + x^3/3; x' = y;"
                    + "y' = x - x^2 - y*(H - m)")
            .diagramWithCycles("m -0.3 0.1");
    study.assertPoints("hopf " + -1.0 / 6 + ", homoclinic 0", 1e-8);
  }

  @Test
  void aCycleEndsAtASaddleNode() throws Exception {
    Study study =
        new Study(
                "state x = 1, y = 0; parameter m; g = 1 - x^2 - y^2; x' = x*g - y*(m - y);"
                    + "y' = y*g + x*(m - y)")
            .diagramWithCycles("m 0.5 2");
    study.assertPoints("fold 1, homoclinic 1", 1e-9);
    assertEquals("saddle-node", study.at("points.1.equilibrium").text());
  }

  @Test
  void aTorusIsBornWhereASecondOscillatorGrowsOnTheCycle() throws Exception {
    new Study(
            "state x = 0, y = 0, u = 0, v = 0; parameter a; q = x^2 + y^2; x' = (a - q)*x - y;"
                + "y' = x + (a - q)*y; u' = (q - 0.5)*u - 1.7*v - u^3; v' = 1.7*u + (q - 0.5)*v")
        .diagramWithCycles("a -1 1")
        .assertPoints("hopf 0, torus 0.5", 1e-7);
  }

  /** The model is symmetric about I = 0.875, and its folds of cycles lie in canard explosions. */
  @Test
  void fitzHughNagumosOneFamilyJoinsItsHopfPoints() throws Exception {
    Study study =
        new Study(
                "state v = 0, w = 0; parameter I; v' = v - v^3/3 - w + I; w' = 0.08*(v + 0.7 -"
                    + " 0.8*w)")
            .diagramWithCycles("I 0 2");
    double v = Math.sqrt(1 - 0.064);
    double hopf = (0.7 - v) / 0.8 + v - v * v * v / 3;
    study.assertPoints(
        "cycle-fold, hopf " + hopf + ", hopf " + (1.75 - hopf) + ", cycle-fold", 1e-9);
    assertEquals(
        1.75, study.number("points.0.parameters.I") + study.number("points.3.parameters.I"), 1e-8);
    assertEquals(List.of("equilibria", "cycles"), study.types("curves"));
  }
}
