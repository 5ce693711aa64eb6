package org.trophos.core.internal.registry;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trophos.core.internal.results.ResultFolder;

/**
 * The places where a product keeps its add-ons.
 *
 * @param home the product's folder
 * @param configuration the IDE's configuration, which lists what Help > Install New Software has
 *     added
 * @param settings the user's own folder, which serves where the product's cannot be written to
 */
public record Installation(Path home, Path configuration, Path settings) {
  private static final String DROPINS = "dropins";

  /** As deep as {@code NAME/eclipse/plugins/NAME.jar}. */
  private static final int DEPTH = 4;

  /** The one that the launcher has started, if it has. */
  public static Optional<Installation> running() {
    String launcher = System.getProperty("trophos.launcher");
    String configuration = System.getProperty("trophos.configuration");
    String settings = System.getProperty("trophos.settings");
    return launcher == null || configuration == null || settings == null
        ? Optional.empty()
        : Optional.of(
            new Installation(
                Path.of(launcher).resolveSibling(""), Path.of(configuration), Path.of(settings)));
  }

  /** The add-ons, each in its newest version. */
  public List<AddOn> addOns() throws IOException {
    Map<String, Path> shipped = shipped();
    Stream<AddOn> installed =
        listed(configuration.resolve("org.eclipse.equinox.simpleconfigurator/bundles.info"))
            .entrySet()
            .stream()
            .filter(entry -> !shipped.containsKey(entry.getKey()))
            .flatMap(entry -> AddOn.read(entry.getValue()).stream());
    return AddOn.newest(
        Stream.concat(installed, dropped().stream())
            .filter(one -> !shipped.containsKey(one.name())));
  }

  /** The bundles that came with the product. */
  Map<String, Path> shipped() throws IOException {
    return listed(home.resolve("headless/shipped.info"));
  }

  /**
   * Reads a list in the format of Equinox's simple configurator: name, version, location, and more.
   */
  private Map<String, Path> listed(Path list) throws IOException {
    Map<String, Path> bundles = new LinkedHashMap<>();
    for (String line : Files.exists(list) ? Files.readAllLines(list) : List.<String>of()) {
      String[] cells = line.split(",");
      if (!line.startsWith("#") && cells.length > 2) {
        String location = cells[2].replaceFirst("^file:(/(?=[A-Z]:))?", "").replace("+", "%2B");
        bundles.put(cells[0], home.resolve(URLDecoder.decode(location, StandardCharsets.UTF_8)));
      }
    }
    return bundles;
  }

  private List<AddOn> dropped() throws IOException {
    return droppedFiles().stream().flatMap(file -> AddOn.read(file).stream()).toList();
  }

  private List<Path> droppedFiles() throws IOException {
    List<Path> found = new ArrayList<>(jarsIn(home.resolve(DROPINS)));
    found.addAll(jarsIn(settings.resolve(DROPINS)));
    return found;
  }

  /** Jars that were dropped in by themselves and are no bundles. */
  public List<Path> strays() throws IOException {
    return droppedFiles().stream()
        .filter(file -> file.getParent().endsWith(DROPINS) && AddOn.read(file).isEmpty())
        .toList();
  }

  private static List<Path> jarsIn(Path place) throws IOException {
    if (!Files.isReadable(place)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(place, DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> file.toString().endsWith(".jar") && Files.isRegularFile(file))
          .sorted()
          .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * Copies the bundles of a jar, or of an update site as a folder or a zip, in the place of any
   * earlier versions.
   */
  public List<AddOn> install(Path source) throws IOException {
    if (!Files.exists(source)) {
      throw new IOException(
          "there is no such file or folder. An update site on the web must be downloaded first");
    }
    Path scratch = Files.createTempDirectory("trophos");
    try {
      Map<String, Path> shipped = shipped();
      List<AddOn> offered =
          AddOn.newest(
              jarsOf(source, scratch).stream()
                  .flatMap(jar -> AddOn.read(jar).stream())
                  .filter(one -> !shipped.containsKey(one.name())));
      if (offered.isEmpty()) {
        throw new IOException(
            "it holds no plug-in that Trophos lacks. Name a bundle's jar, or an update site as a"
                + " folder or a zip");
      }
      Path folder =
          Files.createDirectories(
              (Files.isWritable(home.resolve(DROPINS)) ? home : settings).resolve(DROPINS));
      List<AddOn> installed = new ArrayList<>();
      for (AddOn one : offered) {
        Path draft =
            Files.copy(
                one.file(),
                folder.resolve(one.name() + ".part"),
                StandardCopyOption.REPLACE_EXISTING);
        for (AddOn earlier : dropped()) {
          if (earlier.name().equals(one.name()) && Files.isWritable(earlier.file().getParent())) {
            Files.delete(earlier.file());
          }
        }
        Path file =
            Files.move(
                draft,
                folder.resolve(one.name() + "_" + one.version() + ".jar"),
                StandardCopyOption.ATOMIC_MOVE);
        installed.add(new AddOn(one.name(), one.version(), file, one.extendsEngine()));
      }
      return installed;
    } finally {
      ResultFolder.remove(scratch);
    }
  }

  /** The names in an archive are never used for files. */
  private static List<Path> jarsOf(Path source, Path scratch) throws IOException {
    if (Files.isDirectory(source) || !source.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
      return jarsIn(source);
    }
    List<Path> jars = new ArrayList<>();
    try (FileSystem archive = FileSystems.newFileSystem(source)) {
      for (Path jar : jarsIn(archive.getPath("/"))) {
        jars.add(Files.copy(jar, scratch.resolve(jars.size() + ".jar")));
      }
    }
    return jars;
  }

  /** Deletes the dropped-in bundle of this name, with those whose names continue it after a dot. */
  public List<AddOn> remove(String name) throws IOException {
    List<AddOn> removed =
        dropped().stream().filter(one -> (one.name() + ".").startsWith(name + ".")).toList();
    if (removed.stream().noneMatch(one -> one.name().equals(name))) {
      throw new IOException(
          addOns().stream().anyMatch(one -> one.name().equals(name))
              ? "it was installed in the IDE. Remove it there, under Help > Installed Software"
              : "no add-on has this name. 'trophos plugins' lists them");
    }
    for (AddOn one : removed) {
      Files.delete(one.file());
    }
    return removed;
  }
}
