package org.trophos.simulation.ode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The recent history of a run whose steps have become far shorter than its time. */
final class Approach {
  /** History is kept while steps are shorter than this part of the time. */
  private static final double ZONE = 1e-4;

  /** Steps that have grown by this much from their shortest are leaving, not approaching. */
  private static final double LOG_RETREAT = Math.log(1e4);

  /** The nearest sample lies this many steps back, so that the time still to come is negligible. */
  private static final double LOG_NEAREST = Math.log(1e3);

  /** The ratios of the times left at successive samples: usually, and to span slow turns. */
  private static final double LOG_SPACING = Math.log(30);

  private static final double LOG_WIDE_SPACING = Math.log(1e10);

  /** A mark is made when the step has halved, and after this many steps in any case. */
  private static final int LONGEST_GAP = 32;

  private static final int MOST_MARKS = 300;

  /** A state, the largest sizes up to it, and the logarithm of the time since the mark before. */
  private record Mark(double logElapsed, double[] logSizes, double[] envelope) {}

  private final Stepping run;
  private final Deque<Mark> marks = new ArrayDeque<>();
  private final double[] signs;
  private final boolean[] changedSign;
  private final double[] envelope;
  private boolean isInZone;
  private double logStep;
  private double markedLogStep;
  private double shortestLogStep;
  private double logElapsed;
  private int gap;

  Approach(Stepping run) {
    this.run = run;
    this.signs = new double[run.dimension()];
    this.changedSign = new boolean[run.dimension()];
    this.envelope = new double[run.dimension()];
  }

  /** Takes note of the step that has just been taken. */
  void observe() {
    if (!run.clock.isShorterThan(ZONE, run.lastStep())) {
      isInZone = false;
      return;
    }
    if (!isInZone) {
      Arrays.fill(signs, 0);
      Arrays.fill(changedSign, false);
    }
    logStep = Math.log(run.lastStep()) + run.clock.logUnit();
    if (!isInZone || logStep > shortestLogStep + LOG_RETREAT) {
      clear();
    }
    isInZone = true;
    double[] state = run.state();
    for (int i = 0; i < state.length; i++) {
      double sign = run.coordinates.sign(i, state[i]);
      changedSign[i] |= sign * signs[i] < 0;
      signs[i] = sign;
      envelope[i] = Math.max(envelope[i], run.coordinates.logSize(i, state[i]));
    }
    shortestLogStep = Math.min(shortestLogStep, logStep);
    logElapsed = logSum(logElapsed, logStep);
    if (++gap >= LONGEST_GAP || logStep < markedLogStep - Math.log(2)) {
      mark(state);
    }
  }

  private void mark(double[] state) {
    marks.addFirst(new Mark(logElapsed, run.coordinates.logSizes(state), envelope.clone()));
    if (marks.size() > MOST_MARKS) {
      marks.removeLast();
    }
    markedLogStep = logStep;
    logElapsed = Double.NEGATIVE_INFINITY;
    gap = 0;
  }

  /** Forgets the sizes, but not which variables have changed sign on the way. */
  void clear() {
    marks.clear();
    Arrays.fill(envelope, Double.NEGATIVE_INFINITY);
    markedLogStep = Double.POSITIVE_INFINITY;
    shortestLogStep = Double.POSITIVE_INFINITY;
    logElapsed = Double.NEGATIVE_INFINITY;
  }

  boolean hasChangedSign(int variable) {
    return changedSign[variable];
  }

  /** The trend of the sizes, if the time scale has shrunk through enough decades to show one. */
  Optional<Trend> trend() {
    return trendOf(Mark::logSizes, LOG_SPACING);
  }

  /** As {@link #trend}, of the largest sizes so far, which suits variables that oscillate. */
  Optional<Trend> envelopeTrend() {
    return trendOf(Mark::envelope, LOG_WIDE_SPACING).or(() -> trendOf(Mark::envelope, LOG_SPACING));
  }

  /** Depth is minus the logarithm of the time that is left. */
  private Optional<Trend> trendOf(Function<Mark, double[]> sizes, double logSpacing) {
    List<Trend.Sample> samples = new ArrayList<>();
    double logDistance = logElapsed;
    double wanted = logStep + LOG_NEAREST;
    for (Mark mark : marks) {
      if (isInZone && logDistance >= wanted) {
        samples.add(new Trend.Sample(-logDistance, sizes.apply(mark)));
        wanted = logDistance + logSpacing;
        if (samples.size() == 3) {
          return Optional.of(new Trend(samples.get(2), samples.get(1), samples.get(0)));
        }
      }
      logDistance = logSum(logDistance, mark.logElapsed());
    }
    return Optional.empty();
  }

  private static double logSum(double a, double b) {
    return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
  }
}
