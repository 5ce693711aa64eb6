package org.trophos.chaos;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;
import org.trophos.core.AnalysisFailure;

/**
 * The distance between two runs over time.
 *
 * @param logs for the L1, L2 and maximum norms, its logarithm at each time
 * @param logSizes the logarithm of the greatest value of what is compared, at each time
 */
record Separation(double[] times, double[][] logs, double[] logSizes) {
  static final List<String> NORMS = List.of("L1", "L2", "max");

  /**
   * A distance is saturated within this part of the state's size, and is rounding below the next.
   */
  private static final double SATURATED = 0.03;

  private static final double ROUNDING = 1e-12;
  private static final int FEWEST_POINTS = 5;

  /** In space, the first two norms are means over the cells. */
  static Separation of(Course course, int size, int[] compared, double[] times)
      throws AnalysisFailure {
    double[][] logs = new double[NORMS.size()][times.length];
    double[] logSizes = new double[times.length];
    for (int k = 0; k < times.length; k++) {
      course.advanceTo(times[k]);
      double[] norms = new double[NORMS.size()];
      double largest = 0;
      for (int i : compared) {
        double[] first = course.present(i);
        double[] second = course.present(size + i);
        for (int cell = 0; cell < first.length; cell++) {
          double gap = Math.abs(first[cell] - second[cell]);
          norms[0] += gap / first.length;
          norms[1] += gap * gap / first.length;
          norms[2] = Math.max(norms[2], gap);
          largest = Math.max(largest, Math.abs(first[cell]));
        }
      }
      logs[0][k] = Math.log(norms[0]);
      logs[1][k] = Math.log(norms[1]) / 2;
      logs[2][k] = Math.log(norms[2]);
      logSizes[k] = Math.log(largest);
    }
    return new Separation(times, logs, logSizes);
  }

  /** The time at which the distance first saturates; infinite if it never does. */
  double saturation() {
    double level = Arrays.stream(logSizes).max().orElse(0) + Math.log(SATURATED);
    boolean outgrows = logs[2][0] < level;
    return IntStream.range(0, times.length)
        .filter(
            k -> outgrows && logs[2][k] > level && logs[2][k] > logSizes[k] + Math.log(SATURATED))
        .mapToDouble(k -> times[k])
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The time after which the distance is only rounding; infinite if it never is. */
  double merger() {
    int last =
        IntStream.range(0, times.length)
            .filter(k -> logs[2][k] > logSizes[k] + Math.log(ROUNDING))
            .max()
            .orElse(0);
    return last == times.length - 1 ? Double.POSITIVE_INFINITY : times[last];
  }

  /** The least-squares line through the logarithms in a window, if it holds enough of them. */
  Optional<SimpleRegression> fit(int norm, double from, double to) {
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, times.length)
        .filter(k -> times[k] >= from && times[k] <= to && Double.isFinite(logs[norm][k]))
        .forEach(k -> line.addData(times[k], logs[norm][k]));
    return line.getN() < FEWEST_POINTS ? Optional.empty() : Optional.of(line);
  }

  double rate(int norm, double from, double to) {
    return fit(norm, from, to).map(SimpleRegression::getSlope).orElse(Double.NaN);
  }
}
