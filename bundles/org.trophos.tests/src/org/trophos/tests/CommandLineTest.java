package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.core.Value;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.experiment.ExperimentReader;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.run.FigureWriter;
import org.trophos.core.internal.run.Progress;
import org.trophos.core.internal.run.RunListener;
import org.trophos.core.internal.run.Runner;
import org.trophos.model.Place;

class CommandLineTest {
  private static final String MODEL =
      "population y = 1\nparameter µ = 1\ny' = µ*y²\ncondition fast: µ*y(0) > 1\n";
  private static final String STEP = "steps:\n  a: {analysis: simulate, until: 5}\n";

  @TempDir Path folder;
  private Path experiment;
  private Path out;

  @BeforeEach
  void writeModel() throws IOException {
    Files.writeString(folder.resolve("m.model"), MODEL);
    experiment = folder.resolve("e.experiment");
    out = folder.resolve("out");
  }

  private Invocation run(String body, Object... options) throws IOException {
    Files.writeString(experiment, "model: m.model\n" + body);
    return Invocation.of(
        Stream.concat(Stream.of("run", experiment, "--out", out), Stream.of(options)).toArray());
  }

  private Value step(String name) throws IOException {
    return new ResultFolder(out).read().get("steps").get(name);
  }

  private double blowUpTime(String name) throws IOException {
    return step(name).get("blowUp").get("time").asDouble();
  }

  @Test
  void aRunWritesItsAnswerInputsTableAndFigures() throws IOException {
    Invocation run = run(STEP, "--json");
    assertEquals(0, run.status());
    assertEquals(Files.readString(out.resolve("result.json")), run.out());
    assertEquals("ok", new ResultFolder(out).read().get("status").text());
    assertEquals(1, blowUpTime("a"), 1e-10);
    assertEquals(new Value.Flag(false), step("a").get("conditions").get("fast"));
    assertEquals(MODEL, Files.readString(out.resolve("inputs/m.model")));
    assertEquals(
        List.of("t,y", "0.0,1.0"),
        Files.readAllLines(out.resolve("a/trajectory.csv")).subList(0, 2));
    assertTrue(Files.readString(out.resolve("a/time-series.svg")).contains("blow-up at t = 1"));
    assertTrue(Files.size(out.resolve("a/time-series.png")) > 1000);
  }

  @Test
  void settingsApplyInOrderAndTheCommandLineComesLast() throws IOException {
    run(
        "set: {mu: 2}\nsteps:\n  a: {analysis: simulate, until: 9/μ, set: {μ: 2*μ, y: 7}}\n",
        "--set",
        "y=1/2",
        "--no-figures");
    assertEquals(0.5, blowUpTime("a"), 1e-10);
    assertTrue(step("a").get("conditions").get("fast").holds());
    assertFalse(Files.exists(out.resolve("a/time-series.png")));
  }

  @Test
  void aStepCanStartWhereAnotherEnded() throws IOException {
    run(
        "steps:\n"
            + "  a: {analysis: simulate, until: 0.75}\n"
            + "  b: {analysis: simulate, until: 1, from: a}\n");
    assertEquals(0.25, blowUpTime("b"), 1e-9);
  }

  @Test
  void anUnmetExpectationFailsTheRunAndKeepsTheAnswer() throws IOException {
    Invocation run =
        run(
            "steps:\n"
                + "  a:\n"
                + "    analysis: simulate\n"
                + "    until: 5\n"
                + "    expect:\n"
                + "      outcome: blow-up\n"
                + "      blowUp.time: {value: 1.001, printed: 1.2, source: Fig. 1}\n"
                + "      no.such: 1\n");
    assertEquals(1, run.status());
    assertTrue(run.err().contains("blowUp.time: expected 1.001, found 1"), run.err());
    assertEquals(
        List.of(true, false, false),
        step("a").get("expectations").items().stream().map(one -> one.get("met").holds()).toList());
    assertEquals(1, blowUpTime("a"), 1e-10);
  }

  @Test
  void aFailedStepCostsOnlyItself() throws IOException {
    Invocation run =
        run(
            "steps:\n"
                + "  a: {analysis: echo, break: true}\n"
                + "  b: {analysis: echo, table: ../escape}\n"
                + "  c: {analysis: echo, count: 2 + 2}\n");
    assertEquals(1, run.status());
    assertTrue(step("a").get("error").text().contains("'echo'"));
    assertFalse(Files.exists(out.resolve("escape.csv")));
    assertEquals(4, step("c").get("count").asDouble());
  }

  @Test
  void anOutsideSolverAndModelTypeGetBlowUpDetection() throws IOException {
    Files.writeString(folder.resolve("m.power"), "3");
    Files.writeString(
        experiment,
        "model: m.power\n"
            + "steps: {a: {analysis: simulate, until: 5, solver: heun, tolerance: 1e-4}}");
    assertEquals(0, Invocation.of("run", experiment, "--out", out).status());
    assertEquals(0.5, blowUpTime("a"), step("a").get("blowUp").get("error").asDouble());
  }

