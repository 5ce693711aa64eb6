package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.core.Analysis;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.Value;
import org.trophos.core.internal.experiment.ExperimentReader;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.registry.Contribution;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.run.FigureWriter;
import org.trophos.core.internal.run.Progress;
import org.trophos.core.internal.run.RunListener;
import org.trophos.core.internal.run.Runner;
import org.trophos.core.solver.Solver;
import org.trophos.model.InputException;

/** A plug-in's fault costs only its own step, and the message names it. */
class FaultyPluginTest {
  private static final String PLUGIN = "org.example.faulty";

  @TempDir private Path folder;
  private final Catalog installed = Extensions.installed();
  private final List<Contribution<Analysis>> analyses = new ArrayList<>(installed.analyses());
  private final List<Contribution<Solver>> solvers = new ArrayList<>(installed.solvers());
  private volatile boolean isOver;

  /** Misbehaves in the method of this name. */
  private record Faulty(String where, Runnable fault) implements Analysis {
    private void at(String method) {
      if (where.equals(method)) {
        fault.run();
      }
    }

    @Override
    public List<Argument<?>> arguments() {
      at("arguments");
      return List.of();
    }

    @Override
    public void check(Request request) {
      at("check");
    }

    @Override
    public Answer run(Request request, Output output) {
      at("run");
      return where.equals("answer") ? null : new Answer("Fine.", Value.Fields.EMPTY, List.of());
    }
  }

  @BeforeEach
  void beImpatient() {
    System.setProperty("trophos.patience", "1");
  }

  @AfterEach
  void release() {
    System.clearProperty("trophos.patience");
    isOver = true;
  }

  /** It does not heed an interrupt either. */
  private void hang() {
    while (!isOver) {
      Thread.interrupted();
      LockSupport.parkNanos(10_000_000);
    }
  }

  private static void fall() {
    throw new AssertionError("planted");
  }

  private void add(String id, String where, Runnable fault) {
    analyses.add(
        new Contribution<>(
            id,
            "",
            PLUGIN,
            "1.2.3",
            () -> {
              Faulty faulty = new Faulty(where, fault);
              faulty.at("create");
              return faulty;
            }));
  }

  private Value run(String step, RunListener listener) throws IOException, InputException {
    Files.writeString(folder.resolve("m.model"), "population x = 1\nparameter a = 1\nx' = -a*x");
    Catalog catalog = new Catalog(installed.modelTypes(), solvers, analyses, Map.of());
    SourceFile source =
        SourceFile.of(
            folder.resolve("e.experiment"),
            "model: m.model\nsteps: {first: {"
                + step
                + "}, second: {analysis: simulate, until: 1}}");
    return new Runner(catalog, "0", FigureWriter.NONE, 2)
        .run(
            ExperimentReader.read(source, List.of(), catalog),
            ResultFolder.claim(folder.resolve("out")),
            listener);
  }

  private Value first(String step) throws IOException, InputException {
    Value result = run(step, RunListener.NONE);
    assertEquals(
        Math.exp(-1), result.get("steps").get("second").get("state").get("x").asDouble(), 1e-9);
    assertEquals("1.2.3", result.get("provenance").get("plugins").get(PLUGIN).text());
    return result.get("steps").get("first");
  }

  @ParameterizedTest
  @CsvSource({
    "create,false",
    "arguments,false",
    "check,false",
    "run,false",
    "answer,false",
    "create,true",
    "arguments,true",
    "check,true",
    "run,true"
  })
  void anAnalysisThatThrowsOrHangs(String where, boolean hangs) throws IOException, InputException {
    add(where + hangs, where, hangs ? this::hang : FaultyPluginTest::fall);
    String error = first("analysis: " + where + hangs).get("error").text();
    assertTrue(
        error.contains(PLUGIN) && error.contains(hangs ? "no sign of life" : "defect"), error);
  }

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void aSolverThatThrowsOrHangs(boolean hangs) throws IOException, InputException {
    solvers.add(
        new Contribution<>(
            "bad",
            "",
            PLUGIN,
            "1.2.3",
            () ->
                system -> {
                  if (hangs) {
                    hang();
                  }
                  throw new IllegalStateException("planted");
                }));
    assertTrue(
        first("analysis: simulate, until: 1, solver: bad").get("error").text().contains(PLUGIN));
  }

  @Test
  void aSweepWaitsForAHungAnalysisOnlyOnce() throws IOException, InputException {
    add("stuck", "run", this::hang);
    first("analysis: sweep, vary: {a: {from: 1, to: 2, count: 5000}}, run: stuck");
    assertEquals(
        5000,
        Files.readAllLines(folder.resolve("out/first/sweep.csv")).stream()
            .filter(row -> row.contains(PLUGIN))
            .count());
  }

  @Test
  void aHungAnalysisCanBeCancelled() throws IOException, InputException {
    System.setProperty("trophos.patience", "1000");
    AtomicBoolean hasBegun = new AtomicBoolean();
    add(
        "deaf",
        "run",
        () -> {
          hasBegun.set(true);
          hang();
        });
    Value result =
        run(
            "analysis: deaf",
            new RunListener() {
              @Override
              public void progress(Progress progress) {}

              @Override
              public boolean isCancelled() {
                return hasBegun.get();
              }
            });
    assertEquals("cancelled", result.get("status").text());
  }

  @Test
  void aBuiltInIdStaysWithTrophos() throws IOException, InputException {
    add("simulate", "run", FaultyPluginTest::fall);
    assertTrue(
        first("analysis: simulate, until: 1")
            .get("warnings")
            .items()
            .get(0)
            .text()
            .contains(PLUGIN));
  }

  @Test
  void anIdThatTwoAddOnsClaimIsNeithers() throws IOException, InputException {
    add("twin", "", () -> {});
    analyses.add(new Contribution<>("twin", "", "org.example.other", "1", Outsiders.Echo::new));
    assertTrue(
        first("analysis: twin, count: 2")
            .get("error")
            .text()
            .contains(PLUGIN + " and org.example.other"));
  }

  @Test
  void aMissingPluginIsNamedAsTheLikelyCause() {
    String message =
        assertThrows(InputException.class, () -> run("analysis: cobweb", RunListener.NONE))
            .getMessage();
    assertTrue(
        message.contains("unknown analysis 'cobweb'")
            && message.contains("trophos plugins install"),
        message);
  }
}
