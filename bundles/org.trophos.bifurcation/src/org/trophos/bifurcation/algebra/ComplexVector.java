package org.trophos.bifurcation.algebra;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** A vector of complex numbers. */
public record ComplexVector(double[] re, double[] im) {
  /** Moves a shift off its eigenvalue just enough for inverse iteration. */
  private static final double DETUNING = 1e-13;

  /** The eigenvector of unit length for an eigenvalue, by inverse iteration. */
  public static ComplexVector eigenvector(double[][] matrix, Complex eigenvalue) {
    return nullVector(shifted(matrix, eigenvalue.multiply(1 + DETUNING)), matrix.length);
  }

  /** The null vector of unit length of a matrix that is nearly singular, given its real form. */
  public static ComplexVector nullVector(Lu shifted, int size) {
    double[] start = IntStream.range(0, size).mapToDouble(i -> Math.cos(1 + 2.3 * i)).toArray();
    ComplexVector vector = new ComplexVector(start, new double[size]);
    for (int iteration = 0; iteration < 3; iteration++) {
      vector = vector.solvedBy(shifted);
      vector =
          vector.times(
              new Complex(1 / Math.hypot(Vectors.norm(vector.re), Vectors.norm(vector.im))));
    }
    return vector;
  }

  /** The left eigenvector whose product with this right one is 1. */
  public ComplexVector dual(double[][] matrix, Complex eigenvalue) {
    ComplexVector left = eigenvector(Vectors.transpose(matrix), eigenvalue);
    return left.times(left.dot(this).reciprocal());
  }

  /** The real form of σI - A. */
  private static Lu shifted(double[][] matrix, Complex shift) {
    int size = matrix.length;
    double[][] real = new double[2 * size][2 * size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        real[i][j] = (i == j ? shift.getReal() : 0) - matrix[i][j];
        real[size + i][size + j] = real[i][j];
      }
      real[i][size + i] = -shift.getImaginary();
      real[size + i][i] = shift.getImaginary();
    }
    return new Lu(real);
  }

  /** (σI - A)⁻¹ times this vector. */
  public ComplexVector resolved(double[][] matrix, Complex shift) {
    return solvedBy(shifted(matrix, shift));
  }

  /** This vector divided by a matrix, given the factors of its real form. */
  public ComplexVector solvedBy(Lu shifted) {
    double[] both = Arrays.copyOf(re, 2 * re.length);
    System.arraycopy(im, 0, both, re.length, re.length);
    double[] solution = shifted.solve(both);
    return new ComplexVector(
        Arrays.copyOf(solution, re.length), Arrays.copyOfRange(solution, re.length, both.length));
  }

  public ComplexVector conjugate() {
    return new ComplexVector(re, Vectors.scale(-1, im));
  }

  public ComplexVector times(Complex factor) {
    return new ComplexVector(
        Vectors.add(Vectors.scale(factor.getReal(), re), -factor.getImaginary(), im),
        Vectors.add(Vectors.scale(factor.getReal(), im), factor.getImaginary(), re));
  }

  /** The sum of the products of the entries, with neither conjugated. */
  public Complex dot(ComplexVector other) {
    return new Complex(
        Vectors.dot(re, other.re) - Vectors.dot(im, other.im),
        Vectors.dot(re, other.im) + Vectors.dot(im, other.re));
  }
}
