package org.trophos.simulation.ode;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.trophos.compiler.WideKernel;
import org.trophos.core.solver.OdeSystem;
import org.trophos.core.solver.Solver;
import org.trophos.core.solver.Stepper;
import org.trophos.model.Model;
import org.trophos.model.Values;
import org.trophos.simulation.equations.Equations;

/**
 * The state of a run, advanced one accepted step at a time. Between steps it keeps populations
 * non-negative, stops at switches, and adapts the coordinates and the unit of time.
 */
final class Stepping implements OdeSystem {
  /** Attempts at one step; each failure shrinks it by a factor of two or more. */
  private static final int MOST_ATTEMPTS = 200;

  /** After this many failures in a row, rounding in the rates is suspected. */
  private static final int SUSPICIOUS_FAILURES = 3;

  /** Steps between measurements of rounding: as a precaution, and while it matters. */
  private static final int QUIET_INTERVAL = 128;

  private static final int NOISY_INTERVAL = 4;

  /** The solver is struggling if it fails more than once in four steps, over this many. */
  private static final int STRUGGLE_WINDOW = 48;

  /** The first step changes no variable by more than this part of its scale. */
  private static final double FIRST_CHANGE = 0.01;

  /** A population that falls by more than this factor in a step takes it again in the logarithm. */
  private static final double STEEP_FALL = 1e-3;

  final Clock clock = new Clock();
  final Coordinates coordinates;
  final Field field;
  final Switches switches;
  final Accuracy accuracy;
  final Optional<Past> past;
  final Triggers triggers;

  private final Optional<Overlap> overlap;
  private final boolean hasEvents;
  private final int firstTangent;

  private final boolean[] keepsSign;
  private final CoordinateChoice choice;
  private final Stepper stepper;
  private final Segment segment;
  private final Set<String> methods = new LinkedHashSet<>();
  private double[] state;
  private double[] rates;
  private double[] next;
  private double[] nextRates;
  private String method = "";
  private double step;
  private double lastStep;
  private long steps;
  private int failures;
  private boolean hasSwitched;
  private int undefinedRate = -1;
  private boolean leftDomain;

  /**
   * The variables from the first tangent on are small displacements, which are never logarithms.
   */
  Stepping(Model model, Values values, Solver solver, double tolerance, int firstTangent) {
    this.firstTangent = firstTangent;
    this.hasEvents = !model.events().isEmpty();
    Equations equations = Equations.of(model);
    int size = model.variables().size();
    boolean[] populations = new boolean[size];
    this.keepsSign = new boolean[size];
    for (int i = 0; i < size; i++) {
      populations[i] = model.variables().get(i).population();
      keepsSign[i] = populations[i] || equations.staysAtZero(i) && i < firstTangent;
    }
    this.state = values.initialState();
    this.rates = new double[size];
    this.next = new double[size];
    this.nextRates = new double[size];
    this.coordinates = new Coordinates(size);
    this.past =
        equations.lagged().lags().isEmpty()
            ? Optional.empty()
            : Optional.of(new Past(equations, values));
    this.field = new Field(equations, values.constants(), past, coordinates, clock);
    this.triggers = new Triggers(model.events(), values, field);
    this.switches = new Switches(field, coordinates, populations, triggers);
    this.accuracy = new Accuracy(tolerance, coordinates, keepsSign, state, firstTangent);
    this.choice = new CoordinateChoice(coordinates, equations, keepsSign, state);
    this.stepper = solver.stepper(this);
    this.segment = new Segment(coordinates, clock, stepper);
    this.overlap =
        past.isEmpty() ? Optional.empty() : Optional.of(new Overlap(past.get(), stepper, this));
    accuracy.observe(state);
  }

  /** The present coordinates. The array changes as the run goes on. */
  double[] state() {
    return state;
  }

  double[] rates() {
    return rates;
  }

  boolean keepsSign(int variable) {
    return keepsSign[variable];
  }

  /** The size of the last step before any cut, in the solver's measure. */
  double lastStep() {
    return lastStep;
  }

  long steps() {
    return steps;
  }

  List<String> methods() {
    return List.copyOf(methods);
  }

  /** Whether the last step ended at a switch. */
  boolean hasSwitched() {
    return hasSwitched;
  }

