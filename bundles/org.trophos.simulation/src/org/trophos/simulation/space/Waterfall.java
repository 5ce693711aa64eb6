package org.trophos.simulation.space;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.FieldCharts;
import org.trophos.core.chart.Layer;
import org.trophos.core.space.Field;
import org.trophos.core.space.Grid;

/** A variable on a line over time, on an even lattice of times that does not grow with the run. */
final class Waterfall {
  private static final int ROWS = 400;

  private final Grid.Division axis;
  private final double end;
  private final int columns;
  private final double[] values;
  private double[] last = {};
  private double lastTime;
  private int filled;

  Waterfall(Grid grid, double end) {
    this.axis = grid.axes().get(0);
    this.end = end;
    this.columns = Math.min(grid.columns(), FieldCharts.MOST_CELLS);
    this.values = new double[ROWS * columns];
  }

  /** Rows between two calls are interpolated. */
  void add(double time, Field field) {
    double[] now = field.sampled(columns).values();
    for (; filled < ROWS && end * (filled + 0.5) / ROWS <= time; filled++) {
      double part = (end * (filled + 0.5) / ROWS - lastTime) / (time - lastTime);
      for (int k = 0; k < columns; k++) {
        values[filled * columns + k] = last[k] + part * (now[k] - last[k]);
      }
    }
    last = now;
    lastTime = time;
  }

  Optional<Chart> chart(String name) {
    if (filled == 0) {
      return Optional.empty();
    }
    double[] shown = Arrays.copyOf(values, filled * columns);
    Field.Summary all =
        new Field(new Grid(List.of(new Grid.Division("", 0, 1, shown.length))), shown).summary();
    return Optional.of(
        new Chart(
            Chart.PLAIN,
            "",
            FieldCharts.axis(axis),
            new Axis("time t", false, 0, end * filled / ROWS),
            List.of(new Layer.Image(FieldCharts.colours(name, all), columns, shown, false))));
  }
}
