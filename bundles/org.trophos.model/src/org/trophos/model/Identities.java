package org.trophos.model;

import static org.trophos.model.Expression.ONE;
import static org.trophos.model.Expression.ZERO;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** The algebraic identities that are applied as an expression is built. */
final class Identities {
  private Identities() {}

  /** A simpler form of the operation, or null if it has none. */
  static @Nullable Expression simplify(Operator operator, List<Expression> operands) {
    Expression a = operands.get(0);
    Expression b = operands.get(Math.min(1, operands.size() - 1));
    Expression c = operands.get(operands.size() - 1);
    if (a.isConstant() && b.isConstant() && c.isConstant()) {
      return Expression.constant(operator.apply(a.value(), b.value(), c.value()));
    }
    return switch (operator) {
      case ADD -> sum(a, b);
      case SUBTRACT -> difference(a, b);
      case MULTIPLY -> product(a, b);
      case DIVIDE -> a == ZERO || b == ONE ? a : null;
      case POWER -> b == ZERO ? ONE : b == ONE ? a : null;
      case NEGATE -> a.operator() == Operator.NEGATE ? a.operand(0) : null;
      case DELAY -> b == ZERO || a.isConstant() ? a : null;
      case LOG -> logarithm(a);
      case IF -> a.isConstant() ? (a.value() != 0 ? b : c) : b == c ? b : null;
      default -> null;
    };
  }

  private static @Nullable Expression sum(Expression a, Expression b) {
    return a == ZERO ? b : b == ZERO ? a : null;
  }

  /** Keeps 1 - exp(-x), the Ivlev response, accurate when x is rare. */
  private static @Nullable Expression difference(Expression a, Expression b) {
    if (a == ONE && b.operator() == Operator.EXP) {
      return Expression.of(Operator.EXPM1, b.operand(0)).negate();
    }
    if (b == ONE && a.operator() == Operator.EXP) {
      return Expression.of(Operator.EXPM1, a.operand(0));
    }
    // In (1 + x) - 1, a small x would be lost to rounding.
    int cancelled =
        b.isConstant() && Double.isFinite(b.value()) && a.operator() == Operator.ADD
            ? a.operands().indexOf(b)
            : -1;
    if (cancelled >= 0) {
      return a.operand(1 - cancelled);
    }
    return b == ZERO ? a : a == ZERO ? b.negate() : null;
  }

  private static @Nullable Expression product(Expression a, Expression b) {
    if (a == ZERO || b == ZERO) {
      return ZERO;
    }
    return a == ONE ? b : b == ONE ? a : null;
  }

  /** Keeps ln(1 + x) accurate when x is rare. */
  private static @Nullable Expression logarithm(Expression a) {
    int one = a.operator() == Operator.ADD ? a.operands().indexOf(ONE) : -1;
    return one < 0 ? null : Expression.of(Operator.LOG1P, a.operand(1 - one));
  }
}
