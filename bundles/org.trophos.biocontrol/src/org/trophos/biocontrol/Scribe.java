package org.trophos.biocontrol;

import java.util.Arrays;
import org.trophos.simulation.series.Stretch;

/**
 * Enters the steps of a well-mixed run in a chronicle, with their turns and their falls below the
 * damage level.
 */
final class Scribe {
  /** A turn in a step that changes the level by less than this is rounding. */
  private static final double NEGLIGIBLE = 1e-8;

  private static final int BISECTIONS = 14;

  /** Gauss's rule of four points on [0, 1]. */
  private static final double[] NODES = {
    0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970262
  };

  private static final double[] WEIGHTS = {
    0.17392742256872692, 0.3260725774312731, 0.3260725774312731, 0.17392742256872692
  };

  private final int pest;
  private final double[] levels;
  private final double[] fractions;

  Scribe(Gauges gauges) {
    this.pest = gauges.roles().pest();
    this.levels = new double[gauges.count()];
    this.fractions = new double[gauges.count() + 3];
  }

  void enter(Stretch step, Chronicle chronicle) {
    int count = 0;
    double top = 0;
    double bottom = 1;
    for (int i = 0; i < levels.length; i++) {
      levels[i] = step.level(i, 1);
      if (step.turns(i)
          && Math.abs(levels[i] - step.level(i, 0))
              > NEGLIGIBLE * (chronicle.gauges.isLogarithmic(i) ? 1 : Math.abs(levels[i]))) {
        double turn = step.locateTurn(i);
        fractions[count++] = turn;
        boolean isPeak = i == pest && step.level(i, turn) > levels[i];
        top = isPeak ? turn : top;
      }
    }
    if (levels[pest] < chronicle.damage && step.level(pest, top) >= chronicle.damage) {
      for (int k = 0; k < BISECTIONS; k++) {
        double middle = (top + bottom) / 2;
        boolean isAbove = step.level(pest, middle) >= chronicle.damage;
        top = isAbove ? middle : top;
        bottom = isAbove ? bottom : middle;
      }
      fractions[count++] = top;
      fractions[count++] = bottom;
    }
    double whole = Double.isNaN(step.area()) ? area(step, 1) : step.area();
    if (count == 0) {
      chronicle.add(step.time(1), levels, step.earlierArea() + whole);
      return;
    }
    Arrays.sort(fractions, 0, count);
    fractions[count] = 1;
    double covered = -step.earlierArea();
    for (int k = 0; k <= count; k++) {
      for (int i = 0; i < levels.length; i++) {
        levels[i] = step.level(i, fractions[k]);
      }
      double upTo = k == count ? whole : area(step, fractions[k]);
      chronicle.add(step.time(fractions[k]), levels, upTo - covered);
      covered = upTo;
    }
  }

  private double area(Stretch step, double fraction) {
    double length = step.time(fraction) - step.time(0);
    double sum = 0;
    for (int k = 0; k < NODES.length && length > 0; k++) {
      sum += WEIGHTS[k] * Math.exp(step.level(pest, NODES[k] * fraction));
    }
    return length * sum;
  }
}
