package org.trophos.bifurcation;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.trophos.core.Output;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Layer;

/** Axes, lines and tables from rows of numbers. */
final class Frames {
  private static final double MARGIN = 0.06;

  private Frames() {}

  /** An axis over the finite values, from zero if that is near. */
  static Axis around(String label, DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    if (range.getCount() == 0) {
      return new Axis(label, false, 0, 1);
    }
    double from = range.getMin() >= 0 && range.getMin() < range.getMax() / 3 ? 0 : range.getMin();
    double size = Math.max(Math.abs(from), Math.abs(range.getMax()));
    double span =
        range.getMax() - from > 1e-9 * size ? range.getMax() - from : size > 0 ? 10 * size : 10;
    return new Axis(
        label,
        false,
        from - (from == 0 ? MARGIN / 3 : MARGIN) * span,
        range.getMax() + MARGIN * span);
  }

  static void tabulate(Output.Table table, List<double[]> rows) {
    for (double[] row : rows) {
      table.row(row);
    }
  }

  /** The values of one column. */
  static double[] column(List<double[]> rows, int index) {
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }

  /** A line through some columns of the rows: two, or three for a chart in space. */
  static Layer.Line line(
      String label, int colour, Layer.Stroke stroke, List<double[]> rows, int... columns) {
    return new Layer.Line(
        label,
        colour,
        stroke,
        column(rows, columns[0]),
        column(rows, columns[1]),
        columns.length > 2 ? column(rows, columns[2]) : new double[0]);
  }
}
