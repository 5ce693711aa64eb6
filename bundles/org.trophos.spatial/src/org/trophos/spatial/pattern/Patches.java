package org.trophos.spatial.pattern;

import java.util.Arrays;
import java.util.BitSet;
import org.trophos.core.space.Field;

/**
 * The connected regions of a field on one side of a level. Cells that share a face are connected.
 *
 * @param count how many there are
 * @param roundShare the part of their area that is in round ones, rather than long or branched ones
 */
record Patches(int count, double roundShare) {
  /**
   * The squared perimeter of a round patch is at most this multiple of a disc's of the same area.
   */
  private static final double ROUND = 1.5;

  /** The sign is 1 for those above the level and -1 for those below. */
  static Patches of(Field field, double level, int sign, boolean[] isPeriodic) {
    Flood flood = new Flood(field, level, sign, isPeriodic);
    int count = 0;
    double all = 0;
    double round = 0;
    for (int cell = 0; cell < field.grid().cells(); cell++) {
      if (!flood.seen.get(cell) && flood.isInside(cell)) {
        flood.from(cell);
        count++;
        all += flood.area;
        round += flood.isRound() ? flood.area : 0;
      }
    }
    return new Patches(count, round / Math.max(1, all));
  }

  /** Measures one patch after another. */
  private static final class Flood {
    final BitSet seen = new BitSet();
    int area;

    private final Field field;
    private final double level;
    private final int sign;
    private final boolean[] isPeriodic;
    private final int[] lengths;

    /** By axis: the faces that the patch has with the outside, and the walls that it touches. */
    private final int[] faces = new int[2];

    private final int[] walls = new int[2];
    private int[] pending = new int[1024];

    Flood(Field field, double level, int sign, boolean[] isPeriodic) {
      this.field = field;
      this.level = level;
      this.sign = sign;
      this.isPeriodic = isPeriodic;
      this.lengths = new int[] {field.grid().columns(), field.grid().rows()};
    }

    boolean isInside(int cell) {
      return sign * (field.get(cell % lengths[0], cell / lengths[0]) - level) > 0;
    }

    void from(int start) {
      Arrays.fill(faces, 0);
      Arrays.fill(walls, 0);
      area = 0;
      pending[0] = start;
      seen.set(start);
      for (int count = 1; count > 0; area++) {
        int cell = pending[--count];
        for (int side = 0; side < 2 * isPeriodic.length; side++) {
          int next = neighbour(cell, side);
          if (next < 0) {
            walls[side / 2] |= 1 << side % 2;
          } else if (!isInside(next)) {
            faces[side / 2]++;
          } else if (!seen.get(next)) {
            seen.set(next);
            pending = count < pending.length ? pending : Arrays.copyOf(pending, 2 * count);
            pending[count++] = next;
          }
        }
      }
    }

    private int neighbour(int cell, int side) {
      int axis = side / 2;
      int position = axis == 0 ? cell % lengths[0] : cell / lengths[0];
      int moved = position + (side % 2 == 0 ? -1 : 1);
      int wrapped = Math.floorMod(moved, lengths[axis]);
      return wrapped != moved && !isPeriodic[axis]
          ? -1
          : cell + (wrapped - position) * (axis == 0 ? 1 : lengths[0]);
    }

    /**
     * A patch at a wall is taken with its mirror image. A staircase is 4/π of the curve's length.
     */
    boolean isRound() {
      if (isPeriodic.length < 2
          || walls[0] == 3
          || walls[1] == 3
          || faces[0] == 0
          || faces[1] == 0) {
        return false;
      }
      double width = field.grid().axes().get(0).spacing();
      double height = field.grid().axes().get(1).spacing();
      double perimeter = Math.PI / 4 * (faces[0] * height + faces[1] * width);
      int images = (walls[0] > 0 ? 2 : 1) * (walls[1] > 0 ? 2 : 1);
      return images * perimeter * perimeter < ROUND * 4 * Math.PI * area * width * height;
    }
  }
}
