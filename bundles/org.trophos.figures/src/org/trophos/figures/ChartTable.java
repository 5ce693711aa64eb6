package org.trophos.figures;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.trophos.core.Value;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;
import org.trophos.core.internal.results.CsvTable;

/** A chart's data as CSV, with a row for each point or cell. */
final class ChartTable {
  private ChartTable() {}

  static void write(Chart chart, Viewpoint viewpoint, Path file) throws IOException {
    Optional<Axis> third =
        chart.z().or(() -> Picture.in(chart).map(picture -> picture.image().scale()));
    List<String> header = new ArrayList<>(List.of("series", chart.x().label(), chart.y().label()));
    third.ifPresent(axis -> header.add(axis.label()));
    try (CsvTable table = new CsvTable(file, header)) {
      for (Layer layer : viewpoint.visible(chart)) {
        for (Series series : Series.of(layer)) {
          for (int k = 0; k < series.x().length; k++) {
            table.row(
                List.of(
                        new Value.Text(series.label()),
                        Value.of(series.x()[k]),
                        Value.of(series.y()[k]),
                        chart.z().isPresent() ? Value.of(series.height(k)) : Value.NONE)
                    .subList(0, header.size()));
          }
        }
        if (layer instanceof Layer.Image image) {
          cells(
              chart,
              image.columns(),
              image.values().length,
              (cell, place) ->
                  table.row(
                      List.of(
                          Value.NONE, place.get(0), place.get(1), Value.of(image.values()[cell]))));
        } else if (layer instanceof Layer.Regions regions) {
          cells(
              chart,
              regions.columns(),
              regions.cells().length,
              (cell, place) ->
                  table.row(
                      List.of(
                              regions.cells()[cell] < 0
                                  ? Value.NONE
                                  : new Value.Text(regions.labels().get(regions.cells()[cell])),
                              place.get(0),
                              place.get(1),
                              Value.NONE)
                          .subList(0, header.size())));
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static void cells(
      Chart chart, int columns, int count, BiConsumer<Integer, List<Value>> receiver) {
    Scale horizontal = new Scale(chart.x());
    Scale vertical = new Scale(chart.y());
    for (int cell = 0; cell < count; cell++) {
      receiver.accept(
          cell,
          List.of(
              Value.of(horizontal.value((cell % columns + 0.5) / columns)),
              count == columns
                  ? Value.NONE
                  : Value.of(vertical.value((cell / columns + 0.5) * columns / count))));
    }
  }
}
