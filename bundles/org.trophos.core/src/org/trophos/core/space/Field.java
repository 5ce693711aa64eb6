package org.trophos.core.space;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * One variable over a grid, as a view of an array.
 *
 * @param values holds the cells, and perhaps more
 * @param first where the first row starts in it
 * @param stride the distance from the start of one row to that of the next
 */
public record Field(Grid grid, double[] values, int first, int stride) {
  /** The field whose rows fill the array. */
  public Field(Grid grid, double[] values) {
    this(grid, values, 0, grid.columns());
  }

  public double get(int column, int row) {
    return values[first + row * stride + column];
  }

  /** The value at a point, linear between the cells' centres and level beyond the outermost. */
  public double at(double[] point) {
    double x = grid.axes().get(0).position(point[0]);
    double y = grid.isPlane() ? grid.axes().get(1).position(point[1]) : 0;
    double below = along(x, (int) y);
    return below + (y - (int) y) * (along(x, (int) Math.ceil(y)) - below);
  }

  private double along(double x, int row) {
    double left = get((int) x, row);
    return left + (x - (int) x) * (get((int) Math.ceil(x), row) - left);
  }

  /** A copy whose rows fill its array, with at most so many cells along each axis. */
  public Field sampled(int mostCells) {
    Grid coarse = grid.coarsened(mostCells);
    int columns = coarse.columns();
    double[] samples = new double[(int) coarse.cells()];
    Arrays.setAll(
        samples,
        k ->
            get(
                Grid.nearest(k % columns, columns, grid.columns()),
                Grid.nearest(k / columns, coarse.rows(), grid.rows())));
    return new Field(coarse, samples);
  }

  /** The centre of the first cell at which a function of the value is greatest. */
  public double[] placeOfGreatest(DoubleUnaryOperator score) {
    double best = Double.NEGATIVE_INFINITY;
    int[] cell = new int[2];
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        double value = score.applyAsDouble(get(column, row));
        if (value > best) {
          best = value;
          cell[0] = column;
          cell[1] = row;
        }
      }
    }
    return grid.centre(cell[0], cell[1]);
  }

  /** The least, the greatest and the mean of the cells. */
  public record Summary(double min, double max, double mean) {
    /** The greatest absolute value. */
    public double size() {
      return Math.max(-min, max);
    }

    public double range() {
      return max - min;
    }
  }

  /** The mean is NaN if any cell is. */
  public Summary summary() {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    double total = 0;
    for (int row = 0; row < grid.rows(); row++) {
      double sum = 0;
      for (int cell = first + row * stride, end = cell + grid.columns(); cell < end; cell++) {
        double value = values[cell];
        sum += value;
        min = value < min ? value : min;
        max = value > max ? value : max;
      }
      total += sum;
    }
    return new Summary(min, max, Math.max(min, Math.min(max, total / grid.cells())));
  }
}
