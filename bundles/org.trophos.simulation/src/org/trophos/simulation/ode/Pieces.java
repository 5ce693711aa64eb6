package org.trophos.simulation.ode;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;

/**
 * The recent solution of some variables, as one polynomial for each step. Old pieces are dropped,
 * so memory follows the longest delay and not the run.
 */
final class Pieces {
  /** The dense output of the steppers has at most this many terms. */
  static final int TERMS = 8;

  /** The end of a step of eight times a piece's length, where the piece runs from -1 to 1. */
  private static final double FARTHEST = 17;

  /** Chebyshev points of a step, and the matrix from values there to powers of 2 × fraction - 1. */
  private static final double[] NODES =
      IntStream.range(0, TERMS)
          .mapToDouble(k -> (1 - Math.cos(Math.PI * k / (TERMS - 1))) / 2)
          .toArray();

  private static final double[][] FIT =
      MatrixUtils.inverse(
              MatrixUtils.createRealMatrix(
                  Arrays.stream(NODES)
                      .mapToObj(
                          node ->
                              IntStream.range(0, TERMS)
                                  .mapToDouble(k -> Math.pow(2 * node - 1, k))
                                  .toArray())
                      .toArray(double[][]::new)))
          .getData();

  /**
   * A piece has its start and end, then for each variable a sign (0 unless it is a logarithm) and
   * terms.
   */
  private final int width;

  private final int[] variables;
  private final double[] samples = new double[TERMS];
  private double[] store;
  private int capacity = 64;

  /** Pieces are numbered through the run, and kept round a ring. */
  private long first;

  private long count;

  Pieces(int[] variables) {
    this.variables = variables;
    this.width = 2 + variables.length * (1 + TERMS);
    this.store = new double[capacity * width];
  }

  private int at(long piece) {
    return (int) (piece & capacity - 1) * width;
  }

  boolean isEmpty() {
    return count == 0;
  }

  void add(Segment segment, Coordinates coordinates) {
    if (count - first == capacity) {
      double[] larger = new double[2 * store.length];
      for (long piece = first; piece < count; piece++) {
        System.arraycopy(store, at(piece), larger, (int) (piece & 2 * capacity - 1) * width, width);
      }
      store = larger;
      capacity *= 2;
    }
    // The first call of the dense output may ask for rates, and so for the pieces that were there.
    segment.coordinate(0, 0.5);
    int place = at(count++);
    store[place++] = segment.start();
    store[place++] = segment.end();
    for (int variable : variables) {
      double origin = segment.coordinate(variable, 0);
      for (int k = 1; k < TERMS; k++) {
        samples[k] = segment.coordinate(variable, NODES[k]) - origin;
      }
      store[place++] = coordinates.isLogarithmic(variable) ? coordinates.sign(variable, 0) : 0;
      for (int term = 0; term < TERMS; term++) {
        double sum = 0;
        for (int k = 1; k < TERMS; k++) {
          sum += FIT[term][k] * samples[k];
        }
        store[place++] = term == 0 ? origin + sum : sum;
      }
    }
  }

  void shrink(int kept, double factor) {
    for (long piece = first; piece < count; piece++) {
      int place = at(piece) + 2 + kept * (1 + TERMS);
      if (store[place] != 0) {
        store[place + 1] += Math.log(factor);
      }
      for (int term = 1; term <= TERMS && store[place] == 0; term++) {
        store[place + term] *= factor;
      }
    }
  }

  void removeLast() {
    count--;
  }

  void forgetBefore(double time) {
    while (first + 1 < count && store[at(first) + 1] < time) {
      first++;
    }
  }

  /** The piece that holds a time, or the last one, sought from a piece that is near it. */
  long find(double time, long near) {
    long piece = Math.max(first, Math.min(count - 1, near));
    while (piece > first && store[at(piece)] > time) {
      piece--;
    }
    while (piece + 1 < count && store[at(piece) + 1] < time) {
      piece++;
    }
    return piece;
  }

  /**
   * A variable, by its position among those that are kept. A piece is extrapolated as far as a step
   * can grow.
   */
  double value(long piece, int kept, double time) {
    int place = at(piece);
    double s =
        Math.max(
            -FARTHEST,
            Math.min(FARTHEST, 2 * (time - store[place]) / (store[place + 1] - store[place]) - 1));
    place += 2 + kept * (1 + TERMS);
    double sum = store[place + TERMS];
    for (int term = TERMS - 1; term > 0; term--) {
      sum = sum * s + store[place + term];
    }
    return store[place] == 0 ? sum : store[place] * Math.exp(sum);
  }

  /**
   * Replaces one kept variable by a multiple of itself plus one of another. Neither may be a
   * logarithm.
   */
  void combine(int kept, double own, int other, double factor) {
    for (long piece = first; piece < count; piece++) {
      for (int term = 1; term <= TERMS; term++) {
        int place = at(piece) + 2 + term;
        store[place + kept * (1 + TERMS)] =
            own * store[place + kept * (1 + TERMS)] + factor * store[place + other * (1 + TERMS)];
      }
    }
  }
}
