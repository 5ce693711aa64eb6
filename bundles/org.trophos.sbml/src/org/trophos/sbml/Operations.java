package org.trophos.sbml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.model.Expression;
import org.trophos.model.Operator;

/** MathML's operators, in those of the engine. */
final class Operations {
  private static final Map<String, Operator> PLAIN =
      Map.ofEntries(
          Map.entry("divide", Operator.DIVIDE),
          Map.entry("power", Operator.POWER),
          Map.entry("exp", Operator.EXP),
          Map.entry("ln", Operator.LOG),
          Map.entry("abs", Operator.ABS),
          Map.entry("floor", Operator.FLOOR),
          Map.entry("sin", Operator.SIN),
          Map.entry("cos", Operator.COS),
          Map.entry("tan", Operator.TAN),
          Map.entry("arcsin", Operator.ASIN),
          Map.entry("arccos", Operator.ACOS),
          Map.entry("arctan", Operator.ATAN),
          Map.entry("sinh", Operator.SINH),
          Map.entry("cosh", Operator.COSH),
          Map.entry("tanh", Operator.TANH),
          Map.entry("not", Operator.NOT));

  /** Each of these is the reciprocal of the other, and its inverse takes the reciprocal. */
  private static final Map<String, String> RECIPROCAL =
      Map.of(
          "sec", "cos", "csc", "sin", "cot", "tan", "sech", "cosh", "csch", "sinh", "coth", "tanh");

  /** Stirling's series with these terms is exact to rounding from this argument on. */
  private static final int STIRLING_FROM = 15;

  private static final double[] STIRLING = {
    1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188
  };

  private Operations() {}

