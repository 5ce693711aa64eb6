package org.trophos.simulation.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.Value;
import org.trophos.model.Feature;
import org.trophos.model.InputException;
import org.trophos.model.Numbers;
import org.trophos.model.Place;
import org.trophos.simulation.EventLog;
import org.trophos.simulation.series.Crew;
import org.trophos.simulation.series.TimeGrid;
import org.trophos.simulation.space.Plan;

/** Runs independent paths of a model with noise. */
public final class NoisySimulation {
  public static final Argument<Integer> PATHS =
      Argument.integer(
              "paths", "The number of independent paths of a model with noise. Default: 1.")
          .within(1, 1e6)
          .optional();
  public static final Argument<Double> EXTINCT_BELOW =
      Argument.number(
              "extinct-below",
              "With noise, the level at which a population counts as extinct. Default: 0.")
          .within(0, Double.MAX_VALUE)
          .optional();

  /** Far below the error of any affordable number of paths. */
  private static final double USUAL_TOLERANCE = 1e-4;

  private static final double LOOSEST = 1e-2;
  private static final int INTERVALS_OF_ONE = 2000;
  private static final int INTERVALS_OF_MANY = 200;

  /** A path's record is kept in memory. */
  private static final double MOST_NUMBERS = 2e6;

  /** A population whose median falls to this part of its start is as good as gone. */
  private static final double FADED = 1e-6;

  private final Ensemble ensemble;
  private final List<String> names;
  private final Tally tally;
  private final List<Walk> first = new ArrayList<>();

  private NoisySimulation(Ensemble ensemble) {
    this.ensemble = ensemble;
    this.names = ensemble.model().variableNames();
    this.tally = new Tally(names.size(), ensemble.times().length);
  }

  public static void check(Request request, double until, Optional<Double> every, Place place)
      throws InputException {
    if (Feature.DELAYS.isIn(request.model())) {
      throw new InputException(
          place,
          "a model cannot be run with both noise and delays. Set one of the two to 0 for this"
              + " step.");
    }
    double numbers = until / every.orElse(until) * request.model().variables().size();
    if (numbers > MOST_NUMBERS) {
      throw new InputException(
          place,
          "this would keep "
              + Numbers.rounded(numbers, 2)
              + " values of each path, and the limit with noise is 2e6. Make 'every' larger.");
    }
  }

  public static Answer run(
      Request request,
      Output output,
      double until,
      Optional<Double> every,
      Optional<Double> tolerance)
      throws AnalysisFailure {
    int paths = request.find(PATHS).orElse(1);
    double[] times =
        TimeGrid.upTo(
            until, every.orElse(until / (paths == 1 ? INTERVALS_OF_ONE : INTERVALS_OF_MANY)));
    double accuracy = Math.min(LOOSEST, tolerance.orElse(USUAL_TOLERANCE));
    // Heun's method loses (hλ)²/6 for each time scale that it spans.
    Ensemble ensemble =
        new Ensemble(
            request.model(),
            request.values(),
            new Diffusion(request.model(), request.values()),
            times,
            Math.sqrt(6 * accuracy),
            request.find(EXTINCT_BELOW).orElse(0.0),
            request.find(Plan.SEED).orElse(1));
    return new NoisySimulation(ensemble).answer(paths, request.threads(), accuracy, output);
  }

  private Answer answer(int paths, int threads, double tolerance, Output output)
      throws AnalysisFailure {
    Output.Table ends =
        output.table(
            "paths",
            Stream.of(
                    Stream.of("path", "t", "exploded"),
                    names.stream(),
                    names.stream().map(name -> name + " extinct at"))
                .flatMap(part -> part)
                .toList());
    Crew.run(
        paths,
        threads,
        path -> new Walk(ensemble, path, path == 0).run(),
        (path, walk) -> {
          if (walk.failure.isPresent()) {
            throw new AnalysisFailure(
                "on path "
                    + (path + 1)
                    + ", at t = "
                    + Numbers.brief(walk.time)
                    + ", "
                    + walk.failure.get()
                    + ".");
          }
          if (path == 0) {
            first.add(walk);
          }
          tally.add(walk);
          ends.row(
              Stream.of(
                      new double[] {path + 1, walk.time, walk.exploded.isEmpty() ? 0 : 1},
                      walk.state(),
                      walk.extinctions)
                  .flatMapToDouble(Arrays::stream)
                  .toArray());
        },
        output::progress);
    EventLog log = new EventLog(ensemble.model(), output);
    first
        .get(0)
        .events
        .forEach(row -> log.add((int) row[0], row[1], Arrays.copyOfRange(row, 2, row.length)));
    NoiseCharts charts = new NoiseCharts(ensemble, output);
    charts.tabulate(tally);
    charts.draw(tally, first.get(0), log.marks());
    Value.Fields fields = fields(tolerance).withAll(log.fields());
    return new Answer(summary(fields), fields, warnings(fields));
  }

