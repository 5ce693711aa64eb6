package org.trophos.simulation.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.compiler.Kernel;
import org.trophos.model.Model;
import org.trophos.simulation.series.Calendar;
import org.trophos.simulation.series.Cascade;
import org.trophos.simulation.series.Crew;

/**
 * One path, by Heun's method for the drift and Euler and Maruyama's for the noise. That is of weak
 * order two and strong order one where the noise is additive in the coordinates, as environmental
 * noise is, and otherwise of weak order one and strong order one half. A step's length is chosen
 * from the state at its start alone, which keeps Itô's meaning.
 */
final class Walk {
  private static final double FEWEST_STEPS = 1000;
  private static final long MOST_STEPS = 100_000_000;

  /** A step moves a logarithm by at most so many strides, and has a variance of at most so many. */
  private static final double LOG_CHANGE = 8;

  private static final double LOG_VARIANCE = 2;

  /** A path explodes once its steps are this part of the time, or the next part and it is vast. */
  private static final double DEEPEST = 1e-40;

  private static final double SHALLOW = 1e-8;
  private static final double VAST = 1e100;

  /**
   * A variable takes part in an explosion if it gains this part of its size in the last decades.
   */
  private static final double GAIN = 1.3;

  /**
   * A falling population below this part of its peak is at zero, which a root would never quite
   * reach.
   */
  private static final double GONE = 1e-12;

  /** A crossing within a step whose chance has a logarithm below minus this is not drawn for. */
  private static final double UNLIKELY = 25;

  private static final int MOST_EVENTS_AT_ONCE = 100;

  /** For each recorded time, the variables; infinite after an explosion, and NaN for the others. */
  final double[] record;

  /** For each variable, when it first fell to the level of extinction, or NaN. */
  final double[] extinctions;

  final List<Integer> exploded = new ArrayList<>();

  /** Each event that happened, as its index, the time and the state; only if they are wanted. */
  final List<double[]> events = new ArrayList<>();

  /** The populations that a step or an event took below zero. */
  final BitSet held = new BitSet();

  Optional<String> failure = Optional.empty();
  double time;
  long steps;

  private final Ensemble ensemble;
  private final Diffusion equations;
  private final boolean keepsEvents;
  private final Kernel drift;
  private final Kernel all;
  private final Kernel triggers;
  private final Calendar calendar;
  private final Cascade due;
  private final SplittableRandom random;
  private final double[] constants;
  private final double[] x;
  private final double[] z;
  private final double[] signs;
  private final double[] peaks;
  private final double[] here;
  private final double[] there;
  private final double[] trial;
  private final double[] kicks;
  private final double[] variances;
  private final double[] draws;
  private final double[] conditions;
  private double[] beforeCollapse = {};

  Walk(Ensemble ensemble, int path, boolean keepsEvents) {
    this.ensemble = ensemble;
    this.equations = ensemble.diffusion();
    this.keepsEvents = keepsEvents;
    int size = equations.size;
    this.drift = equations.drift.newKernel();
    this.all = equations.all.newKernel();
    this.triggers = equations.events.triggers().newKernel();
    this.calendar = new Calendar(ensemble.model().events(), ensemble.values());
    this.due = new Cascade(ensemble.model(), () -> perEvent(equations.events.gaps().newKernel()));
    this.random =
        new SplittableRandom(
                new SplittableRandom((long) ensemble.seed() << Integer.SIZE | path).nextLong())
            .split();
    this.constants = ensemble.values().constants();
    this.x = ensemble.values().initialState();
    this.z = new double[size];
    this.signs = new double[size];
    this.peaks = new double[size];
    this.here = new double[equations.outputs];
    this.there = new double[size];
    this.trial = new double[size];
    this.kicks = new double[size];
    this.variances = new double[size];
    this.draws = new double[equations.processes];
    this.conditions = new double[ensemble.model().events().size()];
    this.record = new double[ensemble.times().length * size];
    this.extinctions = new double[size];
    Arrays.fill(record, Double.NaN);
    Arrays.fill(extinctions, Double.NaN);
    Arrays.fill(conditions, 1);
    IntStream.range(0, size).forEach(i -> assign(i, x[i]));
  }

