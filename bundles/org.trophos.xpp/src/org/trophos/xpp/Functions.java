package org.trophos.xpp;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trophos.model.Expression;
import org.trophos.model.Operator;

/** XPPAUT's built-in functions of values. */
final class Functions {
  /** Those that XPPAUT has and the engine has not. */
  static final Set<String> UNSUPPORTED =
      Set.of(
          "ran",
          "normal",
          "poisson",
          "besselj",
          "bessely",
          "besseli",
          "erf",
          "erfc",
          "lgamma",
          "del_shft",
          "ishift",
          "hom_bcs",
          "int",
          "set");

  private static final Set<String> PLAIN =
      Set.of(
          "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "abs", "exp", "log",
          "sqrt", "not", "min", "max");

  private static final Map<String, Operator> RENAMED =
      Map.of("ln", Operator.LOG, "flr", Operator.FLOOR);

  private Functions() {}

  /** The value of a call, if there is such a function with so many arguments. */
  static Optional<Expression> apply(String name, List<Expression> arguments) {
    Operator operator =
        PLAIN.contains(name) ? Operator.valueOf(name.toUpperCase(Locale.ROOT)) : RENAMED.get(name);
    if (operator != null) {
      return operator.arity() == arguments.size()
          ? Optional.of(Expression.of(operator, arguments))
          : Optional.empty();
    }
    Expression a = arguments.get(0);
    Expression b = arguments.get(arguments.size() - 1);
    return Optional.ofNullable(
        switch (name + arguments.size()) {
          case "log101" -> Expression.of(Operator.LOG, a).over(Expression.constant(Math.log(10)));
          case "heav1" -> choice(less(a, Expression.ZERO), Expression.ZERO, Expression.ONE);
          case "sign1" -> less(Expression.ZERO, a).minus(less(a, Expression.ZERO));
          case "mod2" -> a.minus(b.times(Expression.of(Operator.FLOOR, a.over(b))));
          case "atan22" -> angle(a, b);
          default -> null;
        });
  }

  /**
   * The angle of the point (x, y), by branches that each stay smooth a little beyond their own part
   * of the plane.
   */
  private static Expression angle(Expression y, Expression x) {
    Expression zero = Expression.ZERO;
    Expression turn = Expression.of(Operator.ATAN, x.over(y));
    Expression quarter = Expression.constant(Math.PI / 2);
    Expression onAxis = choice(less(x, zero), Expression.constant(Math.PI), zero);
    return choice(
        less(zero, x),
        Expression.of(Operator.ATAN, y.over(x)),
        choice(
            less(zero, y),
            quarter.minus(turn),
            choice(less(y, zero), quarter.negate().minus(turn), onAxis)));
  }

  private static Expression less(Expression a, Expression b) {
    return Expression.of(Operator.LESS, a, b);
  }

  private static Expression choice(Expression test, Expression yes, Expression no) {
    return Expression.of(Operator.IF, test, yes, no);
  }

  /** The infix operators. */
  static Expression infix(String sign, Expression a, Expression b) {
    return switch (sign) {
      case "*" -> a.times(b);
      case "/" -> a.over(b);
      case "&" -> Expression.of(Operator.AND, a, b);
      case "<" -> less(a, b);
      case ">" -> less(b, a);
      case "<=" -> Expression.of(Operator.LESS_OR_EQUAL, a, b);
      case ">=" -> Expression.of(Operator.LESS_OR_EQUAL, b, a);
      case "==" -> Expression.of(Operator.EQUAL, a, b);
      case "!=" -> Expression.of(Operator.NOT, Expression.of(Operator.EQUAL, a, b));
      default -> a.power(b);
    };
  }
}
