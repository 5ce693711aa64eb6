package org.trophos.core.internal.run;

import java.io.Closeable;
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
import org.trophos.core.internal.results.ResultFolder;

/** Puts one step's tables and charts into its folder. */
final class StepOutput implements Output, Closeable {
  private final Path folder;
  private final DoubleConsumer progress;
  private final Map<String, CsvTable> tables = new LinkedHashMap<>();
  private final Map<String, Chart> charts = new LinkedHashMap<>();

  StepOutput(Path folder, DoubleConsumer progress) {
    this.folder = folder;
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
        .with("charts", Value.items(charts.keySet(), Value.Text::new));
  }

  @Override
  public void close() throws IOException {
    for (CsvTable table : tables.values()) {
      table.close();
    }
  }
}
