package org.trophos.bifurcation.cycles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.field.Region;
import org.trophos.bifurcation.local.Atlas;
import org.trophos.bifurcation.local.Branch;
import org.trophos.bifurcation.local.PointType;
import org.trophos.core.solver.Solver;

/**
 * The curves of folds of cycles and of homoclinic orbits in two parameters. They are taken up from
 * the families that are born along each Hopf curve, and near its special points.
 */
public final class CycleCurve {
  private static final int MOST_STEPS = 300;
  private static final double SHORTEST_STEP = 1e-5;

  /** A curve whose cycles have shrunk to this is ending at a point of a Hopf curve. */
  private static final double VANISHED = 0.02;

  /** Growth of the period that means the curve is ending at a loop or a saddle-node. */
  private static final double ENDLESS = 30;

  /** Families are started at this many places on each stretch of a Hopf curve. */
  private static final double[] PLACES = {0.5, 0.12, 0.88};

  /** The scaled distance within which a seed lies on a known curve. */
  private static final double ON_CURVE = 2e-3;

  /** A place on such a curve. */
  interface Place {
    Solution solution();

    /** This place, made ready for a step. */
    Place prepared();

    Optional<Place> step(double distance);
  }

  private final Region region;
  private final int dimension;
  private final List<CycleDiagram.Trace> traces = new ArrayList<>();

  private CycleCurve(Region region) {
    this.region = region;
    this.dimension = region.field().dimension();
  }

  public static List<CycleDiagram.Trace> explore(Atlas atlas, Solver solver) {
    CycleCurve curves = new CycleCurve(atlas.region());
    for (Branch branch : atlas.branches()) {
      if (branch.type().equals(Optional.of(PointType.HOPF))) {
        double[] ends =
            DoubleStream.concat(
                    DoubleStream.of(0, branch.curve().nodes().size() - 1),
                    branch.marks().stream().mapToDouble(Double::doubleValue))
                .sorted()
                .toArray();
        for (int k = 1; k < ends.length; k++) {
          for (double place : PLACES) {
            curves.seed(branch, ends[k - 1] + place * (ends[k] - ends[k - 1]));
          }
        }
      }
    }
    if (atlas.branches().stream()
        .noneMatch(branch -> branch.type().equals(Optional.of(PointType.HOPF)))) {
      curves.seedBySearch(solver);
    }
    return curves.traces;
  }

  /** Without a Hopf curve, families are started from the cycles that a search finds. */
  private void seedBySearch(Solver solver) {
    for (double across : PLACES) {
      for (double up : PLACES) {
        double[] point = region.field().start();
        point[dimension] = region.from()[dimension] + across * region.typical()[dimension];
        point[dimension + 1] = region.from()[dimension + 1] + up * region.typical()[dimension + 1];
        CycleDiagram line = new CycleDiagram(region, dimension, new double[0]);
        line.fromSearch(point, solver);
        takeUp(line);
        if (!traces.isEmpty()) {
          return;
        }
      }
    }
  }

  /** Follows the family from a Hopf point along the parameter that crosses the Hopf curve best. */
  private void seed(Branch hopf, double position) {
    double[] point = hopf.point(position);
    double[] heading =
        Vectors.over(
            Vectors.add(hopf.point(Math.max(0, position - 0.01)), -1, point), region.scales(point));
    CycleDiagram line =
        new CycleDiagram(
            region,
            Math.abs(heading[dimension]) < Math.abs(heading[dimension + 1])
                ? dimension
                : dimension + 1,
            new double[0]);
    line.fromHopf(hopf.face(), point);
    takeUp(line);
  }

