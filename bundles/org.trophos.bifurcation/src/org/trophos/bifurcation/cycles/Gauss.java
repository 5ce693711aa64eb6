package org.trophos.bifurcation.cycles;

import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Collocation at five Gauss points of each interval, which is of order ten at the mesh points. */
final class Gauss {
  static final int STAGES = 5;

  /** The start of the interval, then the Gauss points. */
  static final double[] NODES = new double[STAGES + 1];

  /** Row k integrates the rates at the Gauss points up to point k; the last row, up to the end. */
  static final double[][] WEIGHTS = new double[STAGES + 1][STAGES];

  /** Extrapolate the rates at the Gauss points to the start of the interval. */
  static final double[] TO_START = new double[STAGES];

  static {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(STAGES, 0, 1);
    for (int k = 0; k < STAGES; k++) {
      NODES[k + 1] = rule.getPoint(k);
    }
    for (int l = 0; l < STAGES; l++) {
      int node = l + 1;
      TO_START[l] = lagrange(node, 0);
      for (int k = 0; k <= STAGES; k++) {
        double end = k < STAGES ? NODES[k + 1] : 1;
        WEIGHTS[k][l] = end * rule.integrate(x -> lagrange(node, end * x));
      }
    }
  }

  /** For each node, one over the product of its distances to the others. */
  private static final double[] BARYCENTRIC =
      Arrays.stream(NODES)
          .map(
              x ->
                  1
                      / Arrays.stream(NODES)
                          .filter(y -> y != x)
                          .reduce(1, (product, y) -> product * (x - y)))
          .toArray();

  private Gauss() {}

  /** The polynomial that is 1 at one Gauss point and 0 at the others. */
  private static double lagrange(int node, double x) {
    double above = 1;
    double below = 1;
    for (int k = 1; k <= STAGES; k++) {
      if (k != node) {
        above *= x - NODES[k];
        below *= NODES[node] - NODES[k];
      }
    }
    return above / below;
  }

  /** The polynomial of an interval whose samples start at an offset, at a fraction of it. */
  static void interpolate(
      double[] samples, int offset, int size, double fraction, double[] out, int at) {
    Arrays.fill(out, at, at + size, 0);
    for (int node = 0; node <= STAGES; node++) {
      double weight = BARYCENTRIC[node];
      for (int other = 0; other <= STAGES; other++) {
        weight *= other == node ? 1 : fraction - NODES[other];
      }
      for (int k = 0; k < size; k++) {
        out[at + k] += weight * samples[offset + node * size + k];
      }
    }
  }
}
