package org.trophos.model;

import static org.trophos.model.Expression.ONE;
import static org.trophos.model.Expression.ZERO;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * Exact differentiation, in sparse forward mode. At a kink or a jump the result is the derivative
 * of the branch that applies there. A delayed value does not depend on the present one.
 */
public final class Derivatives {
  private Derivatives() {}

  /** For each function, its derivatives that are not identically zero, by index of the symbol. */
  public static List<SortedMap<Integer, Expression>> gradients(
      List<Expression> functions, List<Expression> symbols) {
    SortedMap<Integer, Expression> none = Collections.emptySortedMap();
    Map<Expression, SortedMap<Integer, Expression>> known = new HashMap<>();
    for (int i = 0; i < symbols.size(); i++) {
      known.put(symbols.get(i), new TreeMap<>(Map.of(i, ONE)));
    }
    for (Expression node : Graph.order(functions)) {
      List<SortedMap<Integer, Expression>> inner = new ArrayList<>();
      Set<Integer> involved = new HashSet<>();
      for (Expression operand : node.operands()) {
        SortedMap<Integer, Expression> gradient = known.getOrDefault(operand, none);
        inner.add(gradient);
        involved.addAll(gradient.keySet());
      }
      SortedMap<Integer, Expression> gradient = new TreeMap<>();
      for (Integer index : involved) {
        Expression derivative = chain(node, i -> inner.get(i).getOrDefault(index, ZERO));
        if (derivative != ZERO) {
          gradient.put(index, derivative);
        }
      }
      if (!gradient.isEmpty()) {
        known.put(node, gradient);
      }
    }
    return functions.stream().map(function -> known.getOrDefault(function, none)).toList();
  }

  /** The derivative of f(a, b), given the derivatives of its operands. */
  private static Expression chain(Expression f, IntFunction<Expression> inner) {
    Expression a = f.operand(0);
    Expression da = inner.apply(0);
    Expression b = f.operands().size() > 1 ? f.operand(1) : ZERO;
    Expression db = f.operands().size() > 1 ? inner.apply(1) : ZERO;
    return switch (f.operator()) {
      case ADD -> da.plus(db);
      case SUBTRACT -> da.minus(db);
      case MULTIPLY -> da.times(b).plus(a.times(db));
      case DIVIDE -> da.minus(f.times(db)).over(b);
      case POWER -> b.times(a.power(b.minus(ONE))).times(da).plus(exponentTerm(f, a, db));
      case NEGATE -> da.negate();
      case SQRT -> da.over(Expression.constant(2).times(f));
      case EXP -> f.times(da);
      case EXPM1 -> Expression.of(Operator.EXP, a).times(da);
      case LOG -> da.over(a);
      case LOG1P -> da.over(ONE.plus(a));
      case SIN -> Expression.of(Operator.COS, a).times(da);
      case COS -> Expression.of(Operator.SIN, a).times(da).negate();
      case TAN -> ONE.plus(f.times(f)).times(da);
      case ASIN -> da.over(Expression.of(Operator.SQRT, ONE.minus(a.times(a))));
      case ACOS -> da.over(Expression.of(Operator.SQRT, ONE.minus(a.times(a)))).negate();
      case ATAN -> da.over(ONE.plus(a.times(a)));
      case SINH -> Expression.of(Operator.COSH, a).times(da);
      case COSH -> Expression.of(Operator.SINH, a).times(da);
      case TANH -> ONE.minus(f.times(f)).times(da);
      case ABS -> ifLess(a, ZERO, da.negate(), da);
      case MIN -> ifLess(b, a, db, da);
      case MAX -> ifLess(a, b, db, da);
      case IF -> Expression.of(Operator.IF, a, db, inner.apply(2));
      case LAPLACIAN, DIVERGENCE, GRADIENT -> Expression.of(f.operator(), da);
      case CONSTANT,
          TIME,
          SYMBOL,
          INITIAL,
          SUPPLIED,
          NOISE,
          DELAY,
          FLOOR,
          LESS,
          LESS_OR_EQUAL,
          EQUAL,
          AND,
          OR,
          NOT ->
          ZERO;
    };
  }

  /** The part a^b ln(a) db of a power's derivative, whose limit is 0 where the power is 0. */
  private static Expression exponentTerm(Expression power, Expression base, Expression db) {
    Expression term = power.times(Expression.of(Operator.LOG, base)).times(db);
    return Expression.of(Operator.IF, Expression.of(Operator.EQUAL, power, ZERO), ZERO, term);
  }

  private static Expression ifLess(Expression a, Expression b, Expression yes, Expression no) {
    return Expression.of(Operator.IF, Expression.of(Operator.LESS, a, b), yes, no);
  }
}
