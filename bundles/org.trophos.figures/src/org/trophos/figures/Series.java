package org.trophos.figures;

import java.util.List;
import org.trophos.core.chart.Layer;

/** The points of a layer that has points. The third coordinates may be missing. */
record Series(String label, double[] x, double[] y, double[] z) {
  static List<Series> of(Layer layer) {
    double[] none = {};
    if (layer instanceof Layer.Line line) {
      return List.of(new Series(line.label(), line.x(), line.y(), line.z()));
    }
    if (layer instanceof Layer.Point point) {
      return List.of(
          new Series(
              point.label(),
              new double[] {point.x()},
              new double[] {point.y()},
              new double[] {point.z()}));
    }
    if (layer instanceof Layer.Band band) {
      return List.of(
          new Series("lower edge", band.x(), band.low(), none),
          new Series("upper edge", band.x(), band.high(), none));
    }
    return layer instanceof Layer.Dots dots
        ? List.of(new Series("", dots.x(), dots.y(), none))
        : List.of();
  }

  double height(int k) {
    return z.length == 0 ? 0 : z[k];
  }
}