  @Test
  void anEarlierResultIsNeverOverwritten() throws IOException {
    run(STEP);
    String first = Files.readString(out.resolve("result.json"));
    assertEquals(2, run(STEP, "--set", "y=2").status());
    assertEquals(first, Files.readString(out.resolve("result.json")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
              a: {analysis: simulate, until: 5, tolerence: 1e-6}|3:37: unknown key 'tolerence'. Did you mean 'tolerance'?
              a: {analysis: simulat, until: 5}|3:17: unknown analysis 'simulat'. Did you mean 'simulate'?
              a: {analysis: simulate}|3:3: the step 'a' needs 'until'
              a: {analysis: simulate, until: -1}|3:34: 'until' must be positive
              a: {analysis: simulate, until: .inf}|3:34: '.inf' is not a finite number
              a: {analysis: simulate, until: 2*k}|3:36: unknown name 'k'
              a: {analysis: simulate, until: 1,5}|3:36: '5' follows a decimal comma
              a: {analysis: simulate, until: 5, solver: rk4}|3:45: unknown solver 'rk4'
              a: {analysis: simulate, until: 5, until: 6}|3:37: 'until' is given twice
              a: {analysis: simulate, until: 5, every: 1e-12}|3:44: this would write 5e12 rows
              a: {analysis: simulate, until: 5, set: {y: .nan}}|3:46: '.nan' is not a finite number
              a: {analysis: simulate, until: 5, set: {μ: 1/0}}|3:43: the value of 'µ' is infinite
              a: {analysis: simulate, until: 5, set: {y: -1}}|3:43: the population 'y' cannot start at -1
              a: {analysis: simulate, until: 5, set: {nu: 1}}|3:43: the model has no parameter or variable 'nu'
              a: {analysis: simulate, until: 5, from: a}|3:43: there is no earlier step 'a'
              a: {analysis: echo, count: 1.5}|3:30: 'count' must be a whole number
              ../a: {analysis: echo}|3:3: '../a' cannot name a step's folder
              inputs: {analysis: echo}|3:3: 'inputs' cannot name a step's folder
              "\ta: {analysis: echo}"|3:3: YAML does not allow a tab
              - echo|3:3: expected keys with values
          a: {analysis: ec\1ho}|3:19: unexpected character (U+0001)
          """)
  void badInputIsRefusedWithItsPlaceBeforeAnythingRuns(String step, String expected)
      throws IOException {
    Invocation run = run("steps:\n  " + step + "\n");
    assertEquals(2, run.status());
    assertTrue(run.err().startsWith(experiment + ":" + expected), run.err());
    assertEquals(run.err(), Invocation.of("check", experiment).out());
    assertFalse(Files.exists(out));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void filesReadTheSameHoweverTheyWereSaved(String charset, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    Files.writeString(
        folder.resolve("m.model"),
        mark + MODEL.replace("\n", "\r\n").replace("'", "’"),
        Charset.forName(charset));
    Files.writeString(
        experiment,
        mark + ("model: m.model\nset: {µ: 4}\n" + STEP).replace("\n", "\r"),
        Charset.forName(charset));
    assertEquals(0, Invocation.of("run", experiment, "--out", out, "--no-figures").status());
    assertEquals(0.25, blowUpTime("a"), 1e-10);
  }

  @Test
  void aGuessedEncodingIsNamedBesideTheErrorsThatItMayCause() throws IOException {
    Files.writeString(
        experiment, "model: m.model\nset: {μ: 4}\n" + STEP, Charset.forName("windows-1253"));
    assertTrue(Invocation.of("run", experiment).err().contains("not valid UTF-8"));
  }

  @Test
  void usageErrorsHaveStatusTwo() {
    assertEquals(2, Invocation.of("run").status());
    assertEquals(2, Invocation.of("run", folder.resolve("missing.experiment")).status());
    assertEquals(0, Invocation.of("check", folder.resolve("m.model")).status());
  }

  @Test
  void aCancelledRunStopsAndIsMarked() throws Exception {
    Files.writeString(
        experiment,
        "model: m.model\n"
            + "steps: {a: {analysis: echo}, b: {analysis: simulate, until: 0.5, every: 1e-9}}");
    Catalog catalog = Extensions.installed();
    Experiment read =
        ExperimentReader.read(SourceFile.read(experiment, Place.of("test")), List.of(), catalog);
    RunListener listener =
        new RunListener() {
          private double done;

          @Override
          public void progress(Progress progress) {
            done = progress.ofRun();
          }

          @Override
          public boolean isCancelled() {
            return done > 0.5001;
          }
        };
    Value result =
        new Runner(catalog, "test", FigureWriter.NONE, 1)
            .run(read, ResultFolder.claim(out), listener);
    assertEquals("cancelled", result.get("status").text());
    assertEquals(Set.of("a"), result.get("steps").entries().keySet());
  }
}
