package org.trophos.simulation.solvers;

import static org.trophos.simulation.solvers.DormandPrinceTableau.END_STAGE;

import org.trophos.simulation.series.Stretch;

/** The step that one lane has just taken, with its dense output. */
final class LaneStretch implements Stretch {
  private static final int TERMS = 7;

  /**
   * Steps of the secant method towards a turn; the level there is accurate to the square of the
   * place.
   */
  private static final int SECANT_STEPS = 5;

  /**
   * The stages between the first and this one have no weight in the solution or its dense output.
   */
  private static final int FIRST_WEIGHED = 5;

  private final double[] gains = new double[DormandPrinceTableau.STAGES];
  private final LaneStages stages;
  private final double[][] dense;
  private int lane;
  private double end;
  private double earlierArea;

  /** A bit for each variable whose terms have been computed. */
  private long ready;

  LaneStretch(LaneStages stages) {
    this.stages = stages;
    this.dense = new double[stages.state.length][TERMS];
  }

  void show(int which, double endTime, double unshownArea) {
    earlierArea = unshownArea;
    lane = which;
    end = endTime;
    ready = 0;
  }

  @Override
  public double time(double fraction) {
    return fraction == 1 ? end : stages.times[lane] + fraction * stages.steps[lane];
  }

  @Override
  public double level(int variable, double fraction) {
    if (fraction == 0 || fraction == 1) {
      return (fraction == 0 ? stages.state : stages.next)[variable][lane];
    }
    double[] terms = terms(variable);
    double sum = 0;
    for (int term = TERMS - 1; term >= 0; term--) {
      sum = (sum + terms[term]) * (term % 2 == 0 ? fraction : 1 - fraction);
    }
    return stages.state[variable][lane] + sum;
  }

  private static double slope(double[] terms, double fraction) {
    double sum = 0;
    double slope = 0;
    for (int term = TERMS - 1; term >= 0; term--) {
      double factor = term % 2 == 0 ? fraction : 1 - fraction;
      sum += terms[term];
      slope = slope * factor + (term % 2 == 0 ? sum : -sum);
      sum *= factor;
    }
    return slope;
  }

  private double[] terms(int variable) {
    double[] terms = dense[variable];
    if ((ready >> variable & 1) == 0) {
      ready |= 1L << variable;
      for (int stage = 0; stage < gains.length; stage++) {
        gains[stage] = stage == 0 || stage >= FIRST_WEIGHED ? gain(stage, variable) : 0;
      }
      double change = combine(DormandPrinceTableau.WEIGHTS[END_STAGE]);
      terms[0] = change;
      terms[1] = gains[0] - change;
      terms[2] = 2 * change - gains[0] - gains[END_STAGE];
      for (int term = 3; term < TERMS; term++) {
        double high = combine(DormandPrinceTableau.DENSE[term - 3]);
        terms[term] = Double.isFinite(high) ? high : 0;
      }
    }
    return terms;
  }

  private double gain(int stage, int variable) {
    return stages.steps[lane] * stages.slopes[stage][variable][lane];
  }

  private double combine(double[] weights) {
    double sum = weights[0] * gains[0];
    for (int stage = FIRST_WEIGHED; stage < weights.length; stage++) {
      sum += weights[stage] * gains[stage];
    }
    return sum;
  }

  @Override
  public boolean turns(int variable) {
    return stages.slopes[0][variable][lane] * stages.slopes[END_STAGE][variable][lane] < 0;
  }

  @Override
  public double locateTurn(int variable) {
    double[] terms = terms(variable);
    double older = 0;
    double olderSlope = gain(0, variable);
    double newer = 1;
    double newerSlope = gain(END_STAGE, variable);
    for (int k = 0; k < SECANT_STEPS && newerSlope != olderSlope; k++) {
      double guess =
          Math.max(
              0, Math.min(1, newer - newerSlope * (newer - older) / (newerSlope - olderSlope)));
      older = newer;
      olderSlope = newerSlope;
      newer = guess;
      newerSlope = slope(terms, guess);
    }
    return newer;
  }

  @Override
  public double area() {
    return stages.area[lane];
  }

  @Override
  public double earlierArea() {
    return earlierArea;
  }
}
