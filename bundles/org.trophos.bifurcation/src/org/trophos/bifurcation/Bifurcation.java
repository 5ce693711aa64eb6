package org.trophos.bifurcation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophos.bifurcation.cycles.CycleCurve;
import org.trophos.bifurcation.cycles.CycleDiagram;
import org.trophos.bifurcation.equilibria.Equilibrium;
import org.trophos.bifurcation.equilibria.EquilibriumSearch.Census;
import org.trophos.bifurcation.field.Region;
import org.trophos.bifurcation.local.Atlas;
import org.trophos.bifurcation.local.OneParameter;
import org.trophos.bifurcation.local.ThreeParameters;
import org.trophos.bifurcation.local.TwoParameters;
import org.trophos.core.Analysis;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.model.InputException;

/** The analysis {@code bifurcation}: the whole diagram in one, two or three parameters. */
public final class Bifurcation implements Analysis {
  private static final Argument<Argument.Ranges> VARY =
      Argument.ranges("vary", "One, two or three parameters with their ranges, as {c: [0, 1]}.");
  private static final Argument<Boolean> CYCLES =
      Argument.flag("cycles", "Whether to follow cycles too, in one or two parameters.")
          .withDefault("false");

  /** Values of a single parameter at which all equilibria are searched for. */
  private static final int SEARCHES = 12;

  @Override
  public List<Argument<?>> arguments() {
    return List.of(VARY, Setup.WITHIN, CYCLES, Setup.SOLVER);
  }

  @Override
  public void check(Request request) throws InputException {
    List<Argument.Range> varied = request.get(VARY).all();
    if (varied.isEmpty() || varied.size() > 3) {
      throw new InputException(
          request.place(VARY), "'vary' takes one, two or three parameters, as in {c: [0, 1]}.");
    }
    for (Argument.Range range : varied) {
      if (request.model().variableNames().contains(range.name())) {
        throw new InputException(
            range.place(),
            "'"
                + range.name()
                + "' is a variable. 'vary' takes parameters, and 'within' variables.");
      }
      if (!Double.isFinite(range.to() - range.from())) {
        throw new InputException(
            range.place(), "the range of '" + range.name() + "' must be finite.");
      }
    }
    if (varied.size() == 3 && request.get(CYCLES)) {
      throw new InputException(
          request.place(CYCLES),
          "cycles are followed in one or two parameters, not three. Remove 'cycles' or a"
              + " parameter.");
    }
    Setup.checkInSpace(request, varied.stream().map(Argument.Range::name).toList());
  }

  @Override
  public Answer run(Request request, Output output) {
    Region region = Setup.region(request, output, request.get(VARY).all());
    int first = region.field().dimension();
    int[] parameters = IntStream.range(first, region.from().length).toArray();
    if (parameters.length == 1) {
      return alongOne(region, request, output);
    }
    Atlas atlas =
        parameters.length == 2
            ? TwoParameters.explore(region, region.field().start(), parameters, false)
            : ThreeParameters.explore(region, parameters);
    Diagram diagram =
        new Diagram(
            atlas,
            request.get(CYCLES) ? CycleCurve.explore(atlas, request.get(Setup.SOLVER)) : List.of(),
            List.of());
    new ParameterChart(diagram, request.find(Setup.SOLVER).filter(solver -> request.get(CYCLES)))
        .addTo(output);
    return diagram.answer(output, doubts(region, request));
  }

  private static List<String> doubts(Region region, Request request) {
    return request.get(CYCLES) ? Cycles.slidingWarning(region.field()) : List.of();
  }

  private static Answer alongOne(Region unscaled, Request request, Output output) {
    int parameter = unscaled.field().dimension();
    List<Census> survey =
        OneParameter.survey(unscaled, unscaled.field().start(), parameter, SEARCHES);
    List<Equilibrium> seeds =
        survey.stream().flatMap(census -> census.equilibria().stream()).toList();
    Atlas atlas =
        OneParameter.explore(
            unscaled.scaledTo(seeds.stream().map(Equilibrium::point).toList()), parameter, seeds);
    Optional<CycleDiagram> cycles =
        request.get(CYCLES)
            ? Optional.of(CycleDiagram.explore(atlas, request.get(Setup.SOLVER)))
            : Optional.empty();
    Diagram diagram =
        new Diagram(
            atlas,
            cycles.map(CycleDiagram::traces).orElse(List.of()),
            cycles.map(CycleDiagram::points).orElse(List.of()));
    new BranchCharts(diagram).addTo(output);
    List<String> warnings = new ArrayList<>(doubts(unscaled, request));
    if (seeds.stream().filter(seed -> seed.kind() == Equilibrium.Kind.CONTINUUM).count()
        > survey.size() / 2) {
      warnings.add(
          "Some equilibria form a continuum, as they do when a quantity is conserved, and are left"
              + " out. Use the conserved quantity to remove a variable.");
    } else if (survey.stream().filter(census -> !census.isExhaustive()).count()
        > survey.size() / 2) {
      warnings.add(
          "The searches for equilibria to start from were not exhaustive, so a branch that meets no"
              + " other may be missing.");
    }
    return diagram.answer(output, warnings);
  }
}
