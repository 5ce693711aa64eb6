package org.trophos.ui.explore;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;
import org.trophos.model.Numbers;
import org.trophos.ui.charts.internal.ChartPanel;
import org.trophos.ui.charts.internal.Latest;
import org.trophos.ui.parts.Panels;

/** The three charts of an exploration, and what they say in words. */
final class Board implements Computer.Audience {
  private static final int TEXT_LINES = 3;

  final ChartPanel series;
  final ChartPanel plane;
  final ChartPanel diagram;
  final Combo parameter;
  private final Composite area;
  private final Combo variable;
  private final StyledText words;
  private final Map<String, Reply> replies = new HashMap<>();
  private Map<String, Double> values = Map.of();
  private Optional<Scene> drawn = Optional.empty();
  private boolean isDiagramStale;

  Board(Composite parent) {
    this.area = Panels.plain(parent);
    GridLayoutFactory.fillDefaults().spacing(0, 2).extendedMargins(0, 4, 6, 0).applyTo(area);
    this.words = Panels.paragraph(area, "");
    words.setLeftMargin(8);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1, TEXT_LINES * words.getLineHeight())
        .applyTo(words);
    SashForm columns = new SashForm(area, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(columns);
    this.plane = new ChartPanel(columns);
    SashForm rows = new SashForm(columns, SWT.VERTICAL);
    this.series = new ChartPanel(rows);
    Composite lower = Panels.plain(rows);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(6, 0).applyTo(lower);
    GridDataFactory.swtDefaults().indent(8, 0).applyTo(Panels.label(lower, "Diagram of"));
    this.variable = new Combo(lower, SWT.READ_ONLY);
    Panels.label(lower, "over");
    this.parameter = new Combo(lower, SWT.READ_ONLY);
    this.diagram = new ChartPanel(lower);
    GridDataFactory.fillDefaults().span(4, 1).grab(true, true).applyTo(diagram.control());
    rows.setWeights(44, 56);
    variable.addListener(SWT.Selection, event -> showDiagram());
    diagram.canvas().say("The diagram is being drawn…");
  }

  Control control() {
    return area;
  }

  /** Offers the model's parameters, and keeps the choices that are still there. */
  void offer(List<String> variables, List<String> parameters) {
    offer(variable, variables.stream().limit(6).toList());
    offer(parameter, parameters);
    if (parameters.isEmpty()) {
      replies.remove("diagram");
      diagram.canvas().say("The model has no parameter to draw a diagram over.");
    }
    area.requestLayout();
  }

  private static void offer(Combo combo, List<String> names) {
    String chosen = combo.getText();
    combo.setItems(names.toArray(String[]::new));
    combo.select(Math.max(0, names.indexOf(chosen)));
    combo.requestLayout();
  }

  void say(String text) {
    replies.clear();
    words.setText("");
    Stream.of(series, diagram).forEach(panel -> panel.canvas().say(""));
    plane.canvas().say(text);
  }

  /** The steps that have answered, by the names under which they are saved. */
  Map<String, List<String>> steps() {
    Map<String, List<String>> steps = new LinkedHashMap<>();
    Stream.of("time-series", "phase-plane", "diagram")
        .forEach(
            name ->
                reply(name)
                    .filter(reply -> reply.answer().isPresent())
                    .ifPresent(reply -> steps.put(name, reply.step())));
    return steps;
  }

  private Optional<Reply> reply(String name) {
    return Optional.ofNullable(replies.get(name));
  }

  @Override
  public void series(Reply reply) {
    Latest.onScreen(
        area,
        () ->
            show(
                "time-series",
                reply,
                series,
                Optional.ofNullable(reply.charts().get("time-series")).or(reply::first)));
  }

  @Override
  public void plane(Reply reply) {
    Latest.onScreen(
        area,
        () -> {
          show("phase-plane", reply, plane, reply.first());
          plane.hint(
              reply.first().filter(chart -> chart.z().isPresent()).isPresent()
                  ? "Drag to turn"
                  : "Click to start a trajectory");
        });
  }

  private void show(String name, Reply reply, ChartPanel panel, Optional<Chart> chart) {
    replies.put(name, reply);
    chart.ifPresentOrElse(panel.canvas()::show, () -> panel.canvas().say(reply.text()));
    words.setText(
        Stream.of("phase-plane", "time-series")
            .flatMap(key -> reply(key).stream())
            .filter(one -> one.first().isPresent())
            .map(Reply::text)
            .collect(Collectors.joining(" "))
            .strip());
    words.setToolTipText(words.getText().replace("&", "&&"));
  }

  @Override
  public void diagram(Scene scene, Reply reply) {
    Latest.onScreen(
        area,
        () -> {
          replies.put("diagram", reply);
          drawn = Optional.of(scene);
          showDiagram();
        });
  }

  /**
   * Takes the present values, which move the diagram's mark, and tells whether the diagram is still
   * theirs.
   */
  boolean follow(Scene scene, Map<String, Double> present) {
    boolean movesMark =
        drawn
            .filter(
                old -> !Objects.equals(values.get(old.parameter()), present.get(old.parameter())))
            .isPresent();
    values = present;
    isDiagramStale = drawn.filter(scene::hasDiagramOf).isEmpty();
    if (movesMark) {
      showDiagram();
    }
    diagram.hint(
        isDiagramStale && !scene.parameter().isEmpty()
            ? "Being drawn anew…"
            : "Click to set " + scene.parameter());
    return !isDiagramStale;
  }

  private void showDiagram() {
    reply("diagram")
        .ifPresent(
            reply -> {
              Optional<Chart> chart =
                  reply.charts().values().stream()
                      .filter(one -> one.y().label().equals(variable.getText()))
                      .findFirst()
                      .or(reply::first);
              chart
                  .map(this::marked)
                  .ifPresentOrElse(
                      diagram.canvas()::show, () -> diagram.canvas().say(reply.text()));
              diagram.hint(chart.map(one -> "Click to set " + one.x().label()).orElse(""));
            });
  }

  private Chart marked(Chart chart) {
    double value = values.getOrDefault(chart.x().label(), Double.NaN);
    Layer mark = new Layer.Rule(chart.x().label() + " = " + Numbers.rounded(value, 4), value);
    return new Chart(
        chart.kind(),
        chart.title(),
        chart.x(),
        chart.y(),
        Stream.concat(chart.layers().stream(), Stream.of(mark)).toList());
  }
}
