package org.trophos.core.chart;

import java.util.List;

/** Something that is drawn in a chart. Arrays that are handed over must not be changed. */
public sealed interface Layer {
  /**
   * The colour of the text and axes, for a line that should not stand for one of several things.
   */
  int INK = -1;

  /** How a line is drawn. */
  enum Stroke {
    SOLID,
    DASHED,
    DOTTED,
    THIN,
    HEAVY
  }

  /** How a point is drawn. */
  enum Symbol {
    DOT,
    RING,
    CROSS
  }

  /**
   * A curve through points; a NaN leaves a gap.
   *
   * @param label its entry in the legend, which lists each label once and no empty one
   * @param colour a number from 0, for a colour of the renderer's choice, or {@link #INK}
   * @param z the third coordinates, or none
   */
  record Line(String label, int colour, Stroke stroke, double[] x, double[] y, double[] z)
      implements Layer {
    public Line(String label, int colour, Stroke stroke, double[] x, double[] y) {
      this(label, colour, stroke, x, y, new double[0]);
    }

    public Line {
      if (x.length != y.length || z.length > 0 && z.length != x.length) {
        throw new IllegalArgumentException("the coordinates differ in length");
      }
    }
  }

  /** A cloud of points. The more there are, the smaller they are drawn. */
  record Dots(int colour, double[] x, double[] y) implements Layer {
    public Dots {
      if (x.length != y.length) {
        throw new IllegalArgumentException("the coordinates differ in length");
      }
    }
  }

  /**
   * The area between two curves, in a light shade that adds to any under it. A NaN leaves a gap.
   */
  record Band(int colour, double[] x, double[] low, double[] high) implements Layer {
    public Band {
      if (x.length != low.length || x.length != high.length) {
        throw new IllegalArgumentException("the coordinates differ in length");
      }
    }
  }

  /** A vertical line that marks one value of x. */
  record Rule(String label, double x) implements Layer {}

  /** A marked point, with its label beside it. */
  record Point(String label, Symbol symbol, double x, double y, double z) implements Layer {
    public Point(String label, Symbol symbol, double x, double y) {
      this(label, symbol, x, y, 0);
    }
  }

  /** Arrows of one length at (x, y), in the directions (dx, dy). */
  record Arrows(double[] x, double[] y, double[] dx, double[] dy) implements Layer {
    public Arrows {
      if (x.length != y.length || x.length != dx.length || x.length != dy.length) {
        throw new IllegalArgumentException("the coordinates differ in length");
      }
    }
  }

  /**
   * Values as colours over the whole plot, with a colour bar.
   *
   * @param scale the values that the colours span
   * @param columns the number of cells in a row
   * @param values for each cell, row by row from the lower left
   * @param isMap whether the two axes are lengths, and so should be drawn to one scale
   */
  record Image(Axis scale, int columns, double[] values, boolean isMap) implements Layer {
    public Image {
      if (columns < 1 || values.length == 0 || values.length % columns != 0) {
        throw new IllegalArgumentException("the cells do not fill their rows");
      }
    }
  }

  /**
   * * Shading over the whole plot.
   *
   * @param labels what the shades mean
   * @param columns the number of cells in a row
   * @param cells for each cell, row by row from the lower left, the index of its label or -1
   */
  record Regions(List<String> labels, int columns, int[] cells) implements Layer {
    public Regions {
      labels = List.copyOf(labels);
      if (columns < 1 || cells.length % columns != 0) {
        throw new IllegalArgumentException("the cells do not fill their rows");
      }
    }
  }
}
