package org.trophos.compiler;

import org.trophos.model.Operator;

/**
 * A kernel that gives, in place of each expression's value, a first-order bound on its rounding
 * error (running error analysis, after Wilkinson). Time and state count as rounded once.
 */
public final class RoundingBound implements Kernel {
  private static final double ROUNDING = 0x1p-53;

  private final Tape tape;
  private final double inputError;
  private final double[] values;
  private final double[] errors;

  public RoundingBound(Tape tape) {
    this(tape, true);
  }

  /** With exact inputs, the bound is in proportion to the size of the terms that are added up. */
  public RoundingBound(Tape tape, boolean inputsAreRounded) {
    this.inputError = inputsAreRounded ? ROUNDING : 0;
    this.tape = tape;
    this.values = new double[tape.length()];
    this.errors = new double[tape.length()];
  }

  @Override
  public void evaluate(double time, double[] state, double[] constants, double[] out) {
    for (int position = 0; position < values.length; position++) {
      Tape.Instruction step = tape.at(position);
      double value =
          switch (step.source()) {
            case LITERAL -> step.literal();
            case TIME -> time;
            case STATE -> state[step.a()];
            case CONSTANT -> constants[step.a()];
            case NONE ->
                step.operator().apply(values[step.a()], values[step.b()], values[step.c()]);
          };
      values[position] = value;
      errors[position] =
          switch (step.source()) {
            case LITERAL, CONSTANT -> 0;
            case TIME, STATE -> inputError * Math.abs(value);
            case NONE -> inherited(step, value) + ROUNDING * Math.abs(value);
          };
    }
    for (int i = 0; i < tape.outputCount(); i++) {
      out[i] = errors[tape.output(i)];
    }
  }

  /** How far the operands' errors can move the value. */
  private double inherited(Tape.Instruction step, double value) {
    Operator operator = step.operator();
    double a = values[step.a()];
    double b = values[step.b()];
    double errorA = errors[step.a()];
    double errorB = operator.arity() > 1 ? errors[step.b()] : 0;
    if (operator.isLogical() || operator == Operator.FLOOR) {
      return 0;
    }
    return switch (operator) {
      case ADD, SUBTRACT -> errorA + errorB;
      case MULTIPLY -> errorA * Math.abs(b) + errorB * Math.abs(a);
      case DIVIDE -> (errorA + errorB * Math.abs(value)) / Math.abs(b);
      case IF -> a != 0 ? errorB : errors[step.c()];
      // Twice the errors, so that the operands move by at least one spacing of doubles.
      default -> Math.abs(operator.apply(a + 2 * errorA, b + 2 * errorB, 0) - value) / 2;
    };
  }
}
