package org.trophos.bifurcation.algebra;

import java.util.Arrays;

/** Arithmetic on vectors. No argument is changed. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** The largest absolute value; NaN if any entry is. */
  public static double largest(double[] a) {
    double largest = 0;
    for (double entry : a) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  /** a + factor·b. */
  public static double[] add(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      sum[i] = a[i] + factor * b[i];
    }
    return sum;
  }

  public static double[] scale(double factor, double[] a) {
    return add(new double[a.length], factor, a);
  }

  public static double[] unit(double[] a) {
    return scale(1 / norm(a), a);
  }

  public static double[] times(double[] a, double[] b) {
    double[] product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      product[i] = a[i] * b[i];
    }
    return product;
  }

  public static double[] over(double[] a, double[] b) {
    double[] quotient = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      quotient[i] = a[i] / b[i];
    }
    return quotient;
  }

  /** The largest difference, in units of the scales. */
  public static double distance(double[] a, double[] b, double[] scales) {
    return largest(over(add(a, -1, b), scales));
  }

  /** The entries at the indices. */
  public static double[] pick(double[] a, int[] indices) {
    double[] picked = new double[indices.length];
    for (int i = 0; i < indices.length; i++) {
      picked[i] = a[indices[i]];
    }
    return picked;
  }

  public static double[][] pick(double[][] matrix, int[] rows, int[] columns) {
    double[][] picked = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = pick(matrix[rows[i]], columns);
    }
    return picked;
  }

  /** The base with the values at the indices. */
  public static double[] place(double[] base, int[] indices, double[] values) {
    double[] placed = base.clone();
    for (int i = 0; i < indices.length; i++) {
      placed[indices[i]] = values[i];
    }
    return placed;
  }

  /** A matrix times a vector. */
  public static double[] apply(double[][] matrix, double[] vector) {
    return Arrays.stream(matrix).mapToDouble(row -> dot(row, vector)).toArray();
  }

  public static double[][] transpose(double[][] square) {
    double[][] turned = new double[square.length][square.length];
    for (int i = 0; i < square.length; i++) {
      for (int j = 0; j < square.length; j++) {
        turned[j][i] = square[i][j];
      }
    }
    return turned;
  }

  public static boolean isFinite(double[][] matrix) {
    for (double[] row : matrix) {
      if (!Double.isFinite(largest(row))) {
        return false;
      }
    }
    return true;
  }
}
