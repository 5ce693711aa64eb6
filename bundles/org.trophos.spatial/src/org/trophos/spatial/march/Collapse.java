package org.trophos.spatial.march;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Watches steps that shrink without end. They are followed far below what can move the time, so
 * that a huge but finite peak is passed. It is a blow-up only if accurate steps never recover, and
 * some variable's gains do not die away meanwhile.
 */
final class Collapse {
  /** Steps below this part of the time have collapsed. */
  private static final double DEEPEST = 1e-40;

  /** So have those below this part, if a variable has grown by the next factor. */
  private static final double SHALLOW = 1e-8;

  private static final double VAST = 1e100;
  private static final double OVERFLOW = 1e295;

  /** The fewest decades of shrinking from which a trend is read. */
  private static final int FEWEST_DECADES = 4;

  /** Steps that have regained this factor have recovered. */
  private static final double RECOVERY = 1e3;

  private final double[] initial;

  /** The sizes of the variables each time that the step had shrunk by another decade. */
  private final List<double[]> descent = new ArrayList<>();

  private double level = Double.POSITIVE_INFINITY;

  Collapse(double[] sizes) {
    this.initial = sizes.clone();
  }

  /** Notes a step, and tells whether there is no going on. */
  boolean isFinal(double time, double step, double[] sizes) {
    if (step > RECOVERY * level) {
      descent.clear();
      level = step;
    } else if (step < level / 10) {
      descent.add(sizes.clone());
      level = step;
    }
    for (int i = 0; i < sizes.length; i++) {
      if (sizes[i] > OVERFLOW
          || step < SHALLOW * time && sizes[i] > VAST * Math.max(1, initial[i])) {
        return true;
      }
    }
    return step < DEEPEST * time;
  }

  /** The variables that become infinite, given the time at which the march has had to end. */
  List<Integer> exploding(double time) {
    int count = descent.size();
    if (count < FEWEST_DECADES || level > 10 * SHALLOW * time) {
      return List.of();
    }
    double[] early = descent.get(count - 1 - 2 * (count / 3));
    double[] middle = descent.get(count - 1 - count / 3);
    double[] late = descent.get(count - 1);
    return IntStream.range(0, late.length)
        .filter(
            i ->
                late[i] - middle[i] > Math.max(0.3 * (middle[i] - early[i]), 0.01 * late[i])
                    && middle[i] > early[i])
        .boxed()
        .toList();
  }

  static boolean isNearOverflow(double size) {
    return size > VAST;
  }
}
