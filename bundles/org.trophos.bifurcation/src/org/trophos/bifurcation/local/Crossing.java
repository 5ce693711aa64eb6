package org.trophos.bifurcation.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.bifurcation.algebra.Lu;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.continuation.Curve;
import org.trophos.bifurcation.field.Tensor;

/**
 * A point at which two branches of one face's equations cross.
 *
 * @param at the unknowns there
 * @param other the direction of the branch that was not being followed
 * @param isPitchfork whether one of the two turns back in the parameter there
 */
record Crossing(double[] at, double[] other, boolean isPitchfork) {
  /** A branch whose scaled slope in the parameter is below this is taken to turn. */
  static final double LEVEL = 1e-5;

  /** Solves the algebraic branching equation between two nodes of opposite orientation. */
  static Crossing between(Locus locus, Curve curve, int index, double fraction) {
    double[] at = curve.estimate(index + fraction);
    double[] scales = locus.scales(at);
    double[] known =
        Vectors.unit(
            Vectors.over(
                Vectors.add(
                    Vectors.scale(1 - fraction, curve.nodes().get(index).tangent()),
                    fraction,
                    curve.nodes().get(index + 1).tangent()),
                scales));
    Lu bordered = bordered(locus, at, known);
    double[] across = Vectors.unit(bordered.right());
    double[] weights = Arrays.copyOf(bordered.left(), at.length - 1);
    Tensor curvature = locus.face().equations().derivatives(2, locus.point(at));
    double[] first = locus.direction(Vectors.times(known, scales));
    double[] second = locus.direction(Vectors.times(across, scales));
    double mixed = Vectors.dot(weights, curvature.apply(first, second));
    double pure = Vectors.dot(weights, curvature.apply(second, second));
    double[] other = Vectors.unit(Vectors.add(Vectors.scale(2 * mixed, across), -pure, known));
    other = Double.isFinite(Vectors.largest(other)) ? other : across;
    int last = at.length - 1;
    return new Crossing(
        at,
        Vectors.times(other, scales),
        Math.min(Math.abs(known[last]), Math.abs(other[last])) < 10 * LEVEL);
  }

  /** Rows are scaled by their size a little way off, since one of them may vanish at the point. */
  private static Lu bordered(Locus locus, double[] at, double[] lastRow) {
    double[] scales = locus.scales(at);
    double[][] here = locus.linearise(at).jacobian();
    double[][] nearby =
        locus
            .linearise(
                Vectors.add(
                    at,
                    0.01,
                    Vectors.times(
                        scales,
                        IntStream.range(0, at.length)
                            .mapToDouble(i -> 1 + Math.cos(i) / 2)
                            .toArray())))
            .jacobian();
    double[] sizes =
        Stream.of(nearby).mapToDouble(row -> Vectors.largest(Vectors.times(row, scales))).toArray();
    double[][] matrix = new double[at.length][];
    Arrays.setAll(matrix, i -> i < here.length ? Vectors.times(here[i], scales) : lastRow);
    return new Lu(
        matrix,
        IntStream.range(0, at.length).mapToDouble(i -> i < sizes.length ? sizes[i] : 1).toArray());
  }
}
