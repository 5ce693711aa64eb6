package org.trophos.chaos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.Answer;
import org.trophos.core.Output;
import org.trophos.core.Value;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.FieldCharts;
import org.trophos.core.chart.Layer;
import org.trophos.model.Numbers;

/** The answer, table and charts of {@code lyapunov}. */
record LyapunovReport(Stretching record, int firstBin, Verdict verdict) {
  /** The running estimates are too wild to set the scale over this part of the run. */
  private static final double WILD = 0.1;

  private static final int MOST_NAMED = 6;

  Answer answer(Output output) {
    int last = record.times.length - 1;
    Estimate all = Estimate.over(record, firstBin, last);
    draw(output, all);
    Value.Fields fields =
        Value.Fields.EMPTY
            .with("exponents", Value.list(all.exponents()))
            .with("errors", Value.list(all.errors()))
            .with("verdict", verdict.kind().word)
            .with("sum", Arrays.stream(all.exponents()).sum())
            .with("dimension", verdict.kind() == Verdict.Kind.CHAOS ? all.dimension() : Double.NaN);
    List<String> warnings = new ArrayList<>();
    if (verdict.settled() >= 0) {
      Estimate late =
          Estimate.over(
              record,
              Math.min(
                  last - 2, Math.max(firstBin, verdict.settled() + (last - verdict.settled()) / 4)),
              last);
      fields =
          fields.with(
              "transient",
              Value.Fields.EMPTY
                  .with("until", record.times[verdict.settled()])
                  .with("exponents", Value.list(late.exponents()))
                  .with("errors", Value.list(late.errors())));
      if (verdict.settled() > firstBin) {
        warnings.add(
            "The exponents are averages over the transient and what follows it. After it they are "
                + described(late)
                + ".");
      }
    }
    if (!record.lost.isEmpty()) {
      warnings.add(
          "Some displacements vanish outright. Their exponents are minus infinity, which is null in"
              + " the answer.");
    }
    return new Answer(
        sentence()
            + " "
            + (all.exponents().length == 1 ? "The exponent is " : "The exponents are ")
            + described(all)
            + ".",
        fields,
        warnings);
  }

  private String sentence() {
    return switch (verdict.kind()) {
      case CHAOS -> "The motion is chaotic to the end of the run.";
      case TRANSIENT ->
          "The chaos is a transient: displacements stop growing near t = "
              + Numbers.rounded(record.times[verdict.settled()], 3)
              + ".";
      case CYCLE -> "There is no chaos: the motion is a stable cycle.";
      case TORUS -> "There is no chaos: two exponents are zero, as for quasi-periodic motion.";
      case REGULAR -> "There is no chaos: the largest exponent is zero within its error.";
      case STABLE -> "There is no chaos: all small displacements die away.";
      case UNSTABLE_EQUILIBRIUM ->
          "The run sits on an unstable equilibrium, which is no chaos. Start it a little way off.";
      case UNBOUNDED ->
          "The solution itself keeps growing, so a positive exponent is no sign of chaos.";
      case UNDECIDED -> "The run is too short to tell whether there is chaos.";
    };
  }

  private static String described(Estimate estimate) {
    return IntStream.range(0, Math.min(MOST_NAMED, estimate.exponents().length))
        .mapToObj(
            k ->
                Numbers.rounded(estimate.exponents()[k], 4)
                    + " ± "
                    + Numbers.rounded(estimate.errors()[k], 1))
        .collect(Collectors.joining(", "));
  }

  private void draw(Output output, Estimate all) {
    int count = record.sums[0].length;
    double[] times = Arrays.copyOfRange(record.times, firstBin + 1, record.times.length);
    List<double[]> running =
        IntStream.range(0, count)
            .mapToObj(
                j ->
                    IntStream.range(0, times.length)
                        .mapToDouble(
                            k ->
                                (record.sums[firstBin + 1 + k][j] - record.sums[firstBin][j])
                                    / (times[k] - record.times[firstBin]))
                        .toArray())
            .toList();
    Output.Table table =
        output.table(
            "convergence",
            Stream.concat(
                    Stream.of("t"), IntStream.rangeClosed(1, count).mapToObj(j -> "exponent " + j))
                .toList());
    IntStream.range(0, times.length)
        .forEach(
            k ->
                table.row(
                    DoubleStream.concat(
                            DoubleStream.of(times[k]),
                            running.stream().mapToDouble(line -> line[k]))
                        .toArray()));
    // A strongly negative exponent would flatten those that matter.
    int drawn =
        (int)
            Math.max(
                1,
                IntStream.range(0, Math.min(MOST_NAMED, count))
                    .filter(
                        j ->
                            j < 2
                                || all.exponents()[j]
                                    > -5
                                        * Math.max(
                                            Math.abs(all.exponents()[0]),
                                            Math.abs(all.exponents()[1])))
                    .filter(j -> !record.lost.get(j))
                    .count());
    DoubleSummaryStatistics range =
        DoubleStream.concat(
                DoubleStream.of(0),
                running.stream()
                    .limit(drawn)
                    .flatMapToDouble(
                        line -> Arrays.stream(line).skip((long) (WILD * times.length))))
            .summaryStatistics();
    double end = times[times.length - 1];
    List<Layer> lines =
        new ArrayList<>(
            List.of(
                new Layer.Line(
                    "", Layer.INK, Layer.Stroke.THIN, new double[] {0, end}, new double[2])));
    IntStream.range(0, drawn)
        .forEach(
            j ->
                lines.add(
                    new Layer.Line("λ" + (j + 1), j, Layer.Stroke.SOLID, times, running.get(j))));
    output.chart(
        "convergence",
        new Chart(
            Chart.PLAIN,
            "",
            new Axis("time t", false, record.times[firstBin], end),
            FieldCharts.withMargin(
                FieldCharts.scale("exponent so far", range.getMin(), range.getMax())),
            lines));
    double[] growth = Stream.of(record.sums).mapToDouble(sums -> sums[0]).toArray();
    List<Layer> layers =
        new ArrayList<>(List.of(new Layer.Line("", 0, Layer.Stroke.SOLID, record.times, growth)));
    if (verdict.settled() >= 0) {
      layers.add(new Layer.Rule("the transient ends", record.times[verdict.settled()]));
    }
    DoubleSummaryStatistics extent = Arrays.stream(growth).summaryStatistics();
    output.chart(
        "stretching",
        new Chart(
            Chart.PLAIN,
            "",
            new Axis("time t", false, 0, end),
            FieldCharts.withMargin(
                FieldCharts.scale(
                    "ln of a displacement's growth", extent.getMin(), extent.getMax())),
            layers));
  }
}
