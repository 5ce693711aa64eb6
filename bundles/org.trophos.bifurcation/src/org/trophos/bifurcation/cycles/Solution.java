package org.trophos.bifurcation.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophos.bifurcation.algebra.Vectors;

/**
 * An orbit that satisfies its collocation equations.
 *
 * @param orbit the orbit
 * @param transfers its linearisation
 * @param system that, with the constraints under which it was solved
 */
record Solution(Orbit orbit, Transfers transfers, CyclicSystem system) {
  /**
   * The defect allowed in an interval, as a part of the amplitude. Errors at the mesh points, and
   * so in periods and parameters, are about its square.
   */
  private static final double TOLERANCE = 1e-5;

  /** An interval spans at most this many of its fastest time scales, if that can be afforded. */
  private static final double STIFFEST = 3;

  /** An orbit rests in an interval in which it moves by less than this part of its amplitude. */
  private static final double RESTING = 3e-3;

  private static final int MOST_FOR_STIFFNESS = 150;
  private static final int FEWEST_INTERVALS = 10;
  private static final int MOST_INTERVALS = 1500;

  /** A mesh is coarsened by no more than this at once, nor faster from interval to interval. */
  private static final double COARSENING = 0.4;

  private static final int MOST_ITERATIONS = 12;
  static final double CONVERGED = 2e-7;

  /**
   * Newton's method from a guess. The phase is fixed by the guess, and so is the value of each
   * constraint, of which there is one for each parameter.
   */
  static Optional<Solution> from(Orbit guess, List<double[]> constraints) {
    return from(guess, constraints, CONVERGED);
  }

  /**
   * The orbit is right to the square of the last correction, and its derivatives to that itself.
   */
  static Optional<Solution> from(Orbit guess, List<double[]> constraints, double lastCorrection) {
    guess.flow().face.field().heartbeat();
    List<double[]> all = new ArrayList<>(constraints);
    all.add(phase(guess));
    Orbit orbit = guess;
    double amplitude = Math.min(1, guess.amplitude());
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      Transfers transfers = new Transfers(orbit);
      CyclicSystem system = new CyclicSystem(transfers, all);
      double[] change = system.correction();
      double size =
          Math.max(
              Vectors.largest(Arrays.copyOf(change, orbit.stretchIndex())) / amplitude,
              Math.abs(change[orbit.stretchIndex()]));
      if (!(size < previous * (iteration < 2 ? 2 : 1))
          || size > 3 * Math.max(1, guess.amplitude())) {
        break;
      }
      orbit = orbit.moved(1, change);
      if (size < lastCorrection) {
        return Optional.of(new Solution(orbit, transfers, system));
      }
      previous = size;
    }
    return Optional.empty();
  }

  private static double[] phase(Orbit orbit) {
    double[] constraint = new double[orbit.unknowns().length];
    double[] parameters = orbit.parameters();
    for (int i = 0; i < orbit.intervals(); i++) {
      System.arraycopy(
          orbit.flow().rates(orbit.unknowns(), orbit.offset(i), parameters),
          0,
          constraint,
          orbit.offset(i),
          orbit.flow().size);
    }
    return constraint;
  }

  /** The constraint that holds one unknown. */
  static double[] pin(Orbit orbit, int index) {
    double[] constraint = new double[orbit.unknowns().length];
    constraint[index] = 1;
    return constraint;
  }

  /** The cycle at the guess's parameters, on a mesh that is adapted to it. */
  static Optional<Solution> atFixedParameters(Orbit guess) {
    Optional<Solution> found = from(guess, allPinned(guess));
    for (int round = 0; round < 4 && found.filter(Solution::needsNewMesh).isPresent(); round++) {
      Orbit finer = found.get().orbit.onMesh(found.get().betterMesh());
      found = from(finer, allPinned(finer));
    }
    return found.filter(solution -> solution.excess() < 2);
  }

  private static List<double[]> allPinned(Orbit orbit) {
    return IntStream.range(0, orbit.flow().parameters)
        .mapToObj(k -> pin(orbit, orbit.parameterIndex(k)))
        .toList();
  }

  /** The number of intervals into which each ought to be divided. */
  private double[] demand() {
    int count = orbit.intervals();
    double amplitude = Math.min(1, orbit.amplitude());
    double allowed = TOLERANCE * amplitude;
    double stiffest =
        Math.max(STIFFEST, Arrays.stream(transfers.stiffness).sum() / MOST_FOR_STIFFNESS);
    double[] demand = new double[count];
    Arrays.setAll(
        demand,
        i ->
            Math.max(
                Math.pow(
                    Math.max(transfers.errors[i], transfers.errors[(i + 1) % count] / 2) / allowed,
                    1.0 / (Gauss.STAGES + 1)),
                transfers.stiffness[i] / stiffest / (1 + restInPlane(i, RESTING * amplitude))));
    return demand;
  }

  /**
   * Near 1 where the orbit rests, and falling smoothly to 0. At rest a coarse mesh only shifts the
   * period, since a plane's multiplier comes from the divergence.
   */
  private double restInPlane(int interval, double reach) {
    if (orbit.flow().size != 2) {
      return 0;
    }
    double[] unknowns = orbit.unknowns();
    int from = orbit.offset(interval);
    int to = orbit.offset((interval + 1) % orbit.intervals());
    double move =
        Math.abs(unknowns[to] - unknowns[from]) + Math.abs(unknowns[to + 1] - unknowns[from + 1]);
    return reach / (reach + move);
  }

  /** The factor by which the worst interval is too long. */
  double excess() {
    return Vectors.largest(demand());
  }

  boolean needsNewMesh() {
    double[] demand = demand();
    return Vectors.largest(demand) > 1.25
        || Math.abs(orbit.unknowns()[orbit.stretchIndex()]) > 0.3
        || orbit.intervals() > 2 * Math.max(FEWEST_INTERVALS, Arrays.stream(demand).sum());
  }

  /** Positions that share the error out evenly, with some room for the orbit to change. */
  double[] betterMesh() {
    double[] raw = demand();
    int count = raw.length;
    double[] demand = new double[count];
    Arrays.setAll(
        demand,
        i ->
            1.15
                * Math.max(
                    Math.max(raw[i], COARSENING),
                    0.7 * Math.min(raw[(i + 1) % count], raw[(i + count - 1) % count])));
    double total = Arrays.stream(demand).sum();
    double[] positions =
        new double
            [1 + (int) Math.max(FEWEST_INTERVALS, Math.min(MOST_INTERVALS, Math.ceil(total)))];
    int interval = 0;
    double passed = 0;
    for (int k = 1; k < positions.length - 1; k++) {
      double wanted = total * k / (positions.length - 1);
      while (passed + demand[interval] < wanted) {
        passed += demand[interval++];
      }
      positions[k] = interval + (wanted - passed) / demand[interval];
    }
    positions[positions.length - 1] = count;
    return positions;
  }
}
