package org.trophos.bifurcation.field;

import java.util.ArrayList;
import java.util.List;
import org.trophos.compiler.Kernel;
import org.trophos.compiler.RoundingBound;

/**
 * Functions of a point, with exact derivatives. A point is the state, then the varied parameters.
 */
public final class Expansion {
  private final Layout layout;
  private final double[] constants;
  private final int size;
  private final List<Layout> layouts = new ArrayList<>();
  private final List<Kernel> kernels = new ArrayList<>();
  private double[] scratch = new double[0];

  Expansion(Layout layout, double[] constants, int size) {
    this.layout = layout;
    this.constants = constants;
    this.size = size;
  }

  private Layout prepare(int order) {
    while (layouts.size() <= order) {
      Layout added = layouts.isEmpty() ? layout : layouts.get(layouts.size() - 1).next();
      layouts.add(added);
      kernels.add(added.newKernel());
      scratch = new double[Math.max(scratch.length, added.indices.length)];
    }
    return layouts.get(order);
  }

  public int count() {
    return layout.indices.length;
  }

  public double[] values(double[] point) {
    double[] values = new double[count()];
    values(point, values);
    return values;
  }

  public void values(double[] point, double[] out) {
    prepare(0);
    kernels.get(0).evaluate(0, point, constants, out);
  }

  /** A row for each function, and a column for each coordinate of the point. */
  public double[][] jacobian(double[] point) {
    double[][] jacobian = new double[count()][size];
    jacobian(point, jacobian);
    return jacobian;
  }

  /** Writes the entries that are not identically zero. */
  public void jacobian(double[] point, double[][] out) {
    int[][] indices = prepare(1).indices;
    kernels.get(1).evaluate(0, point, constants, scratch);
    for (int k = 0; k < indices.length; k++) {
      out[indices[k][0]][indices[k][1]] = scratch[k];
    }
  }

  public Tensor derivatives(int order, double[] point) {
    int[][] indices = prepare(order).indices;
    double[] entries = new double[indices.length];
    kernels.get(order).evaluate(0, point, constants, entries);
    return new Tensor(count(), indices, entries);
  }

  /** Bounds on the rounding errors of the values. */
  public double[] roundingErrors(double[] point, boolean pointIsRounded) {
    double[] errors = new double[count()];
    new RoundingBound(layout.tape, pointIsRounded).evaluate(0, point, constants, errors);
    return errors;
  }

  /** These functions over boxes. */
  public Enclosure enclosure() {
    return new Enclosure(layout, constants, size);
  }
}
