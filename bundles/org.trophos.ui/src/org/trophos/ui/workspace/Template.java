package org.trophos.ui.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IPath;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * The files that a new project starts with. Its {@code README.md} gives its title and description.
 *
 * @param name the name that is proposed for the project
 * @param title what the wizard calls it
 * @param description a paragraph on it
 * @param files its files by name
 */
public record Template(
    String name, String title, String description, SortedMap<String, URL> files) {
  /** No files at all. */
  public static final Template EMPTY = new Template("", "", "", Collections.emptySortedMap());

  private static final String README = "README.md";

  /** A small model with an experiment, to be made the user's own. */
  public static Template starter() {
    return read("templates/my-model/");
  }

  public static List<Template> examples() {
    return entries("examples/").stream()
        .filter(path -> path.endsWith("/"))
        .map(Template::read)
        .toList();
  }

  /** The starter, then the examples. */
  public static List<Template> all() {
    return Stream.concat(Stream.of(starter()), examples().stream()).toList();
  }

  private static Bundle bundle() {
    return FrameworkUtil.getBundle(Template.class);
  }

  private static List<String> entries(String folder) {
    Enumeration<String> paths = bundle().getEntryPaths(folder);
    return Collections.list(paths).stream().sorted().toList();
  }

  private static Template read(String folder) {
    SortedMap<String, URL> files = new TreeMap<>();
    for (String path : entries(folder)) {
      if (!path.endsWith("/")) {
        files.put(path.substring(folder.length()), bundle().getEntry(path));
      }
    }
    String[] paragraphs = text(bundle().getEntry(folder + README)).split("\n\n");
    return new Template(
        IPath.forPosix(folder).lastSegment(),
        paragraphs[0].replace("# ", ""),
        paragraphs[1].replace('\n', ' ').strip(),
        files);
  }

  /** The content of one of its files. */
  public String text(String file) {
    return text(Objects.requireNonNull(files.get(file), file));
  }

  private static String text(URL file) {
    try (InputStream in = file.openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
