package org.trophos.bifurcation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.bifurcation.cycles.Cycle;
import org.trophos.bifurcation.local.PointType;
import org.trophos.bifurcation.local.SpecialPoint;
import org.trophos.core.Output;
import org.trophos.core.Value;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;

/** A one-parameter diagram for each variable: solid where stable, and dashed where not. */
record BranchCharts(Diagram diagram) {
  private static final int MOST_CHARTS = 6;
  private static final int EQUILIBRIUM_COLOUR = 0;
  private static final int CYCLE_COLOUR = 2;

  /** A branch that runs off to infinity is shown up to this multiple of the typical size. */
  private static final double FARTHEST = 8;

  void addTo(Output output) {
    for (int i = 0; i < Math.min(MOST_CHARTS, diagram.field.dimension()); i++) {
      String name = diagram.field.names().get(i);
      boolean isPlain =
          name.length() < 40
              && diagram.field.model().variableNames().stream()
                      .filter(name::equalsIgnoreCase)
                      .count()
                  == 1;
      output.chart("diagram-" + (isPlain ? name : Integer.toString(i + 1)), chart(i));
    }
    List<Layer> periods = new ArrayList<>();
    List<Track> families =
        diagram.tracks.stream().filter(track -> !track.cycles().isEmpty()).toList();
    families.forEach(
        track ->
            addStretches(
                track, "cycle", CYCLE_COLOUR, k -> track.cycles().get(k).period(), periods));
    if (!families.isEmpty()) {
      DoubleSummaryStatistics range =
          families.stream()
              .flatMap(track -> track.cycles().stream())
              .mapToDouble(Cycle::period)
              .summaryStatistics();
      Axis axis =
          range.getMax() > 30 * range.getMin()
              ? new Axis("period", true, range.getMin() / 1.5, range.getMax() * 1.5)
              : Frames.around("period", DoubleStream.of(range.getMin(), range.getMax()));
      output.chart("period", new Chart(Chart.PLAIN, "", diagram.axis(0), axis, periods));
    }
  }

  private Chart chart(int variable) {
    List<Layer> layers = new ArrayList<>();
    DoubleStream.Builder seen = DoubleStream.builder();
    for (Track track : diagram.tracks) {
      if (track.cycles().isEmpty()) {
        addStretches(
            track, "equilibrium", EQUILIBRIUM_COLOUR, k -> track.points().get(k)[variable], layers);
        double limit =
            track.stops().isEmpty()
                ? Double.POSITIVE_INFINITY
                : FARTHEST * diagram.region.typical()[variable];
        track
            .points()
            .forEach(point -> seen.add(Math.max(-limit, Math.min(limit, point[variable]))));
      } else {
        addStretches(
            track, "cycle", CYCLE_COLOUR, k -> track.cycles().get(k).min()[variable], layers);
        addStretches(
            track, "cycle", CYCLE_COLOUR, k -> track.cycles().get(k).max()[variable], layers);
        track.cycles().forEach(cycle -> seen.add(cycle.min()[variable]).add(cycle.max()[variable]));
      }
    }
    for (SpecialPoint point : diagram.points) {
      Value top = point.details().get("max").get(diagram.field.names().get(variable));
      double height = top == Value.NONE ? point.point()[variable] : top.asDouble();
      seen.add(height);
      layers.add(
          new Layer.Point(
              point.type().abbreviation(),
              point.type() == PointType.NEUTRAL_SADDLE ? Layer.Symbol.CROSS : Layer.Symbol.DOT,
              point.point()[diagram.field.dimension()],
              height));
    }
    return new Chart(
        Chart.PLAIN,
        "",
        diagram.axis(0),
        Frames.around(diagram.field.names().get(variable), seen.build()),
        layers);
  }

  private void addStretches(
      Track track, String noun, int colour, IntToDoubleFunction height, List<Layer> layers) {
    int last = track.points().size() - 1;
    for (int from = 0, to = 1; to <= last; to++) {
      boolean isStable = track.stable().get(from);
      if (to == last || track.stable().get(to) != isStable) {
        layers.add(
            new Layer.Line(
                (isStable ? "stable " : "unstable ") + noun,
                colour,
                isStable ? Layer.Stroke.HEAVY : Layer.Stroke.DASHED,
                IntStream.rangeClosed(from, to)
                    .mapToDouble(k -> track.points().get(k)[diagram.field.dimension()])
                    .toArray(),
                IntStream.rangeClosed(from, to).mapToDouble(height).toArray()));
        from = to;
      }
    }
  }
}
