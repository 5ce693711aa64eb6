package org.trophos.ui.explore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.Argument;
import org.trophos.core.chart.Axis;
import org.trophos.core.internal.editing.YamlTree;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Numbers;
import org.trophos.model.Place;

/**
 * What is being explored. Each chart is the answer to a step, whose text is also what is saved.
 *
 * @param model as its file has it
 * @param settings the values that the user has changed
 * @param starts the states from which further trajectories start
 * @param parameter the one that the diagram is drawn over, or nothing
 * @param range the ends of that diagram
 */
record Scene(
    Model model,
    Map<String, Double> settings,
    double until,
    List<Map<String, Double>> starts,
    String parameter,
    Argument.Interval range) {
  /** The model with the user's values. */
  Model adjusted() throws InputException {
    Model adjusted = model;
    for (Map.Entry<String, Double> setting : settings.entrySet()) {
      adjusted =
          adjusted.with(setting.getKey(), Expression.constant(setting.getValue()), Place.of(""));
    }
    return adjusted;
  }

  /** The parameters and initial values that a well-mixed run depends on. */
  static List<String> adjustable(Model model) {
    Set<Expression> used =
        new HashSet<>(
            Graph.order(
                Stream.of(
                        model.localRates().stream(),
                        model.events().stream().flatMap(event -> event.expressions().stream()),
                        model.histories().stream().map(Model.Formula::expression))
                    .flatMap(part -> part)
                    .toList()));
    List<Expression> symbols = model.constantSymbols();
    used.addAll(symbols.subList(model.parameters().size(), symbols.size()));
    List<Model.Setting> settings = model.settings();
    for (int before = 0; before < used.size(); ) {
      before = used.size();
      for (int k = 0; k < settings.size(); k++) {
        Expression value = settings.get(k).value();
        used.addAll(
            value != null && used.contains(symbols.get(k))
                ? Graph.order(List.of(value))
                : List.of());
      }
    }
    return IntStream.range(0, settings.size())
        .filter(k -> used.contains(symbols.get(k)))
        .mapToObj(k -> settings.get(k).name())
        .toList();
  }

  private static String keyed(Map<String, Double> values) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + ": " + Numbers.exact(entry.getValue()))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private static String between(double from, double to) {
    return "[" + Numbers.exact(from) + ", " + Numbers.exact(to) + "]";
  }

  List<String> series() {
    return List.of("analysis: simulate", "until: " + Numbers.exact(until));
  }

  /** The axes, if there are any, are those of the window. */
  List<String> plane(List<Axis> window, boolean withCycles) {
    List<String> lines = new ArrayList<>(List.of("analysis: phase-plane"));
    if (!starts.isEmpty()) {
      lines.add(
          "starts: [{}, "
              + starts.stream().map(Scene::keyed).collect(Collectors.joining(", "))
              + "]");
    }
    List<Axis> ofVariables =
        window.stream().filter(axis -> model.variableNames().contains(axis.label())).toList();
    if (!ofVariables.isEmpty()) {
      lines.add(
          ofVariables.stream()
              .map(
                  axis ->
                      axis.label()
                          + ": "
                          + between(
                              floor(axis),
                              Math.max(axis.to(), floor(axis) + (axis.to() - axis.from()) / 100)))
              .collect(Collectors.joining(", ", "within: {", "}")));
    }
    if (!withCycles) {
      lines.add("cycles: false");
    }
    return lines;
  }

  private double floor(Axis axis) {
    return model.variables().get(model.variableNames().indexOf(axis.label())).population()
        ? Math.max(0, axis.from())
        : axis.from();
  }

  List<String> diagram(boolean withCycles) {
    return Stream.concat(
            Stream.of(
                "analysis: bifurcation",
                "vary: {" + parameter + ": " + between(range.from(), range.to()) + "}"),
            Stream.of("cycles: true").filter(any -> withCycles))
        .toList();
  }

  /** Whether the diagram is the same as another scene's. */
  boolean hasDiagramOf(Scene other) {
    Function<Scene, Map<String, Double>> held =
        scene -> {
          Map<String, Double> values = new HashMap<>(scene.settings);
          values.remove(parameter);
          // Initial values matter only where something else is defined through them.
          values
              .keySet()
              .removeIf(name -> model.variableNames().contains(name) && !usesStart(name));
          return values;
        };
    return model == other.model
        && parameter.equals(other.parameter)
        && range.equals(other.range)
        && held.apply(this).equals(held.apply(other));
  }

  private boolean usesStart(String variable) {
    List<Expression> all = new ArrayList<>(model.rates());
    for (Model.Setting setting : model.parameters()) {
      all.add(Objects.requireNonNullElse(setting.value(), Expression.ZERO));
    }
    return Graph.order(all).contains(Expression.initial(variable));
  }

  /** The text of an experiment with some steps, on a model's file. */
  String experiment(String file, Map<String, List<String>> steps) {
    StringBuilder text = new StringBuilder("model: " + YamlTree.quotedIfNeeded(file) + "\n");
    text.append(settings.isEmpty() ? "" : "set: " + keyed(settings) + "\n").append("steps:\n");
    steps.forEach(
        (name, lines) -> {
          text.append("  ").append(name).append(":\n");
          lines.forEach(line -> text.append("    ").append(line).append("\n"));
        });
    return text.toString();
  }
}
