package org.trophos.compiler.sweep;

import java.util.function.IntConsumer;
import org.objectweb.asm.Type;

/** How the steps of a loop are written in bytecode. Each method works on the operand stack. */
interface Dialect {
  /** The cells that one pass of the loop covers. */
  int width();

  /** The type of a value in a local variable. */
  Type type();

  /** Loads a value, given code that pushes an array and an index. */
  void read(Runnable address);

  void write(Runnable value, Runnable address);

  /** Makes a value of a double, given code that pushes it. */
  void spread(Runnable number);

  /** Computes a step, given code that pushes each of its operands. */
  void compute(Step step, IntConsumer operand);

  /** Replaces the two values on the stack by the greater, or by NaN if either is. */
  void maximum();
}
