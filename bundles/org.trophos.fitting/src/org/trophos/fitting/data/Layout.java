package org.trophos.fitting.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.core.Argument;
import org.trophos.model.InputException;
import org.trophos.model.Names;

/**
 * Where a table has the times, and the counts of each thing that the model knows.
 *
 * @param time the column of the times
 */
record Layout(int time, List<Source> sources) {
  /**
   * The counts of one thing.
   *
   * @param name what the model calls it
   * @param heading what the data call it
   * @param column where its counts are
   * @param key in a long table, the column that has its heading; else -1
   */
  record Source(String name, String heading, int column, int key) {
    boolean isIn(List<Cell> row) {
      return key < 0 || Headings.plain(row.get(key).text()).equals(Headings.plain(heading));
    }
  }

  static Layout of(Table table, Hints hints, Consumer<String> remarks) throws InputException {
    int time = timeColumn(table, hints);
    List<Integer> numeric =
        table.columns().stream().filter(k -> k != time && table.isOfValues(k)).toList();
    List<String> headings = numeric.stream().map(table::heading).toList();
    List<Integer> textual = table.columns().stream().filter(k -> !table.isOfValues(k)).toList();
    // A table is long if a column of words names more of the model than the headings do.
    Map<String, String> wide = hints.counts().isEmpty() ? pairs(table, headings, hints) : Map.of();
    Map<String, String> best = wide;
    int key = -1;
    for (int column : textual) {
      Map<String, String> named = pairs(table, kinds(table, column), hints);
      if (named.size() > best.size()
          || key < 0 && named.size() == best.size() && named.size() > 1) {
        best = named;
        key = column;
      }
    }
    Map<String, String> pairs =
        best.isEmpty() && hints.series().isEmpty() ? byInitials(headings, hints, remarks) : best;
    requireAll(
        table,
        hints,
        pairs,
        Stream.concat(
                headings.stream(), textual.stream().flatMap(k -> kinds(table, k).stream().limit(8)))
            .toList());
    int counts = key < 0 ? -1 : countColumn(table, numeric, hints);
    List<Source> sources = new ArrayList<>();
    for (Map.Entry<String, String> pair : pairs.entrySet()) {
      sources.add(
          new Source(
              pair.getKey(),
              pair.getValue(),
              key < 0 ? numeric.get(headings.indexOf(pair.getValue())) : counts,
              key));
    }
    List<String> unused =
        (key < 0
                ? numeric.stream().filter(k -> table.kinds(k).size() > 1).map(table::heading)
                : kinds(table, key).stream())
            .filter(heading -> !pairs.containsValue(heading))
            .toList();
    if (!unused.isEmpty() && hints.series().isEmpty()) {
      remarks.accept(
          "Nothing in the model goes with these series of the data, so they are not used: "
              + String.join(", ", unused)
              + ".");
    }
    return new Layout(time, sources);
  }

  /** The different names in a column, whatever their letter case. */
  private static List<String> kinds(Table table, int column) {
    Map<String, String> kinds = new LinkedHashMap<>();
    table.kinds(column).forEach(kind -> kinds.putIfAbsent(Headings.plain(kind), kind));
    return List.copyOf(kinds.values());
  }

  private static int timeColumn(Table table, Hints hints) throws InputException {
    if (!hints.time().isEmpty()) {
      return table.named(hints.time(), hints.place());
    }
    List<Integer> free =
        table.columns().stream()
            .filter(
                k ->
                    table.isOfValues(k)
                        && table.kinds(k).size() > 1
                        && hints.variables().stream().noneMatch(table.heading(k)::equals))
            .toList();
    for (int rank = 2; rank > 0; rank--) {
      int wanted = rank;
      List<Integer> found =
          free.stream().filter(k -> Headings.timeliness(table.heading(k)) == wanted).toList();
      if (found.size() == 1) {
        return found.get(0);
      } else if (found.size() > 1) {
        throw table.fault(
            "each of "
                + table.headings(found)
                + " could be the time. Name one under 'time' in the step.");
      }
    }
    if (table.isOfValues(0)
        && !table.heading(0).isEmpty()
        && hints.wanted().stream()
            .noneMatch(name -> Headings.goesWith(table.heading(0), name, Headings.Likeness.WORD))) {
      return 0;
    }
    throw table.fault(
        "none of "
            + table.headings(table.columns())
            + " looks like the time. Name its column under 'time' in the step.");
  }

