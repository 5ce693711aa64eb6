package org.trophos.sbml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Model;
import org.trophos.model.Operator;
import org.trophos.model.Values;

/** Finds the variables that their rates keep from turning negative, at the file's own values. */
final class Signs {
  private enum Sign {
    ZERO,
    NOT_NEGATIVE,
    NOT_POSITIVE,
    UNKNOWN;

    static Sign of(double value) {
      return value == 0 ? ZERO : value > 0 ? NOT_NEGATIVE : value < 0 ? NOT_POSITIVE : UNKNOWN;
    }

    Sign plus(Sign other) {
      return this == ZERO ? other : other == ZERO || other == this ? this : UNKNOWN;
    }

    Sign times(Sign other) {
      if (this == ZERO || other == ZERO) {
        return ZERO;
      }
      return this == UNKNOWN || other == UNKNOWN
          ? UNKNOWN
          : this == other ? NOT_NEGATIVE : NOT_POSITIVE;
    }

    boolean isSafe() {
      return this == ZERO || this == NOT_NEGATIVE;
    }
  }

  private Signs() {}

  /** The largest set of variables in which none can fall below zero while the others have not. */
  static Set<String> populations(Model model, Values values) {
    Set<String> kept = new HashSet<>();
    model.variableNames().stream()
        .filter(name -> values.evaluate(Expression.initial(name)) >= 0)
        .forEach(kept::add);
    for (int before = -1; kept.size() != before; ) {
      before = kept.size();
      for (Model.Variable variable : model.variables()) {
        Stream<Expression> changes =
            model.events().stream()
                .flatMap(event -> event.changes().stream())
                .filter(change -> change.name().equals(variable.name()))
                .map(Model.Formula::expression);
        if (!sign(variable.rate(), variable.name(), kept, values).isSafe()
            || !changes.allMatch(change -> sign(change, "", kept, values).isSafe())) {
          kept.remove(variable.name());
        }
      }
    }
    return kept;
  }

  private static Sign sign(Expression root, String absent, Set<String> populations, Values values) {
    Map<Expression, Sign> signs = new HashMap<>();
    for (Expression node : Graph.order(List.of(root))) {
      List<Sign> inner =
          node.operands().stream().map(part -> signs.getOrDefault(part, Sign.UNKNOWN)).toList();
      Sign sign;
      if (node.operator() == Operator.DELAY) {
        sign = populations.contains(node.operand(0).name()) ? Sign.NOT_NEGATIVE : Sign.UNKNOWN;
      } else if (!inner.isEmpty()) {
        sign = combined(node, inner);
      } else if (node.operator() == Operator.SYMBOL && node.name().equals(absent)) {
        sign = Sign.ZERO;
      } else {
        // A parameter that is 0 may be set to a positive value.
        double value =
            node == Expression.TIME || populations.contains(node.name())
                ? 1
                : values.evaluate(node);
        sign = value == 0 && !node.isConstant() ? Sign.NOT_NEGATIVE : Sign.of(value);
      }
      signs.put(node, sign);
    }
    return signs.getOrDefault(root, Sign.UNKNOWN);
  }

  private static Sign combined(Expression node, List<Sign> inner) {
    Sign a = inner.get(0);
    Sign b = inner.get(inner.size() - 1);
    return switch (node.operator()) {
      case ADD, MIN, MAX -> a.plus(b);
      case SUBTRACT -> a.plus(b.times(Sign.NOT_POSITIVE));
      case NEGATE -> a.times(Sign.NOT_POSITIVE);
      case MULTIPLY -> a.times(b);
      case DIVIDE -> b == Sign.ZERO ? Sign.UNKNOWN : a.times(b);
      case POWER ->
          a == Sign.ZERO && b == Sign.NOT_NEGATIVE
              ? a
              : a.isSafe() ? Sign.NOT_NEGATIVE : Sign.UNKNOWN;
      case SQRT, ABS -> a == Sign.ZERO ? a : Sign.NOT_NEGATIVE;
      case EXP -> Sign.NOT_NEGATIVE;
      case EXPM1, LOG1P, TANH, ATAN, SINH -> a;
      case IF -> inner.get(1).plus(b);
      default -> node.operator().isLogical() ? Sign.NOT_NEGATIVE : Sign.UNKNOWN;
    };
  }
}
