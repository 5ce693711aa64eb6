package org.trophos.simulation.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Operator;

/**
 * Divides a rate by its variable, cancelling the variable where it is a factor. The per-capita rate
 * then stays accurate when the variable is too small, or the rate too large, for a double.
 */
final class PerCapita {
  private final Expression variable;

  /** The quotient of each subexpression that is zero wherever the variable is. */
  private final Map<Expression, Expression> exact = new HashMap<>();

  /** The quotient of each sum in which only some terms are so. */
  private final Map<Expression, Expression> partial = new HashMap<>();

  private final Expression rate;

  PerCapita(Expression rate, Expression variable) {
    this.rate = rate;
    this.variable = variable;
    exact.put(variable, Expression.ONE);
    exact.put(Expression.ZERO, Expression.ZERO);
    for (Expression node : Graph.order(List.of(rate))) {
      if (!node.operands().isEmpty()) {
        divide(node);
      }
    }
  }

  /** The rate over the variable. */
  Expression rate() {
    return quotient(rate);
  }

  /** Whether every term of the rate has a factor that vanishes with the variable. */
  boolean vanishesWithVariable() {
    return exact.containsKey(rate);
  }

  private Expression quotient(Expression node) {
    Expression known = exact.containsKey(node) ? exact.get(node) : partial.get(node);
    return known != null ? known : node.over(variable);
  }

  private void divide(Expression node) {
    Operator operator = node.operator();
    List<Expression> operands = node.operands();
    Expression a = operands.get(0);
    Expression b = operands.get(operands.size() - 1);
    switch (operator) {
      case ADD, SUBTRACT, NEGATE -> distribute(node, 0);
      case IF -> distribute(node, 1);
      case MULTIPLY -> {
        if (exact.containsKey(a) || !exact.containsKey(b) && partial.containsKey(a)) {
          inherit(node, a, quotient(a).times(b));
        } else if (isDivisible(b)) {
          inherit(node, b, a.times(quotient(b)));
        }
      }
      case DIVIDE -> {
        // In x/x^2 the denominator vanishes too, and the whole does not.
        if (isDivisible(a) && !exact.containsKey(b)) {
          inherit(node, a, quotient(a).over(b));
        }
      }
      case POWER -> {
        if (exact.containsKey(a) && !(b.isConstant() && b.value() < 0)) {
          exact.put(node, quotient(a).times(a.power(b.minus(Expression.ONE))));
        }
      }
      case SQRT, EXPM1, LOG1P, SIN, TAN, ASIN, ATAN, SINH, TANH -> {
        if (exact.containsKey(a)) {
          exact.put(node, node.over(variable));
        }
      }
      default -> {}
    }
  }

  private boolean isDivisible(Expression node) {
    return exact.containsKey(node) || partial.containsKey(node);
  }

  private void inherit(Expression node, Expression factor, Expression quotient) {
    (exact.containsKey(factor) ? exact : partial).put(node, quotient);
  }

  /** Divides each operand from the first one given. */
  private void distribute(Expression node, int first) {
    List<Expression> terms = node.operands().subList(first, node.operands().size());
    if (terms.stream().anyMatch(term -> term != Expression.ZERO && isDivisible(term))) {
      List<Expression> operands = new ArrayList<>(node.operands().subList(0, first));
      terms.forEach(term -> operands.add(quotient(term)));
      (exact.keySet().containsAll(terms) ? exact : partial)
          .put(node, Expression.of(node.operator(), operands));
    }
  }
}
