package org.trophos.compiler.sweep;

import java.util.List;

/**
 * One operation of a sweep. Equal steps are one, so nothing is computed twice.
 *
 * @param operands the positions of the steps whose results it uses
 * @param detail a {@link Slot}, an index, a number or an operator, as the kind has it
 */
record Step(Kind kind, List<Integer> operands, Object detail) {
  /** The operations, with what each costs of the JIT's budget for inlining. */
  enum Kind {
    READ(2),
    CONSTANT(1),
    LITERAL(1),
    ADD(1),
    SUBTRACT(1),
    MULTIPLY(1),
    DIVIDE(1),
    /** The product of the first two, plus the third. */
    FUSED(1),
    NEGATE(1),
    ABS(1),
    SQRT(1),
    /** The third where the comparison of the first two holds, and otherwise the fourth. */
    CHOOSE(3),
    /** The bits moved up by 52 places, which makes the lowest of them an exponent. */
    RAISE_BITS(4),
    /** 2^52 plus the biased exponent. */
    EXPONENT_BITS(6),
    /** A function of {@link Math}, which has no vector form here. */
    CALL(1),
    STORE(2),
    MAXIMUM(5);

    final int cost;

    Kind(int cost) {
      this.cost = cost;
    }

    /** Whether the value is fetched afresh by each loop that needs it. */
    boolean isLeaf() {
      return this == READ || this == CONSTANT || this == LITERAL;
    }
  }
}
