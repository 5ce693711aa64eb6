package org.trophos.simulation.ode;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.compiler.WideKernel;
import org.trophos.compiler.WideNumber;
import org.trophos.simulation.equations.Equations;
import org.trophos.simulation.equations.Formulas;

/**
 * The rates of the present coordinates. It runs compiled code where doubles suffice, and wide
 * arithmetic where they would overflow or where a rate depends on a variable that underflows.
 */
final class Field {
  /** Between the inverse of this size and this, powers up to the tenth fit in a double. */
  private static final double LARGE = 1e30;

  private static final double LARGE_LOG = Math.log(LARGE);

  /** A difference in a rate that cannot matter: relative to the rate, and to the variable. */
  private static final double NEGLIGIBLE_PART = 1e-13;

  private static final double NEGLIGIBLE_GROWTH = 1e-22;

  private final Coordinates coordinates;
  private final Clock clock;
  private final @Nullable Past past;
  private final int firstDelayed;
  private final int size;
  private final double[] constants;
  private final double[] values;
  private final double[] outputs;
  private final double[] otherOutputs;
  private final WideNumber[] wideValues;
  private final WideNumber pace = new WideNumber();
  private final WideNumber scratch = new WideNumber();
  private final Map<Formulas, Evaluator> evaluators = new IdentityHashMap<>();
  private Equations equations;
  private Evaluator plain;
  private Evaluator both;
  private double[] entries = new double[0];
  private boolean isWide;
  private boolean hasExtremes;
  private int leader = -1;
  private double leaderDirection;
  private double logPace;
  private double leastLogPace = Double.NEGATIVE_INFINITY;

  Field(
      Equations equations,
      double[] modelConstants,
      Optional<Past> past,
      Coordinates coordinates,
      Clock clock) {
    this.past = past.isPresent() ? past.get() : null;
    this.firstDelayed = modelConstants.length;
    this.coordinates = coordinates;
    this.clock = clock;
    this.size = coordinates.size();
    this.constants =
        Arrays.copyOf(
            modelConstants,
            modelConstants.length + equations.lagged().lags().size() + equations.modeCount());
    this.values = new double[size];
    this.outputs = new double[2 * size];
    this.otherOutputs = new double[2 * size];
    this.wideValues = new WideNumber[size];
    Arrays.setAll(wideValues, i -> new WideNumber());
    this.equations = equations;
    this.plain = evaluator(equations.rates(false));
    this.both = evaluator(equations.rates(true));
  }

  /** The constants, with the delayed values for a time. */
  double[] constantsAt(double time) {
    Past known = past;
    if (known != null) {
      known.fill(clock.isPlain() ? time : clock.time(), clock.time(), constants, firstDelayed);
    }
    return constants;
  }

  /** Whether a delayed value was too large for a double at the latest evaluation. */
  OptionalInt overflowedDelay() {
    int[] delayed = equations.lagged().variables();
    return IntStream.range(0, delayed.length)
        .filter(k -> Math.abs(constants[firstDelayed + k]) > 1e300)
        .map(k -> delayed[k])
        .findFirst();
  }

  private Evaluator evaluator(Formulas formulas) {
    return evaluators.computeIfAbsent(formulas, Evaluator::new);
  }

  Equations equations() {
    return equations;
  }

  void use(Equations other) {
    equations = other;
    plain = evaluator(other.rates(false));
    both = evaluator(other.rates(true));
  }

  double mode(int mode) {
    return constants[constants.length - equations.modeCount() + mode];
  }

  void setMode(int mode, double value) {
    constants[constants.length - equations.modeCount() + mode] = value;
  }

  /**
   * Makes a logarithmic variable the independent one, in place of time, for as long as it moves in
   * the given direction; rates are NaN where it does not. A negative index restores time.
   */
  void follow(int variable, double direction) {
    leader = variable;
    leaderDirection = direction;
    clock.setStopped(variable >= 0);
  }

  /** Makes the rates NaN wherever the logarithm of the followed variable's rate is below this. */
  void requirePace(double logLeast) {
    leastLogPace = logLeast;
  }

  /** The logarithm of the followed variable's rate, at the latest evaluation. */
  double logPace() {
    return logPace;
  }

  /** Decides whether compiled code can be trusted near this state. */
  void chooseArithmetic(double[] state) {
    boolean small = false;
    boolean large = false;
    for (int i = 0; i < size; i++) {
      small |= isSmall(i, state);
      large |= coordinates.isLogarithmic(i) ? state[i] > LARGE_LOG : Math.abs(state[i]) > LARGE;
    }
    hasExtremes = small || large;
    isWide = large || !clock.isPlain() || small && dependsOnSmallVariables(state);
  }

  private boolean isSmall(int variable, double[] state) {
    return coordinates.isLogarithmic(variable) && state[variable] < -LARGE_LOG;
  }

  /** Whether the rates differ between the small variables being zero and being just small. */
  private boolean dependsOnSmallVariables(double[] state) {
    ratesWithSmallAt(0, state, outputs);
    ratesWithSmallAt(1 / LARGE, state, otherOutputs);
    for (int i = 0; i < size; i++) {
      int at = coordinates.rateIndex(i);
      double scale = coordinates.isLogarithmic(i) ? 1 : Math.abs(state[i]);
      double harmless = NEGLIGIBLE_PART * Math.abs(otherOutputs[at]) + NEGLIGIBLE_GROWTH * scale;
      if (!coordinates.isHeld(i) && !(Math.abs(outputs[at] - otherOutputs[at]) <= harmless)) {
        return true;
      }
    }
    return false;
  }

