package org.trophos.simulation.equations;

import java.util.List;
import java.util.function.UnaryOperator;
import org.trophos.model.Expression;
import org.trophos.model.Feature;
import org.trophos.model.Graph;
import org.trophos.model.Model;
import org.trophos.model.Operator;
import org.trophos.model.Values;

/**
 * A model's delayed values, each taken out as a symbol that is constant in one evaluation.
 *
 * @param symbols what stands for them
 * @param variables for each, the index of its variable
 * @param lags and how long ago it is taken
 */
public record Lagged(List<Expression> symbols, int[] variables, List<Expression> lags) {
  public static Lagged in(Model model) {
    List<Expression> state = model.stateSymbols();
    List<Expression> nodes =
        Graph.order(model.expressions()).stream()
            .filter(node -> node.operator() == Operator.DELAY)
            .toList();
    return new Lagged(
        nodes.stream().map(Lagged::symbol).toList(),
        nodes.stream().mapToInt(node -> state.indexOf(node.operand(0))).toArray(),
        nodes.stream().map(node -> node.operand(1)).toList());
  }

  /** The model with present values for those whose delay is 0. */
  public static Model withoutZeroLags(Model model, Values values) {
    UnaryOperator<Expression> rule =
        node ->
            node.operator() == Operator.DELAY && values.evaluate(node.operand(1)) == 0
                ? node.operand(0)
                : node;
    return Feature.DELAYS.isIn(model) ? model.map(whole -> Graph.rewrite(whole, rule)) : model;
  }

  private static Expression symbol(Expression delayed) {
    return Expression.symbol(delayed.toString());
  }

  /** The expressions with those symbols for their delayed values. */
  public static List<Expression> lifted(List<Expression> expressions) {
    return Graph.rewrite(
        expressions, node -> node.operator() == Operator.DELAY ? symbol(node) : node);
  }
}
