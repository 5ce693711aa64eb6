package org.trophos.studies.points;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trophos.core.Output;
import org.trophos.core.Value;

/**
 * Writes a row for each point while the points come in. An answer may bring a column that none had
 * before, and then the table is begun again.
 */
public final class SweepTable {
  /** A spreadsheet holds 16384. */
  private static final int MOST_COLUMNS = 2000;

  private final Design design;
  private final Conditions conditions;
  private final Output output;
  private final String name;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<Value> cells = new ArrayList<>();
  private Output.Table table = row -> {};
  private boolean isCurrent;
  private boolean isCut;
  private int rows;
  private int rowsAtLastStart;

  public SweepTable(Design design, Conditions conditions, Output output, String name) {
    this.design = design;
    this.conditions = conditions;
    this.output = output;
    this.name = name;
  }

  void add(int index, Row row, Journal journal) throws IOException {
    for (String column : row.columns()) {
      if (!columns.containsKey(column)
          && !column.equals(Row.ERROR)
          && !column.equals(Row.WARNINGS)) {
        isCut |= columns.size() == MOST_COLUMNS;
        if (!isCut) {
          columns.put(column, columns.size());
          isCurrent = false;
        }
      }
    }
    rows = index + 1;
    if (isCurrent) {
      write(index, row);
    } else if (rows >= 2 * rowsAtLastStart) {
      // Waiting until the table has doubled keeps all the fresh starts to the cost of one.
      finish(journal);
    }
  }

  void finish(Journal journal) throws IOException {
    if (isCurrent || !output.isKept()) {
      return;
    }
    List<String> header = new ArrayList<>(design.names());
    columns
        .keySet()
        .forEach(
            column -> header.add(design.names().contains(column) ? "answer." + column : column));
    conditions.names().forEach(condition -> header.add("conditions." + condition));
    header.addAll(List.of(Row.WARNINGS, Row.ERROR));
    table = output.table(name, header);
    for (int index = 0; index < rows; index++) {
      write(index, journal.read(index));
    }
    isCurrent = true;
    rowsAtLastStart = rows;
  }

  private void write(int index, Row row) {
    double[] point = design.point(index);
    cells.clear();
    for (double value : point) {
      cells.add(Value.of(value));
    }
    for (int k = 0; k < columns.size(); k++) {
      cells.add(Value.NONE);
    }
    for (int k = 0; k < row.cells().size(); k++) {
      Integer position = columns.get(row.columns().get(k));
      if (position != null) {
        cells.set(point.length + position, row.cells().get(k));
      }
    }
    for (double truth : conditions.at(point)) {
      cells.add(new Value.Flag(truth != 0));
    }
    cells.add(row.get(Row.WARNINGS));
    cells.add(row.get(Row.ERROR));
    table.row(cells);
  }

  /** The columns that answers have brought. */
  public Set<String> columns() {
    return Collections.unmodifiableSet(columns.keySet());
  }

  public List<String> warnings() {
    return isCut
        ? List.of(
            "The answers have more than "
                + MOST_COLUMNS
                + " columns, and the table leaves out the rest.")
        : List.of();
  }
}
