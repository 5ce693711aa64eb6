package org.trophos.studies.points;

import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well19937c;
import org.hipparchus.util.MathArrays;
import org.trophos.core.Variation;

/**
 * A Latin hypercube: each range is cut into as many strata as there are points, and each stratum
 * has one.
 */
public final class Hypercube implements Design {
  private final List<Variation> variations;
  private final int[][] strata;
  private final long seed;

  public Hypercube(List<Variation> variations, int count, int seed) {
    RandomGenerator random = new Well19937c(seed);
    this.variations = variations;
    this.seed = random.nextLong();
    this.strata = new int[variations.size()][];
    for (int k = 0; k < strata.length; k++) {
      strata[k] = MathArrays.natural(count);
      MathArrays.shuffle(strata[k], random);
    }
  }

  @Override
  public List<Variation> variations() {
    return variations;
  }

  @Override
  public int count() {
    return strata[0].length;
  }

  @Override
  public double[] point(int index) {
    SplittableRandom within = new SplittableRandom(new SplittableRandom(seed + index).nextLong());
    double[] point = new double[strata.length];
    for (int k = 0; k < point.length; k++) {
      point[k] =
          Design.along(variations.get(k), (strata[k][index] + within.nextDouble()) / count());
    }
    return point;
  }
}
