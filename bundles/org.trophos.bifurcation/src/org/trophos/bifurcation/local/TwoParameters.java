package org.trophos.bifurcation.local;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.bifurcation.algebra.Spectrum;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.continuation.Node;
import org.trophos.bifurcation.continuation.Zeros;
import org.trophos.bifurcation.equilibria.Equilibrium;
import org.trophos.bifurcation.field.Face;
import org.trophos.bifurcation.field.Region;
import org.trophos.bifurcation.local.Locus.Condition;
import org.trophos.core.Value;

/**
 * The fold, Hopf and transcritical curves in a plane of parameters, with their points of
 * codimension two. Curves are taken up where they cut one of several lines, and where they leave
 * such a point.
 */
public final class TwoParameters {
  /** Lines in each direction, and values along each at which all equilibria are searched. */
  private static final int LINES = 5;

  private static final int SEARCHES = 3;

  /** A scaled tangent with less than this in the parameters is at a cusp. */
  private static final double AT_CUSP = 1e-5;

  /** A point of a diagram in one parameter, and that parameter's coordinate. */
  public record Seed(SpecialPoint point, int along) {}

  private final Atlas atlas;
  private final Region region;
  private final int[] plane;
  private final boolean onlyInvasions;
  private final Deque<Branch> unexamined = new ArrayDeque<>();

  private TwoParameters(Region region, int[] plane, boolean onlyInvasions) {
    this.atlas = new Atlas(region);
    this.region = region;
    this.plane = plane;
    this.onlyInvasions = onlyInvasions;
  }

  /** The diagram in the plane of two coordinates, with the base's value for any third. */
  public static Atlas explore(Region unscaled, double[] base, int[] plane, boolean onlyInvasions) {
    record Line(int along, List<Equilibrium> seeds) {}
    List<Line> lines = new ArrayList<>();
    for (int k = 0; k < 2; k++) {
      for (double value : unscaled.samples(plane[1 - k], onlyInvasions ? SEARCHES : LINES)) {
        double[] on = Vectors.place(base, new int[] {plane[1 - k]}, new double[] {value});
        lines.add(
            new Line(
                plane[k],
                OneParameter.survey(unscaled, on, plane[k], SEARCHES).stream()
                    .flatMap(census -> census.equilibria().stream())
                    .toList()));
      }
    }
    Region region =
        unscaled.scaledTo(
            lines.stream().flatMap(line -> line.seeds.stream()).map(Equilibrium::point).toList());
    List<Seed> seeds = new ArrayList<>();
    for (Line line : lines) {
      OneParameter.explore(region, line.along, line.seeds)
          .points()
          .forEach(point -> seeds.add(new Seed(point, line.along)));
    }
    return through(seeds, region, plane, onlyInvasions);
  }

  /** The curves through the seeds, and those that leave their special points. */
  public static Atlas through(List<Seed> seeds, Region region, int[] plane, boolean onlyInvasions) {
    TwoParameters diagram = new TwoParameters(region, plane, onlyInvasions);
    for (Seed seed : seeds) {
      diagram.takeUp(seed.point, seed.along);
      while (!diagram.unexamined.isEmpty()) {
        diagram.examine(diagram.unexamined.removeFirst());
      }
    }
    Atlas atlas = diagram.atlas;
    if (!onlyInvasions) {
      atlas.branches().stream()
          .filter(branch -> branch.type().equals(Optional.of(PointType.HOPF)))
          .forEach(branch -> TuringLocus.detect(atlas, branch, PointType.TURING_HOPF));
      Stream.concat(seeds.stream().map(Seed::point), atlas.points().stream())
          .filter(
              point -> point.type() == PointType.TURING || point.type() == PointType.TURING_HOPF)
          .forEach(point -> TuringLocus.follow(atlas, point, plane));
    }
    atlas
        .points()
        .removeAll(
            atlas.points().stream()
                .filter(
                    point ->
                        point.type() == PointType.CUSP
                            && atlas.has(point.point(), 1e-4, PointType.SADDLE_NODE_TRANSCRITICAL))
                .toList());
    return atlas;
  }

  private void takeUp(SpecialPoint seed, int along) {
    if (seed.type() == PointType.HOPF && hasDelays()) {
      if (!onlyInvasions) {
        DelayedHopf.follow(atlas, seed, plane);
      }
      return;
    }
    switch (seed.type()) {
      case FOLD, HOPF -> start(seed.type(), seed.face(), seed.point(), -1);
      case TRANSCRITICAL, PITCHFORK -> {
        if (seed.entering() >= 0) {
          start(seed.type(), seed.face(), seed.point(), seed.entering());
        } else if (!onlyInvasions
            && atlas.branches().stream()
                .noneMatch(known -> CrossingLocus.isOn(known, seed.point(), region))) {
          CrossingLocus locus = new CrossingLocus(seed, region, along, plane);
          Node.near(locus, locus.start())
              .flatMap(
                  node ->
                      atlas.add(locus, node, Optional.of(seed.type()), seed.face(), locus::point))
              .ifPresent(unexamined::add);
        }
      }
      default -> {}
    }
  }

  /** Points that the eigenvalues of the plain Jacobian define mean nothing then. */
  private boolean hasDelays() {
    return region.field().memory().isPresent();
  }

  private void start(PointType type, Face face, double[] point, int entering) {
    if (entering >= 0 || !onlyInvasions) {
      Condition condition =
          entering >= 0 ? Condition.NONE : type == PointType.FOLD ? Condition.FOLD : Condition.HOPF;
      atlas
          .trace(
              Locus.through(point, face, region, condition, entering, plane),
              point,
              Optional.of(type))
          .ifPresent(unexamined::add);
    }
  }

