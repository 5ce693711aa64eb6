package org.trophos.simulation.solvers;

import java.util.stream.Stream;

/**
 * The Newton matrix of the Radau stage equations, which the tableau's eigenvectors split into one
 * real system and complex ones, each of the model's own size.
 */
final class StageMatrix {
  private final RadauTableau tableau;
  private final int size;
  private final ShiftedLu[] factors;
  private final double[][] parts;
  private final int realBlock;

  StageMatrix(RadauTableau tableau, int size) {
    this.tableau = tableau;
    this.size = size;
    this.parts = new double[tableau.stages][size];
    this.factors =
        Stream.generate(() -> new ShiftedLu(size))
            .limit(tableau.stages / 2 + 1)
            .toArray(ShiftedLu[]::new);
    int block = 0;
    while (block < tableau.stages - 1 && tableau.blocks[block][block + 1] != 0) {
      block += 2;
    }
    this.realBlock = block;
  }

  void factorise(double[][] jacobian, double step) {
    for (int k = 0; k < tableau.stages; k += k == realBlock ? 1 : 2) {
      double imaginary = k == realBlock ? 0 : -tableau.blocks[k][k + 1];
      factors[(k + 1) / 2].factorise(jacobian, tableau.blocks[k][k] / step, imaginary / step);
    }
  }

  /** Replaces the stages' residuals by Newton's corrections. */
  void solve(double[][] residuals) {
    transform(tableau.inverseBasis, residuals, parts);
    for (int k = 0; k < tableau.stages; k += k == realBlock ? 1 : 2) {
      if (k == realBlock) {
        filter(parts[k]);
      } else {
        factors[(k + 1) / 2].solve(parts[k], parts[k + 1]);
      }
    }
    transform(tableau.basis, parts, residuals);
  }

  /** Turns a defect in the rates into the error in the state that it causes. */
  void filter(double[] defect) {
    factors[realBlock / 2].solve(defect);
  }

  private void transform(double[][] matrix, double[][] from, double[][] to) {
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < matrix.length; k++) {
        to[k][i] = combine(matrix[k], from, i);
      }
    }
  }

  /** The weighted sum of one variable over the stages. */
  static double combine(double[] weights, double[][] stages, int variable) {
    double sum = 0;
    for (int j = 0; j < weights.length; j++) {
      sum += weights[j] * stages[j][variable];
    }
    return sum;
  }
}
