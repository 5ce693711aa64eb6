package org.trophos.core.internal.registry;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.FrameworkUtil;

/** Reads the extension registry. Outside the UI, no other class knows it. */
final class EquinoxRegistry {
  private EquinoxRegistry() {}

  static String version() {
    return FrameworkUtil.getBundle(EquinoxRegistry.class).getVersion().toString();
  }

  static List<Extensions.Declaration> read(String point) {
    return Stream.of(RegistryFactory.getRegistry().getConfigurationElementsFor(point))
        .map(
            element ->
                new Extensions.Declaration(
                    name -> Objects.toString(element.getAttribute(name), ""),
                    element.getContributor().getName(),
                    AddOnLoader.versionOf(element.getContributor().getName()),
                    () -> element.createExecutableExtension("class")))
        .toList();
  }
}
