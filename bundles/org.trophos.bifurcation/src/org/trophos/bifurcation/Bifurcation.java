package org.trophos.bifurcation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import org.trophos.model.Expression;
import org.trophos.model.Feature;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Values;
import org.trophos.simulation.equations.Lagged;
import org.trophos.simulation.series.Preconditions;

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
  public Set<Feature> handles() {
    return Set.of(Feature.DELAYS);
  }

  /**
   * A delay that is not negative at the corners of the ranges is taken not to be so between them.
   */
  private static void checkDelays(Request request, List<Argument.Range> varied)
      throws InputException {
    if (request.get(CYCLES)) {
      throw new InputException(
          request.place(CYCLES),
          "cycles cannot be followed in a model with delays. Remove 'cycles'; 'orbit-diagram' draws"
              + " the stable ones.");
    }
    for (int corner = 0; corner < 1 << varied.size(); corner++) {
      Model model = request.model();
      for (int k = 0; k < varied.size(); k++) {
        Argument.Range range = varied.get(k);
        model =
            model.with(
                range.name(),
                Expression.constant((corner >> k & 1) == 0 ? range.from() : range.to()),
                range.place());
      }
      for (Expression lag : Lagged.in(model).lags()) {
        Preconditions.checkDelay(lag, model, Values.of(model), request.place(VARY));
      }
    }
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
    if (Feature.DELAYS.isIn(request.model())) {
      checkDelays(request, varied);
    }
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
    return diagram.answer(output, doubts(diagram, request));
  }

  private static List<String> doubts(Diagram diagram, Request request) {
    List<String> doubts =
        new ArrayList<>(request.get(CYCLES) ? Cycles.slidingWarning(diagram.field) : List.of());
    if (diagram.field.memory().isPresent()) {
      diagram.tracks.stream()
          .flatMap(track -> track.points().stream())
          .flatMap(point -> Setup.longDelayWarning(diagram.field, point).stream())
          .findFirst()
          .ifPresent(doubts::add);
      if (request.get(VARY).all().size() > 1) {
        doubts.add(
            "With delays, Bogdanov-Takens, zero-Hopf, double Hopf and generalized Hopf points are"
                + " not marked.");
      }
      if (!request.model().rates().equals(request.model().localRates())) {
        doubts.add(
            "With delays, Turing points are not sought; stability is that of the well-mixed"
                + " model.");
      }
    }
    return doubts;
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
    List<String> warnings = doubts(diagram, request);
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
