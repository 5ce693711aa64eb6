package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.core.chart.Layer;
import org.trophos.core.internal.results.ResultFolder;

class SweepTest {
  /** It blows up at t = 1/(a x(0)). */
  private static final String SQUARE =
      "population x = 1; parameter a = 1, b = 2*a; x' = a*x^2; condition soon: b*x(0) > 2";

  @TempDir Path folder;

  private Trial sweep(String model, String arguments, Object... options) throws IOException {
    return Trial.of(folder, model, "analysis: sweep, " + arguments, options);
  }

  private static List<String> column(Trial trial, String name) throws IOException {
    return trial.records("sweep").stream().map(row -> row.get(name)).toList();
  }

  @Test
  void aGridHasARowForEachPointWithTheVariedValuesFirst() throws IOException {
    Trial trial =
        sweep(
            SQUARE,
            "vary: {a: {from: 0.1, to: 0.7, count: 4}, x: [1, 4]}, run: {analysis: simulate, until:"
                + " 1}");
    assertEquals(8, trial.number("count"));
    assertTrue(
        Files.readString(trial.folder().resolve("sweep.csv")).startsWith("a,x,outcome,time,"));
    assertEquals(
        List.of("0.1", "0.1", "0.3", "0.3", "0.5", "0.5", "0.7", "0.7"), column(trial, "a"));
    for (Map<String, String> row : trial.records("sweep")) {
      double time = 1 / (Double.parseDouble(row.get("a")) * Double.parseDouble(row.get("x")));
      assertEquals(time < 1 ? "blow-up" : "completed", row.get("outcome"));
      assertEquals(Boolean.toString(time < 1), row.get("conditions.soon"));
      assertEquals(time < 1 ? time : 0, Double.parseDouble("0" + row.get("blowUp.time")), 1e-9);
    }
    assertEquals(3, trial.number("where.soon.outcomes.blow-up"));
  }

  @Test
  void aConditionsBoundaryIsDrawnWhereItLies() throws IOException {
    Trial trial =
        sweep(
            SQUARE,
            "vary: {a: {from: 0.1, to: 10, count: 3, scale: log}, x: {from: 0.5, to: 2, count: 2}},"
                + " run: {analysis: simulate, until: 1}");
    assertEquals(List.of("0.1", "0.1", "1.0", "1.0", "10.0", "10.0"), column(trial, "a"));
    Layer.Line line =
        (Layer.Line)
            new ResultFolder(trial.folder().getParent()).chart("last", "outcome").layers().get(1);
    // The curve a x = 1 crosses the whole height of the map, and under a third of its width.
    assertEquals("soon (holds to the right)", line.label());
    for (int k = 0; k < line.x().length - 1; k++) {
      assertEquals(1, line.x()[k] * line.y()[k], 1e-8);
    }
  }

  @Test
  void bifurcationCurvesAreLaidOverTheMap() throws IOException {
    Trial trial =
        sweep(
            "population x = 1; parameter a = 1, b = 1; x' = x*(a - b - x)",
            "vary: {a: [0.5, 2], b: [1, 3]}, run: {analysis: simulate, until: 1}, overlay:"
                + " bifurcation");
    Layer.Line line =
        (Layer.Line)
            new ResultFolder(trial.folder().getParent()).chart("last", "outcome").layers().get(1);
    assertEquals("transcritical", line.label());
    assertArrayEquals(line.x(), line.y(), 1e-8);
  }

  @Test
  void aLatinHypercubeHasOnePointInEachStratumAndFollowsItsSeed() throws IOException {
    String step =
        "vary: {a: [0, 1], x: {from: 1, to: 1e4, scale: log}}, samples: 40, run: {analysis: echo}";
    Trial trial = sweep(SQUARE, step);
    assertEquals(
        40,
        column(trial, "a").stream()
            .map(value -> (int) (40 * Double.parseDouble(value)))
            .distinct()
            .count());
    assertEquals(
        40,
        column(trial, "x").stream()
            .map(value -> (int) (10 * Math.log10(Double.parseDouble(value))))
            .distinct()
            .count());
    assertEquals(column(trial, "a"), column(sweep(SQUARE, step), "a"));
    assertNotEquals(column(trial, "a"), column(sweep(SQUARE, step + ", seed: 2"), "a"));
  }

  @Test
  void aThirdPartysAnalysisIsSweptWithArgumentsThatFollowThePoint() throws IOException {
    Trial trial = sweep(SQUARE, "vary: {a: [1, 2, 5, 4]}, run: {analysis: echo, count: b}");
    assertEquals(List.of("2.0", "4.0", "", "8.0"), column(trial, "count"));
    assertEquals("'count' must be at most 9, not 10.", column(trial, "error").get(2));
    assertTrue(trial.warnings().contains("1 point failed"), trial.warnings());
  }

  @Test
  void aSweepInWhichEveryPointFailsHasFailed() throws IOException {
    sweep(SQUARE, "vary: {a: [1, 2]}, run: {analysis: echo, break: true}")
        .assertStops(
            1, "every point failed. The first, at a = 1: the analysis 'echo' has a defect");
  }

  @Test
  void theEquilibriumIsFoundAnewAtEachPoint() throws IOException {
    Trial trial =
        sweep(
            "population x = 1; parameter K = -1; x' = x*(K - x)",
            "set: {x: 2*steady(x)}, vary: {K: [-1, 1, 3]}, run: {analysis: simulate, until: 1}");
    assertEquals(List.of("", "2.0", "6.0"), column(trial, "extremes.x.max.value"));
  }

