package org.trophos.compiler.sweep;

import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.trophos.model.Operator;

/** One cell at a time. */
record ScalarDialect(MethodVisitor code) implements Dialect {
  @Override
  public int width() {
    return 1;
  }

  @Override
  public Type type() {
    return Type.DOUBLE_TYPE;
  }

  @Override
  public void read(Runnable address) {
    address.run();
    code.visitInsn(Opcodes.DALOAD);
  }

  @Override
  public void write(Runnable value, Runnable address) {
    address.run();
    value.run();
    code.visitInsn(Opcodes.DASTORE);
  }

  @Override
  public void spread(Runnable number) {
    number.run();
  }

  @Override
  public void compute(Step step, IntConsumer operand) {
    if (step.kind() == Step.Kind.CHOOSE) {
      choose((Operator) step.detail(), operand);
      return;
    }
    IntStream.range(0, step.operands().size()).forEach(operand);
    switch (step.kind()) {
      case ADD -> code.visitInsn(Opcodes.DADD);
      case SUBTRACT -> code.visitInsn(Opcodes.DSUB);
      case MULTIPLY -> code.visitInsn(Opcodes.DMUL);
      case DIVIDE -> code.visitInsn(Opcodes.DDIV);
      case NEGATE -> code.visitInsn(Opcodes.DNEG);
      case ABS -> call("abs", 1);
      case SQRT -> call("sqrt", 1);
      case CALL ->
          call(
              step.detail() == Operator.POWER
                  ? "pow"
                  : ((Operator) step.detail()).name().toLowerCase(Locale.ROOT),
              step.operands().size());
      default -> throw new IllegalArgumentException(step.kind() + " has no scalar form");
    }
  }

  private void choose(Operator comparison, IntConsumer operand) {
    Label otherwise = new Label();
    Label end = new Label();
    operand.accept(0);
    operand.accept(1);
    code.visitInsn(Opcodes.DCMPG);
    code.visitJumpInsn(
        comparison == Operator.LESS
            ? Opcodes.IFGE
            : comparison == Operator.EQUAL ? Opcodes.IFNE : Opcodes.IFGT,
        otherwise);
    operand.accept(2);
    code.visitJumpInsn(Opcodes.GOTO, end);
    code.visitLabel(otherwise);
    operand.accept(3);
    code.visitLabel(end);
  }

  @Override
  public void maximum() {
    call("max", 2);
  }

  private void call(String method, int arity) {
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC, "java/lang/Math", method, "(" + "D".repeat(arity) + ")D", false);
  }
}