  private void ratesWithSmallAt(double standIn, double[] state, double[] out) {
    for (int i = 0; i < size; i++) {
      values[i] =
          isSmall(i, state)
              ? standIn * coordinates.sign(i, state[i])
              : coordinates.value(i, state[i]);
    }
    both.compiled().evaluate(clock.time(), values, constantsAt(clock.time()), out);
  }

  /** Writes the rates, and tells whether all of them are finite. */
  boolean rates(double time, double[] state, double[] out) {
    if (!isWide) {
      if (coordinates.hasLogarithms()) {
        coordinates.values(state, values);
        both.compiled().evaluate(time, values, constantsAt(time), outputs);
        for (int i = 0; i < size; i++) {
          out[i] = outputs[coordinates.rateIndex(i)];
        }
      } else {
        plain.compiled().evaluate(time, state, constantsAt(time), out);
      }
      if (applyHolds(out)) {
        return true;
      }
    }
    WideKernel kernel = wideRates(time, state);
    for (int i = 0; i < size; i++) {
      scratch.setQuotient(kernel.output(coordinates.rateIndex(i)), pace);
      out[i] = scratch.toDouble();
    }
    return applyHolds(out);
  }

  private boolean applyHolds(double[] rates) {
    double check = 0;
    for (int i = 0; i < size; i++) {
      if (coordinates.isHeld(i)) {
        rates[i] = 0;
      }
      check += 0 * rates[i];
    }
    return check == 0;
  }

  /** Evaluates the rates per unit of model time, and sets the pace by which they are divided. */
  WideKernel wideRates(double time, double[] state) {
    WideKernel kernel = evaluateWide(coordinates.hasLogarithms() ? both : plain, time, state);
    if (leader < 0) {
      pace.setExp(1, -clock.logUnit());
    } else {
      WideNumber rate = kernel.output(coordinates.rateIndex(leader));
      logPace = rate.sign() == leaderDirection ? rate.logMagnitude() : Double.NaN;
      scratch.set(logPace >= leastLogPace ? leaderDirection : Double.NaN);
      pace.setProduct(rate, scratch);
    }
    return kernel;
  }

  private WideKernel evaluateWide(Evaluator evaluator, double time, double[] state) {
    coordinates.values(state, wideValues);
    evaluator.wide().evaluate(clock.isPlain() ? time : clock.time(), wideValues, constantsAt(time));
    return evaluator.wide();
  }

  WideKernel wide(Formulas formulas, double time, double[] state) {
    return evaluateWide(evaluator(formulas), time, state);
  }

  /** Writes the values that the modes ought to have. */
  void tests(double time, double[] state, double[] out) {
    evaluate(equations.tests(), time, state, out);
  }

  void evaluate(Formulas formulas, double time, double[] state, double[] out) {
    Evaluator tests = evaluator(formulas);
    if (isWide || hasExtremes) {
      WideKernel kernel = evaluateWide(tests, time, state);
      Arrays.setAll(out, mode -> kernel.output(mode).toDouble());
    } else {
      coordinates.values(state, values);
      tests.compiled().evaluate(time, values, constantsAt(time), out);
    }
  }

  /** Writes bounds on the rates' rounding errors; zero where there is no such bound. */
  void roundingErrors(double[] state, double[] out) {
    coordinates.values(state, values);
    (coordinates.hasLogarithms() ? both : plain)
        .rounding()
        .evaluate(clock.time(), values, constantsAt(clock.time()), outputs);
    for (int i = 0; i < size; i++) {
      double bound = outputs[coordinates.rateIndex(i)];
      out[i] = clock.isPlain() && Double.isFinite(bound) ? bound : 0;
    }
  }

  /** Writes the Jacobian. Entries that do not exist, as for a root at zero, are left at zero. */
  void jacobian(double time, double[] state, double[][] out) {
    Equations.Jacobian pattern = equations.jacobian(coordinates.hasLogarithms());
    if (isWide || !fillJacobian(pattern, time, state, false, out)) {
      wideRates(time, state);
      fillJacobian(pattern, time, state, true, out);
    }
    if (leader >= 0) {
      // The quotient rule, for rates that are divided by the leader's.
      rates(time, state, otherOutputs);
      System.arraycopy(out[leader], 0, values, 0, size);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          out[i][j] -= otherOutputs[i] * leaderDirection * values[j];
        }
      }
    }
  }

  private boolean fillJacobian(
      Equations.Jacobian pattern, double time, double[] state, boolean wide, double[][] out) {
    Evaluator evaluator = evaluator(pattern.entries());
    int[] rows = pattern.rows();
    if (wide) {
      evaluateWide(evaluator, time, state);
    } else {
      entries = entries.length >= rows.length ? entries : new double[rows.length];
      coordinates.values(state, values);
      evaluator.compiled().evaluate(time, values, constantsAt(time), entries);
    }
    for (double[] row : out) {
      Arrays.fill(row, 0);
    }
    boolean finite = true;
    for (int k = 0; k < rows.length; k++) {
      int i = rows[k] < size ? rows[k] : rows[k] - size;
      int j = pattern.columns()[k];
      if (rows[k] == coordinates.rateIndex(i) && !coordinates.isHeld(i) && !coordinates.isHeld(j)) {
        double entry =
            wide
                ? wideEntry(evaluator.wide().output(k), j)
                : entries[k] * (coordinates.isLogarithmic(j) ? values[j] : 1);
        finite &= Double.isFinite(entry);
        out[i][j] = Double.isFinite(entry) ? entry : 0;
      }
    }
    return finite;
  }

  private double wideEntry(WideNumber derivative, int column) {
    scratch.setQuotient(derivative, pace);
    if (coordinates.isLogarithmic(column)) {
      scratch.setProduct(scratch, wideValues[column]);
    }
    return scratch.toDouble();
  }
}
