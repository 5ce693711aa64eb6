package org.trophos.bifurcation.equilibria;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
  private static final double ROUNDING_MARGIN = 1e4;

  /** An equation is taken to have left zero at this many times its residual and rounding. */
  private static final double BLUR_MARGIN = 10;

  /** A scaled step, and a scaled distance from a multiple root at zero, that do not count. */
  private static final double NEGLIGIBLE = 1e-10;

  private static final double DUST = 1e-6;

  /** A continuum is tested by a step of this scaled length along the null vector. */
  private static final double PROBE = 0.02;

  /** And by one this many times as long, since a single step may end at a root of its own. */
  private static final double SECOND_PROBE = 5;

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

  /**
   * A simple root shows in a negligible step. At a multiple one the terms of each equation must
   * cancel; a steep equation's small step proves nothing where the Jacobian is singular.
   */
  private Optional<double[]> verified(double[] point) {
    Lu matrix = linearisation(point);
    if (matrix.rank(SINGULAR) == present.length
        && Vectors.largest(matrix.solve(face.equations().values(point))) < NEGLIGIBLE) {
      return Optional.of(point);
    }
    double[] scales = region.scales(point);
    double[] cleaned = point.clone();
    IntStream.of(present)
        .filter(i -> Math.abs(point[i]) < DUST * scales[i])
        .forEach(i -> cleaned[i] = 0);
    return Stream.of(cleaned, point).filter(this::cancels).findFirst();
  }

  private boolean cancels(double[] point) {
    double[] residual = face.equations().values(point);
    double[] rounding = face.equations().roundingErrors(point, false);
    double[] terms = face.termSizes().values(point);
    double[] aside =
        face.equations()
            .values(Vectors.add(point, PROBE, lift(linearisation(point).right(), point)));
    // A huge factor can swell the rounding bound, so the equation must also be seen to dip.
    return IntStream.range(0, residual.length)
        .allMatch(
            i ->
                residual[i] == 0
                    || Math.abs(residual[i])
                            <= Math.min(
                                ROUNDING_MARGIN * rounding[i],
                                DUST * Math.max(terms[i], Math.abs(aside[i])))
                        && Double.isFinite(rounding[i]));
  }

  /**
   * The scaled distance over which rounding smears a multiple root, or 0 for a simple one. A root
   * is multiple if the slope in its flattest direction changes by half within that distance.
   */
  double blur(double[] root) {
    if (present.length == 0 || !Vectors.isFinite(face.equations().jacobian(root))) {
      return 0;
    }
    Lu matrix = linearisation(root);
    double[] left = matrix.left();
    double[] along = lift(matrix.right(), root);
    ToDoubleFunction<double[]> slope =
        point -> Vectors.dot(left, Vectors.apply(face.equations().jacobian(point), along));
    double[] residual = face.equations().values(root);
    double[] rounding = face.equations().roundingErrors(root, false);
    double noise =
        IntStream.range(0, left.length)
            .mapToDouble(i -> Math.abs(left[i]) * (Math.abs(residual[i]) + rounding[i]))
            .sum();
    double here = slope.applyAsDouble(root);
    for (double reach = NEGLIGIBLE; reach < 1; reach *= 2) {
      double ahead = slope.applyAsDouble(Vectors.add(root, reach, along));
      double behind = slope.applyAsDouble(Vectors.add(root, -reach, along));
      if (!(reach * Math.min(Math.abs(ahead), Math.abs(behind)) <= BLUR_MARGIN * noise)) {
        boolean bends =
            Math.max(Math.abs(ahead - here), Math.abs(behind - here)) > Math.abs(here) / 2;
        return reach > NEGLIGIBLE && bends ? reach : 0;
      }
    }
    return 0;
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
                hasRootNear(root, step, along) && hasRootNear(root, SECOND_PROBE * step, along));
  }

  private boolean hasRootNear(double[] root, double step, double[] along) {
    return solve(Vectors.add(root, step, along))
        .filter(
            other ->
                !region.coincide(root, other, Math.abs(step) / 2)
                    && region.coincide(root, other, 2 * Math.abs(step)))
        .isPresent();
  }
}