  /** A variable whose rate was not finite in the latest attempts, or -1. */
  int undefinedRate() {
    return undefinedRate;
  }

  /** Whether that rate had no value at all, as opposed to an infinite one. */
  boolean hasLeftDomain() {
    return undefinedRate >= 0 && leftDomain;
  }

  /** Starts afresh from the present state, in time, with a step that suits its fastest rate. */
  void begin(double longestStep, Observer observer) {
    field.follow(-1, 0);
    undefinedRate = -1;
    field.chooseArithmetic(state);
    switches.update(clock.time(), state);
    WideKernel wide = field.wideRates(clock.time(), state);
    double logStep = Math.log(longestStep);
    for (int i = 0; i < state.length; i++) {
      double logTime =
          Math.log(FIRST_CHANGE * accuracy.scale(i, state[i]))
              - wide.output(coordinates.rateIndex(i)).logMagnitude();
      logStep =
          !coordinates.isHeld(i) && Double.isFinite(logTime) ? Math.min(logStep, logTime) : logStep;
    }
    restart(clock.chooseUnit(logStep));
    segment.set(0, clock.time(), state, rates, state, rates);
    observer.observe(segment);
  }

  /** Takes up the present state after a change of coordinates or equations. */
  void restart(double firstStep) {
    step = firstStep;
    accuracy.forgetNoise();
    field.chooseArithmetic(state);
    rates(clock.time(), state, rates);
    stepper.restart();
  }

  /** Goes on where the rates have jumped but the state has not. */
  void resume() {
    switches.update(clock.time(), state);
    restart(step);
  }

  boolean isTangent(int variable) {
    return variable >= firstTangent;
  }

  /** Gives a variable a new value. The run must begin or resume before its next step. */
  void assign(int variable, double value) {
    coordinates.useValue(variable, state);
    coordinates.setHeld(variable, false);
    state[variable] = value;
    choice.rebase(variable, value);
  }

  /** Puts a variable at zero, where it stays until its rate is positive. */
  void extinguish(int variable) {
    coordinates.useValue(variable, state);
    state[variable] = 0;
    coordinates.setHeld(variable, true);
    choice.reset(variable);
  }

  /**
   * Takes one step, and tells whether it could.
   *
   * @param longest the longest step: in time, or in the variable that stands in for it
   * @param end the time not to pass
   * @param spacing the longest time between two looks at the switches
   */
  boolean advance(double longest, double end, double spacing, Observer observer) {
    for (int attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
      if (clock.needsNewUnit(step)) {
        restart(clock.chooseUnit(Math.log(step) + clock.logUnit()));
      }
      double toEnd = clock.stepTo(end);
      double size = Math.min(Math.min(step, clock.limit(longest)), toEnd);
      if (overlap.isPresent()
          && clock.isPlain()
          && size > overlap.get().allowed(size) * (1 + 1e-12)) {
        size = overlap.get().allowed(size);
      }
      if (!stepper.attempt(clock.time(), size, state, rates, next, nextRates)) {
        step = stepper.nextStep();
        failures++;
        if (attempt % SUSPICIOUS_FAILURES == 0) {
          accuracy.measureNoise(field, clock.time(), state, size);
        }
      } else if (keepsSigns(size)) {
        segment.set(
            size,
            size == toEnd ? end : Math.min(end, clock.after(size)),
            state,
            rates,
            next,
            nextRates);
        if (overlap.isPresent() && !settle(size)) {
          step = Math.min(size / 2, stepper.nextStep());
          stepper.restart();
          continue;
        }
        step = size == toEnd ? Math.max(step, stepper.nextStep()) : stepper.nextStep();
        complete(size, end, spacing, observer);
        undefinedRate = attempt == 1 && !clock.standsStill(size) ? -1 : undefinedRate;
        return true;
      }
    }
    return false;
  }

  private boolean settle(double size) {
    return overlap
        .orElseThrow()
        .settle(
            segment,
            coordinates,
            () -> stepper.attempt(clock.time(), size, state, rates, next, nextRates),
            next);
  }

