package org.trophos.spatial.cells;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Operator;
import org.trophos.model.PerCapita;

/** A model's rates made ready for a grid, and what must be known of them near zero. */
public final class Reactions {
  /** States at which a rate is tried for its sign where its population is zero. */
  private static final int TRIALS = 40;

  private final Domain domain;
  private final List<Expression> state;
  private final BitSet rooted = new BitSet();
  private final BitSet driven = new BitSet();
  private final BitSet absorbed = new BitSet();
  private final List<Expression> written;
  private final List<Expression> guarded;

  public Reactions(Domain domain) {
    this.domain = domain;
    this.state = domain.model().stateSymbols();
    this.written =
        Graph.rewrite(
            domain.model().rates().stream().map(domain::unfolded).toList(),
            this::withKnownExponent);
    this.guarded = Graph.rewrite(written, this::guard);
    List<Expression> local = Graph.without(written, Operator::isMovement);
    IntStream.range(0, state.size())
        .filter(i -> isPopulation(i) && canFallAtZero(local.get(i), i))
        .forEach(driven::set);
    IntStream.range(0, state.size())
        .filter(i -> vanishes(local.get(i), state.get(i)))
        .forEach(absorbed::set);
  }

  /** The least value that a population has under a root; 0 but for bounds on derivatives. */
  static Expression floor(int variable) {
    return Expression.symbol("floor " + variable);
  }

  public boolean isPopulation(int variable) {
    return domain.model().variables().get(variable).population();
  }

  /** A whole or half power is far cheaper than a general one. */
  private Expression withKnownExponent(Expression node) {
    double exponent =
        node.operator() == Operator.POWER ? domain.values().evaluate(node.operand(1)) : Double.NaN;
    boolean isUniform =
        !Double.isNaN(exponent)
            && !Graph.has(
                node.operand(1),
                part ->
                    part == Expression.TIME
                        || part.operator() == Operator.SUPPLIED
                        || state.contains(part));
    return isUniform ? node.operand(0).power(Expression.constant(exponent)) : node;
  }

  /** A stage may take a population a little below zero, where it has no root. */
  private Expression guard(Expression node) {
    double exponent =
        node.operator() == Operator.SQRT
            ? 0.5
            : node.operator() != Operator.POWER
                ? 1
                : node.operand(1).isConstant() ? node.operand(1).value() : Double.NaN;
    if (exponent == Math.rint(exponent)) {
      return node;
    }
    Expression base =
        Graph.rewrite(
            node.operand(0),
            part -> {
              int i = state.indexOf(part);
              if (i < 0 || !isPopulation(i)) {
                return part;
              }
              rooted.set(
                  i,
                  rooted.get(i) || exponent > 0 && exponent < 1 && vanishes(node.operand(0), part));
              return Expression.of(Operator.MAX, part, floor(i));
            });
    return node.operator() == Operator.SQRT
        ? Expression.of(Operator.SQRT, base)
        : base.power(node.operand(1));
  }

  private static boolean vanishes(Expression expression, Expression variable) {
    return new PerCapita(expression, variable).vanishesWithVariable();
  }

  /** Trials only decide how the fall is met; one that they miss is still found and reported. */
  private boolean canFallAtZero(Expression rate, int variable) {
    if (vanishes(rate, state.get(variable))) {
      return false;
    }
    Random random = new Random(1);
    ToDoubleFunction<Expression> leaves =
        leaf ->
            leaf == state.get(variable)
                ? 0
                : state.contains(leaf)
                        || leaf == Expression.TIME
                        || leaf.operator() == Operator.SUPPLIED
                    ? Math.exp(3 * random.nextGaussian())
                    : domain.values().evaluate(leaf);
    return IntStream.range(0, TRIALS).anyMatch(trial -> rate.evaluate(leaves) < 0);
  }

  /** The rates as they stand, or with roots that are safe a little below zero. */
  List<Expression> rates(boolean areGuarded) {
    return areGuarded ? guarded : written;
  }

  /** Whether the equations may drive a population below zero, as a constant harvest does. */
  public boolean isDriven(int variable) {
    return driven.get(variable);
  }

  /** Whether a variable that is zero everywhere has no reaction that could bring it back. */
  public boolean staysAtZero(int variable) {
    return absorbed.get(variable);
  }

  /** Whether a population can reach zero in finite time. */
  public boolean canVanish(int variable) {
    return driven.get(variable) || rooted.get(variable);
  }

  /** Whether the rates jump with the state, or have no derivative at zero. */
  public boolean isRough() {
    return !rooted.isEmpty() || jump();
  }

  /** Whether the rates jump with the state, as those of a population that is held at zero do. */
  public boolean jump() {
    return !driven.isEmpty() || Graph.jumpsWith(written, state::contains);
  }

  public boolean dependOnTime() {
    return Graph.order(written).contains(Expression.TIME);
  }

  /** Whether a variable's rate has a term of movement that is not switched off. */
  public boolean moves(int variable) {
    Expression rate =
        Graph.rewrite(
            written.get(variable),
            node ->
                node.operator() == Operator.SYMBOL
                        && !state.contains(node)
                        && domain.values().evaluate(node) == 0
                    ? Expression.ZERO
                    : node);
    return Graph.has(rate, node -> node.operator().isMovement());
  }

  /** Whether movement acts on movement, as in lap(lap(u)). */
  public boolean nestMovement() {
    return Graph.order(written).stream()
        .filter(
            node -> node.operator() == Operator.LAPLACIAN || node.operator() == Operator.DIVERGENCE)
        .anyMatch(
            node ->
                Graph.order(node.operands()).stream()
                    .anyMatch(
                        inner ->
                            inner.operator() == Operator.LAPLACIAN
                                || inner.operator() == Operator.DIVERGENCE));
  }
}
