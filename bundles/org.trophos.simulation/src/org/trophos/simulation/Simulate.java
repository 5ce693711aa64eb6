package org.trophos.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trophos.core.Analysis;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.solver.Solver;
import org.trophos.model.Feature;
import org.trophos.model.InputException;
import org.trophos.model.Numbers;
import org.trophos.model.Problem;
import org.trophos.simulation.noise.NoisySimulation;
import org.trophos.simulation.ode.Ending;
import org.trophos.simulation.ode.Integration;
import org.trophos.simulation.series.Preconditions;
import org.trophos.simulation.solvers.AutomaticSolver;
import org.trophos.simulation.space.Admission;
import org.trophos.simulation.space.Plan;
import org.trophos.simulation.space.SpatialSimulation;

/**
 * The analysis {@code simulate}: follows the model from its initial values and tells what it does.
 */
public final class Simulate implements Analysis {
  /** Below this, rounding rather than truncation sets the error. */
  private static final double TIGHTEST = 1e-14;

  static final Argument<Double> UNTIL =
      Argument.number("until", "The time at which the run ends.").positive();
  static final Argument<Double> EVERY =
      Argument.number(
              "every",
              "The time between rows of the table. Without it, rows follow the solution and include"
                  + " its peaks.")
          .positive()
          .optional();
  static final Argument<Double> TOLERANCE =
      Argument.number(
              "tolerance",
              "The relative error allowed in one step. Default: 1e-10. With noise: 1e-4. In space:"
                  + " 1e-7, or 1e-5 if the rates are not smooth.")
          .within(TIGHTEST, 0.1)
          .optional();

  private static final double USUAL_TOLERANCE = 1e-10;
  static final Argument<Solver> SOLVER =
      Argument.solver("solver", "The method of integration.").withDefault("auto");

  /** Looser tolerances could misjudge what the solution does, and save almost nothing. */
  private static final double LOOSEST = 1e-3;

  /** A blow-up is computed twice, with tolerances this far apart, to estimate its error. */
  private static final double REFINEMENT = 100;

  /** The table stops this part of the time short of a blow-up; nearer values have no digits. */
  private static final double LAST_MOMENT = 1e-9;

  /** Tens of gigabytes of CSV. */
  private static final double MOST_ROWS = 1e9;

  @Override
  public List<Argument<?>> arguments() {
    return Stream.concat(
            Stream.of(
                UNTIL,
                EVERY,
                TOLERANCE,
                SOLVER,
                Plan.SEED,
                NoisySimulation.PATHS,
                NoisySimulation.EXTINCT_BELOW,
                Plan.SPACE),
            Plan.IN_SPACE.stream())
        .toList();
  }

  @Override
  public Set<Feature> handles() {
    return Set.of(Feature.values());
  }

  private static Optional<Plan> inSpace(Request request) {
    return request
        .find(Plan.SPACE)
        .map(
            space ->
                new Plan(
                    request, request.get(UNTIL), request.find(EVERY), request.find(TOLERANCE)));
  }

  @Override
  public void check(Request request) throws InputException {
    List<Problem> problems = new ArrayList<>();
    Optional<Plan> plan = inSpace(request);
    boolean isNoisy = Feature.NOISE.isIn(request.model());
    if ((plan.isPresent() || isNoisy) && !(request.get(SOLVER) instanceof AutomaticSolver)) {
      problems.add(
          new Problem(
              request.place(SOLVER),
              "this solver is for well-mixed models without noise. Leave it out"
                  + (plan.isPresent() ? ", or give a 'scheme' and its 'step'." : ".")));
    }
    double rows = request.get(UNTIL) / request.find(EVERY).orElse(Double.POSITIVE_INFINITY);
    if (rows > MOST_ROWS) {
      problems.add(
          new Problem(
              request.place(EVERY),
              "this would write "
                  + Numbers.rounded(rows, 2)
                  + " rows, and the limit is 1e9. Make 'every' larger."));
    }
    InputException.throwIfAny(problems);
    if (plan.isPresent()) {
      Admission.check(plan.get());
      return;
    }
    Admission.refuseWithoutSpace(request);
    Preconditions.check(
        request.model(), request.values(), request.get(UNTIL), request.place(UNTIL));
    if (isNoisy) {
      NoisySimulation.check(request, request.get(UNTIL), request.find(EVERY), request.place(EVERY));
    }
  }

