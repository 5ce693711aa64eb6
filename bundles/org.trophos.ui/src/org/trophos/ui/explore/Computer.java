package org.trophos.ui.explore;

import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Output;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;
import org.trophos.core.internal.experiment.Question;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.model.InputException;
import org.trophos.ui.charts.internal.Latest;

/**
 * Answers for the latest scene, in the background. While a slider is moving it leaves out what is
 * slow.
 */
final class Computer {
  private static final Duration PATIENCE = Duration.ofMillis(150);

  /** Each is told the replies, on the workers' threads. */
  interface Audience {
    void series(Reply reply);

    /** The reply has a chart if the model has a phase plane, or at least a path through one. */
    void plane(Reply reply);

    void diagram(Scene scene, Reply reply);
  }

  private final Catalog catalog = Extensions.installed();
  private final Audience audience;
  private final Latest series = new Latest(PATIENCE);
  private final Latest plane = new Latest(PATIENCE);
  private final Latest thorough = new Latest(Duration.ZERO);
  private final Latest diagram = new Latest(Duration.ZERO);
  private final AtomicLong moves = new AtomicLong();

  Computer(Audience audience) {
    this.audience = audience;
  }

  /** Follows a change at once. The plane keeps the given window. */
  void follow(Scene scene, List<Axis> window) {
    moves.incrementAndGet();
    thorough.stop();
    series.submit(
        heartbeat -> audience.series(Reply.to(scene.series(), scene, catalog, heartbeat)));
    plane.submit(heartbeat -> audience.plane(plane(scene, window, false, heartbeat)));
  }

  /** Completes the plane once the hand has come to rest. */
  void complete(Scene scene, List<Axis> window) {
    long move = moves.get();
    thorough.submit(
        heartbeat -> {
          Reply reply = plane(scene, window, true, heartbeat);
          if (move == moves.get()) {
            plane.submit(any -> audience.plane(reply));
          }
        });
  }

  /** The equilibria come first, and the cycles when they are ready. */
  void drawDiagram(Scene scene) {
    diagram.submit(
        heartbeat -> {
          Reply plain = Reply.to(scene.diagram(false), scene, catalog, heartbeat);
          audience.diagram(scene, plain);
          Reply full =
              plain.answer().isPresent() && scene.model().variables().size() > 1
                  ? Reply.to(scene.diagram(true), scene, catalog, heartbeat)
                  : plain;
          if (full != plain && full.answer().isPresent()) {
            audience.diagram(scene, full);
          }
        });
  }

  /** Finds the first of the scenes whose diagram has a bifurcation inside its range. */
  void suggest(List<Scene> scenes, Consumer<String> receiver) {
    diagram.submit(
        heartbeat ->
            receiver.accept(
                scenes.stream()
                    .filter(
                        scene ->
                            Reply.to(scene.diagram(false), scene, catalog, heartbeat)
                                .answer()
                                .stream()
                                .flatMap(answer -> answer.fields().get("points").items().stream())
                                .anyMatch(
                                    point ->
                                        !point.get("type").text().equals("neutral-saddle")
                                            && point
                                                    .get("parameters")
                                                    .get(scene.parameter())
                                                    .asDouble()
                                                > scene.range().from()
                                                    + (scene.range().to() - scene.range().from())
                                                        / 100))
                    .findFirst()
                    .orElse(scenes.get(0))
                    .parameter()));
  }

  void dropDiagram() {
    diagram.stop();
  }

  private Reply plane(Scene scene, List<Axis> window, boolean withCycles, Runnable heartbeat) {
    Reply reply = Reply.to(scene.plane(window, withCycles), scene, catalog, heartbeat);
    return reply.answer().isPresent() ? reply : path(scene, heartbeat).orElse(reply);
  }

  /** With delays, releases or forcing there is no phase plane, but the run still has a path. */
  private Optional<Reply> path(Scene scene, Runnable heartbeat) {
    List<String> names = scene.model().variableNames();
    List<double[]> rows = new ArrayList<>();
    Output recorder =
        new Output() {
          @Override
          public void progress(double fraction) {
            heartbeat.run();
          }

          @Override
          public Output.Table table(String name, List<String> columns) {
            if (!name.equals("trajectory")
                || columns.size() < 3
                || !columns.subList(1, 3).equals(names.subList(0, 2))) {
              return cells -> {};
            }
            rows.clear();
            return cells -> rows.add(new double[] {cells[1], cells[2]});
          }

          @Override
          public void chart(String name, Chart chart) {
            // Only the table is wanted.
          }
        };
    try {
      if (names.size() > 1) {
        Question.of("{" + String.join(", ", scene.series()) + "}", scene.adjusted(), catalog)
            .ask(recorder);
      }
    } catch (InputException | AnalysisFailure toldByTheSeries) {
      rows.clear();
    }
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    double[] x = rows.stream().mapToDouble(row -> row[0]).toArray();
    double[] y = rows.stream().mapToDouble(row -> row[1]).toArray();
    Chart chart =
        new Chart(
            Chart.PLAIN,
            "",
            axis(names.get(0), x),
            axis(names.get(1), y),
            List.of(
                new Layer.Line("", 0, Layer.Stroke.SOLID, x, y),
                new Layer.Point("start", Layer.Symbol.RING, x[0], y[0])));
    Reply equilibria = Reply.to(List.of("analysis: equilibria"), scene, catalog, heartbeat);
    return Optional.of(
        new Reply(
            List.of(),
            Optional.empty(),
            equilibria.answer().isPresent() ? equilibria.text() : "",
            Map.of("path", chart)));
  }

  private static Axis axis(String name, double[] values) {
    DoubleSummaryStatistics range =
        DoubleStream.of(values).filter(value -> Math.abs(value) < 1e300).summaryStatistics();
    double from = Math.min(0, range.getMin());
    double span = range.getMax() > from + Double.MIN_NORMAL ? range.getMax() - from : 1;
    return new Axis(name, false, from - span / 50, from + 1.1 * span);
  }

  void stop() {
    Stream.of(series, plane, thorough, diagram).forEach(Latest::stop);
  }
}
