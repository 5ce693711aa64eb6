package org.trophos.core.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trophos.core.space.Field;
import org.trophos.core.space.Grid;

/** The usual pictures of fields. */
public final class FieldCharts {
  /** A picture has at most this many cells along an axis, which is more than a figure shows. */
  public static final int MOST_CELLS = 800;

  /** A scale spans at least this part of its values, so that rounding is not drawn as a pattern. */
  private static final double NARROWEST = 1e-6;

  /** Positive values whose greatest is this multiple of their mean are drawn by logarithms. */
  private static final double WIDE = 50;

  private static final double DEEPEST = 1e-8;
  private static final double LARGEST = 1e300;

  private FieldCharts() {}

  /** A linear axis that holds the values from the least to the greatest. */
  public static Axis scale(String label, double least, double greatest) {
    double from = Math.max(least, -LARGEST);
    double to = Math.min(greatest, LARGEST);
    double size = Math.max(Math.abs(from), Math.abs(to));
    if (!(size > 1 / LARGEST && from <= to)) {
      return new Axis(label, false, 0, 1);
    }
    double lack = Math.max(0, NARROWEST * size - (to - from)) / 2;
    return new Axis(label, false, from - lack, to + lack);
  }

  /** A scale for colours, which is logarithmic if a linear one would show a few cells only. */
  public static Axis colours(String label, Field.Summary all) {
    return all.min() >= 0 && all.max() > WIDE * all.mean() && all.max() > 1 / LARGEST
        ? new Axis(label, true, Math.max(all.min(), DEEPEST * all.max()), all.max())
        : scale(label, all.min(), all.max());
  }

  public static Axis axis(Grid.Division axis) {
    return new Axis(axis.name(), false, axis.from(), axis.to());
  }

  /** A field in the plane, as a map. */
  public static Chart map(String title, Field field, Axis colours) {
    Field shown = field.sampled(MOST_CELLS);
    List<Grid.Division> axes = field.grid().axes();
    return new Chart(
        Chart.PLAIN,
        title,
        axis(axes.get(0)),
        axis(axes.get(1)),
        List.of(new Layer.Image(colours, shown.grid().columns(), shown.values(), true)));
  }

  /** Fields on a line, as curves within the range of a scale. */
  public static Chart profile(String title, List<String> names, List<Field> fields, Axis scale) {
    List<Layer> lines = new ArrayList<>();
    for (Field field : fields) {
      Field shown = field.sampled(8 * MOST_CELLS);
      Grid.Division axis = shown.grid().axes().get(0);
      lines.add(
          new Layer.Line(
              names.get(lines.size()),
              lines.size(),
              Layer.Stroke.SOLID,
              IntStream.range(0, axis.cells()).mapToDouble(axis::centre).toArray(),
              shown.values()));
    }
    return new Chart(
        Chart.PLAIN, title, axis(fields.get(0).grid().axes().get(0)), withMargin(scale), lines);
  }

  /** A linear axis with some room beyond its values. */
  public static Axis withMargin(Axis scale) {
    double margin = 0.04 * (scale.to() - scale.from());
    return new Axis(scale.label(), false, scale.from() - margin, scale.to() + margin);
  }
}
