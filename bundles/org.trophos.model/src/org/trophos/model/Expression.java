package org.trophos.model;

import java.lang.ref.WeakReference;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An immutable node of an expression graph. Equal expressions are the same object, so a shared
 * subexpression is stored, differentiated and computed once, and {@code ==} compares structure.
 */
public final class Expression {
  private static final Map<Expression, WeakReference<@Nullable Expression>> INTERNED =
      new WeakHashMap<>();

  private static final int LONGEST_PLAIN_SUM = 8;

  public static final Expression ZERO = constant(0);
  public static final Expression ONE = constant(1);
  public static final Expression TIME = intern(Operator.TIME, List.of(), 0, "t");

  private final Operator operator;
  private final List<Expression> operands;
  private final double value;
  private final String name;
  private final int hash;

  private Expression(Operator operator, List<Expression> operands, double value, String name) {
    this.operator = operator;
    this.operands = operands;
    this.value = value;
    this.name = name;
    int mixed = 31 * (31 * operator.ordinal() + Double.hashCode(value)) + name.hashCode();
    for (Expression operand : operands) {
      mixed = Integer.rotateLeft(mixed * 0x9E3779B1, 13) + operand.hash;
    }
    this.hash = mixed;
  }

  /** A number. */
  public static Expression constant(double value) {
    return intern(Operator.CONSTANT, List.of(), value + 0.0, "");
  }

  /** The variable or parameter that was declared with this spelling. */
  public static Expression symbol(String name) {
    return intern(Operator.SYMBOL, List.of(), 0, name);
  }

  /** The initial value of the variable that was declared with this spelling. */
  public static Expression initial(String name) {
    return intern(Operator.INITIAL, List.of(), 0, name);
  }

  /** The white noise of this name. */
  public static Expression noise(String name) {
    return intern(Operator.NOISE, List.of(), 0, name);
  }

  static Expression supplied(int kind, String name) {
    return intern(Operator.SUPPLIED, List.of(), kind, name);
  }

  /** The operator applied to the operands, with constants folded and neutral terms dropped. */
  public static Expression of(Operator operator, Expression... operands) {
    return of(operator, List.of(operands));
  }

  /** As {@link #of(Operator, Expression...)}. */
  public static Expression of(Operator operator, List<Expression> operands) {
    if (operands.size() != operator.arity() || operands.isEmpty()) {
      throw new IllegalArgumentException(operator + " with " + operands.size() + " operands");
    }
    Expression simpler = Identities.simplify(operator, operands);
    return simpler != null ? simpler : intern(operator, List.copyOf(operands), 0, "");
  }

  private static Expression intern(
      Operator operator, List<Expression> operands, double value, String name) {
    Expression fresh = new Expression(operator, operands, value, name);
    synchronized (INTERNED) {
      WeakReference<@Nullable Expression> reference = INTERNED.get(fresh);
      Expression known = reference == null ? null : reference.get();
      if (known != null) {
        return known;
      }
      INTERNED.put(fresh, new WeakReference<>(fresh));
      return fresh;
    }
  }

  public Operator operator() {
    return operator;
  }

  public List<Expression> operands() {
    return operands;
  }

  public Expression operand(int index) {
    return operands.get(index);
  }

  /** The number of a constant. */
  public double value() {
    return value;
  }

  /** The name of a symbol or of an initial value's variable. */
  public String name() {
    return name;
  }

  public boolean isConstant() {
    return operator == Operator.CONSTANT;
  }

  /** A sum. A long one is added pairwise, which rounds less and keeps its derivatives small. */
  public static Expression sum(List<Expression> terms) {
    if (terms.size() > LONGEST_PLAIN_SUM) {
      int half = terms.size() / 2;
      return sum(terms.subList(0, half)).plus(sum(terms.subList(half, terms.size())));
    }
    Expression total = ZERO;
    for (Expression term : terms) {
      boolean isNegated = term.operator == Operator.NEGATE || term.isConstant() && term.value < 0;
      total = isNegated && total != ZERO ? total.minus(term.negate()) : total.plus(term);
    }
    return total;
  }

  public Expression plus(Expression other) {
    return of(Operator.ADD, this, other);
  }

  public Expression minus(Expression other) {
    return of(Operator.SUBTRACT, this, other);
  }

  public Expression times(Expression other) {
    return of(Operator.MULTIPLY, this, other);
  }

  public Expression over(Expression other) {
    return of(Operator.DIVIDE, this, other);
  }

  public Expression power(Expression exponent) {
    return of(Operator.POWER, this, exponent);
  }

  public Expression negate() {
    return of(Operator.NEGATE, this);
  }

  /** The exact partial derivative with respect to a symbol or time. Repeat for higher orders. */
  public Expression derivative(Expression symbol) {
    return Derivatives.gradients(List.of(this), List.of(symbol)).get(0).getOrDefault(0, ZERO);
  }

  /** The value, given those of the leaves that are not constants. Kernels are the fast way. */
  public double evaluate(ToDoubleFunction<Expression> leaves) {
    Map<Expression, Double> values = new IdentityHashMap<>();
    double[] at = new double[3];
    double result = Double.NaN;
    for (Expression node : Graph.order(List.of(this))) {
      for (int i = 0; i < node.operands.size(); i++) {
        at[i] = Objects.requireNonNull(values.get(node.operand(i)));
      }
      if (node.operands.isEmpty()) {
        result = node.isConstant() ? node.value : leaves.applyAsDouble(node);
      } else {
        result = node.operator.apply(at[0], at[1], at[2]);
      }
      values.put(node, result);
    }
    return result;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (other == this) {
      return true;
    }
    // Operands are interned already, so this comparison goes one level deep.
    return other instanceof Expression that
        && hash == that.hash
        && operator == that.operator
        && Double.compare(value, that.value) == 0
        && name.equals(that.name)
        && operands.equals(that.operands);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** The expression in the model language. */
  @Override
  public String toString() {
    return Notation.of(this);
  }
}
