package org.trophos.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Divides a rate by its variable, cancelling the variable where it is a factor. The per-capita rate
 * then stays accurate when the variable is too small, or the rate too large, for a double.
 */
public final class PerCapita {
  /** Below this, five terms of the series are exact to rounding. */
  private static final double SMALL_ARGUMENT = 1e-3;

  /** The Taylor coefficients of f(a)/a. */
  private static final Map<Operator, double[]> SERIES =
      Map.of(
          Operator.EXPM1, new double[] {1, 1.0 / 2, 1.0 / 6, 1.0 / 24, 1.0 / 120},
          Operator.LOG1P, new double[] {1, -1.0 / 2, 1.0 / 3, -1.0 / 4, 1.0 / 5},
          Operator.SIN, new double[] {1, 0, -1.0 / 6, 0, 1.0 / 120},
          Operator.SINH, new double[] {1, 0, 1.0 / 6, 0, 1.0 / 120},
          Operator.TAN, new double[] {1, 0, 1.0 / 3, 0, 2.0 / 15},
          Operator.TANH, new double[] {1, 0, -1.0 / 3, 0, 2.0 / 15},
          Operator.ASIN, new double[] {1, 0, 1.0 / 6, 0, 3.0 / 40},
          Operator.ATAN, new double[] {1, 0, -1.0 / 3, 0, 1.0 / 5});

  private final Expression variable;

  /** The quotient of each subexpression that is zero wherever the variable is. */
  private final Map<Expression, Expression> exact = new HashMap<>();

  /** The quotient of each sum in which only some terms are so. */
  private final Map<Expression, Expression> partial = new HashMap<>();

  private final Expression rate;

  private final ToDoubleFunction<Expression> known;

  public PerCapita(Expression rate, Expression variable) {
    this(rate, variable, leaf -> Double.NaN);
  }

  /** Known values of leaves, NaN for the others, tell which side of a threshold holds zero. */
  public PerCapita(Expression rate, Expression variable, ToDoubleFunction<Expression> known) {
    this.known = known;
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
  public Expression rate() {
    return quotient(rate);
  }

  /** Whether every term of the rate has a factor that vanishes with the variable. */
  public boolean vanishesWithVariable() {
    return exact.containsKey(rate);
  }

  private Expression quotient(Expression node) {
    Expression divided = exact.containsKey(node) ? exact.get(node) : partial.get(node);
    return divided != null ? divided : node.over(variable);
  }

  private void divide(Expression node) {
    Operator operator = node.operator();
    List<Expression> operands = node.operands();
    Expression a = operands.get(0);
    Expression b = operands.get(operands.size() - 1);
    switch (operator) {
      case ADD, SUBTRACT, NEGATE -> distribute(node, 0);
      case IF -> {
        distribute(node, 1);
        choose(node, a, operands.get(1), b);
      }
      case MIN -> choose(node, Expression.of(Operator.LESS, b, a), b, a);
      case MAX -> choose(node, Expression.of(Operator.LESS, a, b), b, a);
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
      case SQRT -> {
        if (exact.containsKey(a)) {
          exact.put(node, quotient(a).over(node));
        }
      }
      default -> {
        double[] series = SERIES.get(operator);
        if (series != null && exact.containsKey(a)) {
          exact.put(node, quotient(a).times(overArgument(node, series)));
        }
      }
    }
  }

  /** A choice vanishes with the variable if the branch that applies near zero does. */
  private void choose(Expression node, Expression test, Expression yes, Expression no) {
    if (test.operator() == Operator.LESS || test.operator() == Operator.LESS_OR_EQUAL) {
      double margin =
          Graph.substitute(
                  test.operand(1).minus(test.operand(0)), Map.of(variable, Expression.ZERO))
              .evaluate(known);
      if (margin > 0 && exact.containsKey(yes) || margin < 0 && exact.containsKey(no)) {
        exact.put(node, Expression.of(Operator.IF, test, quotient(yes), quotient(no)));
      }
    }
  }

  /** f(a)/a, by its series where a is small, so that it has a value and derivatives at 0. */
  private static Expression overArgument(Expression function, double[] series) {
    Expression a = function.operand(0);
    Expression sum = Expression.ZERO;
    for (int k = series.length - 1; k >= 0; k--) {
      sum = Expression.constant(series[k]).plus(a.times(sum));
    }
    Expression isSmall =
        Expression.of(
            Operator.LESS, Expression.of(Operator.ABS, a), Expression.constant(SMALL_ARGUMENT));
    return Expression.of(Operator.IF, isSmall, sum, function.over(a));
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
