package org.trophos.bifurcation.cycles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.trophos.bifurcation.algebra.Spectrum;
import org.trophos.bifurcation.algebra.Vectors;

/** A cycle's Floquet multipliers. */
final class Floquet {
  private Floquet() {}

  /**
   * The multipliers within the face, without the trivial one. The direction of the flow is taken
   * out at every mesh point, and Liouville's formula gives the smallest to full relative accuracy.
   */
  static List<Complex> withinFace(Solution solution) {
    Orbit orbit = solution.orbit();
    double logProduct = solution.transfers().divergence;
    if (orbit.flow().size == 2) {
      return List.of(new Complex(Math.exp(Math.min(logProduct, 700))));
    }
    RealMatrix first = normals(orbit, 0);
    RealMatrix frame = first;
    RealMatrix product = MatrixUtils.createRealIdentityMatrix(orbit.flow().size - 1);
    for (int i = 0; i < orbit.intervals(); i++) {
      RealMatrix next = i + 1 < orbit.intervals() ? normals(orbit, i + 1) : first;
      product =
          next.transposeMultiply(
                  new Array2DRowRealMatrix(solution.transfers().propagator(i), false)
                      .multiply(frame))
              .multiply(product);
      frame = next;
    }
    List<Complex> values = new ArrayList<>(Spectrum.of(product.getData()).values());
    values.sort(Comparator.comparingDouble(Complex::norm));
    if (values.get(0).getImaginary() == 0
        && values.get(1).norm() > 1e-10 * values.get(values.size() - 1).norm()) {
      values.set(
          0,
          new Complex(
              Math.exp(logProduct)
                  / values.stream().skip(1).reduce(Complex.ONE, Complex::multiply).getReal()));
    }
    return values;
  }

  /** An orthonormal basis of the plane normal to the flow, from a Householder reflection. */
  private static RealMatrix normals(Orbit orbit, int interval) {
    double[] mirror =
        Vectors.unit(
            orbit.flow().rates(orbit.unknowns(), orbit.offset(interval), orbit.parameters()));
    mirror[0] += Math.copySign(1, mirror[0]);
    double[][] basis = new double[mirror.length][mirror.length - 1];
    for (int i = 0; i < mirror.length; i++) {
      for (int j = 1; j < mirror.length; j++) {
        basis[i][j - 1] = (i == j ? 1 : 0) - mirror[i] * mirror[j] / Math.abs(mirror[0]);
      }
    }
    return new Array2DRowRealMatrix(basis, false);
  }

  /** For each variable, the integral round the cycle of its reduced rate. */
  static double[] invasion(Orbit orbit) {
    Flow flow = orbit.flow();
    double[] sums = new double[flow.face.field().dimension()];
    double[] parameters = orbit.parameters();
    for (int i = 0; i < orbit.intervals() && flow.size < sums.length; i++) {
      for (int l = 0; l < Gauss.STAGES; l++) {
        double[] point =
            flow.point(orbit.unknowns(), orbit.offset(i) + (l + 1) * flow.size, parameters);
        sums =
            Vectors.add(
                sums,
                orbit.duration(i) * Gauss.WEIGHTS[Gauss.STAGES][l],
                flow.face.reduced().values(point));
      }
    }
    return sums;
  }

  /** Zero where a multiplier is -1. */
  static double doubling(List<Complex> multipliers) {
    return Spectrum.signedProduct(
        multipliers.stream().map(value -> value.add(1).divide(1 + value.norm())).toList());
  }

  /** Zero where two multipliers have the product 1, as a pair on the unit circle does. */
  static double torus(List<Complex> multipliers) {
    return Spectrum.signedProduct(
        new Spectrum(multipliers)
            .pairs().stream()
                .map(Spectrum.Pair::product)
                .map(value -> value.subtract(1).divide(1 + value.norm()))
                .toList());
  }
}
