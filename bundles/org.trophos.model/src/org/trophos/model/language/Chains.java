package org.trophos.model.language;

import java.util.ArrayList;
import java.util.List;
import org.trophos.model.Expression;
import org.trophos.model.Operator;

/** Builds the expression of operands that are joined by infix operators. */
final class Chains {
  /** Shorter sums are added just as they are written. */
  private static final int LONGEST_PLAIN_SUM = 8;

  private Chains() {}

  static Expression join(List<Expression> operands, List<Token> operators) {
    Token first = operators.get(0);
    if ((first.is("+") || first.is("-")) && operands.size() > LONGEST_PLAIN_SUM) {
      List<Expression> terms = new ArrayList<>(operands);
      for (int i = 0; i < operators.size(); i++) {
        if (operators.get(i).is("-")) {
          terms.set(i + 1, terms.get(i + 1).negate());
        }
      }
      return Expression.sum(terms);
    }
    Expression result = binary(first.text(), operands.get(0), operands.get(1));
    boolean comparisons = "<>=!".indexOf(first.text().charAt(0)) >= 0;
    for (int i = 1; i < operators.size(); i++) {
      String sign = operators.get(i).text();
      // As in a paper, a < b < c means that a < b and b < c.
      result =
          comparisons
              ? binary("and", result, binary(sign, operands.get(i), operands.get(i + 1)))
              : binary(sign, result, operands.get(i + 1));
    }
    return result;
  }

  private static Expression binary(String sign, Expression a, Expression b) {
    return switch (sign) {
      case "+" -> a.plus(b);
      case "-" -> a.minus(b);
      case "*" -> a.times(b);
      case "/" -> a.over(b);
      case "^" -> a.power(b);
      case "<" -> Expression.of(Operator.LESS, a, b);
      case ">" -> Expression.of(Operator.LESS, b, a);
      case "<=" -> Expression.of(Operator.LESS_OR_EQUAL, a, b);
      case ">=" -> Expression.of(Operator.LESS_OR_EQUAL, b, a);
      case "==" -> Expression.of(Operator.EQUAL, a, b);
      case "!=" -> Expression.of(Operator.NOT, Expression.of(Operator.EQUAL, a, b));
      case "and" -> Expression.of(Operator.AND, a, b);
      case "or" -> Expression.of(Operator.OR, a, b);
      default -> throw new IllegalArgumentException(sign);
    };
  }
}
