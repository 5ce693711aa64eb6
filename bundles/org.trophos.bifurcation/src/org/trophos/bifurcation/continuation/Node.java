package org.trophos.bifurcation.continuation;

import java.util.Arrays;
import java.util.Optional;
import org.trophos.bifurcation.algebra.Lu;
import org.trophos.bifurcation.algebra.Vectors;

/**
 * A point of a curve.
 *
 * @param at the unknowns
 * @param tangent the direction of travel, of length 1 in scaled units
 * @param orientation the determinant of the Jacobian with the tangent as its last row, which
 *     changes sign where two curves cross
 */
public record Node(double[] at, double[] tangent, double orientation) {
  private static final int MOST_ITERATIONS = 9;

  /** Newton's method doubles the digits, so the point after such a step is exact to rounding. */
  private static final double CONVERGED = 1e-9;

  /** A step this small that fails to shrink is rounding. */
  private static final double STAGNANT = 1e-6;

  /** The point of the curve in the plane through the guess that is normal to the direction. */
  public static Optional<Node> correct(DefiningSystem system, double[] guess, double[] direction) {
    double[] scales = system.scales(guess);
    double[] normal = Vectors.unit(Vectors.over(direction, scales));
    double[] at = guess;
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      DefiningSystem.Linearisation here = system.linearise(at);
      Lu matrix = bordered(here, scales, normal);
      double[] step = matrix.solve(Arrays.copyOf(here.residual(), at.length));
      double size = Vectors.largest(step);
      boolean shrinks = size < previous;
      if (shrinks) {
        at = Vectors.add(at, -1, Vectors.times(step, scales));
      }
      if (size < CONVERGED || !shrinks && size < STAGNANT) {
        double[] last = new double[at.length];
        last[at.length - 1] = 1;
        double[] tangent = Vectors.times(Vectors.unit(matrix.solve(last)), scales);
        return Double.isFinite(Vectors.largest(tangent))
            ? Optional.of(new Node(at, tangent, matrix.determinant()))
            : Optional.empty();
      }
      if (!shrinks) {
        break;
      }
      previous = size;
    }
    return Optional.empty();
  }

  /** The point of the curve near a guess, in either direction. */
  public static Optional<Node> near(DefiningSystem system, double[] guess) {
    double[] scales = system.scales(guess);
    return correct(
        system,
        guess,
        Vectors.times(
            bordered(system.linearise(guess), scales, new double[guess.length]).right(), scales));
  }

  private static Lu bordered(DefiningSystem.Linearisation here, double[] scales, double[] lastRow) {
    double[][] matrix = new double[scales.length][];
    Arrays.setAll(
        matrix, i -> i < scales.length - 1 ? Vectors.times(here.jacobian()[i], scales) : lastRow);
    return new Lu(matrix);
  }

  Node reversed() {
    return new Node(at, Vectors.scale(-1, tangent), -orientation);
  }
}
