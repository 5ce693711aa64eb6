package org.trophos.bifurcation.field;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import org.trophos.model.Derivatives;
import org.trophos.model.Expression;
import org.trophos.model.Graph;

/** Linearises rates with movement about a uniform state, for a wave of one wavenumber. */
final class Movement {
  /** No model can declare a name with a space. */
  static final Expression SQUARED_WAVENUMBER = Expression.symbol("squared wavenumber");

  private Movement() {}

  /** The entries, row by row, of the matrix whose eigenvalues are the wave's growth rates. */
  static List<Expression> matrix(List<Expression> rates, List<Expression> state) {
    List<Expression> uniform =
        state.stream().map(symbol -> Expression.symbol("uniform " + symbol.name())).toList();
    UnaryOperator<Expression> departure = f -> f.minus(renamed(List.of(f), state, uniform).get(0));
    List<Expression> waves =
        Graph.rewrite(
            rates,
            node ->
                switch (node.operator()) {
                  case GRADIENT -> departure.apply(node.operand(0));
                  case DIVERGENCE -> node.operand(0).times(SQUARED_WAVENUMBER).negate();
                  case LAPLACIAN ->
                      departure.apply(node.operand(0)).times(SQUARED_WAVENUMBER).negate();
                  default -> node;
                });
    List<Expression> entries = new ArrayList<>();
    for (SortedMap<Integer, Expression> row : Derivatives.gradients(waves, state)) {
      for (int j = 0; j < state.size(); j++) {
        entries.add(row.getOrDefault(j, Expression.ZERO));
      }
    }
    return renamed(entries, uniform, state);
  }

  private static List<Expression> renamed(
      List<Expression> roots, List<Expression> from, List<Expression> to) {
    return Graph.rewrite(roots, node -> from.contains(node) ? to.get(from.indexOf(node)) : node);
  }
}
