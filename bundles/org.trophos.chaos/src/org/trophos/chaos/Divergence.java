package org.trophos.chaos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.regression.SimpleRegression;
import org.trophos.core.Analysis;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.Value;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;
import org.trophos.model.Expression;
import org.trophos.model.Feature;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Numbers;
import org.trophos.model.Operator;
import org.trophos.model.Supplied;
import org.trophos.model.Values;
import org.trophos.simulation.series.Curve;
import org.trophos.simulation.series.Preconditions;
import org.trophos.simulation.series.TimeGrid;
import org.trophos.simulation.space.Plan;

/** The analysis {@code divergence}: how fast two runs from nearby starts part. */
public final class Divergence implements Analysis {
  private static final Argument<Model> SECOND =
      Argument.settings(
              "second",
              "The second start, as {x: x + 1e-8}. By default every variable is raised by a part in"
                  + " 1e8.")
          .optional();
  private static final Argument<Argument.Interval> WINDOW =
      Argument.interval(
              "window",
              "The times over which the rate is fitted. By default, until the distance saturates.")
          .optional();
  private static final Argument<Double> EVERY =
      Argument.number("every", "The time between measurements. Default: a 2000th of the run.")
          .positive()
          .optional();

  private static final double NUDGE = 1e-8;
  private static final int INTERVALS = 2000;
  private static final double MOST_INTERVALS = 1e6;
  private static final double SPATIAL_TOLERANCE = 1e-7;
  private static final int L2 = 1;

  /** Other windows, as parts of the one that is fitted. */
  private static final double[][] OTHER_WINDOWS = {{0, 0.5}, {0.5, 1}, {0.25, 0.75}, {0, 2}};

  /** Rates that differ between windows by this part of the fitted one are no rate to quote. */
  private static final double FICKLE = 0.5;

  @Override
  public List<Argument<?>> arguments() {
    return List.of(
        Arguments.UNTIL,
        SECOND,
        WINDOW,
        Arguments.OF,
        EVERY,
        Arguments.TOLERANCE,
        Arguments.SOLVER,
        Plan.SPACE,
        Plan.CELLS,
        Plan.BOUNDARY,
        Plan.SEED);
  }

  @Override
  public Set<Feature> handles() {
    return Set.of(Feature.DELAYS, Feature.EVENTS);
  }

  private static Model twins(Request request) throws InputException {
    Model second = request.find(SECOND).orElse(request.model());
    for (Model.Variable variable :
        request.find(SECOND).isPresent() ? List.<Model.Variable>of() : second.variables()) {
      Expression own = Expression.initial(variable.name());
      Expression part =
          request.find(Plan.SPACE).isPresent()
              ? new Supplied(Supplied.Kind.RANDOM, "second " + variable.name())
                  .leaf()
                  .plus(Expression.constant(0.5))
              : Expression.ONE;
      Expression size =
          variable.population()
              ? own
              : Expression.of(Operator.IF, own, Expression.of(Operator.ABS, own), Expression.ONE);
      second =
          second.with(
              variable.name(),
              own.plus(Expression.constant(NUDGE).times(part).times(size)),
              variable.start().place());
    }
    return Twins.of(request.model(), second);
  }

  @Override
  public void check(Request request) throws InputException {
    Arguments.checkChoice(request);
    double until = request.get(Arguments.UNTIL);
    if (request
        .find(WINDOW)
        .filter(window -> window.from() < 0 || window.to() > until)
        .isPresent()) {
      throw new InputException(request.place(WINDOW), "the window must lie between 0 and 'until'.");
    }
    if (until / request.find(EVERY).orElse(until) > MOST_INTERVALS) {
      throw new InputException(
          request.place(EVERY),
          "this would take more than a million measurements. Make 'every' larger.");
    }
    if (request
        .find(SECOND)
        .filter(second -> !second.parameters().equals(request.model().parameters()))
        .isPresent()) {
      throw new InputException(
          request.place(SECOND),
          "the second run differs in its initial values alone. Use 'set' for parameters.");
    }
    Model both = twins(request);
    Arguments.checkRun(request, both);
    if (request.find(Plan.SPACE).isEmpty()) {
      Preconditions.check(both, Values.of(both), until, request.place(SECOND));
    }
  }

