package org.trophos.simulation.solvers;

import static org.trophos.simulation.solvers.DormandPrinceTableau.END_STAGE;
import static org.trophos.simulation.solvers.DormandPrinceTableau.STAGES;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.compiler.sweep.Recipe;
import org.trophos.compiler.sweep.Slot;
import org.trophos.compiler.sweep.Sweep;
import org.trophos.model.Expression;

/** The stages of one step of many runs. The last index of each array is the lane. */
final class LaneStages {
  /** A sum has this many terms, or twice as many. Each further length would cost a compilation. */
  private static final int TERMS = 5;

  private static final int FIRST_TERM = 3;

  private static final Terms[] POINTS =
      Stream.of(DormandPrinceTableau.WEIGHTS).map(Terms::of).toArray(Terms[]::new);
  private static final Terms FIFTH = Terms.of(DormandPrinceTableau.ERROR_5);
  private static final Terms THIRD = Terms.of(DormandPrinceTableau.ERROR_3);

  final double[] times;
  final double[] steps;
  final double[][] state;
  final double[][] next;

  /** By stage and variable. The integrated variable's value stands as one more rate. */
  final double[][][] slopes;

  /** The estimates of the error, and the integral over the step. */
  final double[][] fifth;

  final double[][] third;
  final double[] area;

  private final Formation formation;
  private final int size;
  private final double[][] point;
  private final double[][] arrays;
  private final double[] zeros;
  private final double[][] operands = new double[FIRST_TERM + STAGES][];
  private final Sweep[] sums;
  private final double[] scratch;

  /** The weights that are not zero, with their stages, filled up to a whole number of loops. */
  private record Terms(int[] stages, double[] weights) {
    static Terms of(double[] row) {
      int[] stages = IntStream.range(0, row.length).filter(stage -> row[stage] != 0).toArray();
      int length = (stages.length + TERMS - 1) / TERMS * TERMS;
      return new Terms(
          Arrays.copyOf(stages, length),
          Arrays.copyOf(IntStream.of(stages).mapToDouble(stage -> row[stage]).toArray(), length));
    }
  }

  LaneStages(Formation formation, int width) {
    this.formation = formation;
    this.size = formation.size();
    this.times = new double[width];
    this.steps = new double[width];
    this.state = new double[size][width];
    this.next = new double[size][width];
    this.point = new double[size][width];
    this.slopes = new double[STAGES][size + 1][width];
    this.fifth = new double[size][width];
    this.third = new double[size][width];
    this.area = new double[width];
    this.zeros = new double[width];
    this.sums =
        new Sweep[] {sumOf(TERMS, formation.lanes > 1), sumOf(2 * TERMS, formation.lanes > 1)};
    this.arrays = new double[2 * size + 1 + formation.used.length][width];
    this.scratch = formation.sweep.newScratch();
  }

  void load(int lane, Convoy.Departure departure) {
    times[lane] = departure.time();
    for (int i = 0; i < size; i++) {
      state[i][lane] = departure.levels()[i];
    }
    for (double[] rates : slopes[0]) {
      rates[lane] = 0;
    }
    for (int k = 0; k < formation.used.length; k++) {
      arrays[2 * size + 1 + k][lane] = departure.constants()[formation.used[k]];
    }
  }

  void move(int from, int to) {
    times[to] = times[from];
    for (double[][] group : List.of(state, slopes[0])) {
      for (double[] lanes : group) {
        lanes[to] = lanes[from];
      }
    }
    for (int k = 2 * size + 1; k < arrays.length; k++) {
      arrays[k][to] = arrays[k][from];
    }
  }

  /** Takes a step in the first so many lanes. */
  void attempt(int lanes) {
    int count = (lanes + formation.lanes - 1) / formation.lanes * formation.lanes;
    for (int stage = 1; stage < STAGES; stage++) {
      double[][] at = stage == END_STAGE ? next : point;
      for (int i = 0; i < size; i++) {
        advance(POINTS[stage], i, at[i], count);
      }
      System.arraycopy(at, 0, arrays, 0, size);
      System.arraycopy(slopes[stage], 0, arrays, size, size + 1);
      formation.sweep.run(arrays, zeros, scratch, 0, count);
    }
    for (int i = 0; i < size; i++) {
      combine(FIFTH, i, fifth[i], count);
      combine(THIRD, i, third[i], count);
    }
    combine(POINTS[END_STAGE], size, area, count);
  }

  private void advance(Terms terms, int variable, double[] out, int count) {
    sum(terms, variable, state[variable], out, count);
  }

  private void combine(Terms terms, int variable, double[] out, int count) {
    sum(terms, variable, zeros, out, count);
  }

  /** The origin plus the step times a sum of the stages' rates. */
  private void sum(Terms terms, int variable, double[] origin, double[] out, int count) {
    operands[0] = origin;
    operands[1] = steps;
    operands[2] = out;
    for (int k = 0; k < terms.stages.length; k++) {
      operands[FIRST_TERM + k] = slopes[terms.stages[k]][variable];
    }
    sums[terms.stages.length / TERMS - 1].run(operands, terms.weights, zeros, 0, count);
  }

  /** The sweep of such a sum. Its arrays are the origin, the step, the result and the rates. */
  private static Sweep sumOf(int terms, boolean isVector) {
    Map<Expression, Slot> reads = new HashMap<>();
    IntFunction<Expression> read =
        array -> {
          Expression leaf = Expression.symbol("array " + array);
          reads.put(leaf, new Slot(array, 0));
          return leaf;
        };
    List<Expression> weights =
        IntStream.range(0, terms).mapToObj(k -> Expression.symbol("weight " + k)).toList();
    Expression sum = Expression.ZERO;
    for (int k = 0; k < terms; k++) {
      sum = sum.plus(weights.get(k).times(read.apply(FIRST_TERM + k)));
    }
    return Sweep.of(
        new Recipe(
            reads,
            weights,
            Map.of(new Slot(2, 0), read.apply(0).plus(read.apply(1).times(sum))),
            List.of()),
        isVector);
  }

  /** Whether a variable turns in the lane's step, or the integrated one falls below a level. */
  boolean isEventful(int lane, double mark) {
    boolean isEventful =
        state[formation.integrated][lane] >= mark && next[formation.integrated][lane] < mark;
    for (int i = 0; i < size; i++) {
      isEventful |= slopes[0][i][lane] * slopes[END_STAGE][i][lane] < 0;
    }
    return isEventful;
  }

  void accept(int lane, double end) {
    times[lane] = end;
    for (int i = 0; i < size; i++) {
      state[i][lane] = next[i][lane];
    }
    for (int i = 0; i <= size; i++) {
      slopes[0][i][lane] = slopes[END_STAGE][i][lane];
    }
  }
}
