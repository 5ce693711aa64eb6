package org.trophos.bifurcation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OneParameterTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          m - x^2                         | fold 0
          m*x - x^2                       | transcritical 0
          m*x - x^3                       | pitchfork 0
          m*x - x^3 + 2e-6                | fold 3e-4
          0.01 - (x - 3)^2 - (m - 0.37)^2 | fold 0.27, fold 0.47
          m + 3e-4*(x - 1) - (x - 1)^3    | fold -2e-6, fold 2e-6
          (x - m)*(x + 2*m - 0.9)         | transcritical 0.3
          """)
  void scalarNormalForms(String rate, String points) throws Exception {
    new Study("state x = 0; parameter m; x' = " + rate)
        .diagram("m -1 1")
        .assertPoints(points, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e6, 1e-6})
  void bratuInAnyUnits(double unit) throws Exception {
    new Study(
            "state X = 0, y = 0; parameter a; x = X/U; X' = U*(-2*x + y + a*exp(x));"
                + "y' = x - 2*y + a*exp(y); parameter U = "
                + unit)
        .diagram("a 0 0.5")
        .assertPoints(
            "pitchfork "
                + 3 / Math.exp(3)
                + ", neutral-saddle "
                + 2 / Math.exp(2)
                + ", fold "
                + 1 / Math.E,
            1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e6, 1e-6})
  void aStirredTankWithFourClosePointsInAnyUnits(double unit) throws Exception {
    new Study(
            "state x = 0, Y = 0; parameter D; y = Y/U; r = D*(1 - x)*exp(y); x' = r - x;"
                + "Y' = U*(7.06*r - 1.74*y); parameter U = "
                + unit)
        .diagram("D 0 0.3")
        .assertPoints(
            "fold 0.1312013530, hopf 0.1315512862, fold 0.1318026996, hopf 0.1325023564", 1e-9);
  }

  @Test
  void aNeutralSaddleBesideAFoldIsNoHopfPoint() throws Exception {
    new Study("state u = 0, v = 0; parameter p; r = p*(1 - u)*exp(v); u' = r - u; v' = 14*r - 3*v")
        .diagram("p 0 0.3")
        .assertPoints(
            "fold 0.0889318462, neutral-saddle 0.1057105, fold 0.1057389783, hopf 0.1309000448",
            1e-7);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e6, 1e-6})
  void coralAndAlgaeExchangeStabilityOnTheAxes(double unit) throws Exception {
    new Study(
            "population N = 0.1*U, C = 0.5; parameter g; M = N/U; T = 1 - M - C;"
                + "N' = N*(0.1*C - g/(M + T) + 0.8*T); C' = T*C - 0.44*C - 0.1*M*C; parameter U = "
                + unit)
        .diagram("g 0.01 0.7")
        .assertPoints("transcritical 0.17952, transcritical " + 108.0 / 275, 1e-9);
  }

  @Test
  void bykovsOscillator() throws Exception {
    Study study = new Study(Models.BYKOV).diagram("q 0.5 1.5");
    study.assertPoints(
        "hopf 1.040991570, fold 1.042048505, hopf 1.051557462, fold 1.052200288", 1e-8);
    assertEquals(
        List.of("subcritical", "subcritical"),
        study.at("points").items().stream()
            .map(point -> point.get("criticality").text())
            .filter(word -> !word.isEmpty())
            .toList());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e6, 1e-6})
  void hastingsPowellInAnyUnits(double unit) throws Exception {
    Study study =
        new Study(
                "population x = 0.8, y = 0.2, Z = 8*U; parameter b; f = 5*x/(1 + b*x);"
                    + "g = 0.1*y/(1 + 2*y); x' = x*(1 - x) - f*y; y' = f*y - g*Z/U - 0.4*y;"
                    + "Z' = (g - 0.01)*Z; parameter U = "
                    + unit)
            .diagram("b 2 3");
    study.assertPoints("hopf 2.113786521", 1e-8);
    assertEquals(
        13.22625677,
        study.at("points").items().stream()
                .filter(point -> point.get("type").text().equals("hopf"))
                .findFirst()
                .orElseThrow()
                .get("state")
                .get("Z")
                .asDouble()
            / unit,
        1e-7);
  }

  @Test
  void anEpidemicInvadesWithTwoCompartmentsAtOnce() throws Exception {
    new Study(Models.SEIR).diagram("b 0 2").assertPoints("transcritical " + 1.1 * 0.6, 1e-9);
  }

  @Test
  void hopfPointsOfDifferentPairsAMillionthApart() throws Exception {
    new Study(
            "state x = 0, y = 0, u = 0, v = 0; parameter a; x' = (a - 0.3)*x - y - x^3;"
                + "y' = x + (a - 0.3)*y; u' = (a - 0.300001)*u - 1.7*v - u^3;"
                + "v' = 1.7*u + (a - 0.300001)*v")
        .ranges("within", "x -1 1, y -1 1, u -1 1, v -1 1")
        .diagram("a -1 1")
        .assertPoints("hopf 0.3, hopf 0.300001", 1e-10);
  }

  @Test
  void aBranchIsTabulatedOnceWithItsStability() throws Exception {
    Study study = new Study("state x = 0; parameter m; x' = m - x^2").diagram("m -1 1");
    assertEquals(List.of("equilibria"), study.types("curves"));
    assertFalse(study.rows("equilibria").isEmpty());
    for (double[] row : study.rows("equilibria")) {
      assertEquals(row[0], row[1] * row[1], 1e-9);
      assertTrue(Math.abs(row[1]) < 1e-6 || row[2] == (row[1] > 0 ? 1 : 0));
    }
  }

  @Test
  void aCurveThatStopsEarlySaysWhy() throws Exception {
    Study study = new Study("state x = 1; parameter m; x' = 1 - m*x").diagram("m 0 1");
    assertTrue(study.warnings().contains("runs off to infinity"), study.warnings());
  }

  /** Five stages in a ring have (λ + 1)⁵ = m at the origin, so a pair crosses at m = sec⁵ 72°. */
  @Test
  void anExtinctStateHasNoCyclesThroughNegativeStages() throws Exception {
    String stages =
        " a = 1, b = 1, c = 1, d = 1, f = 1; parameter m;"
            + " a' = m*f - a - a^3; b' = a - b; c' = b - c; d' = c - d; f' = d - f";
    new Study("state" + stages)
        .diagram("m 350 360")
        .assertPoints("hopf " + Math.pow(Math.cos(0.4 * Math.PI), -5), 1e-7);
    assertEquals(
        List.of(), new Study("population" + stages).diagram("m 350 360").at("points").items());
  }
}
