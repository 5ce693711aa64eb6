package org.trophos.studies;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well19937c;
import org.hipparchus.stat.StatUtils;
import org.trophos.core.AnalysisFailure;
import org.trophos.studies.points.Design;

/**
 * First-order indices by Saltelli's estimator and total ones by Jansen's, with intervals from the
 * bootstrap.
 */
final class SobolIndices {
  private static final int RESAMPLES = 200;
  private static final int FEWEST_GROUPS = 8;

  private SobolIndices() {}

  /** The results are in the order of a {@link RadialSample}. */
  static Indices of(Design design, double[] results, int seed) throws AnalysisFailure {
    int size = design.names().size();
    int[] starts =
        IntStream.range(0, results.length / (size + 2))
            .map(group -> group * (size + 2))
            .filter(
                start -> Arrays.stream(results, start, start + size + 2).allMatch(Double::isFinite))
            .toArray();
    double[] indices = estimate(results, starts, size);
    if (starts.length < FEWEST_GROUPS || !DoubleStream.of(indices).allMatch(Double::isFinite)) {
      throw new AnalysisFailure(
          "too few points have values that differ, so there is no variance to share out. Raise"
              + " 'samples', or change the ranges.");
    }
    RandomGenerator random = new Well19937c(seed);
    double[][] resampled =
        Stream.generate(
                () ->
                    estimate(
                        results,
                        IntStream.generate(() -> starts[random.nextInt(starts.length)])
                            .limit(starts.length)
                            .toArray(),
                        size))
            .limit(RESAMPLES)
            .toArray(double[][]::new);
    IntFunction<Indices.Estimate> at =
        k -> {
          double[] draws = Stream.of(resampled).mapToDouble(one -> one[k]).toArray();
          return new Indices.Estimate(
              indices[k], StatUtils.percentile(draws, 2.5), StatUtils.percentile(draws, 97.5));
        };
    return new Indices(
        design.names(),
        List.of("first", "total"),
        List.of("first-order Sobol index", "total Sobol index"),
        IntStream.range(0, size).mapToObj(k -> List.of(at.apply(k), at.apply(size + k))).toList());
  }

  /** The first-order indices, followed by the total ones. */
  private static double[] estimate(double[] results, int[] starts, int size) {
    double mean =
        IntStream.of(starts)
            .mapToDouble(start -> results[start] / 2 + results[start + 1] / 2)
            .average()
            .orElse(0);
    double variance = 0;
    double[] sums = new double[2 * size];
    for (int start : starts) {
      double base = results[start] - mean;
      double other = results[start + 1] - mean;
      variance += (base * base + other * other) / 2;
      for (int k = 0; k < size; k++) {
        double change = results[start + 2 + k] - results[start];
        sums[k] += other * change;
        sums[size + k] += change * change / 2;
      }
    }
    for (int k = 0; k < sums.length; k++) {
      sums[k] /= variance;
    }
    return sums;
  }
}
