package org.trophos.chaos;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.trophos.model.Event;
import org.trophos.model.Expression;
import org.trophos.model.Feature;
import org.trophos.model.Graph;
import org.trophos.model.Model;
import org.trophos.model.Operator;
import org.trophos.model.Place;
import org.trophos.model.Supplied;
import org.trophos.simulation.equations.Lagged;

/** Adds to a model the exact linear equations of small displacements from its solution. */
final class Tangents {
  /** A crossing is located to well within this part of the time. */
  private static final Expression LOCATED = Expression.constant(1e-10);

  private static final Expression EPSILON = Expression.symbol("small step");

  private final Model model;
  private final List<Expression> state;

  private Tangents(Model model) {
    this.model = model;
    this.state = model.stateSymbols();
  }

  /** Why the model has no such equations, if it has none. */
  static Optional<String> obstacle(Model model) {
    Set<Expression> state = Set.copyOf(model.stateSymbols());
    if (Graph.jumpsWith(model.rates(), state::contains)) {
      return Optional.of(
          "rates that jump with the state (a comparison, floor or sign). Write the threshold with"
              + " min, max or tanh");
    }
    boolean hasDelays = Feature.DELAYS.isIn(model);
    return model.events().stream()
            .anyMatch(
                event ->
                    event.trigger() instanceof Event.When when
                        && Graph.has(when.condition(), state::contains)
                        && (hasDelays || !when.condition().operator().isComparison()))
        ? Optional.of("a 'when' with several conditions, or one in a model with delays")
        : Optional.empty();
  }

  /**
   * The model, followed by one copy of its variables for each vector, and then if it is wanted by
   * the integral of the trace of its Jacobian. If events can set each other off, the last variables
   * hold each vector's lead at the latest event.
   */
  static Model of(Model model, int vectors, boolean withTrace, boolean isInSpace) {
    Tangents tangents = new Tangents(isInSpace ? model : model.wellMixed());
    return tangents.extended(vectors, withTrace, isInSpace);
  }

  private Model extended(int vectors, boolean withTrace, boolean isInSpace) {
    Place place = Place.of("");
    Random random = new Random(1);
    Expression longestLag = longestLag();
    List<Model.Variable> variables = new ArrayList<>(model.variables());
    List<Model.Formula> histories = new ArrayList<>(model.histories());

    for (int vector = 0; vector < vectors; vector++) {
      for (int i = 0; i < state.size(); i++) {
        String name = name(vector, i);
        Expression size = Expression.constant(random.nextGaussian());
        // Waves of many lengths make the pasts independent, whatever the delays are.
        Expression past =
            size.times(
                Expression.of(
                    Operator.COS,
                    Expression.TIME
                        .times(Expression.constant((vector + random.nextDouble()) * Math.PI))
                        .over(longestLag)));
        Expression start =
            isInSpace
                ? size.plus(
                    Expression.constant(4)
                        .times(
                            new Supplied(Supplied.Kind.RANDOM, name)
                                .leaf()
                                .minus(Expression.constant(0.5))))
                : size;
        variables.add(
            new Model.Variable(
                new Model.Setting(name, start, place), false, along(vector, model.rates().get(i))));
        histories.add(new Model.Formula(name, isInSpace ? Expression.ZERO : past));
      }
    }
    if (withTrace) {
      Expression trace =
          IntStream.range(0, state.size())
              .mapToObj(i -> model.rates().get(i).derivative(state.get(i)))
              .reduce(Expression.ZERO, Expression::plus);
      variables.add(
          new Model.Variable(new Model.Setting("the trace", Expression.ZERO, place), false, trace));
    }
    for (int vector = 0; hasChains() && vector < vectors; vector++) {
      variables.add(
          new Model.Variable(
              new Model.Setting(leadName(vector), Expression.ZERO, place), false, Expression.ZERO));
    }
    return new Model(
        variables,
        model.parameters(),
        List.of(),
        List.of(),
        histories,
        model.events().stream().map(event -> extended(event, vectors)).toList());
  }

