package org.trophos.core.chart;

/** Something that is drawn in a chart. */
public sealed interface Layer {
  /** The text in the legend, or beside a mark. */
  String label();

  /** A curve through points; a NaN leaves a gap. The arrays must not be changed afterwards. */
  record Line(String label, double[] x, double[] y) implements Layer {
    public Line {
      if (x.length != y.length) {
        throw new IllegalArgumentException("x and y differ in length");
      }
    }
  }

  /** A vertical line that marks one value of x. */
  record Rule(String label, double x) implements Layer {}

  /** A marked point. */
  record Point(String label, double x, double y) implements Layer {}
}
