package org.trophos.chaos;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * What the exponents say of the long run.
 *
 * @param kind the kind of motion at the end of the run
 * @param settled the bin at which chaos ended, or -1 if there was none that ended
 */
record Verdict(Kind kind, int settled) {
  /** Stretching by fewer e-folds than this happens on the way to any attractor. */
  private static final double TELLING = 10;

  /**
   * The crests of the growth are taken over windows of this many bins, to span a cycle's ups and
   * downs.
   */
  private static final int WINDOW = 10;

  /**
   * Chaos has ended if the rest of the run gained less than this part of what its rate would give.
   */
  private static final double STALLED = 0.15;

  /** A state has grown without bound if it gains this factor in each of the last quarters. */
  private static final double UNBOUNDED = 1.5;

  /** A state is at rest if it moves by less than this part of its size. */
  private static final double AT_REST = 1e-7;

  /** Motion is not called regular before it has turned this often. */
  private static final int FEWEST_TURNS = 60;

  /** A variable is under way once it has covered this part of its range. */
  private static final double UNDER_WAY = 0.05;

  /** The kinds of motion. */
  enum Kind {
    CHAOS("chaos"),
    TRANSIENT("transient chaos"),
    CYCLE("cycle"),
    TORUS("quasi-periodic"),
    /** The largest exponent is zero, and there is no second to tell a cycle from a torus. */
    REGULAR("regular"),
    /** All displacements die away: an equilibrium, or under forcing a cycle that follows it. */
    STABLE("stable"),
    UNSTABLE_EQUILIBRIUM("unstable equilibrium"),
    UNBOUNDED("unbounded"),
    UNDECIDED("undecided");

    final String word;

    Kind(String word) {
      this.word = word;
    }
  }

  /** Under forcing, no exponent is zero for the motion along the solution. */
  static Verdict of(Stretching record, int firstBin, boolean isForced) {
    int last = record.times.length - 1;
    double span = record.times[last] - record.times[firstBin];
    Estimate all = Estimate.over(record, firstBin, last);
    int size = record.highs[0].length;
    if (IntStream.range(0, size).anyMatch(i -> grows(record, i)) && all.sign(0, span) >= 0) {
      return new Verdict(Kind.UNBOUNDED, -1);
    }
    boolean rests = IntStream.range(0, size).allMatch(i -> rests(record, i));
    int settled =
        rests && all.sign(0, span) > 0 && crest(record, last) > crest(record, last - 2 * WINDOW)
            ? -1
            : endOfChaos(record);
    if (settled >= 0) {
      return new Verdict(Kind.TRANSIENT, settled);
    }
    if (all.sign(0, span) > 0) {
      double gain = record.sums[last][0] - record.sums[Math.max(firstBin, underWay(record))][0];
      return new Verdict(
          rests ? Kind.UNSTABLE_EQUILIBRIUM : gain > TELLING ? Kind.CHAOS : Kind.UNDECIDED, -1);
    }
    if (all.sign(0, span) < 0) {
      return new Verdict(Kind.STABLE, -1);
    }
    if (Math.abs(all.exponents()[0]) * span > TELLING
            && Math.abs(crest(record, last) - crest(record, firstBin + WINDOW)) > TELLING
        || !rests && LongStream.of(record.turns).max().orElse(0) < FEWEST_TURNS) {
      return new Verdict(Kind.UNDECIDED, -1);
    }
    return new Verdict(
        rests || isForced || all.exponents().length < 2 || all.sign(1, span) == 0 && size < 3
            ? Kind.REGULAR
            : all.sign(1, span) < 0 ? Kind.CYCLE : Kind.TORUS,
        -1);
  }

  private static double crest(Stretching record, int bin) {
    return Arrays.stream(
            record.crests,
            Math.max(0, Math.min(bin, record.crests.length - 1) - WINDOW + 1),
            Math.min(bin + 1, record.crests.length))
        .max()
        .orElse(0);
  }

  /**
   * The bin by which all variables are under way. Growth before it is an invasion, or an escape
   * from rest.
   */
  private static int underWay(Stretching record) {
    int latest = 0;
    for (int i = 0; i < record.turns.length; i++) {
      double[] covered = new double[record.times.length];
      double high = Double.NEGATIVE_INFINITY;
      double low = Double.POSITIVE_INFINITY;
      for (int bin = 0; bin < covered.length; bin++) {
        high = Math.max(high, record.highs[bin][i]);
        low = Math.min(low, record.lows[bin][i]);
        covered[bin] = high - low;
      }
      double enough = UNDER_WAY * (high - low);
      latest =
          Math.max(
              latest,
              IntStream.range(0, covered.length)
                  .filter(bin -> covered[bin] >= enough)
                  .findFirst()
                  .orElse(0));
    }
    return latest;
  }

  /**
   * The bin after which a growth that had been steady all but stops; -1 if it goes on to the end.
   */
  private static int endOfChaos(Stretching record) {
    int last = record.times.length - 1;
    double top = Arrays.stream(record.crests).max().orElse(0);
    int end =
        IntStream.rangeClosed(0, last)
            .filter(bin -> record.crests[bin] >= top - Math.min(TELLING / 2, top / 5))
            .findFirst()
            .orElse(last);
    int begin = Math.min(end, underWay(record));
    double gain = record.crests[end] - Math.min(record.crests[end], crest(record, begin + 1));
    double expected =
        gain / record.times[Math.max(1, end)] * (record.times[last] - record.times[end]);
    // One leap, as out of a trough or along a separatrix, is no chaos: growth must be spread over
    // time.
    double leap =
        IntStream.rangeClosed(begin + 1, end)
            .mapToDouble(bin -> record.crests[bin] - record.crests[bin - 1])
            .max()
            .orElse(0);
    return gain > 2 * TELLING
            && leap < gain / 2
            && expected > TELLING
            && top - record.crests[end] < STALLED * expected
        ? end
        : -1;
  }

  private static double reach(Stretching record, int variable, int quarter) {
    int bins = record.times.length;
    return IntStream.range(bins * quarter / 4, bins * (quarter + 1) / 4)
        .mapToDouble(bin -> Math.max(record.highs[bin][variable], -record.lows[bin][variable]))
        .max()
        .orElse(0);
  }

  private static boolean grows(Stretching record, int variable) {
    return IntStream.of(2, 3)
        .allMatch(
            quarter ->
                reach(record, variable, quarter)
                    > UNBOUNDED * reach(record, variable, quarter - 1));
  }

  private static boolean rests(Stretching record, int variable) {
    int bins = record.times.length;
    double high =
        IntStream.range(bins * 3 / 4, bins)
            .mapToDouble(bin -> record.highs[bin][variable])
            .max()
            .orElse(0);
    double low =
        IntStream.range(bins * 3 / 4, bins)
            .mapToDouble(bin -> record.lows[bin][variable])
            .min()
            .orElse(0);
    return high - low <= AT_REST * Math.max(reach(record, variable, 0), reach(record, variable, 3));
  }
}