  private void assign(int variable, double value) {
    held.set(variable, held.get(variable) || equations.isPopulation[variable] && value < 0);
    x[variable] = equations.isPopulation[variable] ? Math.max(0, value) : value;
    signs[variable] = Math.signum(x[variable]);
    z[variable] = equations.isLogarithmic[variable] ? Math.log(Math.abs(x[variable])) : x[variable];
    if (time > 0
        && equations.isPopulation[variable]
        && x[variable] <= ensemble.extinctBelow()
        && peaks[variable] > ensemble.extinctBelow()) {
      noteExtinction(variable);
    }
    peaks[variable] = Math.max(peaks[variable], Math.abs(x[variable]));
  }

  private void noteExtinction(int variable) {
    extinctions[variable] = Double.isNaN(extinctions[variable]) ? time : extinctions[variable];
  }

  Walk run() {
    double[] times = ensemble.times();
    act();
    for (int k = 0; k < times.length; k++) {
      while (time < times[k] && exploded.isEmpty() && failure.isEmpty()) {
        advance(Math.min(times[k], calendar.next()));
        act();
      }
      for (int i = 0; i < x.length; i++) {
        record[k * x.length + i] =
            exploded.isEmpty()
                ? x[i]
                : exploded.contains(i) ? Math.copySign(Double.POSITIVE_INFINITY, x[i]) : Double.NaN;
      }
    }
    return this;
  }

  double[] state() {
    return x;
  }

  private void advance(double limit) {
    all.evaluate(time, x, constants, here);
    double free = stepLength();
    if (!(free > 0) || ++steps > MOST_STEPS) {
      failure =
          Optional.of(
              steps > MOST_STEPS
                  ? "the steps are too short ever to reach the end; the equations are too stiff to"
                      + " be run with noise"
                  : undefined());
      return;
    }
    if (steps % 4096 == 0) {
      Crew.heartbeat();
    }
    if (free < SHALLOW * time && hasCollapsed(free)) {
      return;
    }
    beforeCollapse =
        free < SHALLOW * time || beforeCollapse.length == 0 ? beforeCollapse : new double[0];
    double left = limit - time;
    double step = left <= free * (1 + 1e-9) ? left : Math.min(free, left / 2);
    shake(step);
    for (int i = 0; i < x.length; i++) {
      trial[i] = value(i, z[i] + step * here[i] + kicks[i]);
    }
    time = step == left ? limit : time + step;
    drift.evaluate(time, trial, constants, there);
    for (int i = 0; i < x.length; i++) {
      move(
          i,
          z[i] + step * (here[i] + (Double.isFinite(there[i]) ? there[i] : here[i])) / 2 + kicks[i],
          step);
    }
  }

  private String undefined() {
    boolean isVast = Arrays.stream(x).anyMatch(value -> Math.abs(value) > VAST);
    return isVast
        ? "a value leaves the range of doubles, which is overflow and no blow-up"
        : "a rate is not a finite number. Look for a division by zero, or a root or logarithm of a"
            + " negative value";
  }

  /** NaN if the rates are not finite. */
  private double stepLength() {
    Arrays.fill(variances, 0);
    for (int k = 0; k < equations.shakes.size(); k++) {
      variances[equations.shakes.get(k)[0]] += here[x.length + k] * here[x.length + k];
    }
    double squared = 0;
    for (int[] pair : equations.couplings) {
      double product = Math.abs(here[pair[2]] * here[pair[2] + 1]);
      squared += Double.isFinite(product) ? product : 0;
    }
    double rate = Math.sqrt(squared);
    for (int i = 0; i < x.length; i++) {
      boolean isIdle = equations.isLogarithmic[i] && signs[i] == 0;
      rate =
          isIdle
              ? rate
              : Math.max(
                  rate,
                  equations.isLogarithmic[i]
                      ? Math.max(Math.abs(here[i]) / LOG_CHANGE, variances[i] / LOG_VARIANCE)
                      : 0 * (here[i] + variances[i] + x[i]));
    }
    return Math.min(ensemble.until() / FEWEST_STEPS, ensemble.stride() / rate);
  }

