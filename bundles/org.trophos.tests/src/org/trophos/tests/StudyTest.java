package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Thresholds and sensitivities. */
class StudyTest {
  private static final String ENRICHMENT =
      "population x = 0.5, y = 0.2; parameter K = 1; x' = x*(1 - x/K) - x*y/(1 + x); y' = x*y/(1 +"
          + " x) - 0.3*y";
  private static final String CONTROL = "run: {analysis: control, pest: x, agent: y, until: 500}";

  /** Ishigami's function, as the value at t = 1. */
  private static final String ISHIGAMI =
      "state f = 0; parameter a = 0, b = 0, c = 0; f' = sin(a) + 7*sin(b)^2 + 0.1*c^4*sin(a)";

  private static final String AT_ONE = "run: {analysis: simulate, until: 1}, of: state.f";

  @TempDir Path folder;

  @Test
  void aBandOfUndecidedRunsIsNarrowedRoundTheBifurcation() throws IOException {
    Trial trial =
        Trial.of(folder, ENRICHMENT, "analysis: threshold, vary: {K: [0.1, 3]}, " + CONTROL);
    assertEquals(
        List.of("agent-lost", "coexistence", "cycles"),
        List.of(trial.text("below"), trial.text("above"), trial.text("changes.1.above")));
    assertEquals(3.0 / 7, trial.number("value"), trial.number("uncertainty"));
    assertEquals(13.0 / 7, trial.number("changes.1.value"), trial.number("changes.1.uncertainty"));
    assertTrue(trial.number("uncertainty") < 1e-3 && trial.number("changes.1.uncertainty") < 1e-2);
    assertTrue(trial.warnings().contains("There are 2 changes"), trial.warnings());
  }

  /** A rare pest gains rT a period, and loses ln 2 to the spray and ap/d to the released agents. */
  @Test
  void runsAreNotLengthenedBeyondWhatTheToleranceNeeds() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "population x = 1, y = 0.1; parameter p = 1; x' = x*(1 - x - y); y' = y*(x/4 - 0.5);"
                + " every 3: x = x/2, y = y + p",
            "analysis: threshold, vary: {p: [0.5, 2]}, is: pest-eradicated, tolerance: 3e-3,"
                + " run: {analysis: control, pest: x, agent: y, until: 300}");
    assertEquals((3 - Math.log(2)) / 2, trial.number("value"), trial.number("uncertainty"));
    assertTrue(trial.number("uncertainty") < 1e-2);
    assertTrue(
        trial.records("runs").stream()
            .allMatch(run -> Double.parseDouble(run.get("length")) < 512));
  }

  @Test
  void aNumberCanCrossALevel() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "population x = 1; parameter r = 1; x' = r*x",
            "analysis: threshold, vary: {r: [0, 3]}, run: {analysis: simulate, until: 1}, of:"
                + " state.x, level: 2");
    assertEquals(Math.log(2), trial.number("value"), 2e-9);
    assertEquals("less than 2", trial.text("below"));
  }

  @Test
  void aCountCanChange() throws IOException {
    assertEquals(
        0.25,
        Trial.of(
                folder,
                "population x = 1; parameter h = 1; x' = x*(1 - x) - h",
                "analysis: threshold, vary: {h: [0.1, 1]}, run: equilibria, of: equilibria.count")
            .number("value"),
        1e-7);
  }

  @Test
  void noChangeIsAFailureThatSaysWhereItLooked() throws IOException {
    Trial.of(folder, ENRICHMENT, "analysis: threshold, vary: {K: [0.8, 1]}, " + CONTROL)
        .assertStops(1, "is coexistence at all 17 values");
    Trial.of(folder, ENRICHMENT, "analysis: threshold, vary: {K: [0.8, 1]}, of: outcom, " + CONTROL)
        .assertStops(1, "Did you mean 'outcome'?");
    Trial.of(
            folder,
            ENRICHMENT,
            "analysis: threshold, vary: {K: [0.8, 1]}, of: pest.mean, " + CONTROL)
        .assertStops(1, "Give the 'level'");
  }

  @Test
  void sobolIndicesAreThoseOfIshigamisFunction() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            ISHIGAMI,
            "analysis: sensitivity, method: sobol, vary: {a: [-pi, pi], b: [-pi, pi], c: [-pi,"
                + " pi]}, "
                + AT_ONE);
    double[][] exact = {{0.3139, 0.5576}, {0.4424, 0.4424}, {0, 0.2437}};
    for (int k = 0; k < exact.length; k++) {
      String path = "indices." + "abc".charAt(k);
      assertEquals(exact[k][0], trial.number(path + ".first"), 0.04);
      assertEquals(exact[k][1], trial.number(path + ".total"), 0.04);
      assertTrue(
          trial.number(path + ".totalInterval.0") < exact[k][1]
              && exact[k][1] < trial.number(path + ".totalInterval.1"));
    }
    assertEquals(List.of("a", "b", "c"), trial.texts("ranking"));
  }

  /** For a difference of two uniform numbers, Spearman's correlation with each is 0.7 in size. */
  @Test
  void rankCorrelationsHaveTheSignsAndSizesOfTheEffects() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "state f = 0; parameter a = 0, b = 0, c = 0; f' = exp(5*(a - b))",
            "analysis: sensitivity, vary: {a: [0, 1], b: [0, 1], c: [0, 1]}, " + AT_ONE);
    assertEquals(0.7, trial.number("indices.a.rank"), 0.04);
    assertEquals(-0.7, trial.number("indices.b.rank"), 0.04);
    assertEquals(-0.7 / Math.sqrt(1 - 0.49), trial.number("indices.b.partial"), 0.01);
    assertEquals(0, trial.number("indices.c.partial"), 0.1);
  }

  @Test
  void rankCorrelationsWarnOfEffectsThatAreNotMonotone() throws IOException {
    assertTrue(
        Trial.of(
                folder,
                ISHIGAMI,
                "analysis: sensitivity, samples: 300, vary: {a: [-pi, pi], b: [-pi, pi]}, "
                    + AT_ONE)
            .warnings()
            .contains("method: sobol"));
  }

  @Test
  void anOutcomeCanBeExplained() throws IOException {
    String step =
        "analysis: sensitivity, samples: 200, vary: {x: [0.1, 1], K: [0.1, 1]}, of: outcome, "
            + CONTROL;
    assertEquals(
        List.of("K", "x"),
        Trial.of(folder, ENRICHMENT, step + ", is: agent-lost").texts("ranking"));
    Trial.of(folder, ENRICHMENT, step).assertStops(1, "'outcome' is a word");
  }
}
