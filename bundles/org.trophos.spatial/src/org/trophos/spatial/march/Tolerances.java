package org.trophos.spatial.march;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trophos.spatial.cells.Defects;
import org.trophos.spatial.cells.Reactions;

/**
 * Decides how large a step's errors may be, from the sizes that the variables have and have had.
 */
final class Tolerances {
  /** A population is resolved relatively down to this part of its greatest value in the domain. */
  private static final double RELATIVE_DEPTH = 1e-3;

  /**
   * And that value down to a part of its peak so far: a smaller part if it can never reach zero.
   */
  private static final double POSITIVE_DEPTH = 1e-100;

  private static final double DEPTH = 1e-6;

  /** Keeps every allowance a normal number. */
  private static final double SMALLEST = 1e-280;

  /**
   * A variable that starts at zero is measured against this part of the largest until it passes it.
   */
  private static final double UNBORN = 1e-8;

  /** A faint pattern must be right to this many tolerances of its own height. */
  private static final double PATTERN = 100;

  /**
   * An estimate holds rounding errors of this part of the values, for each stiff time scale
   * spanned.
   */
  private static final double ROUNDING = 1e-13;

  /**
   * Steps below this part of the time can no longer change when things happen, and may be looser.
   */
  private static final double INSTANT = 1e-12;

  private static final double INSTANT_TOLERANCE = 1e-5;

  final double[] sizes;
  final double[] floors;

  private final Reactions reactions;
  private final double asked;
  private final boolean isRough;
  private final boolean jumps;
  private final double[] peaks;
  private final double[] unborn;
  private final double[] negligible;

  private final boolean isForced;
  private double tolerance;

  Tolerances(Reactions reactions, double tolerance, double[] initialSizes) {
    this.reactions = reactions;
    this.asked = tolerance;
    this.tolerance = tolerance;
    this.isRough = reactions.isRough();
    this.jumps = reactions.jump();
    this.sizes = initialSizes.clone();
    this.peaks = initialSizes.clone();
    this.floors = new double[sizes.length];
    this.negligible = new double[sizes.length];
    double largest = Arrays.stream(sizes).filter(size -> size > 0).max().orElse(1);
    this.unborn = Arrays.stream(sizes).map(size -> size > 0 ? 0 : UNBORN * largest).toArray();
    this.isForced = reactions.dependOnTime();
    IntStream.range(0, sizes.length).forEach(i -> resize(i, sizes[i]));
  }

  void resize(int variable, double size) {
    sizes[variable] = size;
    peaks[variable] = Math.max(peaks[variable], size);
    unborn[variable] = size > unborn[variable] ? 0 : unborn[variable];
    boolean isPopulation = reactions.isPopulation(variable);
    negligible[variable] =
        (isPopulation && !reactions.canVanish(variable) ? POSITIVE_DEPTH : DEPTH) * peaks[variable]
            + unborn[variable]
            + SMALLEST;
    floors[variable] =
        (isPopulation && !isRough ? RELATIVE_DEPTH : 1) * size + negligible[variable];
  }

  /** Forgets the sizes that a variable has had. */
  void restart(int variable, double size) {
    peaks[variable] = 0;
    resize(variable, size);
  }

  void noteStep(double time, double step) {
    tolerance = step < INSTANT * time ? Math.max(asked, INSTANT_TOLERANCE) : asked;
  }

  /** The error that is allowed where a variable is zero. */
  double atZero(int variable) {
    return tolerance * floors[variable];
  }

  /** The step's error as a multiple of what is allowed; NaN if it met a NaN. */
  double excess(List<Defects.Measure> measures, Method method, double spans) {
    double allowed = tolerance * method.leeway;
    // The classical estimate is blind to forcing, which only the trapezoidal defect shows.
    double trapezoidal = isForced ? 3 * allowed : 4 * Math.pow(tolerance, 0.6);
    double excess = 0;
    for (int i = 0; i < sizes.length; i++) {
      Defects.Measure one = measures.get(i);
      double noise = ROUNDING * (PATTERN + spans) * one.size() + allowed * negligible[i];
      excess = Math.max(excess, one.error() / allowed);
      // Cells that chatter at a threshold make a faint pattern that no step could resolve.
      excess =
          Math.max(
              excess,
              jumps ? 0 : one.unevenness() / (PATTERN * allowed * (one.max() - one.min()) + noise));
      excess = Math.max(excess, method == Method.CLASSICAL ? one.trapezoidal() / trapezoidal : 0);
    }
    return excess;
  }

  /** What the excess of a Chebyshev step of the same length would be. */
  double chebyshevExcess(List<Defects.Measure> measures) {
    return measures.stream().mapToDouble(Defects.Measure::trapezoidal).max().orElse(0) / tolerance;
  }
}
