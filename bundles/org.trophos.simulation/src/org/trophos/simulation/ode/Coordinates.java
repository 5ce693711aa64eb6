package org.trophos.simulation.ode;

import java.util.stream.IntStream;
import org.trophos.compiler.WideNumber;

/**
 * How each variable is represented: as itself, or as the logarithm of its size. In the logarithm a
 * population keeps its relative accuracy at any size and cannot turn negative, and exponential
 * growth is a straight line.
 */
final class Coordinates {
  /** The largest logarithm that is followed, which leaves room for powers of the variable. */
  static final double LARGEST_LOG = 1e200;

  private final boolean[] logarithmic;
  private final boolean[] held;
  private final double[] signs;
  private int logarithms;
  private int holds;

  Coordinates(int size) {
    this.logarithmic = new boolean[size];
    this.held = new boolean[size];
    this.signs = new double[size];
  }

  int size() {
    return signs.length;
  }

  boolean isLogarithmic(int variable) {
    return logarithmic[variable];
  }

  boolean hasLogarithms() {
    return logarithms > 0;
  }

  /** Whether the variable is kept where it is: at zero, or at the smallest logarithm. */
  boolean isHeld(int variable) {
    return held[variable];
  }

  boolean hasHolds() {
    return holds > 0;
  }

  void setHeld(int variable, boolean hold) {
    holds += Boolean.compare(hold, held[variable]);
    held[variable] = hold;
  }

  void useLogarithm(int variable, double[] state) {
    if (!logarithmic[variable]) {
      signs[variable] = Math.signum(state[variable]);
      state[variable] = Math.log(Math.abs(state[variable]));
      logarithmic[variable] = true;
      logarithms++;
    }
  }

  void useValue(int variable, double[] state) {
    if (logarithmic[variable]) {
      state[variable] = value(variable, state[variable]);
      logarithmic[variable] = false;
      logarithms--;
    }
  }

  double value(int variable, double coordinate) {
    return logarithmic[variable] ? signs[variable] * Math.exp(coordinate) : coordinate;
  }

  double sign(int variable, double coordinate) {
    return logarithmic[variable] ? signs[variable] : Math.signum(coordinate);
  }

  double logSize(int variable, double coordinate) {
    return logarithmic[variable] ? coordinate : Math.log(Math.abs(coordinate));
  }

  /** The rate of the variable's size, relative to that size. */
  double growthRate(int variable, double coordinate, double rate) {
    return logarithmic[variable] ? rate : rate / coordinate;
  }

  void values(double[] state, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = value(i, state[i]);
    }
  }

  double[] logSizes(double[] state) {
    return IntStream.range(0, size()).mapToDouble(i -> logSize(i, state[i])).toArray();
  }

  void values(double[] state, WideNumber[] out) {
    for (int i = 0; i < out.length; i++) {
      if (logarithmic[i]) {
        out[i].setExp(signs[i], state[i]);
      } else {
        out[i].set(state[i]);
      }
    }
  }

  /** Where the variable's rate stands among the rates followed by the per-capita rates. */
  int rateIndex(int variable) {
    return logarithmic[variable] ? size() + variable : variable;
  }
}
