package org.trophos.core.internal.run;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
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

  /**
   * Nanoseconds between previews, at least; and they take at most one part in so many of the time.
   */
  private static final long PREVIEW_INTERVAL = 600_000_000L;

  private static final int PREVIEW_THRIFT = 30;

  private final Path folder;
  private final DoubleConsumer progress;
  private final Map<String, CsvTable> tables = new LinkedHashMap<>();
  private final Map<String, Chart> charts = new LinkedHashMap<>();

  private final Map<String, FilmWriter> films = new LinkedHashMap<>();
  private final Showing showing;
  private final Share share;
  private long previewDue = System.nanoTime() + PREVIEW_INTERVAL;
  private boolean hasPreview;

  /**
   * Is told when there begins to be something to watch: a film under {@code field}, or a {@code
   * preview}.
   */
  interface Showing {
    void of(Value.Fields running) throws IOException;
  }

  StepOutput(Path folder, DoubleConsumer progress, Showing showing, Share share) {
    this.folder = folder;
    this.showing = showing;
    this.share = share;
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
      showing.of(Value.Fields.EMPTY.with("field", name));
      return film;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void preview(Supplier<Chart> chart) {
    long start = System.nanoTime();
    if (start - previewDue < 0 || !share.equals(Share.WHOLE)) {
      return;
    }
    try {
      Path draft = store().orElseThrow().resolve(ResultFolder.PREVIEW + ".part");
      ChartFile.write(chart.get(), draft);
      Files.move(draft, draft.resolveSibling(ResultFolder.PREVIEW), StandardCopyOption.ATOMIC_MOVE);
      if (!hasPreview) {
        hasPreview = true;
        showing.of(Value.Fields.EMPTY.with("preview", new Value.Flag(true)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    previewDue =
        System.nanoTime()
            + Math.max(PREVIEW_INTERVAL, PREVIEW_THRIFT * (System.nanoTime() - start));
  }

  @Override
  public Optional<Path> store() {
    try {
      return Optional.of(Files.createDirectories(folder.resolve(ResultFolder.STORE)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void emptyStore() throws IOException {
    ResultFolder.remove(folder.resolve(ResultFolder.STORE));
  }

  @Override
  public Share share() {
    return share;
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
