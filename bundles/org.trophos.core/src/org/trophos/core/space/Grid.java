package org.trophos.core.space;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A line or a rectangle, cut into equal cells. Values belong to the cells' centres.
 *
 * @param axes one or two; the first runs along a row
 */
public record Grid(List<Division> axes) {
  /** An axis, and the number of cells along it. */
  public record Division(String name, double from, double to, int cells) {
    public Division {
      if (!(from < to && Double.isFinite(to - from)) || cells < 1) {
        throw new IllegalArgumentException("'" + name + "' cannot be cut into cells");
      }
    }

    public double length() {
      return to - from;
    }

    /** The width of a cell. */
    public double spacing() {
      return length() / cells;
    }

    public double centre(int cell) {
      return from + length() * (cell + 0.5) / cells;
    }

    /** A coordinate counted in cells from the first centre, and no further out than the last. */
    public double position(double coordinate) {
      return Math.max(0, Math.min(cells - 1, (coordinate - from) / spacing() - 0.5));
    }
  }

  public Grid {
    axes = List.copyOf(axes);
    if (axes.isEmpty() || axes.size() > 2) {
      throw new IllegalArgumentException("a grid has one or two axes");
    }
  }

  public boolean isPlane() {
    return axes.size() == 2;
  }

  public int columns() {
    return axes.get(0).cells;
  }

  /** One on a line. */
  public int rows() {
    return isPlane() ? axes.get(1).cells : 1;
  }

  public long cells() {
    return (long) columns() * rows();
  }

  public List<String> names() {
    return axes.stream().map(Division::name).toList();
  }

  /** The same domain with at most so many cells along each axis. */
  public Grid coarsened(int mostCells) {
    return new Grid(
        axes.stream()
            .map(
                axis ->
                    new Division(axis.name, axis.from, axis.to, Math.min(axis.cells, mostCells)))
            .toList());
  }

  /** The cell of a finer division that holds the centre of a cell of a coarser one. */
  public static int nearest(int cell, int coarseCells, int fineCells) {
    return (int) ((cell + 0.5) * fineCells / coarseCells);
  }

  /** The coordinates of a cell's centre. */
  public double[] centre(int column, int row) {
    return IntStream.range(0, axes.size())
        .mapToDouble(k -> axes.get(k).centre(k == 0 ? column : row))
        .toArray();
  }
}
