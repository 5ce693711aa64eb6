package org.trophos.bifurcation.field;

import java.util.Arrays;
import java.util.Optional;
import org.trophos.compiler.Interval;
import org.trophos.compiler.IntervalKernel;

/** Functions and their Jacobian, in interval arithmetic. */
public final class Enclosure {
  private final IntervalKernel values;
  private final IntervalKernel derivatives;
  private final int[][] indices;
  private final double[] constants;
  private final int count;
  private final int size;

  Enclosure(Layout layout, double[] constants, int size) {
    this.values = new IntervalKernel(layout.tape);
    this.derivatives = new IntervalKernel(layout.next().tape);
    this.indices = layout.next().indices;
    this.constants = constants;
    this.count = layout.indices.length;
    this.size = size;
  }

  /** Shrinks the box round the common zeros, and tells whether it may hold any. */
  public boolean narrow(Interval[] box) {
    return values.narrow(box, constants);
  }

  /** The values over the box, if they are continuous on it. */
  public Optional<Interval[]> values(Interval[] box) {
    values.evaluate(box, constants);
    Interval[] all = new Interval[count];
    Arrays.setAll(all, values::output);
    return values.isContinuous() ? Optional.of(all) : Optional.empty();
  }

  public Interval[][] jacobian(Interval[] box) {
    derivatives.evaluate(box, constants);
    Interval[][] jacobian = new Interval[count][size];
    for (Interval[] row : jacobian) {
      Arrays.fill(row, Interval.of(0));
    }
    for (int k = 0; k < indices.length; k++) {
      Interval entry = derivatives.output(k);
      jacobian[indices[k][0]][indices[k][1]] = entry.isEmpty() ? Interval.ALL : entry;
    }
    return jacobian;
  }
}
