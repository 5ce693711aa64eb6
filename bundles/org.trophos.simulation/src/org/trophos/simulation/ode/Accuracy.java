package org.trophos.simulation.ode;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The error that a step may make in each variable. It is relative, with no absolute tolerance for
 * the user to get wrong. Two things bound it from below: the recent size of a variable that changes
 * sign, and the rounding error of a rate whose terms cancel.
 */
final class Accuracy {
  /** A variable that changes sign is resolved down to this part of its recent size. */
  private static final double SIGNED_FLOOR = 1e-3;

  /** The factor by which that memory fades in a step; a decay that is resolved is no faster. */
  private static final double FADING = 0.6;

  /** A relative error from rounding that the user should hear of. */
  private static final double SPOILED = 1e-3;

  /** The part of the model's scale to which a variable is resolved as it leaves zero. */
  private static final double BIRTH_FLOOR = 1e-20;

  /** A logarithm beyond this size is itself followed to relative accuracy. */
  private static final double LARGE_LOG = 100;

  /** Error estimates amplify the rounding in the rates by up to this much. */
  private static final double NOISE_MARGIN = 10;

  /** Rounding is ignored while it is less than this part of the allowance. */
  private static final double TELLING_NOISE = 0.01;

  /**
   * An entry of a tangent vector, whose length is about 1, is resolved down to this. It must follow
   * its population through any trough, or its error would come back as false chaos.
   */
  private static final double TANGENT_FLOOR = 1e-270;

  private static final double SMALLEST = 1e-300;
  private static final double ROUNDING = 1e-15;

  private final double tolerance;
  private final Coordinates coordinates;
  private final boolean[] keepsSign;

  private final double[] floors;
  private final double[] noise;
  private final double[] damping;
  private final double birthFloor;
  private final int firstTangent;
  private double[][] jacobian = new double[0][];
  private boolean isNoisy;

  Accuracy(
      double tolerance,
      Coordinates coordinates,
      boolean[] keepsSign,
      double[] start,
      int firstTangent) {
    this.firstTangent = firstTangent;
    double largest = Arrays.stream(start).map(Math::abs).max().orElse(0);
    double modelScale = largest > 0 ? largest : 1;
    this.tolerance = tolerance;
    this.coordinates = coordinates;
    this.keepsSign = keepsSign;

    this.birthFloor = BIRTH_FLOOR * modelScale;
    this.floors = new double[start.length];
    this.noise = new double[start.length];
    this.damping = new double[start.length];
  }

  double tolerance() {
    return tolerance;
  }

  /** Learns the variables' scales from a state that has been reached. */
  void observe(double[] state) {
    for (int i = 0; i < state.length; i++) {
      floors[i] =
          keepsSign[i] || coordinates.isLogarithmic(i)
              ? 0
              : Math.max(
                  Math.max(FADING * floors[i], SIGNED_FLOOR * Math.abs(state[i])),
                  i < firstTangent ? 0 : TANGENT_FLOOR);
    }
  }

  /** The size against which a change in the coordinate is measured. */
  double scale(int variable, double coordinate) {
    return coordinates.isLogarithmic(variable)
        ? Math.max(1, Math.abs(coordinate) / LARGE_LOG)
        : Math.max(Math.abs(coordinate), floors[variable]);
  }

  double allowedError(int variable, double before, double after, double step) {
    double allowed = nominal(variable, before, after);
    return isNoisy ? allowed + noiseOver(variable, step) : allowed;
  }

  private double nominal(int variable, double before, double after) {
    double size = Math.max(Math.abs(before), Math.abs(after));
    double scale = Math.max(scale(variable, size), before == 0 ? birthFloor : 0);
    return Math.max(tolerance * scale, ROUNDING * size) + SMALLEST;
  }

  /** Noise builds up over a step, or over the variable's relaxation time if that is shorter. */
  private double noiseOver(int variable, double step) {
    return NOISE_MARGIN * noise[variable] / (1 / step + damping[variable]);
  }

  /** Whether rounding in the rates, rather than the tolerance, limits the accuracy. */
  boolean isNoisy() {
    return isNoisy;
  }

  void forgetNoise() {
    isNoisy = false;
  }

  void measureNoise(Field field, double time, double[] state, double step) {
    field.roundingErrors(state, noise);
    Arrays.fill(damping, 0);
    isNoisy = noiseTells(state, step);
    if (isNoisy) {
      jacobian = jacobian.length > 0 ? jacobian : new double[state.length][state.length];
      field.jacobian(time, state, jacobian);
      Arrays.setAll(damping, i -> Math.max(0, -jacobian[i][i]));
      isNoisy = noiseTells(state, step);
    }
  }

  /**
   * The variables of one sign that the rates' present rounding errors, acting for the whole run so
   * far, would move by a telling part of their size.
   */
  List<Integer> spoiled(Field field, double time, double[] state) {
    double[] drift = new double[state.length];
    field.roundingErrors(state, drift);
    IntPredicate matters = i -> keepsSign[i] && !coordinates.isHeld(i);
    if (IntStream.range(0, state.length)
        .filter(matters)
        .noneMatch(i -> drift[i] * time > SPOILED * scale(i, state[i]))) {
      return List.of();
    }
    double[][] matrix = new double[state.length][state.length];
    field.jacobian(time, state, matrix);
    RealMatrix response =
        MatrixUtils.createRealIdentityMatrix(state.length)
            .scalarMultiply(1 / time)
            .subtract(MatrixUtils.createRealMatrix(matrix));
    DecompositionSolver solver = new LUDecomposition(response, Double.MIN_NORMAL).getSolver();
    double[] errors =
        solver.isNonSingular()
            ? solver.solve(new ArrayRealVector(drift)).toArray()
            : Arrays.stream(drift).map(rate -> rate * time).toArray();
    return IntStream.range(0, state.length)
        .filter(matters)
        .filter(i -> Math.abs(errors[i]) > SPOILED * scale(i, state[i]))
        .boxed()
        .toList();
  }

  private boolean noiseTells(double[] state, double step) {
    return IntStream.range(0, state.length)
        .anyMatch(
            i ->
                !coordinates.isHeld(i)
                    && noiseOver(i, step)
                        > TELLING_NOISE * NOISE_MARGIN * nominal(i, state[i], state[i]));
  }
}
