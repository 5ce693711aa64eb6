package org.trophos.bifurcation.local;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.trophos.bifurcation.algebra.ComplexVector;
import org.trophos.bifurcation.algebra.Spectrum;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.continuation.Node;
import org.trophos.bifurcation.equilibria.Equilibrium;
import org.trophos.bifurcation.equilibria.EquilibriumSearch;
import org.trophos.bifurcation.field.Face;
import org.trophos.bifurcation.field.Region;
import org.trophos.core.Value;

/** All branches of equilibria along one parameter, with their special points. */
public final class OneParameter {
  /** The scaled distance from a crossing at which the other branch is taken up. */
  private static final double SWITCH_STEP = 1e-3;

  /** A point this near a crossing of branches is that crossing. */
  private static final double AT_CROSSING = 1e-4;

  private final Atlas atlas;
  private final Region region;
  private final int parameter;
  private final Deque<Branch> unexamined = new ArrayDeque<>();

  private OneParameter(Region region, int parameter) {
    this.atlas = new Atlas(region);
    this.region = region;
    this.parameter = parameter;
  }

  /** The equilibria at several values of a parameter, with the base's values for any others. */
  public static List<EquilibriumSearch.Census> survey(
      Region region, double[] base, int parameter, int count) {
    return Arrays.stream(region.samples(parameter, count))
        .mapToObj(
            value ->
                EquilibriumSearch.run(
                    region,
                    Vectors.place(base, new int[] {parameter}, new double[] {value}),
                    EquilibriumSearch.QUICK))
        .toList();
  }

  /** The diagram through the seeds, and through every branch that meets theirs. */
  public static Atlas explore(Region region, int parameter, List<Equilibrium> seeds) {
    OneParameter diagram = new OneParameter(region, parameter);
    for (Equilibrium seed : seeds) {
      if (seed.kind() != Equilibrium.Kind.CONTINUUM) {
        diagram.start(seed.face(), seed.point());
      }
      while (!diagram.unexamined.isEmpty()) {
        diagram.examine(diagram.unexamined.removeFirst());
      }
    }
    Atlas atlas = diagram.atlas;
    atlas.branches().forEach(branch -> TuringLocus.detect(atlas, branch, PointType.TURING));
    atlas
        .points()
        .removeAll(
            atlas.points().stream()
                .filter(
                    point -> point.type() == PointType.FOLD && diagram.isAtCrossing(point.point()))
                .toList());
    return atlas;
  }

  /**
   * The branch of a pitchfork turns there, and next to any crossing the tangent is not reliable.
   */
  private boolean isAtCrossing(double[] point) {
    return atlas.points().stream()
        .anyMatch(
            known ->
                (known.type() == PointType.PITCHFORK
                        || known.type() == PointType.TRANSCRITICAL && known.entering() < 0)
                    && region.coincide(known.point(), point, AT_CROSSING));
  }

  private Locus locus(Face face, double[] point) {
    return Locus.through(point, face, region, Locus.Condition.NONE, -1, parameter);
  }

  private void start(Face face, double[] point) {
    Locus locus = locus(face, point);
    Optional<Node> node =
        Node.near(locus, locus.coordinates(point))
            .filter(near -> region.coincide(point, locus.point(near.at()), SWITCH_STEP));
    // Where the equilibria fill a line at one value of the parameter, there is no branch to draw.
    node.filter(near -> !isVertical(locus, near))
        .flatMap(near -> atlas.trace(locus, near, Optional.empty()))
        .ifPresent(unexamined::add);
  }

  private static boolean isVertical(Locus locus, Node node) {
    int last = node.at().length - 1;
    return Indicators.turning(locus, node, last) == 0
        && Node.correct(locus, Vectors.add(node.at(), 0.05, node.tangent()), node.tangent())
            .filter(next -> Indicators.turning(locus, next, last) != 0)
            .isEmpty();
  }

