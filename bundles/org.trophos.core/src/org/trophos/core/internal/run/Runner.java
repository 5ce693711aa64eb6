package org.trophos.core.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Answer;
import org.trophos.core.Output;
import org.trophos.core.Value;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.experiment.Step;
import org.trophos.core.internal.experiment.StepRequest;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.results.Status;
import org.trophos.model.InputException;
import org.trophos.model.Model;

/**
 * Runs an experiment's steps in order. A step that fails costs only itself.
 *
 * @param catalog what is installed
 * @param version the version of Trophos, for the record
 * @param figures draws the charts
 * @param threads the most threads that an analysis may use
 */
public record Runner(Catalog catalog, String version, FigureWriter figures, int threads) {
  private static final double NANOSECONDS = 1e9;

  /** Fills the folder, and gives the content of its {@code result.json}. */
  public Value run(Experiment experiment, ResultFolder folder, RunListener listener)
      throws IOException {
    Value.Fields steps = Value.Fields.EMPTY;
    Value.Fields result =
        Value.Fields.EMPTY
            .with("format", new Value.Whole(ResultFolder.FORMAT))
            .with("status", Status.UNFINISHED.word())
            .with("title", experiment.title())
            .with("provenance", Provenance.record(experiment, folder, version, threads));
    Status status = Status.OK;
    try {
      for (Step step : experiment.steps()) {
        Value.Fields soFar = result.with("steps", steps);
        folder.write(soFar);
        String name = step.name().text();
        int done = steps.entries().size();
        DoubleConsumer progress =
            fraction -> {
              if (listener.isCancelled()) {
                throw new CancellationException();
              }
              listener.progress(name, (done + fraction) / experiment.steps().size());
            };
        progress.accept(0);
        StepOutput.Premiere premiere =
            film -> {
              folder.write(
                  soFar.with("running", Value.Fields.EMPTY.with("step", name).with("field", film)));
              listener.filmStarted();
            };
        Value entry =
            run(
                experiment,
                step,
                steps,
                folder,
                new StepOutput(folder.path().resolve(name), progress, premiere));
        steps = steps.with(name, entry);
        status = Status.hasSucceeded(entry) ? status : Status.FAILED;
        listener.stepEnded(name, entry);
      }
    } catch (CancellationException e) {
      status = Status.CANCELLED;
    }
    result = result.with("status", status.word()).with("steps", steps);
    folder.write(result);
    return result;
  }

  private Value run(
      Experiment experiment, Step step, Value earlier, ResultFolder folder, StepOutput output)
      throws IOException {
    long start = System.nanoTime();
    Value.Fields found;
    try (output) {
      found =
          answer(step, StepRequest.of(experiment, step, earlier, folder, catalog, threads), output);
    } catch (InputException e) {
      found = Value.Fields.EMPTY.with("error", e.getMessage());
    }
    double seconds = (System.nanoTime() - start) / NANOSECONDS;
    output.writeCharts(figures);
    return Value.Fields.EMPTY
        .with("analysis", step.analysisId())
        .with("seconds", seconds)
        .withAll(found)
        .withAll(output.contents());
  }

  private static Value.Fields answer(Step step, StepRequest request, Output output)
      throws IOException {
    Map<String, Value> verdicts = new LinkedHashMap<>();
    request
        .values()
        .conditions()
        .forEach((name, holds) -> verdicts.put(name, new Value.Flag(holds)));
    Value.Fields setUp =
        Value.Fields.EMPTY
            .with("conditions", new Value.Fields(verdicts))
            .with(
                "settings",
                Value.numbers(
                    request.model().settings().stream().map(Model.Setting::name).toList(),
                    request.values().constants()));
    String error;
    try {
      Answer answer = step.analysis().run(request, output);
      Value.Fields found =
          Value.Fields.EMPTY
              .with("summary", answer.summary())
              .withAll(answer.fields())
              .with(
                  "warnings",
                  Value.items(
                      Stream.concat(answer.warnings().stream(), request.remarks().stream())
                          .toList(),
                      Value.Text::new))
              .withAll(setUp);
      return found.with(
          "expectations", Value.items(step.expectations(), one -> one.judge(found, request)));
    } catch (AnalysisFailure e) {
      error = e.getMessage();
    } catch (CancellationException e) {
      throw e;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (OutOfMemoryError e) {
      error =
          "the analysis ran out of memory. Allow more with TROPHOS_JAVA_OPTIONS=-Xmx8g, or ask for"
              + " less.";
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      error =
          "the analysis '"
              + step.analysisId()
              + "' has a defect: "
              + e
              + Stream.of(e.getStackTrace())
                  .limit(1)
                  .map(at -> " at " + at)
                  .collect(Collectors.joining());
    }
    return Value.Fields.EMPTY.with("error", error).withAll(setUp);
  }
}
