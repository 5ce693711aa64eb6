package org.trophos.figures;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/**
 * Draws a chart's rules and points, with labels that stay inside the plot and clear of each other.
 */
final class Marks {
  private static final double GAP = 9;
  private static final double RADIUS = 4;
  private static final double PADDING = 3;

  private final Graphics2D graphics;
  private final Rectangle2D area;
  private final Palette palette;
  private final List<Rectangle2D> taken = new ArrayList<>();

  Marks(Graphics2D graphics, Rectangle2D area, Font font, Palette palette) {
    this.graphics = graphics;
    this.area = area;
    this.palette = palette;
    graphics.setFont(font);
  }

  void rule(String label, double x) {
    graphics.setPaint(palette.ink);
    graphics.setStroke(
        new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0));
    graphics.draw(new Line2D.Double(x, area.getMinY(), x, area.getMaxY()));
    label(label, x, area.getMinY());
  }

  void point(String label, double x, double y) {
    double inside = Math.max(area.getMinY() + RADIUS, Math.min(area.getMaxY() - RADIUS, y));
    graphics.setPaint(palette.ink);
    graphics.fill(new Ellipse2D.Double(x - RADIUS, inside - RADIUS, 2 * RADIUS, 2 * RADIUS));
    label(label, x, inside);
  }

  /** Writes beside the anchor, on the side with more room, and lower down while that is taken. */
  private void label(String raw, double x, double y) {
    String text = Rendering.printable(raw);
    FontMetrics metrics = graphics.getFontMetrics();
    double width = metrics.stringWidth(text) + 2 * PADDING;
    double height = metrics.getHeight() + PADDING;
    double left = x < area.getCenterX() ? x + GAP : x - 2 * GAP - width;
    Rectangle2D box =
        new Rectangle2D.Double(
            Math.max(area.getMinX(), Math.min(left, area.getMaxX() - width)),
            Math.max(area.getMinY() + PADDING, Math.min(y - height / 2, area.getMaxY() - height)),
            width,
            height);
    while (taken.stream().anyMatch(box::intersects)) {
      box.setRect(box.getX(), box.getY() + height, width, height);
    }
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
