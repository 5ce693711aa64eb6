package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.Value;
import org.trophos.core.internal.results.ResultFolder;

/** One step on a model's text, run from the command line in a folder of its own. */
record Trial(Invocation invocation, Path folder, Value entry) {
  /**
   * Statements are separated by semicolons. The step is a simulation unless it names an analysis.
   */
  static Trial of(Path parent, String model, String step, Object... options) throws IOException {
    return ofSteps(parent, model, last(step), options);
  }

  /** The entry is that of the step named last. */
  static Trial ofSteps(Path parent, String model, String steps, Object... options)
      throws IOException {
    Path folder = Files.createTempDirectory(parent, "trial");
    return run(
        Files.writeString(folder.resolve("m.model"), model.replace(';', '\n')),
        folder,
        steps,
        options);
  }

  /** One step on a model's file of any type. Other files that it names lie beside the model. */
  static Trial on(Path model, String step, Object... options) throws IOException {
    return run(model, Files.createTempDirectory(model.getParent(), "trial"), last(step), options);
  }

  private static String last(String step) {
    return "last: {" + (step.contains("analysis:") ? "" : "analysis: simulate, ") + step + "}";
  }

  private static Trial run(Path model, Path folder, String steps, Object... options)
      throws IOException {
    Path experiment =
        Files.writeString(
            model.resolveSibling("e.experiment"),
            "model: " + model.getFileName() + "\nsteps: {" + steps + "}");
    Path out = folder.resolve("out");
    Invocation invocation =
        Invocation.of(
            Stream.concat(
                    Stream.of("run", experiment, "--out", out, "--no-figures"), Stream.of(options))
                .toArray());
    return new Trial(
        invocation,
        out.resolve("last"),
        Files.exists(out) ? new ResultFolder(out).read().get("steps").get("last") : Value.NONE);
  }

  /** The piece of the answer at a path such as {@code state.u.max}. */
  Value at(String path) {
    assertEquals(0, invocation.status(), invocation.err());
    Value value = entry;
    for (String part : path.split("\\.")) {
      value = part.matches("\\d+") ? value.items().get(Integer.parseInt(part)) : value.get(part);
    }
    return value;
  }

  double number(String path) {
    return at(path).asDouble();
  }

  String text(String path) {
    return at(path).text();
  }

  List<String> texts(String path) {
    return at(path).items().stream().map(Value::text).toList();
  }

  String warnings() {
    return String.join("\n", texts("warnings"));
  }

  Trajectory trajectory() throws IOException {
    assertEquals(0, invocation.status(), invocation.err());
    return Trajectory.read(folder.resolve("trajectory.csv"));
  }

  /** The rows of a table, without its header. */
  List<double[]> rows(String table) throws IOException {
    return Files.readAllLines(folder.resolve(table + ".csv")).stream()
        .skip(1)
        .map(line -> Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  /** The rows of a table, each by the names of the columns. */
  List<Map<String, String>> records(String table) throws IOException {
    List<List<String>> lines =
        Files.readAllLines(folder.resolve(table + ".csv")).stream()
            .map(
                line ->
                    Stream.of(line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1))
                        .map(cell -> cell.replaceAll("^\"|\"$", ""))
                        .toList())
            .toList();
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, cells.size())
                    .boxed()
                    .collect(Collectors.toMap(lines.get(0)::get, cells::get)))
        .toList();
  }

  void assertStops(int status, String words) {
    assertEquals(status, invocation.status(), invocation.out() + invocation.err());
    assertTrue(invocation.err().contains(words), invocation.err());
  }
}
