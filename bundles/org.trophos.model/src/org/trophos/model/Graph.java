package org.trophos.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Walks over expression graphs. None of them recurses, so depth is no limit. */
public final class Graph {
  private Graph() {}

  /** Every node under the roots once, each after its operands. */
  public static List<Expression> order(List<Expression> roots) {
    List<Expression> ordered = new ArrayList<>();
    Set<Expression> done = new HashSet<>();
    Deque<Expression> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Expression node = pending.getFirst();
      int before = pending.size();
      if (!done.contains(node)) {
        for (int i = node.operands().size() - 1; i >= 0; i--) {
          if (!done.contains(node.operand(i))) {
            pending.push(node.operand(i));
          }
        }
      }
      if (pending.size() == before && done.add(pending.pop())) {
        ordered.add(node);
      }
    }
    return ordered;
  }

  /** Rebuilds the roots from the leaves up; the rule sees each node with its new operands. */
  public static List<Expression> rewrite(List<Expression> roots, UnaryOperator<Expression> rule) {
    Map<Expression, Expression> rebuilt = new HashMap<>();
    for (Expression node : order(roots)) {
      List<Expression> operands = images(node.operands(), rebuilt);
      boolean same = operands.equals(node.operands());
      rebuilt.put(node, rule.apply(same ? node : Expression.of(node.operator(), operands)));
    }
    return images(roots, rebuilt);
  }

  /** The same for one root. */
  public static Expression rewrite(Expression root, UnaryOperator<Expression> rule) {
    return rewrite(List.of(root), rule).get(0);
  }

  /** The roots with zero for every node of some kinds, such as noise or movement. */
  public static List<Expression> without(List<Expression> roots, Predicate<Operator> kinds) {
    return rewrite(roots, node -> kinds.test(node.operator()) ? Expression.ZERO : node);
  }

  /** The expression with some of its leaves replaced. */
  public static Expression substitute(Expression root, Map<Expression, Expression> leaves) {
    return rewrite(
        root, node -> node.operands().isEmpty() ? leaves.getOrDefault(node, node) : node);
  }

  /** The expression as it was a constant lag ago. Lags within it add up. */
  public static Expression delayed(
      Expression expression, Expression lag, Predicate<Expression> isVariable) {
    return rewrite(
        expression,
        node -> {
          if (node.operator() == Operator.DELAY && node.operand(0).operator() == Operator.DELAY) {
            return Expression.of(
                Operator.DELAY, node.operand(0).operand(0), node.operand(1).plus(lag));
          }
          return node == Expression.TIME
              ? node.minus(lag)
              : isVariable.test(node) ? Expression.of(Operator.DELAY, node, lag) : node;
        });
  }

  /** Whether any node under the root passes the test. */
  public static boolean has(Expression root, Predicate<Expression> test) {
    return order(List.of(root)).stream().anyMatch(test);
  }

  /** Whether the roots have a comparison or floor that follows a node which passes the test. */
  public static boolean jumpsWith(List<Expression> roots, Predicate<Expression> test) {
    return order(roots).stream().anyMatch(node -> node.operator().jumps() && has(node, test));
  }

  private static List<Expression> images(List<Expression> nodes, Map<Expression, Expression> map) {
    List<Expression> images = new ArrayList<>(nodes.size());
    for (Expression node : nodes) {
      images.add(map.getOrDefault(node, node));
    }
    return images;
  }
}
