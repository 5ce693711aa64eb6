package org.trophos.core.internal.experiment;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.core.Value;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Numbers;
import org.trophos.model.PerCapita;
import org.trophos.model.Place;
import org.trophos.model.Supplied;

/** The values of {@code steady(u)}: the coexistence equilibrium, found when it is first needed. */
final class Steady {
  /** A message lists this many equilibria. */
  private static final int MOST_LISTED = 6;

  /** Gives the answer of the analysis {@code equilibria}. */
  interface Search {
    Value run() throws InputException;
  }

  private final Model model;
  private final Search search;
  private final Optional<double[]> near;
  private final Place place;
  private double[] state = new double[0];

  /** The hint has NaN for the variables of which it says nothing. */
  Steady(Model model, Search search, Optional<double[]> near, Place place) {
    this.model = model;
    this.search = search;
    this.near = near;
    this.place = place;
  }

  /** The model with numbers in the place of {@code steady}. */
  Model settled() throws InputException {
    Model changed = model;
    for (Model.Setting setting : model.settings()) {
      Expression value = setting.value();
      if (value != null && Graph.has(value, Supplied::isSteady)) {
        find(setting.place());
        changed = changed.with(setting.name(), inserted(value), setting.place());
      }
    }
    return changed;
  }

  private Expression inserted(Expression value) {
    return Graph.rewrite(
        value, node -> Supplied.isSteady(node) ? Expression.constant(known(node)) : node);
  }

  /** The value of a supplied leaf; NaN if it is no {@code steady}. */
  double valueOf(Expression leaf) throws InputException {
    if (!Supplied.isSteady(leaf)) {
      return Double.NaN;
    }
    find(place);
    return known(leaf);
  }

  private double known(Expression leaf) {
    return state[model.variableNames().indexOf(leaf.name())];
  }

  private void find(Place use) throws InputException {
    if (state.length > 0) {
      return;
    }
    List<Value> all;
    try {
      all = search.run().get("equilibria").items();
    } catch (InputException e) {
      throw new InputException(
          use, "steady(…) needs the model's equilibria, but " + e.problems().get(0).message());
    }
    List<Value> candidates = all.stream().filter(one -> hasWantedSpecies(stateOf(one))).toList();
    if (candidates.isEmpty()) {
      throw new InputException(
          use,
          "steady(…) is the equilibrium with every population present, and there is none at these"
              + " parameters."
              + (all.isEmpty()
                  ? ""
                  : " There are "
                      + listed(all)
                      + ". To pick one, give its absent populations as 0 under 'near'."));
    }
    List<Value> positive = candidates.stream().filter(one -> coexist(stateOf(one))).toList();
    candidates = near.isEmpty() && !positive.isEmpty() ? positive : candidates;
    if (near.isEmpty() && candidates.size() > 1) {
      throw new InputException(
          use,
          "steady(…) could be any of "
              + listed(candidates)
              + ". Pick one, as in 'near: {"
              + model.variableNames().get(0)
              + ": "
              + Numbers.rounded(stateOf(candidates.get(0))[0], 3)
              + "}'.");
    }
    Value chosen =
        candidates.stream()
            .min(Comparator.comparingDouble(one -> distance(stateOf(one))))
            .orElseThrow();
    if (chosen.get("type").text().equals("continuum")) {
      throw new InputException(
          use, "the equilibria form a continuum, so steady(…) is not one state. Give numbers.");
    }
    state = stateOf(chosen);
  }

  private double[] stateOf(Value equilibrium) {
    return model.variableNames().stream()
        .mapToDouble(name -> equilibrium.get("state").get(name).asDouble())
        .toArray();
  }

  /** Every population is present, but for those that the hint gives as 0. */
  private boolean hasWantedSpecies(double[] point) {
    return IntStream.range(0, point.length)
        .filter(i -> model.variables().get(i).population())
        .allMatch(i -> point[i] == 0 == (near.isPresent() && near.get()[i] == 0));
  }

  /**
   * A signed variable that starts positive and can never reach zero is a population in all but
   * name.
   */
  private boolean coexist(double[] point) {
    return IntStream.range(0, point.length)
        .allMatch(
            i -> {
              Model.Variable variable = model.variables().get(i);
              Expression start = variable.start().value();
              return point[i] > 0
                  || start != null && start.isConstant() && start.value() < 0
                  || !new PerCapita(model.localRates().get(i), Expression.symbol(variable.name()))
                      .vanishesWithVariable();
            });
  }

  private double distance(double[] point) {
    double[] hint = near.orElse(point);
    return IntStream.range(0, point.length)
        .filter(i -> !Double.isNaN(hint[i]))
        .mapToDouble(i -> Math.pow(point[i] - hint[i], 2))
        .sum();
  }

  private String listed(List<Value> equilibria) {
    return equilibria.stream()
            .limit(MOST_LISTED)
            .map(
                one ->
                    model.variableNames().stream()
                        .map(
                            name ->
                                name + " = " + Numbers.brief(one.get("state").get(name).asDouble()))
                        .collect(Collectors.joining(", ", "(", ")")))
            .collect(Collectors.joining(", "))
        + (equilibria.size() > MOST_LISTED ? " and more" : "");
  }
}
