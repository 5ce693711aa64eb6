package org.trophos.simulation.solvers;

/**
 * Solves (σI - J)x = b for a real matrix J and a complex shift σ, by elimination with partial
 * pivoting. Hipparchus's decompositions allocate a matrix, and in the complex case an object for
 * every operation, which costs more than the rest of a small system's step.
 */
final class ShiftedLu {
  private final int size;
  private final double[][] real;
  private final double[][] imaginary;
  private final int[] pivots;
  private boolean isComplex;

  ShiftedLu(int size) {
    this.size = size;
    this.real = new double[size][size];
    this.imaginary = new double[size][size];
    this.pivots = new int[size];
  }

  /** Factorises. The diagonal keeps the pivots' reciprocals; a singular matrix gives NaN. */
  void factorise(double[][] matrix, double shiftReal, double shiftImaginary) {
    isComplex = shiftImaginary != 0;
    for (int i = 0; i < size; i++) {
      double[] re = real[i];
      double[] im = imaginary[i];
      for (int j = 0; j < size; j++) {
        re[j] = -matrix[i][j];
        im[j] = 0;
      }
      re[i] += shiftReal;
      im[i] = shiftImaginary;
    }
    for (int k = 0; k < size; k++) {
      pivot(k);
      for (int i = k + 1; i < size; i++) {
        if (real[i][k] != 0 || imaginary[i][k] != 0) {
          eliminate(i, k);
        }
      }
    }
  }

  private void pivot(int k) {
    int best = k;
    double largest = 0;
    for (int i = k; i < size; i++) {
      double magnitude = Math.abs(real[i][k]) + Math.abs(imaginary[i][k]);
      if (magnitude > largest) {
        largest = magnitude;
        best = i;
      }
    }
    pivots[k] = best;
    if (best != k) {
      swap(real, k, best);
      swap(imaginary, k, best);
    }
    double scale = 1 / largest;
    double a = real[k][k] * scale;
    double b = imaginary[k][k] * scale;
    double inverse = scale / (a * a + b * b);
    real[k][k] = a * inverse;
    imaginary[k][k] = -b * inverse;
  }

  private static void swap(double[][] rows, int a, int b) {
    double[] row = rows[a];
    rows[a] = rows[b];
    rows[b] = row;
  }

  private void eliminate(int i, int k) {
    double[] re = real[i];
    double[] im = imaginary[i];
    double[] pivotRe = real[k];
    double[] pivotIm = imaginary[k];
    double a = re[k] * pivotRe[k] - im[k] * pivotIm[k];
    double b = re[k] * pivotIm[k] + im[k] * pivotRe[k];
    re[k] = a;
    im[k] = b;
    if (isComplex) {
      for (int j = k + 1; j < size; j++) {
        re[j] -= a * pivotRe[j] - b * pivotIm[j];
        im[j] -= a * pivotIm[j] + b * pivotRe[j];
      }
    } else {
      for (int j = k + 1; j < size; j++) {
        re[j] -= a * pivotRe[j];
      }
    }
  }

  /** Solves in place, after a real shift. */
  void solve(double[] x) {
    permute(x);
    for (int i = 1; i < size; i++) {
      double[] row = real[i];
      double sum = x[i];
      for (int j = 0; j < i; j++) {
        sum -= row[j] * x[j];
      }
      x[i] = sum;
    }
    for (int i = size - 1; i >= 0; i--) {
      double[] row = real[i];
      double sum = x[i];
      for (int j = i + 1; j < size; j++) {
        sum -= row[j] * x[j];
      }
      x[i] = sum * row[i];
    }
  }

  /** Solves in place for the vector x + iy. */
  void solve(double[] x, double[] y) {
    permute(x);
    permute(y);
    for (int i = 1; i < size; i++) {
      subtract(i, 0, i, x, y);
    }
    for (int i = size - 1; i >= 0; i--) {
      subtract(i, i + 1, size, x, y);
      double a = x[i];
      x[i] = a * real[i][i] - y[i] * imaginary[i][i];
      y[i] = a * imaginary[i][i] + y[i] * real[i][i];
    }
  }

  private void subtract(int i, int from, int to, double[] x, double[] y) {
    double[] re = real[i];
    double[] im = imaginary[i];
    double a = x[i];
    double b = y[i];
    for (int j = from; j < to; j++) {
      a -= re[j] * x[j] - im[j] * y[j];
      b -= re[j] * y[j] + im[j] * x[j];
    }
    x[i] = a;
    y[i] = b;
  }

  private void permute(double[] x) {
    for (int k = 0; k < size; k++) {
      double value = x[k];
      x[k] = x[pivots[k]];
      x[pivots[k]] = value;
    }
  }
}
