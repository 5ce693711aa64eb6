package org.trophos.core.internal.results;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.trophos.core.Output;

/**
 * A table that streams to a CSV file, with numbers in the shortest form that reads back exactly.
 */
public final class CsvTable implements Output.Table, Closeable {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Room for the longest double and a separator. */
  private static final int CELL_BYTES = 32;

  private final OutputStream file;
  private final int width;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private int filled;

  public CsvTable(Path path, List<String> columns) throws IOException {
    this.file = Files.newOutputStream(path);
    this.width = columns.size();
    String header =
        columns.stream().map(CsvTable::textCell).collect(Collectors.joining(",", "", "\n"));
    file.write(header.getBytes(StandardCharsets.UTF_8));
  }

  /** Text that a spreadsheet would take for a formula is kept as text by a leading apostrophe. */
  static String textCell(String text) {
    String inert = text.matches("(?s)\\s*[=+\\-@].*") ? "'" + text : text;
    return inert.matches("(?s).*[\",;\\t\\r\\n].*")
        ? '"' + inert.replace("\"", "\"\"") + '"'
        : inert;
  }

  @Override
  public void row(double... cells) {
    if (cells.length != width) {
      throw new IllegalArgumentException(cells.length + " cells for " + width + " columns");
    }
    for (int i = 0; i < width; i++) {
      if (filled > BUFFER_BYTES - CELL_BYTES) {
        drain();
      }
      double cell = cells[i];
      String text =
          Double.isInfinite(cell)
              ? (cell > 0 ? "Inf" : "-Inf")
              : NumberOutput.toString(cell + 0.0, true);
      for (int k = 0; k < text.length(); k++) {
        buffer[filled++] = (byte) text.charAt(k);
      }
      buffer[filled++] = (byte) (i == width - 1 ? '\n' : ',');
    }
  }

  private void drain() {
    try {
      file.write(buffer, 0, filled);
      filled = 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    try (OutputStream closing = file) {
      closing.write(buffer, 0, filled);
    }
  }
}
