package org.trophos.simulation.space;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.Output;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.FieldCharts;
import org.trophos.core.chart.Layer;
import org.trophos.core.space.Field;
import org.trophos.model.Numbers;
import org.trophos.simulation.series.Labels;

/** The charts of a run in space. */
record SpaceCharts(Recording recording, List<String> names, Output output) {
  /** An exploding variable is shown as far as this part of the time short of its blow-up. */
  private static final double LAST_MOMENT = 0.04;

  /** The points mark the last picture of a plane; the time of a blow-up is NaN if there is none. */
  void draw(int lead, List<Layer.Point> points, double blowUp) {
    IntStream.concat(IntStream.of(lead), IntStream.range(0, names.size()))
        .distinct()
        .filter(i -> i < Log.MOST_DRAWN)
        .forEach(i -> picture(i, points));
    List<Field> last = recording.picture;
    if (!last.isEmpty() && !last.get(0).grid().isPlane()) {
      List<Field.Summary> all = last.stream().map(Field::summary).toList();
      Axis scale =
          FieldCharts.scale(
              Labels.axis(names),
              all.stream().mapToDouble(Field.Summary::min).min().orElseThrow(),
              all.stream().mapToDouble(Field.Summary::max).max().orElseThrow());
      output.chart("profile", FieldCharts.profile(when(), names, last, scale));
    }
    Log log = recording.log;
    overTime("means", "Means over space", log.means(), blowUp);
    overTime(
        "ranges",
        "Means, between the least and greatest values",
        Stream.concat(log.extremes().stream(), log.means().stream()).toList(),
        blowUp);
    overTime("probes", "", log.probes(), blowUp);
  }

  private String when() {
    return "t = " + Numbers.rounded(recording.pictureTime, 6);
  }

  /** Names that differ only in case, or that no file can have, are told apart by their number. */
  private String fileName(int variable) {
    String name = names.get(variable);
    return name.matches("[\\p{L}\\p{N}_]{1,40}")
            && names.stream().filter(name::equalsIgnoreCase).count() == 1
        ? name
        : Integer.toString(variable + 1);
  }

  private void picture(int variable, List<Layer.Point> points) {
    String name = names.get(variable);
    if (!recording.waterfalls.isEmpty()) {
      recording
          .waterfalls
          .get(variable)
          .chart(name)
          .ifPresent(chart -> output.chart("space-time-" + fileName(variable), chart));
    } else if (!recording.picture.isEmpty()) {
      Field field = recording.picture.get(variable);
      Chart map =
          FieldCharts.map(
              name + " at " + when(), field, FieldCharts.colours(name, field.summary()));
      output.chart(
          "map-" + fileName(variable),
          new Chart(
              map.kind(),
              map.title(),
              map.x(),
              map.y(),
              Stream.<Layer>concat(map.layers().stream(), points.stream()).toList()));
    }
  }

  private void overTime(String name, String title, List<Layer.Line> lines, double blowUp) {
    double end = lines.stream().mapToDouble(line -> line.x()[line.x().length - 1]).max().orElse(0);
    if (!(end > Double.MIN_NORMAL)) {
      return;
    }
    DoubleSummaryStatistics range =
        lines.stream()
            .flatMapToDouble(
                line ->
                    IntStream.range(0, line.x().length)
                        .filter(k -> !(line.x()[k] > blowUp * (1 - LAST_MOMENT)))
                        .mapToDouble(k -> line.y()[k]))
            .filter(Double::isFinite)
            .summaryStatistics();
    List<Layer> layers = new ArrayList<>(lines);
    if (!Double.isNaN(blowUp)) {
      layers.add(new Layer.Rule("blow-up at t = " + Numbers.rounded(blowUp, 6), blowUp));
    }
    output.chart(
        name,
        new Chart(
            Chart.PLAIN,
            title,
            new Axis("time t", false, 0, Double.isNaN(blowUp) ? end : 1.05 * blowUp),
            FieldCharts.withMargin(
                FieldCharts.scale(Labels.axis(names), range.getMin(), range.getMax())),
            layers));
  }
}
