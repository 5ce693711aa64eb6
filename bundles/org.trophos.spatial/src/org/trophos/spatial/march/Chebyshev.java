package org.trophos.spatial.march;

import org.trophos.spatial.cells.Cells;
import org.trophos.spatial.cells.Stage;

/**
 * The stabilised explicit method RKC of order two (Sommeijer, Shampine and Verwer, J. Comput. Appl.
 * Math. 88, 1998). With s stages it is stable over 0.65 s² of the fastest time scale of decay.
 */
final class Chebyshev {
  /** Beyond this, rounding errors that grow within a step would spoil it. */
  private static final int MOST_STAGES = 1000;

  private static final double DAMPING = 2.0 / 13;

  /** One over the stable reach for each square of the stages. */
  private static final double REACH = 1.54;

  private Chebyshev() {}

  static int stages(double step, double radius) {
    return Math.max(2, 1 + (int) Math.sqrt(1 + REACH * step * radius));
  }

  static double longestStep(double radius) {
    return MOST_STAGES * (double) MOST_STAGES / REACH / radius;
  }

  /**
   * Takes a step, and leaves the result in the last of four work arrays, which may change places. T
   * is the Chebyshev polynomial of the stage's degree at w₀, and b is T″/T′².
   */
  static void step(
      Cells cells,
      Stage stage,
      double time,
      double step,
      int stages,
      double[][] startAndRates,
      double[][] work,
      Runnable heartbeat) {
    double w0 = 1 + DAMPING / stages / stages;
    double[] value = new double[stages + 1];
    double[] slope = new double[stages + 1];
    double[] bend = new double[stages + 1];
    double[] b = new double[stages + 1];
    value[0] = 1;
    value[1] = w0;
    slope[1] = 1;
    for (int j = 2; j <= stages; j++) {
      value[j] = 2 * w0 * value[j - 1] - value[j - 2];
      slope[j] = 2 * w0 * slope[j - 1] - slope[j - 2] + 2 * value[j - 1];
      bend[j] = 2 * w0 * bend[j - 1] - bend[j - 2] + 4 * slope[j - 1];
      b[j] = bend[j] / slope[j] / slope[j];
    }
    b[0] = b[2];
    b[1] = b[2];
    double w1 = slope[stages] / bend[stages];
    double[] start = startAndRates[0];
    cells.extrapolate(start, step * b[1] * w1, startAndRates[1], work[3]);
    for (int j = 2; j <= stages; j++) {
      double[] free = work[1];
      work[1] = work[2];
      work[2] = work[3];
      work[3] = free;
      double mu = 2 * w0 * b[j] / b[j - 1];
      double nu = -b[j] / b[j - 2];
      double rateFactor = step * mu * w1 / w0;
      stage
          .plus(0, 1 - mu - nu, start)
          .plus(1, nu, j == 2 ? start : work[1])
          .plus(2, -(1 - b[j - 1] * value[j - 1]) * rateFactor, startAndRates[1])
          .run(time + step * w1 * b[j - 1] * slope[j - 1], rateFactor, mu, work[2], work[3]);
      heartbeat.run();
    }
  }
}
