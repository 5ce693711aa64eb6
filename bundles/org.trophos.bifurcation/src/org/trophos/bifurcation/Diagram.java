package org.trophos.bifurcation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.bifurcation.cycles.CycleDiagram;
import org.trophos.bifurcation.field.Region;
import org.trophos.bifurcation.field.VectorField;
import org.trophos.bifurcation.local.Atlas;
import org.trophos.bifurcation.local.Invasion;
import org.trophos.bifurcation.local.PointType;
import org.trophos.bifurcation.local.SpecialPoint;
import org.trophos.core.Answer;
import org.trophos.core.Output;
import org.trophos.core.Value;
import org.trophos.core.chart.Axis;

/** A finished diagram: its curves, and its special points in the order of the parameters. */
final class Diagram {
  /** The summary gives the parameters of this many points. */
  private static final int MOST_NAMED = 8;

  final Region region;
  final VectorField field;
  final List<Track> tracks;
  final List<SpecialPoint> points;
  private final boolean isCutShort;

  Diagram(Atlas atlas, List<CycleDiagram.Trace> traces, List<SpecialPoint> cyclePoints) {
    this.region = atlas.region();
    this.field = region.field();
    this.isCutShort = atlas.isFull();
    this.tracks =
        Stream.concat(
                atlas.branches().stream().map(branch -> Track.of(branch, region)),
                traces.stream().map(Track::of))
            .toList();
    this.points =
        Stream.concat(atlas.points().stream(), cyclePoints.stream())
            .sorted((a, b) -> Arrays.compare(parameters(a.point()), parameters(b.point())))
            .toList();
  }

  private double[] parameters(double[] point) {
    return Arrays.copyOfRange(point, field.dimension(), point.length);
  }

  /** The axis of a varied parameter. */
  Axis axis(int parameter) {
    int coordinate = field.dimension() + parameter;
    return new Axis(
        field.names().get(coordinate), false, region.from()[coordinate], region.to()[coordinate]);
  }

  /** Writes the tables, and puts the answer together. */
  Answer answer(Output output, List<String> doubts) {
    List<String> warnings = new ArrayList<>(doubts);
    Map<String, Integer> counts = new HashMap<>();
    List<Value> curves = new ArrayList<>();
    for (Track track : tracks) {
      String table = track.kind() + "-" + counts.merge(track.kind(), 1, Integer::sum);
      track.tabulate(table, output);
      curves.add(
          Value.Fields.EMPTY
              .with("type", track.kind())
              .with("table", table)
              .with("where", track.face().describe())
              .with("stops", Value.items(track.stops(), Value.Text::new)));
      track.stops().forEach(stop -> warnings.add("The curve " + table + " stops at " + stop + "."));
    }
    if (isCutShort) {
      warnings.add(
          "The diagram has more curves than can be followed, and some are left out. Narrow 'within'"
              + " or 'vary'.");
    }
    return new Answer(
        summary(),
        Value.Fields.EMPTY
            .with("points", Value.items(points, this::entry))
            .with("curves", new Value.Items(curves)),
        warnings);
  }

  private Value entry(SpecialPoint point) {
    return Value.Fields.EMPTY
        .with("type", point.type().word())
        .with(
            "parameters",
            Value.numbers(
                field.names().subList(field.dimension(), field.names().size()),
                parameters(point.point())))
        .with("state", Value.numbers(field.model().variableNames(), point.point()))
        .withAll(point.details())
        .withAll(Invasion.at(point));
  }

  private String summary() {
    List<SpecialPoint> notable =
        points.stream().filter(one -> one.type() != PointType.NEUTRAL_SADDLE).toList();
    // With several parameters the curves are themselves bifurcations.
    boolean areCurvesCritical = field.names().size() > field.dimension() + 1 && !tracks.isEmpty();
    String point = areCurvesCritical ? "special point" : "bifurcation point";
    String kinds =
        tracks.stream().map(Track::kind).distinct().collect(Collectors.joining(", ", " (", ")"));
    String counted =
        Setup.count(tracks.size(), "curve", "curves")
            + (areCurvesCritical ? kinds : "")
            + ", with "
            + Setup.count(notable.size(), point, point + "s")
            + (notable.isEmpty() ? " found" : ": ");
    return Setup.sentence(
        counted
            + notable.stream()
                .limit(MOST_NAMED)
                .map(this::describe)
                .collect(Collectors.joining("; "))
            + (notable.size() > MOST_NAMED ? "; and more" : ""));
  }

  private String describe(SpecialPoint point) {
    return (point.details().get("criticality").text() + " " + point.type().word()).strip()
        + " at "
        + Setup.describe(field, point.point(), field.dimension(), field.names().size());
  }
}
