package org.trophos.bifurcation.cycles;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.trophos.bifurcation.algebra.Vectors;

/**
 * A place on a curve of folds of cycles in two parameters. There the cycles form a surface over the
 * plane, and the fold is where its projection is singular. A step goes along the curve, and a
 * secant iteration then moves across the surface until the projection's determinant is zero.
 *
 * @param solution the orbit
 * @param along the direction of the curve
 * @param across the direction in the surface that is normal to it
 * @param scales for each parameter, the change that counts as a step of length 1
 */
record CycleFold(
    Solution solution, double[] along, double[] across, Function<double[], double[]> scales)
    implements CycleCurve.Place {
  private static final int MOST_ITERATIONS = 8;

  /** A move for a difference quotient, and one small enough to stop at. */
  private static final double PROBE = 1e-3;

  private static final double CONVERGED = 1e-4;

  /** The curve through a fold that was found with one parameter held, in the direction of that. */
  static Optional<CycleCurve.Place> through(Family fold, int direction) {
    double[] other = Vectors.scale(direction, fold.solution().system().sensitivity(1));
    return spanned(fold.solution(), fold.tangent(), other, fold.scales()).turned().step(0);
  }

  /** The frame whose first direction is the given one, and whose plane holds the second. */
  private static CycleFold spanned(
      Solution solution, double[] first, double[] second, Function<double[], double[]> scales) {
    Orbit orbit = solution.orbit();
    double[] along = Family.unit(orbit, first, scales);
    return new CycleFold(
        solution,
        along,
        Family.unit(
            orbit,
            Vectors.add(second, -Vectors.dot(second, Family.dual(orbit, along, scales)), along),
            scales),
        scales);
  }

  private CycleFold turned() {
    return new CycleFold(solution, across, along, scales);
  }

  private List<double[]> constraints(Orbit orbit) {
    return List.of(Family.dual(orbit, along, scales), Family.dual(orbit, across, scales));
  }

  @Override
  public Optional<CycleCurve.Place> step(double distance) {
    Orbit origin = solution.orbit();
    List<double[]> constraints = constraints(origin);

    Optional<Solution> found = solve(origin.moved(distance, along), constraints);
    double move = PROBE;
    double moved = 0;
    double slope = Double.NaN;
    for (int iteration = 0; iteration < MOST_ITERATIONS && found.isPresent(); iteration++) {
      Solution here = found.get();
      double before = determinant(here);
      if (Math.abs(move) < CONVERGED) {
        return here.excess() < 1.8 ? framed(here, constraints, slope) : Optional.empty();
      }
      if (!(Math.abs(moved + move) < distance / 3 + 10 * PROBE)) {
        break;
      }
      found = solve(here.orbit().moved(move, here.system().sensitivity(1)), constraints);
      double after = found.map(CycleFold::determinant).orElse(Double.NaN);
      moved += move;
      slope = (after - before) / move;
      move = -after / slope;
    }
    return Optional.empty();
  }

  /** Solves twice, so that the sensitivities belong to the solution and not to the last iterate. */
  private static Optional<Solution> solve(Orbit guess, List<double[]> constraints) {
    return Solution.from(guess, constraints)
        .flatMap(first -> Solution.from(first.orbit(), constraints));
  }

  /**
   * In a plane the logarithm of the multiplier has the same zeros, and is far better conditioned.
   */
  private static double determinant(Solution solution) {
    if (solution.orbit().flow().size == 2) {
      return solution.transfers().divergence;
    }
    int first = solution.orbit().parameterIndex(0);
    double[] a = solution.system().sensitivity(0);
    double[] b = solution.system().sensitivity(1);
    return a[first] * b[first + 1] - a[first + 1] * b[first];
  }

  /** The curve's direction is the one in which the determinant stays zero. */
  private Optional<CycleCurve.Place> framed(
      Solution here, List<double[]> constraints, double slopeAcross) {
    double[] a = here.system().sensitivity(0);
    double[] b = here.system().sensitivity(1);
    return solve(here.orbit().moved(PROBE, a), constraints)
        .map(
            ahead ->
                spanned(
                    here,
                    Vectors.add(
                        a, (determinant(here) - determinant(ahead)) / PROBE / slopeAcross, b),
                    b,
                    scales));
  }

  @Override
  public CycleCurve.Place prepared() {
    if (!solution.needsNewMesh()) {
      return this;
    }
    double[] positions = solution.betterMesh();
    Orbit old = solution.orbit();
    Orbit finer = old.onMesh(positions);
    CycleFold carried =
        new CycleFold(
            solution,
            Family.carry(along, old, finer, positions),
            Family.carry(across, old, finer, positions),
            scales);
    List<double[]> constraints = carried.constraints(finer);
    double drift =
        Vectors.dot(constraints.get(1), carried.along)
            / Vectors.dot(constraints.get(0), carried.along);
    return Solution.from(finer, constraints)
        .map(
            found ->
                spanned(
                    found,
                    Vectors.add(
                        found.system().sensitivity(0), drift, found.system().sensitivity(1)),
                    found.system().sensitivity(1),
                    scales))
        .orElse(this);
  }
}
