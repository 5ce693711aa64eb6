package org.trophos.fitting.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.core.Argument;
import org.trophos.model.InputException;
import org.trophos.model.Names;
import org.trophos.model.Place;

/**
 * The part of a sheet from its header down.
 *
 * @param rows those with a number or a date, each as wide as the header
 */
record Table(Sheet sheet, List<Cell> header, List<List<Cell>> rows) {
  /** The header is the row of words that has the most of the wanted names, and else the widest. */
  static Optional<Table> in(Sheet sheet, Collection<String> wanted, Consumer<String> remarks)
      throws InputException {
    List<List<Cell>> all = sheet.rows();
    int best = -1;
    long highest = 0;
    for (int k = 0, values = 0; k < all.size() && values < 50; k++) {
      List<Cell> row = uncommented(all.get(k));
      values += row.stream().anyMatch(Cell::isValue) ? 1 : 0;
      long words = row.stream().filter(cell -> !cell.text().isEmpty()).count();
      long hits =
          row.stream()
              .filter(
                  cell ->
                      Headings.timeliness(cell.text()) > 0
                          || wanted.stream()
                              .anyMatch(
                                  name ->
                                      Headings.goesWith(
                                          cell.text(), name, Headings.Likeness.BUT_FOR_CASE)))
              .count();
      boolean isComment = Sheet.isComment(all.get(k));
      long score =
          words < 2 || row.stream().anyMatch(Cell::isValue) || isComment && hits < 2
              ? 0
              : 4 * hits + 2 * words - (isComment ? 1 : 0);
      boolean isAboveValues =
          all.stream()
              .skip(k + 1)
              .filter(below -> !Sheet.isComment(below))
              .limit(3)
              .anyMatch(below -> below.stream().anyMatch(Cell::isValue));
      if (score > highest && isAboveValues) {
        best = k;
        highest = score;
      }
    }
    return best < 0 ? Optional.empty() : Optional.of(under(sheet, best, remarks));
  }

  private static List<Cell> uncommented(List<Cell> row) {
    List<Cell> cells = new ArrayList<>(row);
    if (Sheet.isComment(row)) {
      cells.set(
          0, new Cell(row.get(0).text().replaceFirst("^[#/%]+", ""), row.get(0).place(), false));
      if (cells.size() > 1 && cells.get(0).text().isEmpty()) {
        cells.remove(0);
      }
    }
    return cells;
  }

  private static Table under(Sheet sheet, int top, Consumer<String> remarks) throws InputException {
    List<Cell> header = uncommented(sheet.rows().get(top));
    List<List<Cell>> below =
        sheet.rows().stream().skip(top + 1).filter(row -> !Sheet.isComment(row)).toList();
    // R writes a number before each row, and no heading for it.
    if (IntStream.range(0, below.size())
            .allMatch(
                k ->
                    below.get(k).size() == header.size() + 1
                        && below.get(k).get(0).text().equals(String.valueOf(k + 1))
                        && !below.get(k).get(header.size()).text().isEmpty())
        && below.get(0).get(0).place().length() > 1) {
      header.add(0, new Cell("", header.get(0).place(), false));
    }
    List<List<Cell>> rows = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    for (List<Cell> row : below) {
      Optional<Cell> surplus = row.stream().skip(header.size()).filter(Cell::isValue).findFirst();
      if (surplus.isPresent()) {
        throw surplus
            .get()
            .fault(
                "this row has more cells than the header on line "
                    + header.get(0).place().line()
                    + ". If its numbers have decimal commas, save the file with semicolons between"
                    + " the cells.");
      } else if (row.stream().anyMatch(Cell::isValue)) {
        Cell blank = new Cell("", row.get(row.size() - 1).place(), false);
        rows.add(
            IntStream.range(0, header.size())
                .mapToObj(k -> k < row.size() ? row.get(k) : blank)
                .toList());
      } else if (!row.stream().allMatch(Cell::isMissing)) {
        skipped.add(String.valueOf(row.get(0).place().line()));
      }
    }
    if (!skipped.isEmpty()) {
      remarks.accept(
          "Lines of the data with no number are passed over: "
              + String.join(", ", skipped.subList(0, Math.min(10, skipped.size())))
              + (skipped.size() > 10 ? " and more." : "."));
    }
    return new Table(sheet, header, rows);
  }

  String heading(int column) {
    return header.get(column).text();
  }

  List<Cell> column(int column) {
    return rows.stream().map(row -> row.get(column)).toList();
  }

  /** The different texts in a column. */
  List<String> kinds(int column) {
    return column(column).stream()
        .filter(cell -> !cell.isMissing())
        .map(Cell::text)
        .distinct()
        .toList();
  }

  /** Whether most of what a column holds are numbers or dates. */
  boolean isOfValues(int column) {
    List<Cell> present = column(column).stream().filter(cell -> !cell.isMissing()).toList();
    return 2 * present.stream().filter(Cell::isValue).count() >= present.size();
  }

  /** The columns that have a heading. */
  List<Integer> columns() {
    return IntStream.range(0, header.size()).filter(k -> !heading(k).isEmpty()).boxed().toList();
  }

  String headings(List<Integer> columns) {
    return columns.stream().map(k -> "'" + heading(k) + "'").collect(Collectors.joining(", "));
  }

  /** The column that a step names. */
  int named(String name, Place place) throws InputException {
    List<String> found = Headings.closest(columns().stream().map(this::heading).toList(), name);
    if (found.size() != 1) {
      throw new InputException(
          place,
          "the data have "
              + (found.isEmpty() ? "no column" : "several columns")
              + " '"
              + name
              + "'. They have "
              + headings(columns())
              + ".");
    }
    return header.stream().map(Cell::text).toList().indexOf(found.get(0));
  }

  /** The table with only the rows that have a text in a column. */
  Table where(Argument.Label filter) throws InputException {
    int column = named(filter.name(), filter.place());
    List<List<Cell>> kept =
        rows.stream()
            .filter(row -> row.get(column).text().equalsIgnoreCase(filter.text().strip()))
            .toList();
    if (kept.isEmpty()) {
      throw new InputException(
          filter.place(),
          "no row has '"
              + filter.text()
              + "' under '"
              + heading(column)
              + "'."
              + Names.suggest(filter.text(), kinds(column), "Check it."));
    }
    return new Table(sheet, header, kept);
  }

  InputException fault(String message) {
    return header.get(0).fault(message);
  }
}
