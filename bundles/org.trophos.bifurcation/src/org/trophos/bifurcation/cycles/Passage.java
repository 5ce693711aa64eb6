package org.trophos.bifurcation.cycles;

import static org.trophos.bifurcation.cycles.Gauss.STAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.field.Regimes;

/**
 * The solution across an interval in which the rates switch, where one polynomial would lose all
 * its order. It is shot from the start of the interval in smooth pieces, which end at the Gauss
 * points and at the switches. Its derivatives pass each switch by the saltation matrix.
 */
final class Passage {
  /** A polynomial is searched for a switch at this many points. */
  private static final int SAMPLES = 16;

  private static final int BISECTIONS = 40;
  private static final int MOST_ITERATIONS = 10;
  private static final double CONVERGED = 1e-9;

  /** The defect allowed in a piece, whose polynomial locates the switch. */
  private static final double TOLERANCE = 1e-6;

  /** More pieces than this mean that the solution slides along a threshold. */
  private static final int MOST_PIECES = 60;

  /** A piece below this part of the interval is too short to tell on which side it runs. */
  private static final double SHORTEST = 1e-6;

  /** A smaller change of the rates, for their size, is a kink and no jump. */
  private static final double NO_JUMP = 1e-7;

  /** The smooth pieces, each an open orbit of one interval. */
  final List<Orbit> pieces = new ArrayList<>();

  /** For each Gauss point and the end, and each coordinate, a row as in {@link Transfers#ends}. */
  final double[][][] nodes = new double[STAGES + 1][][];

  double divergence;
  double error;
  double stiffness;

  private final Orbit orbit;
  private final int interval;
  private final Flow flow;
  private final Regimes regimes;
  private final double[] parameters;
  private final int size;
  private double[] state;
  private double reached;

  /** The state's derivatives, at a fixed time, by the start and then the parameters. */
  private double[][] slopes;

  private Passage(Orbit orbit, int interval, Regimes regimes) {
    this.orbit = orbit;
    this.interval = interval;
    this.regimes = regimes;
    this.flow = orbit.flow().heldIn(regimes);
    this.parameters = orbit.parameters();
    this.size = flow.size;
    this.state = orbit.at(interval);
    this.slopes = new double[size][size + flow.parameters];
    for (int k = 0; k < size; k++) {
      slopes[k][k] = 1;
    }
  }

  /** Nothing if the interval is smooth, or if the solution cannot be shot across it. */
  static Optional<Passage> of(Orbit orbit, int interval) {
    return orbit
        .flow()
        .regimes
        .map(regimes -> new Passage(orbit, interval, regimes))
        .filter(passage -> passage.switches() && passage.shoot());
  }

  /**
   * The same orbit with a mesh point at each switch, so that its polynomials follow the corners.
   */
  static Orbit split(Orbit orbit) {
    if (orbit.flow().regimes.isEmpty()) {
      return orbit;
    }
    DoubleStream.Builder lengths = DoubleStream.builder();
    DoubleStream.Builder samples = DoubleStream.builder();
    for (int i = 0; i < orbit.intervals(); i++) {
      Optional<Passage> passage = of(orbit, i);
      int index = passage.isPresent() ? 0 : i;
      for (Orbit piece : passage.isPresent() ? passage.get().pieces : List.of(orbit)) {
        lengths.add(piece.duration(index));
        Arrays.stream(piece.unknowns(), piece.offset(index), piece.offset(index + 1))
            .forEach(samples);
      }
    }
    return Orbit.of(
        orbit.flow(), lengths.build().toArray(), samples.build().toArray(), orbit.parameters());
  }

  private double[] point(double[] u) {
    return flow.point(u, 0, parameters);
  }

  private boolean isOutside(double[] u) {
    return regimes.firstFailing(point(u)) >= 0;
  }

  private boolean switches() {
    regimes.enter(point(state));
    return IntStream.rangeClosed(1, SAMPLES)
        .anyMatch(k -> isOutside(orbit.at(interval + (double) k / SAMPLES)));
  }

  private boolean shoot() {
    for (int node = 0; node <= STAGES; node++) {
      double goal = node < STAGES ? Gauss.NODES[node + 1] : 1;
      while (reached < goal) {
        if (pieces.size() > MOST_PIECES || !advanceTowards(goal)) {
          return false;
        }
      }
      // A switch that falls on the next mesh point is passed here, and so exactly once.
      if (node == STAGES) {
        cross(orbit.at(interval + 1));
      }
      record(node, goal);
    }
    return true;
  }

