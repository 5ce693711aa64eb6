package org.trophos.bifurcation.local;

import java.util.Optional;
import java.util.SortedSet;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.bifurcation.continuation.Curve;
import org.trophos.bifurcation.continuation.Node;
import org.trophos.bifurcation.field.Face;

/**
 * A traced curve, with the positions of the special points on it.
 *
 * @param type what its points are; nothing for a branch of plain equilibria
 * @param face the face of its equilibria
 * @param curve the curve
 * @param toPoint turns its unknowns into a state and parameters
 * @param marks the positions of its special points
 */
public record Branch(
    Optional<PointType> type,
    Face face,
    Curve curve,
    UnaryOperator<double[]> toPoint,
    SortedSet<Double> marks) {
  /** The positions of the nodes and the special points, in order. */
  public double[] positions() {
    return DoubleStream.concat(
            IntStream.range(0, curve.nodes().size()).asDoubleStream(),
            marks.stream().mapToDouble(Double::doubleValue))
        .distinct()
        .sorted()
        .toArray();
  }

  /** The point at a position; interpolated where the equations are singular. */
  public double[] point(double position) {
    double[] estimate = curve.estimate(position);
    int index = (int) Math.min(position, curve.nodes().size() - 1);
    boolean isCrossing =
        index + 1 < curve.nodes().size()
            && curve.nodes().get(index).orientation() * curve.nodes().get(index + 1).orientation()
                < 0;
    return toPoint.apply(isCrossing ? estimate : curve.at(position).map(Node::at).orElse(estimate));
  }
}
