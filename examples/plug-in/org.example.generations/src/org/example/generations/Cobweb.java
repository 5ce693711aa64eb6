package org.example.generations;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;

/** The first variable against its value a generation before. The staircase is the last layer. */
final class Cobweb {
  private static final int SAMPLES = 200;
  private static final double HEADROOM = 1.05;

  private Cobweb() {}

  /** The curve is the map with the other variables held at the fixed point. */
  static Chart of(Generation map, String name, List<double[]> orbit, double[] point) {
    double top =
        HEADROOM * Math.max(point[0], orbit.stream().mapToDouble(at -> at[0]).max().orElseThrow());
    double[] x = IntStream.rangeClosed(0, SAMPLES).mapToDouble(k -> top * k / SAMPLES).toArray();
    double[] curve =
        Arrays.stream(x)
            .map(
                value -> {
                  double[] at = point.clone();
                  at[0] = value;
                  return map.next(at)[0];
                })
            .toArray();
    int corners = 2 * orbit.size() - 1;
    return new Chart(
        "cobweb",
        "From one generation to the next",
        new Axis(name + "[t]", false, 0, top),
        new Axis(name + "[t+1]", false, 0, top),
        List.of(
            new Layer.Line("", Layer.INK, Layer.Stroke.DASHED, x, x),
            new Layer.Line(
                point.length == 1 ? "map" : "map, with the others at rest",
                0,
                Layer.Stroke.SOLID,
                x,
                curve),
            new Layer.Point("fixed point", Layer.Symbol.DOT, point[0], point[0]),
            new Layer.Line(
                "generations",
                1,
                Layer.Stroke.THIN,
                IntStream.range(0, corners).mapToDouble(k -> orbit.get(k / 2)[0]).toArray(),
                IntStream.range(0, corners)
                    .mapToDouble(k -> orbit.get((k + 1) / 2)[0])
                    .toArray())));
  }
}
