package org.trophos.simulation.series;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;

/** The multiples of a spacing, each as near to its decimal value as a double can be. */
public final class TimeGrid {
  /** Powers of ten up to this are exact in a double. */
  private static final int EXACT_DECIMALS = 22;

  /** A multiple within this part of the end is the end. */
  private static final double ROUNDING = 1e-14;

  private final double numerator;
  private final double denominator;
  private final double end;
  private long index;
  private double next;

  public TimeGrid(double spacing, double end) {
    BigDecimal decimal = BigDecimal.valueOf(spacing).stripTrailingZeros();
    boolean isShort =
        decimal.scale() > 0 && decimal.scale() <= EXACT_DECIMALS && decimal.precision() < 7;
    this.numerator = isShort ? decimal.unscaledValue().doubleValue() : spacing;
    this.denominator = isShort ? Math.pow(10, decimal.scale()) : 1;
    this.end = end;
  }

  /** All the multiples before an end, and then the end. */
  public static double[] upTo(double end, double spacing) {
    DoubleStream.Builder times = DoubleStream.builder();
    for (TimeGrid grid = new TimeGrid(spacing, end); grid.next() < end; grid.pass()) {
      times.add(grid.next());
    }
    return times.add(end).build().toArray();
  }

  /** The earliest time that has not been passed; infinite once that would be the end. */
  public double next() {
    return next;
  }

  public void pass() {
    double time = ++index * numerator / denominator;
    next = time < end * (1 - ROUNDING) ? time : Double.POSITIVE_INFINITY;
  }
}