  private void takeUp(CycleDiagram line) {
    for (CycleBranch.Event event : line.events()) {
      boolean isLoop = event.type() == PointType.HOMOCLINIC;
      if ((isLoop || event.type() == PointType.CYCLE_FOLD)
          && traces.stream()
              .noneMatch(
                  trace ->
                      trace.type().equals(Optional.of(event.type()))
                          && passes(trace, event.cycle()))) {
        List<Cycle> cycles = new ArrayList<>();
        List<Map.Entry<Cycle, String>> stops = new ArrayList<>();
        for (int direction : new int[] {-1, 1}) {
          Collections.reverse(cycles);
          (isLoop
                  ? Loop.through(event.place(), direction)
                  : CycleFold.through(event.place(), direction))
              .ifPresent(start -> follow(start, cycles, stops));
        }
        if (cycles.size() > 2) {
          CycleDiagram.Trace found =
              new CycleDiagram.Trace(Optional.of(event.type()), cycles, stops);
          // A curve that stopped early can be met again from beyond the obstacle.
          traces.removeIf(
              known ->
                  known.type().equals(found.type())
                      && known.cycles().stream().allMatch(cycle -> passes(found, cycle)));
          traces.add(found);
        }
      }
    }
  }

  /** Compares the parameters and the extremes, since two such curves can run very close. */
  private boolean passes(CycleDiagram.Trace trace, Cycle cycle) {
    Function<Cycle, double[]> signature =
        one ->
            Vectors.over(
                Vectors.place(one.point(), IntStream.range(0, dimension).toArray(), one.max()),
                region.scales(cycle.point()));
    double[] wanted = signature.apply(cycle);
    for (int k = 1; k < trace.cycles().size(); k++) {
      double[] from = signature.apply(trace.cycles().get(k - 1));
      double[] chord = Vectors.add(signature.apply(trace.cycles().get(k)), -1, from);
      double[] offset = Vectors.add(wanted, -1, from);
      double fraction =
          Math.max(0, Math.min(1, Vectors.dot(offset, chord) / Vectors.dot(chord, chord)));
      if (Vectors.norm(Vectors.add(offset, -fraction, chord))
          < ON_CURVE + 0.1 * Vectors.norm(chord)) {
        return true;
      }
    }
    return false;
  }

  private void follow(Place start, List<Cycle> cycles, List<Map.Entry<Cycle, String>> stops) {
    Place here = start;
    double step = Family.LONGEST_STEP / 4;
    double shortest = start.solution().orbit().period();
    cycles.add(Cycle.of(start.solution()));
    for (int attempt = 0; attempt < MOST_STEPS && step > SHORTEST_STEP; attempt++) {
      here = here.prepared();
      step = Math.min(step, Family.LONGEST_STEP);
      Optional<Place> next = here.step(step);
      Optional<Cycle> cycle = next.map(place -> Cycle.of(place.solution()));
      if (cycle.isEmpty() || margin(cycle.get()) < 0) {
        if (cycle.isPresent() && margin(cycles.get(cycles.size() - 1)) < ON_CURVE) {
          return;
        }
        step /= 2;
        continue;
      }
      Orbit orbit = next.get().solution().orbit();
      cycles.add(cycle.get());
      if (orbit.amplitude() < VANISHED && orbit.amplitude() < here.solution().orbit().amplitude()) {
        return;
      }
      shortest = Math.min(shortest, orbit.period());
      if (orbit.period() > ENDLESS * shortest) {
        stops.add(Map.entry(cycle.get(), CycleBranch.End.ENDLESS.reason));
        return;
      }
      if (here instanceof CycleFold
          && Saddle.of(orbit)
              .filter(saddle -> saddle.lingering(orbit) > Saddle.LINGERING / 2)
              .isPresent()) {
        stops.add(Map.entry(cycle.get(), "from here it cannot be told from a homoclinic orbit"));
        return;
      }
      here = next.get();
      step *= 1.4;
    }
    // Rounding can halt a curve a little short of the point at which it is born.
    if (here.solution().orbit().amplitude() > 10 * VANISHED) {
      stops.add(
          Map.entry(
              cycles.get(cycles.size() - 1),
              (step > SHORTEST_STEP ? CycleBranch.End.BUDGET : CycleBranch.End.STUCK).reason));
    }
  }

  private double margin(Cycle cycle) {
    double[] point = cycle.point();
    return IntStream.range(dimension, point.length)
        .mapToDouble(
            i ->
                Math.min(point[i] - region.from()[i], region.to()[i] - point[i])
                    / region.typical()[i])
        .min()
        .orElseThrow();
  }
}
