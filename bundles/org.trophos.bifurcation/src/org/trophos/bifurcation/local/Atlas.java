package org.trophos.bifurcation.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.continuation.DefiningSystem;
import org.trophos.bifurcation.continuation.Node;
import org.trophos.bifurcation.continuation.Tracer;
import org.trophos.bifurcation.continuation.Zeros;
import org.trophos.bifurcation.field.Face;
import org.trophos.bifurcation.field.Region;

/** The curves and points of one diagram, each once. */
public final class Atlas {
  /** Scaled distances within which two points of one type are the same. */
  private static final double SAME = 1e-6;

  /** A diagram with more curves than this is cut short. */
  private static final int MOST_CURVES = 300;

  private final Region region;
  private final List<Branch> branches = new ArrayList<>();
  private final List<SpecialPoint> points = new ArrayList<>();
  private boolean isFull;

  Atlas(Region region) {
    this.region = region;
  }

  public Region region() {
    return region;
  }

  public List<Branch> branches() {
    return branches;
  }

  public List<SpecialPoint> points() {
    return points;
  }

  /** Whether curves were left out because there were too many. */
  public boolean isFull() {
    return isFull;
  }

  /** Traces the locus through a point near it, unless that is outside or on a known curve. */
  Optional<Branch> trace(Locus locus, double[] point, Optional<PointType> type) {
    return Node.near(locus, locus.coordinates(point))
        .filter(
            node ->
                Vectors.distance(node.at(), locus.coordinates(point), locus.scales(node.at()))
                    < 0.01)
        .flatMap(node -> trace(locus, node, type));
  }

  Optional<Branch> trace(Locus locus, Node start, Optional<PointType> type) {
    boolean isKnown =
        branches.stream()
            .anyMatch(
                known ->
                    known.curve().system() instanceof Locus other
                        && other.isLike(locus)
                        && known.curve().contains(start.at()));
    return isKnown ? Optional.empty() : add(locus, start, type, locus.face(), locus::point);
  }

  Optional<Branch> add(
      DefiningSystem system,
      Node start,
      Optional<PointType> type,
      Face face,
      UnaryOperator<double[]> toPoint) {
    isFull |= branches.size() >= MOST_CURVES;
    if (isFull || !(system.margin(start.at()) >= 0) || system.isRemote(start)) {
      return Optional.empty();
    }
    Branch branch = new Branch(type, face, Tracer.trace(system, start), toPoint, new TreeSet<>());
    return branch.curve().nodes().size() > 1 && branches.add(branch)
        ? Optional.of(branch)
        : Optional.empty();
  }

  /**
   * Hands each zero of a test on the branch to a classifier, and keeps the points that it gives.
   */
  void detect(
      Branch branch,
      ToDoubleFunction<Node> test,
      Function<double[], Optional<SpecialPoint>> classifier) {
    classify(branch, Zeros.of(branch.curve(), test), classifier);
  }

  void classify(
      Branch branch,
      List<Double> positions,
      Function<double[], Optional<SpecialPoint>> classifier) {
    for (double position : positions) {
      classifier
          .apply(region.snap(branch.point(position)))
          .ifPresent(
              point -> {
                branch.marks().add(position);
                add(point);
              });
    }
  }

  /** Adds the point, and tells whether it is new. */
  boolean add(SpecialPoint point) {
    return !has(point.point(), SAME, point.type()) && points.add(point);
  }

  boolean has(double[] point, double tolerance, PointType... types) {
    return points.stream()
        .anyMatch(
            known ->
                List.of(types).contains(known.type())
                    && region.coincide(known.point(), point, tolerance));
  }
}
