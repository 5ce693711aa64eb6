package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trophos.core.Analysis;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.registry.Contribution;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.model.InputException;
import org.trophos.model.Place;

class ArchitectureTest {
  /** A bundle may require only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "model",
          "compiler",
          "core",
          "spatial",
          "simulation",
          "bifurcation",
          "chaos",
          "biocontrol",
          "studies",
          "xpp",
          "sbml",
          "fitting",
          "kit",
          "figures",
          "cli",
          "ui.charts",
          "ui",
          "rcp");

  private static final Path BUNDLES = Invocation.ROOT.resolve("bundles");

  @Test
  void dependenciesPointOneWay() throws IOException {
    try (Stream<Path> bundles = Files.list(BUNDLES)) {
      assertEquals(
          Set.copyOf(LAYERS),
          bundles
              .map(path -> path.getFileName().toString())
              .filter(name -> name.startsWith("org.trophos.") && !name.matches(".*(tests|imports)"))
              .map(name -> name.substring("org.trophos.".length()))
              .collect(Collectors.toSet()));
    }
    for (String layer : LAYERS) {
      try (InputStream in =
          Files.newInputStream(BUNDLES.resolve("org.trophos." + layer + "/META-INF/MANIFEST.MF"))) {
        String required =
            Objects.toString(new Manifest(in).getMainAttributes().getValue("Require-Bundle"), "");
        for (String bundle : required.split(",")) {
          assertTrue(
              LAYERS.indexOf(bundle.replace("org.trophos.", "")) < LAYERS.indexOf(layer),
              layer + " requires " + bundle);
        }
      }
    }
  }

  @Test
  void outsideTheWorkbenchOnlyTheRegistryReaderAndTheApplicationKnowEclipse() throws IOException {
    Pattern eclipse = Pattern.compile("import org\\.(osgi|eclipse\\.(?!jdt\\.annotation))");
    Set<String> found = new TreeSet<>();
    for (String layer : LAYERS.subList(0, LAYERS.indexOf("ui.charts"))) {
      try (Stream<Path> files = Files.walk(BUNDLES.resolve("org.trophos." + layer + "/src"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          if (eclipse.matcher(Files.readString(file)).find()) {
            found.add(layer + "/" + file.getFileName());
          }
        }
      }
    }
    assertEquals(
        Set.of("cli/Application.java", "core/EquinoxRegistry.java", "core/AddOnLoader.java"),
        found);
  }

  @Test
  void everyExtensionLoadsAndDescribesItself() throws InputException {
    Catalog catalog = Extensions.installed();
    for (Contribution<?> one : catalog.all()) {
      assertFalse(one.description().isBlank(), one.id());
      if (one.create(Place.of("test")) instanceof Analysis analysis) {
        assertTrue(
            analysis.arguments().stream().allMatch(argument -> argument.help().endsWith(".")),
            one.id());
      }
    }
    assertTrue(Invocation.of("analyses").out().contains("Default: 1e-10."));
  }
}
