package org.trophos.spatial.pattern;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.trophos.core.space.Field;
import org.trophos.core.space.Grid;
import org.trophos.spatial.cells.Domain;

/**
 * What the fields look like at the end of a run.
 *
 * @param variable the one that is described: the first that is not uniform
 * @param hot the regions above the middle of its range
 * @param cold and those below
 * @param wavelength that of its dominant wave; NaN if it is uniform
 * @param hasStripesToo whether spots share the domain with stripes
 */
public record Motif(
    Type type,
    Motion motion,
    int variable,
    double deviation,
    double skewness,
    int hot,
    int cold,
    double wavelength,
    boolean hasStripesToo,
    List<double[]> cores) {

  /** A pattern is steady if it changes by less than this part of its height, late in the run. */
  private static final double STEADY = 0.01;

  /** A uniform state is, if it changes by less than this multiple of its noise. */
  private static final double STEADY_LEVEL = 10;

  /**
   * Many patches have no one size if less than this part of the power is near the strongest wave.
   */
  private static final double PURE = 0.35;

  private static final int FEW = 6;

  /** A wave of fewer cells than this is the grid's own grain. */
  private static final double GRAIN = 3;

  /** Spirals last if their number has varied by no more than this part. */
  private static final double LASTING = 0.15;

  /** The parts of the area in round patches from which there are spots, and only spots. */
  private static final double SOME_SPOTS = 0.4;

  private static final double ALL_SPOTS = 0.85;

  /** The kinds of pattern. */
  public enum Type {
    UNIFORM,
    /** One rise across the domain, such as a front. */
    GRADIENT,
    HOT_SPOTS,
    COLD_SPOTS,
    STRIPES,
    SPIRALS,
    IRREGULAR
  }

  /** How a pattern changes. */
  public enum Motion {
    STEADY,
    CHANGING,
    OSCILLATING
  }

  /** Describes the last fields. */
  public static Motif of(Domain domain, List<Field> fields, History history) {
    Yardstick yardstick = history.yardstick;
    List<Field.Summary> all = fields.stream().map(Field::summary).toList();
    int[] moving =
        IntStream.range(0, all.size())
            .filter(
                i ->
                    history.lateChange(i)
                        > (yardstick.isUniform(i, all.get(i))
                            ? STEADY_LEVEL
                                * yardstick.noise()
                                * Math.max(all.get(i).size(), STEADY * yardstick.peaks()[i])
                            : STEADY * all.get(i).range()))
            .toArray();
    Motion motion =
        moving.length == 0
            ? Motion.STEADY
            : IntStream.of(moving).anyMatch(history::swings) ? Motion.OSCILLATING : Motion.CHANGING;
    OptionalInt uneven =
        IntStream.range(0, all.size()).filter(i -> !yardstick.isUniform(i, all.get(i))).findFirst();
    int variable = uneven.orElse(0);
    Field field = fields.get(variable);
    Field.Summary summary = all.get(variable);
    double deviation =
        summary.range() == 0 ? 0 : summary.range() * Math.sqrt(moment(field, summary, 2));
    if (uneven.isEmpty()) {
      return new Motif(
          Type.UNIFORM, motion, variable, deviation, 0, 0, 0, Double.NaN, false, List.of());
    }
    double level = (summary.min() + summary.max()) / 2;
    boolean[] isPeriodic = new boolean[domain.grid().axes().size()];
    IntStream.range(0, isPeriodic.length)
        .forEach(axis -> isPeriodic[axis] = domain.isPeriodic(variable, axis));
    Patches hot = Patches.of(field, level, 1, isPeriodic);
    Patches cold = Patches.of(field, level, -1, isPeriodic);
    Waves waves = Waves.of(field, crossings(field, summary.mean()), isPeriodic);
    List<double[]> cores = motion == Motion.OSCILLATING ? history.cores(fields) : List.of();
    history.coreCounts.accept(cores.size());
    Type type =
        !cores.isEmpty()
            ? history.coreCounts.getMax() - history.coreCounts.getMin() <= LASTING * cores.size()
                ? Type.SPIRALS
                : Type.IRREGULAR
            : isGrainy(waves, field.grid()) ? Type.IRREGULAR : shape(hot, cold, waves, isPeriodic);
    boolean isMixed =
        type == Type.HOT_SPOTS && hot.roundShare() < ALL_SPOTS
            || type == Type.COLD_SPOTS && cold.roundShare() < ALL_SPOTS;
    return new Motif(
        type,
        motion,
        variable,
        deviation,
        moment(field, summary, 3) / Math.pow(moment(field, summary, 2), 1.5),
        hot.count(),
        cold.count(),
        2 * Math.PI / waves.wavenumber(),
        isMixed && isPeriodic.length > 1,
        cores);
  }

  /** Noise has most of its power in waves of a few cells, which is no pattern. */
  private static boolean isGrainy(Waves waves, Grid grid) {
    return 2 * Math.PI / waves.wavenumber()
        < GRAIN * grid.axes().stream().mapToDouble(Grid.Division::spacing).min().orElseThrow();
  }

  private static Type shape(Patches hot, Patches cold, Waves waves, boolean[] isPeriodic) {
    int count = hot.count() + cold.count();
    if (count > FEW && waves.purity() < PURE) {
      return Type.IRREGULAR;
    }
    if (isPeriodic.length == 1 && count == 3) {
      return hot.count() == 1 ? Type.HOT_SPOTS : Type.COLD_SPOTS;
    }
    if (Math.max(hot.roundShare(), cold.roundShare()) > SOME_SPOTS) {
      return hot.roundShare() >= cold.roundShare() ? Type.HOT_SPOTS : Type.COLD_SPOTS;
    }
    return count == 2 && !isPeriodic[0] ? Type.GRADIENT : Type.STRIPES;
  }

  /** A central moment, in units of the range. */
  private static double moment(Field field, Field.Summary summary, int order) {
    double sum = 0;
    for (int row = 0; row < field.grid().rows(); row++) {
      for (int column = 0; column < field.grid().columns(); column++) {
        double offset = (field.get(column, row) - summary.mean()) / summary.range();
        sum += offset * offset * (order == 3 ? offset : 1);
      }
    }
    return sum / field.grid().cells();
  }

  /** How often the middle row and the middle column cross a level, whichever is more. */
  private static int crossings(Field field, double level) {
    int row = field.grid().rows() / 2;
    int column = field.grid().columns() / 2;
    return (int)
        Math.max(
            IntStream.range(1, field.grid().columns())
                .filter(k -> field.get(k, row) > level != field.get(k - 1, row) > level)
                .count(),
            IntStream.range(1, field.grid().rows())
                .filter(k -> field.get(column, k) > level != field.get(column, k - 1) > level)
                .count());
  }
}
