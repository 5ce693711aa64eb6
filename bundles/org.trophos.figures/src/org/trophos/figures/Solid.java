package org.trophos.figures;

import java.awt.BasicStroke;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.trophos.core.chart.Layer;

/** The box of a chart in three dimensions, seen from above one corner. */
final class Solid implements View {
  private static final double QUARTER = 90;

  /** Room round the box for its ticks and labels. */
  private static final double SIDE_ROOM = 60;

  private static final double FOOT_ROOM = 30;
  private static final int TICKS = 4;

  private final List<Scale> scales;
  private final Rectangle2D area;
  private final double sin;
  private final double cos;
  private final double slope;
  private final List<Rectangle2D> written = new ArrayList<>();

  /**
   * For each edge of the box, the axis that runs along it and whether it runs backwards. Turning by
   * a quarter swaps them.
   */
  private final int[] axes = {0, 1, 2};

  private final boolean[] backwards = new boolean[3];

  /** The first axis runs backwards if the lines would otherwise be seen more nearly edge on. */
  Solid(List<Scale> scales, Rectangle2D area, List<Layer> layers, Viewpoint viewpoint) {
    double agreement = 0;
    for (Layer layer : layers) {
      for (int k = 1; layer instanceof Layer.Line line && k < line.x().length; k++) {
        double product = (line.x()[k] - line.x()[k - 1]) * (line.y()[k] - line.y()[k - 1]);
        agreement += Double.isFinite(product) ? Math.signum(product) : 0;
      }
    }
    backwards[0] = agreement < 0;
    double quarters = Math.floor(viewpoint.azimuth() / QUARTER);
    for (int turn = 0; turn < Math.floorMod((long) quarters, 4); turn++) {
      boolean wasBackwards = backwards[0];
      backwards[0] = backwards[1];
      backwards[1] = !wasBackwards;
      axes[0] = axes[1];
      axes[1] = 1 - axes[0];
    }
    this.sin = Math.sin(Math.toRadians(viewpoint.azimuth() - QUARTER * quarters));
    this.cos = Math.cos(Math.toRadians(viewpoint.azimuth() - QUARTER * quarters));
    this.slope = Math.tan(Math.toRadians(viewpoint.elevation()));
    this.scales = scales;
    this.area = area;
  }

  @Override
  public double across(double x, double y, double z) {
    return sideways(onEdge(0, x, y), onEdge(1, x, y));
  }

  @Override
  public double down(double x, double y, double z) {
    return downwards(onEdge(0, x, y), onEdge(1, x, y), scales.get(2).fraction(z));
  }

  private double onEdge(int edge, double x, double y) {
    return oriented(edge, scales.get(axes[edge]).fraction(axes[edge] == 0 ? x : y));
  }

  private double oriented(int edge, double fraction) {
    return backwards[edge] ? 1 - fraction : fraction;
  }

  private double sideways(double first, double second) {
    double width = Math.min(area.getWidth() - 2 * SIDE_ROOM, 1.6 * (area.getHeight() - FOOT_ROOM));
    return area.getCenterX() + ((first * cos + second * sin) / (cos + sin) - 0.5) * width;
  }

  private double downwards(double first, double second, double third) {
    double up = (((1 - first) * sin + second * cos) * slope + third) / ((sin + cos) * slope + 1);
    double height = Math.min(area.getHeight() - FOOT_ROOM, 1.4 * (area.getWidth() - 2 * SIDE_ROOM));
    return area.getCenterY() - FOOT_ROOM / 2 + (0.5 - up) * height;
  }

  @Override
  public List<Rectangle2D> writing() {
    return written;
  }

  /** The place of a point of the unit cube. */
  private Point2D corner(double... at) {
    return new Point2D.Double(sideways(at[0], at[1]), downwards(at[0], at[1], at[2]));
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
      Scale scale = scales.get(axes[axis]);
      graphics.setPaint(palette.ink);
      write(
          graphics,
          Rendering.printable(scale.axis().label()),
          along(paths[axis][0], axis, 0.5),
          outwards[axis],
          2.6);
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

  /** A text that would touch another is left out. */
  private void write(
      Graphics2D graphics, String text, Point2D near, double[] outwards, double distance) {
    FontMetrics metrics = graphics.getFontMetrics();
    Rectangle2D box =
        new Rectangle2D.Double(
            Math.max(0, near.getX() + distance * outwards[0] - metrics.stringWidth(text) / 2.0),
            near.getY() + distance * outwards[1] - 0.6 * metrics.getAscent(),
            metrics.stringWidth(text) + 2,
            metrics.getAscent());
    if (written.stream().noneMatch(box::intersects)) {
      written.add(box);
      graphics.drawString(text, (float) box.getX(), (float) box.getMaxY());
    }
  }
}
