package org.trophos.chaos;

import java.util.List;
import java.util.stream.IntStream;

/** Tells whether a sequence of points has come to repeat. */
final class Repeats {
  private static final int LONGEST = 64;

  /** Points are the same within this part of the solution's range. */
  private static final double SAME = 1e-4;

  /** A period must be seen to repeat over at least this many points. */
  private static final int FEWEST = 3;

  private Repeats() {}

  /** Points are rows of the time and the state. The period is 0 if there is none. */
  static int period(List<double[]> points, double[] min, double[] max) {
    int last = points.size() - 1;
    for (int period = 1;
        period <= LONGEST && period + Math.max(FEWEST, period) <= points.size();
        period++) {
      int shift = period;
      if (IntStream.range(0, Math.max(FEWEST, period))
          .allMatch(k -> areSame(points.get(last - k), points.get(last - k - shift), min, max))) {
        return period;
      }
    }
    return 0;
  }

  private static boolean areSame(double[] a, double[] b, double[] min, double[] max) {
    return IntStream.range(0, min.length)
        .allMatch(
            i ->
                Math.abs(a[1 + i] - b[1 + i])
                    <= SAME * (max[i] - min[i]) + 1e-9 * Math.abs(a[1 + i]));
  }
}
