package org.trophos.bifurcation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.trophos.bifurcation.cycles.CycleSearch;
import org.trophos.bifurcation.equilibria.Equilibrium;
import org.trophos.bifurcation.field.Region;
import org.trophos.bifurcation.field.VectorField;
import org.trophos.core.Analysis;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.Value;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Numbers;

/** The analysis {@code cycles}: the stable and unstable limit cycles at the given parameters. */
public final class Cycles implements Analysis {

  @Override
  public List<Argument<?>> arguments() {
    return List.of(Setup.WITHIN, Setup.SOLVER);
  }

  @Override
  public void check(Request request) throws InputException {
    Setup.check(request);
  }

  @Override
  public Answer run(Request request, Output output) {
    Region region = Setup.region(request, output, List.of());
    List<Equilibrium> equilibria = Equilibria.search(region).equilibria();
    CycleSearch search = search(region, request, equilibria);
    List<CycleSearch.Found> found = search.found();
    if (!found.isEmpty()) {
      Portrait portrait = new Portrait(region, output, Portrait.defaultAxes(region.field()));
      portrait.frame(equilibria, found, List.of());
      portrait.addCycles(found);
      portrait.finish(equilibria);
    }
    List<String> warnings = new ArrayList<>(warnings(search, equilibria));
    warnings.addAll(slidingWarning(region.field()));
    warnings.add(
        "Cycles were sought from each focus and along trajectories near each equilibrium and"
            + " elsewhere. Such a search cannot prove that there are no others.");
    return new Answer(summary(found), fields(found, region.field()), warnings);
  }

  /** Collocation follows a cycle across a threshold, but not along one. */
  static List<String> slidingWarning(VectorField field) {
    List<Expression> state = field.model().stateSymbols();
    boolean switches = Graph.jumpsWith(field.rateExpressions(), state::contains);
    return switches && field.dimension() > 1
        ? List.of(
            "The rates may jump at a threshold (a comparison or floor). Cycles that cross it are"
                + " followed, but one that slides along it is missed; 'simulate' shows those.")
        : List.of();
  }

  static CycleSearch search(Region region, Request request, List<Equilibrium> equilibria) {
    return new CycleSearch(
        region.scaledTo(equilibria.stream().map(Equilibrium::point).toList()),
        request.get(Setup.SOLVER),
        region.field().start(),
        equilibria,
        true);
  }

  static Value.Fields fields(List<CycleSearch.Found> found, VectorField field) {
    return Value.Fields.EMPTY.with(
        "cycles",
        Value.items(
            found,
            one ->
                one.cycle()
                    .details()
                    .with(
                        "state",
                        Value.numbers(field.model().variableNames(), one.cycle().point()))));
  }

  static String summary(List<CycleSearch.Found> found) {
    return found.isEmpty()
        ? "No limit cycle was found."
        : found.stream()
            .map(
                one ->
                    (one.cycle().isStable() ? "A stable" : "An unstable")
                        + " cycle of period "
                        + Numbers.brief(one.cycle().period())
                        + (one.cycle().face().absent().length > 0
                            ? " (" + one.cycle().face().describe() + ")."
                            : "."))
            .collect(Collectors.joining(" "));
  }

  static List<String> warnings(CycleSearch search, List<Equilibrium> equilibria) {
    return search.hasContinuum()
            || equilibria.stream().anyMatch(one -> one.kind() == Equilibrium.Kind.CENTRE)
        ? List.of(
            "Closed orbits that are not isolated, as round a centre, are not limit cycles and are"
                + " not listed.")
        : List.of();
  }
}
