package org.trophos.core.internal.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.core.Argument;
import org.trophos.core.Request;
import org.trophos.core.Value;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.space.Field;
import org.trophos.model.Expression;
import org.trophos.model.Feature;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Place;
import org.trophos.model.Problem;
import org.trophos.model.Values;

/** A step with its settings applied and its arguments evaluated. */
public final class StepRequest implements Request {
  private final Step step;
  private final Catalog catalog;
  private final Optional<Origin> origin;
  private final Model model;
  private final Values values;
  private final int threads;
  private final Map<String, Object> arguments = new HashMap<>();

  private StepRequest(
      Experiment experiment, Step step, Optional<Origin> origin, Catalog catalog, int threads)
      throws InputException {
    List<Problem> problems = new ArrayList<>();
    this.step = step;
    this.catalog = catalog;
    this.origin = origin;
    this.threads = threads;
    Model start =
        origin.isPresent()
            ? origin.get().start(experiment.model(), !step.axes().isEmpty())
            : experiment.model();
    Model given =
        Assignment.applyAll(
            experiment.overrides(),
            Assignment.applyAll(step.settings(), start, step.axes(), problems),
            Step.axesOf(experiment.steps()),
            problems);
    Model settled;
    try {
      Steady steady =
          steady(
              given,
              Values.of(given),
              !problems.isEmpty() || step.from().isPresent() && origin.isEmpty());
      settled = steady.settled();
      this.values = Values.of(settled).supplying(leaf -> valueOf(leaf, steady, problems));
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
              new ArgumentReader(settled, values, catalog, step.axes())
                  .read(argument, written.get()));
        }
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }
    InputException.throwIfAny(problems);
    this.model = Features.active(settled, values, arguments.values());
  }

  private void check() throws InputException {
    Features.requireHandled(model, step.analysis(), step.analysisId(), step.name().place());
    step.analysis().check(this);
  }

  /** What the reader should know of how the step was set up. */
  public List<String> remarks() {
    return origin.isPresent() && Feature.DELAYS.isIn(model) && !origin.get().isSpecialPoint()
        ? List.of(
            "'from' passes on the last state alone. The delayed values start from the model's"
                + " history, and not from the earlier run.")
        : List.of();
  }

  /** While the parameters are not final, any state will do in the place of the equilibrium. */
  private Steady steady(Model given, Values numbers, boolean isProvisional) throws InputException {
    Place place = step.name().place();
    double[] ones = new double[given.variables().size()];
    Arrays.fill(ones, 1);
    Value any = Value.Fields.EMPTY.with("state", Value.numbers(given.variableNames(), ones));
    Optional<Given> near = step.near();
    return new Steady(
        given,
        () ->
            isProvisional
                ? Value.Fields.EMPTY.with("equilibria", new Value.Items(List.of(any)))
                : Consultation.answer(
                    "equilibria", Features.atRest(given), catalog, place, () -> {}),
        near.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new ArgumentReader(given, numbers, catalog, List.of()).partialState(near.get())),
        place);
  }

  private static double valueOf(Expression leaf, Steady steady, List<Problem> problems) {
    try {
      return steady.valueOf(leaf);
    } catch (InputException e) {
      problems.addAll(e.problems());
      return Double.NaN;
    }
  }

  /** The faults that show before any step has run. */
  static List<Problem> check(Experiment experiment, Step step, Catalog catalog) {
    try {
      StepRequest request = new StepRequest(experiment, step, Optional.empty(), catalog, 1);
      boolean complete =
          step.analysis().arguments().stream()
              .allMatch(
                  argument ->
                      !argument.isRequired() || step.arguments().containsKey(argument.name()));
      if (complete && step.from().isEmpty()) {
        request.check();
      }
      return List.of();
    } catch (InputException e) {
      return e.problems();
    }
  }

  /** The request of a step that is about to run, given the earlier steps' entries and folder. */
  public static StepRequest of(
      Experiment experiment,
      Step step,
      Value earlier,
      ResultFolder folder,
      Catalog catalog,
      int threads)
      throws InputException {
    Optional<Origin> origin =
        step.from().isPresent()
            ? Optional.of(Origin.find(step.from().get(), earlier, folder))
            : Optional.empty();
    StepRequest request = new StepRequest(experiment, step, origin, catalog, threads);
    request.check();
    return request;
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

  @Override
  public Optional<Field> earlier(String variable) {
    return origin.flatMap(start -> start.field(variable));
  }

  @Override
  public Value consult(String analysis, Runnable heartbeat) {
    try {
      return Consultation.answer(analysis, model, catalog, step.name().place(), heartbeat);
    } catch (InputException refused) {
      return Value.NONE;
    }
  }
}
