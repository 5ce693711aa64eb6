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
import org.trophos.core.Value;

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
    String bare = text.stripLeading();
    String inert = !bare.isEmpty() && "=+-@".indexOf(bare.charAt(0)) >= 0 ? "'" + text : text;
    for (int k = 0; k < inert.length(); k++) {
      if ("\",;\t\r\n".indexOf(inert.charAt(k)) >= 0) {
        return '"' + inert.replace("\"", "\"\"") + '"';
      }
    }
    return inert;
  }

  @Override
  public void row(double... cells) {
    requireWidth(cells.length);
    for (int i = 0; i < width; i++) {
      plain(text(cells[i]), i);
    }
  }

  @Override
  public void row(List<Value> cells) {
    requireWidth(cells.size());
    for (int i = 0; i < width; i++) {
      Value cell = cells.get(i);
      if (cell instanceof Value.Text) {
        for (byte next : textCell(cell.text()).getBytes(StandardCharsets.UTF_8)) {
          if (filled == BUFFER_BYTES) {
            drain();
          }
          buffer[filled++] = next;
        }
      }
      plain(
          cell instanceof Value.Real real
              ? text(real.number())
              : cell instanceof Value.Whole whole
                  ? Long.toString(whole.number())
                  : cell instanceof Value.Flag ? Boolean.toString(cell.holds()) : "",
          i);
    }
  }

  private void requireWidth(int cells) {
    if (cells != width) {
      throw new IllegalArgumentException(cells + " cells for " + width + " columns");
    }
  }

  private static String text(double number) {
    return Double.isInfinite(number)
        ? (number > 0 ? "Inf" : "-Inf")
        : NumberOutput.toString(number + 0.0, true);
  }

  /** Writes a few ASCII characters, and ends the cell. */
  private void plain(String text, int column) {
    if (filled > BUFFER_BYTES - CELL_BYTES) {
      drain();
    }
    for (int k = 0; k < text.length(); k++) {
      buffer[filled++] = (byte) text.charAt(k);
    }
    buffer[filled++] = (byte) (column == width - 1 ? '\n' : ',');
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
