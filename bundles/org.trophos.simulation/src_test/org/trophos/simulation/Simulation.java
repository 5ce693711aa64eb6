package org.trophos.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

/** Runs {@code simulate} on a model's text, in memory. */
final class Simulation implements Request, Output {
  private final Model model;
  private final Values values;
  private final Map<String, Object> arguments =
      new HashMap<>(Map.of("tolerance", 1e-10, "solver", new AutomaticSolver()));
  final List<double[]> rows = new ArrayList<>();
  final Map<String, Chart> charts = new LinkedHashMap<>();
  List<String> columns = List.of();
  Answer answer;

  /** Statements are separated by semicolons. */
  Simulation(String text) throws InputException {
    model = ModelLanguage.read(text.replace(';', '\n'), "test.model");
    values = Values.of(model);
  }

  static Simulation of(String text, double until) throws InputException, AnalysisFailure {
    return new Simulation(text).until(until);
  }

  static String failureOf(String text, double until) {
    return assertThrows(AnalysisFailure.class, () -> of(text, until)).getMessage();
  }

  Simulation with(String argument, Object value) {
    arguments.put(argument, value);
    return this;
  }

  Simulation until(double until) throws InputException, AnalysisFailure {
    arguments.put("until", until);
    new Simulate().check(this);
    answer = new Simulate().run(this, this);
    return this;
  }

  /** The piece of the answer at a path such as {@code blowUp.time}. */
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

  List<String> texts(String path) {
    return at(path).items().stream().map(Value::text).toList();
  }

  String warnings() {
    return String.join("\n", answer.warnings());
  }

  void assertNear(double expected, String path, double relative) {
    assertEquals(expected, number(path), relative * Math.abs(expected), path);
  }

  void assertCompleted() {
    assertEquals("completed", at("outcome").text());
    assertEquals(arguments.get("until"), number("time"));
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
    assertTrue(fraction >= 0 && fraction <= 1);
  }

  @Override
  public Table table(String name, List<String> header) {
    columns = header;
    rows.clear();
    return cells -> rows.add(cells.clone());
  }

  @Override
  public void chart(String name, Chart chart) {
    charts.put(name, chart);
  }
}
