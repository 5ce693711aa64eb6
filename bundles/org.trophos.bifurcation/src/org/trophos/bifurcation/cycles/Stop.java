package org.trophos.bifurcation.cycles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.trophos.bifurcation.algebra.Roots;
import org.trophos.bifurcation.local.PointType;

/**
 * A place within one step along a family of cycles.
 *
 * @param distance how far it is from the step's origin
 * @param place the place
 * @param type what is special there, if anything
 */
record Stop(double distance, Family place, Optional<PointType> type) {
  /** The zero of a test between two stops, if its sign differs at them. */
  static Optional<Stop> locate(
      Family origin,
      Stop start,
      Stop stop,
      ToDoubleFunction<Family> test,
      Optional<PointType> type) {
    double before = test.applyAsDouble(start.place);
    double after = test.applyAsDouble(stop.place);
    if (!(before * Math.signum(after) < 0)) {
      return Optional.empty();
    }
    // Each trial starts from the nearest so far, so the last ones need next to no correction.
    List<Stop> known = new ArrayList<>(List.of(start, stop));
    DoubleFunction<Optional<Stop>> trial =
        s -> {
          Stop near =
              Collections.min(known, Comparator.comparingDouble(one -> Math.abs(one.distance - s)));
          Optional<Stop> found =
              near.place
                  .advance((s - near.distance) / origin.alignment(near.place))
                  .map(place -> new Stop(s, place, type));
          found.ifPresent(one -> known.add(0, one));
          return found;
        };
    return trial.apply(
        Roots.between(
            s -> trial.apply(s).map(one -> test.applyAsDouble(one.place)).orElse(Double.NaN),
            start.distance,
            before,
            stop.distance,
            after,
            1e-9 * stop.distance));
  }
}
