package org.trophos.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Value;
import org.trophos.model.Numbers;
import org.trophos.studies.points.Conditions;
import org.trophos.studies.points.Design;
import org.trophos.studies.points.Row;

/** Counts the outcomes of a study: in all, and where each condition holds. */
final class Tally {
  static final String OUTCOME = "outcome";

  /** More outcomes than this are no classification, and are not counted. */
  private static final int MOST_OUTCOMES = 100;

  private final Design design;
  private final Conditions conditions;
  private final Map<String, long[]> outcomes = new LinkedHashMap<>();
  private final long[] holding;
  private int failed;
  private int warned;
  private String firstFailure = "";
  private String firstWarning = "";

  Tally(Design design, Conditions conditions) {
    this.design = design;
    this.conditions = conditions;
    this.holding = new long[conditions.names().size()];
  }

  void add(int index, Row row) {
    String outcome = row.get(OUTCOME).text();
    long[] counts =
        outcome.isEmpty() || outcomes.size() == MOST_OUTCOMES && !outcomes.containsKey(outcome)
            ? new long[1 + holding.length]
            : outcomes.computeIfAbsent(outcome, key -> new long[1 + holding.length]);
    counts[0]++;
    double[] truths = conditions.at(design.point(index));
    for (int k = 0; k < truths.length; k++) {
      holding[k] += truths[k] != 0 ? 1 : 0;
      counts[1 + k] += truths[k] != 0 ? 1 : 0;
    }
    if (row.hasFailed() && failed++ == 0) {
      firstFailure = at(index) + row.get(Row.ERROR).text();
    }
    if (row.get(Row.WARNINGS) != Value.NONE && warned++ == 0) {
      firstWarning = at(index) + row.get(Row.WARNINGS).text();
    }
  }

  private String at(int index) {
    double[] point = design.point(index);
    return IntStream.range(0, point.length)
        .mapToObj(k -> design.names().get(k) + " = " + Numbers.rounded(point[k], 6))
        .collect(Collectors.joining(", ", "at ", ": "));
  }

  /** A study in which nothing worked has no answer. */
  void requireSuccess() throws AnalysisFailure {
    if (failed == design.count()) {
      throw new AnalysisFailure("every point failed. The first, " + firstFailure);
    }
  }

  Value.Fields fields(int resumed) {
    Map<String, Value> where = new LinkedHashMap<>();
    for (int k = 0; k < holding.length; k++) {
      where.put(
          conditions.names().get(k),
          Value.Fields.EMPTY
              .with("count", new Value.Whole(holding[k]))
              .with("outcomes", counts(1 + k)));
    }
    return Value.Fields.EMPTY
        .with("count", new Value.Whole(design.count()))
        .with("failed", new Value.Whole(failed))
        .with("resumed", new Value.Whole(resumed))
        .with("outcomes", counts(0))
        .with("where", new Value.Fields(where));
  }

  private Value.Fields counts(int column) {
    Map<String, Value> counts = new LinkedHashMap<>();
    outcomes.entrySet().stream()
        .filter(entry -> entry.getValue()[column] > 0)
        .sorted(Comparator.comparingLong(entry -> -entry.getValue()[column]))
        .forEach(entry -> counts.put(entry.getKey(), new Value.Whole(entry.getValue()[column])));
    return new Value.Fields(counts);
  }

  String summary() {
    StringBuilder text = new StringBuilder(points(design.count()) + listed(0) + ".");
    for (int k = 0; k < holding.length && !outcomes.isEmpty(); k++) {
      if (holding[k] > 0 && holding[k] < design.count()) {
        text.append(" ")
            .append(conditions.names().get(k))
            .append(" holds at ")
            .append(holding[k])
            .append(listed(1 + k))
            .append(".");
      }
    }
    return text.toString();
  }

  private String listed(int column) {
    Value.Fields counts = counts(column);
    long all = column == 0 ? design.count() : holding[column - 1];
    return counts.entries().isEmpty()
        ? ""
        : counts.entries().entrySet().stream()
            .map(
                entry ->
                    (entry.getValue().asDouble() == all
                            ? "all"
                            : Long.toString((long) entry.getValue().asDouble()))
                        + " "
                        + entry.getKey())
            .collect(Collectors.joining(", ", ": ", ""));
  }

  private static String points(int count) {
    return count + (count == 1 ? " point" : " points");
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (failed > 0) {
      warnings.add(
          points(failed) + " failed, and the table gives each reason. The first, " + firstFailure);
    }
    if (warned > 0) {
      warnings.add("The table has warnings for " + points(warned) + ". The first, " + firstWarning);
    }
    return warnings;
  }
}
