package org.trophos.biocontrol;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Follows a run beyond its end, in windows that double the time, to tell whether a trend lasts:
 * early logistic growth looks unbounded, and a fall to a low level looks like extinction.
 */
final class Sequel {
  /**
   * Gains, in e-folds, beyond any bound that a parameter could set: in a well-mixed run, and in
   * space, which has plain doubles.
   */
  private static final double BEYOND = 1500;

  private static final double BEYOND_IN_SPACE = 140;

  /** A gain that is convincing if it has never slackened and the run can be followed no further. */
  private static final double CONVINCING = 20;

  /** A power of time gains equally in each window. So many level gains are convincing too. */
  private static final int LEVEL_WINDOWS = 7;

  private static final int MOST_WINDOWS = 60;

  /** A gain, or a loss, keeps up if it is at least this part of the one before. */
  private static final double KEEPING_UP = 0.9;

  /** A fall by less than this, in a window, is slower than the fourth root of time. */
  private static final double LEAST_FALL = 0.17;

  /**
   * Fading populations are made this much rarer, to see whether they would come back; and may gain
   * this much by rounding.
   */
  private static final double RARE = 1e-8;

  private static final double NEUTRAL = 1e-5;

  private final Course course;
  private final List<Chronicle> windows = new ArrayList<>();
  private Course.Stop stop;

  Sequel(Course course, Chronicle run) {
    this.course = course;
    this.stop = new Course.Arrived(run);
    windows.add(run);
    course.limitWork();
  }

  /** How the last attempt to go on ended. */
  Course.Stop stop() {
    return stop;
  }

  Chronicle last() {
    return windows.get(windows.size() - 1);
  }

  /** Whether there is a window of this number; the run itself is the 0th. */
  private boolean reaches(int window) {
    while (windows.size() <= window && stop instanceof Course.Arrived) {
      follow(last().to);
    }
    return windows.size() > window;
  }

  private void follow(double duration) {
    stop = course.follow(new Chronicle(last().gauges, last().to, last().to + duration, Double.NaN));
    if (stop instanceof Course.Arrived arrived) {
      windows.add(arrived.chronicle());
    }
  }

  private double level(int window, int variable) {
    // Each is the last quarter of the time so far.
    Span end = window == 0 ? windows.get(0).quarter(0) : windows.get(window).lastHalf();
    return windows.get(0).gauges.isLogarithmic(variable)
        ? end.crests[variable]
        : Math.log(Math.max(end.crests[variable], -end.troughs[variable]));
  }

  /**
   * Whether a variable grows without bound; nothing if it was still growing where the run could be
   * followed no further.
   */
  Optional<Boolean> isUnbounded(int variable) {
    double beyond = last().gauges.isInSpace() ? BEYOND_IN_SPACE : BEYOND;
    double before = 0;
    // A return from a trough, however deep, counts for nothing.
    double total =
        last().gauges.isLogarithmic(variable)
            ? level(0, variable) - windows.get(0).crest(variable)
            : 0;
    int keptUp = 0;
    int slackened = 0;
    for (int window = 1; window <= MOST_WINDOWS && reaches(window); window++) {
      double gain = level(window, variable) - level(window - 1, variable);
      boolean keepsUp = gain >= KEEPING_UP * before;
      keptUp = keepsUp && gain > LEAST_FALL ? keptUp + 1 : 0;
      slackened = keepsUp ? 0 : slackened + 1;
      total += gain;
      before = gain;
      if (!(gain > 0) || slackened == 2 || total > beyond && keepsUp) {
        return Optional.of(total > beyond && keepsUp);
      }
    }
    boolean isConvincing =
        total > CONVINCING || keptUp >= LEVEL_WINDOWS && total > 0 && before < LEVEL_WINDOWS;
    return !(stop instanceof Course.Exploded) && slackened == 0 && isConvincing
        ? Optional.of(true)
        : Optional.empty();
  }

  /** Whether a population goes on falling, as a power of time or faster. */
  boolean keepsFalling(int variable) {
    double before = 0;
    boolean falls = reaches(2);
    for (int window = 1;
        falls && window < windows.size() && level(window, variable) > Judge.NOTHING;
        window++) {
      double fall = level(window - 1, variable) - level(window, variable);
      falls = fall > LEAST_FALL && fall >= KEEPING_UP * before;
      before = fall;
    }
    return falls;
  }

  /** The run with these populations made rare, unless any of them then recovers. */
  Optional<Chronicle> without(BitSet fading) {
    Chronicle before = last();
    fading.stream().forEach(variable -> course.shrink(variable, RARE));
    if (stop instanceof Course.Arrived) {
      follow(windows.get(0).to);
    }
    Chronicle rare = last();
    return rare != before
            && fading.stream()
                .allMatch(
                    i ->
                        rare.quarter(0).crests[i]
                                <= Math.max(rare.quarter(1).crests[i], rare.quarter(2).crests[i])
                                    + NEUTRAL
                            && rare.quarter(0).crests[i]
                                <= before.quarter(0).crests[i] + Math.log(RARE) / 2)
        ? Optional.of(rare)
        : Optional.empty();
  }
}
