package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A table of numbers under the names of its columns. */
record Trajectory(List<String> columns, List<double[]> rows) {
  static Trajectory read(Path csv) throws IOException {
    List<String> lines = Files.readAllLines(csv).stream().filter(line -> !line.isBlank()).toList();
    return new Trajectory(
        Stream.of(lines.get(0).split(",")).map(String::strip).toList(),
        lines.stream().skip(1).map(line -> numbers(line, ",")).toList());
  }

  static double[] numbers(String line, String separator) {
    return Stream.of(line.strip().split(separator))
        .mapToDouble(
            cell ->
                Double.parseDouble(
                    cell.replaceAll("(?i)inf", "Infinity").replaceAll("(?i)-?nan", "NaN")))
        .toArray();
  }

  double[] column(String name) {
    assertTrue(columns.contains(name), name + " is not among " + columns);
    int index = columns.indexOf(name);
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }

  double last(String name) {
    return column(name)[rows.size() - 1];
  }
}
