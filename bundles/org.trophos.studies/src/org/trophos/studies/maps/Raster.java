package org.trophos.studies.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;
import org.trophos.studies.points.Lattice;

/** A lattice with one or two variations, as a curve or a map. */
final class Raster implements Layout {
  private final Lattice lattice;
  private final int[] axes;
  private final List<Ruler> rulers = new ArrayList<>();

  /** For each axis and each position among its values, the first cell that shows it, or -1. */
  private final int[][] cells;

  private final int columns;
  private final int rows;

  Raster(Lattice lattice, int[] axes) {
    this.lattice = lattice;
    this.axes = axes.clone();
    this.cells = new int[axes.length][];
    for (int k = 0; k < axes.length; k++) {
      Ruler ruler = Ruler.of(lattice.variations().get(axes[k]), lattice.values(axes[k]));
      rulers.add(ruler);
      cells[k] = new int[lattice.values(axes[k]).length];
      Arrays.fill(cells[k], -1);
      for (int cell = ruler.shown().length - 1; cell >= 0; cell--) {
        cells[k][ruler.shown()[cell]] = cell;
      }
    }
    this.columns = rulers.get(0).shown().length;
    this.rows = axes.length == 1 ? 1 : rulers.get(1).shown().length;
  }

  @Override
  public int slots() {
    return columns * rows;
  }

  @Override
  public int slot(int index) {
    int column = cells[0][lattice.position(index, axes[0])];
    int row = axes.length == 1 ? 0 : cells[1][lattice.position(index, axes[1])];
    return column < 0 || row < 0 ? -1 : row * columns + column;
  }

  @Override
  public int[] axes() {
    return axes.clone();
  }

  @Override
  public Axis axis(int which) {
    return rulers.get(which).axis();
  }

  private double[] spread(Track track) {
    double[] values = new double[slots()];
    Arrays.setAll(
        values,
        cell ->
            track
                .values[
                (axes.length == 1 ? 0 : cells[1][rulers.get(1).shown()[cell / columns]] * columns)
                    + cells[0][rulers.get(0).shown()[cell % columns]]]);
    return values;
  }

  private Layer regions(Track track) {
    return new Layer.Regions(
        track.words,
        columns,
        DoubleStream.of(spread(track))
            .mapToInt(word -> Double.isNaN(word) ? -1 : (int) word)
            .toArray());
  }

  @Override
  public Map<String, Chart> charts(Track track, Optional<Track> outcome, List<Layer> marks) {
    List<Layer> layers = new ArrayList<>();
    Axis vertical;
    if (axes.length == 2) {
      layers.add(
          track.isWordy
              ? regions(track)
              : new Layer.Image(
                  Ruler.holding(track.name, track.values, 0), columns, spread(track), false));
      vertical = axis(1);
    } else {
      (track.isWordy ? Optional.of(track) : outcome).map(this::regions).ifPresent(layers::add);
      vertical =
          track.isWordy ? new Axis("", false, 0, 1) : Ruler.holding(track.name, track.values, 0.05);
      int[] drawn =
          IntStream.range(0, columns)
              .filter(cell -> !track.isWordy && cells[0][rulers.get(0).shown()[cell]] == cell)
              .toArray();
      double[] x =
          IntStream.of(drawn)
              .mapToDouble(cell -> lattice.values(axes[0])[rulers.get(0).shown()[cell]])
              .toArray();
      double[] y = IntStream.of(drawn).mapToDouble(cell -> track.values[cell]).toArray();
      layers.add(new Layer.Line("", Layer.INK, Layer.Stroke.THIN, x, y));
      layers.add(new Layer.Dots(Layer.INK, x, y));
    }
    layers.addAll(marks);
    String title =
        track.isWordy && track.words.size() == 1 ? track.name + ": " + track.words.get(0) : "";
    return Map.of("", new Chart(Chart.PLAIN, title, axis(0), vertical, layers));
  }
}
