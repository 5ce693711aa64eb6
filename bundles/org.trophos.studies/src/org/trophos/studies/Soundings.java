package org.trophos.studies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Inquiry;
import org.trophos.core.Output;
import org.trophos.core.Value;
import org.trophos.core.Variation;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;
import org.trophos.model.InputException;
import org.trophos.model.Numbers;
import org.trophos.studies.maps.Ruler;
import org.trophos.studies.points.Design;
import org.trophos.studies.points.Row;

/** The runs that a search for a threshold makes, each reduced to a word. */
final class Soundings {
  private static final String FAILED = "failed";
  private static final String LENGTH = "until";

  /** A search takes about this many runs. */
  private static final double USUAL_RUNS = 60;

  private static final int CELLS = 700;

  private final Inquiry inquiry;
  private final String name;
  private final Reading reading;
  private final Optional<Double> level;
  private final Output output;
  private final Map<Double, Inquiry.Series> series = new HashMap<>();
  private final NavigableMap<Double, String> words = new TreeMap<>();
  private final SortedMap<Double, Double> numbers = new TreeMap<>();
  private final List<List<Value>> rows = new ArrayList<>();
  private final Set<String> columns = new LinkedHashSet<>();
  private String firstFailure = "";
  private boolean hasRead;

  Soundings(Inquiry inquiry, String name, Reading reading, Optional<Double> level, Output output) {
    this.inquiry = inquiry;
    this.name = name;
    this.reading = reading;
    this.level = level;
    this.output = output;
  }

  static boolean isTelling(String word) {
    return !word.equals(FAILED) && !word.equals(Threshold.UNDECIDED);
  }

  boolean canLengthen() {
    return inquiry.scaled(LENGTH, 1).isPresent();
  }

  /** Runs in space are dear, so they are made longer only once. */
  boolean canAfford(double length) {
    return length < 10 || !inquiry.gives("space");
  }

  int runs() {
    return rows.size();
  }

  /** The word for a value, from a run that is a multiple of the usual length. */
  String at(double value, double length) throws AnalysisFailure {
    Inquiry.Series asked = series.get(length);
    if (asked == null) {
      try {
        asked =
            (length == 1 ? inquiry : inquiry.scaled(LENGTH, length).orElse(inquiry))
                .over(List.of(name));
      } catch (InputException e) {
        throw new AnalysisFailure(e.getMessage());
      }
      series.put(length, asked);
    }
    Runnable heartbeat = () -> output.progress(1 - Math.exp(-2 * rows.size() / USUAL_RUNS));
    heartbeat.run();
    Row row = Row.of(asked.ask(new double[] {value}, heartbeat));
    Value cell = reading.of(row);
    String word = row.hasFailed() ? FAILED : word(cell);
    firstFailure = firstFailure.isEmpty() ? row.get(Row.ERROR).text() : firstFailure;
    hasRead |= cell != Value.NONE;
    if (!row.hasFailed()) {
      columns.addAll(row.columns());
    }
    words.put(value, word);
    numbers.put(value, cell.asDouble());
    rows.add(
        List.of(
            Value.of(value),
            row.column(reading.path()).map(row::get).orElse(Value.NONE),
            Value.of(length),
            row.get(Row.ERROR)));
    return word;
  }

  private String word(Value cell) throws AnalysisFailure {
    if (cell == Value.NONE) {
      return "none";
    }
    if (cell instanceof Value.Flag && reading.wanted().isPresent()) {
      return (cell.holds() ? "" : "not ") + reading.wanted().get();
    }
    if (level.isPresent() && !Double.isNaN(cell.asDouble())) {
      return (cell.asDouble() < level.get() ? "less than " : "at least ")
          + Numbers.brief(level.get());
    }
    if (cell instanceof Value.Real) {
      throw new AnalysisFailure(
          "'" + reading.path() + "' is a number. Give the 'level' that it is to cross.");
    }
    return Reading.word(cell);
  }

  AnalysisFailure noChange(double[] scan) {
    String word = words.firstEntry().getValue();
    if (!hasRead) {
      return word.equals(FAILED)
          ? new AnalysisFailure("every run failed. The first: " + firstFailure)
          : reading.missing(inquiry.analysis(), columns);
    }
    return new AnalysisFailure(
        "there is no change: '"
            + reading.path()
            + "' is "
            + word
            + (words.values().stream().allMatch(word::equals)
                ? " at all " + scan.length + " values that were tried"
                : " wherever it is decided")
            + ", from "
            + name
            + " = "
            + Numbers.brief(scan[0])
            + " to "
            + Numbers.brief(scan[scan.length - 1])
            + (word.equals(Threshold.UNDECIDED)
                ? ". Make the runs longer."
                : ". Widen the range, or raise 'scan'."));
  }

  /** Writes the table of the runs, and a chart of what they found. */
  void report(Variation range, List<Change> changes) {
    if (!output.isKept()) {
      return;
    }
    Output.Table table = output.table("runs", List.of(name, reading.path(), "length", Row.ERROR));
    rows.forEach(table::row);
    List<String> labels = words.values().stream().distinct().toList();
    int[] cells =
        IntStream.range(0, CELLS)
            .map(
                cell ->
                    labels.indexOf(
                        words
                            .floorEntry(
                                Math.max(
                                    words.firstKey(), Design.along(range, (cell + 0.5) / CELLS)))
                            .getValue()))
            .toArray();
    double[] x = numbers.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    double[] y =
        numbers.values().stream().mapToDouble(number -> level.isPresent() ? number : 0.5).toArray();
    List<Layer> layers =
        new ArrayList<>(
            List.of(new Layer.Regions(labels, CELLS, cells), new Layer.Dots(Layer.INK, x, y)));
    changes.forEach(
        change ->
            layers.add(
                new Layer.Rule(
                    Numbers.rounded(change.value(), Math.min(7, change.digits())),
                    change.value())));
    output.chart(
        "threshold",
        new Chart(
            Chart.PLAIN,
            "",
            new Axis(name, range.logarithmic(), words.firstKey(), words.lastKey()),
            level.isPresent() ? Ruler.holding(reading.path(), y, 0.05) : new Axis("", false, 0, 1),
            layers));
  }
}
