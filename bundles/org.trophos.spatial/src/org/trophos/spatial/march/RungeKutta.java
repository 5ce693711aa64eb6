package org.trophos.spatial.march;

import org.trophos.spatial.cells.Stage;

/** The classical method of order four, with each stage's state standing in for its rate. */
final class RungeKutta {
  /** Steps are stable up to this multiple of the fastest time scale on the negative axis. */
  static final double REAL_LIMIT = 2.785;

  /** And up to this in every direction to the left, with damping to spare on that axis. */
  static final double SAFE_LIMIT = 2.6;

  private RungeKutta() {}

  /**
   * Finishes a step from y, given y + h k₁/2 in the first of the work arrays. The next two receive
   * y + h k₂/2 and y + h k₃, and the last the result.
   */
  static void finish(Stage stage, double time, double step, double[] start, double[][] work) {
    stage.plus(0, 1, start).run(time + step / 2, step / 2, 0, work[0], work[1]);
    stage.plus(0, 1, start).run(time + step / 2, step, 0, work[1], work[2]);
    // The last factor makes the sum exactly 1, so that totals do not drift.
    double third = 1.0 / 3;
    stage
        .plus(0, -third, start)
        .plus(1, third, work[0])
        .plus(2, 1 - third, work[1])
        .run(time + step, step / 6, 1 - (1 - third), work[2], work[3]);
  }
}
