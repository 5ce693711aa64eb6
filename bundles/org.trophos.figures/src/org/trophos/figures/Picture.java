package org.trophos.figures;

import java.awt.BasicStroke;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jfree.chart.ui.RectangleInsets;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;

/** Draws an image layer, and its colour bar to the right of the plot. */
record Picture(Layer.Image image) {
  private static final double GAP = 14;
  private static final double BAR = 14;
  private static final double TICK = 4;
  private static final int BAR_LEVELS = 256;

  /** The height for each label of the bar. */
  private static final double TICK_ROOM = 36;

  /** Room for the bar and its labels. */
  private static final double WIDTH = 112;

  /** A map is stretched rather than drawn more elongated than this. */
  private static final double LONGEST_MAP = 6;

  static Optional<Picture> in(Chart chart) {
    return chart.layers().stream()
        .filter(Layer.Image.class::isInstance)
        .map(layer -> new Picture((Layer.Image) layer))
        .findFirst()
        .filter(found -> chart.z().isEmpty());
  }

  /**
   * What to take from the area that a plot would fill: room for the bar, and a map's true shape.
   */
  RectangleInsets margins(Chart chart, Rectangle2D area) {
    double width = area.getWidth() - WIDTH;
    double shape =
        Math.max(
            1 / LONGEST_MAP,
            Math.min(
                LONGEST_MAP,
                (chart.x().to() - chart.x().from()) / (chart.y().to() - chart.y().from())));
    double across = image.isMap() ? Math.max(0, width - shape * area.getHeight()) / 2 : 0;
    double up = image.isMap() ? Math.max(0, area.getHeight() - width / shape) / 2 : 0;
    return new RectangleInsets(up, across, up, across + WIDTH);
  }

  /** The extent is the part of the page that the whole image would fill. */
  void draw(Graphics2D graphics, Rectangle2D area, Rectangle2D extent, Palette palette) {
    Scale scale = new Scale(image.scale());
    double[] values = image.values();
    Cells cells = new Cells(extent, area, image.columns(), values.length / image.columns());
    int[] columns = cells.shownColumns();
    int[] rows = cells.shownRows();
    int width = columns[1] - columns[0];
    if (width > 0 && rows[1] > rows[0]) {
      graphics.clip(area);
      fill(
          graphics,
          cells.box(columns[0], columns[1], rows[0], rows[1]),
          width,
          rows[1] - rows[0],
          cell ->
              scale.fraction(
                  values[(rows[0] + cell / width) * image.columns() + columns[0] + cell % width]));
      graphics.setClip(null);
    }
    Rectangle2D bar =
        new Rectangle2D.Double(area.getMaxX() + GAP, area.getY(), BAR, area.getHeight());
    fill(graphics, bar, 1, BAR_LEVELS, cell -> (cell + 0.5) / BAR_LEVELS);
    graphics.setPaint(palette.ink);
    graphics.setStroke(new BasicStroke(0.5f));
    FontMetrics metrics = graphics.getFontMetrics();
    int widest = 0;
    for (double tick : scale.ticks((int) Math.max(2, bar.getHeight() / TICK_ROOM))) {
      double y = bar.getMaxY() - scale.fractionOfPosition(tick) * bar.getHeight();
      graphics.draw(new Line2D.Double(bar.getMaxX(), y, bar.getMaxX() + TICK, y));
      graphics.drawString(
          scale.tickLabel(tick),
          (float) (bar.getMaxX() + 2 * TICK),
          (float) (y + 0.38 * metrics.getAscent()));
      widest = Math.max(widest, metrics.stringWidth(scale.tickLabel(tick)));
    }
    String label = Rendering.printable(image.scale().label());
    AffineTransform upright = graphics.getTransform();
    graphics.translate(
        bar.getMaxX() + 3 * TICK + widest + metrics.getAscent(),
        bar.getCenterY() + metrics.stringWidth(label) / 2.0);
    graphics.rotate(-Math.PI / 2);
    graphics.drawString(label, 0, 0);
    graphics.setTransform(upright);
  }

  /** Cells are drawn as they are, with no smoothing that would hide a coarse grid. */
  private static void fill(
      Graphics2D graphics, Rectangle2D area, int columns, int rows, IntToDoubleFunction parts) {
    BufferedImage pixels = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
    int[] row = new int[columns];
    for (int k = 0; k < rows; k++) {
      int first = k * columns;
      Arrays.setAll(row, column -> Colours.at(parts.applyAsDouble(first + column)));
      pixels.getRaster().setDataElements(0, rows - 1 - k, columns, 1, row);
    }
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
    graphics.drawImage(
        pixels,
        new AffineTransform(
            area.getWidth() / columns, 0, 0, area.getHeight() / rows, area.getX(), area.getY()),
        null);
  }
}
