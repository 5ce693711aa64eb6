package org.trophos.bifurcation.continuation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.trophos.bifurcation.algebra.Roots;
import org.trophos.bifurcation.algebra.Vectors;

/**
 * The zeros of a test function along a curve. Besides changes of sign from node to node, it looks
 * into each dip of the function's size, where two zeros may lie within one step.
 */
public final class Zeros {
  private static final double ACCURACY = 1e-13;

  /** A stretch of zeros no longer than this part of a step is as good as a point. */
  private static final double NARROW = 1e-9;

  /** How far inside an end the function is taken if it has no value there. */
  private static final double INSIDE = 1e-3;

  /** A dip is looked into if a parabola through it falls below this part of its lowest node. */
  private static final double DEEP = 0.7;

  private static final int GOLDEN_STEPS = 32;
  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

  private record Sample(double position, double value) {}

  private final Curve curve;
  private final ToDoubleFunction<Node> test;
  private final ToDoubleFunction<Node> exact;
  private final List<Double> positions = new ArrayList<>();

  private Zeros(Curve curve, ToDoubleFunction<Node> test, ToDoubleFunction<Node> exact) {
    this.exact = exact;
    this.curve = curve;
    this.test = test;
  }

  /**
   * The positions of the zeros. The test gives exactly 0 where its value is only rounding, so that
   * one which vanishes along the whole curve has none.
   */
  public static List<Double> of(Curve curve, ToDoubleFunction<Node> test) {
    return of(curve, test, test);
  }

  /** As above, where a second form of the test, with no band of zeros, locates what is found. */
  public static List<Double> of(
      Curve curve, ToDoubleFunction<Node> test, ToDoubleFunction<Node> exact) {
    Zeros zeros = new Zeros(curve, test, exact);
    List<Sample> samples = zeros.samples();
    for (int k = 1; k < samples.size(); k++) {
      Sample before = samples.get(k - 1);
      Sample here = samples.get(k);
      if (before.value * Math.signum(here.value) < 0) {
        zeros.locate(before, here);
      } else if (k + 1 < samples.size() && zeros.dips(before, here, samples.get(k + 1))) {
        zeros.explore(before, here, samples.get(k + 1));
      }
    }
    return zeros.positions;
  }

  private List<Sample> samples() {
    int last = curve.nodes().size() - 1;
    List<Sample> samples = new ArrayList<>();
    for (int k = 0; k <= last && last > 0; k++) {
      Sample sample = sample(k);
      if ((k == 0 || k == last) && !(Math.abs(sample.value) > 0)) {
        sample = sample(k == 0 ? INSIDE : last - INSIDE);
      }
      if (Math.abs(sample.value) > 0 && Double.isFinite(sample.value)) {
        // A sample in the middle of each end's step lets a dip show there too.
        if (k == last) {
          Stream.of(sample(last - 0.5))
              .filter(middle -> Math.abs(middle.value) > 0)
              .forEach(samples::add);
        }
        samples.add(sample);
        if (k == 0 && last > 1) {
          Stream.of(sample(0.5)).filter(middle -> Math.abs(middle.value) > 0).forEach(samples::add);
        }
      }
    }
    return samples;
  }

  private Sample sample(double position) {
    return new Sample(position, curve.at(position).map(test::applyAsDouble).orElse(Double.NaN));
  }

  private void locate(Sample from, Sample to) {
    double length = to.position - from.position;
    DoubleUnaryOperator function =
        x ->
            curve
                .at(Math.max(from.position, Math.min(from.position + x, to.position)))
                .map(exact::applyAsDouble)
                .orElse(Double.NaN);
    double root = Roots.between(function, 0, from.value, length, to.value, ACCURACY);
    positions.add(from.position + centred(function, root, length));
  }

  /** A test is 0 wherever it is as small as rounding might be. The root is amid that stretch. */
  private static double centred(DoubleUnaryOperator function, double root, double length) {
    for (double reach = NARROW; reach < Math.min(root, length - root); reach *= 4) {
      double before = function.applyAsDouble(root - reach);
      double after = function.applyAsDouble(root + reach);
      if (before != 0 && after != 0) {
        return reach > NARROW && before * Math.signum(after) < 0
            ? root + reach * (before + after) / (before - after)
            : root;
      }
    }
    return root;
  }

  private boolean dips(Sample before, Sample here, Sample after) {
    double left = before.value / here.value - 1;
    double right = after.value / here.value - 1;
    if (!(left > 0 && right >= 0)) {
      return false;
    }
    double[] middle = curve.estimate(here.position);
    double[] scales = curve.system().scales(middle);
    double a = Vectors.distance(curve.estimate(before.position), middle, scales);
    double b = Vectors.distance(curve.estimate(after.position), middle, scales);
    double curvature = (left / a + right / b) / (a + b);
    double slope = right / b - curvature * b;
    // A parabola misjudges a sharp dip, so steep sides count as well.
    return 1 - slope * slope / (4 * curvature) < DEEP || Math.max(left, right) > 1;
  }

  /** Golden-section search for a point of the other sign. */
  private void explore(Sample before, Sample here, Sample after) {
    Sample left = before;
    Sample best = here;
    Sample right = after;
    for (int step = 0;
        step < GOLDEN_STEPS
            && Math.max(left.value / best.value, right.value / best.value) > 1 + DEEP / 10;
        step++) {
      boolean goesRight = right.position - best.position > best.position - left.position;
      Sample trial =
          sample(best.position + GOLDEN * ((goesRight ? right : left).position - best.position));
      double ratio = trial.value / best.value;
      if (ratio < 0) {
        locate(left, trial);
        locate(trial, right);
      }
      if (!(ratio > 0)) {
        return;
      }
      Sample outer = ratio < 1 ? best : trial;
      if (goesRight == ratio < 1) {
        left = outer;
      } else {
        right = outer;
      }
      best = ratio < 1 ? trial : best;
    }
  }
}
