package org.trophos.core.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trophos.core.Value;
import org.trophos.core.internal.editing.YamlTree;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.experiment.Inputs;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.experiment.Written;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.results.Status;
import org.trophos.model.InputException;
import org.trophos.model.Place;

/** The runs of an experiment that are kept beside it. */
public final class RunHistory {
  /**
   * One run.
   *
   * @param changed the names of its inputs that differ from the files as they are now
   */
  public record Entry(
      ResultFolder folder,
      Instant started,
      Status status,
      List<String> overrides,
      List<String> changed) {}

  private RunHistory() {}

  /** The runs, the newest first. A folder that cannot be read is left out. */
  public static List<Entry> of(Path experiment) {
    String stem = Experiment.nameOf(experiment);
    Optional<SourceFile> source = source(experiment);
    String ownDigest = source.map(SourceFile::digest).orElse("");
    String modelDigest =
        source
            .flatMap(RunHistory::modelOf)
            .flatMap(RunHistory::source)
            .map(SourceFile::digest)
            .orElse("");
    List<Entry> entries = new ArrayList<>();
    try (Stream<Path> folders = Files.list(experiment.resolveSibling(ResultFolder.RESULTS))) {
      folders
          .filter(folder -> folder.getFileName().toString().startsWith(stem + "-"))
          .forEach(
              folder ->
                  entry(
                          new ResultFolder(folder),
                          experiment,
                          Map.of("experiment", ownDigest, "model", modelDigest))
                      .ifPresent(entries::add));
    } catch (IOException | UncheckedIOException none) {
      return List.of();
    }
    entries.sort(
        Comparator.comparing(Entry::started)
            .thenComparing(entry -> entry.folder.path())
            .reversed());
    return entries;
  }

  private static Optional<Entry> entry(
      ResultFolder folder, Path experiment, Map<String, String> digests) {
    String name = experiment.getFileName().toString();
    try {
      Value result = folder.read();
      Value provenance = result.get("provenance");
      List<String> changed =
          Stream.concat(
                  Stream.of("model", "experiment")
                      .filter(
                          input ->
                              !provenance
                                  .get(input)
                                  .get("sha256")
                                  .text()
                                  .equals(digests.get(input))),
                  provenance.get("data").entries().entrySet().stream()
                      .filter(file -> !isUnchanged(experiment, file.getKey(), file.getValue()))
                      .map(file -> "data")
                      .limit(1))
              .toList();
      return Optional.of(
              new Entry(
                  folder,
                  Instant.parse(provenance.get("started").text()),
                  Status.of(result),
                  provenance.get("set").items().stream().map(Value::text).toList(),
                  changed))
          .filter(any -> provenance.get("experiment").get("file").text().equals(name));
    } catch (IOException | DateTimeException e) {
      return Optional.empty();
    }
  }

  private static boolean isUnchanged(Path experiment, String name, Value record) {
    try {
      return Inputs.beside(experiment)
          .data(new Written(name, Place.of("")))
          .digest()
          .equals(record.get("sha256").text());
    } catch (InputException gone) {
      return false;
    }
  }

  /** The file that an experiment names as its model, even if it has faults. */
  public static Optional<Path> modelOf(SourceFile experiment) {
    try {
      return YamlTree.parse(experiment.text())
          .flatMap(root -> root.child("model"))
          .filter(name -> !name.scalar().isEmpty())
          .map(
              name ->
                  experiment.path().resolveSibling(name.scalar().replace('\\', '/')).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static Optional<SourceFile> source(Path path) {
    try {
      return Optional.of(SourceFile.read(path, Place.of("")));
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