  private boolean advanceTowards(double goal) {
    Optional<Transfers> whole = solve(goal - reached);
    // The held regime may run into a pole beyond its threshold, which a shorter piece stays clear
    // of.
    if (whole.filter(piece -> piece.errors[0] < TOLERANCE).isEmpty()) {
      return goal - reached > SHORTEST && advanceTowards((reached + goal) / 2);
    }
    double[] samples = whole.get().orbit.unknowns();
    DoubleFunction<double[]> course =
        fraction -> {
          double[] u = new double[size];
          Gauss.interpolate(samples, 0, size, fraction, u, 0);
          return u;
        };
    OptionalDouble exit = goal - reached < SHORTEST ? OptionalDouble.empty() : exit(course);
    if (exit.isEmpty()) {
      accept(whole.get(), goal);
      return true;
    }
    double length = exit.getAsDouble() * (goal - reached);
    Optional<Transfers> part = solve(length);
    part.ifPresent(
        piece -> {
          accept(piece, reached + length);
          cross(course.apply(exit.getAsDouble()));
        });
    return part.isPresent();
  }

  /** The fraction of a piece at which it has just left the regime. */
  private OptionalDouble exit(DoubleFunction<double[]> course) {
    for (int k = 1; k <= SAMPLES; k++) {
      double beyond = (double) k / SAMPLES;
      if (isOutside(course.apply(beyond))) {
        double gap = 0.5 / SAMPLES;
        for (int bisection = 0; bisection < BISECTIONS; bisection++, gap /= 2) {
          beyond -= isOutside(course.apply(beyond - gap)) ? gap : 0;
        }
        return OptionalDouble.of(beyond);
      }
    }
    return OptionalDouble.empty();
  }

  /** A collocation step from the state in the present regime, over a part of the interval. */
  private Optional<Transfers> solve(double length) {
    double[] lengths = {length * orbit.duration(interval)};
    double[] rates = flow.rates(state, 0, parameters);
    double[] samples =
        Arrays.stream(Gauss.NODES)
            .flatMap(node -> Arrays.stream(Vectors.add(state, node * lengths[0], rates)))
            .toArray();
    Orbit piece = Orbit.of(flow, lengths, samples, parameters);
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      Transfers transfers = new Transfers(piece);
      double[] change = new double[piece.unknowns().length];
      transfers.fillStages(change, 1);
      if (Vectors.largest(change) < CONVERGED) {
        return Optional.of(transfers);
      }
      piece = piece.moved(1, change);
    }
    return Optional.empty();
  }

  private void accept(Transfers piece, double end) {
    double[][] moved = new double[size][size + flow.parameters];
    for (int k = 0; k < size; k++) {
      double[] row = piece.ends[0][k];
      System.arraycopy(row, size + 1, moved[k], size, flow.parameters);
      for (int j = 0; j < size; j++) {
        moved[k] = Vectors.add(moved[k], row[j], slopes[j]);
      }
      state[k] += row[row.length - 1];
    }
    slopes = moved;
    pieces.add(piece.orbit);
    divergence += piece.divergence;
    stiffness += piece.stiffness[0];
    // The longer pieces tell what the error of a smooth interval would be here.
    error = Math.max(error, piece.errors[0] / Math.pow(Math.max(end - reached, 0.2), STAGES + 1));
    reached = end;
  }

  /** Enters the regime of a point just beyond the state, if that is another. */
  private void cross(double[] beyond) {
    int test = regimes.firstFailing(point(beyond));
    if (test < 0) {
      return;
    }
    double[] normal = flow.gradient(regimes.margins().jacobian(point(state))[test], point(state));
    double[] before = flow.rates(state, 0, parameters);
    regimes.enter(point(beyond));
    double[] jump = Vectors.add(flow.rates(state, 0, parameters), -1, before);
    if (Vectors.norm(jump) <= NO_JUMP * Vectors.norm(before)) {
      return;
    }
    double[] across = Arrays.copyOf(normal, size);
    double approach = Vectors.dot(across, before);
    double[] lead = normal.clone();
    Arrays.fill(lead, 0, size, 0);
    for (int k = 0; k < size; k++) {
      lead = Vectors.add(lead, normal[k], slopes[k]);
    }
    for (int k = 0; k < size; k++) {
      slopes[k] = Vectors.add(slopes[k], jump[k] / approach, lead);
    }
    divergence += Math.log(Math.abs(1 + Vectors.dot(across, jump) / approach));
  }

  private void record(int node, double fraction) {
    double[] rates = flow.rates(state, 0, parameters);
    int target =
        node < STAGES
            ? orbit.offset(interval) + (node + 1) * size
            : orbit.offset((interval + 1) % orbit.intervals());
    nodes[node] = new double[size][size + flow.parameters + 2];
    for (int k = 0; k < size; k++) {
      double[] row = nodes[node][k];
      System.arraycopy(slopes[k], 0, row, 0, size);
      row[size] = rates[k] * fraction * orbit.duration(interval) * orbit.slowness()[interval];
      System.arraycopy(slopes[k], size, row, size + 1, flow.parameters);
      row[row.length - 1] = state[k] - orbit.unknowns()[target + k];
    }
  }
}
