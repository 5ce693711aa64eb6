package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.core.Value;

/** Expected values are closed forms, or come from the independent runs behind the examples. */
class ControlTest {
  /**
   * Its equilibrium has x = m/(1 - m); the agent invades for K above that, and cycles set in at K =
   * 13/7.
   */
  private static final String ENRICHMENT =
      "population x = 0.5, y = 0.2; parameter K = 1, m = 0.3;"
          + "x' = x*(1 - x/K) - x*y/(1 + x) + lap(x); y' = x*y/(1 + x) - m*y + lap(y)";

  private static final String CHAIN =
      "population u = 0.5, x = 0.3, y = 0.3; parameter m = 1.15, c = 0.491, g = 0.35;u' = u*(1 - u)"
          + " - u*x/(u + 0.21) + lap(u)/100; x' = 2.93*u*x/(u + 0.54) - m*x - x*y/(x + c*y +"
          + " 0.1);y' = (g - 0.2/(x + 0.28))*y^2";
  private static final String LINE = ", space: {s: [0, 10]}, cells: 40";

  @TempDir Path folder;

  private Trial control(String model, String arguments) throws IOException {
    return Trial.of(
        folder,
        model.replace("@enrichment", ENRICHMENT).replace("@chain", CHAIN),
        "analysis: control, pest: x, agent: y, " + arguments);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          coexistence     | @enrichment | until: 500
          cycles          | @enrichment | until: 500, set: {K: 3}
          cycles          | @enrichment | until: 2000, set: {K: 20}
          agent-lost      | @enrichment | until: 500, set: {K: 0.3}
          undecided       | @enrichment | until: 5
          undecided       | @enrichment | until: 500, set: {K: 1.857}
          undecided       | @enrichment | until: 50, set: {K: 3, x: steady(x), y: steady(y)}
          undecided       | @enrichment | until: 100, set: {y: 1e-30}
          agent-explodes  | @chain | until: 100, set: {x: 10, y: 10}
          undecided       | @chain | until: 0.1, set: {x: 10, y: 10}
          agent-lost      | @chain | until: 500, set: {c: 0, u: 1, x: 100, y: 100}
          agent-lost      | @chain | until: 20000, set: {x: 0.9, y: 0.05}
          chaos           | @chain | until: 3000, set: {g: 0.445}
          chaos           | population u=0.8,x=0.2,y=8;u'=u*(1-u)-5*u*x/(1+3*u);x'=5*u*x/(1+3*u)-0.1*x*y/(1+2*x)-0.4*x;y'=0.1*x*y/(1+2*x)-0.01*y | until: 5000
          agent-unbounded | population x=1,y=1;x'=x*(1-x)-x*y;y'=0.01*y | until: 20
          agent-unbounded | population x=1,y=0;x'=x*(1-x)-x*y;y'=1 | until: 100
          undecided       | population x=1,y=1e-3;x'=x*(1-x)-1e-9*x*y;y'=y*(1-y/1e8) | until: 10
          undecided       | population x=1,y=1;x'=-1e-4*x*y;y'=y*(1-y) | until: 100
          undecided       | population x=2,y=1;x'=-(x-1)^2-1e-6;y'=y*(1-y) | until: 500
          undecided       | population x=1,y=0.5,z=0.1;x'=x*(1-x-0.5*y-1.7*z);y'=y*(1-y-0.5*z-1.7*x);z'=z*(1-z-0.5*x-1.7*y) | until: 1000
          pest-eradicated | population x=1,y=1;x'=x*(1-x)-x*y;y'=y*(1-y) | until: 1000
          pest-eradicated | population x=1,y=1;x'=x*(1-x)/2-sqrt(x)*y;y'=y*(1-y) | until: 50
          coexistence     | population x=1,y=1;x'=1e-8+x*(1-x)/2-x*y;y'=y*(1-y) | until: 200
          coexistence     | state x=1,y=0.5;x'=x*(1-x)-x*y;y'=x*y-y/2 | until: 200
          agent-lost      | population x=0.5,y=0.2;x'=x*(1-x)-x*y;y'=0.4*x(t-2)*y(t-2)-0.45*y | until: 300
          """)
  void theOutcomeIsTheOneThatTheoryGivesOrElseUndecided(
      String outcome, String model, String arguments) throws IOException {
    assertEquals(outcome, control(model, arguments).text("outcome"));
  }

  @Test
  void thePestIsComparedWithARunWithoutTheAgent() throws IOException {
    Trial trial = control(ENRICHMENT, "until: 500");
    assertEquals(3.0 / 7, trial.number("pest.mean"), 1e-10);
    assertEquals(1, trial.number("without.peak"), 1e-10);
    assertEquals(4.0 / 7, trial.number("reduction"), 1e-10);
    assertEquals(Value.NONE, trial.at("timeToControl"));
  }

  /** The mean over a period is the equilibrium's, and the first integral gives the peaks. */
  @Test
  void theMeanOfALotkaVolterraCycleIsExact() throws IOException {
    Trial trial = control("population x = 2, y = 1; x' = x - x*y; y' = x*y - y", "until: 100");
    assertEquals("cycles", trial.text("outcome"));
    assertEquals(1, trial.number("pest.mean"), 1e-7);
    assertEquals(2, trial.number("pest.peak"), 1e-7);
    assertEquals(2, trial.number("agent.peak"), 1e-7);
    assertEquals(Value.NONE, trial.at("without.mean"));
  }

  @Test
  void theTimeToControlIsWhenThePestLastFallsBelowTheDamageLevel() throws IOException {
    Trial trial =
        control("population x = 8, y = 3; x' = x - x*y; y' = y*(3 - y)", "until: 50, damage: 0.5");
    assertEquals(Math.log(16) / 2, trial.number("timeToControl"), 1e-8);
  }

  /**
   * Releases R with the death rate 1/2 every 2 give a mean of R agents, and the pest cannot grow if
   * that exceeds 2.
   */
  @ParameterizedTest
  @CsvSource({"2.1, pest-eradicated", "1, cycles"})
  void releasesEradicateThePestAboveTheirThreshold(double release, String outcome)
      throws IOException {
    Trial trial =
        control(
            "population x = 5, y = 0; x' = x*(1 - x/10) - x*y/2; y' = -y/2; every 2: y = y + "
                + release,
            "until: 400");
    assertEquals(outcome, trial.text("outcome"));
    assertEquals(Math.max(0, 10 - 5 * release), trial.number("pest.mean"), 1e-6);
    assertEquals(10, trial.number("without.mean"), 1e-6);
  }

  @Test
  void aDelayedModelCyclesWithItsKnownPeriod() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            Files.readString(Invocation.ROOT.resolve("examples/interference/delayed-losses.model"))
                .replace(';', ','),
            "analysis: control, pest: v, agent: r, until: 3000");
    assertEquals(46.06, trial.number("period"), 0.01);
  }

  @ParameterizedTest
  @CsvSource({"1, coexistence", "3, cycles", "0.3, agent-lost"})
  void spaceThatEvensOutHasTheWellMixedOutcome(double capacity, String outcome) throws IOException {
    Trial inSpace =
        control(ENRICHMENT, "until: 500, set: {K: " + capacity + ", y: 0.2 + cos(s)/10}" + LINE);
    assertEquals(outcome, inSpace.text("outcome"));
    assertEquals(
        control(ENRICHMENT, "until: 500, set: {K: " + capacity + "}").number("pest.mean"),
        inSpace.number("pest.mean"),
        2e-3);
  }

  @Test
  void anAgentCanGrowWithoutBoundOrExplodeInSpace() throws IOException {
    assertEquals(
        "agent-unbounded",
        control(
                "population x = 1, y = 1; x' = x*(1 - x) - x*y + lap(x); y' = y/10 + lap(y)",
                "until: 100, set: {y: 2 + cos(s)}" + LINE)
            .text("outcome"));
    assertEquals(
        0.5,
        control("population x = 1, y = 2; x' = lap(x); y' = y^2 + lap(y)", "until: 1" + LINE)
            .number("blowUp.time"),
        1e-5);
  }

  @Test
  void rolesMustBeTwoVariables() throws IOException {
    Trial.of(folder, ENRICHMENT, "analysis: control, pest: K, agent: y, until: 1")
        .assertStops(2, "'pest' takes the name of one variable: x, y");
    Trial.of(folder, ENRICHMENT, "analysis: control, pest: y, agent: y, until: 1")
        .assertStops(2, "must be different");
    control("state x = 1, y = 1; x' = -1; y' = 0", "until: 5").assertStops(1, "x is negative");
  }

  @Test
  void runsInLanesAgreeWithSingleRuns() throws IOException {
    String sweep =
        "analysis: sweep, vary: {K: {from: 0.2, to: 6, count: 14}, m: {from: 0.1, to: 0.7, count:"
            + " 9}}, run: {analysis: control, pest: x, agent: y, until: 1000, damage: 0.6";
    List<Map<String, String>> inLanes = Trial.of(folder, ENRICHMENT, sweep + "}").records("sweep");
    List<Map<String, String>> singly =
        Trial.of(folder, ENRICHMENT, sweep + ", solver: dop853}").records("sweep");
    for (int k = 0; k < singly.size(); k++) {
      Map<String, String> row = inLanes.get(k);
      double mortality = Double.parseDouble(row.get("m"));
      double capacity = Double.parseDouble(row.get("K"));
      String theory =
          capacity < mortality / (1 - mortality)
              ? "agent-lost"
              : capacity < (1 + mortality) / (1 - mortality) ? "coexistence" : "cycles";
      assertTrue(List.of(theory, "undecided").contains(row.get("outcome")), row.toString());
      assertEquals(singly.get(k).get("outcome"), row.get("outcome"));
      for (String column :
          List.of("pest.mean", "pest.peak", "agent.peak", "timeToControl", "period")) {
        assertEquals(
            Double.parseDouble("0" + singly.get(k).get(column)),
            Double.parseDouble("0" + row.get(column)),
            1e-4,
            column + row);
      }
    }
    assertTrue(inLanes.stream().filter(row -> row.get("outcome").equals("undecided")).count() < 12);
  }
}
