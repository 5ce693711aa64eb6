package org.trophos.bifurcation.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.field.Region;
import org.trophos.core.Value;

/**
 * The curves of saddle-node-transcritical points in three parameters. On them lie the
 * cusp-transcritical points, where the fold is a cusp, and the pitchfork-transcritical points,
 * where two merge as the third parameter changes.
 */
public final class ThreeParameters {
  private static final int PLANES = 3;

  private ThreeParameters() {}

  public static Atlas explore(Region unscaled, int[] space) {
    List<Atlas> planes = new ArrayList<>();
    for (int fixed = 2; fixed >= 0; fixed--) {
      int[] plane = {space[(fixed + 1) % 3], space[(fixed + 2) % 3]};
      // A curve that cuts no plane of the third parameter leaves through the box's other sides.
      double[] values =
          fixed == 2 ? unscaled.samples(space[2], PLANES) : unscaled.samples(space[fixed], 1);
      for (double value : values) {
        planes.add(
            TwoParameters.explore(
                unscaled,
                Vectors.place(
                    unscaled.field().start(), new int[] {space[fixed]}, new double[] {value}),
                plane,
                true));
      }
    }
    Atlas atlas = new Atlas(planes.get(0).region());
    for (Atlas plane : planes) {
      for (SpecialPoint seed : plane.points()) {
        if (seed.type() == PointType.SADDLE_NODE_TRANSCRITICAL) {
          Locus locus =
              Locus.through(
                  seed.point(),
                  seed.face(),
                  atlas.region(),
                  Locus.Condition.FOLD,
                  seed.entering(),
                  space);
          atlas
              .trace(locus, seed.point(), Optional.of(seed.type()))
              .ifPresent(branch -> examine(atlas, branch, locus));
        }
      }
    }
    return atlas;
  }

  private static void examine(Atlas atlas, Branch branch, Locus locus) {
    ToDoubleFunction<double[]> cubic =
        point -> {
          Degeneracy fold = new Degeneracy(locus.face(), atlas.region(), point);
          return Math.signum(fold.right()[locus.entering()]) * fold.quadratic();
        };
    atlas.detect(
        branch,
        node -> cubic.applyAsDouble(locus.point(node.at())),
        point ->
            Optional.of(
                    new SpecialPoint(
                        PointType.CUSP_TRANSCRITICAL,
                        locus.face(),
                        point,
                        locus.entering(),
                        Value.Fields.EMPTY))
                .filter(found -> Math.abs(cubic.applyAsDouble(point)) < 1e-9));
    atlas.detect(
        branch,
        node -> Indicators.turning(locus, node, node.at().length - 1),
        point ->
            Optional.of(
                new SpecialPoint(
                    PointType.PITCHFORK_TRANSCRITICAL,
                    locus.face(),
                    point,
                    locus.entering(),
                    Value.Fields.EMPTY)));
  }
}
