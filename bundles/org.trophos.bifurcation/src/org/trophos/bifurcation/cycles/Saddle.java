package org.trophos.bifurcation.cycles;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophos.bifurcation.algebra.Spectrum;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.equilibria.Newton;

/**
 * The equilibrium at which an orbit lingers.
 *
 * @param point its state and parameters
 * @param rate the smallest absolute real part of its eigenvalues
 */
record Saddle(double[] point, double rate) {
  /**
   * An orbit whose period times that rate is this large misses the homoclinic orbit's parameters by
   * about e to the minus this, which is 1e-10.
   */
  static final double LINGERING = 23;

  /** The saddle that is nearer to the orbit's slowest point than this part of its amplitude. */
  private static final double NEAR = 0.05;

  /** Time counts as lingering within this part of the amplitude. */
  private static final double REACH = 0.01;

  static Optional<Saddle> of(Orbit orbit) {
    Flow flow = orbit.flow();
    double[] slowest = orbit.slowestPoint();
    return new Newton(flow.face, flow.region)
        .solve(slowest)
        .filter(
            point ->
                Vectors.largest(Vectors.add(flow.coordinates(point), -1, flow.coordinates(slowest)))
                    < NEAR * Math.min(1, orbit.amplitude()))
        .flatMap(
            point -> {
              DoubleSummaryStatistics parts =
                  Spectrum.of(flow.face.jacobian(point)).values().stream()
                      .mapToDouble(value -> 1 / value.getReal())
                      .summaryStatistics();
              return parts.getMin() < 0 && parts.getMax() > 0
                  ? Optional.of(new Saddle(point, 1 / Math.max(parts.getMax(), -parts.getMin())))
                  : Optional.empty();
            });
  }

  /** The time near the saddle, in units of its slowest time scale, with that of the way there. */
  double lingering(Orbit orbit) {
    double[] centre = orbit.flow().coordinates(point);
    double reach = REACH * Math.min(1, orbit.amplitude());
    return -Math.log(REACH)
        + rate
            * IntStream.range(0, orbit.intervals())
                .filter(i -> Vectors.largest(Vectors.add(orbit.at(i + 0.5), -1, centre)) < reach)
                .mapToDouble(orbit::duration)
                .sum();
  }
}