  @Override
  public Answer run(Request request, Output output) throws AnalysisFailure {
    if (Feature.NOISE.isIn(request.model())) {
      return NoisySimulation.run(
          request, output, request.get(UNTIL), request.find(EVERY), request.find(TOLERANCE));
    }
    Optional<Plan> plan = inSpace(request);
    Answer answer =
        plan.isPresent() ? SpatialSimulation.run(plan.get(), output) : wellMixed(request, output);
    Stream<String> unused =
        Stream.<Argument<?>>of(NoisySimulation.PATHS, NoisySimulation.EXTINCT_BELOW)
            .filter(argument -> request.find(argument).isPresent())
            .map(
                argument ->
                    "The model has no noise at these parameters, so '"
                        + argument.name()
                        + "' has no effect.");
    return new Answer(
        answer.summary(),
        answer.fields(),
        Stream.concat(answer.warnings().stream(), unused).toList());
  }

  private static Answer wellMixed(Request request, Output output) throws AnalysisFailure {
    double until = request.get(UNTIL);
    double tolerance = Math.min(LOOSEST, request.find(TOLERANCE).orElse(USUAL_TOLERANCE));
    Run first = Run.of(request, output, tolerance, until, until);
    // A blow-up that is within its own error of the end belongs to the run.
    Optional<Ending.BlowUp> blowUp =
        first.ending() instanceof Ending.BlowUp found
            ? Optional.of(found)
            : first
                .outlook()
                .blowUp()
                .filter(later -> later.time() <= until * (1 + 10 * tolerance));
    return blowUp.isPresent()
        ? confirm(blowUp.get(), request, output, tolerance)
        : report(first, Double.NaN, List.of(), request, output);
  }

  /** Repeats the run more accurately. The two times differ by about the error of the worse one. */
  private static Answer confirm(
      Ending.BlowUp rough, Request request, Output output, double tolerance)
      throws AnalysisFailure {
    double until = request.get(UNTIL);
    double finer = Math.max(TIGHTEST, tolerance / REFINEMENT);
    double horizon = until * (1 + 20 * tolerance);
    Run second =
        Run.of(request, output, finer, horizon, Math.min(until, rough.time() * (1 - LAST_MOMENT)));
    if (second.ending() instanceof Ending.BlowUp fine) {
      double other =
          tolerance >= finer * REFINEMENT / 2
              ? rough.time()
              : blowUpTime(request, output, finer * REFINEMENT, horizon);
      double error =
          2 * Math.abs(fine.time() - other) + 10 * finer * fine.time() + fine.remainder();
      return report(second, error, List.of(), request, output);
    }
    String doubt =
        "At the tolerance "
            + Numbers.brief(tolerance)
            + " the solution blows up at t = "
            + Numbers.brief(rough.time())
            + ", but at "
            + Numbers.rounded(finer, 3)
            + ", which is reported here, it does not. The start is too near the border between the"
            + " two to be sure.";
    return report(
        Run.of(request, output, finer, until, until), Double.NaN, List.of(doubt), request, output);
  }

  private static double blowUpTime(Request request, Output output, double tolerance, double until) {
    Integration integration =
        new Integration(request.model(), request.values(), request.get(SOLVER), tolerance);
    integration.advanceTo(until, Run.heartbeat(output, request.model().variables().size(), until));
    return integration.time();
  }

  private static Answer report(
      Run run, double timeError, List<String> doubts, Request request, Output output)
      throws AnalysisFailure {
    List<String> names = request.model().variableNames();
    new TimeCharts(run, names).addTo(output);
    Narrative narrative = new Narrative(run, names, request.model().events());
    Optional<String> failure = narrative.failure();
    if (failure.isPresent()) {
      throw new AnalysisFailure(failure.get());
    }
    List<String> warnings = Stream.concat(doubts.stream(), narrative.warnings().stream()).toList();
    return new Answer(
        narrative.summary(timeError), new Findings(run, names).fields(timeError), warnings);
  }
}