  private boolean hasCollapsed(double step) {
    beforeCollapse = beforeCollapse.length > 0 ? beforeCollapse : x.clone();
    if (step > DEEPEST * time && Arrays.stream(x).noneMatch(value -> Math.abs(value) > VAST)) {
      return false;
    }
    IntStream.range(0, x.length)
        .filter(
            i ->
                Math.abs(x[i]) > GAIN * Math.abs(beforeCollapse[i])
                    && x[i] * here[i] * (equations.isLogarithmic[i] ? signs[i] : 1) > 0)
        .forEach(exploded::add);
    failure =
        exploded.isEmpty()
            ? Optional.of("the steps shrink to nothing although no variable grows without bound")
            : failure;
    return true;
  }

  private void shake(double step) {
    double root = Math.sqrt(step);
    for (int k = 0; k < draws.length; k++) {
      draws[k] = root * random.nextGaussian();
    }
    Arrays.fill(kicks, 0);
    for (int k = 0; k < equations.shakes.size(); k++) {
      int[] place = equations.shakes.get(k);
      kicks[place[0]] += here[x.length + k] * draws[place[1]];
    }
  }

  private double value(int variable, double coordinate) {
    if (equations.isLogarithmic[variable]) {
      return signs[variable] == 0 ? 0 : signs[variable] * Math.exp(coordinate);
    }
    return equations.isPopulation[variable] && coordinate < 0 ? 0 : coordinate;
  }

  private void move(int variable, double next, double step) {
    boolean isLogarithmic = equations.isLogarithmic[variable];
    if (equations.isPopulation[variable]
        && Double.isNaN(extinctions[variable])
        && x[variable] > ensemble.extinctBelow()
        && (!isLogarithmic || ensemble.extinctBelow() > 0)) {
      // Brownian motion may have touched the level between two values above it, unless its noise
      // fades there.
      double level = isLogarithmic ? Math.log(ensemble.extinctBelow()) : ensemble.extinctBelow();
      double odds =
          level == 0 && !isLogarithmic && !equations.isAdditive[variable]
              ? UNLIKELY
              : 2 * (z[variable] - level) * (next - level) / (variances[variable] * step);
      if (next <= level || odds < UNLIKELY && random.nextDouble() < Math.exp(-odds)) {
        noteExtinction(variable);
      }
    }
    if (isLogarithmic) {
      z[variable] = next;
      x[variable] = value(variable, next);
      peaks[variable] = Math.max(peaks[variable], Math.abs(x[variable]));
    } else {
      boolean isGone =
          equations.isPopulation[variable]
              && next > 0
              && next < GONE * peaks[variable]
              && here[variable] * step < -next * ensemble.stride() / 2;
      assign(variable, isGone ? 0 : next);
    }
  }

  /** Carries out the events that are due. Conditions are looked at after each step. */
  private void act() {
    if (conditions.length == 0 || !exploded.isEmpty()) {
      return;
    }
    due.begin(calendar.pass(time), turned());
    for (int count = 0; due.hasNext(); count++) {
      if (count > MOST_EVENTS_AT_ONCE + conditions.length) {
        failure = Optional.of("events pile up without end");
        return;
      }
      int event = due.next();
      List<Model.Formula> changes = ensemble.model().events().get(event).changes();
      double[] values = new double[changes.size()];
      equations.events.changes(event).newKernel().evaluate(time, x, constants, values);
      IntStream.range(0, values.length)
          .forEach(
              k ->
                  assign(
                      ensemble.model().variableNames().indexOf(changes.get(k).name()), values[k]));
      if (keepsEvents) {
        events.add(DoubleStream.concat(DoubleStream.of(event, time), Arrays.stream(x)).toArray());
      }
      due.add(turned());
    }
  }

  private double[] perEvent(Kernel kernel) {
    double[] values = new double[conditions.length];
    kernel.evaluate(time, x, constants, values);
    return values;
  }

  private List<Integer> turned() {
    List<Integer> turned = new ArrayList<>();
    double[] now = perEvent(triggers);
    for (int k = 0; k < now.length; k++) {
      if (now[k] > conditions[k]) {
        turned.add(k);
      }
      conditions[k] = now[k];
    }
    return turned;
  }
}
