package org.trophos.core.internal.registry;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/**
 * A bundle in a jar.
 *
 * @param name its symbolic name
 * @param extendsEngine whether it has model types, solvers or analyses
 */
public record AddOn(String name, String version, Path file, boolean extendsEngine) {
  /** The bundle in a file, if that is one. */
  public static Optional<AddOn> read(Path file) {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      if (manifest == null || nameIn(manifest.getMainAttributes()).isEmpty()) {
        return Optional.empty();
      }
      Attributes headers = manifest.getMainAttributes();
      return Optional.of(new AddOn(nameIn(headers), versionIn(headers), file, extendsEngine(jar)));
    } catch (IOException notAJar) {
      return Optional.empty();
    }
  }

  private static boolean extendsEngine(JarFile jar) throws IOException {
    ZipEntry declarations = jar.getEntry("plugin.xml");
    if (declarations == null) {
      return false;
    }
    try (InputStream in = jar.getInputStream(declarations)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).contains("org.trophos.core.");
    }
  }

  /** Empty unless the headers hold a valid name, which is also safe as that of a file. */
  static String nameIn(Attributes headers) {
    String name =
        Objects.toString(headers.getValue("Bundle-SymbolicName"), "")
            .replaceFirst("(?s);.*", "")
            .strip();
    return name.matches("[\\w-]+(\\.[\\w-]+)*") ? name : "";
  }

  static String versionIn(Attributes headers) {
    String version = Objects.toString(headers.getValue("Bundle-Version"), "").strip();
    return version.matches("\\d{1,9}(\\.\\d{1,9}(\\.\\d{1,9}(\\.[\\w-]+)?)?)?") ? version : "0.0.0";
  }

  /** Of each name, the newest. */
  static List<AddOn> newest(Stream<AddOn> all) {
    Map<String, AddOn> byName = new TreeMap<>();
    all.forEach(
        one -> byName.merge(one.name, one, (a, b) -> a.order().compareTo(b.order()) >= 0 ? a : b));
    return List.copyOf(byName.values());
  }

  private String order() {
    return Stream.of(version.split("\\."))
        .map(part -> " ".repeat(Math.max(0, 9 - part.length())) + part)
        .collect(Collectors.joining("."));
  }
}
