package org.trophos.model;

import java.util.List;
import java.util.Optional;

/**
 * A leaf of a setting whose value comes from the experiment rather than from the model.
 *
 * @param kind what supplies it
 * @param name the axis, the variable, or for a random number what tells it from the others
 */
public record Supplied(Kind kind, String name) {
  /** What supplies a value. */
  public enum Kind {
    /** The position along an axis of space. */
    AXIS,
    /** A variable's value at the coexistence equilibrium. */
    STEADY,
    /** A number that is uniform on [0, 1), drawn for each cell. */
    RANDOM,
    /** A variable's field at the end of an earlier step. */
    EARLIER
  }

  public Expression leaf() {
    return Expression.supplied(kind.ordinal(), name);
  }

  /** What a leaf stands for, if it is supplied. */
  public static Optional<Supplied> of(Expression leaf) {
    return leaf.operator() == Operator.SUPPLIED
        ? Optional.of(new Supplied(Kind.values()[(int) leaf.value()], leaf.name()))
        : Optional.empty();
  }

  /** Whether a node is a variable's value at the coexistence equilibrium. */
  public static boolean isSteady(Expression node) {
    return of(node).filter(one -> one.kind == Kind.STEADY).isPresent();
  }

  /** Those in an expression. */
  public static List<Supplied> in(Expression expression) {
    return Graph.order(List.of(expression)).stream().flatMap(node -> of(node).stream()).toList();
  }

  /** As a user writes it. */
  @Override
  public String toString() {
    return switch (kind) {
      case AXIS, EARLIER -> name;
      case STEADY -> "steady(" + name + ")";
      case RANDOM -> "random()";
    };
  }
}
