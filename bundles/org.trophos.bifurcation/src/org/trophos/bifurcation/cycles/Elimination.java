package org.trophos.bifurcation.cycles;

/** Gaussian elimination in place, on rows that carry their right-hand sides. */
final class Elimination {
  private Elimination() {}

  /** Clears the first columns below the diagonal, taking pivots only from the first rows. */
  static void forward(double[][] rows, int columns, int candidates) {
    for (int k = 0; k < columns; k++) {
      int best = k;
      for (int i = k + 1; i < candidates; i++) {
        best = Math.abs(rows[i][k]) > Math.abs(rows[best][k]) ? i : best;
      }
      double[] pivot = rows[best];
      rows[best] = rows[k];
      rows[k] = pivot;
      double inverse = 1 / pivot[k];
      for (int i = k + 1; i < rows.length; i++) {
        double[] row = rows[i];
        double factor = row[k] * inverse;
        if (factor != 0) {
          for (int j = k; j < pivot.length; j++) {
            row[j] -= factor * pivot[j];
          }
        }
      }
    }
  }

  /** Solves a triangular block, leaving the solutions in the columns after it. */
  static void backward(double[][] rows, int size) {
    for (int k = size - 1; k >= 0; k--) {
      double[] row = rows[k];
      double inverse = 1 / row[k];
      for (int j = size; j < row.length; j++) {
        double sum = row[j];
        for (int i = k + 1; i < size; i++) {
          sum -= row[i] * rows[i][j];
        }
        row[j] = sum * inverse;
      }
    }
  }
}