  private boolean hasChains() {
    return model.events().size() > 1
        && model.events().stream().anyMatch(event -> event.trigger() instanceof Event.When);
  }

  private static String leadName(int vector) {
    return "lead " + (vector + 1);
  }

  private Expression longestLag() {
    return Lagged.in(model).lags().stream()
        .reduce((a, b) -> Expression.of(Operator.MAX, a, b))
        .orElse(Expression.ONE);
  }

  private String name(int vector, int variable) {
    return "displacement " + (vector + 1) + " of " + model.variableNames().get(variable);
  }

  /** The derivative of an expression in the direction of a vector. */
  private Expression along(int vector, Expression expression) {
    Map<Expression, Expression> images = new HashMap<>();
    for (Expression node : Graph.order(List.of(expression))) {
      int i = state.indexOf(node.operator() == Operator.DELAY ? node.operand(0) : node);
      if (i >= 0) {
        Expression own = Expression.symbol(name(vector, i));
        images.put(
            node,
            node.plus(
                EPSILON.times(
                    node.operator() == Operator.DELAY
                        ? Expression.of(Operator.DELAY, own, node.operand(1))
                        : own)));
      } else if (!node.operands().isEmpty()) {
        images.put(
            node,
            Expression.of(
                node.operator(),
                node.operands().stream().map(part -> images.getOrDefault(part, part)).toList()));
      }
    }
    return Graph.substitute(
        images.getOrDefault(expression, expression).derivative(EPSILON),
        Map.of(EPSILON, Expression.ZERO));
  }

  /** The rate of change of an expression along the solution. */
  private Expression rateOf(Expression expression) {
    return IntStream.range(0, state.size())
        .mapToObj(i -> expression.derivative(state.get(i)).times(model.rates().get(i)))
        .reduce(expression.derivative(Expression.TIME), Expression::plus);
  }

  /**
   * A displaced solution meets a threshold a little earlier, and so has the new rates for longer.
   */
  private Event extended(Event event, int vectors) {
    Map<Expression, Expression> after = new HashMap<>();
    event
        .changes()
        .forEach(change -> after.put(Expression.symbol(change.name()), change.expression()));
    List<Model.Formula> changes = new ArrayList<>(event.changes());
    for (int vector = 0; vector < vectors; vector++) {
      Expression lead = lead(event.trigger(), vector);
      if (hasChains()) {
        changes.add(new Model.Formula(leadName(vector), lead));
      }
      for (int i = 0; i < state.size(); i++) {
        Expression value = after.getOrDefault(state.get(i), state.get(i));
        changes.add(
            new Model.Formula(
                name(vector, i),
                along(vector, value)
                    .plus(
                        lead.times(
                            Graph.substitute(model.rates().get(i), after).minus(rateOf(value))))));
      }
    }
    return new Event(event.trigger(), changes, event.label(), event.place());
  }

  /** How much earlier an event comes. One that another sets off comes as early as that one. */
  private Expression lead(Event.Trigger trigger, int vector) {
    Expression inherited = hasChains() ? Expression.symbol(leadName(vector)) : Expression.ZERO;
    if (!(trigger instanceof Event.When when && when.condition().operator().isComparison())) {
      return trigger instanceof Event.Jump ? inherited : Expression.ZERO;
    }
    Expression margin = when.condition().operand(1).minus(when.condition().operand(0));
    Expression speed = rateOf(margin);
    Expression own = along(vector, margin).over(speed);
    Expression isOnThreshold =
        Expression.of(
            Operator.LESS,
            Expression.of(Operator.ABS, margin),
            Expression.of(Operator.ABS, speed.times(Expression.TIME).times(LOCATED)));
    return hasChains() ? Expression.of(Operator.IF, isOnThreshold, own, inherited) : own;
  }
}
