package org.trophos.figures;

import java.awt.geom.Path2D;
import org.trophos.core.chart.Layer;

/** A line on the page, without the points that could not be told from their neighbours. */
final class Trace {
  /**
   * Of the points that follow each other within a strip this narrow, the ends and the extremes are
   * kept.
   */
  private static final double STRIP = 0.25;

  final Path2D path = new Path2D.Float();
  int segments;
  private final Marks marks;
  private boolean isOpen;
  private double lastX;
  private double lastY;

  Trace(Layer.Line line, View view, Marks marks) {
    this.marks = marks;
    double first = Double.NaN;
    double latestX = 0;
    double latestY = 0;
    double highest = 0;
    double lowest = 0;
    for (int k = 0; k <= line.x().length; k++) {
      boolean isPast = k == line.x().length;
      double z = isPast || line.z().length == 0 ? 0 : line.z()[k];
      double x = isPast ? Double.NaN : view.across(line.x()[k], line.y()[k], z);
      double y = isPast ? Double.NaN : view.down(line.x()[k], line.y()[k], z);
      if (!(Math.abs(x - first) < STRIP) || Double.isNaN(y)) {
        if (isOpen) {
          if (highest < Math.min(lastY, latestY) - STRIP
              || lowest > Math.max(lastY, latestY) + STRIP) {
            add(latestX, highest);
            add(latestX, lowest);
          }
          add(latestX, latestY);
        }
        add(x, y);
        first = x + 0 * y;
        highest = y;
        lowest = y;
      }
      highest = y < highest ? y : highest;
      lowest = y > lowest ? y : lowest;
      latestX = x;
      latestY = y;
    }
  }

  private void add(double x, double y) {
    if (Double.isNaN(x + y)) {
      isOpen = false;
      return;
    }
    if (!isOpen) {
      path.moveTo(x, y);
    } else if (x != lastX || y != lastY) {
      path.lineTo(x, y);
      marks.avoid(lastX, lastY, x, y);
      segments++;
    }
    isOpen = true;
    lastX = x;
    lastY = y;
  }
}
