package org.trophos.studies.points;

import java.util.List;
import org.trophos.core.Variation;
import org.trophos.model.InputException;
import org.trophos.model.Numbers;
import org.trophos.model.Place;

/** The points of a study, numbered from 0. Threads may share it. */
public interface Design {
  /** The most points of a study. Each takes eight bytes of memory, and a line of the table. */
  int MOST_POINTS = 20_000_000;

  List<Variation> variations();

  int count();

  double[] point(int index);

  default List<String> names() {
    return variations().stream().map(Variation::name).toList();
  }

  /** The value at a part of a range, whose ends are a variation's first and last values. */
  static double along(Variation range, double part) {
    double from = range.values().get(0);
    double to = range.values().get(range.values().size() - 1);
    return range.logarithmic()
        ? Math.exp(Math.log(from) + part * (Math.log(to) - Math.log(from)))
        : from + part * (to - from);
  }

  /** Refuses variations that are not plain ranges, as a sample needs. */
  static void requireRanges(List<Variation> variations) throws InputException {
    for (Variation one : variations) {
      if (one.values().size() != 2
          || one.count() > 0
          || one.values().get(0).equals(one.values().get(1))) {
        throw new InputException(
            one.place(),
            "to be sampled, '"
                + one.name()
                + "' needs a range with two ends and no 'count', as in [0, 1] or {from: 0.01, to:"
                + " 1, scale: log}.");
      }
    }
  }

  static void requireRoom(double points, Place place) throws InputException {
    if (points > MOST_POINTS) {
      throw new InputException(
          place,
          "this makes "
              + Numbers.rounded(points, 3)
              + " points, and the limit is "
              + Numbers.brief(MOST_POINTS)
              + ". Ask for fewer.");
    }
  }
}
