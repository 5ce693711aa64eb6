package org.trophos.bifurcation.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.cycles.CycleBranch.End;
import org.trophos.bifurcation.equilibria.EquilibriumSearch;
import org.trophos.bifurcation.field.Face;
import org.trophos.bifurcation.field.Region;
import org.trophos.bifurcation.local.Atlas;
import org.trophos.bifurcation.local.HopfPoint;
import org.trophos.bifurcation.local.PointType;
import org.trophos.bifurcation.local.SpecialPoint;
import org.trophos.core.Value;
import org.trophos.core.solver.Solver;

/** The families of cycles along one parameter: from Hopf points, doublings and found cycles. */
public final class CycleDiagram {
  /** Doubled families are followed through this many doublings of a cascade. */
  private static final int MOST_DOUBLINGS = 2;

  private static final int MOST_FAMILIES = 40;

  /** Values of the parameter at which cycles are searched for. */
  private static final int SEARCHES = 5;

  /** A family ends at a Hopf point, or at a fold of equilibria, within this scaled distance. */
  private static final double NEAR = 0.01;

  /**
   * A traced family, or a curve of special cycles.
   *
   * @param type what its cycles are; nothing for a plain family
   * @param cycles its cycles, in order
   * @param stops for each end that comes early, the cycle there and the reason
   */
  public record Trace(
      Optional<PointType> type, List<Cycle> cycles, List<Map.Entry<Cycle, String>> stops) {}

  private final Region region;
  private final int coordinate;
  private final int parameter;
  private final int[] pins;
  private final double[] marks;
  private final List<SpecialPoint> unusedHopfs = new ArrayList<>();
  private final List<SpecialPoint> folds = new ArrayList<>();
  private final List<Trace> traces = new ArrayList<>();
  private final List<SpecialPoint> points = new ArrayList<>();
  private final List<CycleBranch.Event> events = new ArrayList<>();
  private final List<Cycle> marked = new ArrayList<>();
  private final List<Cycle> halvings = new ArrayList<>();

  CycleDiagram(Region region, int coordinate, double[] marks) {
    int dimension = region.field().dimension();
    this.region = region;
    this.coordinate = coordinate;
    this.parameter = coordinate - dimension;
    this.marks = marks;
    this.pins =
        IntStream.range(0, region.from().length - dimension)
            .filter(k -> k != parameter)
            .map(k -> k + 1)
            .toArray();
  }

  /** The cycles that go with a diagram of equilibria in its only parameter. */
  public static CycleDiagram explore(Atlas atlas, Solver solver) {
    Region region = atlas.region();
    int coordinate = region.field().dimension();
    double[] marks =
        Arrays.stream(region.samples(coordinate, SEARCHES))
            .filter(value -> value > region.from()[coordinate] && value < region.to()[coordinate])
            .toArray();
    CycleDiagram diagram = fromHopfPoints(atlas, marks);
    for (double mark : marks) {
      double[] point =
          Vectors.place(region.field().start(), new int[] {coordinate}, new double[] {mark});
      diagram.fromSearch(point, solver);
    }
    return diagram;
  }

  /** Follows the families of the cycles that a search finds at the point's parameters. */
  void fromSearch(double[] point, Solver solver) {
    new CycleSearch(
            region,
            solver,
            point,
            EquilibriumSearch.run(region, point, EquilibriumSearch.QUICK).equilibria(),
            false)
        .solutions()
        .forEach(this::fromCycle);
  }

  /** The families that are born at the diagram's Hopf points, with their cycles at the marks. */
  public static CycleDiagram fromHopfPoints(Atlas atlas, double[] marks) {
    CycleDiagram diagram =
        new CycleDiagram(atlas.region(), atlas.region().field().dimension(), marks);
    atlas.points().stream()
        .filter(point -> point.type() == PointType.HOPF)
        .forEach(diagram.unusedHopfs::add);
    atlas.points().stream()
        .filter(point -> point.type() == PointType.FOLD)
        .forEach(diagram.folds::add);
    while (!diagram.unusedHopfs.isEmpty()) {
      SpecialPoint hopf = diagram.unusedHopfs.remove(0);
      diagram.fromHopf(hopf.face(), hopf.point());
    }
    return diagram;
  }

  /** The change in each parameter that counts as a step of length 1. */
  static Function<double[], double[]> scales(Region region) {
    int dimension = region.field().dimension();
    return parameters -> {
      double[] point = new double[dimension + parameters.length];
      System.arraycopy(parameters, 0, point, dimension, parameters.length);
      return Vectors.scale(0.2, Arrays.copyOfRange(region.scales(point), dimension, point.length));
    };
  }

  public List<Trace> traces() {
    return traces;
  }

  public List<SpecialPoint> points() {
    return points;
  }

  List<CycleBranch.Event> events() {
    return events;
  }

  void fromHopf(Face face, double[] point) {
    Flow flow = new Flow(face, region);
    HopfPoint.at(face, point)
        .filter(hopf -> !hopf.isDegenerate())
        .map(HopfPoint::frequency)
        .ifPresent(frequency -> fromHopf(flow, point, frequency));
  }

