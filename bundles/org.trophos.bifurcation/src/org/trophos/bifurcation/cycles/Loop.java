package org.trophos.bifurcation.cycles;

import java.util.Optional;
import org.trophos.bifurcation.algebra.Vectors;

/**
 * A place on a curve of homoclinic orbits in two parameters: cycles whose period is held, and is
 * adjusted between steps so that they always linger long enough at the saddle.
 */
record Loop(Family family) implements CycleCurve.Place {
  private static final int[] PERIOD_HELD = {0};

  /** The largest stretch by which the period is adjusted at once. */
  private static final double ADJUSTMENT = 0.25;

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
    return family.step(distance).filter(next -> Saddle.of(next.orbit()).isPresent()).map(Loop::new);
  }

  @Override
  public CycleCurve.Place prepared() {
    Family here = family.remeshed();
    Orbit orbit = here.orbit();
    double wanted =
        Saddle.of(orbit)
            .map(saddle -> Math.log(Saddle.LINGERING / saddle.lingering(orbit)))
            .orElse(0.0);
    if (wanted > 0.1 || wanted < -0.3) {
      double stretch = Math.max(-ADJUSTMENT, Math.min(ADJUSTMENT, wanted));
      here =
          Family.through(
                  orbit.moved(stretch, Solution.pin(orbit, orbit.stretchIndex())),
                  here.tangent(),
                  PERIOD_HELD,
                  here.scales())
              .map(Family::remeshed)
              .orElse(here);
    }
    return new Loop(here);
  }
}
