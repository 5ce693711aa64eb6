package org.trophos.studies;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.hipparchus.stat.ranking.NaturalRanking;
import org.trophos.core.AnalysisFailure;
import org.trophos.studies.points.Design;

/**
 * Spearman's correlations, and the partial ones that take out the other parameters' effects (Marino
 * and others, 2008).
 */
final class RankCorrelations {
  private static final double NORMAL_QUANTILE = 1.959964;

  /** Below this share of the ranks' variance, monotone effects are not the story. */
  private static final double EXPLAINED = 0.5;

  /** Keeps the matrix regular where the answer follows one parameter exactly. */
  private static final double RIDGE = 1e-10;

  private RankCorrelations() {}

  static Indices of(Design design, double[] results, List<String> warnings) throws AnalysisFailure {
    int[] known =
        IntStream.range(0, results.length)
            .filter(index -> Double.isFinite(results[index]))
            .toArray();
    int size = design.names().size();
    if (known.length < size + 6) {
      throw new AnalysisFailure(
          "only "
              + known.length
              + " points have a value, which is too few for "
              + size
              + " parameters. Raise 'samples'.");
    }
    RealMatrix ranks = MatrixUtils.createRealMatrix(known.length, size + 1);
    for (int row = 0; row < known.length; row++) {
      double[] cells = Arrays.copyOf(design.point(known[row]), size + 1);
      cells[size] = results[known[row]];
      ranks.setRow(row, cells);
    }
    for (int k = 0; k <= size; k++) {
      ranks.setColumn(k, new NaturalRanking().rank(ranks.getColumn(k)));
    }
    RealMatrix plain = new PearsonsCorrelation().computeCorrelationMatrix(ranks);
    RealMatrix inverse =
        new LUDecomposition(
                plain.add(MatrixUtils.createRealIdentityMatrix(size + 1).scalarMultiply(RIDGE)),
                Double.MIN_NORMAL)
            .getSolver()
            .getInverse();
    double explained = 1 - 1 / inverse.getEntry(size, size);
    if (explained < EXPLAINED) {
      warnings.add(
          "Monotone effects explain only "
              + Math.round(100 * explained)
              + "% of the variation in rank, so a parameter may matter although its correlation is"
              + " small. Try 'method: sobol'.");
    }
    List<List<Indices.Estimate>> estimates =
        IntStream.range(0, size)
            .mapToObj(
                k ->
                    List.of(
                        estimate(plain.getEntry(k, size), known.length - 3),
                        estimate(
                            -inverse.getEntry(k, size)
                                / Math.sqrt(inverse.getEntry(k, k) * inverse.getEntry(size, size)),
                            known.length - 2 - size)))
            .toList();
    return new Indices(
        design.names(),
        List.of("rank", "partial"),
        List.of("rank correlation", "partial rank correlation"),
        estimates);
  }

  /** The interval is Fisher's, with the variance that Bonett and Wright give for ranks. */
  private static Indices.Estimate estimate(double correlation, int freedom) {
    double bounded = Math.max(-1, Math.min(1, correlation));
    double centre = Math.log((1 + bounded) / (1 - bounded)) / 2;
    double reach = NORMAL_QUANTILE * Math.sqrt((1 + bounded * bounded / 2) / freedom);
    return new Indices.Estimate(bounded, Math.tanh(centre - reach), Math.tanh(centre + reach));
  }
}
