package org.trophos.simulation.ode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Follows a variable that is racing to infinity or to zero within one instant of time. Its
 * logarithm takes the place of time, in which a power law is a straight line, so a few hundred
 * steps cover tens of thousands of decades. The race is real if it never slackens and nothing else
 * in the state is on its way to stopping it.
 */
final class Runaway {
  /**
   * How far a race is followed: until the logarithm of its speed has gained this much. Logarithms
   * of this size still determine their variables to eleven digits.
   */
  static final double DEPTH = 1e5;

  /** The least gain that counts as a race if it cannot be followed further. */
  private static final double LEAST_GAIN = Math.log(1e3);

  /** A loss of speed by more than this, in the logarithm, ends the race. */
  private static final double SLACK = 0.1;

  /** A step adds at most this part to the leader's logarithm or speed, so as to miss no barrier. */
  private static final double STRIDE = 0.1;

  /** Up to this logarithm a step is one e-fold, so as not to miss even a narrow barrier. */
  private static final double CLOSELY_WATCHED = 250;

  /** Steps this short mean that something other than the leader sets the pace. */
  private static final double SHORTEST_STEP = 1e-7;

  private static final int MOST_STEPS = 30_000;
  private static final double SAMPLE_SPACING = 1.5;

  /** The gain ratios above which a variable is a candidate to lead, and is unbounded. */
  private static final double CANDIDATE = 0.5;

  private static final double UNBOUNDED = 0.9;

  /**
   * A change in the logarithm, from one sample to the next, that only a power law or more makes.
   */
  private static final double POWER_LAW = 50;

  /** No step may pass through states that are slower by more than this: they would take time. */
  private static final double LARGEST_LOSS = 3;

  /** How a race ended. */
  enum End {
    /** It slackened, or the rates switched; the run goes on in time. */
    SLACKENED,
    /** The solver could not go on in these variables; it may yet in time. */
    STUCK,
    /** It was followed as far as the budget or the range of logarithms allows. */
    EXHAUSTED,
    /** It was followed to the full depth. */
    COMPLETE
  }

  private final Stepping run;
  private final int leader;
  private final double direction;
  private final Bystanders bystanders;
  private final List<Trend.Sample> samples = new ArrayList<>();
  private double gain;

  private Runaway(Stepping run, int leader, double direction) {
    this.run = run;
    this.leader = leader;
    this.direction = direction;
    this.bystanders = new Bystanders(run, leader);
  }

  /** The race that the history shows, if any. Growth goes before decline. */
  static Optional<Runaway> detect(Stepping run, Approach approach) {
    return approach
        .trend()
        .flatMap(
            trend -> leading(run, approach, trend, 1).or(() -> leading(run, approach, trend, -1)));
  }

  /** The fastest variable, but a power law before anything faster still. */
  private static Optional<Runaway> leading(
      Stepping run, Approach approach, Trend trend, double direction) {
    double[] state = run.state();
    return IntStream.range(0, state.length)
        .filter(
            i ->
                direction > 0
                    ? trend.diverges(i, CANDIDATE)
                    : run.keepsSign(i) && trend.vanishes(i, CANDIDATE))
        .filter(
            i ->
                !approach.hasChangedSign(i)
                    && direction * run.coordinates.growthRate(i, state[i], run.rates()[i]) > 0)
        .boxed()
        .max(
            Comparator.comparingDouble(
                i ->
                    Math.abs(trend.lastChange(i)) < POWER_LAW
                        ? Math.abs(trend.lastChange(i))
                        : -Math.abs(trend.lastChange(i))))
        .map(i -> new Runaway(run, i, direction));
  }

  int leader() {
    return leader;
  }

  boolean isGrowth() {
    return direction > 0;
  }

  End follow(Observer observer) {
    End end = chase(observer);
    run.field.requirePace(Double.NEGATIVE_INFINITY);
    return end;
  }

  private End chase(Observer observer) {
    run.coordinates.useLogarithm(leader, run.state());
    run.field.follow(leader, direction);
    double unit = run.accuracy.scale(leader, run.state()[leader]);
    run.restart(STRIDE * unit);
    double start = speed();
    double best = 0;
    double nextSample = 1;
    double longest = STRIDE * unit;
    for (int step = 0; step < MOST_STEPS; step++) {
      run.field.requirePace(run.field.logPace() - LARGEST_LOSS);
      if (!run.advance(longest, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, observer)
          || run.lastStep() < SHORTEST_STEP * unit) {
        return End.STUCK;
      }
      double before = gain;
      gain = speed() - start;
      best = Math.max(best, gain);
      if (run.hasSwitched() || !(gain > best - SLACK)) {
        return End.SLACKENED;
      }
      if (gain >= nextSample) {
        samples.add(new Trend.Sample(Math.log(gain), run.coordinates.logSizes(run.state())));
        nextSample = SAMPLE_SPACING * gain;
      }
      if (gain >= DEPTH) {
        return End.COMPLETE;
      }
      if (isOutOfRange()) {
        return End.EXHAUSTED;
      }
      double logSize = Math.abs(run.state()[leader]);
      longest =
          Math.min(
              logSize < CLOSELY_WATCHED ? 1 : STRIDE * logSize,
              Math.max(1, STRIDE * gain) * run.lastStep() / Math.abs(gain - before));
    }
    return End.EXHAUSTED;
  }

  /** The logarithm of the relative rate at which the leader's logarithm changes. */
  private double speed() {
    run.field.wideRates(run.clock.time(), run.state());
    return run.field.logPace() - Math.log(Math.max(1, Math.abs(run.state()[leader])));
  }

  private boolean isOutOfRange() {
    return run.coordinates.isHeld(leader)
        || IntStream.range(0, run.dimension())
            .anyMatch(
                i -> run.coordinates.isLogarithmic(i) && run.state()[i] > Coordinates.LARGEST_LOG);
  }

  private Optional<Trend> trend() {
    int count = samples.size();
    return count < 3 || gain < LEAST_GAIN
        ? Optional.empty()
        : Optional.of(
            new Trend(samples.get(count - 3), samples.get(count - 2), samples.get(count - 1)));
  }

  /** The variables that grow without bound. */
  List<Integer> unbounded() {
    List<Integer> driven = trend().map(trend -> trend.diverging(UNBOUNDED)).orElse(List.of());
    return IntStream.range(0, run.dimension())
        .filter(i -> driven.contains(i) || !driven.isEmpty() && bystanders.explodesToo(i))
        .boxed()
        .toList();
  }

  /** Whether the leader falls to zero. */
  boolean isExtinction() {
    return trend().filter(trend -> trend.vanishes(leader, UNBOUNDED)).isPresent();
  }

  /** A variable that is still drifting, towards values at which the leader would turn back. */
  OptionalInt obstacle() {
    return IntStream.range(0, run.dimension())
        .filter(
            i ->
                i != leader
                    && !hasSettled(i)
                    && bystanders.isAdrift(i)
                    && bystanders.wouldStopLeader(i))
        .findFirst();
  }

  /** A power law, or a variable whose steps die away, has shown all that it will do. */
  private boolean hasSettled(int variable) {
    return trend()
        .filter(
            trend ->
                Math.abs(trend.lastChange(variable)) > POWER_LAW
                    || (trend.isMoving(variable, 1) || trend.isMoving(variable, -1))
                        && trend.gainRatio(variable) < UNBOUNDED)
        .isPresent();
  }
}
