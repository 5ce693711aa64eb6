package org.trophos.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.Output;
import org.trophos.core.Value;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;
import org.trophos.fitting.data.Counts;

/** The tables and charts of a fit. Their times are those of the data. */
record FitCharts(Counts data, Misfit misfit, Descent.End end) {
  private static final int POINTS = 1000;
  private static final double MARGIN = 0.04;

  void addTo(Output output) {
    List<String> names = List.copyOf(data.series().keySet());
    List<Counts.Count> counts = misfit.counts();
    Output.Table table =
        output.table("residuals", List.of("time", "series", "observed", "fitted", "residual"));
    for (int k = 0; k < counts.size(); k++) {
      Counts.Count count = counts.get(k);
      double residual = end.residuals()[k];
      table.row(
          List.of(
              Value.of(count.time() + data.offset()),
              new Value.Text(names.get(count.series())),
              Value.of(count.value()),
              Value.of(
                  misfit.isLogarithmic()
                      ? count.value() / Math.exp(residual)
                      : count.value() - residual),
              Value.of(residual)));
    }
    double last = counts.get(counts.size() - 1).time();
    double[] times = IntStream.rangeClosed(0, POINTS).mapToDouble(k -> last * k / POINTS).toArray();
    double[] shown = Arrays.stream(times).map(time -> time + data.offset()).toArray();
    double[][] curves =
        misfit
            .predictor()
            .values(end.point(), times, misfit.tolerance(), misfit.heartbeat())
            .orElse(new double[0][]);
    Output.Table solution =
        output.table("fitted", Stream.concat(Stream.of("time"), names.stream()).toList());
    for (int k = 0; k < curves.length; k++) {
      solution.row(
          DoubleStream.concat(DoubleStream.of(shown[k]), DoubleStream.of(curves[k])).toArray());
    }
    List<Layer> fit = new ArrayList<>();
    List<Layer> residuals =
        new ArrayList<>(
            List.of(
                new Layer.Line(
                    "",
                    Layer.INK,
                    Layer.Stroke.DOTTED,
                    new double[] {shown[0], shown[POINTS]},
                    new double[2])));
    for (int series = 0; series < names.size(); series++) {
      int own = series;
      int[] members =
          IntStream.range(0, counts.size()).filter(k -> counts.get(k).series() == own).toArray();
      double[] when =
          IntStream.of(members).mapToDouble(k -> counts.get(k).time() + data.offset()).toArray();
      double[] off = IntStream.of(members).mapToDouble(k -> end.residuals()[k]).toArray();
      fit.add(
          new Layer.Line(
              names.get(own),
              own,
              Layer.Stroke.SOLID,
              Arrays.copyOf(shown, curves.length),
              Stream.of(curves).mapToDouble(row -> row[own]).toArray()));
      fit.add(
          new Layer.Dots(
              own, when, IntStream.of(members).mapToDouble(k -> counts.get(k).value()).toArray()));
      residuals.add(new Layer.Line(names.get(own), own, Layer.Stroke.THIN, when, off));
      residuals.add(new Layer.Dots(own, when, off));
    }
    Axis time = axis(data.timeLabel(), false, DoubleStream.of(shown));
    DoubleStream heights =
        DoubleStream.concat(
            counts.stream().mapToDouble(Counts.Count::value),
            Stream.of(curves).flatMapToDouble(DoubleStream::of));
    output.chart(
        "fit",
        new Chart(
            Chart.PLAIN,
            "The counts and the fitted model",
            time,
            axis("count", misfit.isLogarithmic(), heights),
            fit));
    output.chart(
        "residuals",
        new Chart(
            Chart.PLAIN,
            "Residuals",
            time,
            axis(
                misfit.isLogarithmic() ? "ln(count / model)" : "count − model",
                false,
                DoubleStream.of(end.residuals()).flatMap(one -> DoubleStream.of(one, -one))),
            residuals));
  }

  private static Axis axis(String label, boolean isLogarithmic, DoubleStream values) {
    DoubleSummaryStatistics range =
        values
            .map(value -> isLogarithmic ? Math.log(value) : value)
            .filter(Double::isFinite)
            .summaryStatistics();
    double span = range.getMax() - range.getMin();
    double margin =
        MARGIN
            * (span > 1e-9 * Math.abs(range.getMax())
                ? span
                : Math.max(1, Math.abs(range.getMax())));
    DoubleUnaryOperator back =
        value -> isLogarithmic ? Math.exp(Math.max(-700, Math.min(700, value))) : value;
    return new Axis(
        label,
        isLogarithmic,
        back.applyAsDouble(range.getMin() - margin),
        back.applyAsDouble(range.getMax() + margin));
  }
}
