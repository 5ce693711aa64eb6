package org.trophos.bifurcation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.trophos.bifurcation.algebra.Roots;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.continuation.Curve;
import org.trophos.bifurcation.continuation.DefiningSystem;
import org.trophos.bifurcation.continuation.Node;
import org.trophos.bifurcation.continuation.Tracer;
import org.trophos.bifurcation.field.Face;
import org.trophos.core.chart.Axis;

/**
 * The curve in a plane on which one variable's reduced rate is zero.
 *
 * @param face the interior of a model with two variables
 * @param variable whose rate it is
 * @param axes the window
 */
record Nullcline(Face face, int variable, List<Axis> axes) implements DefiningSystem {
  /** Curves are taken up where they cross one of these lines, each sampled so often. */
  private static final int LINES = 12;

  private static final int SAMPLES = 120;
  private static final int MOST_CURVES = 30;

  /** Steps are a part of this share of the window. */
  private static final double SCALE = 0.3;

  List<List<double[]>> trace() {
    List<Curve> curves = new ArrayList<>();
    for (int along = 0; along < 2; along++) {
      for (int line = 0; line < LINES; line++) {
        for (double[] seed : crossings(along, at(1 - along, (line + Math.sqrt(2) - 1) / LINES))) {
          Node.near(this, seed)
              .filter(
                  node ->
                      Vectors.distance(node.at(), seed, scales(seed)) < 1e-6
                          && curves.size() < MOST_CURVES
                          && curves.stream().noneMatch(known -> known.contains(node.at())))
              .ifPresent(node -> curves.add(Tracer.trace(this, node)));
        }
      }
    }
    return curves.stream().map(curve -> curve.nodes().stream().map(Node::at).toList()).toList();
  }

  private double at(int axis, double fraction) {
    return axes.get(axis).from() + fraction * (axes.get(axis).to() - axes.get(axis).from());
  }

  private List<double[]> crossings(int along, double level) {
    DoubleFunction<double[]> point =
        value -> along == 0 ? new double[] {value, level} : new double[] {level, value};
    DoubleUnaryOperator rate = value -> face.reduced().values(point.apply(value))[variable];
    List<double[]> found = new ArrayList<>();
    for (int k = 0; k < SAMPLES; k++) {
      double a = at(along, (double) k / SAMPLES);
      double b = at(along, (k + 1.0) / SAMPLES);
      if (rate.applyAsDouble(a) * Math.signum(rate.applyAsDouble(b)) < 0) {
        found.add(
            point.apply(
                Roots.between(
                    rate, a, rate.applyAsDouble(a), b, rate.applyAsDouble(b), 1e-12 * (b - a))));
      }
    }
    return found;
  }

  @Override
  public Linearisation linearise(double[] at) {
    return new Linearisation(
        new double[] {face.reduced().values(at)[variable]},
        new double[][] {face.reduced().jacobian(at)[variable]});
  }

  @Override
  public double[] scales(double[] at) {
    return axes.stream().mapToDouble(axis -> SCALE * (axis.to() - axis.from())).toArray();
  }

  @Override
  public double margin(double[] at) {
    return IntStream.range(0, 2)
            .mapToDouble(
                k -> Math.min(at[k] - axes.get(k).from(), axes.get(k).to() - at[k]) / scales(at)[k])
            .min()
            .orElseThrow()
        + 1e-12;
  }

  @Override
  public boolean isRemote(Node node) {
    return false;
  }

  @Override
  public void heartbeat() {
    face.field().heartbeat();
  }
}
