package org.example.generations;

import java.util.List;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.trophos.core.Request;
import org.trophos.model.Event;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Model;
import org.trophos.model.Values;

/** The map from one generation to the next, with its exact derivatives. */
final class Generation {
  private final List<Expression> state;
  private final List<Expression> rules;
  private final Values values;

  /** The model must be {@linkplain #isPure pure}. */
  Generation(Request request) {
    Model model = request.model();
    state = model.stateSymbols();
    values = request.values();
    rules =
        state.stream()
            .map(
                symbol ->
                    model.events().get(0).changes().stream()
                        .filter(change -> change.name().equals(symbol.name()))
                        .map(Model.Formula::expression)
                        .findFirst()
                        .orElse(symbol))
            .toList();
  }

  /** Whether nothing happens but one change a generation, which does not depend on the time. */
  static boolean isPure(Model model) {
    return model.events().size() == 1
        && model.events().get(0).trigger() instanceof Event.Every
        && model.rates().stream().allMatch(rate -> rate == Expression.ZERO)
        && model.events().get(0).changes().stream()
            .noneMatch(change -> hasTime(change.expression()));
  }

  private static boolean hasTime(Expression expression) {
    return Graph.order(List.of(expression)).contains(Expression.TIME);
  }

  double[] start() {
    return state.stream()
        .mapToDouble(symbol -> values.evaluate(Expression.initial(symbol.name())))
        .toArray();
  }

  double[] next(double[] at) {
    return rules.stream().mapToDouble(rule -> evaluate(rule, at)).toArray();
  }

  RealMatrix jacobian(double[] at) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(at.length, at.length);
    for (int row = 0; row < at.length; row++) {
      for (int column = 0; column < at.length; column++) {
        matrix.setEntry(row, column, evaluate(rules.get(row).derivative(state.get(column)), at));
      }
    }
    return matrix;
  }

  private double evaluate(Expression expression, double[] at) {
    return expression.evaluate(
        leaf -> state.contains(leaf) ? at[state.indexOf(leaf)] : values.evaluate(leaf));
  }
}
