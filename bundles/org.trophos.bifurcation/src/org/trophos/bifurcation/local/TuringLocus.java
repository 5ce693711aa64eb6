package org.trophos.bifurcation.local;

import java.util.Optional;
import org.trophos.bifurcation.algebra.Spectrum;
import org.trophos.bifurcation.continuation.DefiningSystem;
import org.trophos.bifurcation.continuation.Node;
import org.trophos.bifurcation.field.Face;
import org.trophos.bifurcation.waves.Dispersion;
import org.trophos.core.Value;

/**
 * The curve in two parameters on which the fastest wave on a stable equilibrium is neutral. It ends
 * where that equilibrium loses its stability.
 *
 * @param plain the equilibria, with both parameters free
 */
record TuringLocus(Locus plain) implements DefiningSystem {
  /** A growth rate of this part of the largest eigenvalue is rounding. */
  private static final double SLACK = 1e-10;

  /**
   * Adds the Turing points of a branch of equilibria, or the Turing-Hopf points of a Hopf curve.
   */
  static void detect(Atlas atlas, Branch branch, PointType type) {
    Face face = branch.face();
    if (face.field().hasMovement()
        && branch.curve().nodes().stream()
            .anyMatch(node -> stability(face, branch.toPoint().apply(node.at())) > 0)) {
      atlas.detect(
          branch,
          node -> new Dispersion(face.field(), branch.toPoint().apply(node.at())).onset(),
          point ->
              new Dispersion(face.field(), point)
                  .critical()
                  .filter(
                      peak -> stability(face, point) > (type == PointType.TURING ? 2 * SLACK : 0))
                  .map(peak -> new SpecialPoint(type, face, point, -1, details(peak))));
    }
  }

  private static Value.Fields details(Dispersion.Peak peak) {
    return Value.Fields.EMPTY
        .with("wavenumber", peak.wavenumber())
        .with("waveFrequency", peak.frequency());
  }

  /** Traces the curve through such a point, unless it is known. */
  static void follow(Atlas atlas, SpecialPoint seed, int[] plane) {
    TuringLocus locus =
        new TuringLocus(
            Locus.through(
                seed.point(), seed.face(), atlas.region(), Locus.Condition.NONE, -1, plane));
    Node.near(locus, locus.plain.coordinates(seed.point()))
        .filter(
            start ->
                atlas.branches().stream()
                    .noneMatch(
                        known ->
                            known.curve().system() instanceof TuringLocus
                                && known.face() == seed.face()
                                && known.curve().contains(start.at())))
        .ifPresent(
            start ->
                atlas.add(
                    locus, start, Optional.of(PointType.TURING), seed.face(), locus.plain::point));
  }

  /** Positive if no uniform disturbance grows. */
  private static double stability(Face face, double[] point) {
    Spectrum spectrum = Spectrum.of(face.field().jacobian(point));
    return SLACK - spectrum.values().get(0).getReal() / spectrum.radius();
  }

  /** At a peak, the growth rate's derivatives are those at a fixed wavenumber. */
  @Override
  public Linearisation linearise(double[] at) {
    Linearisation all = plain.linearise(at);
    Dispersion dispersion = new Dispersion(plain.face().field(), plain.point(at));
    Optional<Dispersion.Peak> peak = dispersion.highest();
    all.residual()[at.length - 2] = peak.map(Dispersion.Peak::rate).orElse(Double.NaN);
    all.jacobian()[at.length - 2] =
        peak.map(one -> plain.coordinates(dispersion.gradient(one.wavenumber())))
            .orElse(new double[at.length]);
    return all;
  }

  @Override
  public double[] scales(double[] at) {
    return plain.scales(at);
  }

  @Override
  public double margin(double[] at) {
    return Math.min(plain.margin(at), stability(plain.face(), plain.point(at)));
  }

  @Override
  public boolean isRemote(Node node) {
    return plain.isRemote(node);
  }

  @Override
  public void heartbeat() {
    plain.heartbeat();
  }
}
