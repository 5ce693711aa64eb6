package org.trophos.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Operator;

/** Expressions as a list of instructions, each after those whose results it uses. */
public final class Tape {
  /** Where a leaf's value comes from. */
  enum Source {
    NONE,
    LITERAL,
    TIME,
    STATE,
    CONSTANT
  }

  /**
   * One operation. An operand that the operator does not have is 0.
   *
   * @param a the first operand's position on the tape, or a leaf's index in its vector
   */
  record Instruction(Operator operator, Source source, int a, int b, int c, double literal) {
    int operand(int which) {
      return which == 0 ? a : which == 1 ? b : c;
    }
  }

  private final Instruction[] instructions;
  private final int[] outputs;
  private final boolean[] constant;

  /**
   * Lays out the expressions.
   *
   * @param state the leaves that are read from the state vector, in its order
   * @param constants the leaves that are read from the vector of constants, in its order
   * @throws IllegalArgumentException if an expression has any other leaf
   */
  public Tape(List<Expression> expressions, List<Expression> state, List<Expression> constants) {
    Map<Expression, Instruction> leaves = new HashMap<>();
    leaves.put(Expression.TIME, new Instruction(Operator.TIME, Source.TIME, 0, 0, 0, 0));
    for (int i = 0; i < state.size(); i++) {
      leaves.put(state.get(i), new Instruction(Operator.SYMBOL, Source.STATE, i, 0, 0, 0));
    }
    for (int i = 0; i < constants.size(); i++) {
      leaves.put(constants.get(i), new Instruction(Operator.SYMBOL, Source.CONSTANT, i, 0, 0, 0));
    }
    Map<Expression, Integer> positions = new HashMap<>();
    List<Instruction> laidOut = new ArrayList<>();
    for (Expression node : Graph.order(expressions)) {
      positions.put(node, laidOut.size());
      laidOut.add(node.operands().isEmpty() ? leaf(node, leaves) : operation(node, positions));
    }
    this.instructions = laidOut.toArray(Instruction[]::new);
    this.constant = new boolean[instructions.length];
    for (int position = 0; position < instructions.length; position++) {
      Instruction step = instructions[position];
      constant[position] = step.source() != Source.TIME && step.source() != Source.STATE;
      for (int i = 0; i < step.operator().arity(); i++) {
        constant[position] &= constant[step.operand(i)];
      }
    }
    this.outputs = expressions.stream().mapToInt(positions::get).toArray();
  }

  private static Instruction leaf(Expression node, Map<Expression, Instruction> leaves) {
    if (node.isConstant()) {
      return new Instruction(Operator.CONSTANT, Source.LITERAL, 0, 0, 0, node.value());
    }
    Instruction known = leaves.get(node);
    if (known == null) {
      throw new IllegalArgumentException("'" + node + "' is neither in the state nor a constant");
    }
    return known;
  }

  private static Instruction operation(Expression node, Map<Expression, Integer> positions) {
    int[] at = Arrays.copyOf(node.operands().stream().mapToInt(positions::get).toArray(), 3);
    return new Instruction(node.operator(), Source.NONE, at[0], at[1], at[2], 0);
  }

  /** The number of expressions. */
  public int outputCount() {
    return outputs.length;
  }

  int output(int index) {
    return outputs[index];
  }

  /** Whether the value at a position depends on neither time nor state. */
  boolean isConstant(int position) {
    return constant[position];
  }

  int length() {
    return instructions.length;
  }

  Instruction at(int position) {
    return instructions[position];
  }
}
