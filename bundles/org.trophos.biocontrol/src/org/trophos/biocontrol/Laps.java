package org.trophos.biocontrol;

import java.util.ArrayList;
import java.util.List;

/** The latest laps of an oscillation, each from one peak of a gauge to the next. */
final class Laps {
  private static final int MOST = 256;

  /** A peak must stand this far above the trough before it, or it is rounding. */
  private static final double LEAST_RISE = 1e-7;

  final int lead;
  final List<Span> all = new ArrayList<>();

  /** The height of the peak that ends each lap. */
  final List<Double> peaks = new ArrayList<>();

  private Span open;
  private boolean hasPeaked;
  private double trough;

  Laps(int lead, double time, double[] levels) {
    this.lead = lead;
    this.open = new Span(time, levels);
    this.trough = levels[lead];
  }

  /** Takes a sample, and the one before it. */
  void add(double time, double[] levels, double area, double[] before) {
    if (levels[lead] < before[lead] && before[lead] > trough + LEAST_RISE) {
      if (hasPeaked) {
        all.add(open);
        peaks.add(before[lead]);
      }
      if (all.size() == 2 * MOST) {
        all.subList(0, MOST).clear();
        peaks.subList(0, MOST).clear();
      }
      hasPeaked = true;
      open = new Span(open.to, before);
      trough = Double.POSITIVE_INFINITY;
    }
    if (levels[lead] < trough) {
      trough = levels[lead];
    }
    open.add(time, levels, area);
  }

  /** The number of laps that ended after a time. */
  int since(double time) {
    int count = 0;
    while (count < all.size() && all.get(all.size() - 1 - count).to > time) {
      count++;
    }
    return count;
  }

  /** So many laps as one, the last of them so many before the latest. */
  Span window(int length, int back) {
    return Span.joining(all.subList(all.size() - back - length, all.size() - back));
  }
}
