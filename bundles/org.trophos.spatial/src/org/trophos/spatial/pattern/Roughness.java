package org.trophos.spatial.pattern;

import java.util.List;
import org.trophos.core.space.Field;
import org.trophos.spatial.cells.Reactions;

/** How sharply the fields bend from cell to cell, which tells whether the grid resolves them. */
public final class Roughness {
  /**
   * A second difference, as a part of the range, that is too large, and one that would do. A sine
   * has these with 8 and with 14 cells to a wave.
   */
  private static final double TOO_SHARP = 0.3;

  private static final double SMOOTH_ENOUGH = 0.1;

  private final Reactions reactions;
  private final double[] worst = new double[2];
  private int variable;
  private double time;

  private final Yardstick yardstick;

  public Roughness(Reactions reactions, Yardstick yardstick) {
    this.yardstick = yardstick;
    this.reactions = reactions;
  }

  /** A variable that does not move may keep any jumps that it started with. */
  public void observe(double now, List<Field> fields) {
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      Field.Summary summary = field.summary();
      if (!yardstick.isUniform(i, summary) && reactions.moves(i)) {
        for (int axis = 0; axis < field.grid().axes().size(); axis++) {
          double bend = greatestBend(field, 1 - axis, axis) / summary.range();
          if (bend > Math.max(worst[0], worst[1])) {
            variable = i;
            time = now;
          }
          worst[axis] = Math.max(worst[axis], bend);
        }
      }
    }
  }

  private static double greatestBend(Field field, int across, int up) {
    double greatest = 0;
    for (int row = up; row < field.grid().rows() - up; row++) {
      for (int column = across; column < field.grid().columns() - across; column++) {
        double bend =
            Math.abs(
                field.get(column - across, row - up)
                    - 2 * field.get(column, row)
                    + field.get(column + across, row + up));
        greatest = bend > greatest ? bend : greatest;
      }
    }
    return greatest;
  }

  public boolean isTooGreat() {
    return Math.max(worst[0], worst[1]) > TOO_SHARP;
  }

  /** The factor by which the cells along an axis should be multiplied. */
  public double refinement(int axis) {
    return Math.sqrt(Math.max(1, worst[axis] / SMOOTH_ENOUGH));
  }

  /** The variable that was roughest. */
  public int variable() {
    return variable;
  }

  /** And when. */
  public double time() {
    return time;
  }
}
