package org.trophos.bifurcation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.trophos.bifurcation.algebra.Spectrum;
import org.trophos.bifurcation.equilibria.Equilibrium;
import org.trophos.bifurcation.equilibria.EquilibriumSearch;
import org.trophos.bifurcation.equilibria.EquilibriumSearch.Census;
import org.trophos.bifurcation.field.Region;
import org.trophos.bifurcation.field.VectorField;
import org.trophos.core.Analysis;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.Value;
import org.trophos.model.Feature;
import org.trophos.model.InputException;
import org.trophos.model.Numbers;

/** The analysis {@code equilibria}: all of them in a region, with eigenvalues and type. */
public final class Equilibria implements Analysis {
  /** The summary names this many. */
  private static final int MOST_NAMED = 4;

  /** With delays, the table has at least this many roots. */
  private static final int TABULATED_ROOTS = 6;

  @Override
  public List<Argument<?>> arguments() {
    return List.of(Setup.WITHIN);
  }

  @Override
  public Set<Feature> handles() {
    return Set.of(Feature.DELAYS);
  }

  @Override
  public void check(Request request) throws InputException {
    Setup.check(request);
  }

  @Override
  public Answer run(Request request, Output output) {
    Region region = Setup.region(request, output, List.of());
    Census census = search(region);
    tabulate(census, region.field(), output);
    return new Answer(summary(census, region), fields(census, region.field()), warnings(census));
  }

  static Census search(Region region) {
    return EquilibriumSearch.run(region, region.field().start(), EquilibriumSearch.THOROUGH);
  }

  static Value.Fields fields(Census census, VectorField field) {
    return Value.Fields.EMPTY
        .with("equilibria", Value.items(census.equilibria(), one -> entry(one, field)))
        .with("exhaustive", new Value.Flag(census.isExhaustive()))
        .with("searchedUpTo", census.reach());
  }

  private static Value entry(Equilibrium equilibrium, VectorField field) {
    return Value.Fields.EMPTY
        .with("state", Value.numbers(field.model().variableNames(), equilibrium.point()))
        .with("eigenvalues", Spectrum.listed(equilibrium.spectrum().values()))
        .with(
            "stable",
            equilibrium.stability() == Equilibrium.Stability.UNDECIDED
                    && equilibrium.kind() != Equilibrium.Kind.CENTRE
                ? Value.NONE
                : new Value.Flag(equilibrium.isStable()))
        .with("type", equilibrium.kind().word());
  }

  static void tabulate(Census census, VectorField field, Output output) {
    List<String> columns = new ArrayList<>(field.model().variableNames());
    columns.add("stable");
    int roots =
        field.memory().isPresent()
            ? Math.max(field.dimension(), TABULATED_ROOTS)
            : field.dimension();
    IntStream.rangeClosed(1, roots).forEach(k -> columns.addAll(List.of("re " + k, "im " + k)));
    Output.Table table = output.table("equilibria", columns);
    for (Equilibrium one : census.equilibria()) {
      List<Complex> values =
          Stream.concat(one.spectrum().values().stream(), Stream.generate(() -> Complex.NaN))
              .limit(roots)
              .toList();
      table.row(
          Stream.of(
                  Arrays.stream(one.point()),
                  DoubleStream.of(one.isStable() ? 1 : 0),
                  values.stream()
                      .flatMapToDouble(
                          value -> DoubleStream.of(value.getReal(), value.getImaginary())))
              .flatMapToDouble(part -> part)
              .toArray());
    }
  }

  static String summary(Census census, Region region) {
    VectorField field = region.field();
    String none = region.isWhole() ? ", and no other" : ", and no other in the region";
    List<Equilibrium> stable = census.equilibria().stream().filter(Equilibrium::isStable).toList();
    String proof =
        !census.isExhaustive()
            ? ""
            : Double.isFinite(census.reach())
                ? none + " below " + Numbers.brief(census.reach())
                : none;
    String counted =
        census.equilibria().isEmpty()
            ? (census.isExhaustive()
                ? "there is no equilibrium in the region"
                : "no equilibrium was found")
            : Setup.count(census.equilibria().size(), "equilibrium", "equilibria") + proof;
    return Setup.sentence(counted)
        + (census.equilibria().isEmpty()
            ? ""
            : stable.isEmpty() ? " None is found to be stable." : "")
        + stable.stream()
            .limit(MOST_NAMED)
            .map(
                one ->
                    " "
                        + Setup.sentence(
                            (one.kind().word().startsWith("stable") ? "" : "stable, ")
                                + one.kind().word()
                                + " at "
                                + Setup.describe(field, one.point(), 0, field.dimension())))
            .collect(Collectors.joining());
  }

  static List<String> warnings(Census census) {
    List<String> warnings = new ArrayList<>();
    if (census.equilibria().stream().anyMatch(one -> one.kind() == Equilibrium.Kind.CONTINUUM)) {
      warnings.add(
          "The equilibria form a continuum, as they do when a quantity is conserved. One point of"
              + " each is listed, with the type 'continuum'.");
    }
    census.equilibria().stream()
        .flatMap(one -> Setup.longDelayWarning(one.face().field(), one.point()).stream())
        .findFirst()
        .ifPresent(warnings::add);
    if (!census.hasAllFaces()) {
      warnings.add(
          "The search was not exhaustive: so many populations make too many communities. It tried"
              + " the one that all the species settle into, the full and the empty one, and some"
              + " that invasions lead to.");
    } else if (!census.isExhaustive()) {
      warnings.add(
          "The search was not exhaustive: interval arithmetic could not rule out further"
              + " equilibria. A smaller region under 'within' may help.");
    }
    if (census.equilibria().stream().anyMatch(one -> one.kind() == Equilibrium.Kind.NON_SMOOTH)) {
      warnings.add(
          "The model has no derivative at the equilibria of type 'non-smooth', so they have no"
              + " eigenvalues.");
    }
    return warnings;
  }
}
