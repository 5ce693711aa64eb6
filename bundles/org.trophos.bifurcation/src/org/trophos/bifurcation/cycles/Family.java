package org.trophos.bifurcation.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trophos.bifurcation.algebra.Vectors;

/**
 * A place on a one-dimensional family of orbits, from which pseudo-arclength steps are taken.
 *
 * @param solution the orbit
 * @param tangent the direction of travel, of length 1
 * @param pins the scalars that are held: 0 is the stretch, and the parameters follow
 * @param scales for each parameter, the change that counts as a step of length 1
 */
record Family(
    Solution solution, double[] tangent, int[] pins, Function<double[], double[]> scales) {
  /**
   * The longest step. It moves a small cycle by less than half its radius, so never through zero.
   */
  static final double LONGEST_STEP = 0.15;

  /** Cycles smaller than 1, or deeper than this in a logarithm, are measured by their own size. */
  private static final double DEEP = 3;

  /**
   * The last correction for an orbit that is only passed through. Small orbits need a finer one,
   * because their multipliers are so near 1.
   */
  private static final double IN_PASSING = 1e-5;

  private static final double SMALL = 0.1;

  /** The family through the solution nearest a guess, travelling roughly along a direction. */
  static Optional<Family> through(
      Orbit guess, double[] direction, int[] pins, Function<double[], double[]> scales) {
    return through(guess, direction, pins, scales, Solution.CONVERGED);
  }

  private static Optional<Family> through(
      Orbit guess,
      double[] direction,
      int[] pins,
      Function<double[], double[]> scales,
      double lastCorrection) {
    List<double[]> constraints = new ArrayList<>(List.of(dual(guess, direction, scales)));
    IntStream.of(pins)
        .forEach(pin -> constraints.add(Solution.pin(guess, guess.stretchIndex() + pin)));
    return Solution.from(guess, constraints, lastCorrection)
        .map(
            solution ->
                new Family(
                    solution,
                    unit(solution.orbit(), solution.system().sensitivity(0), scales),
                    pins,
                    scales));
  }

  /** The constraint whose value on another direction is its inner product with this one. */
  static double[] dual(Orbit orbit, double[] direction, Function<double[], double[]> scales) {
    double[] dual = new double[direction.length];
    double weight =
        1
            / (orbit.intervals()
                * Math.pow(Math.max(Math.min(1, orbit.amplitude()), orbit.amplitude() / DEEP), 2));
    for (int i = 0; i < orbit.intervals(); i++) {
      for (int k = orbit.offset(i); k < orbit.offset(i) + orbit.flow().size; k++) {
        dual[k] = weight * direction[k];
      }
    }
    dual[orbit.stretchIndex()] = direction[orbit.stretchIndex()];
    double[] units = scales.apply(orbit.parameters());
    for (int k = 0; k < units.length; k++) {
      dual[orbit.parameterIndex(k)] = direction[orbit.parameterIndex(k)] / units[k] / units[k];
    }
    return dual;
  }

  static double[] unit(Orbit orbit, double[] direction, Function<double[], double[]> scales) {
    return Vectors.scale(
        1 / Math.sqrt(Vectors.dot(direction, dual(orbit, direction, scales))), direction);
  }

  /** A direction of one orbit, carried over to the same orbit on a new mesh. */
  static double[] carry(double[] direction, Orbit from, Orbit to, double[] positions) {
    double[] carried = Arrays.copyOf(from.resample(direction, positions), to.unknowns().length);
    System.arraycopy(
        direction, from.stretchIndex(), carried, to.stretchIndex(), 1 + from.flow().parameters);
    carried[to.stretchIndex()] *= from.elasticity() / to.elasticity();
    return carried;
  }

  Orbit orbit() {
    return solution.orbit();
  }

  /** The place at a distance along the tangent. */
  Optional<Family> advance(double distance) {
    return through(orbit().moved(distance, tangent), tangent, pins, scales);
  }

  /** As {@link #advance}, if the step is sound: it turns little, and the mesh still serves. */
  Optional<Family> step(double distance) {
    return through(
            orbit().moved(distance, tangent),
            tangent,
            pins,
            scales,
            orbit().amplitude() > SMALL ? IN_PASSING : Solution.CONVERGED)
        .filter(next -> alignment(next) > 0.9 && next.solution.excess() < 1.8);
  }

  /** The cosine of the angle to the tangent of a place on the same mesh. */
  double alignment(Family next) {
    return Vectors.dot(
        unit(orbit(), next.tangent, scales), dual(orbit(), unit(orbit(), tangent, scales), scales));
  }

  /** This place on a mesh that suits it. */
  Family remeshed() {
    if (!solution.needsNewMesh()) {
      return this;
    }
    double[] positions = solution.betterMesh();
    Orbit finer = orbit().onMesh(positions);
    return through(finer, carry(tangent, orbit(), finer, positions), pins, scales, IN_PASSING)
        .orElse(this);
  }
}
