package org.trophos.spatial.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Operator;

/**
 * Takes out of expressions all that is the same in every cell. Such factors are gathered, and
 * division by one becomes multiplication, so that the loop is left with few and cheap operations.
 */
final class Hoisting {
  /** What is to be computed before each sweep, in the order of {@link #symbols}. */
  final List<Expression> uniform = new ArrayList<>();

  final List<Expression> symbols = new ArrayList<>();
  final List<Expression> results;

  private final Set<Expression> varying;

  Hoisting(List<Expression> expressions, Set<Expression> reads) {
    this.varying = new HashSet<>(reads);
    List<Expression> gathered = Graph.rewrite(expressions, this::gather);
    Map<Expression, Expression> images = new HashMap<>();
    UnaryOperator<Expression> image =
        node ->
            varying.contains(node) || node.isConstant()
                ? images.getOrDefault(node, node)
                : images.computeIfAbsent(node, this::hoist);
    for (Expression node : Graph.order(gathered)) {
      if (varying.contains(node) && !node.operands().isEmpty()) {
        images.put(
            node, Expression.of(node.operator(), node.operands().stream().map(image).toList()));
      }
    }
    this.results = gathered.stream().map(image).toList();
  }

  private Expression hoist(Expression node) {
    uniform.add(node);
    symbols.add(Expression.symbol("uniform " + symbols.size()));
    return symbols.get(symbols.size() - 1);
  }

  private Expression gather(Expression node) {
    if (noted(node).operands().isEmpty() || !varying.contains(node)) {
      return node;
    }
    Expression a = node.operand(0);
    Expression b = node.operand(node.operands().size() - 1);
    return noted(
        switch (node.operator()) {
          case MULTIPLY -> factor(a).times(factor(b)).times(noted(rest(a).times(rest(b))));
          case DIVIDE ->
              !varying.contains(b)
                  ? factor(a).over(b).times(rest(a))
                  : varying.contains(a) ? factor(a).times(noted(rest(a).over(b))) : node;
          // A sum with a product is one fused instruction, and a difference is two.
          case SUBTRACT ->
              varying.contains(b) && factor(b) != Expression.ONE
                  ? a.plus(noted(factor(b).negate().times(rest(b))))
                  : node;
          default -> node;
        });
  }

  private Expression noted(Expression node) {
    if (node.operands().stream().anyMatch(varying::contains)) {
      varying.add(node);
    }
    return node;
  }

  private boolean isScaled(Expression node) {
    return node.operator() == Operator.MULTIPLY && !varying.contains(node.operand(0));
  }

  private Expression factor(Expression node) {
    return !varying.contains(node) ? node : isScaled(node) ? node.operand(0) : Expression.ONE;
  }

  private Expression rest(Expression node) {
    return !varying.contains(node) ? Expression.ONE : isScaled(node) ? node.operand(1) : node;
  }
}