  /** Whether the attempt stayed clear of zero; if not, prepares a better one. */
  private boolean keepsSigns(double size) {
    double retry = 0;
    for (int i = 0; i < state.length; i++) {
      if (!keepsSign[i] || coordinates.isLogarithmic(i)) {
        continue;
      }
      if (state[i] != 0 && nearsZero(i, size)) {
        coordinates.useLogarithm(i, state);
        retry = retry > 0 ? retry : size;
      } else if (state[i] == 0 && next[i] < 0) {
        if (-next[i] <= accuracy.allowedError(i, 0, 0, size)) {
          next[i] = 0;
        } else {
          coordinates.setHeld(i, rates[i] <= 0);
          retry = size / 4;
        }
      }
    }
    if (retry > 0) {
      restart(retry);
    }
    return retry == 0;
  }

  /** Whether the variable ends near zero, or turns with both its tangents reaching zero. */
  private boolean nearsZero(int variable, double size) {
    double from = state[variable];
    return next[variable] / from < STEEP_FALL
        || size * rates[variable] / from < -1
            && (next[variable] - size * nextRates[variable]) / from < 0;
  }

  private void complete(double size, double end, double spacing, Observer observer) {
    boolean isKept = past.isPresent() && segment.end() > segment.start();
    if (isKept) {
      past.get().pieces.add(segment, coordinates);
    }
    double fraction = switches.find(segment, spacing);
    hasSwitched = !Double.isNaN(fraction);
    if (fraction < 1) {
      segment.cut(fraction);
    }
    if (isKept) {
      remember(past.get(), fraction < 1);
    }
    if (hasEvents && triggers.areDue(segment.end(), next)) {
      segment.markEvent();
    }
    observer.observe(segment);
    if (hasSwitched || segment.end() == end) {
      clock.set(segment.end());
    } else {
      clock.advance(size);
    }
    double[] spare = state;
    state = next;
    next = spare;
    spare = rates;
    rates = nextRates;
    nextRates = spare;
    lastStep = size;
    steps++;
    if (!stepper.method().equals(method)) {
      method = stepper.method();
      methods.add(method);
    }
    adapt();
  }

  /** The whole step has been kept, so that tests within it had their delayed values. */
  private void remember(Past known, boolean isCut) {
    if (isCut) {
      known.pieces.removeLast();
      if (segment.end() > segment.start()) {
        known.pieces.add(segment, coordinates);
      }
    }
    if (hasSwitched) {
      known.breaks.add(segment.end(), 1, segment.end());
    }
    known.pieces.forgetBefore(segment.start() - known.longest() * (1 + 1e-9));
  }

  private void adapt() {
    accuracy.observe(state);
    if (hasSwitched) {
      switches.update(clock.time(), state);
    }
    boolean changed = choice.update(state, rates, clock.time() / clock.duration(1), firstTangent);
    if (steps % STRUGGLE_WINDOW == 0) {
      changed |= failures > STRUGGLE_WINDOW / 4 && clock.isPlain() && choice.preferValues(state);
      failures = 0;
    }
    if (changed || hasSwitched) {
      restart(hasSwitched ? Math.min(step, lastStep) : step);
    } else {
      field.chooseArithmetic(state);
    }
    if (steps % (accuracy.isNoisy() ? NOISY_INTERVAL : QUIET_INTERVAL) == 0) {
      accuracy.measureNoise(field, clock.time(), state, step);
    }
  }

  @Override
  public int dimension() {
    return state.length;
  }

  @Override
  public void rates(double time, double[] at, double[] out) {
    if (!field.rates(time, at, out)
        && !switches.ratesBeyondSwitch(time, at, out)
        && Arrays.stream(at).allMatch(Double::isFinite)) {
      undefinedRate =
          IntStream.range(0, out.length)
              .filter(i -> !Double.isFinite(out[i]))
              .findFirst()
              .orElse(-1);
      leftDomain = Arrays.stream(out).anyMatch(Double::isNaN);
    }
  }

  @Override
  public void jacobian(double time, double[] at, double[][] out) {
    field.jacobian(time, at, out);
  }

  @Override
  public double tolerance() {
    return accuracy.tolerance();
  }

  @Override
  public double allowedError(int variable, double before, double after, double size) {
    return accuracy.allowedError(variable, before, after, size);
  }
}
