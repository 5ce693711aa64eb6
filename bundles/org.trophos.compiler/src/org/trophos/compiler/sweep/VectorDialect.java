package org.trophos.compiler.sweep;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.trophos.model.Operator;

/** A vector of cells at a time, through {@code jdk.incubator.vector}. */
record VectorDialect(MethodVisitor code) implements Dialect {
  private static final String API = Lanes.PACKAGE.replace('.', '/') + "/";
  private static final String DOUBLES = "L" + API + "DoubleVector;";
  private static final String LONGS = "L" + API + "LongVector;";
  private static final String ANY = "L" + API + "Vector;";
  private static final String MASK = "L" + API + "VectorMask;";
  private static final String SPECIES = "L" + API + "VectorSpecies;";
  private static final String UNARY = "L" + API + "VectorOperators$Unary;";
  private static final String BINARY = "L" + API + "VectorOperators$Binary;";
  private static final String COMPARISON = "L" + API + "VectorOperators$Comparison;";
  private static final long MANTISSA_BITS = 52;

  @Override
  public int width() {
    return Lanes.count();
  }

  @Override
  public Type type() {
    return Type.getType(DOUBLES);
  }

  @Override
  public void read(Runnable address) {
    species();
    address.run();
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        API + "DoubleVector",
        "fromArray",
        "(" + SPECIES + "[DI)" + DOUBLES,
        false);
  }

  @Override
  public void write(Runnable value, Runnable address) {
    value.run();
    address.run();
    call(DOUBLES, "intoArray", "[DI", "V");
  }

  @Override
  public void spread(Runnable number) {
    species();
    number.run();
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        API + "DoubleVector",
        "broadcast",
        "(" + SPECIES + "D)" + DOUBLES,
        false);
  }

  @Override
  public void compute(Step step, IntConsumer operand) {
    if (step.kind() == Step.Kind.CHOOSE) {
      operand.accept(3);
      operand.accept(2);
      operand.accept(0);
      operator(
          step.detail() == Operator.LESS ? "LT" : step.detail() == Operator.EQUAL ? "EQ" : "LE",
          COMPARISON);
      operand.accept(1);
      call(DOUBLES, "compare", COMPARISON + ANY, MASK);
      call(DOUBLES, "blend", ANY + MASK, DOUBLES);
      return;
    }
    IntStream.range(0, step.operands().size()).forEach(operand);
    switch (step.kind()) {
      case ADD -> call(DOUBLES, "add", ANY, DOUBLES);
      case SUBTRACT -> call(DOUBLES, "sub", ANY, DOUBLES);
      case MULTIPLY -> call(DOUBLES, "mul", ANY, DOUBLES);
      case DIVIDE -> call(DOUBLES, "div", ANY, DOUBLES);
      case FUSED -> call(DOUBLES, "fma", ANY + ANY, DOUBLES);
      case NEGATE, ABS, SQRT -> {
        operator(step.kind() == Step.Kind.NEGATE ? "NEG" : step.kind().name(), UNARY);
        call(DOUBLES, "lanewise", UNARY, DOUBLES);
      }
      case RAISE_BITS, EXPONENT_BITS -> {
        call(DOUBLES, "reinterpretAsLongs", "", LONGS);
        onBits(step.kind() == Step.Kind.RAISE_BITS ? "LSHL" : "LSHR", MANTISSA_BITS);
        if (step.kind() == Step.Kind.EXPONENT_BITS) {
          onBits("OR", Double.doubleToLongBits(0x1p52));
        }
        call(LONGS, "reinterpretAsDoubles", "", DOUBLES);
      }
      default -> throw new IllegalArgumentException(step.kind() + " has no vector form");
    }
  }

  @Override
  public void maximum() {
    call(DOUBLES, "max", ANY, DOUBLES);
  }

  private void onBits(String name, long argument) {
    operator(name, name.equals("OR") ? "L" + API + "VectorOperators$Associative;" : BINARY);
    code.visitLdcInsn(argument);
    call(LONGS, "lanewise", BINARY + "J", LONGS);
  }

  private void species() {
    code.visitFieldInsn(Opcodes.GETSTATIC, API + "DoubleVector", "SPECIES_PREFERRED", SPECIES);
  }

  private void operator(String name, String type) {
    code.visitFieldInsn(Opcodes.GETSTATIC, API + "VectorOperators", name, type);
  }

  private void call(String owner, String method, String arguments, String result) {
    code.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL,
        Type.getType(owner).getInternalName(),
        method,
        "(" + arguments + ")" + result,
        false);
  }
}
