package org.trophos.spatial.march;

import java.util.Arrays;

/**
 * A square matrix that is zero away from its diagonal, solved by elimination. Hipparchus has none.
 * There is no pivoting: the matrices here are dominated by their diagonals, and a step that is made
 * with a poor solution fails its error test.
 */
final class Band {
  private final int size;
  private final int reach;
  private final int width;
  private final double[] entries;

  /** Entries lie at most the reach from the diagonal. */
  Band(int size, int reach) {
    this.size = size;
    this.reach = reach;
    this.width = 2 * reach;
    this.entries = new double[size * (width + 1)];
  }

  private int rowStart(int row) {
    return row * width + reach;
  }

  /** Makes this a multiple of the identity. */
  void reset(double diagonal) {
    Arrays.fill(entries, 0);
    for (int row = 0; row < size; row++) {
      entries[rowStart(row) + row] = diagonal;
    }
  }

  void add(int row, int column, double value) {
    entries[rowStart(row) + column] += value;
  }

  /** Replaces the entries by the factors, with the reciprocals of the pivots on the diagonal. */
  void factor() {
    for (int k = 0; k < size; k++) {
      int pivot = rowStart(k);
      int last = Math.min(size - 1, k + reach);
      double reciprocal = 1 / entries[pivot + k];
      entries[pivot + k] = reciprocal;
      for (int row = k + 1; row <= last; row++) {
        int start = rowStart(row);
        double multiple = entries[start + k] * reciprocal;
        entries[start + k] = multiple;
        for (int column = k + 1; column <= last; column++) {
          entries[start + column] -= multiple * entries[pivot + column];
        }
      }
    }
  }

  void solve(double[] x) {
    for (int row = 1; row < size; row++) {
      double sum = x[row];
      for (int column = Math.max(0, row - reach); column < row; column++) {
        sum -= entries[rowStart(row) + column] * x[column];
      }
      x[row] = sum;
    }
    for (int row = size - 1; row >= 0; row--) {
      double sum = x[row];
      for (int column = Math.min(size - 1, row + reach); column > row; column--) {
        sum -= entries[rowStart(row) + column] * x[column];
      }
      x[row] = sum * entries[rowStart(row) + row];
    }
  }
}