  private void examine(Branch branch) {
    Face face = branch.face();
    if (branch.curve().system() instanceof CrossingLocus locus) {
      if (branch.type().orElseThrow() == PointType.TRANSCRITICAL) {
        atlas.detect(
            branch,
            node -> locus.quadratic(node.at()),
            point ->
                Optional.of(new SpecialPoint(PointType.SADDLE_NODE_TRANSCRITICAL, face, point)));
      }
      detectZeroHopf(branch);
      return;
    }
    Locus locus = (Locus) branch.curve().system();
    switch (locus.condition()) {
      case NONE -> examineInvasion(branch, locus);
      case FOLD -> examineFold(branch, locus);
      case HOPF -> examineHopf(branch, locus);
    }
  }

  private Spectrum spectrum(Branch branch, Node node) {
    return Spectrum.of(branch.face().jacobian(branch.toPoint().apply(node.at())));
  }

  private void examineInvasion(Branch branch, Locus locus) {
    Face face = branch.face();
    atlas.detect(
        branch,
        node -> Indicators.foldOnEntry(locus, locus.point(node.at())),
        point -> {
          Degeneracy fold = new Degeneracy(face, region, point);
          // A branch with no curvature at all only tilts through the vertical, and does not fold.
          if (!(Math.abs(fold.size()) < 1e-6) || fold.quadratic() == 0) {
            return Optional.empty();
          }
          start(PointType.FOLD, face, point, -1);
          return Optional.of(
              new SpecialPoint(
                  PointType.SADDLE_NODE_TRANSCRITICAL,
                  face,
                  point,
                  locus.entering(),
                  Value.Fields.EMPTY));
        });
    detectZeroHopf(branch);
  }

  private void examineFold(Branch branch, Locus locus) {
    Face face = branch.face();
    for (double position : Zeros.of(branch.curve(), node -> Indicators.cusp(locus, node))) {
      int last = locus.unknowns().length - 1;
      if (branch
          .curve()
          .at(position)
          .filter(
              node ->
                  Math.hypot(
                          Indicators.turning(locus, node, last),
                          Indicators.turning(locus, node, last - 1))
                      < AT_CUSP)
          .isPresent()) {
        branch.marks().add(position);
        atlas.add(new SpecialPoint(PointType.CUSP, face, region.snap(branch.point(position))));
      }
    }
    if (face.present().length > 1 && !hasDelays()) {
      atlas.detect(
          branch,
          node -> Indicators.secondZero(spectrum(branch, node)),
          point -> bogdanovTakens(face, point));
    }
    detectZeroHopf(branch);
  }

  /** A double zero with a variable at zero is the meeting of a fold with a transcritical curve. */
  private Optional<SpecialPoint> bogdanovTakens(Face face, double[] point) {
    if (IntStream.of(face.present())
        .anyMatch(i -> point[i] == 0 && face.field().multiplicity(i) > 0)) {
      return Optional.empty();
    }
    start(PointType.HOPF, face, point, -1);
    return Optional.of(new SpecialPoint(PointType.BOGDANOV_TAKENS, face, point));
  }

  /** On a curve with a zero eigenvalue. */
  private void detectZeroHopf(Branch branch) {
    Face face = branch.face();
    if (face.present().length > 2 && !hasDelays()) {
      atlas.detect(
          branch,
          node -> Indicators.pairSums(Indicators.withoutZero(spectrum(branch, node))),
          point -> zeroHopf(face, point));
    }
  }

  private Optional<SpecialPoint> zeroHopf(Face face, double[] point) {
    double frequency =
        Indicators.frequency(Indicators.withoutZero(Spectrum.of(face.jacobian(point))));
    if (!(frequency > 0)) {
      return Optional.empty();
    }
    start(PointType.HOPF, face, point, -1);
    return Optional.of(
        new SpecialPoint(
            PointType.ZERO_HOPF, face, point, -1, Value.Fields.EMPTY.with("frequency", frequency)));
  }

  private void examineHopf(Branch branch, Locus locus) {
    Face face = branch.face();
    GeneralizedHopf.detect(atlas, branch, locus);
    for (int variable : face.absent()) {
      atlas.detect(
          branch,
          node -> Indicators.invasion(face, locus.point(node.at()), variable),
          point -> {
            start(PointType.TRANSCRITICAL, face.with(variable), point, variable);
            return zeroHopf(face.with(variable), point);
          });
    }
    if (face.present().length > 2) {
      atlas.detect(
          branch,
          node -> Spectrum.signedProduct(Indicators.withoutPair(spectrum(branch, node)).values()),
          point -> {
            start(PointType.FOLD, face, point, -1);
            return zeroHopf(face, point);
          });
    }
    if (face.present().length > 3) {
      atlas.detect(
          branch,
          node -> Indicators.pairSums(Indicators.withoutPair(spectrum(branch, node))),
          point -> doubleHopf(face, point));
    }
    for (int end : new int[] {0, branch.curve().nodes().size() - 1}) {
      double[] point = region.snap(branch.point(end));
      // Inside the region a Hopf curve ends at a Bogdanov-Takens point, which lies on a fold curve.
      if (region.margin(point) > 1e-6) {
        start(PointType.FOLD, face, point, -1);
      }
    }
  }

  private static Optional<SpecialPoint> doubleHopf(Face face, double[] point) {
    Spectrum all = Spectrum.of(face.jacobian(point));
    double[] frequencies = {
      Indicators.frequency(all), Indicators.frequency(Indicators.withoutPair(all))
    };
    Arrays.sort(frequencies);
    return frequencies[0] > 0
        ? Optional.of(
            new SpecialPoint(
                PointType.DOUBLE_HOPF,
                face,
                point,
                -1,
                Value.Fields.EMPTY.with("frequencies", Value.list(frequencies[1], frequencies[0]))))
        : Optional.empty();
  }
}
