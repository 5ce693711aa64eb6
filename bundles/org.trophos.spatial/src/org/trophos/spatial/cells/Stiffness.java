package org.trophos.spatial.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.model.Derivatives;
import org.trophos.model.Expression;
import org.trophos.model.Operator;

/**
 * An upper bound on the spectral radius of the whole grid's Jacobian. The greatest sum of absolute
 * derivatives of one variable's rate by another variable gives a small matrix, whose Perron root
 * bounds the radius whatever the variables' units are.
 */
public final class Stiffness {
  private static final int ITERATIONS = 30;

  private final Cells cells;
  private final int species;
  private final List<int[]> places = new ArrayList<>();
  private final Pass pass;

  /** The pass is run seldom, so it is scalar: a vector one would never repay its warm-up. */
  public Stiffness(Cells cells) {
    this.cells = cells;
    this.species = cells.domain().species();
    Stencil stencil = cells.stencil;
    List<Stencil.Read> unknowns =
        stencil.reads.values().stream().filter(read -> read.array() != Stencil.FIXED).toList();
    List<SortedMap<Integer, Expression>> gradients =
        Derivatives.gradients(
            Stream.concat(stencil.rates.stream(), stencil.inner.stream()).toList(),
            unknowns.stream().map(Stencil.Read::leaf).toList());
    List<Expression> sums = new ArrayList<>();
    for (int row = 0; row < gradients.size(); row++) {
      Map<Integer, Expression> byColumn = new TreeMap<>();
      gradients
          .get(row)
          .forEach(
              (k, derivative) -> {
                Stencil.Read read = unknowns.get(k);
                byColumn.merge(
                    read.plane() + (read.array() == Stencil.INNER ? species : 0),
                    Expression.of(Operator.ABS, derivative).times(stencil.isUnknown(read)),
                    Expression::plus);
              });
      for (Map.Entry<Integer, Expression> entry : byColumn.entrySet()) {
        places.add(new int[] {row, entry.getKey()});
        // A derivative that has no value, as at the tip of a root, bounds nothing.
        sums.add(
            Expression.of(
                Operator.IF,
                Expression.of(
                    Operator.LESS, entry.getValue(), Expression.constant(Double.MAX_VALUE)),
                entry.getValue(),
                Expression.ZERO));
      }
    }
    this.pass =
        new Pass(
            cells,
            sums,
            stencil.slots(cells.lattice),
            List.of(),
            cells.withFloors(List.of()),
            false);
  }

  /**
   * The bound at a state.
   *
   * @param floors for each population, the value below which a root's slope is left out
   * @param isGone tells the variables that are zero and will stay so, whose stiffness cannot show
   */
  public double radius(double time, double[] state, double[] floors, IntPredicate isGone) {
    cells.bind(pass, time, state);
    System.arraycopy(floors, 0, pass.inputs, 0, species);
    double[] entries = pass.maxima(time);
    for (int k = 0; k < entries.length; k++) {
      entries[k] =
          IntStream.of(places.get(k)).anyMatch(i -> i < species && isGone.test(i)) ? 0 : entries[k];
    }
    double[] vector = new double[species];
    Arrays.fill(vector, 1);
    double bound = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] image = times(entries, vector);
      double ratio = 0;
      for (int i = 0; i < species; i++) {
        ratio = Math.max(ratio, image[i] / vector[i]);
      }
      // Collatz and Wielandt: every positive vector gives a bound. Geometric means settle even
      // where
      // plain iteration would swing between two vectors.
      bound = ratio < bound ? ratio : bound;
      if (!(ratio > 0 && ratio < Double.POSITIVE_INFINITY)) {
        break;
      }
      for (int i = 0; i < species; i++) {
        vector[i] *= Math.sqrt(Math.max(image[i] / vector[i] / ratio, 1e-12));
      }
    }
    return bound;
  }

  /** The inner planes' rows come last and in order, and are needed first. */
  private double[] times(double[] entries, double[] vector) {
    double[] given = Arrays.copyOf(vector, species + cells.stencil.inner.size());
    double[] image = new double[species];
    for (boolean isInner : new boolean[] {true, false}) {
      for (int k = 0; k < entries.length; k++) {
        int row = places.get(k)[0];
        if (row >= species == isInner) {
          (isInner ? given : image)[row] += entries[k] * given[places.get(k)[1]];
        }
      }
    }
    return image;
  }
}
