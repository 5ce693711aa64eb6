package org.trophos.bifurcation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.trophos.bifurcation.algebra.ComplexVector;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.cycles.CycleSearch;
import org.trophos.bifurcation.cycles.Trajectories;
import org.trophos.bifurcation.equilibria.Equilibrium;
import org.trophos.bifurcation.equilibria.EquilibriumSearch.Census;
import org.trophos.bifurcation.field.Region;
import org.trophos.bifurcation.field.VectorField;
import org.trophos.core.Analysis;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.Value;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;
import org.trophos.model.InputException;

/** The analysis {@code phase-plane}: the portrait of a model in two or three of its variables. */
public final class PhasePlane implements Analysis {
  private static final Argument<Argument.Selection> AXES =
      Argument.names(
              "axes",
              "The two or three variables to show, as [x, y]. By default they are the first three.")
          .optional();
  private static final Argument<Argument.States> STARTS =
      Argument.states(
              "starts",
              "Where trajectories start, as [{x: 1, y: 2}]. By default there is one, from the"
                  + " initial values.")
          .optional();
  private static final Argument<Double> UNTIL =
      Argument.number(
              "until",
              "How long trajectories run. By default they run until their course is plain.")
          .positive()
          .optional();

  private static final Argument<Boolean> CYCLES =
      Argument.flag("cycles", "Whether to search for cycles, which takes most of the time.")
          .withDefault("true");

  /** Steps of a trajectory with no stated end, of one with, and of a separatrix. */
  private static final int USUAL_STEPS = 500;

  private static final int MOST_STEPS = 20_000;
  private static final int SEPARATRIX_STEPS = 150;
  private static final int SAMPLES_PER_STEP = 6;
  private static final int LINE_SAMPLES = 400;
  private static final int SEPARATRIX_COLOUR = 3;

  /** A separatrix starts this part of the window from its saddle. */
  private static final double OFFSET = 1e-5;

  @Override
  public List<Argument<?>> arguments() {
    return List.of(Setup.WITHIN, AXES, STARTS, UNTIL, CYCLES, Setup.SOLVER);
  }

  @Override
  public void check(Request request) throws InputException {
    Setup.check(request);
    Optional<List<String>> axes = request.find(AXES).map(Argument.Selection::names);
    if (axes.filter(
            names ->
                names.size() < 2
                    || names.size() > 3
                    || !request.model().variableNames().containsAll(names))
        .isPresent()) {
      throw new InputException(
          request.place(AXES),
          "'axes' takes two or three of the variables "
              + String.join(", ", request.model().variableNames())
              + ".");
    }
  }

  @Override
  public Answer run(Request request, Output output) {
    Region region = Setup.region(request, output, List.of());
    VectorField field = region.field();
    Census census = Equilibria.search(region);
    Optional<CycleSearch> cycles =
        request.get(CYCLES)
            ? Optional.of(Cycles.search(region, request, census.equilibria()))
            : Optional.empty();
    List<CycleSearch.Found> found = cycles.map(CycleSearch::found).orElse(List.of());
    Equilibria.tabulate(census, field, output);
    if (field.dimension() == 1) {
      drawLine(region, census.equilibria(), output);
    } else {
      draw(region, census.equilibria(), found, request, output);
    }
    return new Answer(
        Equilibria.summary(census, region)
            + (field.dimension() > 1 && cycles.isPresent() ? " " + Cycles.summary(found) : ""),
        Equilibria.fields(census, field)
            .withAll(cycles.isPresent() ? Cycles.fields(found, field) : Value.Fields.EMPTY),
        Stream.of(
                Equilibria.warnings(census),
                cycles
                    .map(search -> Cycles.warnings(search, census.equilibria()))
                    .orElse(List.of()),
                Cycles.slidingWarning(field))
            .flatMap(List::stream)
            .toList());
  }

  private static void draw(
      Region region,
      List<Equilibrium> equilibria,
      List<CycleSearch.Found> cycles,
      Request request,
      Output output) {
    VectorField field = region.field();
    Trajectories solutions = new Trajectories(field, request.get(Setup.SOLVER));
    int steps = request.find(UNTIL).isPresent() ? MOST_STEPS : USUAL_STEPS;
    List<List<double[]>> paths =
        request.find(STARTS).map(Argument.States::all).orElse(List.of(field.start())).stream()
            .filter(start -> Double.isFinite(Vectors.largest(start)))
            .map(
                start ->
                    path(
                        solutions,
                        start,
                        1,
                        request.find(UNTIL).orElse(Double.POSITIVE_INFINITY),
                        steps,
                        row -> true))
            .toList();
    int[] shown =
        request
            .find(AXES)
            .map(axes -> axes.names().stream().mapToInt(field.names()::indexOf).toArray())
            .orElse(Portrait.defaultAxes(field));
    Portrait portrait = new Portrait(region, output, shown);
    portrait.frame(equilibria, cycles, paths);
    if (field.dimension() == 2) {
      portrait.addArrows();
      portrait.addNullclines();
      equilibria.stream()
          .filter(one -> one.kind() == Equilibrium.Kind.SADDLE)
          .forEach(saddle -> addSeparatrices(saddle, shown, portrait, solutions, region));
    }
    paths.forEach(
        rows -> portrait.addPath("trajectory", "trajectory", Layer.INK, Layer.Stroke.THIN, rows));
    portrait.addCycles(cycles);
    portrait.finish(equilibria);
  }

