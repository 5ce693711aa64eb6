package org.trophos.bifurcation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.local.PointType;
import org.trophos.bifurcation.local.SpecialPoint;
import org.trophos.core.Output;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;
import org.trophos.core.solver.Solver;

/** A diagram in two parameters, with its regions shaded, or in three. */
record ParameterChart(Diagram diagram, Optional<Solver> cycleSolver) {
  /** The order gives each kind of curve its colour. */
  private static final List<PointType> KINDS =
      List.of(
          PointType.FOLD,
          PointType.TRANSCRITICAL,
          PointType.HOPF,
          PointType.HOMOCLINIC,
          PointType.CYCLE_FOLD,
          PointType.PITCHFORK,
          PointType.TURING,
          PointType.SADDLE_NODE_TRANSCRITICAL);

  void addTo(Output output) {
    int first = diagram.field.dimension();
    int[] columns = IntStream.range(first, diagram.field.names().size()).toArray();
    List<Layer> layers = new ArrayList<>();
    if (columns.length == 2) {
      layers.add(new Shading(diagram, cycleSolver).regions());
    }
    for (Track track : diagram.tracks) {
      layers.add(
          Frames.line(
              track.kind(),
              KINDS.indexOf(track.type().orElseThrow()),
              track.cycles().isEmpty() ? Layer.Stroke.SOLID : Layer.Stroke.DASHED,
              track.points(),
              columns));
    }
    for (SpecialPoint point : diagram.points) {
      double[] at = Arrays.copyOf(Vectors.pick(point.point(), columns), 3);
      layers.add(
          new Layer.Point(point.type().abbreviation(), Layer.Symbol.DOT, at[0], at[1], at[2]));
    }
    output.chart(
        "diagram",
        new Chart(
            Chart.PLAIN,
            "",
            diagram.axis(0),
            diagram.axis(1),
            columns.length == 3 ? Optional.of(diagram.axis(2)) : Optional.empty(),
            layers));
  }
}
