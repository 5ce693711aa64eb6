package org.trophos.spatial.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.trophos.core.space.Field;

/** How the fields have moved over the last quarter of a run, at a sample of the cells. */
public final class History {
  /** The parts of the run after which it is watched, and after which it should be at rest. */
  private static final double WATCHED = 0.75;

  private static final double SETTLED = 0.9;

  private static final int SAMPLES_PER_AXIS = 32;

  /** A cell swings if its path is this multiple of its range. */
  private static final double SWINGING = 1.5;

  /** The cores are counted this often. */
  private static final int COUNTS = 8;

  /** One variable's sampled cells. */
  private static final class Trace {
    private double[] last = {};
    private double[] path = {};
    private double[][] range = {};
    private double[][] lateRange = {};

    void add(double[] values, boolean isLate) {
      if (last.length == 0) {
        last = values;
        path = new double[values.length];
        range = new double[][] {values.clone(), values.clone()};
      }
      if (!isLate || lateRange.length == 0) {
        lateRange = new double[][] {values.clone(), values.clone()};
      }
      for (int k = 0; k < values.length; k++) {
        path[k] += Math.abs(values[k] - last[k]);
        for (double[][] ends : new double[][][] {range, lateRange}) {
          ends[0][k] = Math.min(ends[0][k], values[k]);
          ends[1][k] = Math.max(ends[1][k], values[k]);
        }
      }
      last = values;
    }
  }

  final IntSummaryStatistics coreCounts = new IntSummaryStatistics();

  final Yardstick yardstick;

  private final double until;
  private final List<double[]> equilibria;
  private final List<Trace> traces = new ArrayList<>();
  private double nextCount;

  /** Spirals wind round one of the uniform equilibria, if any of those is known. */
  public History(double until, List<double[]> equilibria, Yardstick yardstick) {
    this.yardstick = yardstick;
    this.until = until;
    this.equilibria = equilibria;
  }

  public void observe(double time, List<Field> fields) {
    if (time < WATCHED * until) {
      return;
    }
    for (int i = 0; i < fields.size(); i++) {
      if (traces.size() == i) {
        traces.add(new Trace());
      }
      Field field = fields.get(i);
      traces
          .get(i)
          .add(
              field
                  .sampled(
                      field.grid().isPlane()
                          ? SAMPLES_PER_AXIS
                          : SAMPLES_PER_AXIS * SAMPLES_PER_AXIS)
                  .values(),
              time > SETTLED * until);
    }
    if (time >= nextCount && time < until && fields.get(0).grid().isPlane()) {
      coreCounts.accept(cores(fields).size());
      nextCount = time + (1 - WATCHED) * until / COUNTS;
    }
  }

  /** The cores in the phase of the first two variables that are not uniform. */
  List<double[]> cores(List<Field> fields) {
    List<Field.Summary> all = fields.stream().map(Field::summary).toList();
    int[] pair =
        IntStream.range(0, all.size())
            .filter(i -> !yardstick.isUniform(i, all.get(i)))
            .limit(2)
            .toArray();
    if (pair.length < 2) {
      return List.of();
    }
    double[] centre =
        equilibria.stream()
            .filter(
                state ->
                    IntStream.of(pair)
                        .allMatch(i -> state[i] > all.get(i).min() && state[i] < all.get(i).max()))
            .min(
                Comparator.comparingDouble(
                    state ->
                        IntStream.of(pair)
                            .mapToDouble(
                                i -> Math.abs(state[i] - all.get(i).mean()) / all.get(i).range())
                            .sum()))
            .map(state -> new double[] {state[pair[0]], state[pair[1]]})
            .orElseGet(
                () ->
                    IntStream.of(pair)
                        .mapToDouble(
                            i ->
                                (all.get(i).mean() + (all.get(i).min() + all.get(i).max()) / 2) / 2)
                        .toArray());
    return Cores.find(fields.get(pair[0]), fields.get(pair[1]), centre);
  }

  /** The most that a cell has changed in the last tenth of the run. */
  double lateChange(int variable) {
    double[][] range = traces.get(variable).lateRange;
    return IntStream.range(0, range[0].length)
        .mapToDouble(k -> range[1][k] - range[0][k])
        .max()
        .orElse(0);
  }

  /** Whether cells go up and down, rather than drift. */
  boolean swings(int variable) {
    Trace trace = traces.get(variable);
    return Arrays.stream(trace.path).sum()
        > SWINGING * (Arrays.stream(trace.range[1]).sum() - Arrays.stream(trace.range[0]).sum());
  }
}
