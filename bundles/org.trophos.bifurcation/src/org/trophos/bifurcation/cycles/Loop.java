package org.trophos.bifurcation.cycles;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.trophos.bifurcation.algebra.Vectors;

/**
 * A place on a curve of homoclinic orbits in two parameters: cycles whose period is held, and is
 * adjusted between steps so that they always linger long enough at the saddle.
 */
record Loop(Family family) implements CycleCurve.Place {
  private static final int[] PERIOD_HELD = {0};

  /** The largest stretch by which the period is adjusted at once. */
  private static final double ADJUSTMENT = 0.25;

  /** An orbit that lingers less than this may miss the loop's parameters in their sixth digit. */
  private static final double LEAST_LINGERING = 14;

  /** The curve through a loop that was found with one parameter held, in the direction of that. */
  static Optional<CycleCurve.Place> through(Family found, int direction) {
    Orbit orbit = found.orbit();
    return Family.through(
            orbit,
            Vectors.scale(direction, Solution.pin(orbit, orbit.stretchIndex() + found.pins()[0])),
            PERIOD_HELD,
            found.scales())
        .map(Loop::new);
  }

  @Override
  public Solution solution() {
    return family.solution();
  }

  @Override
  public Optional<CycleCurve.Place> step(double distance) {
    return family
        .step(distance)
        .filter(next -> lingering(next.orbit()) > LEAST_LINGERING)
        .map(Loop::new);
  }

  private static double lingering(Orbit orbit) {
    return Saddle.of(orbit).map(saddle -> saddle.lingering(orbit)).orElse(Double.NaN);
  }

  @Override
  public CycleCurve.Place prepared() {
    Family here = family.remeshed();
    Orbit orbit = here.orbit();
    double wanted = Math.log(Saddle.LINGERING / lingering(orbit));
    if (wanted > 0.1 || wanted < -0.3) {
      double stretch = Math.max(-ADJUSTMENT, Math.min(ADJUSTMENT, wanted));
      double[] slower = here.solution().system().sensitivity(1);
      return new Loop(
          DoubleStream.of(stretch, stretch / 4, stretch / 16)
              .mapToObj(
                  part ->
                      Family.through(
                          orbit.moved(part, slower), here.tangent(), PERIOD_HELD, here.scales()))
              .flatMap(Optional::stream)
              .findFirst()
              .map(Family::remeshed)
              .orElse(here));
    }
    return new Loop(here);
  }
}
