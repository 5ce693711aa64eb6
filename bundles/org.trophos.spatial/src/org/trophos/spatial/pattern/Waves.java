package org.trophos.spatial.pattern;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.space.Field;
import org.trophos.core.space.Grid;

/**
 * The dominant wave of a field, from its spectrum.
 *
 * @param wavenumber the mean of those near the strongest, by their power
 * @param purity the part of all the power that is near it
 */
record Waves(double wavenumber, double purity) {
  /** The most samples along an axis that are transformed, on a line and in a plane. */
  private static final int LINE_SAMPLES = 2048;

  private static final int PLANE_SAMPLES = 200;

  /** A wave is near another within this ratio. */
  private static final double NEAR = 1.3;

  /**
   * The waves along one axis: Hartley's on a ring, and otherwise cosines. Hipparchus transforms
   * only powers of two.
   *
   * @param unit the wavenumber of half a wave
   */
  private record Basis(int length, double unit, boolean isRing) {
    double wavenumber(int mode) {
      return unit * (isRing ? 2 * Math.min(mode, length - mode) : mode);
    }

    double weight(int mode) {
      return isRing || mode == 0 ? 1 : 2;
    }

    /** The transform of each row, transposed. */
    double[][] transform(double[][] rows) {
      double[] table = new double[(isRing ? 1 : 4) * length];
      Arrays.setAll(
          table,
          k ->
              Math.cos(2 * Math.PI * k / table.length)
                  + (isRing ? Math.sin(2 * Math.PI * k / table.length) : 0));
      double[][] result = new double[length][rows.length];
      for (int row = 0; row < rows.length; row++) {
        for (int mode = 0; mode < length; mode++) {
          double sum = 0;
          int turn = isRing ? mode : 2 * mode;
          for (int k = 0, angle = isRing ? 0 : mode; k < length; k++) {
            sum += rows[row][k] * table[angle];
            angle += turn;
            angle -= angle >= table.length ? table.length : 0;
          }
          result[mode][row] = sum;
        }
      }
      return result;
    }
  }

  /** A large field is thinned as far as its waves allow, and then a part of it is taken. */
  static Waves of(Field field, int crossings, boolean[] isPeriodic) {
    int most = field.grid().isPlane() ? PLANE_SAMPLES : LINE_SAMPLES;
    Field thin = field.sampled(Math.max(most, 4 * crossings));
    Basis[] bases = {new Basis(1, 0, false), new Basis(1, 0, false)};
    for (int k = 0; k < isPeriodic.length; k++) {
      Grid.Division axis = thin.grid().axes().get(k);
      int length = Math.min(most, axis.cells());
      bases[k] =
          new Basis(
              length, Math.PI / (length * axis.spacing()), isPeriodic[k] && length == axis.cells());
    }
    Field.Summary summary = thin.summary();
    double[][] samples = new double[bases[1].length][bases[0].length];
    IntStream.range(0, samples.length)
        .forEach(
            row ->
                Arrays.setAll(
                    samples[row],
                    column -> (thin.get(column, row) - summary.mean()) / summary.range()));
    double[][] amplitudes = bases[1].transform(bases[0].transform(samples));
    double ring =
        Stream.of(bases)
            .filter(basis -> basis.unit > 0)
            .mapToDouble(basis -> basis.unit * (basis.isRing ? 2 : 1))
            .min()
            .orElseThrow();
    TreeMap<Long, double[]> rings = new TreeMap<>();
    for (int row = 0; row < samples.length; row++) {
      for (int column = row == 0 ? 1 : 0; column < bases[0].length; column++) {
        double k = Math.hypot(bases[0].wavenumber(column), bases[1].wavenumber(row));
        double power =
            Math.pow(amplitudes[row][column], 2) * bases[0].weight(column) * bases[1].weight(row);
        rings.merge(
            Math.round(k / ring),
            new double[] {power, power * k},
            (a, b) -> new double[] {a[0] + b[0], a[1] + b[1]});
      }
    }
    long peak =
        rings.entrySet().stream()
            .max(Comparator.comparingDouble(entry -> entry.getValue()[0]))
            .orElseThrow()
            .getKey();
    Collection<double[]> near =
        rings.subMap((long) Math.ceil(peak / NEAR), 1 + (long) (peak * NEAR)).values();
    return new Waves(sum(near, 1) / sum(near, 0), sum(near, 0) / sum(rings.values(), 0));
  }

  private static double sum(Collection<double[]> rings, int part) {
    return rings.stream().mapToDouble(ring -> ring[part]).sum();
  }
}
