package org.trophos.spatial.cells;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Fills the ghost cells of one plane: with the cell beside each, the opposite cell, or a value. */
final class Ghosts {
  private final int first;
  private final int stride;
  private final int columns;
  private final int rows;

  /** For each side, the distance from a ghost to the cell that it copies. */
  private final int[] reach;

  /** For each side, the values that are held; none where a cell is copied. */
  private final double[][] held;

  Ghosts(Lattice lattice, int plane, IntPredicate isPeriodic, IntFunction<double[]> values) {
    this.first = plane * lattice.plane() + lattice.index(0, 0);
    this.stride = lattice.stride();
    this.columns = lattice.grid().columns();
    this.rows = lattice.grid().rows();
    this.reach =
        IntStream.range(0, lattice.sides())
            .map(
                side ->
                    -lattice.offset(side)
                        * (isPeriodic.test(side) ? lattice.grid().axes().get(side / 2).cells() : 1))
            .toArray();
    this.held = IntStream.range(0, lattice.sides()).mapToObj(values).toArray(double[][]::new);
  }

  /** Fills those whose sources lie in a range of rows, so that threads never share a ghost. */
  void fill(double[] planes, int fromRow, int toRow) {
    for (int side = 0; side < 2; side++) {
      double[] values = held[side];
      int distance = reach[side];
      int ghost = first + fromRow * stride + (side == 0 ? -1 : columns);
      for (int row = fromRow; row < toRow; row++, ghost += stride) {
        planes[ghost] = values.length > 0 ? values[row] : planes[ghost + distance];
      }
    }
    for (int side = 2; side < reach.length; side++) {
      int ghostRow = side == 2 ? -1 : rows;
      int source = ghostRow + reach[side] / stride;
      if (source >= fromRow && source < toRow) {
        boolean isHeld = held[side].length > 0;
        System.arraycopy(
            isHeld ? held[side] : planes,
            isHeld ? 0 : first + source * stride,
            planes,
            first + ghostRow * stride,
            columns);
      }
    }
  }
}
