package org.trophos.core.internal.run;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.trophos.core.Output;
import org.trophos.core.Value;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.experiment.Step;
import org.trophos.core.internal.experiment.StepRequest;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.results.FolderLock;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.results.Status;

/**
 * Runs an experiment's steps in order. A step that fails costs only itself.
 *
 * @param catalog what is installed
 * @param version the version of Trophos, for the record
 * @param figures draws the charts
 * @param threads the most threads that an analysis may use
 */
public record Runner(Catalog catalog, String version, FigureWriter figures, int threads) {
  /** Fills the folder, and gives the content of its {@code result.json}. */
  public Value run(Experiment experiment, ResultFolder folder, RunListener listener)
      throws IOException {
    try (FolderLock lock = FolderLock.of(folder)) {
      return proceed(begin(experiment, folder), lock, step -> true, listener);
    }
  }

  /** Stores the inputs in a new folder, and runs no step yet. */
  public StoredRun begin(Experiment experiment, ResultFolder folder) throws IOException {
    Value.Fields result =
        Value.Fields.EMPTY
            .with("format", new Value.Whole(ResultFolder.FORMAT))
            .with("status", Status.UNFINISHED.word())
            .with("title", experiment.title())
            .with(
                "provenance",
                Provenance.record(experiment, folder, version, threads)
                    .with("plugins", Provenance.addOns(catalog)))
            .with("steps", Value.Fields.EMPTY);
    folder.write(result);
    return new StoredRun(experiment, folder, result);
  }

  /**
   * Runs those of the wanted steps that have no entry yet, and gives the content of {@code
   * result.json}.
   *
   * @param lock shows that no other run is using the folder
   */
  public Value proceed(StoredRun run, FolderLock lock, Predicate<Step> wanted, RunListener listener)
      throws IOException {
    ResultFolder folder = lock.folder();
    List<Step> all = run.experiment().steps();
    Map<String, Value> entries = new HashMap<>(folder.read().get("steps").entries());
    Value.Fields result = run.header();
    Status status = Status.UNFINISHED;
    try {
      for (Step step :
          all.stream()
              .filter(wanted)
              .filter(one -> !entries.containsKey(one.name().text()))
              .toList()) {
        Value.Fields soFar = withSteps(result, all, entries);
        folder.write(soFar);
        String name = step.name().text();
        StepOutput.Showing showing =
            running -> {
              folder.write(soFar.with("running", running.with("step", name)));
              listener.showStarted();
            };
        StepOutput output =
            new StepOutput(
                folder.path().resolve(name),
                progress(name, entries.size(), all.size(), listener),
                showing,
                Output.Share.WHOLE);
        Value entry =
            new StepRun(step, output)
                .entry(
                    () ->
                        StepRequest.of(
                            run.experiment(), step, soFar.get("steps"), folder, catalog, threads),
                    figures);
        entries.put(name, entry);
        folder.write(withSteps(result, all, entries));
        output.emptyStore();
        listener.stepEnded(name, entry);
      }
      if (entries.size() >= all.size()) {
        status =
            entries.values().stream().allMatch(Status::hasSucceeded) ? Status.OK : Status.FAILED;
      }
    } catch (CancellationException e) {
      status = Status.CANCELLED;
      Value running = folder.read().get("running");
      result = running == Value.NONE ? result : result.with("running", running);
    }
    result = withSteps(result, all, entries).with("status", status.word());
    folder.write(result);
    return result;
  }

  /**
   * Does one share of each divisible step that has no entry yet. It writes only to those steps'
   * stores, so other processes may do other shares at the same time.
   */
  public void contribute(StoredRun run, Output.Share share, RunListener listener)
      throws IOException {
    List<Step> steps = run.divisibleSteps();
    for (Step step : steps) {
      String name = step.name().text();
      StepOutput output =
          new StepOutput(
              run.folder().path().resolve(name),
              progress(name, steps.indexOf(step), steps.size(), listener),
              running -> {},
              share);
      listener.stepEnded(
          name,
          new StepRun(step, output)
              .entry(
                  () ->
                      StepRequest.of(
                          run.experiment(),
                          step,
                          run.result().get("steps"),
                          run.folder(),
                          catalog,
                          threads),
                  FigureWriter.NONE));
    }
  }

  private static Value.Fields withSteps(
      Value.Fields result, List<Step> all, Map<String, Value> entries) {
    Map<String, Value> ordered = new LinkedHashMap<>();
    all.stream()
        .map(step -> step.name().text())
        .filter(entries::containsKey)
        .forEach(name -> ordered.put(name, entries.getOrDefault(name, Value.NONE)));
    return result.with("steps", new Value.Fields(ordered));
  }

  private static DoubleConsumer progress(String step, int done, int steps, RunListener listener) {
    Pace pace = new Pace();
    return fraction -> {
      if (listener.isCancelled()) {
        throw new CancellationException();
      }
      listener.progress(
          new Progress(step, fraction, (done + fraction) / steps, pace.secondsLeft(fraction)));
    };
  }
}
