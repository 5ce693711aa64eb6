package org.trophos.bifurcation.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.bifurcation.algebra.Lu;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.continuation.DefiningSystem;
import org.trophos.bifurcation.continuation.Node;
import org.trophos.bifurcation.field.Expansion;
import org.trophos.bifurcation.field.Face;
import org.trophos.bifurcation.field.Region;
import org.trophos.bifurcation.field.Tensor;

/**
 * The curve in two parameters on which two branches of one face cross, by Moore's system: h + μψ =
 * 0 and ψ·Dh = 0 along the state and one direction of the parameters, with ψ of unit length. The
 * crossing persists, as it does under a symmetry or in an invariant subspace, for as long as μ is
 * 0. The unknowns are the state, the two parameters, ψ and μ.
 */
final class CrossingLocus implements DefiningSystem {
  /** A scaled imperfection beyond which the branches no longer cross. */
  private static final double BROKEN = 1e-8;

  private final Locus plain;
  private final int size;
  private final double[] rowScales;
  private final List<double[]> directions = new ArrayList<>();
  private final double[] start;

  /** The parameter is the one along which the crossing was found. */
  CrossingLocus(SpecialPoint seed, Region region, int parameter, int[] both) {
    double[] point = seed.point();
    double[] scales = region.scales(point);
    this.plain = Locus.through(point, seed.face(), region, Locus.Condition.NONE, -1, both);
    this.size = seed.face().present().length;
    double[][] nearby = seed.face().equations().jacobian(Vectors.add(point, 0.01, scales));
    this.rowScales =
        Stream.of(nearby)
            .mapToDouble(row -> 1 / Vectors.largest(Vectors.times(row, scales)))
            .toArray();
    for (int i :
        IntStream.concat(IntStream.of(seed.face().present()), IntStream.of(parameter)).toArray()) {
      directions.add(
          Vectors.place(new double[point.length], new int[] {i}, new double[] {scales[i]}));
    }
    double[] weights = Vectors.unit(Vectors.over(factorised(point).left(), rowScales));
    this.start =
        Stream.of(plain.coordinates(point), weights, new double[1])
            .flatMapToDouble(Arrays::stream)
            .toArray();
  }

  /** The scaled Jacobian by the state. */
  private Lu factorised(double[] point) {
    double[] scales = plain.region().scales(point);
    return new Lu(
        Stream.of(plain.face().equations().jacobian(point))
            .map(row -> Vectors.pick(Vectors.times(row, scales), plain.face().present()))
            .toArray(double[][]::new),
        Arrays.stream(rowScales).map(scale -> 1 / scale).toArray());
  }

  double[] start() {
    return start;
  }

  double[] point(double[] at) {
    return plain.point(at);
  }

  private double[] weights(double[] at) {
    return Arrays.copyOfRange(at, size + 2, 2 * size + 2);
  }

  @Override
  public Linearisation linearise(double[] at) {
    double[] point = point(at);
    double[] psi = weights(at);
    double mu = at[at.length - 1];
    Expansion equations = plain.face().equations();
    double[][] slopes = equations.jacobian(point);
    Tensor curvature = equations.derivatives(2, point);
    double[] residual =
        Arrays.copyOf(
            Vectors.add(Vectors.times(equations.values(point), rowScales), mu, psi), at.length - 1);
    double[][] jacobian = new double[at.length - 1][at.length];
    for (int i = 0; i < size; i++) {
      jacobian[i] =
          Arrays.copyOf(Vectors.scale(rowScales[i], plain.coordinates(slopes[i])), at.length);
      jacobian[i][size + 2 + i] = mu;
      jacobian[i][at.length - 1] = psi[i];
      jacobian[2 * size + 1][size + 2 + i] = psi[i];
    }
    for (int k = 0; k <= size; k++) {
      double[] direction = directions.get(k);
      double[][] weights =
          Arrays.stream(Vectors.times(psi, rowScales))
              .mapToObj(weight -> Vectors.scale(weight, direction))
              .toArray(double[][]::new);
      jacobian[size + k] = Arrays.copyOf(plain.coordinates(curvature.gradient(weights)), at.length);
      for (int i = 0; i < size; i++) {
        jacobian[size + k][size + 2 + i] = rowScales[i] * Vectors.dot(slopes[i], direction);
        residual[size + k] += psi[i] * jacobian[size + k][size + 2 + i];
      }
    }
    residual[2 * size + 1] = (Vectors.dot(psi, psi) - 1) / 2;
    return new Linearisation(residual, jacobian);
  }

  /** The quadratic coefficient along the null vector, which is zero where a fold curve touches. */
  double quadratic(double[] at) {
    double[] point = point(at);
    Face face = plain.face();
    double[] scales = plain.region().scales(point);
    double[] along = Vectors.unit(factorised(point).right());
    double[] v =
        Vectors.times(Vectors.place(new double[point.length], face.present(), along), scales);
    return Indicators.above(
        Vectors.dot(
            Vectors.times(weights(at), rowScales),
            face.equations().derivatives(2, point).apply(v, v)),
        1);
  }

  @Override
  public double[] scales(double[] at) {
    double[] scales = Arrays.copyOf(plain.scales(at), at.length);
    Arrays.fill(scales, size + 2, at.length, 1);
    return scales;
  }

  @Override
  public double margin(double[] at) {
    return Math.abs(at[at.length - 1]) > BROKEN ? -1 : plain.margin(at);
  }

  @Override
  public boolean isRemote(Node node) {
    return plain.isRemote(node);
  }

  @Override
  public void heartbeat() {
    plain.heartbeat();
  }

  /** Whether the point is within a small scaled distance of a curve of this kind. */
  static boolean isOn(Branch branch, double[] point, Region region) {
    return branch.curve().system() instanceof CrossingLocus
        && IntStream.rangeClosed(0, 20 * (branch.curve().nodes().size() - 1))
            .anyMatch(
                k ->
                    region.coincide(
                        point, branch.toPoint().apply(branch.curve().estimate(k / 20.0)), 0.004));
  }
}
