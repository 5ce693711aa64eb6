package org.trophos.core.internal.experiment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.core.Argument;
import org.trophos.core.Request;
import org.trophos.core.Value;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.model.Expression;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Place;
import org.trophos.model.Problem;
import org.trophos.model.Values;

/** A step with its settings applied and its arguments evaluated. */
public final class StepRequest implements Request {
  private final Step step;
  private final Model model;
  private final Values values;
  private final int threads;
  private final Map<String, Object> arguments = new HashMap<>();

  private StepRequest(Experiment experiment, Step step, Model start, Catalog catalog, int threads)
      throws InputException {
    List<Problem> problems = new ArrayList<>();
    this.step = step;
    this.threads = threads;
    this.model =
        Assignment.applyAll(
            experiment.overrides(),
            Assignment.applyAll(step.settings(), start, problems),
            problems);
    try {
      this.values = Values.of(model);
    } catch (InputException e) {
      problems.addAll(e.problems());
      throw new InputException(problems);
    }
    for (Argument<?> argument : step.analysis().arguments()) {
      Optional<Given> written = Optional.ofNullable(step.arguments().get(argument.name()));
      if (written.isEmpty()) {
        written = argument.defaultText().map(text -> new Written(text, step.name().place()));
      }
      try {
        if (written.isPresent()) {
          arguments.put(
              argument.name(),
              new ArgumentReader(model, values, catalog).read(argument, written.get()));
        }
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }
    InputException.throwIfAny(problems);
  }

  /** The faults that show before any step has run. */
  static List<Problem> check(Experiment experiment, Step step, Catalog catalog) {
    try {
      StepRequest request = new StepRequest(experiment, step, experiment.model(), catalog, 1);
      boolean complete =
          step.analysis().arguments().stream()
              .allMatch(
                  argument ->
                      !argument.isRequired() || step.arguments().containsKey(argument.name()));
      if (complete && step.from().isEmpty()) {
        step.analysis().check(request);
      }
      return List.of();
    } catch (InputException e) {
      return e.problems();
    }
  }

  /** The request of a step that is about to run, given the earlier steps' entries. */
  public static StepRequest of(
      Experiment experiment, Step step, Value earlier, Catalog catalog, int threads)
      throws InputException {
    Model start =
        step.from().isPresent()
            ? startAt(step.from().get(), earlier, experiment.model())
            : experiment.model();
    StepRequest request = new StepRequest(experiment, step, start, catalog, threads);
    step.analysis().check(request);
    return request;
  }

  private static Model startAt(Written from, Value earlier, Model model) throws InputException {
    Value point =
        earlier.entries().containsKey(from.text())
            ? earlier.get(from.text())
            : ValuePath.find(earlier, from.text()).orElse(Value.NONE);
    if (point.get("state").entries().isEmpty()) {
      throw new InputException(from.place(), "'" + from.text() + "' gave no state to start from.");
    }
    Model started = model;
    for (String part : List.of("parameters", "state")) {
      for (String name : point.get(part).entries().keySet()) {
        started =
            started.with(
                name, Expression.constant(point.get(part).get(name).asDouble()), from.place());
      }
    }
    return started;
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public Values values() {
    return values;
  }

  @Override
  public <T> Optional<T> find(Argument<T> argument) {
    return Optional.ofNullable(arguments.get(argument.name())).map(argument.type()::cast);
  }

  @Override
  public Place place(Argument<?> argument) {
    return step.arguments().getOrDefault(argument.name(), step.name()).place();
  }

  @Override
  public int threads() {
    return threads;
  }
}
