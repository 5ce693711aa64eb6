package org.trophos.bifurcation.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SchurTransformer;
import org.trophos.core.Value;

/** The eigenvalues of a real matrix, rightmost first. */
public record Spectrum(List<Complex> values) {
  private static final int BALANCING_SWEEPS = 12;

  /** Two eigenvalues, or multipliers, that are looked at together. */
  public record Pair(Complex first, Complex second) {
    public Complex sum() {
      return first.add(second);
    }

    public Complex product() {
      return first.multiply(second);
    }
  }

  public Spectrum {
    values =
        values.stream()
            .sorted(
                Comparator.comparingDouble(Complex::getReal)
                    .thenComparingDouble(Complex::getImaginary)
                    .reversed())
            .toList();
  }

  /** The eigenvalues; all NaN if the matrix is not finite. */
  public static Spectrum of(double[][] matrix) {
    List<Complex> values = new ArrayList<>();
    try {
      if (Vectors.isFinite(matrix)) {
        double[][] rest = withoutIsolated(matrix, values);
        double[][] blocks = rest.length <= 2 ? rest : schurForm(rest);
        for (int i = 0; i < blocks.length; i++) {
          if (i + 1 < blocks.length && blocks[i + 1][i] != 0) {
            addPair(blocks, i++, values);
          } else {
            values.add(new Complex(blocks[i][i]));
          }
        }
        return new Spectrum(values);
      }
    } catch (MathRuntimeException noConvergence) {
      values.clear();
    }
    return new Spectrum(Collections.nCopies(matrix.length, Complex.NaN));
  }

  /** A row or column that is zero off the diagonal gives its eigenvalue exactly. */
  private static double[][] withoutIsolated(double[][] matrix, List<Complex> values) {
    for (int i = 0; i < matrix.length; i++) {
      if (offDiagonal(matrix, i, true) == 0 || offDiagonal(matrix, i, false) == 0) {
        int isolated = i;
        int[] others = IntStream.range(0, matrix.length).filter(k -> k != isolated).toArray();
        values.add(new Complex(matrix[i][i] + 0.0));
        return withoutIsolated(Vectors.pick(matrix, others, others), values);
      }
    }
    return matrix;
  }

  private static double offDiagonal(double[][] matrix, int index, boolean ofRow) {
    double sum = 0;
    for (int k = 0; k < matrix.length; k++) {
      sum += k == index ? 0 : Math.abs(ofRow ? matrix[index][k] : matrix[k][index]);
    }
    return sum;
  }

  /** Balances and normalises first, since Hipparchus's thresholds presume entries of size one. */
  private static double[][] schurForm(double[][] matrix) {
    double[][] balanced = Stream.of(matrix).map(double[]::clone).toArray(double[][]::new);
    boolean changed = true;
    for (int sweep = 0; sweep < BALANCING_SWEEPS && changed; sweep++) {
      changed = false;
      for (int i = 0; i < matrix.length; i++) {
        double factor =
            Math.scalb(
                1.0,
                Math.getExponent(offDiagonal(balanced, i, true) / offDiagonal(balanced, i, false))
                    / 2);
        changed |= factor != 1;
        for (int k = 0; k < matrix.length; k++) {
          balanced[k][i] *= factor;
          balanced[i][k] /= factor;
        }
      }
    }
    double size = Stream.of(balanced).mapToDouble(Vectors::largest).max().orElse(1);
    double[][] form =
        new SchurTransformer(new Array2DRowRealMatrix(balanced, false).scalarMultiply(1 / size))
            .getT()
            .getData();
    for (int i = 0; i < form.length; i++) {
      // What deflation leaves below the diagonal is rounding.
      if (i > 0
          && Math.abs(form[i][i - 1])
              <= 0x1p-52 * (Math.abs(form[i][i]) + Math.abs(form[i - 1][i - 1]) + 0x1p-20)) {
        form[i][i - 1] = 0;
      }
    }
    return Stream.of(form).map(row -> Vectors.scale(size, row)).toArray(double[][]::new);
  }

  private static void addPair(double[][] blocks, int at, List<Complex> values) {
    double a = blocks[at][at];
    double d = blocks[at + 1][at + 1];
    double cross = blocks[at][at + 1] * blocks[at + 1][at];
    double mean = (a + d) / 2;
    double discriminant = (a - d) * (a - d) / 4 + cross;
    double root = Math.sqrt(Math.abs(discriminant));
    if (discriminant < 0) {
      values.add(new Complex(mean, root));
      values.add(new Complex(mean, -root));
    } else {
      double larger = mean + Math.copySign(root, mean);
      values.add(new Complex(larger));
      values.add(new Complex(larger == 0 ? 0 : (a * d - cross) / larger));
    }
  }

  /** The largest modulus. */
  public double radius() {
    double radius = 0;
    for (Complex value : values) {
      radius = Math.max(radius, value.norm());
    }
    return radius;
  }

  public List<Pair> pairs() {
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      for (int j = i + 1; j < values.size(); j++) {
        pairs.add(new Pair(values.get(i), values.get(j)));
      }
    }
    return pairs;
  }

  /** The pair whose sum is nearest to zero. There must be two eigenvalues. */
  public Pair criticalPair() {
    return Collections.min(pairs(), Comparator.comparingDouble(pair -> pair.sum().norm()));
  }

  public Spectrum without(Complex... some) {
    List<Complex> rest = new ArrayList<>(values);
    Stream.of(some).forEach(rest::remove);
    return new Spectrum(rest);
  }

  /** Complex numbers as results give them, each as [re, im]. */
  public static Value listed(List<Complex> numbers) {
    return Value.items(numbers, value -> Value.list(value.getReal(), value.getImaginary() + 0.0));
  }

  /**
   * A number with the sign of the product of the factors, which come in conjugate pairs or are
   * real. Only the smallest few set its size, so that it cannot overflow.
   */
  public static double signedProduct(List<Complex> factors) {
    double angle = 0;
    double[] sizes = new double[factors.size()];
    for (int i = 0; i < sizes.length; i++) {
      Complex factor = factors.get(i);
      angle +=
          factor.getImaginary() == 0 ? (factor.getReal() < 0 ? Math.PI : 0) : factor.getArgument();
      sizes[i] = factor.norm();
    }
    Arrays.sort(sizes);
    double product = Math.signum(Math.cos(angle));
    for (int i = 0; i < Math.min(3, sizes.length); i++) {
      product *= sizes[i];
    }
    return product;
  }
}
