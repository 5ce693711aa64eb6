package org.trophos.ui.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.trophos.core.Argument;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.figures.Viewpoint;
import org.trophos.model.Expression;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Numbers;
import org.trophos.model.Values;
import org.trophos.ui.charts.ChartView;
import org.trophos.ui.charts.internal.Latest;
import org.trophos.ui.parts.Panels;

/** Keeps the sliders, the charts and the computations of one model in step. */
final class Exploration {
  private static final double USUAL_UNTIL = 100;

  /** Milliseconds of rest after which the slow parts are computed. */
  private static final int REST = 250;

  private static final int MOST_STARTS = 30;
  private static final int SLIDERS_WIDTH = 250;

  /** So many parameters are tried for the first diagram, until one has a bifurcation. */
  private static final int MOST_TRIED = 5;

  private final Composite area;
  private final Sliders sliders;
  private final Board board;
  private final Computer computer;
  private final Map<String, Double> settings = new LinkedHashMap<>();
  private final List<Map<String, Double>> starts = new ArrayList<>();
  private final Runnable atRest = this::complete;
  private Optional<Model> model = Optional.empty();
  private Map<String, Double> values = Map.of();
  private double until = USUAL_UNTIL;
  private boolean isParameterChosen;
  private Viewpoint planeViewpoint = Viewpoint.USUAL;

  Exploration(Composite parent, Runnable save) {
    this.area = Panels.plain(parent);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(area);
    Composite side = Panels.plain(area);
    GridDataFactory.fillDefaults().grab(false, true).hint(SLIDERS_WIDTH, SWT.DEFAULT).applyTo(side);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(0, 0, 0, 6)
        .spacing(4, 4)
        .applyTo(side);
    this.sliders = new Sliders(side);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(1, 1)
        .applyTo(sliders.control());
    GridDataFactory.swtDefaults()
        .indent(8, 0)
        .applyTo(
            Panels.button(
                side,
                "Reset",
                "Goes back to the model's own values, and clears the trajectories.",
                this::reset));
    Panels.button(
        side, "Save as Experiment", "Writes these values and charts as an experiment.", save);
    this.board = new Board(area);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(board.control());
    this.computer = new Computer(board);
    board
        .plane
        .control()
        .addListener(
            SWT.Selection,
            event ->
                board
                    .plane
                    .canvas()
                    .chart()
                    .ifPresent(chart -> start(chart, (ChartView.Pick) event.data)));
    board
        .diagram
        .control()
        .addListener(
            SWT.Selection,
            event ->
                board
                    .diagram
                    .canvas()
                    .chart()
                    .ifPresent(
                        chart ->
                            set(chart.x().label(), rounded(((ChartView.Pick) event.data).x()))));
    board.parameter.addListener(
        SWT.Selection,
        event -> {
          isParameterChosen = true;
          follow();
        });
    board.plane.canvas().control().addListener(SWT.Modify, event -> reframe());
    area.addListener(
        SWT.Resize,
        event ->
            ((GridData) side.getLayoutData()).widthHint =
                Math.max(SLIDERS_WIDTH, area.getSize().x / 5));
    area.addDisposeListener(event -> computer.stop());
  }

  Control control() {
    return area;
  }

  private static double rounded(double value) {
    return Double.parseDouble(Numbers.rounded(value, 4));
  }

  /** The values that the user has changed. */
  Map<String, Double> settings() {
    return Collections.unmodifiableMap(settings);
  }

  double until() {
    return until;
  }

  /** Starts from these values. They count as changes where the model has others. */
  void goTo(Map<String, Double> given, Optional<Double> length, String parameter) {
    settings.clear();
    starts.clear();
    until = length.orElse(until);
    for (int round = 0; round < 2; round++) {
      // A value that is defined through others may follow them in the first round, and need no
      // setting of its own.
      Map<String, Double> own = model.isPresent() ? evaluate() : Map.of();
      for (Map.Entry<String, Double> one : given.entrySet()) {
        if (!one.getValue().equals(own.get(one.getKey()))
            && (round == 1 || isPlain(one.getKey()))) {
          settings.put(one.getKey(), one.getValue());
        }
      }
    }
    model.ifPresent(this::show);
    if (board.parameter.indexOf(parameter) >= 0) {
      isParameterChosen = true;
      board.parameter.select(board.parameter.indexOf(parameter));
      follow();
    }
  }

  private boolean isPlain(String name) {
    return model.stream()
        .flatMap(one -> one.settings().stream())
        .anyMatch(
            setting ->
                setting.name().equals(name)
                    && Objects.requireNonNullElse(setting.value(), Expression.ONE).isConstant());
  }

  /**
   * Takes the model as it now stands. A value that its text has changed goes before the slider's.
   */
  void show(Model next) {
    model.ifPresent(
        old ->
            old.settings().stream()
                .filter(
                    before ->
                        next.settings().stream()
                            .anyMatch(
                                now ->
                                    now.name().equals(before.name())
                                        && now.value() != before.value()))
                .forEach(changed -> settings.remove(changed.name())));
    model = Optional.of(next);
    settings.keySet().retainAll(next.settings().stream().map(Model.Setting::name).toList());
    starts.removeIf(start -> !next.variableNames().containsAll(start.keySet()));
    next.settings().stream()
        .filter(setting -> setting.value() == null)
        .forEach(setting -> settings.putIfAbsent(setting.name(), 1.0));
    values = evaluate();
    sliders.fill(
        next,
        values,
        until,
        this::set,
        length -> {
          until = length > 0 ? length : until;
          follow();
        });
    board.offer(
        next.variableNames(),
        sliders.names().stream().filter(name -> !next.variableNames().contains(name)).toList());
    board.plane.canvas().say("");
    follow();
  }

