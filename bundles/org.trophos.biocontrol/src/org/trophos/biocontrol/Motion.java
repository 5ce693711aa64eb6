package org.trophos.biocontrol;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How the populations that remain are moving at the end of a run.
 *
 * @param windows three times, earliest first, over which the motion is alike; the last stands for
 *     the long run
 * @param period that of a cycle, or NaN
 */
record Motion(Kind kind, List<Span> windows, double period) {
  /** Convergence must at least cut the change by this from quarter to quarter; 1/t does less. */
  private static final double CONVERGING = 0.35;

  /** What is left to change must be less than this part. */
  private static final double SMALL = 0.01;

  private static final int LONGEST_PERIOD = 32;

  /** Laps that agree to this part are the same but for the solver's error. */
  private static final double EXACT = 1e-6;

  /** Successive periods last equally long to within this part. */
  private static final double SAME_DURATION = 0.05;

  /**
   * The crests and the troughs of irregular motion agree from quarter to quarter within these parts
   * of its swing.
   */
  private static final double LEVEL_CRESTS = 0.2;

  private static final double LEVEL_TROUGHS = 0.4;
  private static final int FEWEST_LAPS = 6;

  /** The kinds of motion. */
  enum Kind {
    STILL,
    PERIODIC,
    /** It oscillates without repeating, and without a trend. */
    IRREGULAR,
    UNSETTLED
  }

  /** The motion of a complete chronicle, but for the variables that are left out. */
  static Motion of(Chronicle run, BitSet leftOut) {
    int[] live =
        IntStream.range(0, run.gauges.count())
            .filter(gauge -> !leftOut.get(run.gauges.owner(gauge)))
            .toArray();
    if (IntStream.of(live).allMatch(gauge -> isStill(run, gauge))) {
      return new Motion(
          Kind.STILL, List.of(run.eighth(2), run.eighth(1), run.eighth(0)), Double.NaN);
    }
    List<Laps> leads =
        run.laps().stream().filter(laps -> !leftOut.get(run.gauges.owner(laps.lead))).toList();
    for (Laps laps : leads) {
      for (int length = 1; length <= LONGEST_PERIOD && 3 * length <= laps.all.size(); length++) {
        Optional<Motion> cycle = cycle(run, laps, length, live);
        if (cycle.isPresent()) {
          return cycle.get();
        }
      }
    }
    boolean isIrregular =
        (leads.isEmpty() || leads.stream().anyMatch(laps -> wanders(run, laps)))
            && IntStream.of(live).allMatch(gauge -> isStill(run, gauge) || isLevel(run, gauge));
    return new Motion(
        isIrregular ? Kind.IRREGULAR : Kind.UNSETTLED,
        List.of(run.quarter(2), run.quarter(1), run.quarter(0)),
        Double.NaN);
  }

  /** The cycle that a run has reached so exactly that the rest of it could change nothing. */
  static Optional<Motion> exactCycle(Chronicle run) {
    Laps laps = run.laps().get(0);
    int count = laps.all.size();
    if (count < 2) {
      return Optional.empty();
    }
    Span last = laps.all.get(count - 1);
    Span before = laps.all.get(count - 2);
    double allowed =
        Math.min(EXACT, run.gauges.resolution() * last.duration() / (run.to - last.to))
            * Math.min(1, last.swing(laps.lead));
    boolean repeats =
        last.swing(laps.lead) > SMALL
            && run.eighth(0).to - last.to < last.duration()
            && Math.abs(last.duration() - before.duration()) < 10 * EXACT * last.duration();
    for (int gauge = 0; repeats && gauge < run.gauges.count(); gauge++) {
      repeats =
          Math.abs(last.crests[gauge] - before.crests[gauge])
                  + Math.abs(last.troughs[gauge] - before.troughs[gauge])
              <= allowed * run.unit(gauge);
    }
    return repeats
        ? Optional.of(new Motion(Kind.PERIODIC, List.of(before, before, last), last.duration()))
        : Optional.empty();
  }

  private static boolean isStill(Chronicle run, int gauge) {
    double unit = run.unit(gauge);
    double last = run.eighth(0).swing(gauge) / unit;
    double before = run.eighth(1).swing(gauge) / unit;
    double ratio = Math.sqrt(CONVERGING);
    // A pattern may creep past one cell, or sharpen one peak, for ever.
    boolean creeps =
        gauge >= run.gauges.variables()
            && run.laps().stream()
                .allMatch(
                    laps ->
                        laps.since(run.quarter(1).from) < FEWEST_LAPS / 2
                            || run.quarter(0).swing(laps.lead) < SMALL / 10);
    return creeps
        || last <= run.gauges.stillness()
        || last <= SMALL
            && last <= ratio * before
            && before <= ratio * run.eighth(2).swing(gauge) / unit;
  }

