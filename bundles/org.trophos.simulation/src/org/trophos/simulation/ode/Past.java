package org.trophos.simulation.ode;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.trophos.compiler.Kernel;
import org.trophos.model.Values;
import org.trophos.simulation.equations.Equations;
import org.trophos.simulation.equations.Lagged;

/**
 * Gives a run its delayed values: from the history before the start, and then from its own steps.
 */
public final class Past {
  /** A time this near a jump is taken on the side from which the step approaches it. */
  private static final double NUDGE = 4 * Breaks.ROUNDING;

  /** The history is searched for its own jumps and kinks at this many times. */
  private static final int SAMPLES = 2000;

  /** A history within this part of the initial value meets it. */
  private static final double SAME = 1e-12;

  final Pieces pieces;
  final Breaks breaks;

  private final double[] lags;
  private final double shortest;
  private final double longest;
  private final int[] variables;

  /** The variables whose past is kept, and for each delayed value its position among them. */
  private final int[] kept;

  private final int[] positions;
  private final long[] cursors;
  private final Kernel history;
  private final double[] constants;
  private final double[] before;
  private final double[] start;

  /** What the history has been replaced by, as weights of the model's own; see {@link #combine}. */
  private final Map<Integer, double[]> mixtures = new HashMap<>();

  Past(Equations equations, Values values) {
    Lagged lagged = equations.lagged();
    this.start = values.initialState();
    this.lags = lagged.lags().stream().mapToDouble(values::evaluate).toArray();
    this.shortest = Arrays.stream(lags).min().orElse(Double.POSITIVE_INFINITY);
    this.longest = Arrays.stream(lags).max().orElse(0);
    this.variables = lagged.variables();
    this.kept = IntStream.of(variables).distinct().sorted().toArray();
    this.positions =
        IntStream.of(variables).map(variable -> Arrays.binarySearch(kept, variable)).toArray();
    this.cursors = new long[lags.length];
    this.pieces = new Pieces(kept);
    this.breaks = new Breaks(lags);
    this.constants = values.constants();
    this.history = equations.histories().newKernel();
    this.before = new double[equations.histories().tape().outputCount()];
    breaks.add(0, jumps().isEmpty() ? 1 : 0, 0);
    if (before.length > start.length) {
      findJumps(start.length);
    }
  }

  /** The history's tests follow its values among the outputs. */
  private void findJumps(int firstTest) {
    DoubleFunction<double[]> tests =
        time -> Arrays.copyOfRange(history(time), firstTest, before.length);
    for (int k = 0; k < SAMPLES; k++) {
      double early = longest * (k - SAMPLES) / SAMPLES;
      double late = longest * (k + 1 - SAMPLES) / SAMPLES;
      double[] first = tests.apply(early);
      if (!Arrays.equals(first, tests.apply(late))) {
        while (late - early > Breaks.ROUNDING * longest) {
          double middle = (early + late) / 2;
          boolean isSame = Arrays.equals(first, tests.apply(middle));
          early = isSame ? middle : early;
          late = isSame ? late : middle;
        }
        breaks.add(late, 0, 0);
      }
    }
  }

  private double[] history(double time) {
    history.evaluate(time, constants, constants, before);
    return before;
  }

  /** A variable at a time before the start. */
  public double history(int variable, double time) {
    double[] values = history(time);
    double[] weights = mixtures.isEmpty() ? null : mixtures.get(variable);
    return weights == null
        ? values[variable]
        : IntStream.range(0, weights.length)
            .mapToDouble(k -> weights[k] == 0 ? 0 : weights[k] * values[k])
            .sum();
  }

  /** The delayed variables whose history does not end at their initial value. */
  public List<Integer> jumps() {
    return IntStream.of(kept)
        .filter(
            i ->
                !(Math.abs(history(i, -Double.MIN_NORMAL) - start[i])
                    <= SAME * Math.abs(start[i]) + 1e-300))
        .boxed()
        .toList();
  }

  double shortest() {
    return shortest;
  }

  public double longest() {
    return longest;
  }

  /** The variables that are read with a delay. */
  public int[] delayed() {
    return kept.clone();
  }

  /** Writes the delayed values for a time within the step that starts at another. */
  void fill(double time, double stepStart, double[] out, int offset) {
    for (int k = 0; k < lags.length; k++) {
      double then = time - lags[k];
      double side = then + (time > stepStart ? -NUDGE : NUDGE) * (time + lags[k]);
      if (side < 0) {
        out[offset + k] = history(variables[k], side);
      } else if (pieces.isEmpty()) {
        out[offset + k] = start[variables[k]];
      } else {
        cursors[k] = pieces.find(side, cursors[k]);
        out[offset + k] = pieces.value(cursors[k], positions[k], then);
      }
    }
  }

  /** A delayed variable at a time that is no further back than the longest delay. */
  public double value(int variable, double time) {
    if (time < 0 || pieces.isEmpty()) {
      return history(variable, time);
    }
    cursors[0] = pieces.find(time, cursors[0]);
    return pieces.value(cursors[0], Arrays.binarySearch(kept, variable), time);
  }

  /** Replaces the whole past of a tangent variable by a multiple of it plus one of another's. */
  void combine(int variable, double own, int other, double factor) {
    int position = Arrays.binarySearch(kept, variable);
    if (position >= 0) {
      pieces.combine(position, own, Arrays.binarySearch(kept, other), factor);
      double[] mine = weights(variable);
      double[] theirs = weights(other);
      Arrays.setAll(mine, k -> own * mine[k] + factor * theirs[k]);
    }
  }

  /** Makes what is kept of a variable's steps smaller by a factor. */
  void shrink(int variable, double factor) {
    int position = Arrays.binarySearch(kept, variable);
    if (position >= 0) {
      pieces.shrink(position, factor);
    }
  }

  private double[] weights(int variable) {
    return mixtures.computeIfAbsent(
        variable,
        key -> IntStream.range(0, start.length).mapToDouble(k -> k == variable ? 1 : 0).toArray());
  }
}
