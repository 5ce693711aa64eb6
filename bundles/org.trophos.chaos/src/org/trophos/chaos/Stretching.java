package org.trophos.chaos;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.trophos.core.AnalysisFailure;
import org.trophos.model.Numbers;

/**
 * Follows tangent vectors, and makes them orthonormal again before any has grown or shrunk by much.
 * The logarithms of the lengths that are taken out add up to the exponents times the time.
 */
final class Stretching {
  /** The record has this many stretches of time. */
  static final int BINS = 400;

  /** A vector should change by about this many e-folds between two renormalisations. */
  private static final double STRIDE = 3;

  /**
   * A vector with less than this part left after the earlier ones are taken out has lost its
   * digits.
   */
  private static final double LOST = 1e-11;

  /**
   * Tangent vectors are plain doubles, which a population that falls and rises this far outruns.
   */
  private static final double DEEPEST = 1e-250;

  private static final double RECOVERED = 1e-30;

  private static final long MOST_RENORMALISATIONS = 20_000_000;

  /** The sums at the end of each bin, by vector; the first bin ends at the start. */
  final double[][] sums;

  final double[] times;

  /** For each bin, the greatest that the first sum was in it. */
  final double[] crests;

  /**
   * For each bin, the greatest and least values of the model's own variables; in space, at one
   * cell.
   */
  final double[][] highs;

  final double[][] lows;

  /**
   * The vectors that vanished outright, as they do when an event resets a variable to a constant.
   */
  final BitSet lost = new BitSet();

  /** How often each variable has been seen to turn. */
  final long[] turns;

  private final double[] latest;
  private final double[] changes;
  private final BitSet hasSunk = new BitSet();
  private final Course course;
  private final int size;
  private final int vectors;
  private final boolean hasTrace;
  private final double[] running;
  private double interval;
  private long count;

  /** With a trace, there is one more exponent than there are vectors, by Liouville's formula. */
  Stretching(Course course, int size, int vectors, boolean hasTrace, double[] times) {
    this.course = course;
    this.turns = new long[size];
    this.latest = new double[size];
    this.changes = new double[size];
    this.size = size;
    this.vectors = vectors;
    this.hasTrace = hasTrace;
    this.times = times;
    this.running = new double[vectors + (hasTrace ? 1 : 0)];
    this.sums = new double[times.length][];
    this.crests = new double[times.length];
    this.highs = new double[times.length][size];
    this.lows = new double[times.length][size];
    this.interval = 1e-6 * times[times.length - 1];
  }

  void run() throws AnalysisFailure {
    renormalise();
    Arrays.fill(running, 0);
    double time = 0;
    for (int bin = 0; bin < times.length; bin++) {
      crests[bin] = running[0];
      Arrays.fill(highs[bin], Double.NEGATIVE_INFINITY);
      Arrays.fill(lows[bin], Double.POSITIVE_INFINITY);
      while (time < times[bin]) {
        double length = Math.min(interval, times[bin] - time);
        time = length < interval ? times[bin] : Math.min(times[bin], time + length);
        course.advanceTo(time);
        double change = renormalise();
        interval = Math.min(2 * interval, Math.max(interval / 4, length * STRIDE / change));
        if (++count > MOST_RENORMALISATIONS || interval < 1e-13 * time) {
          // A blow-up ahead is the likeliest cause, and going on reports it.
          course.advanceTo(Math.min(times[times.length - 1], time * (1 + 1e-6)));
          throw new AnalysisFailure(
              "near t = "
                  + Numbers.rounded(time, 6)
                  + " displacements grow or shrink too fast to be followed. Ask for a smaller"
                  + " 'count'.");
        }
        note(bin);
      }
      sums[bin] = running.clone();
    }
  }

  private void note(int bin) throws AnalysisFailure {
    crests[bin] = Math.max(crests[bin], running[0]);
    for (int i = 0; i < size; i++) {
      double[] values = course.present(i);
      double value = values[values.length / 3];
      highs[bin][i] = Math.max(highs[bin][i], value);
      lows[bin][i] = Math.min(lows[bin][i], value);
      double change = value - latest[i];
      turns[i] += change * changes[i] < 0 ? 1 : 0;
      changes[i] = Math.signum(change);
      if (hasSunk.get(i) && Math.abs(value) > RECOVERED) {
        throw new AnalysisFailure(
            "a population comes back from below 1e-250, and its displacements cannot be followed"
                + " through so deep a trough.");
      }
      hasSunk.set(
          i,
          hasSunk.get(i)
              || Math.abs(value) < DEEPEST
                  && Math.abs(latest[i]) > 0
                  && Math.abs(latest[i]) < RECOVERED);
      latest[i] = value;
    }
  }

  /** By the modified method of Gram and Schmidt. It gives the greatest change of a logarithm. */
  private double renormalise() throws AnalysisFailure {
    double[][] basis = new double[vectors][];
    double greatest = 0;
    double total = 0;
    for (int j = 0; j < vectors; j++) {
      int first = size * (1 + j);
      basis[j] =
          IntStream.range(first, first + size)
              .boxed()
              .flatMapToDouble(i -> Arrays.stream(course.profile(i)))
              .toArray();
      double whole = Math.sqrt(dot(basis[j], basis[j]));
      for (int k = 0; k < j; k++) {
        double overlap = dot(basis[j], basis[k]);
        combine(basis, j, 1, k, -overlap);
      }
      double length = Math.sqrt(dot(basis[j], basis[j]));
      if (!Double.isFinite(length)) {
        throw new AnalysisFailure(
            "a displacement has no finite size, as happens where the rates have no derivative.");
      }
      lost.set(j, lost.get(j) || length <= LOST * whole);
      combine(basis, j, lost.get(j) ? 0 : 1 / length, j, 0);
      running[j] += lost.get(j) ? 0 : Math.log(length);
      total += lost.get(j) ? 0 : Math.log(length);
      greatest = Math.max(greatest, lost.get(j) ? 0 : Math.abs(Math.log(length)));
    }
    if (hasTrace) {
      int trace = size * (1 + vectors);
      running[vectors] += course.present(trace)[0] - total;
      course.combine(trace, 0, trace, 0);
    }
    return greatest;
  }

  private void combine(double[][] basis, int vector, double own, int other, double factor) {
    for (int k = 0; k < basis[vector].length; k++) {
      basis[vector][k] = own * basis[vector][k] + factor * basis[other][k];
    }
    for (int i = 0; i < size; i++) {
      course.combine(size * (1 + vector) + i, own, size * (1 + other) + i, factor);
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
