package org.trophos.studies.points;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.Variation;
import org.trophos.model.InputException;
import org.trophos.model.Place;

/** Every combination of some values, with those of the last variation changing fastest. */
public final class Lattice implements Design {
  /** Values are rounded to this many digits, so that the fourth of 0, 0.1, … is 0.3. */
  private static final MathContext DIGITS = new MathContext(15);

  private final List<Variation> variations;
  private final double[][] values;
  private final int count;

  public Lattice(List<Variation> variations) {
    this.variations = variations;
    this.values = variations.stream().map(Lattice::valuesOf).toArray(double[][]::new);
    this.count = Stream.of(values).mapToInt(some -> some.length).reduce(1, Math::multiplyExact);
  }

  /** Refuses variations that make no lattice, or too large a one. */
  public static void check(List<Variation> variations, Place place) throws InputException {
    double count = 1;
    for (Variation one : variations) {
      if (!one.isList() && one.count() == 0) {
        throw new InputException(
            one.place(),
            "the range of '"
                + one.name()
                + "' needs a 'count'. Or give the step 'samples', for a Latin hypercube.");
      }
      count *= one.isList() ? one.values().size() : one.count();
    }
    Design.requireRoom(count, place);
  }

  private static double[] valuesOf(Variation one) {
    if (one.isList()) {
      return one.values().stream().mapToDouble(Double::doubleValue).toArray();
    }
    BigDecimal from = BigDecimal.valueOf(one.values().get(0));
    BigDecimal to = BigDecimal.valueOf(one.values().get(1));
    int last = one.count() - 1;
    return IntStream.rangeClosed(0, last)
        .mapToDouble(
            k ->
                k == 0
                    ? from.doubleValue()
                    : k == last
                        ? to.doubleValue()
                        : one.logarithmic()
                            ? BigDecimal.valueOf(Design.along(one, (double) k / last))
                                .round(new MathContext(DIGITS.getPrecision() - 2))
                                .doubleValue()
                            : from.multiply(BigDecimal.valueOf(last - k))
                                .add(to.multiply(BigDecimal.valueOf(k)))
                                .divide(BigDecimal.valueOf(last), MathContext.DECIMAL128)
                                .doubleValue())
        .toArray();
  }

  @Override
  public List<Variation> variations() {
    return variations;
  }

  @Override
  public int count() {
    return count;
  }

  /** The values of one variation. They must not be changed. */
  public double[] values(int variation) {
    return values[variation];
  }

  /** Which of its values a variation has at a point. */
  public int position(int index, int variation) {
    int rest = index;
    for (int k = values.length - 1; k > variation; k--) {
      rest /= values[k].length;
    }
    return rest % values[variation].length;
  }

  @Override
  public double[] point(int index) {
    double[] point = new double[values.length];
    for (int k = 0; k < point.length; k++) {
      point[k] = values[k][position(index, k)];
    }
    return point;
  }
}
