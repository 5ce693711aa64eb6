package org.trophos.studies.maps;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;

/**
 * How the points of a sweep are drawn. Each point that is drawn has a slot, so memory does not grow
 * with the sweep.
 */
interface Layout {
  int slots();

  /** The slot of a point, or -1. */
  int slot(int index);

  /** The variations along the axes. */
  int[] axes();

  /**
   * The charts of a column, by the endings of their names. The outcome, if there is one, may serve
   * as their background.
   */
  Map<String, Chart> charts(Track track, Optional<Track> outcome, List<Layer> marks);

  /** The axis of one of {@link #axes}. */
  Axis axis(int which);
}