  @Test
  void listsInAnAnswerAreCountedAndSpreadOverColumns() throws IOException {
    Trial trial =
        sweep(
            "state x = 0; parameter a = 1; x' = a - x^2",
            "vary: {a: [-1, 4]}, run: {analysis: equilibria}");
    assertEquals(List.of("0", "2"), column(trial, "equilibria.count"));
    assertEquals(
        2, Math.abs(Double.parseDouble(column(trial, "equilibria[1].state.x").get(1))), 1e-12);
  }

  @Test
  void aSweepOfThresholdsIsACurve() throws IOException {
    Trial trial =
        sweep(
            SQUARE,
            "vary: {x: [1, 2, 4]}, run: {analysis: threshold, vary: {a: [0.01, 3]}, run: {analysis:"
                + " simulate, until: 1}}");
    assertArrayEquals(
        new double[] {1, 0.5, 0.25},
        column(trial, "value").stream().mapToDouble(Double::parseDouble).toArray(),
        1e-8);
  }

  @Test
  void theTableDoesNotDependOnTheThreadsOrOnHowTheWorkIsShared() throws IOException {
    String model =
        "population x = 1, y = 1; parameter K = 1, m = 1; x' = x*(1 - x/K) - x*y/(1 + x); y' ="
            + " x*y/(1 + x) - m*y";
    String step =
        "vary: {K: {from: 0.2, to: 6, count: 30}, m: {from: 0.1, to: 0.7, count: 20}}, run:"
            + " {analysis: control, pest: x, agent: y, until: 300}";
    Trial alone = sweep(model, step, "--threads", 1);
    String table = Files.readString(alone.folder().resolve("sweep.csv"));
    assertEquals(
        table, Files.readString(sweep(model, step, "--threads", 5).folder().resolve("sweep.csv")));

    Path shared = folder.resolve("shared");
    assertEquals(
        0,
        Invocation.of(
                "slurm",
                alone.folder().getParent().resolveSibling("e.experiment"),
                "--script-only",
                "--out",
                shared)
            .status());
    assertEquals(0, Invocation.of("resume", shared, "--share", "1/3").status());
    assertEquals(0, Invocation.of("resume", shared, "--share", "3/3").status());
    try (Stream<Path> files = Files.list(shared.resolve("last/unfinished"))) {
      // As a kill would, this cuts the last record of one share in two.
      Path journal = files.findFirst().orElseThrow();
      Files.write(
          journal, Arrays.copyOf(Files.readAllBytes(journal), (int) Files.size(journal) - 5));
    }
    assertEquals(0, Invocation.of("resume", shared, "--no-figures").status());
    assertEquals(
        399, new ResultFolder(shared).read().get("steps").get("last").get("resumed").asDouble());
    assertEquals(table, Files.readString(shared.resolve("last/sweep.csv")));
    assertFalse(Files.exists(shared.resolve("last/unfinished")));
  }

  @Test
  void aRunWhoseStoredInputsHaveChangedIsNotResumed() throws IOException {
    Path run = sweep(SQUARE, "vary: {a: [1]}, run: echo").folder().getParent();
    assertTrue(Invocation.of("resume", run).out().contains("already ended"));
    Files.writeString(run.resolve("inputs/m.model"), "\n", StandardOpenOption.APPEND);
    assertTrue(Invocation.of("resume", run).err().contains("'m.model' has been changed"));
  }

  @Test
  void onlyPlainOptionsReachTheScript() throws IOException {
    Path experiment =
        sweep(SQUARE, "vary: {a: [1]}, run: echo")
            .folder()
            .getParent()
            .resolveSibling("e.experiment");
    for (String option : List.of("time=1\nrm x", "comment=$(id)", "wrap=ls", "array=1-9")) {
      assertEquals(
          2,
          Invocation.of("slurm", experiment, "--script-only", "--option", option).status(),
          option);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          vary: {a: {from: 0, to: 1}}, run: echo                        | needs a 'count'
          vary: {a: {from: 0, to: 1, cout: 3}}, run: echo               | Did you mean 'count'?
          vary: {a: {from: 0, to: 1, count: 3, scale: log}}, run: echo  | must be positive
          vary: {a: {from: 0, to: 1, count: 1e6}, x: {from: 0, to: 1, count: 1e6}}, run: echo | the limit is 2e7
          vary: {a: [1, 2, 3]}, samples: 5, run: echo                   | needs a range with two ends
          vary: {q: [1]}, run: echo                                     | no parameter or variable 'q'
          vary: {x: [-1, -2]}, run: echo                                | cannot start at -1
          vary: {a: [1]}, run: {analysis: simulate}                     | 'run' needs 'until'
          vary: {a: [1]}, run: {analysis: simulate, until: -1}          | 'until' must be positive
          vary: {a: [1]}, run: {analysis: echo, set: {a: 2}}            | is varied, so it cannot be set
          vary: {a: [1]}, run: echo, boundaries: son                    | Did you mean 'soon'?
          vary: {x: [1, 2]}, run: echo, overlay: bifurcation            | 'x' is a variable
          vary: {a: [1, 2]}, run: {analysis: echo, set: {b: 1}}, overlay: bifurcation | different values of 'b'
          """)
  void badInputIsRefusedBeforeAnythingRuns(String arguments, String message) throws IOException {
    sweep(SQUARE, arguments).assertStops(2, message);
  }
}
