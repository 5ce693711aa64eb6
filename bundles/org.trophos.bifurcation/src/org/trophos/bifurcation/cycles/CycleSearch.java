package org.trophos.bifurcation.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.trophos.bifurcation.algebra.Spectrum;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.equilibria.Equilibrium;
import org.trophos.bifurcation.field.Face;
import org.trophos.bifurcation.field.Region;
import org.trophos.core.solver.Solver;

/**
 * Looks for the cycles at fixed parameters, in two ways. Trajectories from near the equilibria and
 * from other starts, run backwards too in a plane, find those that attract one way. An artificial
 * parameter gives each focus a Hopf point, and the family born there is followed back to the true
 * equations, which finds weak and saddle-type cycles.
 */
public final class CycleSearch {
  private static final int STEPS = 700;

  /** A run that has found nothing and not come to rest is prolonged up to this often. */
  private static final int ROUNDS = 4;

  private static final double NUDGE = 0.02;
  private static final int RANDOM_STARTS = 4;
  private static final int MOST_NESTED = 12;
  private static final double NESTING_GAP = 0.1;

  /** A multiplier this near 1 marks one of a continuum of closed orbits. */
  private static final double NEUTRAL = 1e-8;

  private static final double SMALLEST = 1e-5;

  /**
   * A cycle with its course.
   *
   * @param cycle the cycle
   * @param path rows of the time and the state
   */
  public record Found(Cycle cycle, List<double[]> path) {}

  private final Region region;
  private final Trajectories trajectories;
  private final List<Solution> solutions = new ArrayList<>();
  private final List<Cycle> cycles = new ArrayList<>();
  private final Random random = new Random(1);
  private boolean hasContinuum;

  /** Searches at the parameters of the point; the equilibria are those there. */
  public CycleSearch(
      Region region,
      Solver solver,
      double[] point,
      List<Equilibrium> equilibria,
      boolean isThorough) {
    this.region = region;
    this.trajectories = new Trajectories(region.field(), solver);
    Set<Face> faces = new LinkedHashSet<>(List.of(region.field().face(new BitSet())));
    equilibria.forEach(equilibrium -> faces.add(equilibrium.face()));
    for (Face face : faces) {
      if (face.present().length > 1) {
        search(
            new Flow(face, region),
            point,
            equilibria.stream().filter(one -> one.face() == face).toList(),
            isThorough);
      }
    }
  }

  List<Solution> solutions() {
    return solutions;
  }

  public List<Cycle> stable() {
    return cycles.stream().filter(Cycle::isStable).toList();
  }

  /** The cycles, stable ones first and then by period. */
  public List<Found> found() {
    return IntStream.range(0, cycles.size())
        .mapToObj(
            k -> new Found(cycles.get(k), Cycle.path(Passage.split(solutions.get(k).orbit()))))
        .sorted(
            Comparator.<Found, Boolean>comparing(one -> !one.cycle.isStable())
                .thenComparingDouble(one -> one.cycle.period()))
        .toList();
  }

  /** Whether closed orbits fill a region, as round a centre, so that none is a limit cycle. */
  public boolean hasContinuum() {
    return hasContinuum;
  }

  private void search(Flow flow, double[] point, List<Equilibrium> equilibria, boolean isThorough) {
    // In a plane every cycle surrounds an equilibrium.
    if (flow.size == 2
        && equilibria.isEmpty()
        && IntStream.of(flow.face.present())
            .allMatch(i -> region.to()[i] == Double.POSITIVE_INFINITY)) {
      return;
    }
    double[] parameters = flow.parametersOf(point);
    List<double[]> starts = new ArrayList<>(List.of(flow.coordinates(point)));
    for (Equilibrium equilibrium : equilibria) {
      double[] centre = flow.coordinates(equilibrium.point());
      double[] offset =
          Vectors.scale(NUDGE, Vectors.unit(random.doubles(flow.size, -1, 1).toArray()));
      starts.add(Vectors.add(centre, 1, offset));
      starts.add(Vectors.add(centre, -1, offset));
      if (isThorough && Double.isFinite(Vectors.largest(centre))) {
        unfold(flow, equilibrium.point());
      }
    }
    for (int k = 0; k < (isThorough ? RANDOM_STARTS : 1); k++) {
      starts.add(
          IntStream.range(0, flow.size)
              .mapToDouble(
                  i ->
                      flow.isLogarithmic(i) || !region.field().isPopulation(flow.face.present()[i])
                          ? 1.5 * random.nextGaussian()
                          : Math.exp(random.nextGaussian()))
              .toArray());
    }
    for (double[] start : starts) {
      for (int direction : flow.size == 2 ? new int[] {1, -1} : new int[] {1}) {
        run(flow, flow.point(start, 0, parameters), direction, isThorough ? ROUNDS : 2);
      }
    }
    if (flow.size == 2) {
      searchAround(flow, parameters);
    }
  }

