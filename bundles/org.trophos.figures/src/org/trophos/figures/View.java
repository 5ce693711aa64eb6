package org.trophos.figures;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.trophos.core.chart.Chart;

/** Maps a chart's coordinates to the page. */
interface View {
  double across(double x, double y, double z);

  double down(double x, double y, double z);

  default Point2D place(double x, double y, double z) {
    return new Point2D.Double(across(x, y, z), down(x, y, z));
  }

  /** The places inside the plot at which the axes have their own text. */
  default List<Rectangle2D> writing() {
    return List.of();
  }

  /** The part of the page that a chart's own axes span. */
  default Rectangle2D extent(Chart chart) {
    double left = across(chart.x().from(), chart.y().to(), 0);
    double top = down(chart.x().from(), chart.y().to(), 0);
    return new Rectangle2D.Double(
        left,
        top,
        across(chart.x().to(), chart.y().from(), 0) - left,
        down(chart.x().to(), chart.y().from(), 0) - top);
  }

  /** Two axes along the edges of an area. */
  record Flat(Scale horizontal, Scale vertical, Rectangle2D area) implements View {
    @Override
    public double across(double x, double y, double z) {
      return area.getX() + horizontal.fraction(x) * area.getWidth();
    }

    @Override
    public double down(double x, double y, double z) {
      return area.getMaxY() - vertical.fraction(y) * area.getHeight();
    }
  }
}