  /** The cycle of so many laps, if the run has converged to one. */
  private static Optional<Motion> cycle(Chronicle run, Laps laps, int length, int[] live) {
    int count = laps.all.size();
    int spacing =
        length
            * Math.max(1, Math.min((count - length) / 2, laps.since(run.eighth(1).from)) / length);
    Span last = laps.window(length, 0);
    double swing = last.swing(laps.lead);
    double blur = run.gauges.resolution() * Math.min(1, swing);
    double settled = SMALL * Math.min(1, swing) + blur;
    // Chaos can shadow a long cycle once, so that must be seen to repeat twice.
    for (int back = length; back < length + (length == 1 ? 1 : 2) * spacing; back++) {
      double allowed = back < length + spacing ? settled : settled / CONVERGING;
      if (!(Math.abs(laps.peaks.get(count - 1 - back) - laps.peaks.get(count - 1 - back % length))
          <= allowed)) {
        return Optional.empty();
      }
    }
    List<Span> windows =
        List.of(laps.window(length, 2 * spacing), laps.window(length, spacing), last);
    boolean repeats =
        swing > 100 * run.gauges.stillness()
            && run.to - last.to < (1 + SAME_DURATION) * last.duration()
            && Math.abs(laps.window(length, length).duration() - last.duration())
                < SAME_DURATION * last.duration()
            && converges(windows, span -> span.crests[laps.lead], blur, settled)
            && IntStream.of(live).allMatch(gauge -> converges(run, windows, gauge));

    Span recent = laps.window(spacing, 0);
    return repeats
        ? Optional.of(
            new Motion(
                Kind.PERIODIC,
                List.of(windows.get(0), windows.get(1), meanOver(last, recent)),
                recent.duration() * length / spacing))
        : Optional.empty();
  }

  /** In space a lap ends at a step and not at the peak, so the mean is better taken over many. */
  private static Span meanOver(Span last, Span recent) {
    Span both = Span.joining(List.of(last));
    both.area = recent.area / recent.duration() * last.duration();
    return both;
  }

  private static boolean converges(Chronicle run, List<Span> windows, int gauge) {
    double unit = run.unit(gauge);
    double swing = windows.get(2).swing(gauge);
    double size = Math.max(unit, Double.isFinite(swing) ? swing : 0);
    double blur = run.gauges.resolution() * Math.min(size, swing) + run.gauges.stillness() * unit;
    return converges(windows, span -> span.crests[gauge], blur, SMALL * unit)
        && converges(windows, span -> span.troughs[gauge], blur, SMALL * size);
  }

  private static boolean converges(
      List<Span> windows, ToDoubleFunction<Span> level, double blur, double small) {
    double middle = level.applyAsDouble(windows.get(1));
    double last = level.applyAsDouble(windows.get(2));
    double change = last == middle ? 0 : Math.abs(last - middle);
    return change <= blur
        || change <= small
            && change <= CONVERGING * Math.abs(middle - level.applyAsDouble(windows.get(0)));
  }

  /** Whether the peaks of the last half go up and down, as those of a slow spiral do not. */
  private static boolean wanders(Chronicle run, Laps laps) {
    int count = laps.since(run.quarter(1).from);
    double blur = run.gauges.resolution() * Math.min(1, run.lastHalf().swing(laps.lead));
    int[] moves = new int[2];
    for (int k = laps.peaks.size() - count + 1; k < laps.peaks.size(); k++) {
      double change = laps.peaks.get(k) - laps.peaks.get(k - 1);
      moves[change > 0 ? 0 : 1] += Math.abs(change) > blur ? 1 : 0;
    }
    return count >= FEWEST_LAPS && Math.min(moves[0], moves[1]) >= 2;
  }

  private static boolean isLevel(Chronicle run, int gauge) {
    Span earlier = run.quarter(1);
    Span later = run.quarter(0);
    double swing = run.lastHalf().swing(gauge);
    return Math.abs(later.crests[gauge] - earlier.crests[gauge]) <= LEVEL_CRESTS * swing
        && !(Math.abs(later.troughs[gauge] - earlier.troughs[gauge]) > LEVEL_TROUGHS * swing);
  }

  /** Whether a variable's crests have fallen from window to window. */
  boolean declines(int variable) {
    return windows.get(2).crests[variable] < windows.get(1).crests[variable]
        && windows.get(1).crests[variable] < windows.get(0).crests[variable];
  }
}
