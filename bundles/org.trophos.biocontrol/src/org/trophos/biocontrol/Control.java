package org.trophos.biocontrol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trophos.core.Analysis;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.Batch;
import org.trophos.core.Inquiry;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.solver.Solver;
import org.trophos.model.Expression;
import org.trophos.model.Feature;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Numbers;
import org.trophos.model.Values;
import org.trophos.simulation.ode.Integration;
import org.trophos.simulation.series.Preconditions;
import org.trophos.simulation.solvers.AutomaticSolver;
import org.trophos.simulation.space.Admission;
import org.trophos.simulation.space.Plan;

/**
 * The analysis {@code control}: what becomes of a pest, and of the agent that is released against
 * it.
 */
public final class Control implements Analysis {
  private static final Argument<Argument.Selection> PEST =
      Argument.names("pest", "The variable that is the pest.");
  private static final Argument<Argument.Selection> AGENT =
      Argument.names("agent", "The variable that is released against it.");
  private static final Argument<Double> UNTIL =
      Argument.number("until", "The time by which the run should have settled.").positive();
  private static final Argument<Double> DAMAGE =
      Argument.number(
              "damage",
              "The density below which the pest does no harm. Default: a tenth of its mean without"
                  + " the agent.")
          .positive()
          .optional();
  private static final Argument<Double> TOLERANCE =
      Argument.number(
              "tolerance",
              "The relative error allowed in one step. Default: 1e-9; 1e-8 for runs that a sweep"
                  + " makes side by side, and 1e-7 in space.")
          .within(1e-14, 1e-7)
          .optional();
  private static final Argument<Solver> SOLVER =
      Argument.solver("solver", "The method of integration.").withDefault("auto");

  private static final double USUAL_TOLERANCE = 1e-9;

  /** The lanes decide no explosion, which is what needs the further digit. */
  private static final double LANE_TOLERANCE = 1e-8;

  @Override
  public List<Argument<?>> arguments() {
    return List.of(
        PEST,
        AGENT,
        UNTIL,
        DAMAGE,
        TOLERANCE,
        SOLVER,
        Plan.SPACE,
        Plan.CELLS,
        Plan.BOUNDARY,
        Plan.SEED);
  }

  @Override
  public Set<Feature> handles() {
    return Set.of(Feature.DELAYS, Feature.EVENTS);
  }

  private static int position(Request request, Argument<Argument.Selection> role) {
    List<String> names = request.get(role).names();
    return names.size() == 1 ? request.model().variableNames().indexOf(names.get(0)) : -1;
  }

  private static Gauges gauges(Request request) {
    Roles roles = new Roles(position(request, PEST), position(request, AGENT));
    return new Gauges(
        roles, roles.logarithmic(request.model()), request.find(Plan.SPACE).isPresent());
  }

  private static Plan plan(Request request) {
    return new Plan(request, request.get(UNTIL), Optional.empty(), request.find(TOLERANCE));
  }

  @Override
  public void check(Request request) throws InputException {
    for (Argument<Argument.Selection> role : List.of(PEST, AGENT)) {
      if (position(request, role) < 0) {
        throw new InputException(
            request.place(role),
            "'"
                + role.name()
                + "' takes the name of one variable: "
                + String.join(", ", request.model().variableNames())
                + ".");
      }
    }
    if (position(request, PEST) == position(request, AGENT)) {
      throw new InputException(
          request.place(AGENT), "the agent and the pest must be different variables.");
    }
    if (request.find(Plan.SPACE).isPresent()) {
      Admission.check(plan(request));
    } else {
      Admission.refuseWithoutSpace(request);
      Preconditions.check(
          request.model(), request.values(), request.get(UNTIL), request.place(UNTIL));
    }
  }

  @Override
  public Optional<Batch> batch(Request request) {
    return request.find(Plan.SPACE).isEmpty() && request.get(SOLVER) instanceof AutomaticSolver
        ? Screening.of(
            request.model(),
            gauges(request),
            request.find(TOLERANCE).orElse(LANE_TOLERANCE),
            request.get(UNTIL),
            request.find(DAMAGE))
        : Optional.empty();
  }