  @Override
  public Answer run(Request request, Output output) throws AnalysisFailure {
    double until = request.get(Arguments.UNTIL);
    double[] times = TimeGrid.upTo(until, request.find(EVERY).orElse(until / INTERVALS));
    int size = request.model().variables().size();
    Separation separation;
    try (Course course = Course.of(request, twins(request), 2 * size, SPATIAL_TOLERANCE, output)) {
      separation = Separation.of(course, size, Arguments.chosen(request), times);
    } catch (InputException e) {
      throw new AnalysisFailure(e.getMessage());
    }
    Output.Table table =
        output.table("distance", Stream.concat(Stream.of("t"), Separation.NORMS.stream()).toList());
    IntStream.range(0, times.length)
        .forEach(
            k ->
                table.row(
                    DoubleStream.concat(
                            DoubleStream.of(times[k]),
                            Stream.of(separation.logs()).mapToDouble(norm -> Math.exp(norm[k])))
                        .toArray()));
    Argument.Interval window =
        request
            .find(WINDOW)
            .orElse(
                new Argument.Interval(
                    0, Math.min(until, Math.min(separation.saturation(), separation.merger()))));
    SimpleRegression line =
        separation
            .fit(L2, window.from(), window.to())
            .orElseThrow(
                () ->
                    new AnalysisFailure(
                        "fewer than five distances can be fitted: the runs are the same, or part or"
                            + " merge at once. Change 'second', or make 'every' smaller."));
    draw(separation, window, line, output);
    return answer(separation, window, line.getSlope(), until);
  }

  private static Answer answer(
      Separation separation, Argument.Interval window, double rate, double until) {
    double length = window.to() - window.from();
    List<Value> others = new ArrayList<>();
    DoubleSummaryStatistics spread = DoubleStream.of(rate).summaryStatistics();
    for (double[] parts : OTHER_WINDOWS) {
      double from = window.from() + parts[0] * length;
      double to = Math.min(until, window.from() + parts[1] * length);
      double other = separation.rate(L2, from, to);
      if (!Double.isNaN(other)
          && (parts[1] <= 1
              || to > window.to() && to <= Math.min(separation.saturation(), separation.merger())
              || window.to() > separation.saturation())) {
        spread.accept(other);
        others.add(Value.Fields.EMPTY.with("window", Value.list(from, to)).with("rate", other));
      }
    }
    List<String> warnings = new ArrayList<>();
    if (window.to() > separation.saturation()) {
      warnings.add(
          "The distance saturates near t = "
              + Numbers.rounded(separation.saturation(), 3)
              + ", inside the window, which lowers the rate.");
    }
    if (window.to() > separation.merger()) {
      warnings.add(
          "After t = "
              + Numbers.rounded(separation.merger(), 3)
              + ", inside the window, the distance is only rounding.");
    }
    if (spread.getMax() - spread.getMin() > FICKLE * Math.abs(rate)) {
      warnings.add(
          "The rate depends strongly on the window, so it is no Lyapunov exponent. 'lyapunov' tells"
              + " whether there is lasting chaos.");
    }
    return new Answer(
        "The distance "
            + (rate > 0 ? "grows" : "shrinks")
            + " at the rate "
            + Numbers.rounded(rate, 3)
            + " over t from "
            + Numbers.rounded(window.from(), 4)
            + " to "
            + Numbers.rounded(window.to(), 4)
            + ". Other windows give "
            + Numbers.rounded(spread.getMin(), 3)
            + " to "
            + Numbers.rounded(spread.getMax(), 3)
            + ".",
        Value.Fields.EMPTY
            .with("rate", rate)
            .with("window", Value.list(window.from(), window.to()))
            .with(
                "rates",
                Value.numbers(
                    Separation.NORMS,
                    IntStream.range(0, Separation.NORMS.size())
                        .mapToDouble(norm -> separation.rate(norm, window.from(), window.to()))
                        .toArray()))
            .with("spread", Value.list(spread.getMin(), spread.getMax()))
            .with("otherWindows", new Value.Items(others))
            .with("saturation", separation.saturation()),
        warnings);
  }

  private static void draw(
      Separation separation, Argument.Interval window, SimpleRegression line, Output output) {
    double[] times = separation.times();
    List<Layer> layers = new ArrayList<>();
    for (double[] norm : separation.logs()) {
      Curve curve = new Curve();
      IntStream.range(0, times.length).forEach(k -> curve.add(times[k], Math.exp(norm[k])));
      layers.add(curve.line(Separation.NORMS.get(layers.size()), layers.size()));
    }
    double[] ends = {window.from(), window.to()};
    layers.add(
        new Layer.Line(
            "rate " + Numbers.rounded(line.getSlope(), 3),
            Layer.INK,
            Layer.Stroke.DASHED,
            ends,
            Arrays.stream(ends).map(time -> Math.exp(line.predict(time))).toArray()));
    DoubleSummaryStatistics range =
        Stream.of(separation.logs())
            .flatMapToDouble(Arrays::stream)
            .filter(log -> Math.abs(log) < 680)
            .summaryStatistics();
    if (range.getCount() > 0) {
      output.chart(
          "distance",
          new Chart(
              Chart.PLAIN,
              "",
              new Axis("time t", false, 0, times[times.length - 1]),
              new Axis(
                  "distance", true, Math.exp(range.getMin() - 1.5), Math.exp(range.getMax() + 1.5)),
              layers));
    }
  }
}
