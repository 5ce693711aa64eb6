package org.trophos.core.internal.run;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.trophos.core.Output;
import org.trophos.core.Value;
import org.trophos.core.chart.Chart;
import org.trophos.core.internal.results.ChartFile;
import org.trophos.core.internal.results.CsvTable;
import org.trophos.core.internal.results.FilmWriter;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.space.Grid;

/** Puts one step's tables and charts into its folder. */
final class StepOutput implements Output, Closeable {
  private final Path folder;
  private final DoubleConsumer progress;
  private final Map<String, CsvTable> tables = new LinkedHashMap<>();
  private final Map<String, Chart> charts = new LinkedHashMap<>();

  private final Map<String, FilmWriter> films = new LinkedHashMap<>();
  private final Premiere premiere;

  /** Is told when frames begin to be written. */
  interface Premiere {
    void of(String name) throws IOException;
  }

  StepOutput(Path folder, DoubleConsumer progress, Premiere premiere) {
    this.folder = folder;
    this.premiere = premiere;
    this.progress = progress;
  }

  @Override
  public void progress(double fraction) {
    progress.accept(fraction);
  }

  @Override
  public Table table(String name, List<String> columns) {
    try {
      CsvTable earlier = tables.remove(checked(name));
      if (earlier != null) {
        earlier.close();
      }
      CsvTable table =
          new CsvTable(Files.createDirectories(folder).resolve(name + ".csv"), columns);
      tables.put(name, table);
      return table;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void chart(String name, Chart chart) {
    charts.put(checked(name), chart);
  }

  @Override
  public Frames frames(String name, Grid grid, List<String> variables) {
    try {
      FilmWriter earlier = films.remove(checked(name));
      if (earlier != null) {
        earlier.close();
      }
      FilmWriter film =
          new FilmWriter(
              Files.createDirectories(folder).resolve(name + FilmWriter.ENDING), grid, variables);
      films.put(name, film);
      premiere.of(name);
      return film;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public long room() {
    // A file system that does not tell its size gives 0.
    File place = folder.toAbsolutePath().getParent().toFile();
    return place.getTotalSpace() == 0 ? Long.MAX_VALUE : place.getUsableSpace();
  }

  private static String checked(String name) {
    if (!ResultFolder.isPlainName(name)) {
      throw new IllegalArgumentException("'" + name + "' cannot name a file");
    }
    return name;
  }

  void writeCharts(FigureWriter figures) throws IOException {
    for (Map.Entry<String, Chart> chart : charts.entrySet()) {
      ChartFile.write(
          chart.getValue(),
          Files.createDirectories(folder).resolve(chart.getKey() + ChartFile.ENDING));
      figures.write(chart.getValue(), folder, chart.getKey());
    }
  }

  /** The names of what was written. */
  Value.Fields contents() {
    return Value.Fields.EMPTY
        .with("tables", Value.items(tables.keySet(), Value.Text::new))
        .with("fields", Value.items(films.keySet(), Value.Text::new))
        .with("charts", Value.items(charts.keySet(), Value.Text::new));
  }

  @Override
  public void close() throws IOException {
    for (CsvTable table : tables.values()) {
      table.close();
    }
    for (FilmWriter film : films.values()) {
      film.close();
    }
  }
}
