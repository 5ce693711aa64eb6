package org.trophos.model.print;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.trophos.model.Expression;
import org.trophos.model.Operator;

/**
 * An expression as a sum of products of powers, in which like terms are collected. Derivatives in
 * this form read as they do in a paper; those that are compiled are arranged for speed instead.
 *
 * @param coefficients for each product, given as its factors with their exponents, the number
 *     before it
 */
record Terms(Map<Map<Expression, Double>, Double> coefficients) {
  private static final Terms ZERO = new Terms(Map.of());

  private static Terms single(Map<Expression, Double> factors, double coefficient) {
    return coefficient == 0 ? ZERO : new Terms(Map.of(factors, coefficient));
  }

  /** Sums are opened at the top only; one inside a product stays a factor. */
  static Terms of(Expression expression) {
    return switch (expression.operator()) {
      case CONSTANT -> single(Map.of(), expression.value());
      case ADD -> of(expression.operand(0)).plus(of(expression.operand(1)));
      case SUBTRACT ->
          of(expression.operand(0)).plus(of(expression.operand(1)).times(single(Map.of(), -1)));
      case NEGATE -> of(expression.operand(0)).times(single(Map.of(), -1));
      default -> product(expression, 1);
    };
  }

  private static Terms product(Expression factor, double exponent) {
    return switch (factor.operator()) {
      case CONSTANT ->
          exponent > 0
              ? single(Map.of(), Math.pow(factor.value(), exponent))
              : single(Map.of(factor, exponent), 1);
      case MULTIPLY ->
          product(factor.operand(0), exponent).times(product(factor.operand(1), exponent));
      case DIVIDE ->
          product(factor.operand(0), exponent).times(product(factor.operand(1), -exponent));
      case NEGATE ->
          product(factor.operand(0), exponent).times(single(Map.of(), Math.pow(-1, exponent)));
      case SQRT -> single(Map.of(factor.operand(0), exponent / 2), 1);
      case POWER ->
          !factor.operand(1).isConstant()
              ? single(Map.of(factor, exponent), 1)
              : factor.operand(1).value() == Math.rint(factor.operand(1).value())
                  ? product(factor.operand(0), exponent * factor.operand(1).value())
                  : single(Map.of(factor.operand(0), exponent * factor.operand(1).value()), 1);
      default -> single(Map.of(factor, exponent), 1);
    };
  }

  private Terms plus(Terms other) {
    Map<Map<Expression, Double>, Double> sum = new LinkedHashMap<>(coefficients);
    other.coefficients.forEach(
        (factors, coefficient) -> sum.merge(factors, coefficient, Double::sum));
    sum.values().removeIf(coefficient -> coefficient == 0);
    return new Terms(sum);
  }

  private Terms times(Terms other) {
    Terms result = ZERO;
    for (Map.Entry<Map<Expression, Double>, Double> mine : coefficients.entrySet()) {
      for (Map.Entry<Map<Expression, Double>, Double> theirs : other.coefficients.entrySet()) {
        Map<Expression, Double> factors = new LinkedHashMap<>(mine.getKey());
        theirs.getKey().forEach((factor, exponent) -> factors.merge(factor, exponent, Double::sum));
        factors.values().removeIf(exponent -> exponent == 0);
        result = result.plus(single(factors, mine.getValue() * theirs.getValue()));
      }
    }
    return result;
  }

  Terms derivative(Expression symbol) {
    Terms result = ZERO;
    for (Map.Entry<Map<Expression, Double>, Double> term : coefficients.entrySet()) {
      for (Map.Entry<Expression, Double> factor : term.getKey().entrySet()) {
        Terms rest =
            single(term.getKey(), term.getValue() * factor.getValue())
                .times(single(Map.of(factor.getKey(), -1.0), 1));
        result = result.plus(rest.times(derivative(factor.getKey(), symbol)));
      }
    }
    return result;
  }

  private static Terms derivative(Expression factor, Expression symbol) {
    Terms opened = of(factor);
    boolean isAtom = opened.equals(single(Map.of(factor, 1.0), 1));
    return isAtom ? of(factor.derivative(symbol)) : opened.derivative(symbol);
  }

  Expression expression() {
    Expression sum = Expression.ZERO;
    for (Map.Entry<Map<Expression, Double>, Double> term : coefficients.entrySet()) {
      Expression above = Expression.constant(Math.abs(term.getValue()));
      Expression below = Expression.ONE;
      // Plain names go before brackets.
      for (Map.Entry<Expression, Double> factor :
          term.getKey().entrySet().stream()
              .sorted(Comparator.comparing(entry -> !entry.getKey().operands().isEmpty()))
              .toList()) {
        double size = Math.abs(factor.getValue());
        Expression power =
            size == 0.5
                ? Expression.of(Operator.SQRT, factor.getKey())
                : factor.getKey().power(Expression.constant(size));
        above = factor.getValue() > 0 ? above.times(power) : above;
        below = factor.getValue() < 0 ? below.times(power) : below;
      }
      sum = term.getValue() < 0 ? sum.minus(above.over(below)) : sum.plus(above.over(below));
    }
    return sum;
  }
}
