package org.trophos.bifurcation.equilibria;

import java.util.stream.IntStream;
import org.trophos.bifurcation.algebra.Lu;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.field.Region;
import org.trophos.bifurcation.field.VectorField;

/**
 * Lets a model come to rest by implicit Euler steps that grow until they are Newton's: Kelley and
 * Keyes's pseudo-transient continuation. It finds the survivors of a large community, whose faces
 * are too many to try.
 */
final class Settling {
  private static final int MOST_STEPS = 200;

  /** The part of its scale by which a step may change a variable, so that none changes its sign. */
  private static final double LARGEST_CHANGE = 0.9;

  /**
   * The scaled change at which it is at rest, and the part of its usual size at which one is lost.
   */
  private static final double NEGLIGIBLE = 1e-9;

  private static final double LOST = 1e-5;

  private Settling() {}

  /** The last point, at the parameters of the given one. It is at rest only if the model is. */
  static double[] from(Region region, double[] parameters) {
    VectorField field = region.field();
    int[] all = IntStream.range(0, field.dimension()).toArray();
    double[] point = Vectors.place(parameters, all, region.typical());
    double step =
        1
            / Vectors.largest(
                Vectors.over(field.rates().values(point), Vectors.pick(region.scales(point), all)));
    for (int count = 0; count < MOST_STEPS && step > 0 && Double.isFinite(step); count++) {
      field.heartbeat();
      double[] change = change(field, point, step);
      double[] scales = region.scales(point);
      double[] next = point.clone();
      double largest = 0;
      for (int i : all) {
        next[i] += change[i];
        largest = Math.max(largest, Math.abs(change[i]) / scales[i]);
        if (field.isPopulation(i)) {
          next[i] = Math.max(next[i], (1 - LARGEST_CHANGE) * point[i]);
        }
      }
      if (!(largest <= LARGEST_CHANGE)) {
        step /= 4;
      } else if (largest < NEGLIGIBLE) {
        return next;
      } else {
        point = next;
        step *= 2;
      }
    }
    return point;
  }

  /** Solves (I/h - J) change = f. */
  private static double[] change(VectorField field, double[] point, double step) {
    double[][] matrix = field.jacobian(point);
    for (int i = 0; i < matrix.length; i++) {
      matrix[i][i] -= 1 / step;
    }
    return Vectors.scale(-1, new Lu(matrix).solve(field.rates().values(point)));
  }

  static boolean isLost(Region region, double[] point, int variable) {
    return Math.abs(point[variable]) < LOST * region.typical()[variable];
  }
}
