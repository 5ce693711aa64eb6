package org.trophos.fitting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trophos.model.Derivatives;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Model;
import org.trophos.model.Operator;
import org.trophos.simulation.equations.Lagged;

/** Adds to a model the exact equations for the derivatives of its solution by the unknowns. */
final class Sensitivities {
  /** A larger system takes longer to compile than differences take to run. */
  private static final int MOST_EQUATIONS = 600;

  private final Model model;
  private final Unknowns unknowns;

  /** For each unknown, the derivatives by it of the constants that depend on it. */
  private final List<Map<Expression, Expression>> constants = new ArrayList<>();

  private Sensitivities(Model model, Unknowns unknowns) {
    this.model = model;
    this.unknowns = unknowns;
    List<Model.Setting> settings = model.settings();
    List<Expression> symbols = model.constantSymbols();
    for (int j = 0; j < unknowns.count(); j++) {
      Map<Expression, Expression> known = new HashMap<>(Map.of(unknowns.leaf(j), Expression.ONE));
      constants.add(known);
      for (boolean hasChanged = true; hasChanged; ) {
        hasChanged = false;
        for (int k = 0; k < settings.size(); k++) {
          Model.Setting setting = settings.get(k);
          Expression value = setting.value();
          if (value != null && !value.isConstant() && !unknowns.names().contains(setting.name())) {
            Expression derivative = by(j, value);
            hasChanged |=
                derivative != Expression.ZERO
                    && known.put(symbols.get(k), derivative) != derivative;
          }
        }
      }
    }
  }

  /**
   * The model with the derivatives after its variables, and with those of its quantities after the
   * quantities, an unknown at a time. There is none if an unknown moves a jump, an event or a
   * delay.
   */
  static Optional<Model> of(Model model, Unknowns unknowns) {
    if (!model.events().isEmpty()
        || model.variables().size() * (unknowns.count() + 1) > MOST_EQUATIONS) {
      return Optional.empty();
    }
    Sensitivities sensitivities = new Sensitivities(model, unknowns);
    return sensitivities.movesBreaks() ? Optional.empty() : Optional.of(sensitivities.extended());
  }

  private boolean movesBreaks() {
    Predicate<Expression> moves =
        leaf ->
            model.stateSymbols().contains(leaf)
                || constants.stream().anyMatch(known -> known.containsKey(leaf));
    return Graph.jumpsWith(
            Stream.concat(
                    model.rates().stream(),
                    model.histories().stream().map(Model.Formula::expression))
                .toList(),
            moves)
        || Lagged.in(model).lags().stream().anyMatch(lag -> Graph.has(lag, moves));
  }

  private String name(String of, int j) {
    return "derivative of " + of + " by " + unknowns.names().get(j);
  }

  /** The total derivative of an expression by an unknown. */
  private Expression by(int j, Expression expression) {
    Lagged lagged = Lagged.in(model);
    Expression lifted = Lagged.lifted(List.of(expression)).get(0);
    Map<Expression, Expression> delayed = new HashMap<>();
    Map<Expression, Expression> changes = new LinkedHashMap<>();
    for (Expression leaf : Graph.order(List.of(lifted))) {
      int k = lagged.symbols().indexOf(leaf);
      if (k >= 0) {
        String variable = model.variableNames().get(lagged.variables()[k]);
        delayed.put(
            leaf, Expression.of(Operator.DELAY, Expression.symbol(variable), lagged.lags().get(k)));
        changes.put(
            leaf,
            Expression.of(
                Operator.DELAY, Expression.symbol(name(variable, j)), lagged.lags().get(k)));
      } else if (leaf.operator() == Operator.SYMBOL
          && model.variableNames().contains(leaf.name())) {
        changes.put(leaf, Expression.symbol(name(leaf.name(), j)));
      } else if (constants.get(j).containsKey(leaf)) {
        changes.put(leaf, constants.get(j).getOrDefault(leaf, Expression.ZERO));
      }
    }
    List<Expression> leaves = List.copyOf(changes.keySet());
    return Graph.substitute(
        Expression.sum(
            Derivatives.gradients(List.of(lifted), leaves).get(0).entrySet().stream()
                .map(
                    partial ->
                        partial
                            .getValue()
                            .times(
                                changes.getOrDefault(
                                    leaves.get(partial.getKey()), Expression.ZERO)))
                .toList()),
        delayed);
  }

  private Model extended() {
    List<Model.Variable> variables = new ArrayList<>(model.variables());
    List<Model.Formula> quantities = new ArrayList<>(model.quantities());
    List<Model.Formula> histories = new ArrayList<>(model.histories());
    for (int j = 0; j < unknowns.count(); j++) {
      for (Model.Variable variable : model.variables()) {
        String name = name(variable.name(), j);
        variables.add(
            new Model.Variable(
                new Model.Setting(
                    name, by(j, Expression.initial(variable.name())), unknowns.place()),
                false,
                by(j, variable.rate())));
      }
      for (Model.Formula quantity : model.quantities()) {
        quantities.add(new Model.Formula(name(quantity.name(), j), by(j, quantity.expression())));
      }
      for (Model.Formula history : model.histories()) {
        histories.add(new Model.Formula(name(history.name(), j), by(j, history.expression())));
      }
    }
    return new Model(variables, model.parameters(), quantities, List.of(), histories, List.of());
  }
}
