package org.trophos.bifurcation.local;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.trophos.bifurcation.algebra.ComplexVector;
import org.trophos.bifurcation.algebra.Spectrum;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.equilibria.Equilibrium;
import org.trophos.bifurcation.field.Face;
import org.trophos.bifurcation.field.Region;
import org.trophos.bifurcation.field.Tensor;
import org.trophos.core.Value;

/**
 * The normal form at a Hopf point (Kuznetsov, Elements of Applied Bifurcation Theory, section
 * 10.2).
 *
 * @param frequency the imaginary part of the critical eigenvalue
 * @param lyapunov the first Lyapunov coefficient, Re(c1) over the frequency, for an eigenvector of
 *     unit length
 * @param isDegenerate whether its terms cancel so nearly that its sign could be rounding
 */
public record HopfPoint(double frequency, double lyapunov, boolean isDegenerate) {
  private static final double CANCELLED = 1e-10;

  /** The coefficient must be this many times its change when the point is moved by that part. */
  private static final double NOISE_MARGIN = 10;

  private static final double SHAKE = 1e-13;

  /** The part of the frequency, or of the largest swing, that is more than rounding. */
  private static final double DISTINCT = 1e-6;

  /** The normal form, if the eigenvalues whose sum is nearest zero are a complex pair. */
  public static Optional<HopfPoint> at(Face face, double[] point) {
    double[] shaken = point.clone();
    Arrays.setAll(shaken, i -> point[i] * (1 + SHAKE * Math.cos(2.0 * i)));
    return unshaken(face, point)
        .map(
            hopf ->
                new HopfPoint(
                    hopf.frequency,
                    hopf.lyapunov,
                    hopf.isDegenerate
                        || !(NOISE_MARGIN
                                * Math.abs(
                                    unshaken(face, shaken)
                                            .map(HopfPoint::lyapunov)
                                            .orElse(Double.NaN)
                                        - hopf.lyapunov)
                            < Math.abs(hopf.lyapunov))));
  }

  /** The same at half the cost, blind to the rounding in the point itself. */
  static Optional<HopfPoint> unshaken(Face face, double[] point) {
    double[][] a = face.jacobian(point);
    if (a.length < 2) {
      return Optional.empty();
    }
    Complex eigenvalue = Spectrum.of(a).criticalPair().first();
    double frequency = eigenvalue.getImaginary();
    if (!(frequency > 1e-6 * Math.sqrt(Equilibrium.coupling(a)))) {
      return Optional.empty();
    }
    ComplexVector q = ComplexVector.eigenvector(a, eigenvalue);
    ComplexVector p = q.dual(a, eigenvalue);
    Form b = new Form(face, face.rates().derivatives(2, point), point.length);
    Form c = new Form(face, face.rates().derivatives(3, point), point.length);
    Complex[] terms = {
      p.dot(c.apply(q, q, q.conjugate())),
      p.dot(b.apply(q, b.apply(q, q.conjugate()).resolved(a, Complex.ZERO))).multiply(2),
      p.dot(b.apply(q.conjugate(), b.apply(q, q).resolved(a, new Complex(0, 2 * frequency))))
    };
    return Optional.of(of(frequency, terms));
  }

  /** The real parts of the terms add up to twice that of c1. */
  static HopfPoint of(double frequency, Complex[] terms) {
    double sum = Stream.of(terms).mapToDouble(Complex::getReal).sum();
    boolean cancels =
        Math.abs(sum) <= CANCELLED * Stream.of(terms).mapToDouble(Complex::norm).sum();
    return new HopfPoint(frequency, sum / (2 * frequency), cancels || Double.isNaN(sum));
  }

  /**
   * Whether a crossing means nothing for populations: the equilibrium is unstable on both sides,
   * and the cycles swing a population about zero. An extinct state with a maturation delay has
   * many.
   *
   * @param variables those of which the eigenvector has the entries
   */
  static boolean isIdle(
      Region region,
      double[] point,
      Spectrum spectrum,
      double frequency,
      int[] variables,
      ComplexVector eigenvector) {
    double[] swings = new double[variables.length];
    Arrays.setAll(
        swings,
        k -> Math.hypot(eigenvector.re()[k], eigenvector.im()[k]) / region.typical()[variables[k]]);
    return spectrum.values().stream().anyMatch(root -> root.getReal() > DISTINCT * frequency)
        && IntStream.range(0, variables.length)
            .filter(k -> swings[k] > DISTINCT * Vectors.largest(swings))
            .map(k -> variables[k])
            .anyMatch(i -> region.isExtinct(point, i));
  }

  /** What the result says of the point. */
  Value.Fields details() {
    return Value.Fields.EMPTY
        .with("frequency", frequency)
        .with(
            "criticality",
            isDegenerate ? "degenerate" : lyapunov > 0 ? "subcritical" : "supercritical")
        .with("lyapunovCoefficient", lyapunov);
  }

  /** A real multilinear form, extended to complex vectors over the face's variables. */
  private record Form(Face face, Tensor tensor, int size) {
    ComplexVector apply(ComplexVector... vectors) {
      UnaryOperator<double[]> placed =
          part -> Vectors.place(new double[size], face.present(), part);
      ComplexVector all =
          tensor.apply(
              Stream.of(vectors)
                  .map(one -> new ComplexVector(placed.apply(one.re()), placed.apply(one.im())))
                  .toArray(ComplexVector[]::new));
      return new ComplexVector(
          Vectors.pick(all.re(), face.present()), Vectors.pick(all.im(), face.present()));
    }
  }
}
