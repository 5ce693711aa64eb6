package org.trophos.chaos;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.stat.descriptive.StreamingStatistics;

/**
 * Exponents over a part of a run. Their errors are standard errors over equal blocks of it.
 *
 * @param exponents largest first; minus infinity for a direction that vanishes outright
 */
record Estimate(double[] exponents, double[] errors) {
  private static final int BLOCKS = 20;

  /** An exponent within so many errors of zero may be zero. */
  private static final double SIGNIFICANT = 3;

  static Estimate over(Stretching record, int fromBin, int toBin) {
    int blocks = Math.min(BLOCKS, toBin - fromBin);
    double span = record.times[toBin] - record.times[fromBin];
    List<double[]> all = new ArrayList<>();
    for (int j = 0; j < record.sums[0].length; j++) {
      StreamingStatistics rates = new StreamingStatistics();
      for (int block = 0; block < blocks; block++) {
        int from = fromBin + (toBin - fromBin) * block / blocks;
        int to = fromBin + (toBin - fromBin) * (block + 1) / blocks;
        rates.addValue(
            (record.sums[to][j] - record.sums[from][j]) / (record.times[to] - record.times[from]));
      }
      all.add(
          record.lost.get(j)
              ? new double[] {Double.NEGATIVE_INFINITY, 0}
              : new double[] {
                (record.sums[toBin][j] - record.sums[fromBin][j]) / span,
                rates.getStandardDeviation() / Math.sqrt(blocks)
              });
    }
    all.sort(Comparator.comparingDouble(one -> -one[0]));
    return new Estimate(
        all.stream().mapToDouble(one -> one[0]).toArray(),
        all.stream().mapToDouble(one -> one[1]).toArray());
  }

  /**
   * The sign of an exponent, or 0 if it may be zero. A few e-folds over the whole span are no sign.
   */
  int sign(int index, double span) {
    return Math.abs(exponents[index]) > Math.max(SIGNIFICANT * errors[index], SIGNIFICANT / span)
        ? (int) Math.signum(exponents[index])
        : 0;
  }

  /**
   * Kaplan and Yorke's dimension; NaN if the exponents that are known do not add up to less than 0.
   */
  double dimension() {
    double sum = 0;
    for (int k = 0; k < exponents.length; k++) {
      if (sum + exponents[k] < 0) {
        return k - sum / exponents[k];
      }
      sum += exponents[k];
    }
    return Double.NaN;
  }
}
