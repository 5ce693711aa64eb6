package org.trophos.simulation.ode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trophos.compiler.WideKernel;
import org.trophos.simulation.equations.Equations;

/**
 * Finds the moments at which the rates change their form: a mode's test or an event's condition
 * flips, or a population that is held at zero gets a positive rate.
 */
final class Switches {
  /** Tests are sampled at least this often in a step. */
  private static final int SAMPLES = 6;

  private static final int BISECTIONS = 56;

  /** A switch within this part of a step of the last one has made no progress. */
  private static final double IMMEDIATE = 1e-7;

  /** Immediate switches in a row that suggest sliding, and that are hopeless. */
  private static final int SUSPICIOUS = 3;

  private static final int HOPELESS = 500;

  private final Field field;
  private final Coordinates coordinates;
  private final Equations base;
  private final Triggers triggers;
  private final boolean[] populations;
  private final List<Integer> slidingModes = new ArrayList<>();
  private final double[] wanted;
  private final double[] point;
  private final double[] firstDeficits;
  private int immediateSwitches;
  private double firstSliding = Double.NaN;

  Switches(Field field, Coordinates coordinates, boolean[] populations, Triggers triggers) {
    this.triggers = triggers;
    this.field = field;
    this.coordinates = coordinates;
    this.base = field.equations();
    this.populations = populations;
    this.wanted = new double[base.modeCount()];
    this.point = new double[coordinates.size()];
    this.firstDeficits = new double[coordinates.size()];
    Arrays.fill(firstDeficits, Double.NaN);
  }

  /** When the population's rate was first negative while it was zero; NaN if never. */
  double firstDeficit(int variable) {
    return firstDeficits[variable];
  }

  /** When the solution first slid along a threshold; NaN if never. */
  double firstSliding() {
    return firstSliding;
  }

  /** Whether switches have piled up at one moment. */
  boolean isStuck() {
    return immediateSwitches > HOPELESS;
  }

  /**
   * The fraction of the segment at which something first switches, or NaN.
   *
   * @param spacing the longest time between two samples
   */
  double find(Segment segment, double spacing) {
    if (wanted.length > 0 || hasRevivable() || triggers.isWatching()) {
      int samples = (int) Math.max(SAMPLES, Math.ceil((segment.end() - segment.start()) / spacing));
      double reach = triggers.isWatching() ? firstGraze(segment) : 1;
      for (int sample = 1; sample <= samples; sample++) {
        if (differs(segment, reach * sample / samples)) {
          return bisect(segment, reach * (sample - 1) / samples, reach * sample / samples);
        }
      }
    }
    immediateSwitches = 0;
    return Double.NaN;
  }

  /** A threshold may be passed only briefly, where a variable turns. This is 1 if none is. */
  private double firstGraze(Segment segment) {
    double first = 1;
    for (int i = 0; i < point.length; i++) {
      double turn = segment.turn(i) == 0 ? 1 : segment.locateTurn(i);
      first = turn < first && differs(segment, turn) ? turn : first;
    }
    return first;
  }

  private double bisect(Segment segment, double same, double different) {
    double low = same;
    double high = different;
    for (int i = 0; i < BISECTIONS && high - low > Math.ulp(high); i++) {
      double middle = (low + high) / 2;
      if (differs(segment, middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    immediateSwitches = high < IMMEDIATE ? immediateSwitches + 1 : 0;
    return high;
  }

  private boolean differs(Segment segment, double fraction) {
    double time = segment.time(fraction);
    segment.coordinates(fraction, point);
    if (firstOutdatedMode(time, point) >= 0 || triggers.differ(time, point)) {
      return true;
    }
    if (hasRevivable()) {
      WideKernel rates = field.wideRates(time, point);
      for (int i = 0; i < point.length; i++) {
        if (isRevivable(i) && push(rates, i, time) > 0) {
          return true;
        }
      }
    }
    return false;
  }

  private double push(WideKernel rates, int variable, double time) {
    double sign = rates.output(variable).sign();
    noteDeficit(variable, sign, time);
    return sign;
  }

  void noteDeficit(int variable, double sign, double time) {
    if (sign < 0 && Double.isNaN(firstDeficits[variable])) {
      firstDeficits[variable] = time;
    }
  }

  boolean isPopulation(int variable) {
    return populations[variable];
  }

  private boolean hasRevivable() {
    for (int i = 0; coordinates.hasHolds() && i < point.length; i++) {
      if (isRevivable(i)) {
        return true;
      }
    }
    return false;
  }

  private boolean isRevivable(int variable) {
    return coordinates.isHeld(variable)
        && !coordinates.isLogarithmic(variable)
        && !base.staysAtZero(variable);
  }

  private int firstOutdatedMode(double time, double[] state) {
    if (wanted.length > 0) {
      field.tests(time, state, wanted);
    }
    for (int mode = 0; mode < wanted.length; mode++) {
      if (Double.compare(wanted[mode], field.mode(mode)) != 0) {
        return mode;
      }
    }
    return -1;
  }

  /** Brings the modes and the holds into line with the state. */
  void update(double time, double[] state) {
    // Inner tests come first in the order, so each mode changes at most once or twice.
    int budget = 2 * wanted.length + 1;
    for (int mode = firstOutdatedMode(time, state);
        mode >= 0 && budget-- > 0;
        mode = firstOutdatedMode(time, state)) {
      field.setMode(mode, wanted[mode]);
      if (slidingModes.remove(Integer.valueOf(mode))) {
        useSlidingModes();
      } else if (immediateSwitches >= SUSPICIOUS && field.equations().canSlide(mode)) {
        trySliding(mode, time, state);
      }
    }
    updateHolds(time, state);
  }

  private void trySliding(int mode, double time, double[] state) {
    slidingModes.add(mode);
    useSlidingModes();
    field.tests(time, state, wanted);
    if (wanted[mode] == Equations.SLIDING) {
      field.setMode(mode, Equations.SLIDING);
      firstSliding = Double.isNaN(firstSliding) ? time : firstSliding;
    } else {
      slidingModes.remove(slidingModes.size() - 1);
      useSlidingModes();
    }
  }

  private void useSlidingModes() {
    Equations equations = base;
    for (int mode : slidingModes) {
      equations = equations.slidingOn(mode);
    }
    field.use(equations);
  }

  private void updateHolds(double time, double[] state) {
    WideKernel rates = field.wideRates(time, state);
    for (int i = 0; i < state.length; i++) {
      if (!coordinates.isLogarithmic(i)
          && state[i] == 0
          && (populations[i] || base.staysAtZero(i))) {
        double sign = push(rates, i, time);
        boolean stays = base.staysAtZero(i) && (sign == 0 || populations[i] && Double.isNaN(sign));
        coordinates.setHeld(
            i, stays || sign < 0 && populations[i] || coordinates.isHeld(i) && !(sign > 0));
      }
    }
  }

  /**
   * Evaluates the rates where the present modes' formulas have no value, as beyond the guard in
   * {@code if(x > 0, sqrt(x), 0)}, by the formulas that apply there.
   */
  boolean ratesBeyondSwitch(double time, double[] state, double[] out) {
    if (wanted.length == 0) {
      return false;
    }
    double[] locked = IntStream.range(0, wanted.length).mapToDouble(field::mode).toArray();
    field.tests(time, state, wanted);
    IntStream.range(0, wanted.length).forEach(mode -> field.setMode(mode, wanted[mode]));
    boolean finite = field.rates(time, state, out);
    IntStream.range(0, wanted.length).forEach(mode -> field.setMode(mode, locked[mode]));
    return finite;
  }
}
