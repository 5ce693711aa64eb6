package org.trophos.simulation.equations;

import java.util.List;
import java.util.function.Supplier;
import org.trophos.compiler.Kernel;
import org.trophos.compiler.Program;
import org.trophos.compiler.Tape;
import org.trophos.model.Expression;

/** A list of expressions, laid out and compiled when first needed. Threads may share it. */
public final class Formulas {
  private final Lazy<Tape> tape;
  private final Lazy<Program> program;

  Formulas(
      Supplier<List<Expression>> expressions, List<Expression> state, List<Expression> constants) {
    Lazy<Tape> laidOut = new Lazy<>(() -> new Tape(expressions.get(), state, constants));
    this.tape = laidOut;
    this.program = new Lazy<>(() -> Program.compile(laidOut.get()));
  }

  public Tape tape() {
    return tape.get();
  }

  public Kernel newKernel() {
    return program.get().newKernel();
  }
}
