package org.trophos.core.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Answer;
import org.trophos.core.Output;
import org.trophos.core.Value;
import org.trophos.core.internal.experiment.Step;
import org.trophos.core.internal.experiment.StepRequest;
import org.trophos.model.InputException;
import org.trophos.model.Model;

/** Runs one step, and makes its entry in {@code result.json}. */
record StepRun(Step step, StepOutput output) {
  private static final double NANOSECONDS = 1e9;
  private static final Set<String> RESERVED =
      Set.of(
          "analysis",
          "seconds",
          "summary",
          "error",
          "warnings",
          "conditions",
          "settings",
          "expectations",
          "tables",
          "fields",
          "charts");

  /** Prepares the step's request. */
  interface Preparation {
    StepRequest request() throws InputException;
  }

  Value entry(Preparation preparation, FigureWriter figures) throws IOException {
    output.progress(0);
    long start = System.nanoTime();
    Value.Fields found;
    try (StepOutput closing = output) {
      found = answer(preparation.request(), closing);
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

  /** An analysis's fields, with those renamed that would take the place of the entry's own. */
  private static Value.Fields apart(Value.Fields fields) {
    Map<String, Value> renamed = new LinkedHashMap<>();
    fields
        .entries()
        .forEach(
            (name, value) -> renamed.put(RESERVED.contains(name) ? "answer-" + name : name, value));
    return new Value.Fields(renamed);
  }

  private Value.Fields answer(StepRequest request, Output destination) throws IOException {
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
    try {
      Answer answer = step.analysis().run(request, destination);
      Value.Fields found =
          Value.Fields.EMPTY
              .with("summary", answer.summary())
              .withAll(apart(answer.fields()))
              .with(
                  "warnings",
                  Value.items(
                      Stream.concat(answer.warnings().stream(), request.remarks().stream())
                          .toList(),
                      Value.Text::new))
              .withAll(setUp);
      return found.with(
          "expectations", Value.items(step.expectations(), one -> one.judge(found, request)));
    } catch (CancellationException e) {
      throw e;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (AnalysisFailure | RuntimeException | LinkageError | VirtualMachineError e) {
      return Value.Fields.EMPTY.with("error", step.explain(e)).withAll(setUp);
    }
  }
}
