package org.trophos.bifurcation.local;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.trophos.bifurcation.algebra.Spectrum;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.continuation.DefiningSystem;
import org.trophos.bifurcation.continuation.Node;
import org.trophos.bifurcation.field.Face;

/** Test functions: each changes sign at one kind of point, and is exactly 0 within rounding. */
final class Indicators {
  /** Values below this part of their scale are rounding. */
  private static final double ROUNDING = 1e-12;

  private Indicators() {}

  static double above(double value, double scale) {
    return Math.abs(value) <= ROUNDING * scale ? 0 : value;
  }

  /** The eigenvalues, without those that are always zero because a rate has a squared factor. */
  static Spectrum spectrum(Face face, double[] point) {
    List<Complex> values = new ArrayList<>(Spectrum.of(face.jacobian(point)).values());
    double[] invasion = face.reduced().values(point);
    IntStream.of(face.absent())
        .filter(j -> face.field().multiplicity(j) == 1 && Double.isFinite(invasion[j]))
        .forEach(j -> values.add(new Complex(invasion[j])));
    return new Spectrum(values);
  }

  /** Zero where two eigenvalues add up to zero: at a Hopf point or a neutral saddle. */
  static double pairSums(Spectrum spectrum) {
    List<Complex> sums = spectrum.pairs().stream().map(Spectrum.Pair::sum).toList();
    double rounding = ROUNDING * spectrum.radius();
    return sums.stream().anyMatch(sum -> sum.norm() <= rounding) ? 0 : Spectrum.signedProduct(sums);
  }

  /** The frequency of the pair that is on the imaginary axis; zero or NaN if that pair is real. */
  static double frequency(Spectrum spectrum) {
    Spectrum.Pair pair = spectrum.criticalPair();
    double frequency = Math.abs(pair.first().getImaginary());
    return frequency > 1e-6 * spectrum.radius() && pair.first().equals(pair.second().conjugate())
        ? frequency
        : 0;
  }

  /** Zero where an absent variable starts to be able to invade. */
  static double invasion(Face face, double[] point, int variable) {
    double rate = face.reduced().values(point)[variable];
    return Math.abs(rate) < 1e-9
            && Math.abs(rate) <= 10 * face.reduced().roundingErrors(point, true)[variable]
        ? 0
        : rate;
  }

  /** Zero where a branch folds just as it enters the face. */
  static double foldOnEntry(Locus locus, double[] point) {
    double[] scales = locus.region().scales(point);
    // The fine scale of a population at zero would make its whole column look like rounding.
    scales[locus.entering()] = locus.region().typical()[locus.entering()];
    return above(new Degeneracy(locus.face(), point, scales).size(), 1);
  }

  /** Zero where the curve turns back in one of its unknowns. */
  static double turning(DefiningSystem system, Node node, int unknown) {
    return above(node.tangent()[unknown] / system.scales(node.at())[unknown], 1);
  }

  /** The product of the eigenvalues but one, summed over that one: on a fold, zero if two are. */
  static double secondZero(Spectrum spectrum) {
    double radius = spectrum.radius();
    if (spectrum.values().size() == 2) {
      return spectrum.criticalPair().sum().getReal();
    }
    Complex all = Complex.ONE;
    Complex allButOne = Complex.ZERO;
    for (Complex value : spectrum.values()) {
      allButOne = allButOne.multiply(value.divide(radius)).add(all);
      all = all.multiply(value.divide(radius));
    }
    return allButOne.getReal();
  }

  /** The eigenvalues other than the one nearest to zero. */
  static Spectrum withoutZero(Spectrum spectrum) {
    return spectrum.without(
        Collections.min(spectrum.values(), Comparator.comparingDouble(Complex::norm)));
  }

  /** The eigenvalues other than the pair on the imaginary axis. */
  static Spectrum withoutPair(Spectrum spectrum) {
    Spectrum.Pair pair = spectrum.criticalPair();
    return spectrum.without(pair.first(), pair.second());
  }

  /**
   * On a fold curve, the quadratic coefficient, with a sign taken from the tangent. It is zero at a
   * cusp, and also, harmlessly, where the tangent is normal to the null vector.
   */
  static double cusp(Locus locus, Node node) {
    double[] point = locus.point(node.at());
    Degeneracy fold = new Degeneracy(locus.face(), locus.region(), point);
    double[] scales = locus.region().scales(point);
    double[] v = fold.right();
    double alongNull =
        Vectors.dot(Vectors.over(v, scales), Vectors.over(locus.direction(node.tangent()), scales));
    return Math.signum(alongNull) * fold.quadratic();
  }
}
