package org.trophos.figures.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.experiment.ExperimentReader;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.results.FileFaults;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.model.InputException;
import org.trophos.model.Place;

/**
 * The experiments of a folder, read and checked.
 *
 * @param introduction the paragraphs of prose in its {@code README.md}
 */
public record Project(
    Path folder, String title, List<String> introduction, List<Experiment> experiments) {
  /** A folder stands for its experiments at any depth, and an experiment for itself. */
  public static Project read(Path path, Catalog catalog) throws InputException {
    Place place = Place.of(path.toString());
    boolean isFolder = Files.isDirectory(path);
    List<Path> files;
    try {
      files = isFolder ? experimentsIn(path) : List.of(path);
    } catch (IOException e) {
      throw new InputException(place, "this folder cannot be read: " + FileFaults.cause(e) + ".");
    }
    if (files.isEmpty()) {
      throw new InputException(place, "there is no .experiment file in this folder.");
    }
    List<Experiment> experiments = ExperimentReader.readAll(files, List.of(), catalog);
    Path folder = (isFolder ? path : path.resolveSibling(".")).normalize();
    Path readme = folder.resolve("README.md");
    List<String> paragraphs =
        isFolder && Files.isRegularFile(readme, LinkOption.NOFOLLOW_LINKS)
            ? List.of(
                SourceFile.read(readme, place)
                    .text()
                    .replaceAll("\r\n?", "\n")
                    .strip()
                    .split("\n\\s*\n"))
            : List.of();
    String title =
        paragraphs.stream()
            .limit(1)
            .filter(first -> first.matches("# .+"))
            .map(first -> first.substring(2))
            .findFirst()
            .orElse(
                isFolder
                    ? String.valueOf(path.toAbsolutePath().normalize().getFileName())
                    : experiments.get(0).title());
    return new Project(
        folder,
        title,
        paragraphs.stream()
            .filter(paragraph -> paragraph.matches("(?s)[\\p{L}\\p{N}\"].*"))
            .toList(),
        experiments);
  }

  /** The copies that runs keep are no experiments of the project. */
  private static List<Path> experimentsIn(Path folder) throws IOException {
    List<Path> found = new ArrayList<>();
    try (Stream<Path> members = Files.list(folder)) {
      for (Path member :
          members
              .sorted(Comparator.comparing(one -> one.toString().replace(Experiment.ENDING, "")))
              .toList()) {
        String name = member.getFileName().toString();
        if (name.startsWith(".")
            || name.equals(ResultFolder.RESULTS)
            || Files.exists(member.resolve(ResultFolder.RESULT))) {
          continue;
        } else if (Files.isDirectory(member, LinkOption.NOFOLLOW_LINKS)) {
          found.addAll(experimentsIn(member));
        } else if (Experiment.isNamed(name)) {
          found.add(member);
        }
      }
    }
    return found;
  }
}
