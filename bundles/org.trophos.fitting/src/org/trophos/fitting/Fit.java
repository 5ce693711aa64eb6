package org.trophos.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trophos.core.Analysis;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.solver.Solver;
import org.trophos.fitting.data.Counts;
import org.trophos.fitting.data.Hints;
import org.trophos.model.Feature;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Names;
import org.trophos.model.Numbers;
import org.trophos.model.Operator;
import org.trophos.model.Values;
import org.trophos.simulation.series.Preconditions;

/**
 * The analysis {@code fit}: the parameters and initial values that bring the model nearest to
 * counts.
 */
public final class Fit implements Analysis {
  private static final Argument<Argument.Attachment> DATA =
      Argument.file("data", "The counts: a CSV, TSV or xlsx file, wide or long, with a header.");
  private static final Argument<Argument.Selection> ESTIMATE =
      Argument.names(
          "estimate",
          "The parameters to estimate, and the variables whose initial values are to be: [r, K,"
              + " x].");
  private static final Argument<String> SCALE =
      Argument.choice(
              "scale",
              "Whether residuals are differences of the counts or of their logarithms.",
              List.of("linear", "log"))
          .withDefault("linear");
  private static final Argument<Argument.Ranges> BOUNDS =
      Argument.ranges("bounds", "The values that estimates may take: {r: [0, 2]}.").optional();
  private static final Argument<Argument.Labels> SERIES =
      Argument.labels(
              "series",
              "What the data call a variable or a quantity, if not by its name: {x: Hare}.")
          .optional();
  private static final Argument<Argument.Labels> WHERE =
      Argument.labels("where", "Uses only the rows with these texts: {Plot: north}.").optional();
  private static final Argument<String> TIME =
      Argument.text("time", "The heading of the times, if that is not clear.").optional();
  private static final Argument<String> COUNTS =
      Argument.text("counts", "In a long table, the heading of the counts, if that is not clear.")
          .optional();
  private static final Argument<String> ORIGIN =
      Argument.text(
              "origin",
              "The data's time at which the model starts. Default: 0 if the times begin near it,"
                  + " and else the first time.")
          .optional();
  private static final Argument<String> UNIT =
      Argument.choice("unit", "The model's unit of time, if the data have dates.", Counts.units())
          .withDefault("days");
  private static final Argument<String> DATES =
      Argument.choice(
              "dates",
              "The order in dates such as 01/02/2024.",
              List.of("day-first", "month-first"))
          .optional();
  private static final Argument<String> DECIMAL =
      Argument.choice(
              "decimal",
              "The decimal mark, if the numbers do not show it.",
              List.of("point", "comma"))
          .optional();
  private static final Argument<String> SHEET =
      Argument.text("sheet", "The sheet of a workbook, if several have counts.").optional();
  private static final Argument<Integer> STARTS =
      Argument.integer(
              "starts",
              "The number of starts. Default: from 12 to 60, until three reach the best fit.")
          .within(1, 10_000)
          .optional();
  private static final Argument<Integer> SEED =
      Argument.integer("seed", "Decides how the starts are scattered.").withDefault("1");
  private static final Argument<Solver> SOLVER =
      Argument.solver("solver", "The method of integration.").withDefault("auto");

  /** A step, read and checked. */
  private record Task(
      Counts data,
      List<Counts.Count> used,
      Unknowns unknowns,
      List<double[]> guesses,
      List<String> remarks) {}

  @Override
  public List<Argument<?>> arguments() {
    return List.of(
        DATA, ESTIMATE, SCALE, BOUNDS, SERIES, WHERE, TIME, COUNTS, ORIGIN, UNIT, DATES, DECIMAL,
        SHEET, STARTS, SEED, SOLVER);
  }

  @Override
  public Set<Feature> handles() {
    return Set.of(Feature.DELAYS, Feature.EVENTS);
  }

  @Override
  public void check(Request request) throws InputException {
    task(request);
  }

