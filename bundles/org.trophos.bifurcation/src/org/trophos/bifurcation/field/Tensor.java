package org.trophos.bifurcation.field;

import org.trophos.bifurcation.algebra.ComplexVector;
import org.trophos.bifurcation.algebra.Vectors;

/** The derivatives of one order at one point: entry k is that of function i[0] by i[1], i[2], … */
public record Tensor(int functions, int[][] indices, double[] entries) {
  /** The multilinear form on as many directions as the order. */
  public double[] apply(double[]... directions) {
    double[] result = new double[functions];
    for (int k = 0; k < entries.length; k++) {
      double weight = 1;
      for (int d = 0; d < directions.length; d++) {
        weight *= directions[d][indices[k][d + 1]];
      }
      // An entry may not exist off the face to which the directions belong.
      result[indices[k][0]] += weight == 0 ? 0 : weight * entries[k];
    }
    return result;
  }

  /** The form extended to complex directions. */
  public ComplexVector apply(ComplexVector... vectors) {
    double[][] parts = new double[2][functions];
    for (int choice = 0; choice < 1 << vectors.length; choice++) {
      double[][] directions = new double[vectors.length][];
      for (int k = 0; k < vectors.length; k++) {
        directions[k] = (choice >> k & 1) == 0 ? vectors[k].re() : vectors[k].im();
      }
      int powerOfI = Integer.bitCount(choice);
      parts[powerOfI % 2] =
          Vectors.add(parts[powerOfI % 2], powerOfI < 2 ? 1 : -1, apply(directions));
    }
    return new ComplexVector(parts[0], parts[1]);
  }

  /** For second derivatives: the gradient of the weighted sum of the Jacobian's entries. */
  public double[] gradient(double[][] weights) {
    double[] gradient = new double[weights[0].length];
    for (int k = 0; k < entries.length; k++) {
      double weight = weights[indices[k][0]][indices[k][1]];
      gradient[indices[k][2]] += weight == 0 ? 0 : weight * entries[k];
    }
    return gradient;
  }
}
