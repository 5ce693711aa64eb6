package org.trophos.simulation.ode;

import java.util.Arrays;
import org.trophos.simulation.equations.Equations;

/** Moves a variable to its logarithm once it has fallen or risen through many decades, and back. */
final class CoordinateChoice {
  /** After such a fall, further decay is far cheaper to follow in the logarithm. */
  private static final double FALL = 1e-6;

  /** A decline is faster than a power of time once its relative rate times the time is this. */
  private static final double FASTER_THAN_POWER = 8;

  /** Growth by less than this may be the ordinary rise of a variable that began near zero. */
  private static final double RISE = 1e12;

  /** Sizes beyond this, or below its inverse, are taken in the logarithm from the start. */
  private static final double EXTREME = 1e100;

  private static final double EXTREME_LOG = Math.log(EXTREME);
  private static final double SMALL = 1e-30;

  private final Coordinates coordinates;
  private final boolean[] keepsSign;
  private final double[] highest;
  private final double[] baselines;
  private final double[] signs;
  private final Equations equations;
  private final boolean[] prefersValue;

  CoordinateChoice(
      Coordinates coordinates, Equations equations, boolean[] keepsSign, double[] state) {
    double largest = Arrays.stream(state).map(Math::abs).max().orElse(0);
    this.coordinates = coordinates;
    this.equations = equations;
    this.keepsSign = keepsSign;
    this.prefersValue = new boolean[state.length];
    this.highest = Arrays.stream(state).map(Math::abs).toArray();
    this.baselines =
        Arrays.stream(highest).map(size -> size > 0 ? size : Math.max(1, largest)).toArray();
    this.signs = Arrays.stream(state).map(Math::signum).toArray();
    for (int i = 0; i < state.length; i++) {
      if (highest[i] > EXTREME || keepsSign[i] && highest[i] > 0 && highest[i] < SMALL) {
        coordinates.useLogarithm(i, state);
      }
    }
  }

  /** Changes those of the first so many coordinates that need it, and tells whether any did. */
  boolean update(double[] state, double[] rates, double elapsed, int count) {
    boolean changed = false;
    for (int i = 0; i < count; i++) {
      changed |=
          coordinates.isLogarithmic(i)
              ? updateLogarithm(i, state, rates[i])
              : updateValue(i, state, rates[i], elapsed);
    }
    return changed;
  }

  private boolean updateValue(int variable, double[] state, double rate, double elapsed) {
    double value = state[variable];
    double size = Math.abs(value);
    if (value * signs[variable] <= 0 && size > 0) {
      signs[variable] = Math.signum(value);
      baselines[variable] = Math.max(baselines[variable], highest[variable]);
    }
    highest[variable] = Math.max(highest[variable], size);
    double growth = rate * signs[variable];
    // A variable with inflows is often part of a conserved sum, which only its value keeps exactly.
    boolean decays =
        size < FALL * highest[variable]
            && -growth * elapsed > FASTER_THAN_POWER * size
            && !prefersValue[variable]
            && equations.staysAtZero(variable);
    boolean fallen = keepsSign[variable] && growth < 0 && size > 0 && (decays || size < SMALL);
    boolean risen = growth > 0 && size > RISE * baselines[variable];
    if (fallen || risen) {
      coordinates.useLogarithm(variable, state);
    }
    return fallen || risen;
  }

  private boolean updateLogarithm(int variable, double[] state, double rate) {
    if (!keepsSign[variable] && rate < 0 && state[variable] < EXTREME_LOG) {
      coordinates.useValue(variable, state);
      highest[variable] = Math.abs(state[variable]);
      baselines[variable] = highest[variable];
      return true;
    }
    if (state[variable] < -Coordinates.LARGEST_LOG && !coordinates.isHeld(variable)) {
      coordinates.setHeld(variable, true);
      return true;
    }
    return false;
  }

  /**
   * Takes variables of ordinary size out of their logarithms, once, and tells whether there were
   * any. Fast exchange between variables conserves a sum, on which a stiff solver's Newton
   * iteration relies, and which is not linear in the logarithms.
   */
  boolean preferValues(double[] state) {
    boolean changed = false;
    for (int i = 0; i < state.length; i++) {
      if (coordinates.isLogarithmic(i)
          && !prefersValue[i]
          && Math.abs(state[i]) < -Math.log(SMALL / FALL)) {
        coordinates.useValue(i, state);
        baselines[i] = Math.max(baselines[i], Math.abs(state[i]));
        prefersValue[i] = true;
        changed = true;
      }
    }
    return changed;
  }

  /** Notes a value that a variable has been given. */
  void rebase(int variable, double value) {
    baselines[variable] =
        value == 0 ? baselines[variable] : Math.max(baselines[variable], Math.abs(value));
  }

  /** Starts a variable's history afresh, after it has been zero. */
  void reset(int variable) {
    highest[variable] = 0;
  }
}
