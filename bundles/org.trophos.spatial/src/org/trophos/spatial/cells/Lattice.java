package org.trophos.spatial.cells;

import org.trophos.core.space.Field;
import org.trophos.core.space.Grid;

/**
 * How fields lie in an array: one plane after another, each with a ring of ghost cells that stand
 * for what is beyond the edge. One loop can then run through many rows without a test.
 */
record Lattice(Grid grid) {
  int stride() {
    return grid.columns() + 2;
  }

  int plane() {
    return stride() * (grid.isPlane() ? grid.rows() + 2 : 1);
  }

  /** The index of a cell in the first plane. */
  int index(int column, int row) {
    return (grid.isPlane() ? row + 1 : 0) * stride() + column + 1;
  }

  /** The distance to the neighbour on a side. */
  int offset(int side) {
    return (side % 2 == 0 ? -1 : 1) * (side < 2 ? 1 : stride());
  }

  int sides() {
    return 2 * grid.axes().size();
  }

  Field field(double[] planes, int plane) {
    return new Field(grid, planes, plane * plane() + index(0, 0), stride());
  }
}
