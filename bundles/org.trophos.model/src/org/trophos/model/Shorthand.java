package org.trophos.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A function that a model's file defines. The model has it written out at each use.
 *
 * @param formals the leaves of the body that stand for its arguments
 */
public record Shorthand(String name, List<Expression> formals, Expression body) {
  public Shorthand {
    formals = List.copyOf(formals);
  }

  /** The leaf for an argument, which no variable or parameter can be taken for. */
  public static Expression formal(String name) {
    return Expression.symbol(" " + name);
  }

  /** The arguments with which this function gives an expression, if there are any. */
  public Optional<List<Expression>> argumentsFor(Expression expression) {
    Map<Expression, Expression> matched = new HashMap<>();
    Deque<Expression[]> pending = new ArrayDeque<>();
    pending.push(new Expression[] {body, expression});
    while (!pending.isEmpty()) {
      Expression[] pair = pending.pop();
      Expression earlier = matched.putIfAbsent(pair[0], pair[1]);
      if (earlier != null ? earlier != pair[1] : !fits(pair[0], pair[1])) {
        return Optional.empty();
      }
      for (int k = 0; earlier == null && k < pair[0].operands().size(); k++) {
        pending.push(new Expression[] {pair[0].operand(k), pair[1].operand(k)});
      }
    }
    return matched.keySet().containsAll(formals)
        ? Optional.of(formals.stream().map(formal -> matched.getOrDefault(formal, formal)).toList())
        : Optional.empty();
  }

  private boolean fits(Expression pattern, Expression node) {
    return pattern.operands().isEmpty()
        ? pattern == node || formals.contains(pattern)
        : pattern.operator() == node.operator();
  }
}
