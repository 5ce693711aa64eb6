package org.trophos.bifurcation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trophos.core.Analysis;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.Value;
import org.trophos.core.chart.Chart;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Place;
import org.trophos.model.Values;
import org.trophos.model.language.ModelLanguage;
import org.trophos.simulation.solvers.AutomaticSolver;

/** Runs an analysis on a model's text, in memory. */
final class Study implements Request, Output {
  private final Model model;
  private final Values values;
  private final Map<String, Object> arguments =
      new HashMap<>(Map.of("cycles", false, "solver", new AutomaticSolver()));
  final Map<String, List<double[]>> tables = new LinkedHashMap<>();
  final Map<String, Chart> charts = new LinkedHashMap<>();
  private Answer answer;

  /** Statements are separated by semicolons. */
  Study(String text) throws InputException {
    model = ModelLanguage.read(text.replace(';', '\n'), "test.model");
    values = Values.of(model);
  }

  Study with(String argument, Object value) {
    arguments.put(argument, value);
    return this;
  }

  /** Ranges are written as "a 0 1, b 0 2". */
  Study ranges(String argument, String ranges) {
    return with(
        argument,
        new Argument.Ranges(
            Stream.of(ranges.split(", "))
                .map(range -> range.split(" "))
                .map(
                    words ->
                        new Argument.Range(
                            words[0],
                            Double.parseDouble(words[1]),
                            Double.parseDouble(words[2]),
                            Place.of("test.experiment")))
                .toList()));
  }

  Study run(Analysis analysis) throws InputException, AnalysisFailure {
    analysis.check(this);
    answer = analysis.run(this, this);
    return this;
  }

  Study diagram(String ranges) throws InputException, AnalysisFailure {
    return ranges("vary", ranges).run(new Bifurcation());
  }

  Study diagramWithCycles(String ranges) throws InputException, AnalysisFailure {
    return with("cycles", true).diagram(ranges);
  }

  /** The piece of the answer at a path such as {@code points.0.state.x}. */
  Value at(String path) {
    Value value = answer.fields();
    for (String part : path.split("\\.")) {
      value = part.matches("\\d+") ? value.items().get(Integer.parseInt(part)) : value.get(part);
    }
    return value;
  }

  double number(String path) {
    return at(path).asDouble();
  }

  List<String> types(String list) {
    return at(list).items().stream().map(item -> item.get("type").text()).toList();
  }

  String warnings() {
    return String.join("\n", answer.warnings());
  }

  /** The rows of all curves of a type. */
  List<double[]> rows(String type) {
    return at("curves").items().stream()
        .filter(curve -> curve.get("type").text().equals(type))
        .flatMap(curve -> tables.get(curve.get("table").text()).stream())
        .toList();
  }

  /**
   * The whole list of points, as "fold 0.5, hopf 0.7". Neutral saddles count only if one is named.
   */
  void assertPoints(String expected, double absolute) {
    List<String[]> wanted = Stream.of(expected.split(", ")).map(point -> point.split(" ")).toList();
    List<Value> found =
        at("points").items().stream()
            .filter(
                point ->
                    expected.contains("neutral")
                        || !point.get("type").text().equals("neutral-saddle"))
            .toList();
    assertEquals(
        wanted.stream().map(words -> words[0]).toList(),
        found.stream().map(point -> point.get("type").text()).toList());
    List<Argument.Range> varied = ((Argument.Ranges) arguments.get("vary")).all();
    for (int k = 0; k < wanted.size(); k++) {
      for (int i = 1; i < wanted.get(k).length; i++) {
        assertEquals(
            Double.parseDouble(wanted.get(k)[i]),
            found.get(k).get("parameters").get(varied.get(i - 1).name()).asDouble(),
            absolute,
            wanted.get(k)[0]);
      }
    }
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public Values values() {
    return values;
  }

  @Override
  public <T> Optional<T> find(Argument<T> argument) {
    return Optional.ofNullable(arguments.get(argument.name())).map(argument.type()::cast);
  }

  @Override
  public Place place(Argument<?> argument) {
    return Place.of("test.experiment");
  }

  @Override
  public int threads() {
    return 1;
  }

  @Override
  public void progress(double fraction) {
    assertEquals(0.5, fraction, 0.5);
  }

  @Override
  public Table table(String name, List<String> header) {
    List<double[]> rows = new ArrayList<>();
    tables.put(name, rows);
    return cells -> {
      assertEquals(header.size(), cells.length);
      rows.add(cells.clone());
    };
  }

  @Override
  public void chart(String name, Chart chart) {
    charts.put(name, chart);
  }
}
