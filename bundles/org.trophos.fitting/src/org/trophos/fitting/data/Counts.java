package org.trophos.fitting.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.core.Argument;
import org.trophos.model.InputException;
import org.trophos.model.Names;
import org.trophos.model.Place;

/**
 * The counts in a file, in the model's terms.
 *
 * @param series for each name of the model that is observed, what the data call it
 * @param all the counts, in the order of time
 * @param origin the time of the data at which the model starts, as they would write it
 * @param offset what is added to the model's time to give that of the data; 0 for dates
 * @param timeLabel what the data's time is called
 */
public record Counts(
    Map<String, String> series,
    List<Count> all,
    String origin,
    double offset,
    String timeLabel,
    List<String> remarks) {
  private static final Map<String, Double> DAYS =
      Map.of("hours", 1 / 24.0, "days", 1.0, "weeks", 7.0, "months", 365.25 / 12, "years", 365.25);

  /**
   * One count.
   *
   * @param series its position among the series
   * @param time the model's time
   */
  public record Count(int series, double time, double value, Place place) {}

  /** The units that the model's time can have if the data have dates. */
  public static List<String> units() {
    return DAYS.keySet().stream()
        .sorted(Comparator.comparing(unit -> DAYS.getOrDefault(unit, 0.0)))
        .toList();
  }

  public static Counts read(Argument.Attachment file, Hints hints) throws InputException {
    List<String> remarks = new ArrayList<>();
    Table table = table(file, hints, remarks);
    for (Argument.Label filter : hints.where()) {
      table = table.where(filter);
    }
    Layout layout = Layout.of(table, hints, remarks::add);
    List<Cell> times = new ArrayList<>();
    List<Cell> values = new ArrayList<>();
    List<Integer> owners = new ArrayList<>();
    for (List<Cell> row : table.rows()) {
      for (int k = 0; k < layout.sources().size(); k++) {
        Layout.Source source = layout.sources().get(k);
        if (source.isIn(row) && !row.get(source.column()).isMissing()) {
          times.add(row.get(layout.time()));
          values.add(row.get(source.column()));
          owners.add(k);
        }
      }
    }
    if (values.isEmpty()) {
      throw table.fault("every count is missing.");
    }
    Numerals numerals =
        Numerals.of(
            Stream.concat(times.stream(), values.stream()).toList(),
            table.sheet(),
            hints.decimal());
    Clock clock = Clock.of(times, numerals, hints, DAYS.getOrDefault(hints.unit(), 1.0));
    Cell top = table.rows().get(0).get(layout.time());
    if (hints.origin().isEmpty()
        && (clock.hasDates() || clock.offset() != 0)
        && top.isValue()
        && times.stream().noneMatch(time -> time.text().equals(top.text()))) {
      remarks.add(
          "The first row has no count, so the model starts at "
              + clock.origin()
              + ". To start at that row, add 'origin: "
              + top.text()
              + "'.");
    }
    List<Count> counts = new ArrayList<>();
    for (int k = 0; k < values.size(); k++) {
      counts.add(
          new Count(
              owners.get(k),
              clock.times()[k],
              numerals.read(values.get(k)),
              values.get(k).place()));
    }
    counts.sort(
        Comparator.comparingDouble(Count::time)
            .thenComparingInt(Count::series)
            .thenComparingDouble(Count::value));
    pooling(table, layout, counts).ifPresent(remarks::add);
    if (counts.removeIf(count -> count.time() < 0)) {
      remarks.add("The counts from before the origin are not used.");
    }
    Map<String, String> series = new LinkedHashMap<>();
    layout.sources().forEach(source -> series.put(source.name(), source.heading()));
    return new Counts(
        series,
        counts,
        clock.origin(),
        clock.offset(),
        clock.hasDates() ? hints.unit() + " since " + clock.origin() : table.heading(layout.time()),
        remarks);
  }

  private static Table table(Argument.Attachment file, Hints hints, List<String> remarks)
      throws InputException {
    Place place = Place.of(file.name());
    if (!Workbook.isOne(file.bytes()) && file.text().chars().anyMatch(letter -> letter == 0)) {
      throw new InputException(
          place,
          "this is neither text nor an xlsx workbook. Save it as xlsx or CSV, with no password.");
    }
    List<Sheet> sheets =
        Workbook.isOne(file.bytes())
            ? Workbook.read(file.bytes(), file.name())
            : List.of(DelimitedText.read(file.text(), file.name()));
    List<Sheet> chosen =
        sheets.stream()
            .filter(
                sheet -> hints.sheet().isEmpty() || sheet.name().equalsIgnoreCase(hints.sheet()))
            .toList();
    if (chosen.isEmpty()) {
      throw new InputException(
          hints.place(),
          "the data have no sheet '"
              + hints.sheet()
              + "'."
              + Names.suggest(
                  hints.sheet(), sheets.stream().map(Sheet::name).toList(), "Check its name."));
    }
    List<Table> tables = new ArrayList<>();
    for (Sheet sheet : chosen) {
      Table.in(sheet, hints.wanted(), remarks::add).ifPresent(tables::add);
    }
    List<Table> fitting =
        tables.size() == 1
            ? tables
            : tables.stream().filter(table -> isUsable(table, hints)).toList();
    if (tables.isEmpty()) {
      throw new InputException(
          new Place(file.name(), 1, 1, 0),
          "there is no header above the counts. Add a row that names the columns, as in 'time, "
              + hints.variables().get(0)
              + "'.");
    } else if (fitting.size() > 1) {
      throw new InputException(
          hints.place(),
          "each of the sheets "
              + fitting.stream()
                  .map(one -> "'" + one.sheet().name() + "'")
                  .collect(Collectors.joining(", "))
              + " has counts for this model. Name one under 'sheet'.");
    }
    return (fitting.isEmpty() ? tables : fitting).get(0);
  }

  private static boolean isUsable(Table table, Hints hints) {
    try {
      return !Layout.of(table, hints, remark -> {}).sources().isEmpty();
    } catch (InputException unusable) {
      return false;
    }
  }

  /** What to say if a series has several counts at one time. */
  private static Optional<String> pooling(Table table, Layout layout, List<Count> counts) {
    int key = layout.sources().get(0).key();
    Predicate<Integer> separates =
        column ->
            table.rows().stream()
                    .map(
                        row ->
                            List.of(
                                row.get(column).text(),
                                row.get(layout.time()).text(),
                                key < 0 ? "" : row.get(key).text()))
                    .distinct()
                    .count()
                == table.rows().size();
    if (counts.stream()
            .map(count -> List.of((double) count.series(), count.time()))
            .distinct()
            .count()
        == counts.size()) {
      return Optional.empty();
    }
    List<Integer> groups =
        table.columns().stream()
            .filter(
                column ->
                    2 * table.kinds(column).size() <= table.rows().size()
                        && layout.sources().stream().noneMatch(source -> source.column() == column))
            .filter(separates)
            .toList();
    return Optional.of(
        "Some times have several counts of one series, and all are fitted by one solution."
            + (groups.isEmpty()
                ? ""
                : " They differ in "
                    + table.headings(groups)
                    + ". To fit one group, add 'where: {"
                    + table.heading(groups.get(groups.size() - 1))
                    + ": "
                    + table.kinds(groups.get(groups.size() - 1)).get(0)
                    + "}'."));
  }
}
