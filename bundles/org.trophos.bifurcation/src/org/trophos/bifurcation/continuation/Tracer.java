package org.trophos.bifurcation.continuation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophos.bifurcation.algebra.Vectors;

/** Follows a curve both ways from a point, by pseudo-arclength steps in scaled unknowns. */
public final class Tracer {
  /** Step lengths, in scaled units. */
  private static final double FIRST_STEP = 0.005;

  private static final double LONGEST_STEP = 0.06;
  private static final double SHORTEST_STEP = 1e-10;

  /**
   * A change of orientation is believed only over a step this short. Over a longer one the step may
   * have jumped the gap between two curves that come close.
   */
  private static final double CROSSING_STEP = 2e-5;

  /** The angle by which the tangent should turn in a step, and may. */
  private static final double USUAL_TURN = 0.07;

  private static final double SHARPEST_TURN = 0.2;
  private static final int MOST_NODES = 4000;

  private final DefiningSystem system;
  private final List<Node> nodes = new ArrayList<>();

  private Tracer(DefiningSystem system, Node start) {
    this.system = system;
    nodes.add(start);
  }

  public static Curve trace(DefiningSystem system, Node start) {
    Tracer forward = new Tracer(system, start);
    Curve.End last = forward.follow();
    Tracer backward = new Tracer(system, start.reversed());
    Curve.End first = last == Curve.End.CLOSED ? last : backward.follow();
    List<Node> nodes = new ArrayList<>();
    for (int k = backward.nodes.size() - 1; k > 0; k--) {
      nodes.add(backward.nodes.get(k).reversed());
    }
    nodes.addAll(forward.nodes);
    return new Curve(system, nodes, first, last);
  }

  private Curve.End follow() {
    double step = FIRST_STEP;
    double[] bend = new double[nodes.get(0).at().length];
    while (nodes.size() < MOST_NODES) {
      system.heartbeat();
      Node here = nodes.get(nodes.size() - 1);
      double[] guess =
          Vectors.add(Vectors.add(here.at(), step, here.tangent()), step * step / 2, bend);
      Optional<Node> found = Node.correct(system, guess, here.tangent());
      double turn = found.isPresent() ? turn(here, found.get(), step) : Double.NaN;
      if (!(turn < SHARPEST_TURN)
          || here.orientation() * found.get().orientation() < 0 && step > CROSSING_STEP) {
        step /= 2;
        if (step < SHORTEST_STEP) {
          return system.margin(here.at()) < Math.sqrt(SHORTEST_STEP)
              ? Curve.End.BORDER
              : Curve.End.STUCK;
        }
        continue;
      }
      Optional<Curve.End> end = append(here, found.get());
      if (end.isPresent()) {
        return end.get();
      }
      bend =
          Vectors.scale(
              step > CROSSING_STEP ? 1 / step : 0,
              Vectors.add(found.get().tangent(), -1, here.tangent()));
      step = Math.min(LONGEST_STEP, step * Math.min(2, USUAL_TURN / turn));
    }
    return Curve.End.BUDGET;
  }

  /** The larger of the angles by which the new tangent and the chord leave the old tangent. */
  private double turn(Node from, Node to, double step) {
    double[] scales = system.scales(from.at());
    double[] old = Vectors.unit(Vectors.over(from.tangent(), scales));
    double[] chord = Vectors.over(Vectors.add(to.at(), -1, from.at()), scales);
    return Math.max(
        Vectors.norm(Vectors.add(Vectors.unit(Vectors.over(to.tangent(), scales)), -1, old)),
        Vectors.norm(Vectors.add(Vectors.scale(1 / step, chord), -1, old)));
  }

  private Optional<Curve.End> append(Node here, Node next) {
    double margin = system.margin(next.at());
    if (!(margin >= 0)) {
      appendBorder(here, next);
      return Optional.of(Curve.End.BORDER);
    }
    Node start = nodes.get(0);
    if (nodes.size() > 3
        && Curve.passes(system, here, next, start.at(), system.scales(start.at()))) {
      nodes.add(start);
      return Optional.of(Curve.End.CLOSED);
    }
    nodes.add(next);
    return system.isRemote(next) && system.isRemote(here)
        ? Optional.of(Curve.End.INFINITY)
        : Optional.empty();
  }

  /** Bisects, since the margin is the least of several distances and need not be smooth. */
  private void appendBorder(Node inside, Node outside) {
    Curve piece = new Curve(system, List.of(inside, outside), Curve.End.BORDER, Curve.End.BORDER);
    double low = 0;
    double high = 1;
    while (high - low > SHORTEST_STEP / 10) {
      double middle = (low + high) / 2;
      if (system.margin(piece.at(middle).map(Node::at).orElse(piece.estimate(middle))) >= 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    if (!(Vectors.distance(inside.at(), piece.estimate(low), system.scales(inside.at()))
        < 100 * SHORTEST_STEP)) {
      piece.at(low).ifPresent(nodes::add);
    }
  }
}
