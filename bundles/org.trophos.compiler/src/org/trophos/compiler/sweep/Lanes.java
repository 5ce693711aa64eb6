package org.trophos.compiler.sweep;

import java.util.Optional;

/**
 * Finds the Vector API. A JVM that is started with its module prints a warning, whatever it is
 * asked to do; so the launcher lets this class load the module when it is first needed instead.
 */
public final class Lanes {
  static final String PACKAGE = "jdk.incubator.vector";

  private static final Optional<Module> MODULE = find();
  private static final int COUNT = MODULE.map(Lanes::countIn).orElse(1);

  private Lanes() {}

  /** The doubles in a vector of this processor, or 1 if the Vector API is not to be had. */
  public static int count() {
    return COUNT;
  }

  /** Whether a fused multiply-add is one instruction. Where it is not, it is very slow. */
  static boolean canFuse() {
    return COUNT >= 4 || System.getProperty("os.arch", "").equals("aarch64");
  }

  static Optional<Class<?>> load(String name) {
    return MODULE.<Class<?>>map(module -> Class.forName(module, name));
  }

  private static Optional<Module> find() {
    Optional<Module> present = ModuleLayer.boot().findModule(PACKAGE);
    if (present.isPresent()) {
      return present;
    }
    try {
      return Optional.of(
          (Module)
              Class.forName("jdk.internal.module.Modules")
                  .getMethod("loadModule", String.class)
                  .invoke(null, PACKAGE));
    } catch (ReflectiveOperationException notAllowed) {
      return Optional.empty();
    }
  }

  private static int countIn(Module module) {
    try {
      Object species =
          Class.forName(module, PACKAGE + ".DoubleVector").getField("SPECIES_PREFERRED").get(null);
      return (Integer)
          Class.forName(module, PACKAGE + ".VectorSpecies").getMethod("length").invoke(species);
    } catch (ReflectiveOperationException changed) {
      return 1;
    }
  }
}
