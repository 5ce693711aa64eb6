package org.trophos.compiler;

import java.util.stream.Stream;

/**
 * Interprets a tape in {@link WideNumber}s, for states in which doubles would overflow or
 * underflow. It is several times slower than compiled code, and belongs to one thread.
 */
public final class WideKernel {
  private final Tape tape;
  private final WideNumber[] values;

  public WideKernel(Tape tape) {
    this.tape = tape;
    this.values = Stream.generate(WideNumber::new).limit(tape.length()).toArray(WideNumber[]::new);
  }

  /** Computes the expressions, for {@link #output} to hand out. */
  public void evaluate(double time, WideNumber[] state, double[] constants) {
    for (int position = 0; position < values.length; position++) {
      Tape.Instruction step = tape.at(position);
      WideNumber value = values[position];
      switch (step.source()) {
        case LITERAL -> value.set(step.literal());
        case TIME -> value.set(time);
        case STATE -> value.set(state[step.a()]);
        case CONSTANT -> value.set(constants[step.a()]);
        case NONE ->
            value.apply(step.operator(), values[step.a()], values[step.b()], values[step.c()]);
      }
    }
  }

  /** An expression's latest value. The kernel owns it: read it, and do not change it. */
  public WideNumber output(int index) {
    return values[tape.output(index)];
  }
}
