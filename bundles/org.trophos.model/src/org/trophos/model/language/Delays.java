package org.trophos.model.language;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Operator;

/** Tells the times that are a constant lag before the present. */
final class Delays {
  private Delays() {}

  /** How long before t a time is, if that is the same at all times and states. */
  static Optional<Expression> lagOf(Expression time, Predicate<Expression> isVariable) {
    boolean followsState =
        Graph.has(time, node -> isVariable.test(node) || node.operator() == Operator.NOISE);
    boolean jumps =
        Graph.has(
            time,
            node ->
                (node.operator().isLogical() || node.operator() == Operator.FLOOR)
                    && Graph.order(List.of(node)).contains(Expression.TIME));
    return followsState || jumps || time.derivative(Expression.TIME) != Expression.ONE
        ? Optional.empty()
        : Optional.of(Graph.substitute(time, Map.of(Expression.TIME, Expression.ZERO)).negate());
  }
}