  /** For each name of the model that has one, its heading. The closer likenesses go first. */
  private static Map<String, String> pairs(Table table, List<String> headings, Hints hints)
      throws InputException {
    Map<String, String> wanted = new LinkedHashMap<>();
    Stream.concat(hints.variables().stream(), hints.quantities().stream())
        .forEach(name -> wanted.put(name, name));
    hints.series().forEach(label -> wanted.put(label.name(), label.text()));
    Map<String, String> found = new HashMap<>();
    for (Headings.Likeness likeness : Headings.Likeness.values()) {
      for (boolean isStated : new boolean[] {true, false}) {
        for (Map.Entry<String, String> name : wanted.entrySet()) {
          if (found.containsKey(name.getKey())
              || isStated
                  != hints.series().stream().anyMatch(label -> label.name().equals(name.getKey()))
              || likeness == Headings.Likeness.WORD
                  && !isStated
                  && !hints.variables().contains(name.getKey())) {
            continue;
          }
          List<String> alike =
              headings.stream()
                  .filter(
                      heading ->
                          !found.containsValue(heading)
                              && Headings.goesWith(heading, name.getValue(), likeness))
                  .toList();
          if (alike.size() > 1) {
            throw table.fault(
                "each of '"
                    + String.join("', '", alike)
                    + "' could be '"
                    + name.getKey()
                    + "'. Name one, as in 'series: {"
                    + name.getKey()
                    + ": "
                    + alike.get(0)
                    + "}'.");
          }
          alike.forEach(heading -> found.put(name.getKey(), heading));
        }
      }
    }
    Map<String, String> ordered = new LinkedHashMap<>();
    wanted.keySet().stream()
        .filter(found::containsKey)
        .forEach(name -> ordered.put(name, found.getOrDefault(name, "")));
    return ordered;
  }

  /** H and L go with Hare and Lynx, if every variable has just one such heading. */
  private static Map<String, String> byInitials(
      List<String> headings, Hints hints, Consumer<String> remarks) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String name : hints.variables()) {
      List<String> alike =
          headings.stream()
              .filter(heading -> Headings.plain(heading).startsWith(Headings.plain(name)))
              .toList();
      if (alike.size() != 1 || pairs.containsValue(alike.get(0))) {
        return Map.of();
      }
      pairs.put(name, alike.get(0));
    }
    remarks.accept(
        "By their first letters, "
            + pairs.entrySet().stream()
                .map(pair -> pair.getKey() + " is taken for '" + pair.getValue() + "'")
                .collect(Collectors.joining(" and "))
            + ". If that is wrong, say so under 'series'.");
    return pairs;
  }

  private static void requireAll(
      Table table, Hints hints, Map<String, String> pairs, List<String> offered)
      throws InputException {
    String list = offered.stream().map(one -> "'" + one + "'").collect(Collectors.joining(", "));
    for (Argument.Label label : hints.series()) {
      if (!pairs.containsKey(label.name())) {
        throw new InputException(
            label.place(),
            "the data have no series '"
                + label.text()
                + "'."
                + Names.suggest(label.text(), offered, "They have " + list + "."));
      }
    }
    if (pairs.isEmpty()) {
      throw table.fault(
          "none of "
              + list
              + " is named like a variable of the model ("
              + String.join(", ", hints.variables())
              + "). Pair them in the step, as in 'series: {"
              + hints.variables().get(0)
              + ": "
              + offered.stream().findFirst().orElse("Hare")
              + "}'.");
    }
  }

  private static int countColumn(Table table, List<Integer> numeric, Hints hints)
      throws InputException {
    if (!hints.counts().isEmpty()) {
      return table.named(hints.counts(), hints.place());
    }
    List<Integer> varying = numeric.stream().filter(k -> table.kinds(k).size() > 1).toList();
    List<Integer> likely =
        varying.size() > 1
            ? varying.stream().filter(k -> Headings.isOfCounts(table.heading(k))).toList()
            : varying;
    if (likely.size() != 1) {
      throw table.fault(
          "it is not clear which of "
              + table.headings(table.columns())
              + " has the counts. Name it under 'counts' in the step.");
    }
    return likely.get(0);
  }
}
