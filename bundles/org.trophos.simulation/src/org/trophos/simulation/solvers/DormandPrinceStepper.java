package org.trophos.simulation.solvers;

import static org.trophos.simulation.solvers.DormandPrinceTableau.END_STAGE;
import static org.trophos.simulation.solvers.DormandPrinceTableau.STAGES;

import org.trophos.core.solver.OdeSystem;
import org.trophos.core.solver.Stepper;

/**
 * The explicit Runge-Kutta method of order 8 of Dormand and Prince. Hipparchus has it too, but owns
 * the loop and allocates at every step; here the driver changes variables between steps.
 */
final class DormandPrinceStepper implements Stepper {
  private static final int ORDER = 8;
  private static final int DENSE_TERMS = 7;

  /**
   * Bounds on the step times the largest eigenvalue, for a step that is planned and for one that is
   * taken. Beyond them the end of a step can pass the error test while the dense output is wrong.
   */
  private static final double SAFELY_STABLE = 5;

  private static final double UNSTABLE = 7;

  /** Below this part of the allowed error, the estimate of that product may be rounding. */
  private static final double TELLING_GAP = 0.01;

  private final OdeSystem system;
  private final StepControl control = new StepControl(ORDER);
  private final int size;

  /** The stages' rates, with those of one variable side by side. */
  private final double[] slopes;

  private final double[] dense;
  private final double[] point;
  private final double[] pointRates;
  private double[] origin;
  private double start;
  private double length;
  private double nextStep;
  private double stiffness;
  private double instability;
  private boolean denseIsReady;

  DormandPrinceStepper(OdeSystem system) {
    this.system = system;
    this.size = system.dimension();
    this.slopes = new double[size * STAGES];
    this.dense = new double[size * DENSE_TERMS];
    this.point = new double[size];
    this.pointRates = new double[size];
    this.origin = point;
  }

  @Override
  public boolean attempt(
      double time, double step, double[] state, double[] rates, double[] next, double[] nextRates) {
    origin = state;
    start = time;
    length = step;
    denseIsReady = false;
    for (int i = 0; i < size; i++) {
      slopes[i * STAGES] = rates[i];
    }
    for (int stage = 1; stage < END_STAGE; stage++) {
      evaluate(stage, point, pointRates);
    }
    evaluate(END_STAGE, next, nextRates);
    double error = assess(next, nextRates);
    nextStep = Math.min(control.after(step, error), step * SAFELY_STABLE / instability);
    return error <= 1 && instability < UNSTABLE;
  }

  private void evaluate(int stage, double[] at, double[] rates) {
    double[] weights = DormandPrinceTableau.WEIGHTS[stage];
    for (int i = 0; i < size; i++) {
      at[i] = origin[i] + length * combine(weights, i);
    }
    system.rates(start + DormandPrinceTableau.NODES[stage] * length, at, rates);
    for (int i = 0; i < size; i++) {
      slopes[i * STAGES + stage] = rates[i];
    }
  }

  private double combine(double[] weights, int variable) {
    int first = variable * STAGES;
    double sum = 0;
    for (int j = 0; j < weights.length; j++) {
      sum += weights[j] * slopes[first + j];
    }
    return sum;
  }

  /** The error as a multiple of the allowance. The last two stages also gauge the stiffness. */
  private double assess(double[] next, double[] nextRates) {
    double fifth = 0;
    double third = 0;
    double rateGap = 0;
    double stateGap = 0;
    for (int i = 0; i < size; i++) {
      double weight = 1 / system.allowedError(i, origin[i], next[i], length);
      fifth = Math.max(fifth, weight * Math.abs(length * combine(DormandPrinceTableau.ERROR_5, i)));
      third = Math.max(third, weight * Math.abs(length * combine(DormandPrinceTableau.ERROR_3, i)));
      rateGap += weight * Math.abs(length * (nextRates[i] - pointRates[i]));
      stateGap += weight * Math.abs(next[i] - point[i]);
    }
    stiffness = stateGap > 0 ? rateGap / stateGap : 0;
    instability = rateGap > TELLING_GAP && error(fifth, third) <= 1 ? stiffness : 0;
    return Double.isFinite(rateGap + stateGap + third) ? error(fifth, third) : Double.NaN;
  }

  private static double error(double fifth, double third) {

    double ratio = third / fifth;
    return fifth == 0 ? 0 : fifth / Math.sqrt(1 + 0.01 * ratio * ratio);
  }

  /** An estimate of the last step times the largest eigenvalue; stability ends near 6. */
  double stiffness() {
    return stiffness;
  }

  @Override
  public double nextStep() {
    return nextStep;
  }

  @Override
  public double interpolate(int variable, double fraction) {
    if (!denseIsReady) {
      prepareDenseOutput();
    }
    double sum = 0;
    for (int term = DENSE_TERMS - 1; term >= 0; term--) {
      sum =
          (sum + dense[variable * DENSE_TERMS + term]) * (term % 2 == 0 ? fraction : 1 - fraction);
    }
    return origin[variable] + sum;
  }

  private void prepareDenseOutput() {
    for (int stage = END_STAGE + 1; stage < STAGES; stage++) {
      evaluate(stage, point, pointRates);
    }
    for (int i = 0; i < size; i++) {
      int first = i * DENSE_TERMS;
      double change = length * combine(DormandPrinceTableau.WEIGHTS[END_STAGE], i);
      dense[first] = change;
      dense[first + 1] = length * slopes[i * STAGES] - change;
      dense[first + 2] =
          2 * change - length * (slopes[i * STAGES] + slopes[i * STAGES + END_STAGE]);
      for (int term = 3; term < DENSE_TERMS; term++) {
        // An extra stage outside the rates' domain leaves the cubic Hermite part.
        double high = length * combine(DormandPrinceTableau.DENSE[term - 3], i);
        dense[first + term] = Double.isFinite(high) ? high : 0;
      }
    }
    denseIsReady = true;
  }

  @Override
  public void restart() {
    control.restart();
  }

  @Override
  public String method() {
    return "dop853";
  }
}