  private static void addSeparatrices(
      Equilibrium saddle, int[] shown, Portrait portrait, Trajectories solutions, Region region) {
    double[] spans =
        Vectors.place(
            new double[2],
            shown,
            portrait.axes().stream().mapToDouble(axis -> axis.to() - axis.from()).toArray());
    for (Complex eigenvalue : saddle.spectrum().values()) {
      double[] direction =
          ComplexVector.eigenvector(region.field().jacobian(saddle.point()), eigenvalue).re();
      double length = OFFSET / Vectors.norm(Vectors.over(direction, spans));
      for (int side : new int[] {1, -1}) {
        double[] start = Vectors.add(saddle.point(), side * length, direction);
        // One that runs along an invariant axis is that axis, which is drawn already.
        boolean isOnAxis =
            IntStream.of(saddle.face().absent())
                .anyMatch(j -> Math.abs(start[j]) < 1e-6 * OFFSET * spans[j]);
        if (!isOnAxis && region.margin(start) >= 0) {
          boolean leaves = eigenvalue.getReal() > 0;
          portrait.addPath(
              "separatrix",
              leaves ? "unstable manifold" : "stable manifold",
              SEPARATRIX_COLOUR + (leaves ? 1 : 0),
              Layer.Stroke.SOLID,
              path(
                  solutions,
                  start,
                  leaves ? 1 : -1,
                  Double.POSITIVE_INFINITY,
                  SEPARATRIX_STEPS,
                  portrait::isNear));
        }
      }
    }
  }

  /** Rows of the time and the state, for as long as they are wanted and the state still moves. */
  private static List<double[]> path(
      Trajectories solutions,
      double[] start,
      int direction,
      double until,
      int steps,
      Predicate<double[]> isWanted) {
    List<double[]> rows =
        new ArrayList<>(
            List.of(DoubleStream.concat(DoubleStream.of(0), Arrays.stream(start)).toArray()));
    solutions.follow(
        start,
        direction,
        until,
        steps,
        segment -> {
          for (int k = 1; k <= SAMPLES_PER_STEP; k++) {
            double fraction = (double) k / SAMPLES_PER_STEP;
            rows.add(
                IntStream.rangeClosed(0, start.length)
                    .mapToDouble(
                        i ->
                            i == 0
                                ? direction * segment.time(fraction)
                                : segment.value(i - 1, fraction))
                    .toArray());
          }
          double[] last = rows.get(rows.size() - 1);
          return Double.isFinite(Vectors.largest(last))
              && isWanted.test(last)
              && !segment.isInstant();
        });
    return rows;
  }

  /** One variable has a phase line: its rate against itself. */
  private static void drawLine(Region region, List<Equilibrium> equilibria, Output output) {
    String name = region.field().names().get(0);
    Axis seen =
        Frames.around(
            name,
            DoubleStream.concat(
                equilibria.stream().mapToDouble(one -> one.point()[0]),
                DoubleStream.of(region.field().start()[0])));
    double from = Double.isFinite(region.from()[0]) ? region.from()[0] : seen.from();
    double to =
        Double.isFinite(region.to()[0])
            ? region.to()[0]
            : Math.max(seen.to(), from + region.typical()[0]);
    List<double[]> rows =
        IntStream.rangeClosed(0, LINE_SAMPLES)
            .mapToDouble(k -> from + (to - from) * k / LINE_SAMPLES)
            .mapToObj(x -> new double[] {x, region.field().rates().values(new double[] {x})[0]})
            .toList();
    Frames.tabulate(output.table("rate", List.of(name, name + "'")), rows);
    List<Layer> layers =
        new ArrayList<>(
            List.of(
                Frames.line("", 0, Layer.Stroke.SOLID, rows, 0, 1),
                new Layer.Line(
                    "", Layer.INK, Layer.Stroke.THIN, new double[] {from, to}, new double[2])));
    equilibria.forEach(
        one ->
            layers.add(
                new Layer.Point(
                    one.isStable() ? "stable" : one.kind().word().replace(" node", ""),
                    one.isStable() ? Layer.Symbol.DOT : Layer.Symbol.RING,
                    one.point()[0],
                    0)));
    output.chart(
        "phase-plane",
        new Chart(
            Chart.PLAIN,
            "",
            new Axis(name, false, Math.min(from, to - region.typical()[0] / 1e9), to),
            Frames.around(
                name + "′",
                DoubleStream.concat(DoubleStream.of(0), Arrays.stream(Frames.column(rows, 1)))),
            layers));
  }
}
