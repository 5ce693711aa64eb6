package org.trophos.core.internal.registry;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.trophos.core.Analysis;
import org.trophos.core.ModelType;
import org.trophos.core.solver.Solver;

/** Finds what is installed: in Equinox's registry, or in plain Java on the class path. */
public final class Extensions {
  private static final boolean IS_IN_EQUINOX =
      Extensions.class.getClassLoader().getClass().getName().startsWith("org.eclipse.osgi.");

  /** An element of a {@code plugin.xml} under one of our extension points. */
  record Declaration(
      UnaryOperator<String> attributes, String bundle, String version, Callable<Object> factory) {}

  private Extensions() {}

  public static Catalog installed() {
    return new Catalog(
        read("modelTypes", "extension", ModelType.class),
        read("solvers", "id", Solver.class),
        read("analyses", "id", Analysis.class),
        IS_IN_EQUINOX ? AddOnLoader.faults() : Map.of());
  }

  /** The version of Trophos. */
  public static String version() {
    String whole = IS_IN_EQUINOX ? EquinoxRegistry.version() : ClassPathRegistry.version();
    return whole.replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1");
  }

  private static <T> List<Contribution<T>> read(String point, String key, Class<T> type) {
    String id = "org.trophos.core." + point;
    return (IS_IN_EQUINOX ? EquinoxRegistry.read(id) : ClassPathRegistry.read(id))
        .stream()
            .map(
                one ->
                    new Contribution<T>(
                        one.attributes().apply(key),
                        one.attributes().apply("description"),
                        one.bundle(),
                        one.version(),
                        () -> type.cast(one.factory().call())))
            .toList();
  }
}
