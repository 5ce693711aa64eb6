package org.trophos.model.language;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Operator;

/** Makes the values that expressions had some constant time ago. */
final class Delays {
  private Delays() {}

  /** How long before t a time is, if that is the same at all times and states. */
  static Optional<Expression> lagOf(Expression time, Predicate<Expression> isVariable) {
    boolean followsState =
        Graph.order(List.of(time)).stream()
            .anyMatch(node -> isVariable.test(node) || node.operator() == Operator.NOISE);
    boolean jumps =
        Graph.order(List.of(time)).stream()
            .anyMatch(
                node ->
                    (node.operator().isLogical() || node.operator() == Operator.FLOOR)
                        && Graph.order(List.of(node)).contains(Expression.TIME));
    return followsState || jumps || time.derivative(Expression.TIME) != Expression.ONE
        ? Optional.empty()
        : Optional.of(Graph.substitute(time, Map.of(Expression.TIME, Expression.ZERO)).negate());
  }

  /** The expression as it was a lag ago. Lags within it add up. */
  static Expression shifted(
      Expression expression, Expression lag, Predicate<Expression> isVariable) {
    return Graph.rewrite(
            List.of(expression),
            node -> {
              if (node.operator() == Operator.DELAY
                  && node.operand(0).operator() == Operator.DELAY) {
                return Expression.of(
                    Operator.DELAY, node.operand(0).operand(0), node.operand(1).plus(lag));
              }
              return node == Expression.TIME
                  ? node.minus(lag)
                  : isVariable.test(node) ? Expression.of(Operator.DELAY, node, lag) : node;
            })
        .get(0);
  }
}
