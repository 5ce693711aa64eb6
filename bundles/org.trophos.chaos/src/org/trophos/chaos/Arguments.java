package org.trophos.chaos;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Argument;
import org.trophos.core.Request;
import org.trophos.core.solver.Solver;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Values;
import org.trophos.simulation.series.Preconditions;
import org.trophos.simulation.space.Admission;
import org.trophos.simulation.space.Plan;

/** The arguments and checks that these analyses share. */
final class Arguments {
  static final Argument<Double> UNTIL =
      Argument.number("until", "The time at which the run ends.").positive();
  static final Argument<Double> TOLERANCE =
      Argument.number(
              "tolerance",
              "The relative error allowed in one step. Default: 1e-9. In space it is looser.")
          .within(1e-14, 1e-3)
          .optional();
  static final Argument<Solver> SOLVER =
      Argument.solver("solver", "The method of integration.").withDefault("auto");
  static final Argument<Argument.Selection> OF =
      Argument.names("of", "The variables that are looked at.").optional();

  private static final double USUAL_TOLERANCE = 1e-9;

  private Arguments() {}

  static Argument<Double> discard(String usual) {
    return Argument.number(
            "discard",
            "The time that is left out as a transient. Default: " + usual + " of the run.")
        .within(0, Double.MAX_VALUE)
        .optional();
  }

  static double tolerance(Request request) {
    return request.find(TOLERANCE).orElse(USUAL_TOLERANCE);
  }

  /** The plan of a run in space, if the step has one. */
  static Optional<Plan> plan(Request request, double usualTolerance) {
    return request
        .find(Plan.SPACE)
        .map(
            space ->
                new Plan(
                    request,
                    request.get(UNTIL),
                    Optional.empty(),
                    request.find(TOLERANCE).or(() -> Optional.of(usualTolerance))));
  }

  /** The variables that are named, or else all. */
  static int[] chosen(Request request) {
    List<String> all = request.model().variableNames();
    return request.find(OF).map(Argument.Selection::names).orElse(all).stream()
        .mapToInt(all::indexOf)
        .toArray();
  }

  static void check(Request request, Argument<Double> discard) throws InputException {
    if (request.find(discard).orElse(0.0) >= request.get(UNTIL)) {
      throw new InputException(
          request.place(discard),
          "'discard' must be less than 'until', which counts from the start.");
    }
    checkChoice(request);
  }

  static void checkChoice(Request request) throws InputException {
    int[] chosen = chosen(request);
    if (chosen.length == 0 || IntStream.of(chosen).anyMatch(i -> i < 0)) {
      throw new InputException(request.place(OF), "'of' takes the names of variables.");
    }
  }

  /** Checks a run of a model, which may have more variables than the request's. */
  static void checkRun(Request request, Model model) throws InputException {
    Optional<Plan> plan = plan(request, USUAL_TOLERANCE);
    if (plan.isPresent()) {
      Admission.check(plan.get());
      Admission.checkMemory(
          plan.get(),
          plan.get().domain().extended(model, Values.of(model), model.variables().size()));
    } else {
      Admission.refuseWithoutSpace(request);
      Preconditions.check(
          request.model(), request.values(), request.get(UNTIL), request.place(UNTIL));
    }
  }

  /** The values of a model that is made from one whose values are sound. */
  static Values valuesOf(Model model) throws AnalysisFailure {
    try {
      return Values.of(model);
    } catch (InputException e) {
      throw new AnalysisFailure(e.getMessage());
    }
  }
}
