package org.trophos.studies.maps;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.core.Variation;
import org.trophos.core.chart.Axis;

/**
 * An axis of a map, cut into equal cells, each of which shows the nearest of a variation's values.
 *
 * @param shown for each cell, the position of that value
 */
public record Ruler(Axis axis, int[] shown) {
  /** More cells than a figure has room for. */
  private static final int MOST_CELLS = 700;

  static Ruler of(Variation variation, double[] values) {
    boolean isLog = variation.logarithmic();
    double[] places =
        DoubleStream.of(values).map(value -> isLog ? Math.log(value) : value).toArray();
    int[] order =
        IntStream.range(0, places.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> places[k]))
            .mapToInt(Integer::intValue)
            .toArray();
    int last = order.length - 1;
    double margin = (places[order[last]] - places[order[0]]) / (2 * last);
    double from = places[order[0]] - margin;
    double to = places[order[last]] + margin;
    int[] shown = new int[variation.isList() ? MOST_CELLS : Math.min(MOST_CELLS, values.length)];
    for (int cell = 0, k = 0; cell < shown.length; cell++) {
      double centre = from + (to - from) * (cell + 0.5) / shown.length;
      while (k < last && places[order[k + 1]] - centre <= centre - places[order[k]]) {
        k++;
      }
      shown[cell] = order[k];
    }
    return new Ruler(
        new Axis(variation.name(), isLog, isLog ? Math.exp(from) : from, isLog ? Math.exp(to) : to),
        shown);
  }

  /** The value at a part of an axis. */
  static double along(Axis axis, double part) {
    return axis.logarithmic()
        ? axis.from() * Math.pow(axis.to() / axis.from(), part)
        : axis.from() + part * (axis.to() - axis.from());
  }

  /** An axis that holds the finite values, with a margin; logarithmic if they span many decades. */
  public static Axis holding(String label, double[] values, double margin) {
    DoubleSummaryStatistics range =
        DoubleStream.of(values).filter(value -> Math.abs(value) < 1e300).summaryStatistics();
    double least = range.getCount() == 0 ? 0 : range.getMin();
    double greatest = range.getCount() == 0 ? 1 : range.getMax();
    if (least > 0
        && greatest > 1e3 * least
        && DoubleStream.of(values).filter(value -> value < greatest / 100).count()
            > range.getCount() / 2) {
      double floor = Math.max(least, greatest * 1e-200);
      double room = Math.pow(greatest / floor, margin / 4);
      return new Axis(
          label, true, Math.max(Double.MIN_NORMAL, floor / room), Math.min(1e305, greatest * room));
    }
    double room =
        greatest - least > 1e-9 * Math.abs(greatest)
            ? margin * (greatest - least)
            : Math.max(0.1 * Math.abs(greatest), greatest == 0 ? 1 : 1e-300);
    return new Axis(label, false, least - room, greatest + room);
  }
}