  private Value.Fields fields(double tolerance) {
    Map<String, Value> spread = new LinkedHashMap<>();
    Map<String, Value> extinction = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      spread.put(names.get(i), tally.atEnd(i));
      if (ensemble.diffusion().isPopulation[i]) {
        extinction.put(names.get(i), tally.probability(tally.extinct[i]));
      }
    }
    boolean allExplode = tally.explosions.getN() == tally.paths;
    double time = allExplode ? tally.explosions.getPercentile(50) : ensemble.until();
    Walk one = first.get(0);
    Value.Fields fields =
        Value.Fields.EMPTY
            .with("outcome", allExplode ? "blow-up" : "completed")
            .with("time", time)
            .with(
                "state",
                Value.numbers(
                    names,
                    tally.paths == 1
                        ? one.state()
                        : names.stream()
                            .mapToDouble(
                                name -> new Value.Fields(spread).get(name).get("mean").asDouble())
                            .toArray()));
    if (allExplode) {
      fields =
          fields.with(
              "blowUp",
              Value.Fields.EMPTY
                  .with("time", time)
                  .with(
                      "error",
                      tally.paths == 1
                          ? Math.sqrt(tolerance) * time
                          : tally.explosions.getStandardDeviation())
                  .with(
                      "variables",
                      Value.items(
                          tally.exploding.stream().boxed().toList(),
                          i -> new Value.Text(names.get(i)))));
    }
    List<Integer> gone =
        IntStream.range(0, names.size())
            .filter(i -> tally.paths == 1 && !Double.isNaN(one.extinctions[i]))
            .boxed()
            .toList();
    return fields
        .with(
            "extinctions",
            Value.items(
                gone,
                i ->
                    Value.Fields.EMPTY
                        .with("variable", names.get(i))
                        .with("time", one.extinctions[i])))
        .with("paths", new Value.Whole(tally.paths))
        .with("distribution", new Value.Fields(spread))
        .with(
            "probabilities",
            Value.Fields.EMPTY
                .with("extinction", new Value.Fields(extinction))
                .with("explosion", tally.probability(tally.explosions.getN())))
        .with(
            "solver",
            Value.Fields.EMPTY
                .with("methods", new Value.Items(List.of(new Value.Text("heun-maruyama"))))
                .with("tolerance", tolerance)
                .with("steps", new Value.Whole(tally.steps)));
  }

  private String summary(Value answer) {
    List<String> sentences = new ArrayList<>();
    boolean isOne = tally.paths == 1;
    if (tally.explosions.getN() > 0) {
      String who =
          tally.exploding.stream().mapToObj(names::get).collect(Collectors.joining(" and "));
      sentences.add(
          isOne
              ? who + " blows up at t = " + Numbers.rounded(first.get(0).time, 4) + " on this path."
              : who + " blows up " + chance(answer.get("probabilities").get("explosion")));
    }
    for (int i = 0; i < names.size() && sentences.size() < 4; i++) {
      if (tally.extinct[i] > 0) {
        sentences.add(
            names.get(i)
                + " dies out "
                + (isOne
                    ? "at t = " + Numbers.rounded(first.get(0).extinctions[i], 4) + " on this path."
                    : chance(answer.get("probabilities").get("extinction").get(names.get(i)))));
      }
    }
    if (tally.explosions.getN() < tally.paths) {
      sentences.add(
          "At t = "
              + Numbers.brief(ensemble.until())
              + (isOne
                  ? ", one path has "
                  : ", " + (tally.paths - tally.explosions.getN()) + " paths have the means ")
              + names.stream()
                  .limit(4)
                  .map(
                      name ->
                          name
                              + " = "
                              + Numbers.rounded(answer.get("state").get(name).asDouble(), 5)
                              + (isOne
                                  ? ""
                                  : " ± "
                                      + Numbers.rounded(
                                          answer
                                              .get("distribution")
                                              .get(name)
                                              .get("error")
                                              .asDouble(),
                                          2)))
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return String.join(" ", sentences);
  }

  private static String chance(Value probability) {
    return "with probability "
        + Numbers.rounded(probability.get("value").asDouble(), 3)
        + probability.get("interval").items().stream()
            .map(end -> Numbers.rounded(end.asDouble(), 3))
            .collect(Collectors.joining(" to ", " (95% interval ", ")."));
  }

  private List<String> warnings(Value answer) {
    List<String> warnings = new ArrayList<>();
    tally.held.stream()
        .filter(i -> ensemble.diffusion().isAdditive[i])
        .forEach(
            i ->
                warnings.add(
                    "The noise of "
                        + names.get(i)
                        + " does not vanish with it, and takes it below zero. It is then put at 0,"
                        + " which raises its mean; declare it with 'state' to let it go"
                        + " negative."));
    for (int i = 0; i < names.size(); i++) {
      double median =
          answer.get("distribution").get(names.get(i)).get("quantiles").get("50%").asDouble();
      if (ensemble.extinctBelow() == 0
          && ensemble.diffusion().isPopulation[i]
          && tally.extinct[i] == 0
          && median < FADED * ensemble.values().initialState()[i]) {
        warnings.add(
            names.get(i)
                + " fades away but never reaches 0. Give 'extinct-below' to count a level as"
                + " extinction.");
      }
    }
    if (tally.pathsInBands() < tally.paths) {
      warnings.add(
          "The bands over time are those of the first " + tally.pathsInBands() + " paths.");
    }
    return warnings;
  }
}