  void fail(String reason) {
    computer.stop();
    area.getDisplay().timerExec(-1, atRest);
    board.say(reason);
  }

  private void reset() {
    board.plane.canvas().look(Viewpoint.USUAL);
    goTo(Map.of(), Optional.empty(), "");
  }

  private void set(String name, double value) {
    settings.put(name, value);
    follow();
  }

  /** The run starts at the click, and its former start stays as a trajectory. */
  private void start(Chart plane, ChartView.Pick pick) {
    List<String> variables = model.orElseThrow().variableNames();
    Map<String, Double> former = new LinkedHashMap<>();
    for (Axis axis : List.of(plane.x(), plane.y())) {
      int variable = variables.indexOf(axis.label());
      if (variable >= 0) {
        double value = rounded(axis == plane.x() ? pick.x() : pick.y());
        former.put(axis.label(), values.getOrDefault(axis.label(), 0.0));
        settings.put(
            axis.label(),
            model.get().variables().get(variable).population() ? Math.max(0, value) : value);
      }
    }
    starts.add(former);
    starts.subList(0, Math.max(0, starts.size() - MOST_STARTS)).clear();
    follow();
  }

  private Scene scene() {
    return scene(board.parameter.getText());
  }

  private Scene scene(String parameter) {
    return new Scene(
        model.orElseThrow(),
        new LinkedHashMap<>(settings),
        until,
        List.copyOf(starts),
        parameter,
        sliders.range(parameter));
  }

  /** The text of an experiment with what is shown. */
  Optional<String> experiment(String modelFile) {
    return Optional.of(board.steps())
        .filter(steps -> !steps.isEmpty())
        .map(
            steps -> {
              Scene scene = scene();
              steps.computeIfPresent("time-series", (name, lines) -> scene.series());
              steps.computeIfPresent(
                  "phase-plane", (name, lines) -> scene.plane(window(false), true));
              steps.computeIfPresent(
                  "diagram", (name, lines) -> scene.diagram(lines.contains("cycles: true")));
              return scene.experiment(modelFile, steps);
            });
  }

  private Map<String, Double> evaluate() {
    Map<String, Double> numbers = new HashMap<>(values);
    try {
      Model adjusted =
          new Scene(
                  model.orElseThrow(), settings, until, List.of(), "", new Argument.Interval(0, 1))
              .adjusted();
      double[] constants = Values.of(adjusted).constants();
      IntStream.range(0, constants.length)
          .filter(k -> !Double.isNaN(constants[k]))
          .forEach(k -> numbers.put(adjusted.settings().get(k).name(), constants[k]));
    } catch (InputException toldByTheCharts) {
      numbers.putAll(settings);
    }
    return numbers;
  }

  /** The plane's window: as the user has zoomed it, or else as it is, if it is to be held. */
  private List<Axis> window(boolean isHeld) {
    Viewpoint viewpoint = board.plane.canvas().viewpoint();
    return board
        .plane
        .canvas()
        .chart()
        .filter(chart -> isHeld || viewpoint.x().isPresent() || viewpoint.y().isPresent())
        .map(
            chart ->
                Stream.concat(
                        Stream.of(viewpoint.horizontal(chart), viewpoint.vertical(chart)),
                        chart.z().stream())
                    .toList())
        .orElse(List.of());
  }

  /** Nullclines and arrows are computed for a window, so a zoom needs them anew. */
  private void reframe() {
    Viewpoint viewpoint = board.plane.canvas().viewpoint();
    if (model.isPresent()
        && !(viewpoint.x().equals(planeViewpoint.x())
            && viewpoint.y().equals(planeViewpoint.y()))) {
      area.getDisplay().timerExec(REST, atRest);
    }
    planeViewpoint = viewpoint;
  }

  private void follow() {
    values = evaluate();
    sliders.show(values);
    Scene scene = scene();
    computer.follow(scene, window(true));
    if (!board.follow(scene, values)) {
      computer.dropDiagram();
    }
    area.getDisplay().timerExec(REST, atRest);
  }

  private void adopt(String suggested) {
    if (!isParameterChosen) {
      isParameterChosen = true;
      board.parameter.select(Math.max(0, board.parameter.indexOf(suggested)));
      computer.drawDiagram(scene());
    }
  }

  private void complete() {
    if (!area.isDisposed()) {
      Scene scene = scene();
      computer.complete(scene, window(false));
      if (!isParameterChosen && board.parameter.getItemCount() > 1) {
        computer.suggest(
            Stream.of(board.parameter.getItems()).limit(MOST_TRIED).map(this::scene).toList(),
            name -> Latest.onScreen(area, () -> adopt(name)));
      } else if (!board.follow(scene, values) && !scene.parameter().isEmpty()) {
        computer.drawDiagram(scene);
      }
    }
  }
}
