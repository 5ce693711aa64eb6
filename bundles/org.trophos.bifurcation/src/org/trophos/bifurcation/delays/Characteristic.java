package org.trophos.bifurcation.delays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.trophos.bifurcation.algebra.ComplexVector;
import org.trophos.bifurcation.algebra.Lu;
import org.trophos.bifurcation.algebra.Spectrum;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.field.Memory;
import org.trophos.bifurcation.field.Tensor;
import org.trophos.bifurcation.field.VectorField;

/**
 * The characteristic matrix Δ(λ) = λI - A - Σ Bₖ exp(-λτₖ) of an equilibrium, and its rightmost
 * roots. They are estimated by collocating the past at Chebyshev points (Breda, Maset and
 * Vermiglio, SIAM J. Sci. Comput. 27, 2005), and each is then refined by Newton's method on Δ
 * itself.
 */
public final class Characteristic {
  private static final int FEWEST_NODES = 12;

  /** Collocation resolves a root with this many nodes for each unit of |λ|τ. */
  private static final double NODES_PER_TURN = 0.7;

  private static final int LARGEST_MATRIX = 300;

  /** This many roots are given, besides all that are near or beyond the imaginary axis. */
  private static final int LISTED = 6;

  private static final int MOST_ITERATIONS = 25;

  private final Memory memory;
  private final double[] point;
  private final int size;
  private final double[] lags;
  private final double longest;

  /** The derivatives of the rates by the point and then by the delayed values. */
  private final double[][] slopes;

  public Characteristic(VectorField field, double[] point) {
    this.memory = field.memory().orElseThrow();
    this.point = point;
    this.size = field.dimension();
    this.lags = Arrays.stream(memory.lags().values(point)).map(lag -> Math.max(0, lag)).toArray();
    this.longest = Vectors.largest(lags);
    this.slopes = memory.rates().jacobian(memory.atRest(point));
  }

  /** A + Σ Bₖ wₖ, with weights for the delayed values. */
  private double[][] weighted(double present, IntToDoubleFunction weights) {
    double[][] matrix = new double[size][];
    for (int i = 0; i < size; i++) {
      matrix[i] = Vectors.scale(present, Arrays.copyOf(slopes[i], size));
      for (int k = 0; k < lags.length; k++) {
        matrix[i][memory.variables()[k]] += slopes[i][point.length + k] * weights.applyAsDouble(k);
      }
    }
    return matrix;
  }

