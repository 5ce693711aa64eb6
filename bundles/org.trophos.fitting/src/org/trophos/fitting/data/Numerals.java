package org.trophos.fitting.data;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.trophos.model.InputException;

/** The numbers of one table, which all have the same decimal mark. */
record Numerals(boolean hasDecimalComma) {
  private static final Pattern WITH_POINT = pattern("\\.", ",");
  private static final Pattern WITH_COMMA = pattern(",", "\\.");

  private static Pattern pattern(String mark, String grouping) {
    return Pattern.compile(
        "[-+−]?(?:(?:\\d+|[1-9]\\d{0,2}(?:[ '’"
            + grouping
            + "]\\d{3}){1,9})(?:"
            + mark
            + "\\d*)?|"
            + mark
            + "\\d+)(?:[eE][-+−]?\\d+)?");
  }

  static boolean resembles(String text) {
    return WITH_POINT.matcher(text).matches() || WITH_COMMA.matcher(text).matches();
  }

  /**
   * The convention that the cells show. A number such as 1,234 shows none.
   *
   * @param stated {@code point}, {@code comma}, or nothing
   */
  static Numerals of(List<Cell> cells, Sheet sheet, String stated) throws InputException {
    List<Cell> written =
        cells.stream().filter(cell -> !cell.isStored() && resembles(cell.text())).toList();
    Optional<Cell> point =
        written.stream().filter(cell -> !WITH_COMMA.matcher(cell.text()).matches()).findFirst();
    Optional<Cell> comma =
        written.stream().filter(cell -> !WITH_POINT.matcher(cell.text()).matches()).findFirst();
    Optional<Cell> doubtful =
        written.stream()
            .filter(
                cell ->
                    cell.text().contains(",")
                        || sheet.usesSemicolons() && cell.text().contains("."))
            .findFirst();
    if (!stated.isEmpty()) {
      return new Numerals(stated.equals("comma"));
    } else if (point.isPresent() && comma.isPresent()) {
      throw comma
          .get()
          .fault(
              "'"
                  + comma.get().text()
                  + "' has a decimal comma, but '"
                  + point.get().text()
                  + "' on line "
                  + point.get().place().line()
                  + " has a point. Use one of the two throughout.");
    } else if (point.isEmpty() && comma.isEmpty() && doubtful.isPresent()) {
      throw doubtful
          .get()
          .fault(
              "'"
                  + doubtful.get().text()
                  + "' could have a decimal mark, or one for thousands. Add 'decimal: point' or"
                  + " 'decimal: comma' to the step.");
    }
    return new Numerals(comma.isPresent());
  }

  double read(Cell cell) throws InputException {
    boolean isComma = hasDecimalComma && !cell.isStored();
    if ((isComma ? WITH_COMMA : WITH_POINT).matcher(cell.text()).matches()) {
      double number =
          Double.parseDouble(
              cell.text()
                  .replace('−', '-')
                  .replaceAll(isComma ? "[ '’.]" : "[ '’,]", "")
                  .replace(',', '.'));
      if (Double.isFinite(number)) {
        return number;
      }
    }
    throw cell.fault(
        "'"
            + cell.text()
            + "' is not a number"
            + (resembles(cell.text()) ? " with a decimal " + (isComma ? "comma" : "point") : "")
            + ". Mend it, or write NA for a missing value.");
  }
}
