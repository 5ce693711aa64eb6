package org.trophos.core.chart;

/**
 * An axis of a chart. What lies outside its range is clipped.
 *
 * @param label what it measures
 * @param logarithmic whether equal ratios take equal room
 * @param from the least value shown
 * @param to the greatest
 */
public record Axis(String label, boolean logarithmic, double from, double to) {
  public Axis {
    if (!(from < to && Double.isFinite(to - from)) || logarithmic && from <= 0) {
      throw new IllegalArgumentException("an axis cannot run from " + from + " to " + to);
    }
  }
}
