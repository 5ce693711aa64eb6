package org.trophos.simulation.solvers;

import static org.trophos.simulation.solvers.StageMatrix.combine;

import java.util.Arrays;
import org.trophos.core.solver.OdeSystem;
import org.trophos.core.solver.Stepper;

/**
 * Radau IIA collocation with simplified Newton iteration, for stiff equations; Hipparchus has no
 * such method. The error is estimated from the collocation polynomial's defect, inside the step as
 * well as at its start, so that dense output is accurate even in the stiffest variables.
 */
final class RadauStepper implements Stepper {
  /** Order 5 is the cheaper at looser tolerances than this, and order 9 at tighter ones. */
  private static final double HIGH_ORDER_TOLERANCE = 1e-4;

  private static final int MOST_ITERATIONS = 10;

  /** The part of the allowed error that Newton's iteration may leave. */
  private static final double NEWTON_SHARE = 0.02;

  /** Corrections of less than this part of the allowed error may be rounding, not divergence. */
  private static final double ROUNDING_SHARE = 0.3;

  /** The defect at the start is about three times that inside the step. */
  private static final double START_WEIGHT = 0.3;

  /** Up to this size a new Jacobian costs less than the iterations that it saves. */
  private static final int SMALL_SYSTEM = 10;

  /** A large system keeps its Jacobian while corrections shrink at least this fast. */
  private static final double GOOD_CONTRACTION = 0.02;

  /** A step is kept, to save a factorisation, if it could grow by no more than this. */
  private static final double IDLE_GROWTH = 1.3;

  private static final int POWER_ITERATIONS = 8;

  private final OdeSystem system;
  private final RadauTableau tableau;
  private final StageMatrix matrix;
  private final StepControl control;
  private final int size;
  private final double[][] jacobian;
  private final double[][] corrections;
  private final double[] point;
  private final double[] defect;
  private final double[] inverseAllowed;
  private final double[] weights;

  /** The stages' differences from the start of the step, of this attempt and of the last step. */
  private double[][] increments;

  private double[][] accepted;
  private double[] origin;
  private double acceptedStep;
  private double factorisedStep;
  private double nextStep;
  private double contraction;
  private double weightsFraction = Double.NaN;
  private boolean needsJacobian = true;
  private boolean jacobianIsCurrent;

  RadauStepper(OdeSystem system) {
    this.system = system;
    this.size = system.dimension();
    this.tableau = RadauTableau.of(system.tolerance() > HIGH_ORDER_TOLERANCE ? 3 : 5);
    this.matrix = new StageMatrix(tableau, size);
    this.control = new StepControl(tableau.stages + 1);
    this.jacobian = new double[size][size];
    this.corrections = new double[tableau.stages][size];
    this.increments = new double[tableau.stages][size];
    this.accepted = new double[tableau.stages][size];
    this.point = new double[size];
    this.defect = new double[size];
    this.inverseAllowed = new double[size];
    this.weights = new double[tableau.stages];
    this.origin = point;
  }

  @Override
  public boolean attempt(
      double time, double step, double[] state, double[] rates, double[] next, double[] nextRates) {
    origin = state;
    if (needsJacobian && !jacobianIsCurrent) {
      system.jacobian(time, state, jacobian);
      jacobianIsCurrent = true;
      factorisedStep = 0;
    }
    if (step != factorisedStep) {
      matrix.factorise(jacobian, step);
      factorisedStep = step;
    }
    predict(step);
    needsJacobian = true;
    if (!converge(time, step)) {
      control.after(step, Double.NaN);
      nextStep = step / 2;
      return false;
    }
    int last = tableau.stages - 1;
    for (int i = 0; i < size; i++) {
      next[i] = state[i] + increments[last][i];
      // The polynomial's slope is the rate, without the noise that stiffness would amplify.
      nextRates[i] = combine(tableau.slope[last], increments, i) / step;
    }
    double error = error(time, step, rates);
    nextStep = control.after(step, error);
    if (error <= 1) {
      accept(step);
    }
    return error <= 1;
  }

  private void accept(double step) {
    double[][] spare = accepted;
    accepted = increments;
    increments = spare;
    acceptedStep = step;
    jacobianIsCurrent = false;
    needsJacobian = size <= SMALL_SYSTEM || contraction > GOOD_CONTRACTION;
    if (!needsJacobian && nextStep >= step && nextStep <= IDLE_GROWTH * step) {
      nextStep = step;
    }
  }

