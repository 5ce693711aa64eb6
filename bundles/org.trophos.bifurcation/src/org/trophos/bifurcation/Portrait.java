package org.trophos.bifurcation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.cycles.CycleSearch;
import org.trophos.bifurcation.equilibria.Equilibrium;
import org.trophos.bifurcation.field.Region;
import org.trophos.bifurcation.field.VectorField;
import org.trophos.core.Output;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;

/** Collects the curves of a phase portrait, as tables and as the layers of its chart. */
final class Portrait {
  private static final int ARROW_COLUMNS = 21;
  private static final int ARROW_ROWS = 13;
  private static final int CYCLE_COLOUR = 2;

  /** A trajectory widens the window to at most this multiple of what the rest needs. */
  private static final double WIDENING = 4;

  private final Region region;
  private final VectorField field;
  private final Output output;
  private final int[] shown;
  private final List<Axis> axes = new ArrayList<>();
  private final List<Layer> layers = new ArrayList<>();
  private final Map<String, Integer> counts = new HashMap<>();

  /** Shows two or three of the variables. */
  Portrait(Region region, Output output, int[] shown) {
    this.region = region;
    this.field = region.field();
    this.output = output;
    this.shown = shown;
  }

  static int[] defaultAxes(VectorField field) {
    return IntStream.range(0, Math.min(3, field.dimension())).toArray();
  }

  /** Chooses the window: the region where it is finite, and otherwise what there is to see. */
  void frame(
      List<Equilibrium> equilibria,
      List<CycleSearch.Found> cycles,
      List<List<double[]>> trajectories) {
    for (int i : shown) {
      double[] fixed =
          Stream.of(
                  equilibria.stream().mapToDouble(one -> one.point()[i]),
                  cycles.stream()
                      .flatMapToDouble(
                          one -> DoubleStream.of(one.cycle().min()[i], one.cycle().max()[i])),
                  trajectories.stream().mapToDouble(rows -> rows.get(0)[i + 1]))
              .flatMapToDouble(values -> values)
              .toArray();
      double reach = WIDENING * Math.max(Vectors.largest(fixed), region.typical()[i]);
      Axis seen =
          Frames.around(
              field.names().get(i),
              DoubleStream.concat(
                  Arrays.stream(fixed),
                  trajectories.stream()
                      .flatMap(List::stream)
                      .mapToDouble(row -> Math.max(-reach, Math.min(reach, row[i + 1])))));
      double room = shown.length == 2 ? 0.12 * (seen.to() - seen.from()) : 0;
      boolean isGiven = Double.isFinite(region.to()[i] - region.from()[i]);
      axes.add(
          isGiven
              ? new Axis(seen.label(), false, region.from()[i], region.to()[i])
              : new Axis(
                  seen.label(),
                  false,
                  region.from()[i] == 0 ? 0 : Math.max(region.from()[i], seen.from() - room),
                  Math.min(region.to()[i], seen.to() + room)));
    }
  }

  List<Axis> axes() {
    return axes;
  }

  /** Whether a row of the time and the state is no further than the window's size outside it. */
  boolean isNear(double[] row) {
    return IntStream.range(0, shown.length)
        .allMatch(
            k -> {
              Axis axis = axes.get(k);
              return Math.abs(row[shown[k] + 1] - (axis.from() + axis.to()) / 2)
                  < 1.5 * (axis.to() - axis.from());
            });
  }

  private void tabulate(String kind, List<String> columns, List<double[]> rows) {
    Frames.tabulate(output.table(kind + "-" + counts.merge(kind, 1, Integer::sum), columns), rows);
  }

  /** Adds rows of the time and the state. */
  void addPath(String kind, String label, int colour, Layer.Stroke stroke, List<double[]> rows) {
    tabulate(
        kind, Stream.concat(Stream.of("t"), field.model().variableNames().stream()).toList(), rows);
    layers.add(
        Frames.line(label, colour, stroke, rows, IntStream.of(shown).map(i -> i + 1).toArray()));
  }

  void addCycles(List<CycleSearch.Found> cycles) {
    for (CycleSearch.Found one : cycles) {
      boolean isStable = one.cycle().isStable();
      addPath(
          "cycle",
          isStable ? "stable cycle" : "unstable cycle",
          CYCLE_COLOUR,
          isStable ? Layer.Stroke.HEAVY : Layer.Stroke.DASHED,
          one.path());
    }
  }

  /** For a model with two variables. */
  void addNullclines() {
    List<Axis> byVariable = shown[0] == 0 ? axes : List.of(axes.get(1), axes.get(0));
    for (int variable = 0; variable < 2; variable++) {
      List<List<double[]>> curves =
          new ArrayList<>(new Nullcline(field.face(new BitSet()), variable, byVariable).trace());
      if (field.multiplicity(variable) > 0) {
        Axis other = byVariable.get(1 - variable);
        int[] moving = {1 - variable};
        curves.add(
            DoubleStream.of(other.from(), other.to())
                .mapToObj(end -> Vectors.place(new double[2], moving, new double[] {end}))
                .toList());
      }
      for (List<double[]> curve : curves) {
        tabulate("nullcline-" + (variable + 1), field.model().variableNames(), curve);
        layers.add(
            Frames.line(
                field.names().get(variable) + "′ = 0", variable, Layer.Stroke.SOLID, curve, shown));
      }
    }
  }

  /** For a model with two variables. */
  void addArrows() {
    double[][] parts = new double[4][ARROW_COLUMNS * ARROW_ROWS];
    for (int k = 0; k < ARROW_COLUMNS * ARROW_ROWS; k++) {
      double[] at = {
        axes.get(0).from()
            + (k % ARROW_COLUMNS + 0.5) / ARROW_COLUMNS * (axes.get(0).to() - axes.get(0).from()),
        axes.get(1).from()
            + (k / ARROW_COLUMNS + 0.5) / ARROW_ROWS * (axes.get(1).to() - axes.get(1).from())
      };
      double[] rates = Vectors.pick(field.rates().values(Vectors.place(at, shown, at)), shown);
      for (int axis = 0; axis < 2; axis++) {
        parts[axis][k] = at[axis];
        parts[2 + axis][k] = rates[axis];
      }
    }
    layers.add(new Layer.Arrows(parts[0], parts[1], parts[2], parts[3]));
  }

  /** Marks the equilibria, filled if stable, and hands over the chart. */
  void finish(List<Equilibrium> equilibria) {
    for (Equilibrium one : equilibria) {
      double[] at = Arrays.copyOf(Vectors.pick(one.point(), shown), 3);
      layers.add(
          new Layer.Point(
              one.kind().word(),
              one.isStable() ? Layer.Symbol.DOT : Layer.Symbol.RING,
              at[0],
              at[1],
              at[2]));
    }
    output.chart(
        "phase-plane",
        new Chart(
            Chart.PLAIN, "", axes.get(0), axes.get(1), axes.stream().skip(2).findFirst(), layers));
  }
}
