package org.trophos.simulation.space;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Argument;
import org.trophos.core.Request;
import org.trophos.core.space.Boundary;
import org.trophos.core.space.Grid;
import org.trophos.model.Model;
import org.trophos.spatial.cells.Cells;
import org.trophos.spatial.cells.Domain;
import org.trophos.spatial.cells.Reactions;
import org.trophos.spatial.march.ControlledMarch;

/**
 * What a step in space asks for.
 *
 * @param every the time between rows of the tables
 * @param tolerance the one that the step gives, if any
 */
public record Plan(
    Request request, double until, Optional<Double> every, Optional<Double> tolerance) {
  public static final Argument<Argument.Ranges> SPACE =
      Argument.axes(
              "space",
              "A line or a rectangle on which to run, as {s: [0, pi]}. Its axes can be used in"
                  + " 'set'.")
          .optional();
  public static final Argument<Argument.Counts> CELLS =
      Argument.counts(
              "cells",
              "The number of cells, or one for each axis. Without it: 256 on a line, and 128 along"
                  + " a rectangle.")
          .optional();
  public static final Argument<Boundary> BOUNDARY =
      Argument.boundary(
              "boundary",
              "zero-flux (the default), periodic, fixed or a value; by variable or axis as {u: 0};"
                  + " by end as [1, 0].")
          .optional();
  static final Argument<Argument.Points> PROBES =
      Argument.points("probes", "Points in space whose values are recorded, as [{s: 1}].")
          .optional();
  static final Argument<Integer> FRAMES =
      Argument.integer(
              "frames",
              "The number of frames in space after the first. Without it they follow 'every', or"
                  + " fit 64 MB.")
          .within(1, 1e8)
          .optional();
  static final Argument<String> SCHEME =
      Argument.choice(
              "scheme",
              "A method with fixed steps in space, euler or rk4, to repeat a paper's.",
              List.of("euler", "rk4"))
          .optional();
  static final Argument<Double> STEP =
      Argument.number("step", "The length of that scheme's steps.").positive().optional();
  static final Argument<String> KERNEL =
      Argument.choice(
              "kernel",
              "scalar for plain loops in space; by default they are vector ones, if Java has"
                  + " those.",
              List.of("vector", "scalar"))
          .optional();
  public static final Argument<Integer> SEED =
      Argument.integer("seed", "Decides the draws of random() and of noise.").withDefault("1");

  /** The arguments that mean nothing without {@code space}. */
  public static final List<Argument<?>> IN_SPACE =
      List.of(CELLS, BOUNDARY, PROBES, FRAMES, SCHEME, STEP, KERNEL);

  /** The error of time steps is then well below that of a usual grid. */
  private static final double SMOOTH_TOLERANCE = 1e-7;

  /**
   * Across a jump of the rates the grid is only of first order, and each cell's crossing takes
   * steps.
   */
  private static final double ROUGH_TOLERANCE = 1e-5;

  /** Tighter steps would drown in rounding, and looser ones could misjudge the solution. */
  private static final double TIGHTEST = 1e-12;

  private static final double LOOSEST = 1e-3;

  /** The fewest steps of a run: enough to see how it ends, or any pulse of its forcing. */
  private static final int FEWEST_STEPS = 40;

  private static final int FEWEST_FORCED_STEPS = 2000;

  /** Progress is reported after about this many cells have been computed. */
  private static final double CELLS_PER_BEAT = 1e6;

  private static final int LINE_CELLS = 256;
  private static final int PLANE_CELLS = 128;
  private static final int FEWEST_ACROSS = 8;

  private static final double DEFAULT_BYTES = 64e6;
  private static final int LINE_FRAMES = 400;
  private static final int PLANE_FRAMES = 100;
  private static final int FEWEST_FRAMES = 2;

  List<Argument.Range> axes() {
    return request.get(SPACE).all();
  }

  Grid grid() {
    List<Argument.Range> axes = axes();
    double longest = axes.stream().mapToDouble(axis -> axis.to() - axis.from()).max().orElseThrow();
    List<Grid.Division> divisions = new ArrayList<>();
    for (Argument.Range axis : axes) {
      int usual =
          axes.size() == 1
              ? LINE_CELLS
              : (int)
                  Math.max(
                      FEWEST_ACROSS, Math.round(PLANE_CELLS * (axis.to() - axis.from()) / longest));
      List<Integer> counts = request.find(CELLS).map(Argument.Counts::all).orElse(List.of(usual));
      divisions.add(
          new Grid.Division(
              axis.name(), axis.from(), axis.to(), counts.get(divisions.size() % counts.size())));
    }
    return new Grid(divisions);
  }

  public Domain domain() {
    Model model = request.model();
    return new Domain(
        model,
        request.values(),
        grid(),
        request.find(BOUNDARY).orElse(Boundary.closed(model.variables().size(), axes().size())),
        request.find(SEED).orElse(1),
        request::earlier);
  }

  List<String> names() {
    return request.model().variableNames();
  }

  List<double[]> probes() {
    return request.find(PROBES).map(Argument.Points::all).orElse(List.of());
  }

  boolean hasFixedSteps() {
    return request.find(SCHEME).isPresent();
  }

  public Cells cells(Domain on) {
    return new Cells(
        on,
        !hasFixedSteps(),
        !request.find(KERNEL).equals(Optional.of("scalar")),
        request.threads());
  }

  public ControlledMarch controlled(Cells cells, double accuracy, Runnable progress)
      throws AnalysisFailure {
    long stagesPerBeat = 1 + (long) (CELLS_PER_BEAT / cells.domain().grid().cells());
    long[] beats = {0};
    Runnable heartbeat =
        () -> {
          if (++beats[0] % stagesPerBeat == 0) {
            progress.run();
          }
        };
    return new ControlledMarch(
        cells,
        accuracy,
        until / (cells.reactions().dependOnTime() ? FEWEST_FORCED_STEPS : FEWEST_STEPS),
        heartbeat);
  }

  public double toleranceFor(Reactions reactions) {
    return Math.max(
        TIGHTEST,
        Math.min(
            LOOSEST, tolerance.orElse(reactions.isRough() ? ROUGH_TOLERANCE : SMOOTH_TOLERANCE)));
  }

  static double tightened(double tolerance) {
    return Math.max(TIGHTEST, tolerance / 100);
  }

  double frameBytes() {
    return (double) Double.BYTES * names().size() * grid().cells();
  }

  /** The time between frames in a run of some length. Where it is free, it is a round number. */
  double frameSpacing(double length) {
    if (request.find(FRAMES).isPresent() || every.isPresent()) {
      return request.find(FRAMES).map(count -> length / count).or(() -> every).orElseThrow();
    }
    double least =
        length
            / Math.max(
                FEWEST_FRAMES,
                Math.min(
                    grid().isPlane() ? PLANE_FRAMES : LINE_FRAMES, DEFAULT_BYTES / frameBytes()));
    BigDecimal decade = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(least)));
    return DoubleStream.of(1, 2, 2.5, 5, 10)
        .map(digits -> decade.multiply(BigDecimal.valueOf(digits)).doubleValue())
        .filter(spacing -> spacing >= least)
        .min()
        .orElse(least);
  }
}
