package org.trophos.bifurcation.local;

import java.util.Arrays;
import org.trophos.bifurcation.algebra.Lu;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.field.Face;
import org.trophos.bifurcation.field.Region;

/**
 * How nearly singular the Jacobian of a face's equations is at a point, and in which directions.
 */
final class Degeneracy {
  private final Face face;
  private final double[] point;
  private final double[] scales;
  private final double[] rowScales;
  private final Lu matrix;

  Degeneracy(Face face, Region region, double[] point) {
    this(face, point, region.scales(point));
  }

  /** Rows are scaled by all their derivatives, the parameters' too, so that one can be small. */
  Degeneracy(Face face, double[] point, double[] scales) {
    this.face = face;
    this.point = point;
    this.scales = scales;
    double[][] slopes = face.equations().jacobian(point);
    this.rowScales = new double[slopes.length];
    for (int i = 0; i < slopes.length; i++) {
      double[] scaled = Vectors.times(slopes[i], scales);
      double largest = Vectors.largest(scaled);
      rowScales[i] = largest > 0 ? 1 / largest : 1;
      slopes[i] = Vectors.scale(rowScales[i], Vectors.pick(scaled, face.present()));
    }
    this.matrix = Lu.unscaled(slopes);
  }

  /** A number of the determinant's sign, which is of order 1 where the matrix is regular. */
  double size() {
    return matrix.singularity();
  }

  /** The null vector, as a direction of points. */
  double[] right() {
    return Vectors.times(
        Vectors.place(new double[point.length], face.present(), matrix.right()), scales);
  }

  /** The weights of the equations in the combination that has no slope. */
  double[] left() {
    return Vectors.times(matrix.left(), rowScales);
  }

  /** The coefficient of the square along the null vector, which is zero at a cusp. */
  double quadratic() {
    return Vectors.dot(gradient(), right());
  }

  /** The derivatives of the size by the coordinates of the point. */
  double[] gradient() {
    double[] right = right();
    return face.equations()
        .derivatives(2, point)
        .gradient(
            Arrays.stream(left())
                .mapToObj(weight -> Vectors.scale(weight, right))
                .toArray(double[][]::new));
  }
}
