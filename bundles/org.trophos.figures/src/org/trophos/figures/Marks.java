package org.trophos.figures;

import java.awt.BasicStroke;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.trophos.core.chart.Layer;

/**
 * Draws a chart's rules and points. Their labels stay inside the plot and clear of each other, and
 * clear of the curves too if there is room nearby.
 */
final class Marks {
  private static final double GAP = 7;
  private static final double RADIUS = 4;
  private static final double PADDING = 2;

  /** A label moves at most this many gaps sideways, and lines up or down, to find room. */
  private static final int SIDESTEPS = 5;

  /** A label further than this from its point is tied to it by a line. */
  private static final double TIED = 16;

  private record Label(String text, Point2D anchor, boolean isPoint) {}

  private final Graphics2D graphics;
  private final Rectangle2D area;
  private final Palette palette;
  private final boolean isOnImage;
  private final Occupancy strokes;
  private boolean isCrowded;
  private final List<Rectangle2D> taken = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  Marks(Graphics2D graphics, Rectangle2D area, Palette palette, boolean isOnImage) {
    this.isOnImage = isOnImage;
    this.graphics = graphics;
    this.area = area;
    this.strokes = new Occupancy(area);
    this.palette = palette;
  }

  void keepClear(List<Rectangle2D> places) {
    taken.addAll(places);
  }

  /** Notes that there is something under every place, so that each label needs paper behind it. */
  void crowd() {
    isCrowded = true;
  }

  /** Notes where a piece of a curve has been drawn. */
  void avoid(double fromX, double fromY, double toX, double toY) {
    strokes.add(fromX, fromY, toX, toY);
  }

  void rule(String label, double x) {
    if (!(x >= area.getMinX() - 1 && x <= area.getMaxX() + 1)) {
      return;
    }
    Line2D line = new Line2D.Double(x, area.getMinY(), x, area.getMaxY());
    graphics.setPaint(palette.ink);
    graphics.setStroke(
        new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0));
    graphics.draw(line);
    avoid(x, area.getMinY(), x, area.getMaxY());
    labels.add(new Label(label, line.getP1(), false));
  }

  void point(String label, Layer.Symbol symbol, Point2D at) {
    Rectangle2D box =
        new Rectangle2D.Double(at.getX() - RADIUS, at.getY() - RADIUS, 2 * RADIUS, 2 * RADIUS);
    if (!box.intersects(area)) {
      return;
    }
    graphics.setStroke(new BasicStroke(1.5f));
    if (symbol == Layer.Symbol.CROSS) {
      graphics.setPaint(palette.ink);
      graphics.draw(new Line2D.Double(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
      graphics.draw(new Line2D.Double(box.getMinX(), box.getMaxY(), box.getMaxX(), box.getMinY()));
    } else {
      Ellipse2D circle =
          new Ellipse2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight());
      graphics.setPaint(symbol == Layer.Symbol.DOT ? palette.ink : palette.paper);
      graphics.fill(circle);
      graphics.setPaint(isOnImage && symbol == Layer.Symbol.DOT ? palette.paper : palette.ink);
      graphics.draw(circle);
    }
    taken.add(box);
    labels.add(new Label(label, at, true));
  }

  /** A point's label has the first choice, since a rule's can stand anywhere along the rule. */
  void drawLabels() {
    labels.stream()
        .filter(label -> !label.text().isEmpty())
        .sorted(Comparator.comparing(label -> !label.isPoint()))
        .forEach(this::draw);
  }

  /** A label for which there is no free place is left out. */
  private void draw(Label label) {
    FontMetrics metrics = graphics.getFontMetrics();
    String text = Rendering.printable(label.text());
    List<Rectangle2D> places =
        places(
            label.anchor(), metrics.stringWidth(text) + 2 * PADDING, metrics.getHeight() + PADDING);
    if (places.isEmpty()) {
      return;
    }
    Optional<Rectangle2D> clear = places.stream().filter(strokes::isClear).findFirst();
    Rectangle2D box = clear.orElse(places.get(0));
    taken.add(box);
    if (clear.isEmpty() || isOnImage || isCrowded) {
      graphics.setPaint(palette.paper);
      graphics.fill(box);
    }
    graphics.setPaint(palette.ink);
    graphics.drawString(
        text,
        (float) (box.getX() + PADDING),
        (float) (box.getY() + metrics.getAscent() + PADDING / 2));
    if (label.isPoint() && nearest(box, label.anchor()).distance(label.anchor()) > TIED) {
      Line2D tie = new Line2D.Double(label.anchor(), nearest(box, label.anchor()));
      graphics.setStroke(new BasicStroke(0.6f));
      graphics.draw(tie);
      avoid(tie.getX1(), tie.getY1(), tie.getX2(), tie.getY2());
    }
  }

  private static Point2D nearest(Rectangle2D box, Point2D point) {
    return new Point2D.Double(
        Math.max(box.getMinX(), Math.min(box.getMaxX(), point.getX())),
        Math.max(box.getMinY(), Math.min(box.getMaxY(), point.getY())));
  }

  /** The free places for a label, nearest first. */
  private List<Rectangle2D> places(Point2D anchor, double width, double height) {
    List<Rectangle2D> places = new ArrayList<>();
    for (int row = -SIDESTEPS; row <= SIDESTEPS; row++) {
      for (int step = -SIDESTEPS; step <= SIDESTEPS; step++) {
        double x = anchor.getX() + step * GAP - (step < 0 ? width : step == 0 ? width / 2 : 0);
        Rectangle2D place =
            new Rectangle2D.Double(x, anchor.getY() + (0.7 * row - 0.5) * height, width, height);
        if (area.contains(place) && taken.stream().noneMatch(place::intersects)) {
          places.add(place);
        }
      }
    }
    places.sort(
        Comparator.comparingDouble(
            place ->
                nearest(place, anchor).distance(anchor)
                    + Math.abs(place.getCenterY() - anchor.getY()) / 2));
    return places;
  }
}
