package org.trophos.core;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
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

  /**
   * Whether tables and charts are kept. If not, only the answer is wanted, and they need not be
   * made.
   */
  default boolean isKept() {
    return true;
  }

  /**
   * Offers a chart of the work so far. It is made only now and then, so this can be called often.
   */
  default void preview(Supplier<Chart> chart) {}

  /**
   * A folder for work in progress. It survives a cancel or a kill, for the run that resumes this
   * one, and is removed once the step has ended.
   */
  default Optional<Path> store() {
    return Optional.empty();
  }

  /**
   * The part of its work that a divisible analysis is to do. Unless that is the whole, it only adds
   * to its {@link #store}, beside other processes, and a later run finds the parts there.
   */
  default Share share() {
    return Share.WHOLE;
  }

  /** An output that keeps nothing. The heartbeat is called often, and may throw to cancel. */
  static Output discarding(Runnable heartbeat) {
    return new Output() {
      @Override
      public void progress(double fraction) {
        heartbeat.run();
      }

      @Override
      public Table table(String name, List<String> columns) {
        return cells -> {};
      }

      @Override
      public void chart(String name, Chart chart) {
        // Only the answer is wanted.
      }

      @Override
      public boolean isKept() {
        return false;
      }
    };
  }

  /** One of so many parts, counted from 0; the count is 0 where the work is not divided. */
  record Share(int index, int count) {
    public static final Share WHOLE = new Share(0, 0);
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

    /** Appends a row that may hold text, truth values and empty cells too. The list is not kept. */
    default void row(List<Value> cells) {
      row(cells.stream().mapToDouble(Value::asDouble).toArray());
    }
  }
}
