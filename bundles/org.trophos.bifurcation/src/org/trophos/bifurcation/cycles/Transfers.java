package org.trophos.bifurcation.cycles;

import static org.trophos.bifurcation.cycles.Gauss.STAGES;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The collocation equations of an orbit, linearised and with each interval's inner unknowns solved
 * for. What remains maps a change at the start of an interval, in the stretch and in the parameters
 * to the changes at its Gauss points and at its end.
 */
final class Transfers {
  final Orbit orbit;

  /**
   * For each interval and coordinate: the factors of start, stretch and parameters, then a
   * constant.
   */
  final double[][][] ends;

  /** The error of each interval's polynomial, and its duration times its fastest rate. */
  final double[] errors;

  final double[] stiffness;

  /** The integral of the flow's divergence, which is the logarithm of the multipliers' product. */
  double divergence;

  private final double[][][] stages;
  private final int size;
  private final int width;
  private final double[][] rates;
  private final double[][][] slopes;

  Transfers(Orbit orbit) {
    int count = orbit.intervals();
    this.orbit = orbit;
    this.size = orbit.flow().size;
    this.width = size + orbit.flow().parameters + 2;
    this.ends = new double[count][size][width];
    this.stages = new double[count][][];
    this.errors = new double[count];
    this.stiffness = new double[count];
    this.rates = new double[STAGES][size];
    this.slopes = new double[STAGES][size][size + orbit.flow().parameters];
    double[] parameters = orbit.parameters();
    for (int i = 0; i < count; i++) {
      Optional<Passage> passage =
          orbit.flow().regimes.isEmpty() ? Optional.empty() : Passage.of(orbit, i);
      if (passage.isPresent()) {
        adopt(i, passage.get());
        continue;
      }
      for (int l = 0; l < STAGES; l++) {
        orbit
            .flow()
            .linearise(
                orbit.unknowns(),
                orbit.offset(i) + (l + 1) * size,
                parameters,
                rates[l],
                slopes[l]);
      }
      condense(i, orbit.duration(i));
      assess(i, orbit.duration(i), parameters);
    }
  }

  private void adopt(int interval, Passage passage) {
    int inner = STAGES * size;
    stages[interval] = new double[inner][inner + width];
    for (int s = 0; s < inner; s++) {
      System.arraycopy(passage.nodes[s / size][s % size], 0, stages[interval][s], inner, width);
    }
    ends[interval] = passage.nodes[STAGES];
    errors[interval] = passage.error;
    stiffness[interval] = passage.stiffness;
    divergence += passage.divergence;
  }

  private void condense(int interval, double duration) {
    int inner = STAGES * size;
    double[][] rows = new double[inner][];
    for (int stage = 0; stage < STAGES; stage++) {
      for (int k = 0; k < size; k++) {
        rows[stage * size + k] =
            equation(interval, duration, stage, k, orbit.offset(interval) + (stage + 1) * size);
        rows[stage * size + k][stage * size + k] += 1;
      }
    }
    Elimination.forward(rows, inner, inner);
    Elimination.backward(rows, inner);
    stages[interval] = rows;
    for (int k = 0; k < size; k++) {
      double[] row =
          equation(interval, duration, STAGES, k, orbit.offset((interval + 1) % orbit.intervals()));
      for (int j = 0; j < width; j++) {
        double sum = row[inner + j];
        for (int s = 0; s < inner; s++) {
          sum -= row[s] * rows[s][inner + j];
        }
        ends[interval][k][j] = sum;
      }
    }
  }

  /** The linearisation of: the unknown at the target is the start plus the weighted rates. */
  private double[] equation(int interval, double duration, int stage, int k, int target) {
    int inner = STAGES * size;
    double[] row = new double[inner + width];
    double[] weights = Gauss.WEIGHTS[stage];
    // The loops over the stages are innermost, because their fixed length lets them be unrolled.
    for (int j = 0; j < size; j++) {
      for (int l = 0; l < STAGES; l++) {
        row[l * size + j] = -duration * weights[l] * slopes[l][k][j];
      }
    }
    for (int j = size; j < width - 2; j++) {
      double sum = 0;
      for (int l = 0; l < STAGES; l++) {
        sum += weights[l] * slopes[l][k][j];
      }
      row[inner + 1 + j] = duration * sum;
    }
    double change = 0;
    for (int l = 0; l < STAGES; l++) {
      change += duration * weights[l] * rates[l][k];
    }
    row[inner + k] = 1;
    row[inner + size] = change * orbit.slowness()[interval];
    row[inner + width - 1] =
        orbit.unknowns()[orbit.offset(interval) + k] - orbit.unknowns()[target + k] + change;
    return row;
  }

  private void assess(int interval, double duration, double[] parameters) {
    double[] atStart = orbit.flow().rates(orbit.unknowns(), orbit.offset(interval), parameters);
    double fastest = 0;
    for (int k = 0; k < size; k++) {
      double defect = atStart[k];
      for (int l = 0; l < STAGES; l++) {
        defect -= Gauss.TO_START[l] * rates[l][k];
        divergence += duration * Gauss.WEIGHTS[STAGES][l] * slopes[l][k][k];
      }
      errors[interval] = Math.max(errors[interval], duration * Math.abs(defect));
      for (int j = 0; j < size; j++) {
        fastest += Math.abs(slopes[STAGES / 2][k][j] * slopes[STAGES / 2][j][k]);
      }
    }
    stiffness[interval] = duration * Math.sqrt(fastest);
  }

  /** Completes a change that is known at the mesh points; the constant is 1 for Newton's step. */
  void fillStages(double[] change, double constant) {
    int inner = STAGES * size;
    int tail = orbit.stretchIndex();
    for (int i = 0; i < orbit.intervals(); i++) {
      int start = orbit.offset(i);
      for (int s = 0; s < inner; s++) {
        double[] row = stages[i][s];
        double sum = constant * row[inner + width - 1];
        for (int j = 0; j < width - 1; j++) {
          sum += row[inner + j] * change[j < size ? start + j : tail + j - size];
        }
        change[start + size + s] = sum;
      }
    }
  }

  /** The matrix that carries a small displacement across an interval. */
  double[][] propagator(int interval) {
    return Stream.of(ends[interval]).map(row -> Arrays.copyOf(row, size)).toArray(double[][]::new);
  }
}
