package org.trophos.core.space;

import org.trophos.model.Expression;

/**
 * What holds for one variable at one end of an axis.
 *
 * @param value for a fixed edge, an expression in the parameters, the initial values and the axes
 */
public record Edge(Kind kind, Expression value) {
  public static final Edge ZERO_FLUX = new Edge(Kind.ZERO_FLUX, Expression.ZERO);
  public static final Edge PERIODIC = new Edge(Kind.PERIODIC, Expression.ZERO);

  /** The kinds of boundary condition. */
  public enum Kind {
    ZERO_FLUX,
    PERIODIC,
    FIXED
  }
}
