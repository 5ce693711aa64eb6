package org.trophos.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.trophos.model.Operator;

/**
 * Writes a tape as classes that implement {@link Kernel}. A long tape is cut into parts, which hand
 * values on through a shared array.
 */
final class Emitter {
  /**
   * The JIT skips methods of more than 8,000 bytes. No instruction takes more than 48, with its
   * operands and its stores.
   */
  private static final int INSTRUCTIONS_PER_PART = 120;

  /** Whole powers up to this one are multiplied out, at a cost of a few roundings. */
  private static final int LARGEST_MULTIPLIED_POWER = 8;

  private static final int TIME_SLOT = 1;
  private static final int STATE_SLOT = 3;
  private static final int CONSTANTS_SLOT = 4;
  private static final int OUT_SLOT = 5;
  private static final int SHARED_SLOT = 6;
  private static final int FIRST_VALUE_SLOT = 7;

  /** Computes the instruction at a position or, if an output is named, stores it there. */
  private record Task(int position, int output) {}

  private final Tape tape;
  private final List<List<Task>> parts = new ArrayList<>();
  private final int[] partOf;
  private final int[] slotOf;
  private final Map<Integer, Integer> sharedIndex = new HashMap<>();

  Emitter(Tape tape) {
    this.tape = tape;
    this.partOf = new int[tape.length()];
    this.slotOf = new int[tape.length()];
    parts.add(new ArrayList<>());
    int nextOutput = 0;
    for (int position = 0; position < tape.length(); position++) {
      Tape.Instruction instruction = tape.at(position);
      if (instruction.source() == Tape.Source.NONE) {
        slotOf[position] = FIRST_VALUE_SLOT + 2 * schedule(new Task(position, -1));
        partOf[position] = parts.size() - 1;
        for (int i = 0; i < instruction.operator().arity(); i++) {
          noteUse(instruction.operand(i));
        }
      }
      while (nextOutput < tape.outputCount() && tape.output(nextOutput) <= position) {
        schedule(new Task(tape.output(nextOutput), nextOutput));
        noteUse(tape.output(nextOutput++));
      }
    }
  }

  /** Appends the task and gives its index in its part. */
  private int schedule(Task task) {
    if (parts.get(parts.size() - 1).size() == INSTRUCTIONS_PER_PART) {
      parts.add(new ArrayList<>());
    }
    List<Task> part = parts.get(parts.size() - 1);
    part.add(task);
    return part.size() - 1;
  }

  private void noteUse(int position) {
    if (tape.at(position).source() == Tape.Source.NONE && partOf[position] != parts.size() - 1) {
      sharedIndex.putIfAbsent(position, sharedIndex.size());
    }
  }

  int sharedValues() {
    return sharedIndex.size();
  }

  /** The class files, in the order in which they must run. */
  List<byte[]> classes() {
    return IntStream.range(0, parts.size()).mapToObj(this::partClass).toList();
  }

  private byte[] partClass(int part) {
    String name = "org/trophos/generated/Kernel" + part;
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL,
        name,
        null,
        "java/lang/Object",
        new String[] {Type.getInternalName(Kernel.class)});
    writer.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, "shared", "[D", null, null);

    MethodVisitor constructor =
        writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "([D)V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitVarInsn(Opcodes.ALOAD, 1);
    constructor.visitFieldInsn(Opcodes.PUTFIELD, name, "shared", "[D");
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);

    MethodVisitor code =
        writer.visitMethod(Opcodes.ACC_PUBLIC, "evaluate", "(D[D[D[D)V", null, null);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitFieldInsn(Opcodes.GETFIELD, name, "shared", "[D");
    code.visitVarInsn(Opcodes.ASTORE, SHARED_SLOT);
    for (Task task : parts.get(part)) {
      int position = task.position();
      if (task.output() >= 0) {
        store(code, OUT_SLOT, task.output(), position, part);
        continue;
      }
      compute(code, tape.at(position), part);
      code.visitVarInsn(Opcodes.DSTORE, slotOf[position]);
      Integer shared = sharedIndex.get(position);
      if (shared != null) {
        store(code, SHARED_SLOT, shared, position, part);
      }
    }
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
    return writer.toByteArray();
  }

  private void store(MethodVisitor code, int array, int index, int position, int part) {
    code.visitVarInsn(Opcodes.ALOAD, array);
    code.visitLdcInsn(index);
    load(code, position, part);
    code.visitInsn(Opcodes.DASTORE);
  }

  private void load(MethodVisitor code, int position, int part) {
    Tape.Instruction instruction = tape.at(position);
    switch (instruction.source()) {
      case LITERAL -> code.visitLdcInsn(instruction.literal());
      case TIME -> code.visitVarInsn(Opcodes.DLOAD, TIME_SLOT);
      case STATE -> element(code, STATE_SLOT, instruction.a());
      case CONSTANT -> element(code, CONSTANTS_SLOT, instruction.a());
      case NONE -> {
        if (partOf[position] == part) {
          code.visitVarInsn(Opcodes.DLOAD, slotOf[position]);
        } else {
          element(code, SHARED_SLOT, Objects.requireNonNull(sharedIndex.get(position)));
        }
      }
    }
  }

  private static void element(MethodVisitor code, int array, int index) {
    code.visitVarInsn(Opcodes.ALOAD, array);
    code.visitLdcInsn(index);
    code.visitInsn(Opcodes.DALOAD);
  }

  private void compute(MethodVisitor code, Tape.Instruction instruction, int part) {
    Operator operator = instruction.operator();
    load(code, instruction.a(), part);
    if (operator == Operator.POWER && wholePower(code, tape.at(instruction.b()))) {
      return;
    }
    for (int i = 1; i < operator.arity(); i++) {
      load(code, instruction.operand(i), part);
    }
    switch (operator) {
      case ADD -> code.visitInsn(Opcodes.DADD);
      case SUBTRACT -> code.visitInsn(Opcodes.DSUB);
      case MULTIPLY -> code.visitInsn(Opcodes.DMUL);
      case DIVIDE -> code.visitInsn(Opcodes.DDIV);
      case NEGATE -> code.visitInsn(Opcodes.DNEG);
      case POWER -> call(code, Math.class, "pow", 2);
      case LESS -> call(code, Logic.class, "less", 2);
      case LESS_OR_EQUAL -> call(code, Logic.class, "lessOrEqual", 2);
      case IF -> call(code, Logic.class, "choose", 3);
      case DELAY ->
          throw new IllegalArgumentException("a delayed value must be given as a constant");
      case LAPLACIAN, DIVERGENCE, GRADIENT ->
          throw new IllegalArgumentException("movement needs a space");
      default ->
          call(
              code,
              operator.isLogical() ? Logic.class : Math.class,
              operator.name().toLowerCase(Locale.ROOT),
              operator.arity());
    }
  }

  /** Raises the value on the stack to a small whole power, if the exponent is one. */
  private static boolean wholePower(MethodVisitor code, Tape.Instruction exponent) {
    int power = (int) exponent.literal();
    if (exponent.source() != Tape.Source.LITERAL
        || power != exponent.literal()
        || power < 2
        || power > LARGEST_MULTIPLIED_POWER) {
      return false;
    }
    for (int i = 1; i < power; i++) {
      code.visitInsn(Opcodes.DUP2);
    }
    for (int i = 1; i < power; i++) {
      code.visitInsn(Opcodes.DMUL);
    }
    return true;
  }

  private static void call(MethodVisitor code, Class<?> owner, String method, int arity) {
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        Type.getInternalName(owner),
        method,
        "(" + "D".repeat(arity) + ")D",
        false);
  }
}
