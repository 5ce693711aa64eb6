package org.trophos.simulation.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.Output;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.FieldCharts;
import org.trophos.core.chart.Layer;
import org.trophos.model.Numbers;
import org.trophos.simulation.series.Labels;

/** The tables and charts of a noisy run. */
record NoiseCharts(Ensemble ensemble, Output output) {
  private static final int MOST_BANDS = 6;
  private static final int MOST_LINES = 24;

  /** The most points of a line in a chart. */
  private static final int MOST_POINTS = 4000;

  private List<String> names() {
    return ensemble.model().variableNames();
  }

  /** Rows stop where a path has exploded, or all have. */
  void tabulate(Tally tally) {
    List<String> names = names();
    Output.Table means =
        output.table("trajectory", Stream.concat(Stream.of("t"), names.stream()).toList());
    Output.Table bands =
        tally.paths == 1
            ? cells -> {}
            : output.table(
                "bands",
                Stream.concat(
                        Stream.of("t"),
                        names.stream()
                            .flatMap(
                                name ->
                                    IntStream.of(Tally.LEVELS)
                                        .mapToObj(level -> name + " " + level + "%")))
                    .toList());
    for (int k = 0; k < ensemble.times().length && !Double.isNaN(tally.mean(k, 0)); k++) {
      int time = k;
      means.row(
          DoubleStream.concat(
                  DoubleStream.of(ensemble.times()[k]),
                  IntStream.range(0, names.size()).mapToDouble(i -> tally.mean(time, i)))
              .toArray());
      if (tally.paths > 1) {
        bands.row(
            DoubleStream.concat(
                    DoubleStream.of(ensemble.times()[k]),
                    IntStream.range(0, names.size())
                        .boxed()
                        .flatMapToDouble(i -> Arrays.stream(tally.quantiles(time, i))))
                .toArray());
      }
    }
  }

  void draw(Tally tally, Walk first, List<Layer> marks) {
    int count = ensemble.times().length;
    int[] shown =
        IntStream.range(0, Math.min(count, MOST_POINTS))
            .map(k -> (int) (k * (count - 1L) / Math.max(1, Math.min(count, MOST_POINTS) - 1)))
            .toArray();
    double[] times = IntStream.of(shown).mapToDouble(k -> ensemble.times()[k]).toArray();
    if (tally.paths > 1) {
      List<Layer> layers = new ArrayList<>();
      DoubleStream.Builder seen = DoubleStream.builder();
      for (int i = 0; i < Math.min(MOST_BANDS, tally.size); i++) {
        int variable = i;
        List<double[]> rows =
            IntStream.of(shown).mapToObj(k -> tally.quantiles(k, variable)).toList();
        IntFunction<double[]> level =
            k ->
                rows.stream()
                    .mapToDouble(
                        row -> Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, row[k])))
                    .toArray();
        layers.add(new Layer.Band(i, times, level.apply(0), level.apply(4)));
        layers.add(new Layer.Band(i, times, level.apply(1), level.apply(3)));
        layers.add(new Layer.Line(names().get(i), i, Layer.Stroke.SOLID, times, level.apply(2)));
        // Paths on their way to an explosion would flatten everything else.
        rows.forEach(
            row ->
                (tally.explosions.getN() > 0
                        ? DoubleStream.of(
                            row[0],
                            Math.min(row[4], 20 * Math.abs(row[0]) + 20 * Math.abs(rows.get(0)[4])))
                        : Arrays.stream(row))
                    .forEach(seen));
      }
      output.chart(
          "bands",
          chart(
              "Medians of " + tally.paths + " paths, with the middle 50% and 90%",
              layers,
              seen.build()));
    }
    List<Layer.Line> lines =
        IntStream.range(0, Math.min(MOST_LINES, tally.size))
            .mapToObj(
                i ->
                    new Layer.Line(
                        names().get(i),
                        i,
                        Layer.Stroke.SOLID,
                        times,
                        IntStream.of(shown)
                            .mapToDouble(k -> first.record[k * tally.size + i])
                            .toArray()))
            .toList();
    List<Layer> layers = new ArrayList<>(lines);
    layers.addAll(marks);
    if (!first.exploded.isEmpty()) {
      layers.add(new Layer.Rule("blow-up at t = " + Numbers.rounded(first.time, 4), first.time));
    }
    output.chart(
        tally.paths > 1 ? "first-path" : "time-series",
        chart(
            tally.paths > 1 ? "The first path" : "",
            layers,
            lines.stream().flatMapToDouble(line -> Arrays.stream(line.y()))));
  }

  private Chart chart(String title, List<Layer> layers, DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    String label = Labels.axis(names());
    return new Chart(
        Chart.PLAIN,
        title,
        new Axis("time t", false, 0, ensemble.until()),
        FieldCharts.withMargin(FieldCharts.scale(label, range.getMin(), range.getMax())),
        layers);
  }
}
