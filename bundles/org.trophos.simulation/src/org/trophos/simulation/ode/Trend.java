package org.trophos.simulation.ode;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The variables at three depths of an approach to a singular moment. Depth is a measure that grows
 * without bound on the way, so a variable is unbounded if its gain for each unit of depth does not
 * die away.
 */
record Trend(Sample first, Sample second, Sample third) {
  /** A relative change of less than this could be the integration's error. */
  private static final double SIGNIFICANT = 1e-7;

  /** The logarithms of the variables' sizes at one depth. */
  record Sample(double depth, double[] logSizes) {}

  /** The change in the logarithm of the size over the later interval. */
  double lastChange(int variable) {
    return third.logSizes[variable] - second.logSizes[variable];
  }

  private double firstChange(int variable) {
    return second.logSizes[variable] - first.logSizes[variable];
  }

  /** Whether the size moves one way over both intervals, by more than an error could. */
  boolean isMoving(int variable, double direction) {
    return direction * firstChange(variable) > SIGNIFICANT
        && direction * lastChange(variable) > SIGNIFICANT
        && Double.isFinite(firstChange(variable) + lastChange(variable));
  }

  /** The later gain in size for each unit of depth, as a multiple of the earlier. */
  double gainRatio(int variable) {
    return Math.abs(Math.expm1(lastChange(variable)) / Math.expm1(-firstChange(variable)))
        * spanRatio();
  }

  private double spanRatio() {
    return (second.depth - first.depth) / (third.depth - second.depth);
  }

  /** Whether the size grows, with its gains keeping at least the given ratio. */
  boolean diverges(int variable, double ratio) {
    return isMoving(variable, 1) && gainRatio(variable) >= ratio;
  }

  /** Whether the size falls, with the losses of its logarithm keeping at least the given ratio. */
  boolean vanishes(int variable, double ratio) {
    return isMoving(variable, -1)
        && lastChange(variable) / firstChange(variable) * spanRatio() >= ratio;
  }

  List<Integer> diverging(double ratio) {
    return IntStream.range(0, third.logSizes.length)
        .filter(i -> diverges(i, ratio))
        .boxed()
        .toList();
  }
}
