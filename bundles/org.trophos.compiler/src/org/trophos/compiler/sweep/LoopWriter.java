package org.trophos.compiler.sweep;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes one part of a sweep as a class that implements {@link Loop}. */
final class LoopWriter {
  private static final String NAME = "org/trophos/generated/Loop";

  private static final int ARRAYS = 1;
  private static final int CONSTANTS = 2;
  private static final int SCRATCH = 3;
  private static final int FROM = 4;
  private static final int TO = 5;
  private static final int CELL = 6;

  private final Partition partition;
  private final Partition.Part part;
  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final MethodVisitor code;
  private final Dialect dialect;

  /** The local variables of the arrays, of the constants, and of the steps' results. */
  private final Map<Integer, Integer> arrays = new HashMap<>();

  private final Map<Integer, Integer> constants = new HashMap<>();
  private final Map<Integer, Integer> results = new HashMap<>();
  private int nextLocal = CELL + 1;

  LoopWriter(Partition partition, int index) {
    this.partition = partition;
    this.part = partition.parts.get(index);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL,
        NAME + index,
        null,
        "java/lang/Object",
        new String[] {Type.getInternalName(Loop.class)});
    MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    this.code = writer.visitMethod(Opcodes.ACC_PUBLIC, "run", "([[D[D[DII)V", null, null);
    this.dialect = part.isVector() ? new VectorDialect(code) : new ScalarDialect(code);
  }

  byte[] bytes() {
    for (int position : part.positions()) {
      prepare(partition.steps.get(position));
      partition
          .steps
          .get(position)
          .operands()
          .forEach(operand -> prepare(partition.steps.get(operand)));
    }
    Label test = new Label();
    Label end = new Label();
    code.visitVarInsn(Opcodes.ILOAD, FROM);
    code.visitVarInsn(Opcodes.ISTORE, CELL);
    code.visitLabel(test);
    code.visitVarInsn(Opcodes.ILOAD, CELL);
    code.visitVarInsn(Opcodes.ILOAD, TO);
    code.visitJumpInsn(Opcodes.IF_ICMPGE, end);
    // Stores come last, so that no load has to wait for one that it might overlap.
    part.positions().stream()
        .sorted(
            Comparator.comparing(
                position -> partition.steps.get(position).kind() == Step.Kind.STORE))
        .forEach(this::perform);
    code.visitIincInsn(CELL, dialect.width());
    code.visitJumpInsn(Opcodes.GOTO, test);
    code.visitLabel(end);
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
    return writer.toByteArray();
  }

  /** Fetches an array or a constant before the loop, where no store can make it stale. */
  private void prepare(Step step) {
    if (step.detail() instanceof Slot slot && !arrays.containsKey(slot.array())) {
      code.visitVarInsn(Opcodes.ALOAD, ARRAYS);
      code.visitLdcInsn(slot.array());
      code.visitInsn(Opcodes.AALOAD);
      arrays.put(slot.array(), keep(Type.getType(double[].class)));
    } else if (step.kind() == Step.Kind.CONSTANT && !constants.containsKey(step.detail())) {
      code.visitVarInsn(Opcodes.ALOAD, CONSTANTS);
      code.visitLdcInsn(step.detail());
      code.visitInsn(Opcodes.DALOAD);
      constants.put((Integer) step.detail(), keep(Type.DOUBLE_TYPE));
    }
  }

  /** Moves the top of the stack to a new local variable. */
  private int keep(Type type) {
    code.visitVarInsn(type.getOpcode(Opcodes.ISTORE), nextLocal);
    nextLocal += type.getSize();
    return nextLocal - type.getSize();
  }

  private void perform(int position) {
    Step step = partition.steps.get(position);
    step.operands().forEach(this::fetch);
    IntConsumer operand = k -> push(step.operands().get(k));
    if (step.kind() == Step.Kind.STORE) {
      dialect.write(() -> operand.accept(0), () -> address((Slot) step.detail()));
    } else if (step.kind() == Step.Kind.MAXIMUM) {
      Runnable place =
          () -> {
            code.visitVarInsn(Opcodes.ALOAD, SCRATCH);
            code.visitLdcInsn(
                Sweep.CHUNK * partition.handedOn.size() + Sweep.WIDEST * (Integer) step.detail());
          };
      dialect.write(
          () -> {
            dialect.read(place);
            operand.accept(0);
            dialect.maximum();
          },
          place);
    } else {
      dialect.compute(step, operand);
      results.put(position, keep(dialect.type()));
      if (partition.handedOn.containsKey(position)) {
        dialect.write(() -> push(position), () -> scratchAddress(position));
      }
    }
  }

  /** Brings a leaf, or the result of an earlier loop, into a local variable. */
  private void fetch(int position) {
    if (results.containsKey(position)) {
      return;
    }
    Step step = partition.steps.get(position);
    switch (step.kind()) {
      case READ -> dialect.read(() -> address((Slot) step.detail()));
      case LITERAL -> dialect.spread(() -> code.visitLdcInsn(step.detail()));
      case CONSTANT ->
          dialect.spread(
              () ->
                  code.visitVarInsn(
                      Opcodes.DLOAD, Objects.requireNonNull(constants.get(step.detail()))));
      default -> dialect.read(() -> scratchAddress(position));
    }
    results.put(position, keep(dialect.type()));
  }

  private void push(int position) {
    code.visitVarInsn(
        dialect.type().getOpcode(Opcodes.ILOAD), Objects.requireNonNull(results.get(position)));
  }

  private void address(Slot slot) {
    code.visitVarInsn(Opcodes.ALOAD, Objects.requireNonNull(arrays.get(slot.array())));
    code.visitVarInsn(Opcodes.ILOAD, CELL);
    code.visitLdcInsn(slot.offset());
    code.visitInsn(Opcodes.IADD);
  }

  private void scratchAddress(int position) {
    code.visitVarInsn(Opcodes.ALOAD, SCRATCH);
    code.visitVarInsn(Opcodes.ILOAD, CELL);
    code.visitLdcInsn(Sweep.CHUNK * Objects.requireNonNull(partition.handedOn.get(position)));
    code.visitVarInsn(Opcodes.ILOAD, FROM);
    code.visitInsn(Opcodes.ISUB);
    code.visitInsn(Opcodes.IADD);
  }
}
