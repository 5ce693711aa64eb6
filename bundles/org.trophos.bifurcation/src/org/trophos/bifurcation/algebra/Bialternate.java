package org.trophos.bifurcation.algebra;

/**
 * The bialternate product 2A⊙I, whose eigenvalues are the sums of two eigenvalues of A. It is
 * singular where A has a pair ±iω.
 */
public final class Bialternate {
  /** Receives one term: entry (row, column) of the product gains sign times A[i][j]. */
  private interface Terms {
    void add(int row, int column, int i, int j, int sign);
  }

  private Bialternate() {}

  public static double[][] of(double[][] matrix) {
    int size = matrix.length * (matrix.length - 1) / 2;
    double[][] product = new double[size][size];
    visit(matrix.length, (row, column, i, j, sign) -> product[row][column] += sign * matrix[i][j]);
    return product;
  }

  /** The derivative of w·(2A⊙I)·v with respect to each entry of A, which has the given size. */
  public static double[][] weights(int size, double[] w, double[] v) {
    double[][] weights = new double[size][size];
    visit(size, (row, column, i, j, sign) -> weights[i][j] += sign * w[row] * v[column]);
    return weights;
  }

  /** The product maps the wedge of e(r) and e(s) to Ae(r)∧e(s) + e(r)∧Ae(s). */
  private static void visit(int size, Terms terms) {
    for (int r = 1; r < size; r++) {
      for (int s = 0; s < r; s++) {
        for (int i = 0; i < size; i++) {
          if (i != s) {
            terms.add(index(i, s), index(r, s), i, r, i > s ? 1 : -1);
          }
          if (i != r) {
            terms.add(index(r, i), index(r, s), i, s, r > i ? 1 : -1);
          }
        }
      }
    }
  }

  private static int index(int a, int b) {
    return Math.max(a, b) * (Math.max(a, b) - 1) / 2 + Math.min(a, b);
  }
}