  /** The element for an operator that MathML has just as it is. */
  static Optional<String> elementOf(Operator operator) {
    return PLAIN.entrySet().stream()
        .filter(entry -> entry.getValue() == operator)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** Whether there is such an operator. Each can take one operand or two. */
  static boolean has(String name) {
    return apply(name, List.of(Expression.TIME)).isPresent()
        || apply(name, List.of(Expression.TIME, Expression.TIME)).isPresent();
  }

  /** An application of an operator, for messages. */
  static String describe(String name, int operands) {
    return "'" + name + "' of " + operands + (operands == 1 ? " operand" : " operands");
  }

  /** The value, if there is such an operator for so many operands. */
  static Optional<Expression> apply(String name, List<Expression> operands) {
    Operator plain = PLAIN.get(name);
    if (plain != null) {
      return plain.arity() == operands.size()
          ? Optional.of(Expression.of(plain, operands))
          : Optional.empty();
    }
    return switch (name) {
      case "plus" -> Optional.of(Expression.sum(operands));
      case "times" -> Optional.of(operands.stream().reduce(Expression.ONE, Expression::times));
      case "and" ->
          Optional.of(
              joined(Operator.AND, operands.stream().map(Operations::truth))
                  .orElse(Expression.ONE));
      case "or" ->
          Optional.of(
              joined(Operator.OR, operands.stream().map(Operations::truth))
                  .orElse(Expression.ZERO));
      case "xor" ->
          Optional.of(
              operands.stream()
                  .map(Operations::truth)
                  .reduce(Expression.ZERO, (a, b) -> compare("neq", a, b)));
      case "min" -> joined(Operator.MIN, operands.stream());
      case "max" -> joined(Operator.MAX, operands.stream());
      case "eq", "neq", "lt", "leq", "gt", "geq" ->
          Optional.of(
              joined(
                      Operator.AND,
                      IntStream.range(1, operands.size())
                          .mapToObj(k -> compare(name, operands.get(k - 1), operands.get(k))))
                  .orElse(Expression.ONE));
      default ->
          operands.size() == 1
              ? unary(name, operands.get(0))
              : operands.size() == 2
                  ? binary(name, operands.get(0), operands.get(1))
                  : Optional.empty();
    };
  }

  private static Optional<Expression> joined(Operator operator, Stream<Expression> operands) {
    return operands.reduce((a, b) -> Expression.of(operator, a, b));
  }

  /** A number counts as true unless it is 0. */
  static Expression truth(Expression value) {
    return value.operator().isLogical() ? value : compare("neq", value, Expression.ZERO);
  }

  private static Expression compare(String name, Expression a, Expression b) {
    return switch (name) {
      case "lt" -> Expression.of(Operator.LESS, a, b);
      case "gt" -> Expression.of(Operator.LESS, b, a);
      case "leq" -> Expression.of(Operator.LESS_OR_EQUAL, a, b);
      case "geq" -> Expression.of(Operator.LESS_OR_EQUAL, b, a);
      case "eq" -> Expression.of(Operator.EQUAL, a, b);
      default -> Expression.of(Operator.NOT, Expression.of(Operator.EQUAL, a, b));
    };
  }

  private static Optional<Expression> unary(String name, Expression a) {
    if (name.equals("log") || name.equals("root")) {
      return binary(name, Expression.constant(name.equals("log") ? 10 : 2), a);
    }
    Expression one = Expression.ONE;
    String partner = RECIPROCAL.get(name.replaceFirst("^arc", ""));
    if (partner != null) {
      return name.startsWith("arc")
          ? apply("arc" + partner, List.of(one.over(a)))
          : apply(partner, List.of(a)).map(one::over);
    }
    return Optional.ofNullable(
        switch (name) {
          case "minus" -> a.negate();
          case "ceiling" -> floor(a.negate()).negate();
          case "arcsinh" -> log(a.plus(Expression.of(Operator.SQRT, a.times(a).plus(one))));
          case "arccosh" -> log(a.plus(Expression.of(Operator.SQRT, a.times(a).minus(one))));
          case "arctanh" -> log(one.plus(a)).minus(log(one.minus(a))).over(Expression.constant(2));
          case "factorial" -> factorial(a);
          default -> null;
        });
  }

  /** The base of a logarithm and the degree of a root come first. */
  private static Optional<Expression> binary(String name, Expression a, Expression b) {
    return Optional.ofNullable(
        switch (name) {
          case "minus" -> a.minus(b);
          case "log" -> log(b).over(log(a));
          case "root" -> root(a, b);
          case "quotient" -> truncated(a.over(b));
          case "rem" -> a.minus(b.times(truncated(a.over(b))));
          case "implies" -> Expression.of(Operator.OR, Expression.of(Operator.NOT, a), truth(b));
          default -> null;
        });
  }

  private static Expression root(Expression degree, Expression x) {
    return degree == Expression.constant(2)
        ? Expression.of(Operator.SQRT, x)
        : x.power(Expression.ONE.over(degree));
  }

  private static Expression truncated(Expression x) {
    return Expression.of(
        Operator.IF, compare("lt", x, Expression.ZERO), floor(x.negate()).negate(), floor(x));
  }

  /** n! = Γ(z)/((n + 1)…(z - 1)) with a z for which Stirling's series holds, rounded. */
  private static Expression factorial(Expression n) {
    Expression z = n.plus(Expression.constant(STIRLING_FROM));
    Expression half = Expression.constant(0.5);
    Expression logarithm =
        z.minus(half).times(log(z)).minus(z).plus(Expression.constant(Math.log(2 * Math.PI) / 2));
    for (int k = 0; k < STIRLING.length; k++) {
      logarithm =
          logarithm.plus(
              Expression.constant(STIRLING[k]).over(z.power(Expression.constant(2 * k + 1))));
    }
    for (int k = 1; k < STIRLING_FROM; k++) {
      logarithm = logarithm.minus(log(n.plus(Expression.constant(k))));
    }
    return floor(Expression.of(Operator.EXP, logarithm).plus(half));
  }

  private static Expression floor(Expression x) {
    return Expression.of(Operator.FLOOR, x);
  }

  private static Expression log(Expression x) {
    return Expression.of(Operator.LOG, x);
  }
}
