package org.trophos.fitting;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Levenberg and Marquardt's method, with Nielsen's damping. Hipparchus has the method, but can
 * neither hold an unknown on its bound nor take back a trial that has no value.
 */
final class Descent {
  /**
   * No step changes an unknown by more than this factor's logarithm, or this many times its size.
   */
  private static final double LONGEST_STEP = 1;

  private static final double FIRST_DAMPING = 1e-2;
  private static final int MOST_REJECTIONS = 14;

  /**
   * Where a descent ended.
   *
   * @param hasConverged whether it could get no lower, rather than ran out of steps
   */
  record End(double[] point, double[] residuals, boolean hasConverged) {
    double sumOfSquares() {
      return Misfit.sumOfSquares(residuals);
    }
  }

  private final Misfit misfit;
  private final double[] typical;
  private final boolean keepsSigns;
  private double[] point;
  private double[] residuals;
  private double damping = FIRST_DAMPING;

  private Descent(
      Misfit misfit, double[] start, double[] residuals, double[] typical, boolean keepsSigns) {
    this.misfit = misfit;
    this.point = start;
    this.residuals = residuals;
    this.typical = typical;
    this.keepsSigns = keepsSigns;
  }

  /**
   * Descends from a start, unless that is a bad trial.
   *
   * @param typical the sizes of the unknowns, for those that are near zero
   * @param keepsSigns whether unknowns move by factors, which suits a start that is far off
   * @param gain it ends once a step lowers the sum of squares by less than this part
   */
  static Optional<End> from(
      double[] start,
      Misfit misfit,
      double[] typical,
      boolean keepsSigns,
      int mostSteps,
      double gain) {
    return misfit
        .residuals(start)
        .map(
            first -> {
              Descent descent = new Descent(misfit, start, first, typical, keepsSigns);
              boolean goesOn = true;
              for (int step = 0; goesOn && step < mostSteps; step++) {
                goesOn = descent.step(gain);
              }
              return new End(descent.point, descent.residuals, !goesOn);
            });
  }

  private boolean movesByFactors(int j) {
    return keepsSigns && point[j] != 0;
  }

  /** The sizes against which changes are measured. */
  static double[] sizes(double[] point, double[] typical) {
    return IntStream.range(0, point.length)
        .mapToDouble(j -> Math.abs(point[j]) > 1e-3 * typical[j] ? Math.abs(point[j]) : typical[j])
        .toArray();
  }

  private boolean step(double gain) {
    double[] sizes = sizes(point, typical);
    double[][] columns = misfit.derivatives(point, residuals, sizes);
    RealVector target = new ArrayRealVector(residuals);
    for (int j = 0; j < point.length; j++) {
      sizes[j] = movesByFactors(j) ? point[j] : sizes[j];
      RealVector column = new ArrayRealVector(columns[j]);
      double pull = column.dotProduct(target);
      boolean isHeld =
          pull < 0
              ? point[j] <= misfit.unknowns().lower()[j]
              : point[j] >= misfit.unknowns().upper()[j];
      columns[j] = column.mapMultiply(isHeld ? 0 : sizes[j]).toArray();
    }
    RealMatrix jacobian = MatrixUtils.createRealMatrix(columns).transpose();
    SingularValueDecomposition parts = new SingularValueDecomposition(jacobian);
    double before = Misfit.sumOfSquares(residuals);
    for (int rejections = 0; rejections < MOST_REJECTIONS && parts.getNorm() > 0; rejections++) {
      RealVector change = change(parts, target);
      double[] trial = moved(change, sizes);
      Optional<double[]> found =
          misfit.residuals(trial).filter(after -> Misfit.sumOfSquares(after) < before);
      double promised =
          before - Misfit.sumOfSquares(target.subtract(jacobian.operate(change)).toArray());
      if (found.isPresent()) {
        double fall = before - Misfit.sumOfSquares(found.get());
        damping *=
            Math.max(0.1, 1 - Math.pow(2 * Math.min(1, fall / Math.max(promised, fall)) - 1, 3));
        point = trial;
        residuals = found.get();
        // A short step is no sign of the end while the damping is what keeps it short.
        return fall > gain * before || rejections == 0 && damping > 1e-12;
      } else if (promised < gain * before) {
        return false;
      }
      damping *= 2 << rejections;
    }
    return false;
  }

  /** The damped least-squares step, with more damping until it is short enough. */
  private RealVector change(SingularValueDecomposition parts, RealVector target) {
    RealVector along = parts.getUT().operate(target);
    double[] singular = parts.getSingularValues();
    while (true) {
      RealVector weights = along.copy();
      for (int k = 0; k < singular.length; k++) {
        double ratio = singular[k] / singular[0];
        weights.setEntry(k, along.getEntry(k) / singular[0] * ratio / (ratio * ratio + damping));
      }
      RealVector change = parts.getV().operate(weights);
      if (!(change.getLInfNorm() > LONGEST_STEP)) {
        return change;
      }
      damping = 2 * Math.max(damping, 1e-30);
    }
  }

  private double[] moved(RealVector change, double[] sizes) {
    return IntStream.range(0, point.length)
        .mapToDouble(
            j ->
                misfit
                    .unknowns()
                    .clamp(
                        j,
                        movesByFactors(j)
                            ? point[j] * Math.exp(change.getEntry(j))
                            : point[j] + sizes[j] * change.getEntry(j)))
        .toArray();
  }
}