  /** Starts Newton's iteration on the continuation of the last step's polynomial. */
  private void predict(double step) {
    weightsFraction = Double.NaN;
    for (int k = 0; k < tableau.stages; k++) {
      if (acceptedStep == 0) {
        Arrays.fill(increments[k], 0);
        continue;
      }
      tableau.valueWeights(1 + tableau.nodes[k] * step / acceptedStep, weights);
      for (int i = 0; i < size; i++) {
        increments[k][i] = combine(weights, accepted, i) - accepted[tableau.stages - 1][i];
      }
    }
  }

  private boolean converge(double time, double step) {
    double previous = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double change = iterate(time, step);
      contraction = iteration == 0 ? 0 : change / previous;
      double remaining =
          iteration == 0 || contraction > 0.5 ? change : change * contraction / (1 - contraction);
      if (remaining <= NEWTON_SHARE) {
        return true;
      }
      // A variable that starts at zero has no scale until the first corrections have reached it.
      if (Double.isNaN(change) || contraction >= 1 && iteration > 1) {
        return change <= ROUNDING_SHARE;
      }
      previous = change;
    }
    return false;
  }

  /** One Newton correction; gives its size as a multiple of the allowed error. */
  private double iterate(double time, double step) {
    double inverseStep = 1 / step;
    for (int k = 0; k < tableau.stages; k++) {
      double[] residual = corrections[k];
      for (int i = 0; i < size; i++) {
        point[i] = origin[i] + increments[k][i];
      }
      system.rates(time + tableau.nodes[k] * step, point, residual);
      for (int i = 0; i < size; i++) {
        residual[i] -= combine(tableau.slope[k], increments, i) * inverseStep;
      }
    }
    matrix.solve(corrections);
    double change = 0;
    for (int i = 0; i < size; i++) {
      double largest = 0;
      for (int k = 0; k < tableau.stages; k++) {
        increments[k][i] += corrections[k][i];
        largest = Math.max(largest, Math.abs(corrections[k][i]));
      }
      inverseAllowed[i] =
          1
              / system.allowedError(
                  i, origin[i], origin[i] + increments[tableau.stages - 1][i], step);
      change = Math.max(change, largest * inverseAllowed[i]);
    }
    return change;
  }

  private double error(double time, double step, double[] rates) {
    System.arraycopy(rates, 0, defect, 0, size);
    double atStart = errorOfDefect(tableau.slopeAtStart, step);
    for (int i = 0; i < size; i++) {
      point[i] = origin[i] + combine(tableau.valueAtProbe, increments, i);
    }
    system.rates(time + tableau.probe * step, point, defect);
    return Math.max(START_WEIGHT * atStart, errorOfDefect(tableau.slopeAtProbe, step));
  }

  /** Expects the rates at some point in the defect array, and the weights of the slope there. */
  private double errorOfDefect(double[] slopeWeights, double step) {
    for (int i = 0; i < size; i++) {
      defect[i] -= combine(slopeWeights, increments, i) / step;
    }
    matrix.filter(defect);
    double error = 0;
    for (int i = 0; i < size; i++) {
      error = Math.max(error, Math.abs(defect[i]) * inverseAllowed[i]);
    }
    return error;
  }

  /** An estimate of the last step times the Jacobian's largest eigenvalue, by power iteration. */
  double stiffness() {
    Arrays.setAll(point, i -> Math.cos(i + 1.0));
    double growth = 1;
    double before = 1;
    for (int iteration = 0; iteration < POWER_ITERATIONS && growth > 0; iteration++) {
      before = growth;
      growth = 0;
      for (int i = 0; i < size; i++) {
        defect[i] = 0;
        for (int j = 0; j < size; j++) {
          defect[i] += jacobian[i][j] * point[j];
        }
        growth = Math.max(growth, Math.abs(defect[i]));
      }
      for (int i = 0; i < size; i++) {
        point[i] = defect[i] / growth;
      }
    }
    return acceptedStep * Math.sqrt(growth) * Math.sqrt(before);
  }

  @Override
  public double nextStep() {
    return nextStep;
  }

  @Override
  public double interpolate(int variable, double fraction) {
    if (fraction != weightsFraction) {
      tableau.valueWeights(fraction, weights);
      weightsFraction = fraction;
    }
    return origin[variable] + combine(weights, accepted, variable);
  }

  @Override
  public void restart() {
    control.restart();
    acceptedStep = 0;
    needsJacobian = true;
    jacobianIsCurrent = false;
  }

  @Override
  public String method() {
    return "radau";
  }
}
