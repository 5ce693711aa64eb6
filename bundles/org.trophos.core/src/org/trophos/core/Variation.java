package org.trophos.core;

import java.util.List;
import org.trophos.model.Place;

/**
 * The values that a parameter or an initial value is to take, as they were written.
 *
 * @param name the declared spelling
 * @param values those of a list, or else the two ends of a range
 * @param isList whether they were written as a plain list
 * @param count the number of values in the range, or 0 if it was not given
 * @param logarithmic whether the values are spaced by equal ratios
 */
public record Variation(
    String name, List<Double> values, boolean isList, int count, boolean logarithmic, Place place) {
  /** Variations, in the order in which they were written. */
  public record Several(List<Variation> all) {}

  public Variation {
    values = List.copyOf(values);
  }
}
