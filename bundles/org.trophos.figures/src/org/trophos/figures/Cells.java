package org.trophos.figures;

import java.awt.geom.Rectangle2D;

/**
 * The cells of an image or of regions, which fill a chart's own axes, and those of them that a plot
 * shows.
 *
 * @param extent the part of the page that all cells would fill
 */
record Cells(Rectangle2D extent, Rectangle2D plot, int columns, int rows) {
  double width() {
    return extent.getWidth() / columns;
  }

  double height() {
    return extent.getHeight() / rows;
  }

  /** The first column that is shown, and the one after the last. */
  int[] shownColumns() {
    return clamped(
        (plot.getMinX() - extent.getMinX()) / width(),
        (plot.getMaxX() - extent.getMinX()) / width(),
        columns);
  }

  /** The same for the rows, which count from below. */
  int[] shownRows() {
    return clamped(
        (extent.getMaxY() - plot.getMaxY()) / height(),
        (extent.getMaxY() - plot.getMinY()) / height(),
        rows);
  }

  private static int[] clamped(double from, double to, int count) {
    return new int[] {
      (int) Math.max(0, Math.min(count, Math.floor(from))),
      (int) Math.max(0, Math.min(count, Math.ceil(to)))
    };
  }

  /** The box of some columns and rows, each from the first to the one after the last. */
  Rectangle2D box(int left, int right, int bottom, int top) {
    return new Rectangle2D.Double(
        extent.getX() + left * width(),
        extent.getMaxY() - top * height(),
        (right - left) * width(),
        (top - bottom) * height());
  }

  /** The cell at a place on the page, or -1. */
  int at(double across, double down) {
    return extent.contains(across, down)
        ? Math.min(rows - 1, (int) ((extent.getMaxY() - down) / height())) * columns
            + Math.min(columns - 1, (int) ((across - extent.getX()) / width()))
        : -1;
  }
}
