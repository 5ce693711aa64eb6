package org.trophos.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.fitting.data.Counts;

/**
 * The residuals of some counts, as a function of the unknowns.
 *
 * @param counts in the order of time
 * @param tolerance that of the solver
 */
record Misfit(
    Unknowns unknowns,
    Predictor predictor,
    List<Counts.Count> counts,
    boolean isLogarithmic,
    double tolerance,
    Runnable heartbeat) {
  /** The misfit of the counts up to a time. */
  Misfit upTo(double time) {
    return new Misfit(
        unknowns,
        predictor,
        counts.stream().filter(count -> count.time() <= time).toList(),
        isLogarithmic,
        tolerance,
        heartbeat);
  }

  Misfit with(double otherTolerance, Runnable otherHeartbeat) {
    return new Misfit(unknowns, predictor, counts, isLogarithmic, otherTolerance, otherHeartbeat);
  }

  double[] times() {
    return counts.stream().mapToDouble(Counts.Count::time).distinct().toArray();
  }

  double scaled(double value) {
    return isLogarithmic ? Math.log(value) : value;
  }

  /** The row of a prediction that belongs to each count. */
  private double[][] byCount(double[][] rows) {
    double[] times = times();
    return counts.stream()
        .map(count -> rows[Arrays.binarySearch(times, count.time())])
        .toArray(double[][]::new);
  }

  /** The counts less the model's values; nothing for a bad trial. */
  Optional<double[]> residuals(double[] point) {
    return predictor
        .values(point, times(), tolerance, heartbeat)
        .map(this::byCount)
        .map(
            rows ->
                IntStream.range(0, rows.length)
                    .mapToDouble(
                        k ->
                            scaled(counts.get(k).value()) - scaled(rows[k][counts.get(k).series()]))
                    .toArray())
        .filter(residuals -> Double.isFinite(sumOfSquares(residuals)));
  }

  static double sumOfSquares(double[] residuals) {
    return Arrays.stream(residuals).map(one -> one * one).sum();
  }

  /** For each unknown, the derivatives of the model's values on the scale of the residuals. */
  double[][] derivatives(double[] point, double[] residuals, double[] sizes) {
    return predictor
        .withDerivatives(point, times(), tolerance, heartbeat)
        .map(this::byCount)
        .map(this::exact)
        .filter(
            columns -> Stream.of(columns).allMatch(column -> Double.isFinite(sumOfSquares(column))))
        .orElseGet(
            () ->
                IntStream.range(0, point.length)
                    .mapToObj(j -> difference(j, point, residuals, sizes[j]))
                    .toArray(double[][]::new));
  }

  private double[][] exact(double[][] rows) {
    int series = rows[0].length / (unknowns.count() + 1);
    double[][] columns = new double[unknowns.count()][rows.length];
    for (int k = 0; k < rows.length; k++) {
      int own = counts.get(k).series();
      for (int j = 0; j < columns.length; j++) {
        columns[j][k] = rows[k][(j + 1) * series + own] / (isLogarithmic ? rows[k][own] : 1);
      }
    }
    return columns;
  }

  /** A central difference, or a one-sided one beside a bound or a bad trial. */
  private double[] difference(int j, double[] point, double[] residuals, double size) {
    double[] ends = new double[2];
    double[][] values = new double[2][];
    for (int side = 0; side < 2; side++) {
      double[] moved = point.clone();
      moved[j] = unknowns.clamp(j, point[j] + (2 * side - 1) * Math.cbrt(tolerance) / 10 * size);
      Optional<double[]> found = residuals(moved);
      ends[side] = found.isPresent() ? moved[j] : point[j];
      values[side] = found.orElse(residuals);
    }
    return IntStream.range(0, residuals.length)
        .mapToDouble(
            k -> ends[1] == ends[0] ? 0 : (values[0][k] - values[1][k]) / (ends[1] - ends[0]))
        .toArray();
  }
}
