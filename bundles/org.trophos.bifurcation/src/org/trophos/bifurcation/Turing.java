package org.trophos.bifurcation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.bifurcation.algebra.Vectors;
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
import org.trophos.model.Graph;
import org.trophos.model.InputException;

/** The analysis {@code turing}: which waves grow on the uniform equilibria. */
public final class Turing implements Analysis {
  private static final Argument<Argument.Ranges> SPACE =
      Argument.axes("space", "A line or a rectangle whose modes are wanted, as {s: [0, pi]}.")
          .optional();

  @Override
  public List<Argument<?>> arguments() {
    return List.of(SPACE, Setup.WITHIN);
  }

  @Override
  public void check(Request request) throws InputException {
    if (Graph.order(request.model().rates()).stream()
        .noneMatch(node -> node.operator().isMovement())) {
      throw new InputException(
          request.place(SPACE),
          "nothing moves in this model, so it has no waves. Add a term such as D*lap(x) to a"
              + " rate.");
    }
    double[] lengths = lengths(request);
    if (request.find(SPACE).isPresent()
        && (lengths.length < 1
            || lengths.length > 2
            || !Double.isFinite(Vectors.largest(lengths)))) {
      throw new InputException(
          request.place(SPACE),
          "'space' takes one or two axes of finite length, as in {s: [0, pi]}.");
    }
    Setup.checkInSpace(request, List.of());
  }

  private static double[] lengths(Request request) {
    return request.find(SPACE).map(Argument.Ranges::all).orElse(List.of()).stream()
        .mapToDouble(range -> range.to() - range.from())
        .toArray();
  }

  @Override
  public Answer run(Request request, Output output) {
    Region region = Setup.region(request, output, List.of());
    Census census = Equilibria.search(region);
    VectorField field = region.field();
    boolean hasContinuum = census.equilibria().stream().anyMatch(Turing::isOnContinuum);
    boolean startsOnIt = hasContinuum && isAtRest(field, field.start());
    List<UniformState> states =
        (startsOnIt
                ? Stream.of(Equilibrium.at(field.face(new BitSet()), field.start()))
                : census.equilibria().stream())
            .filter(one -> one.kind() != Equilibrium.Kind.NON_SMOOTH)
            .filter(one -> startsOnIt || one.isStable() || coexists(one))
            .sorted(Comparator.comparing(one -> !coexists(one)))
            .map(one -> new UniformState(one, lengths(request)))
            .toList();
    List<String> warnings = new ArrayList<>(hasContinuum ? List.of() : Equilibria.warnings(census));
    if (hasContinuum && !startsOnIt) {
      warnings.add(
          "The equilibria form a continuum, and this answer holds for one arbitrary point of it. To"
              + " choose the point, make it the initial values.");
    }
    for (int k = 0; k < states.size(); k++) {
      states.get(k).draw(k == 0 ? "dispersion" : "dispersion-" + (k + 1), output);
      warnings.addAll(states.get(k).warnings());
    }
    return new Answer(
        states.isEmpty()
            ? "No equilibrium was found that is stable or has every population present."
            : states.stream().map(UniformState::summary).collect(Collectors.joining(" ")),
        Value.Fields.EMPTY.with("states", Value.items(states, UniformState::entry)),
        warnings);
  }

  private static boolean isOnContinuum(Equilibrium equilibrium) {
    return equilibrium.kind() == Equilibrium.Kind.CONTINUUM;
  }

  private static boolean isAtRest(VectorField field, double[] state) {
    double[] rates = field.rates().values(state);
    double[] errors = field.rates().roundingErrors(state, true);
    return IntStream.range(0, rates.length).allMatch(i -> Math.abs(rates[i]) <= 10 * errors[i]);
  }

  private static boolean coexists(Equilibrium equilibrium) {
    VectorField field = equilibrium.face().field();
    return IntStream.range(0, field.dimension())
        .allMatch(i -> !field.isPopulation(i) || equilibrium.point()[i] != 0);
  }
}
