package org.trophos.simulation.equations;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Operator;

/**
 * Rates whose jumps and kinks have been taken out. Each comparison or floor that varies in a run
 * becomes a mode: a constant, which the integration changes at the moment when its test does.
 *
 * @param rates the rates, smooth while the modes stay as they are
 * @param modes the symbols of the modes
 * @param tests for each mode, the value that it ought to have
 */
public record Piecewise(List<Expression> rates, List<Expression> modes, List<Expression> tests) {

  /** Takes out the tests that depend on the state or on time. */
  public static Piecewise of(List<Expression> rates, List<Expression> state) {
    Set<Expression> varying = new HashSet<>(state);
    varying.add(Expression.TIME);
    Map<Expression, Expression> modes = new LinkedHashMap<>();
    List<Expression> smooth =
        Graph.rewrite(
            rates,
            node -> {
              if (node.operands().stream().noneMatch(varying::contains)) {
                return node;
              }
              Expression locked =
                  lock(
                      node,
                      test ->
                          modes.computeIfAbsent(
                              test, key -> Expression.symbol("mode " + modes.size())));
              varying.add(locked);
              return locked;
            });
    return new Piecewise(smooth, List.copyOf(modes.values()), List.copyOf(modes.keySet()));
  }

  private static Expression lock(Expression node, UnaryOperator<Expression> modeOf) {
    Expression a = node.operand(0);
    Expression b = node.operand(node.operands().size() - 1);
    BinaryOperator<Expression> less =
        (left, right) -> modeOf.apply(Expression.of(Operator.LESS, left, right));
    return switch (node.operator()) {
      case LESS, EQUAL, FLOOR -> modeOf.apply(node);
      case LESS_OR_EQUAL -> Expression.of(Operator.NOT, less.apply(b, a));
      case ABS -> Expression.of(Operator.IF, less.apply(a, Expression.ZERO), a.negate(), a);
      case MIN -> Expression.of(Operator.IF, less.apply(b, a), b, a);
      case MAX -> Expression.of(Operator.IF, less.apply(a, b), b, a);
      default -> node;
    };
  }

  /**
   * The motion along a threshold towards which the rates point from both sides: Filippov's blend of
   * the two that stays on it. The mode's test gives {@link Equations#SLIDING} while that lasts, and
   * then the side on which the solution leaves.
   */
  Piecewise slidingOn(int mode, List<Expression> state) {
    Expression test = tests.get(mode);
    int mirror = tests.indexOf(Expression.of(Operator.LESS, test.operand(1), test.operand(0)));
    List<Expression> on = ratesWith(mode, mirror, 1);
    List<Expression> off = ratesWith(mode, mirror, 0);
    Expression margin = test.operand(1).minus(test.operand(0));
    Expression changeOn = change(margin, on, state);
    Expression changeOff = change(margin, off, state);
    Expression share = changeOff.over(changeOff.minus(changeOn));
    List<Expression> blend =
        IntStream.range(0, rates.size())
            .mapToObj(
                i ->
                    on.get(i) == off.get(i)
                        ? on.get(i)
                        : off.get(i).plus(share.times(on.get(i).minus(off.get(i)))))
            .toList();
    Expression whilePressed =
        Expression.of(
            Operator.IF,
            Expression.of(Operator.LESS, Expression.ZERO, changeOff),
            Expression.constant(Equations.SLIDING),
            Expression.ZERO);
    List<Expression> newTests = new ArrayList<>(tests);
    newTests.set(
        mode,
        Expression.of(
            Operator.IF,
            Expression.of(Operator.LESS, changeOn, Expression.ZERO),
            whilePressed,
            Expression.ONE));
    if (mirror >= 0) {
      newTests.set(mirror, modes.get(mirror));
    }
    return new Piecewise(blend, modes, newTests);
  }

  private List<Expression> ratesWith(int mode, int mirror, double value) {
    return Graph.rewrite(
        rates,
        node ->
            node == modes.get(mode)
                ? Expression.constant(value)
                : mirror >= 0 && node == modes.get(mirror) ? Expression.constant(1 - value) : node);
  }

  /** The derivative of a function along the flow of the rates. */
  private static Expression change(
      Expression function, List<Expression> rates, List<Expression> state) {
    Expression sum = function.derivative(Expression.TIME);
    for (int i = 0; i < state.size(); i++) {
      sum = sum.plus(function.derivative(state.get(i)).times(rates.get(i)));
    }
    return sum;
  }
}
