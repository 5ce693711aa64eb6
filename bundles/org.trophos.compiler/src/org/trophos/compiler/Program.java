package org.trophos.compiler;

import java.util.ArrayList;
import java.util.List;

/**
 * Expressions compiled to JVM bytecode. Parameters are arguments of the code, so one program serves
 * all their values. Its classes are unloaded once it and its kernels are unreachable.
 */
public final class Program {
  /** Gives each program its own classes, and so its own lifetime. */
  private static final class Loader extends ClassLoader {
    Loader() {
      super(Program.class.getClassLoader());
    }

    Class<?> define(byte[] bytes) {
      return defineClass(null, bytes, 0, bytes.length);
    }
  }

  private final List<Class<?>> parts = new ArrayList<>();
  private final int sharedValues;

  private Program(Tape tape) {
    Loader loader = new Loader();
    Emitter emitter = new Emitter(tape);
    for (byte[] bytes : emitter.classes()) {
      parts.add(loader.define(bytes));
    }
    sharedValues = emitter.sharedValues();
  }

  public static Program compile(Tape tape) {
    return new Program(tape);
  }

  /** A kernel for one thread. */
  public Kernel newKernel() {
    double[] shared = new double[sharedValues];
    Kernel[] kernels = parts.stream().map(part -> instantiate(part, shared)).toArray(Kernel[]::new);
    if (kernels.length == 1) {
      return kernels[0];
    }
    return (time, state, constants, out) -> {
      for (Kernel kernel : kernels) {
        kernel.evaluate(time, state, constants, out);
      }
    };
  }

  private static Kernel instantiate(Class<?> part, double[] shared) {
    try {
      return part.asSubclass(Kernel.class).getConstructor(double[].class).newInstance(shared);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("generated code could not be loaded", e);
    }
  }
}