  private static Hints hints(Request request) throws InputException {
    Model model = request.model();
    List<String> quantities = model.quantities().stream().map(Model.Formula::name).toList();
    List<String> known =
        Stream.concat(model.variableNames().stream(), quantities.stream()).toList();
    List<Argument.Label> series = new ArrayList<>();
    for (Argument.Label label : request.find(SERIES).map(Argument.Labels::all).orElse(List.of())) {
      String name =
          known.stream()
              .filter(one -> Names.canonical(one).equals(Names.canonical(label.name())))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          label.place(),
                          "the model has no variable or quantity '"
                              + label.name()
                              + "'."
                              + Names.suggest(
                                  label.name(),
                                  known,
                                  "Put the model's name first, and the data's second.")));
      series.add(new Argument.Label(name, label.text(), label.place()));
    }
    Function<Argument<String>, String> text = argument -> request.find(argument).orElse("").strip();
    return new Hints(
        model.variableNames(),
        quantities,
        series,
        request.find(WHERE).map(Argument.Labels::all).orElse(List.of()),
        text.apply(TIME),
        text.apply(COUNTS),
        text.apply(SHEET),
        text.apply(DECIMAL),
        text.apply(DATES),
        text.apply(ORIGIN),
        text.apply(UNIT),
        request.place(DATA));
  }

  private static Task task(Request request) throws InputException {
    Counts data = Counts.read(request.get(DATA), hints(request));
    Unknowns unknowns =
        Unknowns.of(
            request.model(),
            request.get(ESTIMATE).names(),
            request.find(BOUNDS).map(Argument.Ranges::all).orElse(List.of()),
            request.place(ESTIMATE));
    List<String> remarks = new ArrayList<>(data.remarks());
    boolean isLogarithmic = request.get(SCALE).equals("log");
    List<Counts.Count> used =
        data.all().stream().filter(count -> !isLogarithmic || count.value() > 0).toList();
    if (used.size() < data.all().size()) {
      remarks.add(
          "Counts of 0 or less have no logarithm, and are left out: "
              + (data.all().size() - used.size())
              + " of "
              + data.all().size()
              + ". On the linear scale they would be used.");
    }
    List<String> observed = List.copyOf(data.series().keySet());
    used.stream()
        .filter(
            count ->
                count.value() < 0
                    && request.model().variables().stream()
                        .anyMatch(
                            one ->
                                one.population()
                                    && one.name().equals(observed.get(count.series()))))
        .findFirst()
        .ifPresent(
            count ->
                remarks.add(
                    "The count "
                        + Numbers.brief(count.value())
                        + " on line "
                        + count.place().line()
                        + " is negative. If it marks a missing value, write NA."));
    if (unknowns.count() == 0
        || used.size() < unknowns.count()
        || used.get(used.size() - 1).time() <= 0) {
      throw new InputException(
          request.place(ESTIMATE),
          unknowns.count() == 0
              ? "name at least one value to estimate."
              : "there are "
                  + used.size()
                  + " usable counts for "
                  + unknowns.count()
                  + " unknowns, or none after the start. Estimate fewer, or count more.");
    }
    List<double[]> guesses = guesses(request.values(), unknowns, used, observed);
    Model started = unknowns.set(request.model(), guesses.get(0));
    Preconditions.check(
        started, Values.of(started), used.get(used.size() - 1).time(), request.place(DATA));
    return new Task(data, used, unknowns, guesses, remarks);
  }

  /** The model's own values, and then the same with the first counts as initial values. */
  private static List<double[]> guesses(
      Values values, Unknowns unknowns, List<Counts.Count> counts, List<String> observed) {
    double[] own = new double[unknowns.count()];
    double[] counted = new double[own.length];
    for (int j = 0; j < own.length; j++) {
      int series =
          unknowns.leaf(j).operator() == Operator.INITIAL
              ? observed.indexOf(unknowns.names().get(j))
              : -1;
      OptionalDouble first =
          counts.stream()
              .filter(count -> count.series() == series && count.value() != 0)
              .mapToDouble(Counts.Count::value)
              .findFirst();
      double given = values.evaluate(unknowns.leaf(j));
      double middle = (unknowns.lower()[j] + unknowns.upper()[j]) / 2;
      own[j] =
          unknowns.clamp(
              j, Double.isNaN(given) ? first.orElse(Double.isFinite(middle) ? middle : 1) : given);
      counted[j] = unknowns.clamp(j, first.orElse(own[j]));
    }
    return List.of(own, counted);
  }

  @Override
  public Answer run(Request request, Output output) throws AnalysisFailure {
    try {
      Task task = task(request);
      Predictor predictor =
          new Predictor(task.unknowns, task.data.series().keySet(), request.get(SOLVER));
      Misfit misfit =
          new Misfit(
              task.unknowns,
              predictor,
              task.used,
              request.get(SCALE).equals("log"),
              Search.FINE,
              () -> output.progress(1));
      Search search =
          Search.of(
              misfit,
              task.guesses,
              request.find(STARTS),
              request.get(SEED),
              request.threads(),
              output);
      if (output.isKept()) {
        new FitCharts(task.data, misfit, search.best()).addTo(output);
      }
      double[] guess = task.guesses.get(0);
      return new FitAnswer(
              task.data,
              misfit,
              guess,
              search,
              Uncertainty.of(misfit, search.best(), Search.typical(guess)))
          .answer(task.remarks);
    } catch (InputException e) {
      throw new AnalysisFailure(String.valueOf(e.getMessage()));
    }
  }
}
