package org.trophos.simulation.solvers;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;

/**
 * The Radau IIA collocation method with an odd number s of stages, of order 2s - 1 (Hairer and
 * Wanner, Solving Ordinary Differential Equations II, sections IV.5 and IV.8). Everything is
 * derived from the nodes.
 */
final class RadauTableau {
  private static final Map<Integer, RadauTableau> KNOWN = new ConcurrentHashMap<>();

  /** Fine enough to separate the nodes of any order in use. */
  private static final int ROOT_GRID = 199;

  final int stages;
  final double[] nodes;

  /** Row i gives the collocation polynomial's slope at node i from its values at the nodes. */
  final double[][] slope;

  /** The slope matrix is basis × blocks × inverse basis, with one 1×1 block and 2×2 blocks. */
  final double[][] basis;

  final double[][] inverseBasis;
  final double[][] blocks;

  /** The middle of the widest gap between nodes, where interpolation is at its worst. */
  final double probe;

  final double[] valueAtProbe;
  final double[] slopeAtProbe;
  final double[] slopeAtStart;

  private final double[] denominators;

  private RadauTableau(int stages) {
    this.stages = stages;
    this.nodes = nodes(stages);
    this.denominators =
        IntStream.range(0, stages).mapToDouble(j -> product(nodes[j], j, -1) * nodes[j]).toArray();
    this.slope = Arrays.stream(nodes).mapToObj(this::slopeWeights).toArray(double[][]::new);
    EigenDecompositionNonSymmetric eigen =
        new EigenDecompositionNonSymmetric(MatrixUtils.createRealMatrix(slope));
    this.basis = eigen.getV().getData();
    this.inverseBasis = MatrixUtils.inverse(eigen.getV()).getData();
    this.blocks = eigen.getD().getData();
    this.probe = (nodes[stages / 2] + nodes[stages / 2 + 1]) / 2;
    this.valueAtProbe = new double[stages];
    valueWeights(probe, valueAtProbe);
    this.slopeAtProbe = slopeWeights(probe);
    this.slopeAtStart = slopeWeights(0);
  }

  static RadauTableau of(int stages) {
    return KNOWN.computeIfAbsent(stages, RadauTableau::new);
  }

  /** The zeros of P(s) - P(s-1), Legendre polynomials shifted to [0, 1]; the last is 1. */
  private static double[] nodes(int stages) {
    DoubleUnaryOperator polynomial =
        x -> legendre(stages, 2 * x - 1) - legendre(stages - 1, 2 * x - 1);
    BrentSolver solver = new BrentSolver(1e-16, 1e-18, 0);
    double[] nodes = new double[stages];
    int found = 0;
    for (int cell = 0; found < stages - 1; cell++) {
      double left = (double) cell / ROOT_GRID;
      double right = (cell + 1.0) / ROOT_GRID;
      if (polynomial.applyAsDouble(left) * polynomial.applyAsDouble(right) < 0) {
        nodes[found++] = solver.solve(ROOT_GRID, polynomial::applyAsDouble, left, right);
      }
    }
    nodes[found] = 1;
    return nodes;
  }

  private static double legendre(int degree, double x) {
    double lower = 0;
    double value = 1;
    for (int k = 0; k < degree; k++) {
      double higher = ((2 * k + 1) * x * value - k * lower) / (k + 1);
      lower = value;
      value = higher;
    }
    return value;
  }

  /** The weights of the values at the nodes in the polynomial that is 0 at 0, evaluated at x. */
  void valueWeights(double x, double[] out) {
    double before = x;
    for (int j = 0; j < stages; j++) {
      out[j] = before / denominators[j];
      before *= x - nodes[j];
    }
    double after = 1;
    for (int j = stages - 1; j >= 0; j--) {
      out[j] *= after;
      after *= x - nodes[j];
    }
  }

  private double[] slopeWeights(double x) {
    double[] weights = new double[stages];
    for (int j = 0; j < stages; j++) {
      double sum = product(x, j, -1);
      for (int k = 0; k < stages; k++) {
        sum += k == j ? 0 : x * product(x, j, k);
      }
      weights[j] = sum / denominators[j];
    }
    return weights;
  }

  /** The product of x minus each node, but for up to two nodes. */
  private double product(double x, int skipped, int alsoSkipped) {
    double product = 1;
    for (int k = 0; k < stages; k++) {
      product *= k == skipped || k == alsoSkipped ? 1 : x - nodes[k];
    }
    return product;
  }
}
