package org.trophos.bifurcation.continuation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophos.bifurcation.algebra.Vectors;

/**
 * A traced curve. A position on it is the index of a node plus the fraction of the way to the next.
 *
 * @param system what defines it
 * @param nodes its points, in order
 * @param first why it ends at its first node
 * @param last and at its last
 */
public record Curve(DefiningSystem system, List<Node> nodes, End first, End last) {
  /** The scaled distance within which a point lies on the curve. */
  private static final double ON_CURVE = 1e-6;

  /** Why a curve ends. */
  public enum End {
    /** It leaves the region. */
    BORDER,
    /** It is a closed loop. */
    CLOSED,
    INFINITY,
    /** No further step converged. */
    STUCK,
    /** It has too many points. */
    BUDGET
  }

  /** The exact point at a position, if it can be computed there. */
  public Optional<Node> at(double position) {
    int index = (int) Math.min(position, nodes.size() - 2);
    if (position == Math.rint(position)) {
      return Optional.of(nodes.get((int) position));
    }
    return between(system, nodes.get(index), nodes.get(index + 1), position - index);
  }

  /** The point at a position by interpolation alone, which also serves where curves cross. */
  public double[] estimate(double position) {
    int index = (int) Math.min(position, nodes.size() - 2);
    return index < 0
        ? nodes.get(0).at()
        : hermite(system, nodes.get(index), nodes.get(index + 1), position - index);
  }

  static Optional<Node> between(DefiningSystem system, Node from, Node to, double fraction) {
    return Node.correct(
        system, hermite(system, from, to, fraction), Vectors.add(to.at(), -1, from.at()));
  }

  private static double[] hermite(DefiningSystem system, Node from, Node to, double s) {
    double[] chord = Vectors.add(to.at(), -1, from.at());
    double[] point = Vectors.add(from.at(), s * s * (3 - 2 * s), chord);
    point =
        Vectors.add(
            point,
            s * (1 - s) * (1 - s) * Vectors.norm(Vectors.over(chord, system.scales(from.at()))),
            from.tangent());
    return Vectors.add(
        point,
        -s * s * (1 - s) * Vectors.norm(Vectors.over(chord, system.scales(to.at()))),
        to.tangent());
  }

  public boolean contains(double[] point) {
    double[] scales = system.scales(point);
    return nodes.stream().anyMatch(node -> Vectors.distance(node.at(), point, scales) < ON_CURVE)
        || IntStream.range(1, nodes.size())
            .anyMatch(k -> passes(system, nodes.get(k - 1), nodes.get(k), point, scales));
  }

  /** Whether the piece between two nodes goes through the point. */
  static boolean passes(
      DefiningSystem system, Node from, Node to, double[] point, double[] scales) {
    if (Vectors.distance(from.at(), point, scales)
        > 2 * Vectors.distance(from.at(), to.at(), scales)) {
      return false;
    }
    double[] chord = Vectors.over(Vectors.add(to.at(), -1, from.at()), scales);
    double fraction =
        Vectors.dot(Vectors.over(Vectors.add(point, -1, from.at()), scales), chord)
            / Vectors.dot(chord, chord);
    if (!(fraction >= 0 && fraction <= 1)) {
      return false;
    }
    // Slide the estimate into the plane through the point, so that only the curves can differ.
    double[] guess = hermite(system, from, to, fraction);
    double slide =
        Vectors.dot(Vectors.over(Vectors.add(point, -1, guess), scales), chord)
            / Vectors.dot(chord, chord);
    double[] direction = Vectors.times(chord, scales);
    double[] slid = Vectors.add(guess, slide, direction);
    double[] onCurve = Node.correct(system, slid, direction).map(Node::at).orElse(slid);
    return Vectors.distance(onCurve, point, scales) < ON_CURVE;
  }
}
