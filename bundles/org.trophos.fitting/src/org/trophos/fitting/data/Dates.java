package org.trophos.fitting.data;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophos.model.InputException;

/** The dates of one column, which all have day and month in the same order. */
record Dates(boolean isDayFirst) {
  private static final String CLOCK =
      "(?:[T ,]+(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:\\.\\d+)?))?"
          + " ?(?<half>[AP]M)? ?(?<zone>Z|UTC|[-+]\\d\\d:?\\d\\d)?)?";
  private static final Pattern YEAR_FIRST =
      form("(?<year>\\d{4})(?:[-/]|\\.(?=\\d+\\.))(?<month>\\d\\d?)(?:[-/.](?<day>\\d\\d?))?");
  private static final Pattern YEAR_LAST =
      form("(?<day>\\d\\d?)(?<mark>[-/.]) ?(?<month>\\d\\d?)\\k<mark> ?(?<year>\\d{4}|\\d\\d)");
  private static final String MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";
  private static final String MONTH = "(?<month>" + MONTHS + ")[a-z]*\\.?";
  private static final Pattern NAME_SECOND =
      form("(?:(?<day>\\d\\d?)[-. ]+)?" + MONTH + "[-, ]+(?<year>\\d{4}|\\d\\d)");
  private static final Pattern NAME_FIRST = form(MONTH + " (?<day>\\d\\d?),? (?<year>\\d{4})");
  private static final double SECONDS_A_DAY = 86_400;

  private static Pattern form(String date) {
    return Pattern.compile(date + CLOCK, Pattern.CASE_INSENSITIVE);
  }

  private static Optional<Matcher> match(String text) {
    return Stream.of(YEAR_FIRST, YEAR_LAST, NAME_SECOND, NAME_FIRST)
        .map(form -> form.matcher(text))
        .filter(Matcher::matches)
        .findFirst();
  }

  static boolean resembles(String text) {
    return match(text).isPresent();
  }

  /**
   * The order that the cells show. Dots go with the day first.
   *
   * @param stated {@code day-first}, {@code month-first}, or nothing
   */
  static Dates of(List<Cell> cells, String stated) throws InputException {
    if (!stated.isEmpty()) {
      return new Dates(stated.equals("day-first"));
    }
    Optional<Cell> doubtful = Optional.empty();
    for (Cell cell : cells) {
      Matcher date = YEAR_LAST.matcher(cell.text());
      if (date.matches()) {
        int first = number(date, "day", 0);
        int second = number(date, "month", 0);
        if (first > 12 || second > 12 || ".".equals(date.group("mark"))) {
          return new Dates(second <= 12);
        }
        doubtful = first == second ? doubtful : doubtful.or(() -> Optional.of(cell));
      }
    }
    if (doubtful.isPresent()) {
      throw doubtful
          .get()
          .fault(
              "'"
                  + doubtful.get().text()
                  + "' could have the day or the month first. Add 'dates: day-first' or 'dates:"
                  + " month-first' to the step.");
    }
    return new Dates(true);
  }

  private static String part(Matcher date, String group) {
    return Objects.toString(date.group(group), "").toLowerCase(Locale.ROOT);
  }

  private static int number(Matcher date, String group, int otherwise) {
    return part(date, group).isEmpty() ? otherwise : Integer.parseInt(part(date, group));
  }

  /** The days since 1970 began. */
  double read(Cell cell) throws InputException {
    Matcher date =
        match(cell.text())
            .orElseThrow(
                () ->
                    cell.fault(
                        "'"
                            + cell.text()
                            + "' is not a date, as others in its column are. Write it as"
                            + " 2024-03-31."));
    if (part(date, "year").length() < 4) {
      throw cell.fault(
          "'" + cell.text() + "' does not say its century. Write the year with four digits.");
    }
    int month =
        part(date, "month").matches("\\d+")
            ? number(date, "month", 0)
            : MONTHS.indexOf(part(date, "month")) / 4 + 1;
    int day = number(date, "day", 1);
    boolean isSwapped = date.pattern() == YEAR_LAST && !isDayFirst;
    int hour =
        part(date, "half").isEmpty()
            ? number(date, "hour", 0)
            : number(date, "hour", 0) % 12 + (part(date, "half").equals("pm") ? 12 : 0);
    try {
      ZoneOffset zone =
          part(date, "zone").matches("[-+].*") ? ZoneOffset.of(part(date, "zone")) : ZoneOffset.UTC;
      long seconds =
          LocalDateTime.of(
                  number(date, "year", 0),
                  isSwapped ? day : month,
                  isSwapped ? month : day,
                  hour,
                  number(date, "minute", 0))
              .toEpochSecond(zone);
      return (seconds + Double.parseDouble("0" + part(date, "second"))) / SECONDS_A_DAY;
    } catch (DateTimeException e) {
      throw cell.fault("there is no date '" + cell.text() + "'. Check its day and its month.");
    }
  }
}