  private void fromHopf(Flow flow, double[] point, double frequency) {
    Starts.atHopf(flow, point, flow.parametersOf(point), frequency, pins, scales(region))
        .map(this::follow)
        .ifPresent(
            branch -> {
              branch.cycles.add(0, branch.cycles.get(0).shrunkTo(point, frequency));
              record(List.of(branch), 0);
            });
  }

  /** An unstable cycle in space that no family leads to is one of the many in a chaotic set. */
  private void fromCycle(Solution solution) {
    Cycle cycle = Cycle.of(solution);
    boolean isNew =
        marked.stream()
            .noneMatch(
                known ->
                    Math.abs(known.point()[coordinate] - cycle.point()[coordinate])
                            < 1e-6 * region.typical()[coordinate]
                        && known.isSameAs(cycle));
    if (isNew
        && traces.size() < MOST_FAMILIES
        && (cycle.face().present().length == 2
            || Floquet.withinFace(solution).stream().allMatch(value -> value.norm() < 1))) {
      Family start =
          new Family(
              solution,
              Family.unit(
                  solution.orbit(), solution.system().sensitivity(parameter), scales(region)),
              pins,
              scales(region));
      CycleBranch forward = follow(start);
      record(
          forward.end == End.CLOSED
              ? List.of(forward)
              : List.of(
                  follow(
                      new Family(
                          solution, Vectors.scale(-1, start.tangent()), pins, start.scales())),
                  forward),
          traces.isEmpty() ? 0 : MOST_DOUBLINGS);
    }
  }

  private CycleBranch follow(Family start) {
    return new CycleBranch(
        start, parameter, region.from()[coordinate], region.to()[coordinate], marks);
  }

  /** Of two halves, the first runs backwards from their common start. */
  private void record(List<CycleBranch> halves, int doublings) {
    List<Cycle> cycles = new ArrayList<>();
    List<Map.Entry<Cycle, String>> stops = new ArrayList<>();
    for (CycleBranch half : halves) {
      Collections.reverse(cycles);
      cycles.addAll(half.cycles.subList(cycles.isEmpty() ? 0 : 1, half.cycles.size()));
      half.marked.forEach(solution -> marked.add(Cycle.of(solution)));
      half.events.forEach(this::add);
      finish(half, half.cycles.get(half.cycles.size() - 1), stops);
    }
    traces.add(new Trace(Optional.empty(), cycles, stops));
    for (CycleBranch.Event event : halves.stream().flatMap(half -> half.events.stream()).toList()) {
      if (event.type() == PointType.PERIOD_DOUBLING
          && doublings < MOST_DOUBLINGS
          && pins.length == 0
          && traces.size() < MOST_FAMILIES
          && halvings.stream()
              .noneMatch(
                  end ->
                      Math.abs(end.point()[coordinate] - event.cycle().point()[coordinate])
                          < 1e-5 * region.typical()[coordinate])) {
        Starts.atDoubling(event.place())
            .ifPresent(start -> record(List.of(follow(start)), doublings + 1));
      }
    }
  }

  private void finish(CycleBranch half, Cycle last, List<Map.Entry<Cycle, String>> stops) {
    if (half.end == End.HOPF) {
      unusedHopfs.stream()
          .filter(hopf -> region.coincide(hopf.point(), last.point(), NEAR))
          .min(
              Comparator.comparingDouble(
                  hopf -> Math.abs(hopf.point()[coordinate] - last.point()[coordinate])))
          .ifPresent(unusedHopfs::remove);
    } else if (half.end == End.HALVING) {
      halvings.add(last);
    }
    double[] slowest = half.last.orbit().slowestPoint();
    Optional<SpecialPoint> fold =
        folds.stream()
            .filter(one -> half.end == End.ENDLESS && region.coincide(one.point(), slowest, NEAR))
            .findFirst();
    if (fold.isPresent()) {
      points.add(
          new SpecialPoint(
              PointType.HOMOCLINIC,
              last.face(),
              fold.get().point(),
              -1,
              loop(last, "saddle-node")));
    } else if (!half.end.reason.isEmpty()) {
      stops.add(Map.entry(last, half.end.reason));
    }
  }

  private void add(CycleBranch.Event event) {
    Cycle cycle = event.cycle();
    boolean isKnown =
        events.stream()
            .anyMatch(
                known ->
                    known.type() == event.type()
                        && region.coincide(known.cycle().point(), cycle.point(), 1e-3)
                        && Math.abs(known.cycle().point()[coordinate] - cycle.point()[coordinate])
                            < 1e-8 * region.typical()[coordinate]);
    if (!isKnown) {
      events.add(event);
      points.add(
          new SpecialPoint(
              event.type(),
              cycle.face(),
              cycle.point(),
              -1,
              event.type() == PointType.HOMOCLINIC ? loop(cycle, "saddle") : cycle.details()));
    }
  }

  /**
   * A homoclinic orbit has the extremes of the last cycle, and that cycle's period for the record.
   */
  private static Value.Fields loop(Cycle last, String equilibrium) {
    Value.Fields all = last.details();
    return Value.Fields.EMPTY
        .with("equilibrium", equilibrium)
        .with("period", all.get("period"))
        .with("min", all.get("min"))
        .with("max", all.get("max"));
  }
}
