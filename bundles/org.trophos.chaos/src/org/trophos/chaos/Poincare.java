package org.trophos.chaos;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.Analysis;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.Value;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.FieldCharts;
import org.trophos.core.chart.Layer;
import org.trophos.model.Expression;
import org.trophos.model.Feature;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Numbers;
import org.trophos.model.Operator;
import org.trophos.simulation.ode.Integration;

/** The analysis {@code poincare}: the points at which the long-run solution passes a section. */
public final class Poincare implements Analysis {
  private static final Argument<Double> DISCARD = Arguments.discard("a fifth");
  private static final Argument<Expression> SECTION =
      Argument.formula(
              "section",
              "An inequality, as z > 27. A point is taken where it turns true. By default points"
                  + " are the maxima of the first variable.")
          .optional();
  private static final Argument<Double> EVERY =
      Argument.number(
              "every",
              "A period, such as that of a forcing, at whose multiples points are taken instead.")
          .positive()
          .optional();

  @Override
  public List<Argument<?>> arguments() {
    return List.of(
        Arguments.UNTIL,
        DISCARD,
        SECTION,
        EVERY,
        Arguments.OF,
        Arguments.TOLERANCE,
        Arguments.SOLVER);
  }

  @Override
  public Set<Feature> handles() {
    return Set.of(Feature.DELAYS, Feature.EVENTS);
  }

  @Override
  public void check(Request request) throws InputException {
    Arguments.check(request, DISCARD);
    if (request
        .find(SECTION)
        .filter(test -> !test.operator().isLogical() || test.operator() == Operator.EQUAL)
        .isPresent()) {
      throw new InputException(
          request.place(SECTION),
          "'section' is an inequality, which also gives the direction: z > 27 takes the points"
              + " where z rises through 27.");
    }
    if (request.find(SECTION).isPresent() && request.find(EVERY).isPresent()) {
      throw new InputException(
          request.place(EVERY), "points are taken at a 'section' or 'every' so often. Remove one.");
    }
    if (request.get(Arguments.UNTIL) / request.find(EVERY).orElse(Double.POSITIVE_INFINITY) > 1e8) {
      throw new InputException(
          request.place(EVERY), "this would take more than 1e8 points. Make 'every' larger.");
    }
    Arguments.checkRun(request, request.model());
  }

  @Override
  public Answer run(Request request, Output output) throws AnalysisFailure {
    Model model = request.model();
    List<String> names = model.variableNames();
    double until = request.get(Arguments.UNTIL);
    double discard = request.find(DISCARD).orElse(until / 5);
    Integration integration =
        new Integration(
            model, request.values(), request.get(Arguments.SOLVER), Arguments.tolerance(request));
    Runnable heartbeat =
        () -> {
          if (integration.steps() % 256 == 0) {
            output.progress(Math.min(1, integration.time() / until));
          }
        };
    int[] chosen = Arguments.chosen(request);
    Section section =
        request
            .find(SECTION)
            .map(test -> Section.atCrossings(model, request.values(), test, discard, heartbeat))
            .or(
                () ->
                    request
                        .find(EVERY)
                        .map(period -> Section.atTimes(names.size(), period, discard, heartbeat)))
            .orElseGet(() -> Section.atMaxima(names.size(), chosen[0], discard, heartbeat));
    MixedCourse.require(integration.advanceTo(until, section), names);
    Output.Table table =
        output.table("section", Stream.concat(Stream.of("t"), names.stream()).toList());
    section.points.forEach(point -> table.row(point));
    draw(section, chosen, names, output);
    int count = section.points.size();
    int repeat = section.period();
    double period =
        repeat == 0
            ? Double.NaN
            : section.points.get(count - 1)[0] - section.points.get(count - 1 - repeat)[0];
    String summary =
        count == 0
            ? "After t = " + Numbers.brief(discard) + " the solution never passes the section."
            : count
                + (count == 1 ? " point" : " points")
                + (repeat == 0
                    ? ", with no repetition."
                    : ", which come to repeat after "
                        + repeat
                        + ": a cycle of period "
                        + Numbers.rounded(period, 7)
                        + ".");
    return new Answer(
        summary,
        Value.Fields.EMPTY
            .with("count", new Value.Whole(count))
            .with("distinct", repeat == 0 ? Value.NONE : new Value.Whole(repeat))
            .with("period", period)
            .with("min", Value.numbers(names, section.min))
            .with("max", Value.numbers(names, section.max)),
        count == Section.MOST_POINTS
            ? List.of("Only the first " + count + " points are kept.")
            : List.of());
  }

  /** A variable that the section holds at one value is not drawn, if another can be. */
  private static void draw(Section section, int[] chosen, List<String> names, Output output) {
    IntFunction<double[]> column =
        i -> section.points.stream().mapToDouble(point -> point[1 + i]).toArray();
    if (section.points.size() < 2) {
      return;
    }
    int[] free =
        IntStream.of(chosen)
            .boxed()
            .sorted(
                Comparator.comparing(
                    i -> {
                      DoubleSummaryStatistics range =
                          Arrays.stream(column.apply(i)).summaryStatistics();
                      return Boolean.valueOf(
                          range.getMax() - range.getMin()
                              <= 1e-12 * (section.max[i] - section.min[i]));
                    }))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] first = column.apply(free[0]);
    IntFunction<Axis> axis =
        i ->
            axis(
                names.get(i),
                section.period() > 0
                    ? new double[] {section.min[i], section.max[i]}
                    : column.apply(i));
    if (free.length > 1) {
      output.chart(
          "section",
          new Chart(
              Chart.PLAIN,
              "",
              axis.apply(free[0]),
              axis.apply(free[1]),
              List.of(new Layer.Dots(0, first, column.apply(free[1])))));
    }
    Axis both = axis.apply(free[0]);
    double[] ends = {both.from(), both.to()};
    output.chart(
        "return-map",
        new Chart(
            Chart.PLAIN,
            "",
            both,
            new Axis("next " + both.label(), false, both.from(), both.to()),
            List.of(
                new Layer.Line("", Layer.INK, Layer.Stroke.THIN, ends, ends),
                new Layer.Dots(
                    0,
                    Arrays.copyOf(first, first.length - 1),
                    Arrays.copyOfRange(first, 1, first.length)))));
  }

  static Axis axis(String label, double[] values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    return FieldCharts.withMargin(FieldCharts.scale(label, range.getMin(), range.getMax()));
  }
}
