package org.trophos.core.internal.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.trophos.core.Analysis;
import org.trophos.core.ModelType;
import org.trophos.core.solver.Solver;

/** Reads the extension registry. Outside the UI, no other class knows it. */
public final class Extensions {
  private Extensions() {}

  public static Catalog installed() {
    return new Catalog(
        read("modelTypes", "extension", ModelType.class),
        read("solvers", "id", Solver.class),
        read("analyses", "id", Analysis.class));
  }

  /** The version of Trophos. */
  public static String version() {
    Version version = FrameworkUtil.getBundle(Extensions.class).getVersion();
    return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
  }

  private static <T> List<Contribution<T>> read(String point, String key, Class<T> type) {
    List<Contribution<T>> found = new ArrayList<>();
    for (IConfigurationElement element :
        RegistryFactory.getRegistry().getConfigurationElementsFor("org.trophos.core", point)) {
      found.add(
          new Contribution<>(
              Objects.toString(element.getAttribute(key), ""),
              Objects.toString(element.getAttribute("description"), ""),
              element.getContributor().getName(),
              () -> type.cast(element.createExecutableExtension("class"))));
    }
    return found;
  }
}
