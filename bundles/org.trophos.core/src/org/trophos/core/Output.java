package org.trophos.core;

import java.util.List;
import org.trophos.core.chart.Chart;
import org.trophos.core.space.Field;
import org.trophos.core.space.Grid;

/**
 * Where a running analysis sends its progress, tables and charts. Names are plain words, since they
 * become file names. Clients do not implement this.
 */
public interface Output {
  /**
   * Reports the part of the work that is done, from 0 to 1. Call it several times a second.
   *
   * @throws java.util.concurrent.CancellationException if the user has cancelled the run
   */
  void progress(double fraction);

  /** Starts a table, which streams to disk. An earlier one of the same name is replaced. */
  Table table(String name, List<String> columns);

  /** Adds a chart. The first is the one that the user sees first. */
  void chart(String name, Chart chart);

  /**
   * Starts a film of fields, which streams to disk. An earlier one of the same name is replaced.
   */
  default Frames frames(String name, Grid grid, List<String> variables) {
    return (time, fields) -> {};
  }

  /** The number of bytes that can still be written. */
  default long room() {
    return Long.MAX_VALUE;
  }

  /** A film that is being written. */
  interface Frames {
    /** Appends a frame with one field for each variable. The fields are not kept. */
    void add(double time, List<Field> fields);
  }

  /** A table that is being written. */
  interface Table {
    /** Appends a row with one number for each column. The array is not kept. */
    void row(double... cells);
  }
}
