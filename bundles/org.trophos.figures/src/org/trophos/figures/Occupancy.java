package org.trophos.figures;

import java.awt.geom.Rectangle2D;
import java.util.BitSet;

/** The parts of a plot that curves pass through, on a coarse lattice. */
final class Occupancy {
  private static final double CELL = 3;

  /** Beyond this many cells' worth of curve, a plot has no free place to find. */
  private static final int MOST_VISITS = 400_000;

  private final Rectangle2D area;
  private final int columns;
  private final int rows;
  private final BitSet taken = new BitSet();
  private long visits;

  Occupancy(Rectangle2D area) {
    this.area = area;
    this.columns = 1 + (int) (area.getWidth() / CELL);
    this.rows = 1 + (int) (area.getHeight() / CELL);
  }

  void add(double fromX, double fromY, double toX, double toY) {
    if (visits > MOST_VISITS || !area.intersectsLine(fromX, fromY, toX, toY)) {
      return;
    }
    int steps =
        1
            + (int)
                Math.min(
                    MOST_VISITS / 10.0, (Math.abs(toX - fromX) + Math.abs(toY - fromY)) / CELL);
    visits += steps;
    for (int k = 0; k <= steps; k++) {
      double x = fromX + (toX - fromX) * k / steps - area.getX();
      double y = fromY + (toY - fromY) * k / steps - area.getY();
      if (x >= 0 && y >= 0 && x < columns * CELL && y < rows * CELL) {
        taken.set((int) (y / CELL) * columns + (int) (x / CELL));
      }
    }
  }

  /** Whether no curve passes through a box inside the plot. */
  boolean isClear(Rectangle2D box) {
    int left = (int) ((box.getMinX() - area.getX()) / CELL);
    int right = (int) ((box.getMaxX() - area.getX()) / CELL);
    for (int row = (int) ((box.getMinY() - area.getY()) / CELL);
        row * CELL < box.getMaxY() - area.getY();
        row++) {
      int next = taken.nextSetBit(row * columns + left);
      if (next >= 0 && next <= row * columns + right) {
        return false;
      }
    }
    return visits <= MOST_VISITS;
  }
}
