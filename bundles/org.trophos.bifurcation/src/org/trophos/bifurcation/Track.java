package org.trophos.bifurcation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.bifurcation.continuation.Curve;
import org.trophos.bifurcation.cycles.Cycle;
import org.trophos.bifurcation.cycles.CycleDiagram;
import org.trophos.bifurcation.equilibria.Equilibrium;
import org.trophos.bifurcation.field.Face;
import org.trophos.bifurcation.field.Region;
import org.trophos.bifurcation.field.VectorField;
import org.trophos.bifurcation.local.Branch;
import org.trophos.bifurcation.local.PointType;
import org.trophos.core.Output;

/**
 * A curve of a diagram, as rows.
 *
 * @param type what its points are; nothing for plain equilibria or cycles
 * @param face the variables that are present on it
 * @param points for each row, the state and then the parameters
 * @param stable for each row, whether the stretch that starts there is stable
 * @param cycles for each row its cycle, or none at all on a curve of equilibria
 * @param stops where and why it ends early
 */
record Track(
    Optional<PointType> type,
    Face face,
    List<double[]> points,
    List<Boolean> stable,
    List<Cycle> cycles,
    List<String> stops) {

  static Track of(Branch branch, Region region) {
    double[] positions = branch.positions();
    List<double[]> points =
        Arrays.stream(positions).mapToObj(position -> region.snap(branch.point(position))).toList();
    List<Boolean> stable = new ArrayList<>();
    for (int k = 0; k < positions.length && branch.type().isEmpty(); k++) {
      // At a special point, and at a branch's end on another, stability is undecided.
      int from = Math.min(k, positions.length - 2);
      boolean isPlain = from > 0 && !branch.marks().contains(positions[from]);
      stable.add(
          Equilibrium.at(
                  branch.face(),
                  isPlain
                      ? points.get(from)
                      : branch.point((positions[from] + positions[from + 1]) / 2))
              .isStable());
    }
    List<String> stops = new ArrayList<>();
    stop(branch.curve().first(), points.get(0), region.field()).ifPresent(stops::add);
    stop(branch.curve().last(), points.get(points.size() - 1), region.field())
        .ifPresent(stops::add);
    return new Track(branch.type(), branch.face(), points, stable, List.of(), stops);
  }

  private static Optional<String> stop(Curve.End end, double[] point, VectorField field) {
    String where = Setup.describe(field, point, field.dimension(), point.length);
    return switch (end) {
      case BORDER, CLOSED -> Optional.empty();
      case INFINITY -> Optional.of(where + ": it runs off to infinity");
      case STUCK ->
          Optional.of(
              where
                  + " ("
                  + Setup.describe(field, point, 0, field.dimension())
                  + "): no further step converged, as happens where the model is not smooth");
      case BUDGET -> Optional.of(where + ": it has too many points");
    };
  }

  static Track of(CycleDiagram.Trace trace) {
    List<Cycle> cycles = trace.cycles();
    VectorField field = cycles.get(0).face().field();
    List<Boolean> stable = new ArrayList<>();
    for (int k = 0; k < cycles.size() && trace.type().isEmpty(); k++) {
      boolean isCritical =
          cycles.get(k).multipliers().stream()
                  .filter(value -> Math.abs(value.norm() - 1) < 1e-4)
                  .count()
              > cycles.get(Math.min(k + 1, cycles.size() - 1)).multipliers().stream()
                  .filter(value -> Math.abs(value.norm() - 1) < 1e-4)
                  .count();
      stable.add(cycles.get(isCritical ? k + 1 : k).isStable());
    }
    List<String> stops =
        trace.stops().stream()
            .map(
                stop ->
                    Setup.describe(
                            field, stop.getKey().point(), field.dimension(), field.names().size())
                        + ": "
                        + stop.getValue())
            .toList();
    return new Track(
        trace.type(),
        cycles.get(0).face(),
        cycles.stream().map(Cycle::point).toList(),
        stable,
        cycles,
        stops);
  }

  /** What it is a curve of, in a word. */
  String kind() {
    return type.map(PointType::word).orElse(cycles.isEmpty() ? "equilibria" : "cycles");
  }

  /** Writes the parameters, then the state or the period and extremes, then any stability. */
  void tabulate(String name, Output output) {
    VectorField field = face.field();
    List<String> variables = field.model().variableNames();
    List<String> columns =
        new ArrayList<>(field.names().subList(field.dimension(), field.names().size()));
    if (cycles.isEmpty()) {
      columns.addAll(variables);
    } else {
      columns.add("period");
      variables.forEach(variable -> columns.addAll(List.of("min " + variable, "max " + variable)));
    }
    if (!stable.isEmpty()) {
      columns.add("stable");
    }
    Output.Table table = output.table(name, columns);
    for (int k = 0; k < points.size(); k++) {
      DoubleStream.Builder row = DoubleStream.builder();
      Arrays.stream(points.get(k), field.dimension(), field.names().size()).forEach(row);
      if (cycles.isEmpty()) {
        Arrays.stream(points.get(k), 0, field.dimension()).forEach(row);
      } else {
        Cycle cycle = cycles.get(k);
        row.add(cycle.period());
        IntStream.range(0, variables.size())
            .forEach(i -> row.add(cycle.min()[i]).add(cycle.max()[i]));
      }
      if (!stable.isEmpty()) {
        row.add(stable.get(k) ? 1 : 0);
      }
      table.row(row.build().toArray());
    }
  }
}
