package org.trophos.core.internal.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.Analysis;
import org.trophos.core.Argument;
import org.trophos.core.Inquiry;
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
  private final Circumstances circumstances;
  private final Model given;
  private final Model model;
  private final Values values;
  private final Map<String, Object> arguments;
  private List<Problem> modelWarnings = List.of();

  /**
   * The model has all its settings. The known arguments are not read again, and the problems are
   * those that have been found so far.
   */
  StepRequest(
      Step step,
      Model given,
      Circumstances circumstances,
      Map<String, Object> known,
      List<Problem> problems)
      throws InputException {
    this.step = step;
    this.given = given;
    this.circumstances = circumstances;
    this.arguments = new HashMap<>(known);
    Model settled;
    try {
      Values numbers = Values.of(given);
      Steady steady = steady(numbers, !problems.isEmpty() || circumstances.isProvisional());
      // Where another analysis does the work, the equilibrium is found anew for each of its runs.
      settled = step.inner().isEmpty() ? steady.settled() : given;
      this.values =
          (settled == given ? numbers : Values.of(settled))
              .supplying(leaf -> valueOf(leaf, steady, problems));
    } catch (InputException e) {
      problems.addAll(e.problems());
      throw new InputException(problems);
    }
    for (Argument<?> argument : step.analysis().arguments()) {
      try {
        if (!arguments.containsKey(argument.name())) {
          read(argument, settled).ifPresent(value -> arguments.put(argument.name(), value));
        }
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }
    InputException.throwIfAny(problems);
    this.model = Features.active(settled, values, arguments.values());
  }

  private Optional<Object> read(Argument<?> argument, Model settled) throws InputException {
    Step inner = step.inner().get(argument.name());
    if (inner != null) {
      return Optional.of(StepInquiry.of(inner, given, circumstances));
    }
    Optional<Given> written = step.written(argument);
    return written.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ArgumentReader(settled, values, circumstances.catalog(), step.axes())
                .read(argument, written.get()));
  }

  private static StepRequest of(Experiment experiment, Step step, Circumstances circumstances)
      throws InputException {
    List<Problem> problems = new ArrayList<>();
    Optional<Origin> origin = circumstances.origin();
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
    Step overridden = step.withFinalSettings(experiment.overrides());
    return new StepRequest(overridden, given, circumstances, Map.of(), problems);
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
    StepRequest request = of(experiment, step, new Circumstances(catalog, origin, false, threads));
    request.modelWarnings = experiment.warnings();
    return request.checked();
  }

  /**
   * The parameters and initial values at a point of one of the step's charts, as far as they are
   * single numbers. Where the step asks another analysis, they are that one's.
   */
  public Map<String, Double> settingsAt(Map<String, Double> point) throws InputException {
    Model changed =
        step.inner().keySet().stream()
            .findFirst()
            .map(name -> ((Inquiry) Objects.requireNonNull(arguments.get(name))).model())
            .orElse(given);
    for (Map.Entry<String, Double> coordinate : point.entrySet()) {
      changed =
          changed.with(
              coordinate.getKey(), Expression.constant(coordinate.getValue()), step.name().place());
    }
    Model settled =
        new StepRequest(step, changed, circumstances, arguments, new ArrayList<>())
            .steady(Values.of(changed), false)
            .settled();
    double[] numbers = Values.of(settled).constants();
    List<Model.Setting> named = settled.settings();
    Map<String, Double> settings = new LinkedHashMap<>();
    IntStream.range(0, numbers.length)
        .filter(k -> !Double.isNaN(numbers[k]))
        .forEach(k -> settings.put(named.get(k).name(), numbers[k]));
    return settings;
  }

  /** The time at which the step's runs end, if it says. */
  public Optional<Double> until() {
    for (Step one : Stream.concat(Stream.of(step), step.inner().values().stream()).toList()) {
      try {
        if (one.arguments().get("until") instanceof Written written) {
          return Optional.of(written.number(model, values));
        }
      } catch (InputException variesWithThePoint) {
        break;
      }
    }
    return Optional.empty();
  }

  StepRequest checked() throws InputException {
    Features.requireHandled(model, step.analysis(), step.analysisId(), step.name().place());
    step.analysis().check(this);
    return this;
  }

  /** The faults that show before any step has run. */
  static List<Problem> check(Experiment experiment, Step step, Catalog catalog) {
    try {
      StepRequest request =
          of(
              experiment,
              step,
              new Circumstances(catalog, Optional.empty(), step.from().isPresent(), 1));
      if (step.isComplete() && step.from().isEmpty()) {
        request.checked();
      }
      return List.of();
    } catch (InputException e) {
      return e.problems();
    }
  }

  /** What the reader should know of how the step was set up. */
  public List<String> remarks() {
    Optional<Origin> origin = circumstances.origin();
    List<String> remarks = new ArrayList<>();
    modelWarnings.forEach(warning -> remarks.add(warning.toString()));
    if (origin.isPresent() && Feature.DELAYS.isIn(model) && !origin.get().isSpecialPoint()) {
      remarks.add(
          "'from' passes on the last state alone. The delayed values start from the model's"
              + " history, and not from the earlier run.");
    }
    Catalog catalog = circumstances.catalog();
    catalog.analyses().stream()
        .filter(one -> one.id().equals(step.analysisId()))
        .forEach(one -> catalog.objection(one).ifPresent(remarks::add));
    return remarks;
  }

  /** While the parameters are not final, any state will do in the place of the equilibrium. */
  private Steady steady(Values numbers, boolean isProvisional) throws InputException {
    Place place = step.name().place();
    Catalog catalog = circumstances.catalog();
    Optional<Given> near = step.near();
    return new Steady(
        given,
        () ->
            isProvisional
                ? anyEquilibrium()
                : Consultation.answer(
                    "equilibria", Features.atRest(given), catalog, place, () -> {}),
        near.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new ArgumentReader(given, numbers, catalog, List.of()).partialState(near.get())),
        place);
  }

  private Value anyEquilibrium() {
    double[] ones = new double[given.variables().size()];
    Arrays.fill(ones, 1);
    Value any = Value.Fields.EMPTY.with("state", Value.numbers(given.variableNames(), ones));
    return Value.Fields.EMPTY.with("equilibria", new Value.Items(List.of(any)));
  }

  private static double valueOf(Expression leaf, Steady steady, List<Problem> problems) {
    try {
      return steady.valueOf(leaf);
    } catch (InputException e) {
      problems.addAll(e.problems());
      return Double.NaN;
    }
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
    return circumstances.threads();
  }

  @Override
  public Optional<Field> earlier(String variable) {
    return circumstances.origin().flatMap(start -> start.field(variable));
  }

  @Override
  public Value consult(String analysis, Runnable heartbeat) {
    try {
      return Consultation.answer(
          analysis, model, circumstances.catalog(), step.name().place(), heartbeat);
    } catch (InputException refused) {
      return Value.NONE;
    }
  }

  @Override
  public Optional<Inquiry> inquiry(String analysis) {
    try {
      Analysis other = circumstances.catalog().analysis(analysis, step.name().place());
      Inquiry inquiry =
          StepInquiry.of(
              new Step(
                  step.name(),
                  analysis,
                  other,
                  step.arguments(),
                  Map.of(),
                  Optional.empty(),
                  step.near(),
                  List.of(),
                  List.of()),
              given,
              circumstances);
      return Optional.of(inquiry);
    } catch (InputException missing) {
      return Optional.empty();
    }
  }
}