  /** Nested cycles alternate in stability, so the next is reached from just outside each one. */
  private void searchAround(Flow flow, double[] parameters) {
    for (int k = 0; k < Math.min(cycles.size(), MOST_NESTED); k++) {
      Orbit orbit = solutions.get(k).orbit();
      if (orbit.flow().face == flow.face) {
        double[] outside = orbit.at(orbit.extremePosition(0, 1));
        outside[0] += NESTING_GAP * Math.min(1, orbit.amplitude());
        run(
            flow,
            flow.point(outside, 0, parameters),
            solutions.get(k).transfers().divergence > 0 ? 1 : -1,
            2);
      }
    }
  }

  private void run(Flow flow, double[] start, int direction, int rounds) {
    Optional<double[]> next = Optional.of(start);
    for (int round = 0, steps = STEPS; round < rounds && next.isPresent(); round++, steps *= 2) {
      Recurrence recurrence = new Recurrence(flow, trajectories, next.get(), direction, steps);
      next = recurrence.unfinished(steps);
      for (Orbit guess : recurrence.guesses()) {
        if (Solution.atFixedParameters(guess)
                .flatMap(this::add)
                .filter(cycle -> flow.size == 2 || cycle.isStable())
                .isPresent()
            || hasContinuum) {
          next = Optional.empty();
        }
      }
    }
  }

  private void unfold(Flow flow, double[] equilibrium) {
    for (Complex eigenvalue : Spectrum.of(flow.face.jacobian(equilibrium)).values()) {
      double reach = Math.abs(eigenvalue.getReal());
      if (eigenvalue.getImaginary() > 0 && reach > NEUTRAL * eigenvalue.norm()) {
        Flow unfolded = flow.unfoldedAt(equilibrium);
        double[] parameters = Arrays.copyOf(flow.parametersOf(equilibrium), unfolded.parameters);
        parameters[flow.parameters] = -eigenvalue.getReal();
        double bound = 3 * reach + 0.3 * eigenvalue.getImaginary();
        Function<double[], double[]> scales = p -> Arrays.stream(p).map(any -> bound).toArray();
        Starts.atHopf(
                unfolded,
                equilibrium,
                parameters,
                eigenvalue.getImaginary(),
                IntStream.rangeClosed(1, flow.parameters).toArray(),
                scales)
            .map(
                start ->
                    new CycleBranch(start, flow.parameters, -bound, bound, new double[] {0}).marked)
            .ifPresent(
                crossings ->
                    crossings.forEach(
                        crossing -> {
                          Orbit orbit = crossing.orbit();
                          double[] durations =
                              IntStream.range(0, orbit.intervals())
                                  .mapToDouble(orbit::duration)
                                  .toArray();
                          Solution.atFixedParameters(
                                  Orbit.of(
                                      flow,
                                      durations,
                                      orbit.unknowns(),
                                      flow.parametersOf(equilibrium)))
                              .ifPresent(this::add);
                        }));
      }
    }
  }

  private Optional<Cycle> add(Solution solution) {
    if (solution.orbit().amplitude() < SMALLEST) {
      return Optional.empty();
    }
    if (Floquet.withinFace(solution).stream()
        .anyMatch(value -> value.subtract(1).norm() < NEUTRAL)) {
      hasContinuum = true;
      return Optional.empty();
    }
    Cycle cycle = Cycle.of(solution);
    if (IntStream.range(0, cycle.min().length)
        .anyMatch(i -> cycle.min()[i] < region.from()[i] || cycle.max()[i] > region.to()[i])) {
      return Optional.empty();
    }
    int known =
        IntStream.range(0, cycles.size())
            .filter(k -> cycles.get(k).isSameAs(cycle))
            .findFirst()
            .orElse(-1);
    if (known < 0) {
      cycles.add(cycle);
      solutions.add(solution);
    } else if (cycle.period() < 0.75 * cycles.get(known).period()) {
      cycles.set(known, cycle);
      solutions.set(known, solution);
    }
    return Optional.of(cycle);
  }
}
