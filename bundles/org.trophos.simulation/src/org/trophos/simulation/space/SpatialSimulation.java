package org.trophos.simulation.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Answer;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.Value;
import org.trophos.core.space.Grid;
import org.trophos.model.InputException;
import org.trophos.model.Numbers;
import org.trophos.spatial.cells.Cells;
import org.trophos.spatial.cells.Domain;
import org.trophos.spatial.cells.Reactions;
import org.trophos.spatial.march.FixedMarch;
import org.trophos.spatial.march.March;

/** Runs a model on a grid. A blow-up is computed again, more accurately and on a coarser grid. */
public final class SpatialSimulation {

  /** The unstable waves of a larger community would take too long to find. */
  private static final int MOST_FOR_WAVES = 8;

  /** A blow-up whose time moves by this part on half the cells owes much to the grid. */
  private static final double GRID_BOUND = 0.05;

  /** The coarser grid is followed to this multiple of the time of the blow-up. */
  private static final double COARSE_REACH = 2;

  private final Plan plan;
  private final Output output;
  private final Domain domain;
  private final double tolerance;
  private final List<String> doubts = new ArrayList<>();
  private final List<double[]> equilibria = new ArrayList<>();
  private double progress;

  private SpatialSimulation(Plan plan, Output output) {
    this.plan = plan;
    this.output = output;
    this.domain = plan.domain();
    this.tolerance = plan.toleranceFor(new Reactions(domain));
  }

  public static Answer run(Plan plan, Output output) throws AnalysisFailure {
    Admission.checkDisk(plan, output.room());
    try {
      Admission.checkValues(plan);
    } catch (InputException e) {
      throw new AnalysisFailure(e.getMessage());
    }
    return new SpatialSimulation(plan, output).answer();
  }

  private Answer answer() throws AnalysisFailure {
    if (domain.species() <= MOST_FOR_WAVES) {
      List<Value> states =
          plan.request().consult("turing", () -> output.progress(0)).get("states").items();
      GridAdvice.onWaves(domain.grid(), states).ifPresent(doubts::add);
      states.forEach(
          one ->
              equilibria.add(
                  plan.names().stream()
                      .mapToDouble(name -> one.get("state").get(name).asDouble())
                      .toArray()));
    }
    double[] rough = {Double.POSITIVE_INFINITY};
    Optional<Answer> plain =
        record(
            tolerance,
            rough[0],
            (report, time) -> {
              rough[0] = time;
              return Optional.empty();
            });
    return plain.isPresent() ? plain.get() : confirm(rough[0]);
  }

  /**
   * Makes a recorded run. What follows a blow-up is the caller's to say, given the report and the
   * time.
   */
  private Optional<Answer> record(
      double accuracy, double expectedBlowUp, BiFunction<Report, Double, Optional<Answer>> atBlowUp)
      throws AnalysisFailure {
    try (Cells cells = plan.cells(domain)) {
      March march = march(cells, accuracy);
      Recording recording = new Recording(plan, cells, march, output, equilibria, expectedBlowUp);
      Growth growth = new Growth(plan.until());
      try {
        recording.run(
            time -> {
              growth.observe(time, recording.log.latest());
              progress = time / plan.until();
            });
      } catch (AnalysisFailure e) {
        new SpaceCharts(recording, plan.names(), output).draw(0, List.of(), Double.NaN);
        throw new AnalysisFailure(
            e.getMessage()
                + doubts.stream().map(doubt -> " " + doubt).collect(Collectors.joining()));
      }
      Report report = new Report(plan, cells, march, recording, accuracy, output);
      report.warnings.addAll(0, doubts);
      return march.exploded().isEmpty()
          ? Optional.of(report.completed(growth))
          : atBlowUp.apply(report, Double.valueOf(march.time()));
    }
  }

  private Answer confirm(double rough) throws AnalysisFailure {
    double coarse = coarseBlowUp(rough);
    double finer = Plan.tightened(tolerance);
    Optional<Answer> confirmed =
        record(
            finer,
            rough,
            (report, time) -> {
              if (!(Math.abs(coarse - time) < GRID_BOUND * time)) {
                report.warnings.add(
                    "On half as many cells "
                        + (Double.isFinite(coarse)
                            ? "the blow-up comes at t = " + Numbers.rounded(coarse, 4)
                            : "there is no blow-up near that time")
                        + ", so it depends on the grid, and may be due to it. Compare with more"
                        + " cells.");
              }
              return Optional.of(
                  report.blownUp(
                      Math.min(time, Math.abs(coarse - rough))
                          + Math.abs(rough - time)
                          + 10 * finer * time));
            });
    if (confirmed.orElseThrow().fields().get("blowUp") != Value.NONE) {
      return confirmed.get();
    }
    doubts.add(
        "At the tolerance "
            + Numbers.brief(tolerance)
            + " the solution blows up at t = "
            + Numbers.brief(rough)
            + ", but at "
            + Numbers.rounded(finer, 3)
            + ", which is reported here, it does not. The start is too near the border between the"
            + " two to be sure.");
    return record(
            finer,
            Double.POSITIVE_INFINITY,
            (report, time) -> Optional.of(report.blownUp(Math.abs(rough - time))))
        .orElseThrow();
  }

  /** The time of the blow-up on half as many cells; infinite if there is none in reach. */
  private double coarseBlowUp(double rough) {
    Grid half =
        new Grid(
            domain.grid().axes().stream()
                .map(
                    axis ->
                        new Grid.Division(
                            axis.name(), axis.from(), axis.to(), (axis.cells() + 1) / 2))
                .toList());
    try (Cells cells = plan.cells(domain.on(half))) {
      March march = march(cells, tolerance);
      while (march.time() < COARSE_REACH * rough && march.exploded().isEmpty()) {
        march.advance(COARSE_REACH * rough);
      }
      return march.exploded().isEmpty() ? Double.POSITIVE_INFINITY : march.time();
    } catch (AnalysisFailure e) {
      return Double.POSITIVE_INFINITY;
    }
  }

  private March march(Cells cells, double accuracy) throws AnalysisFailure {
    Request request = plan.request();
    if (plan.hasFixedSteps()) {
      return new FixedMarch(
          cells, request.get(Plan.SCHEME).equals("euler"), request.get(Plan.STEP), plan.until());
    }
    return plan.controlled(cells, accuracy, () -> output.progress(progress));
  }
}
