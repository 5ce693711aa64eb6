package org.trophos.simulation.space;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.space.Field;
import org.trophos.model.Numbers;
import org.trophos.spatial.march.March;

/**
 * Finds the variables that grow exponentially without bound. Early logistic growth looks the same,
 * so those that have grown at a steady rate are followed beyond the end, until they slacken or are
 * vast.
 */
final class Growth {
  /** The rates over the last two tenths of the run agree within this factor, and gain this much. */
  private static final double STEADY = 1.5;

  private static final double LEAST_GAIN = 0.02;

  /**
   * The logarithm of the further growth after which no bound is expected, and of the largest size.
   */
  private static final double UNBOUNDED = 140;

  private static final double LARGEST = 600;

  /** The look ahead may compute this many cells, or as many as the run has. */
  private static final double BUDGET = 1e9;

  private static final int MOST_EVALUATIONS = 200_000;

  private record Sample(double time, double[] logs) {
    static Sample of(double time, List<Field.Summary> all) {
      return new Sample(time, all.stream().mapToDouble(one -> Math.log(one.size())).toArray());
    }

    double rateSince(Sample earlier, int variable) {
      return (logs[variable] - earlier.logs[variable]) / (time - earlier.time);
    }
  }

  final SortedMap<Integer, Double> rates = new TreeMap<>();
  final List<String> remarks = new ArrayList<>();

  private final double until;
  private final List<Sample> samples = new ArrayList<>();

  private final BitSet hasFallen = new BitSet();
  private List<Field.Summary> latest = List.of();

  Growth(double until) {
    this.until = until;
  }

  void observe(double time, List<Field.Summary> all) {
    for (int i = 0; i < all.size() && !samples.isEmpty(); i++) {
      hasFallen.set(i, hasFallen.get(i) || all.get(i).size() < latest.get(i).size());
    }
    latest = all;
    if (time >= until * (8 + samples.size()) / 10) {
      samples.add(Sample.of(time, all));
    }
  }

  /** This moves the march on, so its fields must have been used by now. */
  void lookAhead(March march, List<String> names, long cells) {
    if (samples.size() < 3) {
      return;
    }
    Sample last = samples.get(2);
    List<Integer> rising =
        IntStream.range(0, names.size())
            .filter(this::risesSteadily)
            .boxed()
            .collect(Collectors.toList());
    long most =
        march.effort().evaluations()
            + (long)
                Math.max(march.effort().evaluations(), Math.min(MOST_EVALUATIONS, BUDGET / cells));
    try {
      for (Sample before = last; !rising.isEmpty(); ) {
        double goal =
            march.time()
                + 2
                    / rising.stream()
                        .mapToDouble(i -> last.rateSince(samples.get(1), i))
                        .max()
                        .orElseThrow();
        while (march.time() < goal
            && march.exploded().isEmpty()
            && march.effort().evaluations() < most) {
          march.advance(goal);
        }
        if (march.time() < goal) {
          remarks.add(
              march.exploded().isEmpty()
                  ? names.get(rising.get(0))
                      + " is growing exponentially at the end. It was not followed far enough to"
                      + " tell whether that stops."
                  : "After the end of the run, "
                      + names.get(march.exploded().get(0))
                      + " blows up at t = "
                      + Numbers.rounded(march.time(), 5)
                      + ".");
          return;
        }
        Sample now = Sample.of(goal, march.fields().stream().map(Field::summary).toList());
        settle(rising, before, now);
        before = now;
      }
    } catch (AnalysisFailure beyondTheEnd) {
      remarks.add(
          names.get(rising.get(0))
              + " is growing at the end, and could not be followed far beyond it.");
    }
  }

  private boolean risesSteadily(int variable) {
    double earlier = samples.get(1).rateSince(samples.get(0), variable);
    double later = samples.get(2).rateSince(samples.get(1), variable);
    return !hasFallen.get(variable)
        && Double.isFinite(later)
        && later * until / 10 > LEAST_GAIN
        && later > earlier / STEADY
        && later < earlier * STEADY;
  }

  private void settle(List<Integer> rising, Sample before, Sample now) {
    for (Integer i : List.copyOf(rising)) {
      double rate = now.rateSince(before, i);
      if (!(rate > samples.get(2).rateSince(samples.get(1), i) / (4 * STEADY))) {
        rising.remove(i);
      } else if (now.logs[i] > Math.min(LARGEST, samples.get(2).logs[i] + UNBOUNDED)) {
        rates.put(i, rate);
        rising.remove(i);
      }
    }
  }
}
