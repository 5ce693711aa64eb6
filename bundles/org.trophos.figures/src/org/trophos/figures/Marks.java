package org.trophos.figures;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/**
 * Draws a chart's rules and points. Their labels stay inside the plot and clear of each other, and
 * clear of the curves too if there is room nearby.
 */
final class Marks {
  private static final double GAP = 9;
  private static final double RADIUS = 4;
  private static final double PADDING = 3;

  /** A label moves at most this many gaps sideways to avoid a curve. */
  private static final int SIDESTEPS = 4;

  private record Label(String text, Point2D anchor) {}

  private final Graphics2D graphics;
  private final Rectangle2D area;
  private final Palette palette;
  private final List<Line2D> strokes = new ArrayList<>();
  private final List<Rectangle2D> taken = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  Marks(Graphics2D graphics, Rectangle2D area, Font font, Palette palette) {
    this.graphics = graphics;
    this.area = area;
    this.palette = palette;
    graphics.setFont(font);
    graphics.setPaint(palette.ink);
  }

  /** Notes where a curve has been drawn. */
  void avoid(double[] x, double[] y) {
    for (int k = 1; k < x.length; k++) {
      if (Double.isFinite(x[k - 1] + y[k - 1] + x[k] + y[k])) {
        strokes.add(new Line2D.Double(x[k - 1], y[k - 1], x[k], y[k]));
      }
    }
  }

  void rule(String label, double x) {
    Line2D line = new Line2D.Double(x, area.getMinY(), x, area.getMaxY());
    graphics.setStroke(
        new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0));
    graphics.draw(line);
    strokes.add(line);
    labels.add(new Label(label, line.getP1()));
  }

  void point(String label, double x, double y) {
    double inside = Math.max(area.getMinY() + RADIUS, Math.min(area.getMaxY() - RADIUS, y));
    Ellipse2D dot = new Ellipse2D.Double(x - RADIUS, inside - RADIUS, 2 * RADIUS, 2 * RADIUS);
    graphics.fill(dot);
    taken.add(dot.getBounds2D());
    // A point's label has the first choice, since a rule's can stand anywhere along the rule.
    labels.add(0, new Label(label, new Point2D.Double(x, inside)));
  }

  void drawLabels() {
    FontMetrics metrics = graphics.getFontMetrics();
    for (Label label : labels) {
      String text = Rendering.printable(label.text());
      List<Rectangle2D> places =
          places(
              label.anchor(),
              metrics.stringWidth(text) + 2 * PADDING,
              metrics.getHeight() + PADDING);
      Rectangle2D box =
          places.stream()
              .filter(place -> strokes.stream().noneMatch(place::intersectsLine))
              .findFirst()
              .orElse(places.get(0));
      taken.add(box);
      graphics.setPaint(palette.paper);
      graphics.fill(box);
      graphics.setPaint(palette.ink);
      graphics.drawString(
          text,
          (float) (box.getX() + PADDING),
          (float) (box.getY() + metrics.getAscent() + PADDING / 2));
    }
  }

  /** The free places for a label, best first: on the roomier side, near and high. Never empty. */
  private List<Rectangle2D> places(Point2D anchor, double width, double height) {
    List<Rectangle2D> places = new ArrayList<>();
    double top =
        Math.max(
            area.getMinY() + PADDING,
            Math.min(anchor.getY() - height / 2, area.getMaxY() - height));
    for (double y = top;
        places.isEmpty() || y < Math.min(top + SIDESTEPS * height, area.getMaxY() - height);
        y += height) {
      for (int step = 1; step <= SIDESTEPS; step++) {
        double x =
            anchor.getX() < area.getCenterX()
                ? anchor.getX() + step * GAP
                : anchor.getX() - step * GAP - width;
        Rectangle2D place =
            new Rectangle2D.Double(
                Math.max(area.getMinX(), Math.min(x, area.getMaxX() - width)), y, width, height);
        if (taken.stream().noneMatch(place::intersects)) {
          places.add(place);
        }
      }
    }
    return places;
  }
}
