package org.trophos.simulation.ode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Recognises a blow-up that no number of steps can reach, because the solution oscillates ever
 * faster on the way. Each doubling of the steps then gains a fixed fraction of the time that the
 * last doubling gained, and that series sums to the time of the blow-up.
 */
final class Accumulation {
  /**
   * The first step that is marked, and the fewest that justify giving up on reaching the moment.
   */
  private static final long FIRST_MARK = 1 << 16;

  private static final long FEWEST_STEPS = 1 << 21;

  /** Successive fractions must agree to this part, and be no larger than the next constant. */
  private static final double STEADY = 0.1;

  private static final double LARGEST_FRACTION = 0.9;
  private static final double UNBOUNDED = 0.95;

  private final Stepping run;
  private final List<Double> times = new ArrayList<>();
  private final List<Trend.Sample> envelopes = new ArrayList<>();
  private final double[] envelope;
  private long nextMark = FIRST_MARK;

  Accumulation(Stepping run) {
    this.run = run;
    this.envelope = new double[run.dimension()];
    Arrays.fill(envelope, Double.NEGATIVE_INFINITY);
  }

  /** Takes note of the latest step, and gives the blow-up before the end that has become plain. */
  Optional<Ending> observe(double end) {
    // The largest sizes over the last thousandth of each stretch stand for all of it.
    if (run.steps() < nextMark - nextMark / 1000) {
      return Optional.empty();
    }
    double[] logSizes = run.coordinates.logSizes(run.state());
    Arrays.setAll(envelope, i -> Math.max(envelope[i], logSizes[i]));
    if (run.steps() < nextMark) {
      return Optional.empty();
    }
    times.add(0, run.clock.time());
    envelopes.add(0, new Trend.Sample(Math.log(nextMark), envelope.clone()));
    nextMark *= 2;
    return run.steps() < FEWEST_STEPS || times.size() < 4 ? Optional.empty() : verdict(end);
  }

  private Optional<Ending> verdict(double end) {
    double fraction = gain(0) / gain(1);
    boolean isGeometric =
        fraction < LARGEST_FRACTION && Math.abs(fraction - gain(1) / gain(2)) < STEADY * fraction;
    List<Integer> unbounded =
        new Trend(envelopes.get(2), envelopes.get(1), envelopes.get(0))
            .diverging(UNBOUNDED).stream()
                .filter(
                    i -> envelopes.get(0).logSizes()[i] - envelopes.get(2).logSizes()[i] > STEADY)
                .toList();
    return isGeometric && limit(0) < end && !unbounded.isEmpty()
        ? Optional.of(
            new Ending.BlowUp(limit(0), 2 * Math.abs(limit(0) - limit(1)), unbounded, false))
        : Optional.empty();
  }

  /** The time gained by a doubling, counted back from the latest. */
  private double gain(int back) {
    return times.get(back) - times.get(back + 1);
  }

  /** Aitken's extrapolation from three marks. */
  private double limit(int back) {
    return times.get(back) + gain(back) * gain(back) / (gain(back + 1) - gain(back));
  }
}
