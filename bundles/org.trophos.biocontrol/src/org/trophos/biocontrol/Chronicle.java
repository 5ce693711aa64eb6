package org.trophos.biocontrol;

import java.util.ArrayList;
import java.util.List;

/**
 * What is kept of a run: the extremes of each eighth, the latest laps, and when the pest last did
 * damage.
 */
final class Chronicle {
  static final int EIGHTHS = 8;

  final Gauges gauges;
  final double from;
  final double to;

  /** The logarithm of the damage level, or NaN. */
  final double damage;

  private final List<Span> eighths = new ArrayList<>(EIGHTHS);
  private final List<Laps> laps = new ArrayList<>(2);
  private final double[] latest;
  private final double[] atLastStop;
  private final int pestPeak;
  private Span open;
  private double harmlessSince;
  private double[] change = new double[0];

  Chronicle(Gauges gauges, double from, double to, double damage) {
    this.gauges = gauges;
    this.from = from;
    this.to = to;
    this.damage = damage;
    this.latest = new double[gauges.count()];
    this.atLastStop = new double[gauges.count()];
    this.pestPeak = gauges.pestPeak();
    this.open = new Span(from, latest);
    this.harmlessSince = from;
  }

  /**
   * Takes the levels at a time, and the pest's integral since the sample before. Every turn must be
   * among the samples.
   */
  void add(double time, double[] levels, double area) {
    if (laps.isEmpty()) {
      open = new Span(time, levels);
      System.arraycopy(levels, 0, latest, 0, latest.length);
      System.arraycopy(levels, 0, atLastStop, 0, latest.length);
      for (int lead : gauges.leads()) {
        laps.add(new Laps(lead, time, levels));
      }
    }
    if (latest[pestPeak] >= damage && levels[pestPeak] < damage) {
      harmlessSince =
          open.to
              + (time - open.to)
                  * (latest[pestPeak] - damage)
                  / (latest[pestPeak] - levels[pestPeak]);
    }
    open.add(time, levels, area);
    laps.get(0).add(time, levels, area, latest);
    laps.get(1).add(time, levels, area, latest);
    System.arraycopy(levels, 0, latest, 0, latest.length);
  }

  /** The time at which the present eighth ends. */
  double nextStop() {
    return eighths.size() + 1 >= EIGHTHS ? to : from + (to - from) * (eighths.size() + 1) / EIGHTHS;
  }

  void closeEighth() {
    eighths.add(open);
    open = new Span(open.to, latest);
    change = new double[latest.length];
    for (int i = 0; i < latest.length; i++) {
      change[i] = latest[i] == atLastStop[i] ? 0 : latest[i] - atLastStop[i];
      atLastStop[i] = latest[i];
    }
  }

  /** The number of eighths that are closed. */
  int closed() {
    return eighths.size();
  }

  boolean isComplete() {
    return eighths.size() == EIGHTHS;
  }

  /** One of the eighths that are closed, counted back from the latest. */
  Span eighth(int back) {
    return eighths.get(eighths.size() - 1 - back);
  }

  /** A quarter of a complete chronicle, counted back from the last. */
  Span quarter(int back) {
    return Span.joining(eighths.subList(EIGHTHS - 2 * back - 2, EIGHTHS - 2 * back));
  }

  Span lastHalf() {
    return Span.joining(eighths.subList(EIGHTHS / 2, EIGHTHS));
  }

  /** The highest level that a gauge has had. */
  double crest(int gauge) {
    double crest = open.crests[gauge];
    for (Span span : eighths) {
      crest = Math.max(crest, span.crests[gauge]);
    }
    return crest;
  }

  /**
   * The change of level that counts as 1: an e-fold, or the size that a variable of either sign has
   * had.
   */
  double unit(int gauge) {
    if (gauges.isLogarithmic(gauge)) {
      return 1;
    }
    double size = Double.MIN_NORMAL;
    for (Span span : eighths) {
      size = Math.max(size, Math.max(span.crests[gauge], -span.troughs[gauge]));
    }
    return size;
  }

  double latest(int gauge) {
    return latest[gauge];
  }

  /** The change of a level over the latest eighth. */
  double change(int gauge) {
    return change[gauge];
  }

  List<Laps> laps() {
    return laps;
  }

  /** The time from which the pest has been below the damage level; NaN if it is not. */
  double harmlessSince() {
    return latest[pestPeak] < damage ? harmlessSince : Double.NaN;
  }
}
