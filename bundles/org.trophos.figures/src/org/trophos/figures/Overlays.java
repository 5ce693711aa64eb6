package org.trophos.figures;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;

/** Two runs' charts of the same thing, as one. */
public final class Overlays {
  private Overlays() {}

  /** Nothing if the charts measure different things, or have cells, which would hide each other. */
  public static Optional<Chart> of(Chart first, String firstName, Chart second, String secondName) {
    boolean hasCells =
        Stream.of(first, second)
            .flatMap(chart -> chart.layers().stream())
            .anyMatch(layer -> layer instanceof Layer.Image || layer instanceof Layer.Regions);
    if (hasCells
        || !first.x().label().equals(second.x().label())
        || !first.y().label().equals(second.y().label())
        || !first.z().map(Axis::label).equals(second.z().map(Axis::label))) {
      return Optional.empty();
    }
    int colours =
        1
            + first.layers().stream()
                .mapToInt(layer -> layer instanceof Layer.Line line ? line.colour() : 0)
                .max()
                .orElse(0);
    List<Layer> layers =
        Stream.concat(marked(first, firstName, 0), marked(second, secondName, Math.max(1, colours)))
            .toList();
    return Optional.of(
        new Chart(
            Chart.PLAIN,
            "",
            union(first.x(), second.x()),
            union(first.y(), second.y()),
            first.z().map(axis -> union(axis, second.z().orElseThrow())),
            layers));
  }

  /**
   * The second run gets the colours after the first's, so that a dashed line still means what it
   * did.
   */
  private static Stream<Layer> marked(Chart chart, String name, int shift) {
    UnaryOperator<String> label = text -> text.isEmpty() ? "" : name + ": " + text;
    return chart.layers().stream()
        .filter(layer -> !(layer instanceof Layer.Arrows))
        .map(
            layer -> {
              if (layer instanceof Layer.Line line) {
                return new Layer.Line(
                    label.apply(line.label()),
                    line.colour() < 0 ? line.colour() : line.colour() + shift,
                    line.colour() < 0 && shift > 0 ? Layer.Stroke.DOTTED : line.stroke(),
                    line.x(),
                    line.y(),
                    line.z());
              }
              if (layer instanceof Layer.Point point) {
                return new Layer.Point(
                    label.apply(point.label()), point.symbol(), point.x(), point.y(), point.z());
              }
              if (layer instanceof Layer.Band band) {
                return new Layer.Band(band.colour() + shift, band.x(), band.low(), band.high());
              }
              return layer instanceof Layer.Rule rule
                  ? new Layer.Rule(label.apply(rule.label()), rule.x())
                  : layer instanceof Layer.Dots dots
                      ? new Layer.Dots(Math.max(0, dots.colour()) + shift, dots.x(), dots.y())
                      : layer;
            });
  }

  private static Axis union(Axis one, Axis other) {
    return new Axis(
        one.label(),
        one.logarithmic() && other.logarithmic(),
        Math.min(one.from(), other.from()),
        Math.max(one.to(), other.to()));
  }
}
