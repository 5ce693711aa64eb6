package org.trophos.figures;

import java.awt.BasicStroke;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.trophos.core.chart.Layer;

/** The box of a chart in three dimensions, seen from above one corner. */
final class Solid implements View {
  private static final double AZIMUTH = Math.toRadians(35);
  private static final double ELEVATION = Math.toRadians(22);

  /** Room round the box for its ticks and labels. */
  private static final double SIDE_ROOM = 75;

  private static final double FOOT_ROOM = 30;
  private static final int TICKS = 4;

  private final List<Scale> scales;
  private final Rectangle2D area;
  private final boolean isMirrored;

  /** The first axis runs backwards if the lines would otherwise be seen more nearly edge on. */
  Solid(List<Scale> scales, Rectangle2D area, List<Layer> layers) {
    double agreement = 0;
    for (Layer layer : layers) {
      for (int k = 1; layer instanceof Layer.Line line && k < line.x().length; k++) {
        double product = (line.x()[k] - line.x()[k - 1]) * (line.y()[k] - line.y()[k - 1]);
        agreement += Double.isFinite(product) ? Math.signum(product) : 0;
      }
    }
    this.isMirrored = agreement < 0;
    this.scales = scales;
    this.area = area;
  }

  @Override
  public Point2D place(double x, double y, double z) {
    return corner(
        oriented(0, scales.get(0).fraction(x)),
        scales.get(1).fraction(y),
        scales.get(2).fraction(z));
  }

  private double oriented(int axis, double fraction) {
    return axis == 0 && isMirrored ? 1 - fraction : fraction;
  }

  /** The place of a point of the unit cube. */
  private Point2D corner(double... at) {
    double sin = Math.sin(AZIMUTH);
    double cos = Math.cos(AZIMUTH);
    double across = (at[0] * cos + at[1] * sin) / (cos + sin);
    double depth = (1 - at[0]) * sin + at[1] * cos;
    double up =
        (depth * Math.sin(ELEVATION) + at[2] * Math.cos(ELEVATION))
            / ((sin + cos) * Math.sin(ELEVATION) + Math.cos(ELEVATION));
    double height = area.getHeight() - FOOT_ROOM;
    double width = Math.min(area.getWidth() - 2 * SIDE_ROOM, 1.6 * height);
    return new Point2D.Double(
        area.getCenterX() + (across - 0.5) * width, area.getMinY() + (1 - up) * height);
  }

  /** Draws the floor and the two far walls, with ticks along three edges. */
  void draw(Graphics2D graphics, Palette palette) {
    double[][][] paths = {
      {{0, 0, 0}, {0, 1, 0}, {0, 1, 1}},
      {{1, 0, 0}, {0, 0, 0}, {0, 0, 1}},
      {{0, 0, 0}, {0, 1, 0}, {1, 1, 0}}
    };
    double[][] outwards = {{-14, 14}, {24, 12}, {-26, 0}};
    graphics.setStroke(new BasicStroke(1));
    for (int axis = 0; axis < 3; axis++) {
      Scale scale = scales.get(axis);
      graphics.setPaint(palette.grid);
      rule(graphics, paths[axis], axis, 1);
      for (double tick : scale.ticks(TICKS)) {
        graphics.setPaint(palette.grid);
        Point2D foot =
            rule(graphics, paths[axis], axis, oriented(axis, scale.fractionOfPosition(tick)));
        graphics.setPaint(palette.ink);
        write(graphics, scale.tickLabel(tick), foot, outwards[axis], 1);
      }
      graphics.setPaint(palette.ink);
      double[] start = paths[axis][0];
      graphics.draw(new Line2D.Double(along(start, axis, 0), along(start, axis, 1)));
      write(
          graphics,
          Rendering.printable(scale.axis().label()),
          along(start, axis, 0.5),
          outwards[axis],
          2.6);
    }
  }

  private Point2D rule(Graphics2D graphics, double[][] path, int axis, double fraction) {
    for (int k = 1; k < path.length; k++) {
      graphics.draw(
          new Line2D.Double(along(path[k - 1], axis, fraction), along(path[k], axis, fraction)));
    }
    return along(path[0], axis, fraction);
  }

  private Point2D along(double[] point, int axis, double fraction) {
    double[] moved = point.clone();
    moved[axis] = fraction;
    return corner(moved);
  }

  private static void write(
      Graphics2D graphics, String text, Point2D near, double[] outwards, double distance) {
    FontMetrics metrics = graphics.getFontMetrics();
    graphics.drawString(
        text,
        (float) (near.getX() + distance * outwards[0] - metrics.stringWidth(text) / 2.0),
        (float) (near.getY() + distance * outwards[1] + metrics.getAscent() / 2.5));
  }
}
