package org.trophos.biocontrol;

import java.util.Arrays;
import java.util.Optional;
import org.trophos.bifurcation.algebra.Lu;
import org.trophos.bifurcation.algebra.Spectrum;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.compiler.Kernel;
import org.trophos.model.Model;
import org.trophos.simulation.equations.Equations;

/**
 * Tells, for smooth ordinary equations, whether a run has come within the reach of a stable
 * equilibrium. A run can look still near a saddle, or where an equilibrium has just vanished; the
 * Jacobian knows better. It belongs to one thread.
 */
final class Rest {
  /** A run is near an equilibrium within this part; and as good as there within this. */
  private static final double NEAR = 0.05;

  private static final double THERE = 1e-5;

  /** A fall by less than this in an eighth may be the last of a fall to some low level. */
  private static final double CALM = 1e-2;

  /** A population that falls is taken for zero this many e-folds below its crest. */
  private static final double DEEP = 20;

  private static final int MOST_STEPS = 12;
  private static final double CONVERGED = 1e-11;

  /**
   * A pivot, or the real part of an eigenvalue, below this part of the largest is taken for zero.
   */
  private static final double SINGULAR = 1e-11;

  /** What the search showed. */
  enum Finding {
    /** The run converges to {@link #state}. */
    STABLE,
    /** It lingers near an equilibrium that is unstable. */
    UNSTABLE,
    UNKNOWN
  }

  final double[] state;
  private final Kernel rates;
  private final Kernel entries;
  private final int[] rows;
  private final int[] columns;
  private final double[] values;
  private final double[] residual;
  private final double[] scales;

  private Rest(Equations equations, int size) {
    Equations.Jacobian pattern = equations.jacobian(false);
    this.rates = equations.rates(false).newKernel();
    this.entries = pattern.entries().newKernel();
    this.rows = pattern.rows();
    this.columns = pattern.columns();
    this.values = new double[rows.length];
    this.state = new double[size];
    this.residual = new double[size];
    this.scales = new double[size];
  }

  /** Nothing, unless the model is smooth, autonomous and free of delays and events. */
  static Optional<Rest> of(Model model, Equations equations) {
    return equations.modeCount() == 0
            && !equations.dependsOnTime()
            && equations.lagged().lags().isEmpty()
            && model.events().isEmpty()
        ? Optional.of(new Rest(equations, model.variables().size()))
        : Optional.empty();
  }

  /** Looks at a run that has closed an eighth. */
  Finding find(Chronicle run, double[] constants) {
    int[] free = new int[state.length];
    int[] present = new int[state.length];
    int frees = 0;
    int presents = 0;
    for (int i = 0; i < state.length; i++) {
      boolean isLog = run.gauges.isLogarithmic(i);
      double level = run.latest(i);
      boolean isZero = isLog && level == Double.NEGATIVE_INFINITY;
      boolean isDeep = isLog && level < run.crest(i) - DEEP && run.change(i) < -CALM;
      if (!isZero
          && !isFading(run, i)
          && !run.isComplete()
          && !(Math.abs(run.change(i)) < 2 * NEAR * run.unit(i))) {
        return Finding.UNKNOWN;
      }
      state[i] = isDeep ? 0 : isLog ? Math.exp(level) : level;
      scales[i] = isLog ? state[i] : run.unit(i);
      free[frees] = i;
      frees += isZero || isDeep ? 0 : 1;
      present[presents] = i;
      presents += isZero ? 0 : 1;
    }
    free = Arrays.copyOf(free, frees);
    if (!solve(free, constants, run) || !isNear(run, free)) {
      return Finding.UNKNOWN;
    }
    rates.evaluate(0, state, constants, residual);
    for (int i = 0; i < state.length; i++) {
      if (scales[i] == 0 && residual[i] != 0) {
        return Finding.UNKNOWN;
      }
    }
    Spectrum spectrum = Spectrum.of(jacobian(Arrays.copyOf(present, presents), constants, false));
    double rightmost = presents == 0 ? -1 : spectrum.values().get(0).getReal();
    double margin = SINGULAR * spectrum.radius();
    return rightmost < -margin
        ? Finding.STABLE
        : rightmost > margin ? Finding.UNSTABLE : Finding.UNKNOWN;
  }

  /**
   * Newton's method, in units of the sizes at the end of the run. It must converge as it does where
   * the rates are nearly linear.
   */
  private boolean solve(int[] free, double[] constants, Chronicle run) {
    double[] right = new double[free.length];
    double previous = Double.POSITIVE_INFINITY;
    for (int attempt = 0; attempt < MOST_STEPS && free.length > 0; attempt++) {
      rates.evaluate(0, state, constants, residual);
      for (int k = 0; k < free.length; k++) {
        right[k] = residual[free[k]];
      }
      Lu factors = new Lu(jacobian(free, constants, true));
      double[] step = factors.solve(right);
      double length = Vectors.largest(step);
      if (factors.rank(SINGULAR) < free.length || !(length < 0.3 * previous)) {
        return false;
      }
      for (int k = 0; k < free.length; k++) {
        int i = free[k];
        state[i] -= step[k] * scales[i];
        state[i] =
            run.gauges.isLogarithmic(i) && Math.abs(state[i]) < CONVERGED * scales[i]
                ? 0
                : state[i];
      }
      if (length < Math.sqrt(CONVERGED) / 10) {
        return true;
      }
      previous = length;
    }
    return free.length == 0;
  }

  private double[][] jacobian(int[] some, double[] constants, boolean isScaled) {
    entries.evaluate(0, state, constants, values);
    double[][] matrix = new double[some.length][some.length];
    for (int k = 0; k < rows.length; k++) {
      int row = Arrays.binarySearch(some, rows[k]);
      int column = Arrays.binarySearch(some, columns[k]);
      if (row >= 0 && column >= 0) {
        matrix[row][column] = values[k] * (isScaled ? scales[columns[k]] : 1);
      }
    }
    return matrix;
  }

  /** Whether the run is at the equilibrium, or is near it and has been drawing nearer. */
  private boolean isNear(Chronicle run, int[] free) {
    double now = 0;
    double[] distances = new double[2];
    for (int i : free) {
      boolean isLog = run.gauges.isLogarithmic(i);
      if (isLog && state[i] == 0) {
        if (!isFading(run, i)) {
          return false;
        }
        continue;
      }
      double level = isLog ? Math.log(state[i]) : state[i];
      now = Math.max(now, Math.abs(run.latest(i) - level) / run.unit(i));
      for (int back = 0; back < 2 && run.closed() >= 2; back++) {
        Span span = run.eighth(back);
        distances[back] =
            Math.max(
                distances[back],
                Math.max(span.crests[i] - level, level - span.troughs[i]) / run.unit(i));
      }
    }
    // Before the end, the pest must have no more crossings of the damage level to come.
    int pest = run.gauges.roles().pest();
    boolean mayCross =
        state[pest] == 0
            ? run.latest(pest) >= run.damage
            : Math.abs(Math.log(state[pest]) - run.damage) <= Math.max(now, distances[0]);
    return (now < THERE || distances[0] < NEAR && distances[0] < distances[1])
        && (run.isComplete() || !mayCross);
  }

  private static boolean isFading(Chronicle run, int variable) {
    return run.gauges.isLogarithmic(variable)
        && run.change(variable) < 0
        && run.latest(variable) < run.crest(variable) - Judge.FADED;
  }
}
