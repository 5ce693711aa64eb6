package org.trophos.model.language;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Operator;

/** Checks that derivatives in space are in flux form: gradients only as factors under div. */
final class Movement {
  private enum Shape {
    SCALAR,
    FLUX,
    INVALID
  }

  private Movement() {}

  static boolean isInFluxForm(Expression root) {
    Map<Expression, Shape> shapes = new HashMap<>();
    for (Expression node : Graph.order(List.of(root))) {
      shapes.put(
          node,
          shape(
              node.operator(),
              node.operands().stream()
                  .map(part -> shapes.getOrDefault(part, Shape.INVALID))
                  .toList()));
    }
    return shapes.get(root) == Shape.SCALAR;
  }

  private static Shape shape(Operator operator, List<Shape> operands) {
    int fluxes = Collections.frequency(operands, Shape.FLUX);
    if (operands.contains(Shape.INVALID)) {
      return Shape.INVALID;
    }
    if (fluxes == 0) {
      return operator == Operator.GRADIENT
          ? Shape.FLUX
          : operator == Operator.DIVERGENCE ? Shape.INVALID : Shape.SCALAR;
    }
    return switch (operator) {
      case DIVERGENCE -> Shape.SCALAR;
      case ADD, SUBTRACT, NEGATE -> fluxes == operands.size() ? Shape.FLUX : Shape.INVALID;
      case MULTIPLY -> fluxes == 1 ? Shape.FLUX : Shape.INVALID;
      case DIVIDE -> operands.get(1) == Shape.SCALAR ? Shape.FLUX : Shape.INVALID;
      default -> Shape.INVALID;
    };
  }
}