  private void examine(Branch branch) {
    Locus locus = (Locus) branch.curve().system();
    Face face = branch.face();
    atlas.detect(
        branch,
        node -> Indicators.turning(locus, node, node.at().length - 1),
        point -> Optional.of(new SpecialPoint(PointType.FOLD, face, point)));
    if (face.field().memory().isPresent()) {
      DelayedHopf.detect(atlas, branch);
    } else {
      atlas.detect(
          branch,
          node -> Indicators.pairSums(Indicators.spectrum(face, locus.point(node.at()))),
          point -> hopfOrNeutral(face, point));
    }
    for (int variable : face.absent()) {
      atlas.detect(
          branch,
          node -> Indicators.invasion(face, locus.point(node.at()), variable),
          point -> invasion(face, point, variable));
    }
    List<Node> nodes = branch.curve().nodes();
    for (int k = 0; k + 1 < nodes.size(); k++) {
      double before = nodes.get(k).orientation();
      double after = nodes.get(k + 1).orientation();
      if (before * Math.signum(after) < 0) {
        branch.marks().add(k + before / (before - after));
        cross(locus, Crossing.between(locus, branch.curve(), k, before / (before - after)));
      }
    }
  }

  private Optional<SpecialPoint> hopfOrNeutral(Face face, double[] point) {
    Spectrum spectrum = Indicators.spectrum(face, point);
    Spectrum.Pair pair = spectrum.criticalPair();
    double size = pair.first().norm();
    // A change of sign at a pole or a jump, or at a double zero, is neither.
    if (!(pair.sum().norm() < 1e-5 * size && size > 1e-7 * spectrum.radius())) {
      return Optional.empty();
    }
    if (pair.first().getImaginary() == 0) {
      return Optional.of(new SpecialPoint(PointType.NEUTRAL_SADDLE, face, point));
    }
    ComplexVector swing = ComplexVector.eigenvector(face.jacobian(point), pair.first());
    return HopfPoint.isIdle(region, point, spectrum, size, face.present(), swing)
        ? Optional.empty()
        : HopfPoint.at(face, point)
            .map(hopf -> new SpecialPoint(PointType.HOPF, face, point, -1, hopf.details()));
  }

  /** The branch on which the variable is present passes through the point. */
  private Optional<SpecialPoint> invasion(Face face, double[] point, int variable) {
    Face larger = face.with(variable);
    double slope =
        Vectors.largest(
            Vectors.times(face.reduced().jacobian(point)[variable], region.scales(point)));
    if (!(Math.abs(face.reduced().values(point)[variable]) <= 1e-6 * slope)) {
      return Optional.empty();
    }
    start(larger, point);
    return Optional.of(
        new SpecialPoint(
            isPitchfork(larger, point, variable) ? PointType.PITCHFORK : PointType.TRANSCRITICAL,
            larger,
            point,
            variable,
            Value.Fields.EMPTY));
  }

  /** Whether the entering branch turns at the point, but is no vertical line. */
  private boolean isPitchfork(Face larger, double[] point, int variable) {
    Locus locus = locus(larger, point);
    int last = locus.unknowns().length - 1;
    return Node.near(locus, locus.coordinates(point))
        .filter(
            node ->
                Math.abs(node.tangent()[last]) / region.scales(point)[parameter]
                    < 1e-8
                        * Math.abs(locus.direction(node.tangent())[variable])
                        / region.typical()[variable])
        .filter(node -> !isVertical(locus, node))
        .isPresent();
  }

  private void cross(Locus locus, Crossing crossing) {
    double[] point = region.snap(locus.point(crossing.at()));
    if (!atlas.has(point, AT_CROSSING, PointType.PITCHFORK, PointType.TRANSCRITICAL)) {
      atlas.add(
          new SpecialPoint(
              crossing.isPitchfork() ? PointType.PITCHFORK : PointType.TRANSCRITICAL,
              locus.face(),
              point));
    }
    for (double step : new double[] {SWITCH_STEP, -SWITCH_STEP}) {
      Node.correct(locus, Vectors.add(crossing.at(), step, crossing.other()), crossing.other())
          .filter(node -> !isVertical(locus, node))
          .flatMap(node -> atlas.trace(locus, node, Optional.empty()))
          .ifPresent(unexamined::add);
    }
  }
}