  @Override
  public Answer run(Request request, Output output) throws AnalysisFailure {
    Model model = request.model();
    Gauges gauges = gauges(request);
    Roles roles = gauges.roles();
    double until = request.get(UNTIL);
    List<String> remarks = new ArrayList<>();
    Sketch plain = new Sketch(output, model, roles, until, false);
    Sketch sketch = new Sketch(output, model, roles, until, true);
    Verdict without;
    try {
      if (gauges.isInSpace()) {
        Admission.checkValues(plan(request));
      }
      Model alone = roles.withoutAgent(model);
      without =
          judge(
              request,
              alone,
              Values.of(alone),
              new Chronicle(gauges, 0, until, Double.NaN),
              plain,
              output,
              new ArrayList<>());
    } catch (InputException e) {
      throw new AnalysisFailure(e.getMessage());
    } catch (AnalysisFailure e) {
      without = Verdict.at(Outcome.UNDECIDED, Double.NaN);
      remarks.add("Without the agent " + e.getMessage());
    }
    double damage = Assessment.damage(request.find(DAMAGE), without);
    Chronicle run = new Chronicle(gauges, 0, until, Math.log(damage));
    Assessment assessment =
        new Assessment(
            judge(request, model, request.values(), run, sketch, output, remarks),
            run,
            without,
            damage);
    List<String> names = model.variableNames();
    if (output.isKept()) {
      sketch.draw(plain, names, damage, assessment.timeToControl());
    }
    remarks.addAll(0, assessment.warnings(names.get(roles.pest()), names.get(roles.agent())));
    return new Answer(
        assessment.summary(names.get(roles.pest()), names.get(roles.agent())),
        assessment.fields(),
        remarks);
  }

  private static LiveCourse course(
      Request request, Model model, Values values, Gauges gauges, Sketch sketch)
      throws AnalysisFailure {
    return gauges.isInSpace()
        ? new GridCourse(plan(request), model, values, gauges, sketch)
        : new MixedCourse(
            model,
            new Integration(
                model,
                values,
                request.get(SOLVER),
                request.find(TOLERANCE).orElse(USUAL_TOLERANCE)),
            gauges,
            sketch);
  }

  private static Verdict judge(
      Request request,
      Model model,
      Values values,
      Chronicle run,
      Sketch sketch,
      Output output,
      List<String> remarks)
      throws AnalysisFailure {
    Roles roles = run.gauges.roles();
    try (LiveCourse course = course(request, model, values, run.gauges, sketch)) {
      Optional<Rest> rest =
          course instanceof MixedCourse mixed
              ? Rest.of(model, mixed.integration.equations())
              : Optional.empty();
      Rest.Finding finding = Rest.Finding.UNKNOWN;
      Optional<Verdict> early = Optional.empty();
      while (!run.isComplete() && (early.isEmpty() || output.isKept())) {
        Course.Stop stop = course.advance(run);
        if (stop instanceof Course.Stuck stuck) {
          throw new AnalysisFailure(stuck.reason());
        }
        if (stop instanceof Course.Exploded blowUp) {
          return exploded(blowUp, roles, model.variableNames());
        }
        run.closeEighth();
        if (rest.isPresent() && early.isEmpty()) {
          finding = rest.get().find(run, values.constants());
          early =
              finding == Rest.Finding.STABLE
                  ? Optional.of(Judge.atRest(rest.get().state, roles))
                  : Optional.empty();
        }
      }
      remarks.addAll(course.remarks());
      return early.isPresent()
          ? early.get()
          : new Judge(run, model.variableNames(), finding != Rest.Finding.UNSTABLE)
              .verdict(course, () -> irregular(request, output));
    }
  }

  private static Verdict exploded(Course.Exploded blowUp, Roles roles, List<String> names) {
    boolean isAgent = blowUp.variables().contains(roles.agent());
    return Verdict.at(isAgent ? Outcome.AGENT_EXPLODES : Outcome.UNDECIDED, Double.NaN)
        .withBlowUp(blowUp.time())
        .remarking(
            isAgent
                ? ""
                : names.get(blowUp.variables().get(0))
                    + " blows up at t = "
                    + Numbers.brief(blowUp.time())
                    + ", and the agent does not.");
  }

  /** Irregular motion is chaos only if nearby runs keep parting. */
  private static Outcome irregular(Request request, Output output) {
    Optional<Inquiry> exponents = request.inquiry("lyapunov");
    try {
      String verdict =
          exponents.isEmpty()
              ? ""
              : exponents
                  .get()
                  .with("count", Integer.valueOf(1))
                  .ask(Output.discarding(() -> output.progress(1)))
                  .fields()
                  .get("verdict")
                  .text();
      boolean isForced =
          !request.model().events().isEmpty()
              || Graph.order(request.model().expressions()).contains(Expression.TIME);
      return verdict.equals("chaos")
          ? Outcome.CHAOS
          : List.of("cycle", "quasi-periodic", "regular").contains(verdict)
                  || isForced && verdict.equals("stable")
              ? Outcome.CYCLES
              : Outcome.UNDECIDED;
    } catch (InputException | AnalysisFailure e) {
      return Outcome.UNDECIDED;
    }
  }
}
