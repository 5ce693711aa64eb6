package org.trophos.bifurcation.local;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.trophos.bifurcation.algebra.Spectrum;
import org.trophos.bifurcation.continuation.Zeros;
import org.trophos.bifurcation.field.Face;
import org.trophos.core.Value;

/** Finds where the criticality changes along a Hopf curve. */
final class GeneralizedHopf {
  private GeneralizedHopf() {}

  static void detect(Atlas atlas, Branch branch, Locus locus) {
    Face face = branch.face();
    atlas.classify(
        branch,
        Zeros.of(
                branch.curve(),
                node -> lyapunov(face, locus.point(node.at()), false),
                node -> lyapunov(face, locus.point(node.at()), true))
            .stream()
            .filter(position -> hasCriticalityAround(branch, position))
            .toList(),
        point -> generalizedHopf(branch, point));
  }

  /** Where the coefficient is all rounding, a change of its sign means nothing. */
  private static boolean hasCriticalityAround(Branch branch, double position) {
    double reach =
        Math.min(0.25, Math.min(position, branch.curve().nodes().size() - 1 - position) / 2);
    return DoubleStream.of(position - reach, position + reach)
        .allMatch(
            near ->
                HopfPoint.at(branch.face(), branch.point(near))
                    .filter(hopf -> !hopf.isDegenerate())
                    .isPresent());
  }

  /** The first Lyapunov coefficient, freed of its poles where another eigenvalue or ω is zero. */
  private static double lyapunov(Face face, double[] point, boolean evenIfDegenerate) {
    return HopfPoint.unshaken(face, point)
        .filter(hopf -> evenIfDegenerate || !hopf.isDegenerate())
        .map(
            hopf ->
                hopf.lyapunov()
                    * Math.pow(hopf.frequency(), 3)
                    * Spectrum.signedProduct(
                        Indicators.withoutPair(Spectrum.of(face.jacobian(point))).values()))
        .orElse(Double.NaN);
  }

  /**
   * A zero of that product is a generalized Hopf point only if it is no pole of the coefficient.
   */
  private static Optional<SpecialPoint> generalizedHopf(Branch branch, double[] point) {
    Face face = branch.face();
    Spectrum all = Spectrum.of(face.jacobian(point));
    return HopfPoint.at(face, point)
        .filter(
            hopf ->
                Indicators.withoutPair(all).values().stream()
                    .allMatch(value -> Math.abs(value.getReal()) > 1e-7 * all.radius()))
        .map(
            hopf ->
                new SpecialPoint(
                    PointType.GENERALIZED_HOPF,
                    face,
                    point,
                    -1,
                    Value.Fields.EMPTY.with("frequency", hopf.frequency())));
  }
}
