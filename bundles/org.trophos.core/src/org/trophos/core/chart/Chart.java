package org.trophos.core.chart;

import java.util.List;
import java.util.Optional;

/**
 * The description of a chart.
 *
 * @param kind picks the chart view that shows it in the IDE; figures are drawn alike for all kinds
 * @param title a line above the plot
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param z the upright axis of a chart in three dimensions, whose x and y then lie flat
 * @param layers what is drawn, from the back
 */
public record Chart(
    String kind, String title, Axis x, Axis y, Optional<Axis> z, List<Layer> layers) {
  /** The kind of a plain chart of lines and marks. */
  public static final String PLAIN = "plain";

  /** A chart in two dimensions. */
  public Chart(String kind, String title, Axis x, Axis y, List<Layer> layers) {
    this(kind, title, x, y, Optional.empty(), layers);
  }

  public Chart {
    layers = List.copyOf(layers);
  }
}
