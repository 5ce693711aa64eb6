package org.trophos.bifurcation.algebra;

import java.util.Arrays;

/**
 * Gaussian elimination with equilibrated rows and complete pivoting. Unlike Hipparchus's it reveals
 * the rank and the null vectors of a matrix that is nearly singular, which at a bifurcation is the
 * rule, and it has no threshold that depends on units.
 */
public final class Lu {
  /** Stands in for a pivot of exactly zero, so that a solve heads along the null space. */
  private static final double TINY = 1e-30;

  private final int size;
  private final double[][] factors;
  private final double[] rowScales;
  private final int[] rows;
  private final int[] columns;
  private int parity = 1;

  /** Factorises a square matrix, which is not changed. */
  public Lu(double[][] matrix) {
    this(matrix, rowSizes(matrix));
  }

  /** Factorises a matrix whose rows are measured against the given sizes, or 1 for a size of 0. */
  public Lu(double[][] matrix, double[] rowSizes) {
    size = matrix.length;
    factors = new double[size][];
    rowScales = new double[size];
    rows = new int[size];
    columns = new int[size];
    for (int i = 0; i < size; i++) {
      rowScales[i] = rowSizes[i] > 0 ? 1 / rowSizes[i] : 1;
      factors[i] = Vectors.scale(rowScales[i], matrix[i]);
      rows[i] = i;
      columns[i] = i;
    }
    for (int k = 0; k < size; k++) {
      pivot(k);
      for (int i = k + 1; i < size; i++) {
        double factor = factors[i][k] / diagonal(k);
        factors[i][k] = factor;
        for (int j = k + 1; j < size && factor != 0; j++) {
          factors[i][j] -= factor * factors[k][j];
        }
      }
    }
  }

  /** Factorises a matrix in which a small row counts towards singularity. */
  public static Lu unscaled(double[][] matrix) {
    return new Lu(matrix, new double[matrix.length]);
  }

  private static double[] rowSizes(double[][] matrix) {
    double[] sizes = new double[matrix.length];
    Arrays.setAll(sizes, i -> Vectors.largest(matrix[i]));
    return sizes;
  }

  private void pivot(int k) {
    int row = k;
    int column = k;
    for (int i = k; i < size; i++) {
      for (int j = k; j < size; j++) {
        if (Math.abs(factors[i][j]) > Math.abs(factors[row][column])) {
          row = i;
          column = j;
        }
      }
    }
    double[] moved = factors[k];
    factors[k] = factors[row];
    factors[row] = moved;
    for (double[] each : factors) {
      double entry = each[k];
      each[k] = each[column];
      each[column] = entry;
    }
    swap(rows, k, row);
    swap(columns, k, column);
  }

  private void swap(int[] order, int a, int b) {
    int entry = order[a];
    order[a] = order[b];
    order[b] = entry;
    parity = a == b ? parity : -parity;
  }

  private double diagonal(int k) {
    return factors[k][k] == 0 ? TINY : factors[k][k];
  }

  /** The number of pivots above the threshold, where an equilibrated row has size 1. */
  public int rank(double threshold) {
    int rank = 0;
    while (rank < size && Math.abs(factors[rank][rank]) > threshold) {
      rank++;
    }
    return rank;
  }

  public double[] solve(double[] right) {
    return solve(right, size);
  }

  /** Solves the equations of the first so many pivots, and leaves the other unknowns at zero. */
  public double[] solve(double[] right, int rank) {
    double[] work = new double[size];
    for (int i = 0; i < rank; i++) {
      work[i] = right[rows[i]] * rowScales[rows[i]];
      for (int j = 0; j < i; j++) {
        work[i] -= factors[i][j] * work[j];
      }
    }
    return backSubstitute(work, rank);
  }

  private double[] backSubstitute(double[] work, int rank) {
    for (int i = rank - 1; i >= 0; i--) {
      for (int j = i + 1; j < size; j++) {
        work[i] -= factors[i][j] * work[j];
      }
      work[i] /= diagonal(i);
    }
    return Vectors.place(work, columns, work);
  }

  public double determinant() {
    return size == 0 ? 1 : singularity() * Math.abs(minor());
  }

  /** The determinant without the last pivot's row and column, with the sign of its cofactor. */
  private double minor() {
    double product = parity;
    for (int k = 0; k < size - 1; k++) {
      product *= diagonal(k) / rowScales[rows[k]];
    }
    return product;
  }

  private double minorSign() {
    double sign = parity;
    for (int k = 0; k < size - 1; k++) {
      sign *= Math.signum(diagonal(k));
    }
    return sign;
  }

  /**
   * A number with the sign of the determinant, whose change with the matrix A is w·dA·v, for the
   * vectors of {@link #left} and {@link #right}.
   */
  public double singularity() {
    return minorSign() * factors[size - 1][size - 1] / rowScales[rows[size - 1]];
  }

  /** The null vector, if the last pivot is taken for zero. */
  public double[] right() {
    double[] work = new double[size];
    work[size - 1] = 1;
    return backSubstitute(work, size - 1);
  }

  /** The null vector of the transpose, if the last pivot is taken for zero. */
  public double[] left() {
    double[] work = new double[size];
    work[size - 1] = minorSign() / rowScales[rows[size - 1]];
    for (int i = size - 2; i >= 0; i--) {
      for (int j = i + 1; j < size; j++) {
        work[i] -= factors[j][i] * work[j];
      }
    }
    return Vectors.times(Vectors.place(work, rows, work), rowScales);
  }
}
