package org.trophos.simulation;

import java.util.Arrays;
import java.util.stream.Stream;
import org.trophos.simulation.ode.Segment;

/** Each variable's least and greatest values, located between steps and at any size. */
final class Extremes {
  /** The least or the greatest value of one variable so far. */
  static final class Record {
    private final int direction;
    private double value = Double.NaN;
    private double logSize;
    private double time;
    private boolean isInstant;

    private Record(int direction) {
      this.direction = direction;
    }

    /** The value, which is zero or infinite if it is beyond the range of doubles. */
    double value() {
      return value;
    }

    double logSize() {
      return isOrdinary(value) ? Math.log(Math.abs(value)) : logSize;
    }

    double time() {
      return time;
    }

    /** Whether it came and went within the spacing of doubles in time. */
    boolean isInstant() {
      return isInstant;
    }

    private boolean mayBeBeatenBy(double bound) {
      return !(direction * bound < direction * value);
    }

    private boolean offer(Segment segment, int variable, double fraction, double candidate) {
      if (!mayBeBeatenBy(candidate)) {
        return false;
      }
      double candidateLog = isOrdinary(candidate) ? 0 : segment.logSize(variable, fraction);
      if (candidate == value
          && !(direction * Math.copySign(1, candidate) * (candidateLog - logSize) > 0)) {
        return false;
      }
      value = candidate;
      logSize = candidateLog;
      time = segment.time(fraction);
      isInstant = segment.isInstant() && !segment.isPoint();
      return true;
    }
  }

  private static final double LARGEST_LOG = Math.log(Double.MAX_VALUE);
  private static final int BISECTIONS = 50;

  private final Record[] least;
  private final Record[] greatest;
  private final double[] overflowTimes;
  private final double[] turns;
  private final double[] startLogSizes;
  private int turnCount;

  Extremes(int size) {
    this.least = Stream.generate(() -> new Record(-1)).limit(size).toArray(Record[]::new);
    this.greatest = Stream.generate(() -> new Record(1)).limit(size).toArray(Record[]::new);
    this.overflowTimes = new double[size];
    this.turns = new double[size];
    this.startLogSizes = new double[size];
    Arrays.fill(overflowTimes, Double.NaN);
  }

  private static boolean isOrdinary(double value) {
    return Math.abs(value) >= Double.MIN_NORMAL && Double.isFinite(value);
  }

  /** Takes in the segment up to a fraction, at which the variables have the given values. */
  void observe(Segment segment, double upTo, double[] values) {
    turnCount = 0;
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(least[i].value)) {
        startLogSizes[i] = segment.logSize(i, 0);
      }
      int turn = segment.turn(i);
      Record record = turn > 0 ? greatest[i] : least[i];
      if (turn != 0 && record.mayBeBeatenBy(segment.boundAtTurn(i))) {
        double fraction = segment.locateTurn(i);
        if (fraction < upTo && record.offer(segment, i, fraction, segment.value(i, fraction))) {
          turns[turnCount++] = fraction;
        }
      }
      least[i].offer(segment, i, upTo, values[i]);
      greatest[i].offer(segment, i, upTo, values[i]);
      if (Double.isInfinite(values[i]) && Double.isNaN(overflowTimes[i])) {
        overflowTimes[i] = overflowTime(segment, i, upTo);
      }
    }
    if (turnCount > 1) {
      Arrays.sort(turns, 0, turnCount);
    }
  }

  private static double overflowTime(Segment segment, int variable, double upTo) {
    double low = 0;
    for (int i = 1; i <= BISECTIONS; i++) {
      double trial = low + Math.scalb(upTo, -i);
      low = segment.logSize(variable, trial) < LARGEST_LOG ? trial : low;
    }
    return segment.time(low);
  }

  /** The number of turning points in the latest segment that set a record. */
  int turnCount() {
    return turnCount;
  }

  /** The fraction of one of those, in increasing order. */
  double turn(int index) {
    return turns[index];
  }

  double startLogSize(int variable) {
    return startLogSizes[variable];
  }

  Record least(int variable) {
    return least[variable];
  }

  Record greatest(int variable) {
    return greatest[variable];
  }

  /** When the variable first outgrew the range of doubles; NaN if never. */
  double overflowTime(int variable) {
    return overflowTimes[variable];
  }
}
