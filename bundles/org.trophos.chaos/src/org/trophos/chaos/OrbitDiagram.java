package org.trophos.chaos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.trophos.model.Values;
import org.trophos.simulation.ode.Ending;
import org.trophos.simulation.ode.Integration;
import org.trophos.simulation.series.Crew;
import org.trophos.simulation.series.Preconditions;

/** The analysis {@code orbit-diagram}: the long-run maxima of a variable against a parameter. */
public final class OrbitDiagram implements Analysis {
  private static final Argument<Double> DISCARD = Arguments.discard("half");
  private static final Argument<Argument.Ranges> VARY =
      Argument.ranges("vary", "One parameter with its range, as {b: [2, 3.2]}.");
  private static final Argument<Integer> COUNT =
      Argument.integer("count", "The number of values of the parameter.")
          .within(2, 10_000)
          .withDefault("300");

  /** At most so many of the last maxima are kept for each value. */
  private static final int MOST_MAXIMA = 300;

  /**
   * The long run at one value.
   *
   * @param behaviour in a few words
   * @param maxima or the final value, if there is no maximum
   */
  private record Column(String behaviour, double[] maxima) {}

  @Override
  public List<Argument<?>> arguments() {
    return List.of(
        VARY, Arguments.UNTIL, DISCARD, COUNT, Arguments.OF, Arguments.TOLERANCE, Arguments.SOLVER);
  }

  @Override
  public Set<Feature> handles() {
    return Set.of(Feature.DELAYS, Feature.EVENTS);
  }

  private static Model at(Request request, double value) throws InputException {
    Argument.Range range = request.get(VARY).all().get(0);
    return request.model().with(range.name(), Expression.constant(value), range.place());
  }

  @Override
  public void check(Request request) throws InputException {
    Arguments.check(request, DISCARD);
    List<Argument.Range> varied = request.get(VARY).all();
    if (varied.size() != 1 || !Double.isFinite(varied.get(0).to() - varied.get(0).from())) {
      throw new InputException(
          request.place(VARY),
          "'vary' takes one parameter with a finite range, as in {b: [2, 3.2]}.");
    }
    for (double end : new double[] {varied.get(0).from(), varied.get(0).to()}) {
      Preconditions.check(
          at(request, end),
          Values.of(at(request, end)),
          request.get(Arguments.UNTIL),
          request.place(VARY));
    }
  }

  @Override
  public Answer run(Request request, Output output) throws AnalysisFailure {
    Argument.Range range = request.get(VARY).all().get(0);
    int count = request.get(COUNT);
    int variable = Arguments.chosen(request)[0];
    String label = "maxima of " + request.model().variableNames().get(variable);
    IntToDoubleFunction value = k -> range.from() + (range.to() - range.from()) * k / (count - 1);
    Output.Table table = output.table("maxima", List.of(range.name(), label));
    List<Column> columns = new ArrayList<>();
    Crew.run(
        count,
        request.threads(),
        k -> column(request, value.applyAsDouble(k), variable),
        (k, column) -> {
          columns.add(column);
          Arrays.stream(column.maxima)
              .forEach(maximum -> table.row(value.applyAsDouble(k), maximum));
        },
        output::progress);
    double[] x =
        IntStream.range(0, count)
            .boxed()
            .flatMapToDouble(
                k -> Arrays.stream(columns.get(k).maxima).map(any -> value.applyAsDouble(k)))
            .toArray();
    double[] y = columns.stream().flatMapToDouble(column -> Arrays.stream(column.maxima)).toArray();
    output.chart(
        "orbit-diagram",
        new Chart(
            Chart.PLAIN,
            "",
            new Axis(range.name(), false, range.from(), range.to()),
            Poincare.axis(label, y),
            List.of(new Layer.Dots(0, x, y))));
    List<Value> stretches = new ArrayList<>();
    for (int from = 0, to = 0; from < count; from = ++to) {
      while (to + 1 < count && columns.get(to + 1).behaviour.equals(columns.get(from).behaviour)) {
        to++;
      }
      stretches.add(
          Value.Fields.EMPTY
              .with("type", columns.get(from).behaviour)
              .with("from", value.applyAsDouble(from))
              .with("to", value.applyAsDouble(to)));
    }
    Map<String, Long> tally =
        columns.stream()
            .collect(
                Collectors.groupingBy(
                    column -> column.behaviour.startsWith("period") ? "periodic" : column.behaviour,
                    LinkedHashMap::new,
                    Collectors.counting()));
    return new Answer(
        "Of "
            + count
            + " values of "
            + range.name()
            + ": "
            + tally.entrySet().stream()
                .map(entry -> entry.getValue() + " " + entry.getKey())
                .collect(Collectors.joining(", "))
            + ".",
        Value.Fields.EMPTY
            .with("count", new Value.Whole(count))
            .with("stretches", new Value.Items(stretches)),
        tally.containsKey("failed")
            ? List.of(
                "Some runs could not be followed to the end. A 'simulate' step at such a value"
                    + " tells why.")
            : List.of());
  }

  private static Column column(Request request, double value, int variable) {
    double until = request.get(Arguments.UNTIL);
    try {
      Model model = at(request, value);
      Integration integration =
          new Integration(
              model, Values.of(model), request.get(Arguments.SOLVER), Arguments.tolerance(request));
      Section section =
          Section.atMaxima(
              model.variables().size(),
              variable,
              request.find(DISCARD).orElse(until / 2),
              Crew::heartbeat);
      Ending ending = integration.advanceTo(until, section);
      if (!(ending instanceof Ending.Reached)) {
        return new Column(ending instanceof Ending.BlowUp ? "blow-up" : "failed", new double[0]);
      }
      List<double[]> points = section.points;
      boolean hasStopped =
          points.isEmpty()
              || points.size() > 1
                  && until - points.get(points.size() - 1)[0]
                      > Math.max(until - points.get(0)[0], 0) / 2
                  && points.size() > 4;
      if (hasStopped) {
        return new Column("no maxima", new double[] {integration.value(variable)});
      }
      int period = section.period();
      int kept = Math.min(points.size(), period > 0 ? period : MOST_MAXIMA);
      return new Column(
          period > 0 ? "period-" + period : "not repeating",
          points.subList(points.size() - kept, points.size()).stream()
              .mapToDouble(point -> point[1 + variable])
              .toArray());
    } catch (InputException e) {
      return new Column("failed", new double[0]);
    }
  }
}