  /** A bound on the size of any root with a real part of 0 or more, which units do not change. */
  private double reach() {
    double[][] bound = weighted(1, k -> 0);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        bound[i][j] = i == j ? Math.max(0, bound[i][j]) : Math.abs(bound[i][j]);
      }
      for (int k = 0; k < lags.length; k++) {
        bound[i][memory.variables()[k]] += Math.abs(slopes[i][point.length + k]);
      }
    }
    return Spectrum.of(bound).radius();
  }

  private int[] remembered() {
    return IntStream.range(0, lags.length)
        .filter(k -> lags[k] > 0 && Stream.of(slopes).anyMatch(row -> row[point.length + k] != 0))
        .map(k -> memory.variables()[k])
        .distinct()
        .toArray();
  }

  private double nodesNeeded() {
    return FEWEST_NODES + NODES_PER_TURN * reach() * longest;
  }

  /**
   * Whether the delays are so long, for the rates, that unstable roots of high frequency may be
   * missed.
   */
  public boolean isCutShort() {
    return nodesNeeded() * remembered().length > LARGEST_MATRIX;
  }

  public Spectrum spectrum() {
    int[] kept = remembered();
    if (kept.length == 0
        || !Stream.of(slopes)
            .allMatch(row -> Double.isFinite(Vectors.largest(Arrays.copyOf(row, size))))) {
      return Spectrum.of(weighted(1, k -> 1));
    }
    int nodes =
        (int) Math.max(FEWEST_NODES / 2, Math.min(nodesNeeded(), LARGEST_MATRIX / kept.length));
    // A delay that is tiny for the rates would drown their eigenvalues in those of the collocation.
    boolean isTiny =
        longest * Spectrum.of(weighted(1, k -> 1)).radius() < 1e-6 && longest * reach() < 1e-6;
    List<Complex> roots = new ArrayList<>();
    for (Complex estimate :
        Spectrum.of(isTiny ? weighted(1, k -> 1) : generator(kept, nodes)).values()) {
      if (roots.size() >= Math.max(LISTED, size) && estimate.getReal() * longest < -1) {
        break;
      }
      if (estimate.getImaginary() >= 0) {
        refined(estimate)
            .filter(
                root ->
                    root.subtract(estimate).norm()
                        <= 0.05 * Math.min(estimate.norm() + 1e-6 / longest, 1 / longest)
                            + (isTiny ? estimate.norm() : 0))
            .ifPresent(
                root ->
                    roots.addAll(
                        estimate.getImaginary() == 0
                            ? List.of(new Complex(root.getReal()))
                            : List.of(root, root.conjugate())));
      }
    }
    return roots.isEmpty() ? new Spectrum(List.of(Complex.NaN)) : new Spectrum(roots);
  }

  /** The unknowns are the present state, then each remembered variable at the nodes before it. */
  private double[][] generator(int[] kept, int nodes) {
    double[] times =
        IntStream.rangeClosed(0, nodes)
            .mapToDouble(m -> longest * (Math.cos(Math.PI * m / nodes) - 1) / 2)
            .toArray();
    double[] weights =
        IntStream.rangeClosed(0, nodes)
            .mapToDouble(m -> (m % 2 == 0 ? 1 : -1) * (m == 0 || m == nodes ? 0.5 : 1))
            .toArray();
    double[][] matrix = new double[size + kept.length * nodes][size + kept.length * nodes];
    double[][] present = weighted(1, k -> lags[k] == 0 ? 1 : 0);
    IntStream.range(0, size).forEach(i -> System.arraycopy(present[i], 0, matrix[i], 0, size));
    for (int position = 0; position < kept.length; position++) {
      int variable = kept[position];
      int first = size + position * nodes - 1;
      IntUnaryOperator index = m -> m == 0 ? variable : first + m;
      for (int m = 1; m <= nodes; m++) {
        for (int other = 0; other <= nodes; other++) {
          double entry = other == m ? 0 : weights[other] / weights[m] / (times[m] - times[other]);
          matrix[first + m][index.applyAsInt(other)] += entry;
          matrix[first + m][first + m] -= entry;
        }
      }
      for (int k = 0; k < lags.length; k++) {
        double[] shares =
            memory.variables()[k] == variable && lags[k] > 0
                ? interpolation(times, weights, -lags[k])
                : new double[0];
        for (int m = 0; m < shares.length; m++) {
          for (int i = 0; i < size; i++) {
            matrix[i][index.applyAsInt(m)] += slopes[i][point.length + k] * shares[m];
          }
        }
      }
    }
    return matrix;
  }

  private static double[] interpolation(double[] times, double[] weights, double time) {
    double[] shares =
        IntStream.range(0, times.length)
            .mapToDouble(m -> weights[m] / (time == times[m] ? 1e-200 : time - times[m]))
            .toArray();
    return Vectors.scale(1 / Arrays.stream(shares).sum(), shares);
  }

  private Complex fading(Complex root, int slot) {
    return root.multiply(-lags[slot]).exp();
  }

  /** The real form of Δ(λ), or of its derivative, or of the transpose of either. */
  private double[][] realForm(Complex root, boolean isDerivative, boolean isTransposed) {
    IntFunction<Complex> weight = k -> fading(root, k).multiply(isDerivative ? lags[k] : -1);
    double[][] re = weighted(isDerivative ? 0 : -1, k -> weight.apply(k).getReal());
    double[][] im = weighted(0, k -> weight.apply(k).getImaginary());
    double[][] real = new double[2 * size][2 * size];
    for (int i = 0; i < size; i++) {
      re[i][i] += isDerivative ? 1 : root.getReal();
      im[i][i] += isDerivative ? 0 : root.getImaginary();
      for (int j = 0; j < size; j++) {
        int row = isTransposed ? j : i;
        int column = isTransposed ? i : j;
        real[row][column] = re[i][j];
        real[size + row][size + column] = re[i][j];
        real[row][size + column] = -im[i][j];
        real[size + row][column] = im[i][j];
      }
    }
    return real;
  }

  /** Δ(λ)⁻¹ times a vector. */
  ComplexVector solved(Complex root, ComplexVector vector) {
    return vector.solvedBy(new Lu(realForm(root, false, false)));
  }

  private ComplexVector derivativeTimes(Complex root, ComplexVector vector) {
    double[][] matrix = realForm(root, true, false);
    double[] both =
        DoubleStream.concat(Arrays.stream(vector.re()), Arrays.stream(vector.im())).toArray();
    double[] product = Vectors.apply(matrix, both);
    return new ComplexVector(
        Arrays.copyOf(product, size), Arrays.copyOfRange(product, size, 2 * size));
  }

  /** The right or left null vector of unit length at a root. */
  public ComplexVector nullVector(Complex root, boolean isLeft) {
    return ComplexVector.nullVector(
        new Lu(realForm(root.multiply(1 + 1e-13), false, isLeft)), size);
  }

  /** The root near an estimate, by inverse iteration with Newton's correction. */
  public Optional<Complex> refined(Complex estimate) {
    Complex root = estimate;
    ComplexVector vector = nullVector(root, false);
    double scale = estimate.norm() + 1e-4 * reach();
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      ComplexVector next = solved(root, derivativeTimes(root, vector));
      Complex change = vector.conjugate().dot(vector).divide(vector.conjugate().dot(next));
      vector = next.times(change);
      root = root.subtract(change);
      if (change.norm() <= (iteration < MOST_ITERATIONS - 1 ? 1e-13 : 1e-6) * scale + 1e-25) {
        return Optional.of(root);
      }
    }
    return Optional.empty();
  }

  /** The right null vector of unit length, and the left one whose product with Δ′ and it is 1. */
  ComplexVector[] vectors(Complex root) {
    ComplexVector right = nullVector(root, false);
    ComplexVector left = nullVector(root, true);
    return new ComplexVector[] {
      right, left.times(left.dot(derivativeTimes(root, right)).reciprocal())
    };
  }

  /** The direction, among points and delayed values, of the solution vector × exp(λt). */
  ComplexVector mode(Complex root, ComplexVector vector) {
    ComplexVector mode =
        new ComplexVector(
            Arrays.copyOf(vector.re(), point.length + lags.length),
            Arrays.copyOf(vector.im(), point.length + lags.length));
    for (int k = 0; k < lags.length; k++) {
      Complex value =
          new Complex(vector.re()[memory.variables()[k]], vector.im()[memory.variables()[k]])
              .multiply(fading(root, k));
      mode.re()[point.length + k] = value.getReal();
      mode.im()[point.length + k] = value.getImaginary();
    }
    return mode;
  }

  Tensor derivatives(int order) {
    return memory.rates().derivatives(order, memory.atRest(point));
  }

  /** The derivatives of a simple root by the coordinates of the point. */
  public ComplexVector gradient(Complex root) {
    ComplexVector[] pair = vectors(root);
    ComplexVector mode = mode(root, pair[0]);
    Tensor second = derivatives(2);
    double[][] lagSlopes = memory.lags().jacobian(point);
    ComplexVector gradient = new ComplexVector(new double[point.length], new double[point.length]);
    for (int c = 0; c < point.length; c++) {
      double[] unit = new double[point.length];
      unit[c] = 1;
      double[] move = memory.atRest(unit);
      Complex sum =
          pair[1].dot(
              new ComplexVector(second.apply(mode.re(), move), second.apply(mode.im(), move)));
      for (int k = 0; k < lags.length; k++) {
        int slot = point.length + k;
        Complex effect =
            pair[1].dot(
                new ComplexVector(
                    Stream.of(slopes).mapToDouble(row -> row[slot]).toArray(), new double[size]));
        sum =
            sum.subtract(
                effect
                    .multiply(new Complex(mode.re()[slot], mode.im()[slot]))
                    .multiply(root)
                    .multiply(lagSlopes[k][c]));
      }
      gradient.re()[c] = sum.getReal();
      gradient.im()[c] = sum.getImaginary();
    }
    return gradient;
  }

  /**
   * The terms whose real parts add up to twice the frequency times the first Lyapunov coefficient
   * at a Hopf point (Bosschaert, Janssens and Kuznetsov, SIAM J. Appl. Dyn. Syst. 19, 2020).
   */
  public Complex[] normalFormTerms(double frequency) {
    Complex root = new Complex(0, frequency);
    ComplexVector[] pair = vectors(root);
    ComplexVector q = mode(root, pair[0]);
    Tensor second = derivatives(2);
    ComplexVector steady = mode(Complex.ZERO, solved(Complex.ZERO, second.apply(q, q.conjugate())));
    ComplexVector doubled = mode(root.multiply(2), solved(root.multiply(2), second.apply(q, q)));
    return new Complex[] {
      pair[1].dot(derivatives(3).apply(q, q, q.conjugate())),
      pair[1].dot(second.apply(q, steady)).multiply(2),
      pair[1].dot(second.apply(q.conjugate(), doubled))
    };
  }
}
