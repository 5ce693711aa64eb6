package org.trophos.studies;

import java.util.ArrayList;
import java.util.List;
import org.trophos.core.AnalysisFailure;

/**
 * Finds the changes of an outcome by a scan and bisection. Near a bifurcation runs settle ever more
 * slowly, so two outcomes are parted by a band of undecided ones; longer runs narrow it.
 */
record Search(Soundings soundings, double[] scan, double tolerance) {
  /** Runs in an undecided band are made longer by this factor, so many times. */
  private static final int LONGER = 8;

  private static final int LENGTHENINGS = 3;

  /** The longest runs cost 7/8 of all, and are not made for a band below this part of the value. */
  private static final double NARROW = 1e-4;

  /** The edges of such a band are found to this part of its width. */
  private static final double ROUGH = 0.05;

  /** In a fractal basin there is no end to the changes. */
  private static final int MOST_CHANGES = 40;

  /** A value near 0 is narrowed as if it were this part of the range. */
  private static final double NEAR_ZERO = 1e-6;

  List<Change> changes() throws AnalysisFailure {
    List<String> outcomes = new ArrayList<>();
    for (double value : scan) {
      outcomes.add(soundings.at(value, 1));
    }
    List<Change> edges = new ArrayList<>();
    for (int k = 1; k < scan.length; k++) {
      Change rest = new Change(scan[k - 1], scan[k], outcomes.get(k - 1), outcomes.get(k), false);
      // An interval may hold several changes; each search finds the end of the outcome on its left.
      for (int found = 0;
          !rest.below().equals(rest.above())
              && edges.size() < MOST_CHANGES
              && found < MOST_CHANGES / 8;
          found++) {
        Change edge = narrowed(rest, 1, 0);
        edges.add(edge);
        rest = new Change(edge.high(), rest.high(), edge.above(), rest.above(), false);
      }
    }
    List<Change> changes = new ArrayList<>();
    for (int k = 0; k < edges.size(); k++) {
      int last = k;
      while (last + 1 < edges.size() && !Soundings.isTelling(edges.get(last).above())) {
        last++;
      }
      boolean isBand =
          last > k
              && Soundings.isTelling(edges.get(k).below())
              && Soundings.isTelling(edges.get(last).above());
      if (!isBand) {
        changes.add(edges.get(k));
      } else {
        if (!edges.get(k).below().equals(edges.get(last).above())) {
          changes.add(across(edges.get(k), edges.get(last)));
        }
        k = last;
      }
    }
    return changes;
  }

  private double width(double low, double high) {
    double floor = scan[0] > 0 ? 0 : NEAR_ZERO * (scan[scan.length - 1] - scan[0]);
    return tolerance * Math.max(Math.max(Math.abs(low), Math.abs(high)), floor);
  }

  private boolean isWorthLengthening(int round, double low, double high) {
    double enough =
        round == LENGTHENINGS - 1 ? NARROW * Math.max(Math.abs(low), Math.abs(high)) : 0;
    return round < LENGTHENINGS && high - low > Math.max(enough, width(low, high));
  }

  /** Where the outcome on the left ends, to the tolerance or the given width. */
  private Change narrowed(Change interval, double length, double enough) throws AnalysisFailure {
    double low = interval.low();
    double high = interval.high();
    String above = interval.above();
    while (high - low > Math.max(enough, width(low, high))) {
      double middle = low / 2 + high / 2;
      String outcome = soundings.at(middle, length);
      if (outcome.equals(interval.below())) {
        low = middle;
      } else {
        high = middle;
        above = outcome;
      }
    }
    return new Change(low, high, interval.below(), above, false);
  }

  /**
   * The change within a band, given its two edges. An edge that longer runs do not move is the
   * change itself.
   */
  private Change across(Change left, Change right) throws AnalysisFailure {
    String below = left.below();
    String above = right.above();
    double low = left.low();
    double high = right.high();
    if (soundings.canLengthen() && high - low > LONGER * width(low, high)) {
      boolean leftMoves = soundings.at(left.high(), LONGER).equals(below);
      boolean rightMoves = soundings.at(right.low(), LONGER).equals(above);
      if (leftMoves != rightMoves
          && soundings.at(leftMoves ? high : low, LONGER).equals(leftMoves ? above : below)) {
        Change sharp = leftMoves ? right : left;
        return new Change(sharp.low(), sharp.high(), below, above, false);
      }
      // An edge may also move outwards, if short runs took a very slow recovery for none.
      double margin = ROUGH * (high - low);
      low = Math.max(scan[0], low - margin);
      high = Math.min(scan[scan.length - 1], high + margin);
      double length = 1;
      for (int round = 0;
          (leftMoves || rightMoves)
              && isWorthLengthening(round, low, high)
              && soundings.canAfford(length * LONGER);
          round++) {
        length *= LONGER;
        double enough = ROUGH * (high - low) / LONGER;
        Change end = narrowed(new Change(low, high, below, above, false), length, enough);
        low = end.low();
        for (double inside = end.above().equals(above) ? high = end.high() : end.high();
            high - inside > enough; ) {
          double middle = inside / 2 + high / 2;
          boolean isAbove = soundings.at(middle, length).equals(above);
          high = isAbove ? middle : high;
          inside = isAbove ? inside : middle;
        }
      }
    }
    return new Change(low, high, below, above, high - low > LONGER * width(low, high));
  }
}
