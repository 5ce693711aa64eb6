package org.trophos.simulation.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.trophos.model.Event;
import org.trophos.model.Values;

/** The times of a model's {@code every} events. */
public final class Calendar {
  /** Times within this part of each other are the same. */
  private static final double ROUNDING = 1e-15;

  private final Map<Integer, TimeGrid> grids = new TreeMap<>();
  private final double[] firsts;
  private double next;

  public Calendar(List<Event> events, Values values) {
    this.firsts = new double[events.size()];
    for (int k = 0; k < events.size(); k++) {
      if (events.get(k).trigger() instanceof Event.Every every) {
        double period = values.evaluate(every.period());
        TimeGrid grid = new TimeGrid(period, Double.POSITIVE_INFINITY);
        firsts[k] = values.evaluate(every.first());
        if (firsts[k] == period) {
          firsts[k] = 0;
          grid.pass();
        }
        grids.put(k, grid);
      }
    }
    update();
  }

  private void update() {
    next = Double.POSITIVE_INFINITY;
    grids.forEach((k, grid) -> next = Math.min(next, firsts[k] + grid.next()));
  }

  /** The time of the next event; infinite if there is none. */
  public double next() {
    return next;
  }

  public boolean isDue(double time) {
    return next <= time * (1 + ROUNDING);
  }

  /**
   * Passes the events that are due, and gives their indices in the order in which they are written.
   */
  public List<Integer> pass(double time) {
    if (!isDue(time)) {
      return List.of();
    }
    List<Integer> due = new ArrayList<>();
    grids.forEach(
        (k, grid) -> {
          if (firsts[k] + grid.next() <= time * (1 + ROUNDING)) {
            due.add(k);
            grid.pass();
          }
        });
    update();
    return due;
  }
}
