package org.trophos.studies.points;

import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.SobolSequenceGenerator;
import org.hipparchus.random.Well19937c;
import org.trophos.core.Variation;

/**
 * The sample from which Sobol indices are estimated (Saltelli and others, 2010). Each base point is
 * followed by a second, and then by itself with one coordinate after another taken from that
 * second. The pairs come from a Sobol sequence, shifted by the seed.
 */
public final class RadialSample implements Design {
  private final List<Variation> variations;
  private final int bases;
  private final SobolSequenceGenerator sequence;
  private final double[] shifts;

  public RadialSample(List<Variation> variations, int bases, int seed) {
    RandomGenerator random = new Well19937c(seed);
    this.variations = variations;
    this.bases = bases;
    this.sequence = new SobolSequenceGenerator(2 * variations.size());
    this.shifts = DoubleStream.generate(random::nextDouble).limit(2L * variations.size()).toArray();
  }

  @Override
  public List<Variation> variations() {
    return variations;
  }

  @Override
  public int count() {
    return bases * (variations.size() + 2);
  }

  @Override
  public synchronized double[] point(int index) {
    int size = variations.size();
    int role = index % (size + 2);
    double[] pair = sequence.skipTo(index / (size + 2));
    double[] point = new double[size];
    for (int k = 0; k < size; k++) {
      int coordinate = role == 1 || role == k + 2 ? size + k : k;
      // A shift of the binary digits keeps the sequence as even as it was.
      long digits =
          (long) Math.scalb(pair[coordinate], 52) ^ (long) Math.scalb(shifts[coordinate], 52);
      point[k] = Design.along(variations.get(k), Math.scalb((double) digits, -52));
    }
    return point;
  }
}
