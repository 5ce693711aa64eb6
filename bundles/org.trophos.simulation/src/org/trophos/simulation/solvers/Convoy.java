package org.trophos.simulation.solvers;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.trophos.simulation.series.Stretch;

/**
 * Advances many runs of one smooth, autonomous model side by side in vector lanes, by the method of
 * Dormand and Prince. Each has its own constants and its own steps, and its numbers do not depend
 * on the others. A run that proves stiff or singular is dropped. A convoy belongs to one thread.
 */
public final class Convoy {
  /** Enough to hide the cost of a call, and few enough for the stages to stay in the cache. */
  private static final int WIDTH = 128;

  private static final double SAFETY = 0.8;
  private static final double LEAST_FACTOR = 0.2;
  private static final double GREATEST_FACTOR = 8;

  /** The first step and the shortest, as parts of the run. */
  private static final double FIRST_STEP = 1e-5;

  private static final double SHORTEST_STEP = 1e-10;

  /** A run is dropped once it has tried so many steps and would need more than so many. */
  private static final int PROBATION = 1000;

  private static final double MOST_STEPS = 3e5;

  /**
   * Where a run starts.
   *
   * @param constants the values of the model's
   * @param duration about how long it will last
   * @param mark the level of the integrated variable whose crossing is of interest
   */
  public record Departure(
      double[] constants, double[] levels, double time, double duration, double mark) {}

  /** One of the runs. */
  public interface Rider {
    Departure departure();

    /**
     * Is shown each step in which a variable turns, the mark is crossed downwards or a stop is
     * reached.
     *
     * @return the next stop, which is a time that a step must end at; NaN to leave
     */
    double observe(Stretch step);
  }

  private final double[] starts = new double[WIDTH];
  private final double[] durations = new double[WIDTH];
  private final LaneStages stages;
  private final LaneStretch stretch;
  private final List<Rider> riders = new ArrayList<>();
  private final double[] stops = new double[WIDTH];
  private final double[] wanted = new double[WIDTH];
  private final int[] attempts = new int[WIDTH];
  private final boolean[] hasFailed = new boolean[WIDTH];
  private final double[] marks = new double[WIDTH];
  private final double[] areas = new double[WIDTH];
  private final LaneErrors errors;

  public Convoy(Formation formation, double tolerance) {
    this.stages = new LaneStages(formation, WIDTH);
    this.stretch = new LaneStretch(stages);
    this.errors = new LaneErrors(formation, stages, tolerance);
  }

  /**
   * Runs until every rider has left or been dropped. Each is first shown its start, as a step of no
   * length.
   */
  public void run(Deque<Rider> waiting, Runnable heartbeat) {
    while (!waiting.isEmpty() || !riders.isEmpty()) {
      while (riders.size() < WIDTH && !waiting.isEmpty()) {
        board(waiting.removeFirst());
      }
      plan(riders.size());
      stages.attempt(riders.size());
      errors.assess(riders.size());
      concludeAll();
      heartbeat.run();
    }
  }

  private void plan(int count) {
    for (int lane = 0; lane < count; lane++) {
      double left = stops[lane] - stages.times[lane];
      stages.steps[lane] = left < wanted[lane] ? left : wanted[lane];
    }
  }

  private void concludeAll() {
    for (int lane = riders.size() - 1; lane >= 0; lane--) {
      if (!conclude(lane)) {
        alight(lane);
      }
    }
  }

  private void board(Rider rider) {
    int lane = riders.size();
    riders.add(rider);
    Departure departure = rider.departure();
    stages.load(lane, departure);
    starts[lane] = departure.time;
    durations[lane] = departure.duration;
    errors.forget(lane);
    marks[lane] = departure.mark;
    areas[lane] = 0;
    // The first step has no length, and serves to compute the first rates.
    stops[lane] = departure.time;
    wanted[lane] = FIRST_STEP * departure.duration;
    attempts[lane] = 0;
    hasFailed[lane] = false;
  }

  /** The last lane takes the place of one that is given up. */
  private void alight(int lane) {
    int last = riders.size() - 1;
    riders.set(lane, riders.get(last));
    riders.remove(last);
    stages.move(last, lane);
    stops[lane] = stops[last];
    wanted[lane] = wanted[last];
    attempts[lane] = attempts[last];
    hasFailed[lane] = hasFailed[last];
    marks[lane] = marks[last];
    starts[lane] = starts[last];
    durations[lane] = durations[last];
    areas[lane] = areas[last];
    errors.move(last, lane);
  }

  /** Accepts or rejects the lane's step, and tells whether it goes on. */
  private boolean conclude(int lane) {
    double step = stages.steps[lane];
    double time = stages.times[lane];
    double factor = errors.factors[lane];
    if (++attempts[lane] > PROBATION
        && attempts[lane] * durations[lane] > MOST_STEPS * (time - starts[lane])) {
      return false;
    }
    if (!(factor >= 1)) {
      hasFailed[lane] = true;
      wanted[lane] = step * (SAFETY * factor > LEAST_FACTOR ? SAFETY * factor : LEAST_FACTOR);
      return wanted[lane] > SHORTEST_STEP * durations[lane];
    }
    double limit = hasFailed[lane] ? 1 : GREATEST_FACTOR;
    double next = step * (SAFETY * factor < limit ? SAFETY * factor : limit);
    boolean isAtStop = step < wanted[lane] || time + step >= stops[lane];
    double end = isAtStop ? stops[lane] : time + step;
    wanted[lane] = isAtStop && wanted[lane] > next ? wanted[lane] : next;
    hasFailed[lane] = false;
    if (isAtStop || stages.isEventful(lane, marks[lane])) {
      stretch.show(lane, end, areas[lane]);
      stops[lane] = riders.get(lane).observe(stretch);
      areas[lane] = 0;
    } else {
      areas[lane] += stages.area[lane];
    }
    stages.accept(lane, end);
    return stops[lane] > end && wanted[lane] > SHORTEST_STEP * durations[lane];
  }
}
