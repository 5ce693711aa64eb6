package org.trophos.core.internal.registry;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Brings the add-ons into Equinox, for the command line and the IDE alike. p2's own reader of
 * {@code dropins/} is not used: it writes to the installation at start, which runs side by side
 * cannot, and it is silent about a bundle that does not resolve.
 */
public final class AddOnLoader {
  /** Marks the locations of the bundles that are installed here. */
  private static final String MARK = "add-on:";

  private static final Map<String, String> FAULTS = new ConcurrentHashMap<>();
  private static final Map<String, String> VERSIONS = new ConcurrentHashMap<>();

  private AddOnLoader() {}

  /** Makes the framework's add-ons those of the installation. It is called once, at start. */
  public static void load() {
    Optional<Installation> installation = Installation.running();
    if (installation.isPresent()) {
      try {
        load(
            installation.get(),
            FrameworkUtil.getBundle(RegistryFactory.class)
                .getBundleContext()
                .getBundle(0)
                .getBundleContext());
      } catch (IOException | BundleException e) {
        FAULTS.put("folder", String.valueOf(e.getMessage()));
      }
    }
  }

  static Map<String, String> faults() {
    return new TreeMap<>(FAULTS);
  }

  static String versionOf(String bundle) {
    return VERSIONS.getOrDefault(bundle, "");
  }

  private static void load(Installation installation, BundleContext framework)
      throws IOException, BundleException {
    List<AddOn> addOns = installation.addOns();
    Set<String> wanted =
        addOns.stream().map(one -> location(one.file())).collect(Collectors.toSet());
    Map<String, Bundle> present = new HashMap<>();
    for (Bundle bundle : framework.getBundles()) {
      if (bundle.getLocation().startsWith(MARK) && !wanted.contains(bundle.getLocation())) {
        bundle.uninstall();
      } else {
        present.put(bundle.getSymbolicName(), bundle);
      }
    }
    if (addOns.isEmpty()) {
      return;
    }
    List<Bundle> added = new ArrayList<>();
    for (AddOn one : addOns) {
      VERSIONS.put(one.name(), one.version());
      added.addAll(add(one.name(), one.file(), framework, present));
    }
    FrameworkWiring wiring = framework.getBundle().adapt(FrameworkWiring.class);
    wiring.resolveBundles(added);
    Set<String> needed =
        addOns.stream().filter(AddOn::extendsEngine).map(AddOn::name).collect(Collectors.toSet());
    if (added.stream()
        .anyMatch(
            bundle ->
                needed.contains(bundle.getSymbolicName())
                    && bundle.getState() == Bundle.INSTALLED)) {
      // The command line starts with few of the product's bundles, and an add-on may need any.
      installation
          .shipped()
          .forEach((name, file) -> added.addAll(add(name, file, framework, present)));
      wiring.resolveBundles(added);
    }
    added.forEach(bundle -> start(bundle, needed.contains(bundle.getSymbolicName())));
  }

  private static String location(Path file) {
    return MARK + file.toUri();
  }

  private static List<Bundle> add(
      String name, Path file, BundleContext framework, Map<String, Bundle> present) {
    Bundle known = present.get(name);
    if (known != null) {
      return known.getLocation().startsWith(MARK) ? List.of(known) : List.of();
    }
    try (InputStream reference =
        URI.create("reference:" + file.toFile().toURI().toASCIIString()).toURL().openStream()) {
      Bundle bundle = framework.installBundle(location(file), reference);
      present.put(name, bundle);
      return List.of(bundle);
    } catch (IOException | BundleException e) {
      FAULTS.put(name, String.valueOf(e.getMessage()));
      return List.of();
    }
  }

  /** A lazy bundle is made ready. Starting one that is not resolved is the way to learn why. */
  private static void start(Bundle bundle, boolean isNeeded) {
    try {
      if (bundle.getState() == Bundle.INSTALLED
          ? isNeeded
          : Collections.list(bundle.getHeaders("").keys())
              .contains(Constants.BUNDLE_ACTIVATIONPOLICY)) {
        bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
      }
    } catch (BundleException e) {
      FAULTS.put(
          bundle.getSymbolicName(),
          String.valueOf(e.getMessage())
              .replaceFirst("^Could not resolve.*\\s+", "")
              .strip()
              .replaceAll("\\s+", " "));
    }
  }
}
