package org.trophos.simulation.space;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trophos.core.Output;
import org.trophos.core.chart.Layer;
import org.trophos.core.space.Field;
import org.trophos.simulation.series.Curve;
import org.trophos.spatial.cells.Domain;

/** The tables of a run in space, and its curves over time. */
final class Log {
  /** Charts show this many variables, and this many probes. */
  static final int MOST_DRAWN = 6;

  /** The greatest size that each variable has had. */
  final double[] peaks;

  private final Plan plan;
  private final Domain domain;
  private final List<double[]> probes;
  private final Output.Table summaries;
  private final Output.Table probeValues;
  private final int drawn;

  /** For each drawn variable: its mean, its least and greatest values, and then each probe. */
  private final List<List<Curve>> curves = new ArrayList<>();

  private List<Field.Summary> latest = List.of();

  Log(Plan plan, Domain domain, Output output) {
    this.plan = plan;
    this.domain = domain;
    this.probes = plan.probes();
    this.peaks = new double[domain.species()];
    this.drawn = Math.min(MOST_DRAWN, domain.species());
    this.summaries =
        output.table(
            "trajectory",
            columns(
                Stream.of("mean ", "min ", "max ")
                    .flatMap(word -> plan.names().stream().map(name -> word + name))));
    this.probeValues =
        probes.isEmpty()
            ? cells -> {}
            : output.table(
                "probes",
                columns(
                    probes.stream()
                        .flatMap(
                            probe ->
                                plan.names().stream()
                                    .map(
                                        name ->
                                            name
                                                + " at "
                                                + domain.describe(probe).replace(",", "")))));
    for (int i = 0; i < drawn; i++) {
      curves.add(
          Stream.generate(Curve::new).limit(3 + Math.min(MOST_DRAWN, probes.size())).toList());
    }
  }

  private static List<String> columns(Stream<String> names) {
    return Stream.concat(Stream.of("t"), names).toList();
  }

  void add(double time, List<Field> fields, boolean isRow) {
    int count = fields.size();
    latest = fields.stream().map(Field::summary).toList();
    double[] row = new double[1 + 3 * count];
    double[] probed = new double[1 + probes.size() * count];
    row[0] = time;
    probed[0] = time;
    for (int i = 0; i < count; i++) {
      Field.Summary summary = latest.get(i);
      peaks[i] = Math.max(peaks[i], summary.size());
      row[1 + i] = summary.mean();
      row[1 + count + i] = summary.min();
      row[1 + 2 * count + i] = summary.max();
      for (int p = 0; p < probes.size(); p++) {
        probed[1 + p * count + i] = fields.get(i).at(probes.get(p));
      }
      for (int k = 0; i < drawn && k < curves.get(i).size(); k++) {
        curves
            .get(i)
            .get(k)
            .add(time, k < 3 ? row[1 + k * count + i] : probed[1 + (k - 3) * count + i]);
      }
    }
    if (isRow) {
      summaries.row(row);
      probeValues.row(probed);
    }
  }

  /** The variables at the last look. */
  List<Field.Summary> latest() {
    return latest;
  }

  List<Layer.Line> means() {
    List<Layer.Line> lines = new ArrayList<>();
    for (int i = 0; i < drawn; i++) {
      lines.add(curves.get(i).get(0).line(plan.names().get(i), i));
    }
    return lines;
  }

  List<Layer.Line> extremes() {
    List<Layer.Line> lines = new ArrayList<>();
    for (int i = 0; i < drawn; i++) {
      for (Curve curve : curves.get(i).subList(1, 3)) {
        Layer.Line line = curve.line("", i);
        lines.add(new Layer.Line("", i, Layer.Stroke.THIN, line.x(), line.y()));
      }
    }
    return lines;
  }

  List<Layer.Line> probes() {
    List<Layer.Line> lines = new ArrayList<>();
    for (int i = 0; i < drawn; i++) {
      for (int k = 3; k < curves.get(i).size(); k++) {
        lines.add(
            curves
                .get(i)
                .get(k)
                .line(
                    plan.names().get(i) + " at " + domain.describe(probes.get(k - 3)),
                    lines.size()));
      }
    }
    return lines;
  }
}
