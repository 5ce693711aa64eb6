package org.trophos.model;

/** What a node of an {@link Expression} computes. Truth values are the numbers 1 and 0. */
public enum Operator {
  CONSTANT(0),
  TIME(0),
  /** A variable or a parameter. */
  SYMBOL(0),
  /** The initial value of a variable. */
  INITIAL(0),
  /** See {@link Supplied}. */
  SUPPLIED(0),
  /** White noise in Itô's sense. One name is one process. */
  NOISE(0),
  ADD(2),
  SUBTRACT(2),
  MULTIPLY(2),
  DIVIDE(2),
  POWER(2),
  NEGATE(1),
  SQRT(1),
  EXP(1),
  EXPM1(1),
  LOG(1),
  LOG1P(1),
  SIN(1),
  COS(1),
  TAN(1),
  ASIN(1),
  ACOS(1),
  ATAN(1),
  SINH(1),
  COSH(1),
  TANH(1),
  ABS(1),
  MIN(2),
  MAX(2),
  FLOOR(1),
  LESS(2),
  LESS_OR_EQUAL(2),
  EQUAL(2),
  AND(2),
  OR(2),
  NOT(1),
  /** The second operand where the first is not zero, otherwise the third. */
  IF(3),
  /**
   * A variable as it was some time ago; the second operand is that time, and is constant in a run.
   */
  DELAY(2),
  LAPLACIAN(1),
  DIVERGENCE(1),
  GRADIENT(1);

  private final int arity;

  Operator(int arity) {
    this.arity = arity;
  }

  /** The number of operands. */
  public int arity() {
    return arity;
  }

  /** Whether the value is a truth value. */
  public boolean isLogical() {
    return isComparison() || this == AND || this == OR || this == NOT;
  }

  /** Whether this compares two numbers. */
  public boolean isComparison() {
    return this == LESS || this == LESS_OR_EQUAL || this == EQUAL;
  }

  /** Whether the value leaps where a numeric operand passes a threshold. */
  public boolean jumps() {
    return isComparison() || this == FLOOR;
  }

  /** Whether this is a derivative in space. */
  public boolean isMovement() {
    return this == LAPLACIAN || this == DIVERGENCE || this == GRADIENT;
  }

  /**
   * The value at the given operands; those beyond the arity are ignored. Movement is zero, and the
   * past is the present.
   */
  public double apply(double a, double b, double c) {
    return switch (this) {
      case CONSTANT, TIME, SYMBOL, INITIAL, SUPPLIED, NOISE ->
          throw new IllegalStateException(this + " has no operands");
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> Math.pow(a, b);
      case NEGATE -> -a;
      case SQRT -> Math.sqrt(a);
      case EXP -> Math.exp(a);
      case EXPM1 -> Math.expm1(a);
      case LOG -> Math.log(a);
      case LOG1P -> Math.log1p(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case ABS -> Math.abs(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case FLOOR -> Math.floor(a);
      case LESS -> a < b ? 1 : 0;
      case LESS_OR_EQUAL -> a <= b ? 1 : 0;
      case EQUAL -> a == b ? 1 : 0;
      case AND -> a != 0 && b != 0 ? 1 : 0;
      case OR -> a != 0 || b != 0 ? 1 : 0;
      case NOT -> a == 0 ? 1 : 0;
      case IF -> a != 0 ? b : c;
      case DELAY -> a;
      case LAPLACIAN, DIVERGENCE, GRADIENT -> 0;
    };
  }
}
