package org.trophos.bifurcation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.bifurcation.delays.Characteristic;
import org.trophos.bifurcation.field.Region;
import org.trophos.bifurcation.field.VectorField;
import org.trophos.core.Argument;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.solver.Solver;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Numbers;
import org.trophos.model.Problem;
import org.trophos.simulation.equations.Lagged;
import org.trophos.simulation.series.Preconditions;

/** The arguments and checks that these analyses share. */
final class Setup {
  static final Argument<Argument.Ranges> WITHIN =
      Argument.ranges(
              "within",
              "The region to search, as {x: [0, 5]}. By default it is all values, and the"
                  + " non-negative ones for a population.")
          .optional();
  static final Argument<Solver> SOLVER =
      Argument.solver("solver", "The method for trajectories.").withDefault("auto");

  /** The heartbeats between two reports of progress. */
  private static final int BEATS = 64;

  private Setup() {}

  static List<Argument.Range> within(Request request) {
    return request.find(WITHIN).map(Argument.Ranges::all).orElse(List.of());
  }

  /** Refuses a model that changes with time, a missing value, and a region over a parameter. */
  static void check(Request request) throws InputException {
    check(request, List.of(), request.model().localRates());
  }

  /** The same for an analysis to which movement matters. */
  static void checkInSpace(Request request, List<String> varied) throws InputException {
    check(request, varied, request.model().rates());
  }

  private static void check(Request request, List<String> varied, List<Expression> rates)
      throws InputException {
    Model model = request.model();
    List<Problem> problems = new ArrayList<>();
    Set<Expression> nodes = new HashSet<>(Graph.order(rates));
    if (nodes.contains(Expression.TIME)) {
      problems.add(
          new Problem(
              request.place(WITHIN),
              "the rates depend on the time t, so the model has no equilibria or cycles to analyse."
                  + " Use 'simulate', or make the forcing a parameter."));
    }
    List<Model.Setting> settings = model.settings();
    for (int i = 0; i < settings.size(); i++) {
      Model.Setting setting = settings.get(i);
      boolean isNeeded =
          i < model.parameters().size()
              ? !varied.contains(setting.name())
              : nodes.contains(Expression.initial(setting.name()));
      if (isNeeded && !setting.isNumber()) {
        problems.add(setting.lackOfValue());
      }
    }
    for (Argument.Range range : within(request)) {
      if (!model.variableNames().contains(range.name())) {
        problems.add(
            new Problem(
                range.place(),
                "'" + range.name() + "' is a parameter. 'within' takes ranges of variables."));
      }
    }
    InputException.throwIfAny(problems);
    for (Expression lag : varied.isEmpty() ? Lagged.in(model).lags() : List.<Expression>of()) {
      Preconditions.checkDelay(lag, model, request.values(), request.place(WITHIN));
    }
  }

  static Optional<String> longDelayWarning(VectorField field, double[] point) {
    return field
        .memory()
        .filter(memory -> new Characteristic(field, point).isCutShort())
        .map(
            memory ->
                "The delays span so many of the model's time scales that characteristic roots of"
                    + " high frequency may be missed.");
  }

  /** The length of these searches is not known, so progress only approaches its end. */
  static Region region(Request request, Output output, List<Argument.Range> varied) {
    long[] beats = {0};
    Runnable heartbeat =
        () -> {
          if (beats[0]++ % BEATS == 0) {
            output.progress(beats[0] / (beats[0] + 20_000.0));
          }
        };
    VectorField field =
        new VectorField(
            request.model(),
            request.values(),
            varied.stream().map(Argument.Range::name).toList(),
            heartbeat);
    return Region.of(field, Stream.concat(within(request).stream(), varied.stream()).toList());
  }

  static String count(long number, String one, String many) {
    return (number == 0 ? "no" : Long.toString(number)) + " " + (number == 1 ? one : many);
  }

  static String sentence(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) + ".";
  }

  /** Some coordinates of a point, as "x = 1, y = 2". */
  static String describe(VectorField field, double[] point, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(i -> field.names().get(i) + " = " + Numbers.brief(point[i]))
        .collect(Collectors.joining(", "));
  }
}
