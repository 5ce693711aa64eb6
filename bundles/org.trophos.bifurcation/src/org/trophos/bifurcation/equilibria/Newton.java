package org.trophos.bifurcation.equilibria;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.trophos.bifurcation.algebra.Lu;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.field.Face;
import org.trophos.bifurcation.field.Region;

/** Newton's method for an equilibrium on a face, which also settles on a continuum of them. */
public final class Newton {
  /** Enough for the slow convergence to a multiple root. */
  private static final int MOST_ITERATIONS = 80;

  private static final int MOST_HALVINGS = 12;
  private static final double CONVERGED = 1e-13;

  /** Pivots below this, in rows and columns scaled to size 1, are taken for zero. */
  private static final double SINGULAR = 1e-11;

  /** A residual within so many rounding bounds is zero. */
  private static final double ROUNDING_MARGIN = 100;

  /** A continuum is tested by a step of this scaled length along the null vector. */
  private static final double PROBE = 0.02;

  private final Face face;
  private final Region region;
  private final int[] present;

  public Newton(Face face, Region region) {
    this.face = face;
    this.region = region;
    this.present = face.present();
  }

  public Optional<double[]> solve(double[] guess) {
    double[] point = guess;
    double[] residual = face.equations().values(point);
    for (int iteration = 0;
        iteration < MOST_ITERATIONS && Vectors.largest(residual) > 0;
        iteration++) {
      Lu matrix = linearisation(point);
      int rank = matrix.rank(SINGULAR);
      double[] step = matrix.solve(residual, rank);
      double size = Vectors.largest(step);
      double[] move = lift(step, point);
      double damping = 1;
      for (int halving = 0; ; halving++, damping /= 2) {
        double[] trial = Vectors.add(point, -damping, move);
        residual = face.equations().values(trial);
        if (size < CONVERGED || Vectors.largest(matrix.solve(residual, rank)) < size) {
          point = trial;
          break;
        }
        if (halving == MOST_HALVINGS) {
          return verified(point);
        }
      }
      if (size < CONVERGED) {
        break;
      }
    }
    return verified(point);
  }

  private Lu linearisation(double[] point) {
    double[] scales = Vectors.pick(region.scales(point), present);
    return new Lu(
        Stream.of(face.equations().jacobian(point))
            .map(row -> Vectors.times(Vectors.pick(row, present), scales))
            .toArray(double[][]::new));
  }

  private double[] lift(double[] scaled, double[] point) {
    return Vectors.times(
        Vectors.place(new double[point.length], present, scaled), region.scales(point));
  }

  /** Accepts a residual that rounding explains, in the formulas or in the point. */
  private Optional<double[]> verified(double[] point) {
    double[] residual = face.equations().values(point);
    double[] rounding = face.equations().roundingErrors(point);
    double[][] jacobian = face.equations().jacobian(point);
    double[] scales = Vectors.pick(region.scales(point), present);
    for (int i = 0; i < residual.length; i++) {
      double slope = Vectors.largest(Vectors.times(Vectors.pick(jacobian[i], present), scales));
      double allowed = ROUNDING_MARGIN * rounding[i] + CONVERGED * slope;
      if (residual[i] != 0
              && !(Math.abs(residual[i]) <= allowed && Double.isFinite(allowed))
              && Math.abs(residual[i]) > Double.MIN_NORMAL
          || Double.isNaN(residual[i])) {
        return Optional.empty();
      }
    }
    return Optional.of(point);
  }

  /** Whether the equilibrium has others arbitrarily near it, along a curve or surface. */
  boolean isOnContinuum(double[] root) {
    if (present.length == 0 || !Vectors.isFinite(face.equations().jacobian(root))) {
      return false;
    }
    Lu matrix = linearisation(root);
    if (matrix.rank(SINGULAR) == present.length) {
      return false;
    }
    double[] along = lift(matrix.right(), root);
    return DoubleStream.of(PROBE, -PROBE)
        .anyMatch(
            step ->
                solve(Vectors.add(root, step, along))
                    .filter(
                        other ->
                            !region.coincide(root, other, PROBE / 2)
                                && region.coincide(root, other, 2 * PROBE))
                    .isPresent());
  }
}
