package org.trophos.bifurcation.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.bifurcation.algebra.Lu;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.field.Face;
import org.trophos.bifurcation.field.Tensor;
import org.trophos.bifurcation.field.VectorField;
import org.trophos.core.Value;

/**
 * The growth rate F of a rare population u, with the others v at rest beside it: G(u, v) = 0 leaves
 * F = a0 + a1 u + a2 u² + …. The first term that is not zero tells the kinds of transcritical point
 * apart.
 */
public final class Invasion {
  private final int[] residents;
  private final int[] residentRows;
  private final int row;
  private final double[][] slopes;
  private final Tensor curvature;
  private final Lu rest;

  private Invasion(Face face, double[] point, int invader) {
    int[] present = face.present();
    this.residents = IntStream.of(present).filter(i -> i != invader).toArray();
    this.residentRows =
        IntStream.range(0, present.length).filter(k -> present[k] != invader).toArray();
    this.row = Arrays.binarySearch(present, invader);
    this.slopes = face.equations().jacobian(point);
    this.curvature = face.equations().derivatives(2, point);
    this.rest = new Lu(Vectors.pick(slopes, residentRows, residents));
  }

  /**
   * The {@code coefficients} a1 and a2, if one population enters at the point; and with several
   * parameters the {@code unfolding}, which is the determinant of (a0, a1) by the first two.
   */
  public static Value.Fields at(SpecialPoint special) {
    int invader = special.entering();
    VectorField field = special.face().field();
    if (invader < 0 || field.multiplicity(invader) != 1 || !special.type().isTranscritical()) {
      return Value.Fields.EMPTY;
    }
    Invasion invasion = new Invasion(special.face().with(invader), special.point(), invader);
    double[] rising = invasion.along(invader);
    Value.Fields found =
        Value.Fields.EMPTY.with(
            "coefficients",
            Value.Fields.EMPTY
                .with("a1", invasion.slope(rising))
                .with("a2", invasion.bend(rising, rising) / 2));
    if (field.names().size() < field.dimension() + 2) {
      return found;
    }
    double[] first = invasion.along(field.dimension());
    double[] second = invasion.along(field.dimension() + 1);
    return found.with(
        "unfolding",
        invasion.slope(first) * invasion.bend(rising, second)
            - invasion.slope(second) * invasion.bend(rising, first));
  }

  /** The direction in which a coordinate grows by 1, and the residents stay at rest. */
  private double[] along(int coordinate) {
    double[] direction = yielding(Stream.of(slopes).mapToDouble(one -> one[coordinate]).toArray());
    direction[coordinate] = 1;
    return direction;
  }

  /** The move of the residents that undoes a change in their equations. */
  private double[] yielding(double[] changes) {
    return Vectors.place(
        new double[slopes[row].length],
        residents,
        Vectors.scale(-1, rest.solve(Vectors.pick(changes, residentRows))));
  }

  private double slope(double[] direction) {
    return Vectors.dot(slopes[row], direction);
  }

  private double bend(double[] one, double[] other) {
    double[] changes = curvature.apply(one, other);
    return changes[row] + slope(yielding(changes));
  }
}
