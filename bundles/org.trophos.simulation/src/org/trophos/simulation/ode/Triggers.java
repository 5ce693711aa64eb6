package org.trophos.simulation.ode;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trophos.model.Event;
import org.trophos.model.Values;
import org.trophos.simulation.series.Calendar;

/** Knows which of a model's events are due. */
final class Triggers {
  /** Events that follow one another within this part of the time, so many times, pile up. */
  private static final double CROWDED = 1e-9;

  private static final int MOST_CROWDED = 4;

  final Calendar calendar;

  private final Field field;
  private final boolean isWatching;
  private final double[] held;
  private final double[] present;
  private final double[] lastTimes;
  private final int[] crowded;

  Triggers(List<Event> events, Values values, Field field) {
    this.calendar = new Calendar(events, values);
    this.field = field;
    this.isWatching = events.stream().anyMatch(event -> event.trigger() instanceof Event.When);
    this.held = new double[events.size()];
    this.present = new double[events.size()];
    this.lastTimes = new double[events.size()];
    this.crowded = new int[events.size()];
    Arrays.fill(lastTimes, Double.NEGATIVE_INFINITY);
    // A condition that holds from the start has not turned true.
    Arrays.fill(held, 1);
  }

  boolean isWatching() {
    return isWatching;
  }

  /** Whether any condition has turned, either way. */
  boolean differ(double time, double[] state) {
    if (isWatching) {
      field.evaluate(field.equations().triggers(), time, state, present);
    }
    return isWatching && !Arrays.equals(held, present);
  }

  /** Whether an event will happen at a time and state. */
  boolean areDue(double time, double[] state) {
    return calendar.isDue(time)
        || differ(time, state)
            && IntStream.range(0, held.length).anyMatch(k -> present[k] > held[k]);
  }

  /**
   * Takes the conditions as they now are, and gives the events whose conditions have turned true.
   */
  List<Integer> turned(double time, double[] state) {
    if (!differ(time, state)) {
      return List.of();
    }
    List<Integer> due =
        IntStream.range(0, held.length).filter(k -> present[k] > held[k]).boxed().toList();
    System.arraycopy(present, 0, held, 0, held.length);
    return due;
  }

  /** Notes an event, and gives the time since it last happened; 0 if it is piling up. */
  double note(int event, double time) {
    double gap = time - lastTimes[event];
    lastTimes[event] = time;
    crowded[event] = gap <= CROWDED * time ? crowded[event] + 1 : 0;
    return crowded[event] > MOST_CROWDED ? 0 : Math.max(gap, CROWDED * time + Double.MIN_NORMAL);
  }
}
