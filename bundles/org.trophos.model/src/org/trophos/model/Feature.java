package org.trophos.model;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Something in a model that an analysis must either handle or refuse. */
public enum Feature {
  DELAYS,
  NOISE,
  EVENTS;

  /** The white noises in an expression. */
  public static List<Expression> noises(Expression expression) {
    return Graph.order(List.of(expression)).stream()
        .filter(node -> node.operator() == Operator.NOISE)
        .toList();
  }

  /** Whether a rate has a meaning in Itô's sense, as every model's rates must. */
  public static boolean isLinearInNoise(Expression rate) {
    return noises(rate).stream().allMatch(noise -> noises(rate.derivative(noise)).isEmpty())
        && !Graph.has(
            rate,
            node ->
                (node.operator().isLogical() || node.operator() == Operator.FLOOR)
                    && !noises(node).isEmpty());
  }

  /** Whether the model has this as it is written. */
  public boolean isIn(Model model) {
    return this == EVENTS
        ? !model.events().isEmpty()
        : Graph.order(model.expressions()).stream()
            .anyMatch(node -> node.operator() == (this == NOISE ? Operator.NOISE : Operator.DELAY));
  }

  /**
   * The model without what its parameters switch off: delays of 0, noise with a factor of 0, and
   * events that change nothing.
   *
   * @param isZero tells the parameters that are 0 and will stay so
   */
  public static Model withoutIdle(Model model, Predicate<Expression> isZero) {
    if (Stream.of(values()).noneMatch(feature -> feature.isIn(model))) {
      return model;
    }
    UnaryOperator<Expression> zeroed =
        whole ->
            Graph.rewrite(
                whole,
                node ->
                    node.operator() == Operator.SYMBOL && isZero.test(node)
                        ? Expression.ZERO
                        : node);
    Set<Expression> live =
        Set.copyOf(Graph.order(model.expressions().stream().map(zeroed).toList()));
    UnaryOperator<Expression> rule =
        node ->
            node.operator() == Operator.NOISE && !live.contains(node)
                ? Expression.ZERO
                : node.operator() == Operator.DELAY
                        && zeroed.apply(node.operand(1)) == Expression.ZERO
                    ? node.operand(0)
                    : node;
    Model mapped = model.map(whole -> Graph.rewrite(whole, rule));
    List<Event> events =
        mapped.events().stream()
            .filter(
                event ->
                    event.changes().stream()
                        .anyMatch(
                            change ->
                                zeroed.apply(change.expression())
                                    != Expression.symbol(change.name())))
            .toList();
    return new Model(
        mapped.variables(),
        mapped.parameters(),
        mapped.quantities(),
        mapped.conditions(),
        mapped.histories(),
        events);
  }
}
