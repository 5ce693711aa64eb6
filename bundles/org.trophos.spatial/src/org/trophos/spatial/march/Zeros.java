package org.trophos.spatial.march;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.trophos.core.space.Field;

/** Keeps populations from being negative, and remembers where that was more than rounding. */
public final class Zeros {
  /** Something that happened to a variable for the first time. */
  public record Event(int variable, double time, double[] place) {}

  private final SortedMap<Integer, Event> negatives = new TreeMap<>();
  private final Map<Integer, Event> extinctions = new LinkedHashMap<>();

  /** Where the equations, or too coarse a grid, took a population below zero. */
  public List<Event> negatives() {
    return List.copyOf(negatives.values());
  }

  /** When a population vanished from the whole domain. */
  public List<Event> extinctions() {
    return List.copyOf(extinctions.values());
  }

  void noteNegative(int variable, double time, Field field) {
    negatives.computeIfAbsent(
        variable, key -> new Event(variable, time, field.placeOfGreatest(value -> -value)));
  }

  void noteExtinction(int variable, double time) {
    extinctions.putIfAbsent(variable, new Event(variable, time, new double[0]));
  }

  /**
   * Raises what is below zero to it. To keep the total, the rest is scaled down by as much.
   *
   * @return the part of the total that had to be moved
   */
  static double clip(Field field, boolean keepsTotal) {
    double before = field.summary().mean();
    change(field, 1);
    double after = field.summary().mean();
    if (keepsTotal && after > before && before > 0) {
      change(field, before / after);
    }
    return after > 0 ? (after - before) / after : 0;
  }

  /** Scales the positive values, and makes all others zero. */
  static void change(Field field, double factor) {
    double[] values = field.values();
    int columns = field.grid().columns();
    for (int row = 0; row < field.grid().rows(); row++) {
      for (int cell = field.first() + row * field.stride(), end = cell + columns;
          cell < end;
          cell++) {
        values[cell] = values[cell] > 0 ? factor * values[cell] : 0;
      }
    }
  }
}
