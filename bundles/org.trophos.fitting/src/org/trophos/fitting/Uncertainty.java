package org.trophos.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.trophos.model.Numbers;

/**
 * What the counts leave open, from the model's linearization at the estimates.
 *
 * @param errors the standard errors; NaN for an unknown that the counts do not determine
 * @param reach the number of standard errors to each end of a 95% interval
 * @param rank the number of combinations of the unknowns that they do determine
 */
record Uncertainty(double[] errors, double reach, int rank, List<String> warnings) {
  /** Relative to the best-known combination, one that is known less well than this is not known. */
  private static final double UNKNOWN = 1e-6;

  /** An unknown whose doubling moves the solution by less than this part has no effect. */
  private static final double IDLE = 1e-8;

  private static final double INVOLVED = 1e-3;
  private static final double ENTANGLED = 0.999;

  static Uncertainty of(Misfit misfit, Descent.End end, double[] typical) {
    List<String> names = misfit.unknowns().names();
    double[] sizes = Descent.sizes(end.point(), typical);
    double[][] columns = misfit.derivatives(end.point(), end.residuals(), sizes);
    double scale =
        Math.sqrt(
            misfit.counts().stream()
                .mapToDouble(count -> misfit.isLogarithmic() ? 1 : count.value() * count.value())
                .sum());
    double[] lengths = new double[columns.length];
    List<String> warnings = new ArrayList<>();
    for (int j = 0; j < columns.length; j++) {
      double length = Math.sqrt(Misfit.sumOfSquares(columns[j]));
      lengths[j] = length * sizes[j] > IDLE * scale ? length : Double.NaN;
      columns[j] =
          Arrays.stream(columns[j]).map(entry -> length > 0 ? entry / length : 0).toArray();
      if (Double.isNaN(lengths[j])) {
        Arrays.fill(columns[j], 0);
        warnings.add(
            "The data cannot determine "
                + names.get(j)
                + ": here it has no effect on what was counted.");
      }
    }
    SingularValueDecomposition parts =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(columns).transpose());
    double[] singular = parts.getSingularValues();
    double least = (misfit.predictor().hasExactDerivatives() ? 1 : 10) * UNKNOWN * singular[0];
    int rank = (int) Arrays.stream(singular).filter(value -> value > least).count();
    RealMatrix axes = parts.getV();
    List<String> confounded = new ArrayList<>();
    for (int j = 0; j < columns.length; j++) {
      if (!Double.isNaN(lengths[j])
          && Arrays.stream(axes.getRow(j))
              .skip(rank)
              .anyMatch(share -> Math.abs(share) > INVOLVED)) {
        confounded.add(names.get(j));
        lengths[j] = Double.NaN;
      }
    }
    if (!confounded.isEmpty()) {
      warnings.add(
          "The data cannot tell "
              + String.join(", ", confounded)
              + " apart: other values of them fit just as well, so they have no intervals. Fix one"
              + " of them, or count more.");
    }
    ToDoubleBiFunction<Integer, Integer> covariance =
        (i, j) ->
            IntStream.range(0, rank)
                .mapToDouble(
                    k -> axes.getEntry(i, k) * axes.getEntry(j, k) / (singular[k] * singular[k]))
                .sum();
    int freedom = end.residuals().length - rank;
    double[] errors =
        IntStream.range(0, columns.length)
            .mapToDouble(
                j ->
                    Math.sqrt(covariance.applyAsDouble(j, j) * end.sumOfSquares() / freedom)
                        / lengths[j])
            .toArray();
    warnings.addAll(entangled(names, errors, covariance));
    return new Uncertainty(
        errors,
        freedom > 0 ? new TDistribution(freedom).inverseCumulativeProbability(0.975) : Double.NaN,
        rank,
        warnings);
  }

  private static List<String> entangled(
      List<String> names, double[] errors, ToDoubleBiFunction<Integer, Integer> covariance) {
    List<String> pairs = new ArrayList<>();
    for (int i = 0; i < errors.length; i++) {
      for (int j = i + 1; j < errors.length; j++) {
        double correlation =
            covariance.applyAsDouble(i, j)
                / Math.sqrt(covariance.applyAsDouble(i, i) * covariance.applyAsDouble(j, j));
        if (Math.abs(correlation) > ENTANGLED && Double.isFinite(errors[i] + errors[j])) {
          pairs.add(
              names.get(i)
                  + " and "
                  + names.get(j)
                  + " (correlation "
                  + Numbers.rounded(correlation, 5)
                  + ")");
        }
      }
    }
    return pairs.isEmpty()
        ? List.of()
        : List.of("The data can hardly tell these apart: " + String.join(", ", pairs) + ".");
  }
}
