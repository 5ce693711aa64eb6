package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cases of the SBML Test Suite, each within its own tolerances. */
class SbmlCorpusTest {
  @TempDir Path folder;

  @Test
  void everyCaseAgreesWithItsResults() throws Exception {
    Path archive = Corpus.file("sbml-cases.tar.xz");
    assertEquals(
        0,
        new ProcessBuilder("tar", "-xf", archive.toString(), "-C", folder.toString())
            .start()
            .waitFor());
    List<Path> files = Corpus.list(folder, ".*-sbml-l[23]v\\d.xml");
    assertFalse(files.isEmpty());
    assertEquals(
        "",
        files.parallelStream()
            .flatMap(
                file -> fault(file).stream().map(fault -> file.getFileName() + ": " + fault + "\n"))
            .collect(Collectors.joining()));
  }

  private static Optional<String> fault(Path file) {
    String number = file.getParent().getFileName().toString();
    try (Reader text = Files.newBufferedReader(file.resolveSibling(number + "-settings.txt"))) {
      Properties settings = new Properties();
      settings.load(text);
      Trajectory expected = Trajectory.read(file.resolveSibling(number + "-results.csv"));
      Path model = Files.createTempDirectory(file.getParent(), "run").resolve("m.xml");
      Files.copy(file, model);
      Trial trial =
          Trial.on(
              model,
              "until: "
                  + settings.get("duration")
                  + ", every: "
                  + settings.get("duration")
                  + "/"
                  + settings.get("steps"));
      return trial.invocation().status() != 0
          ? Optional.of(trial.invocation().err())
          : difference(expected, trial.trajectory(), settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<String> difference(
      Trajectory expected, Trajectory found, Properties settings) {
    List<String> concentrations =
        List.of(settings.getProperty("concentration").strip().split("\\s*,\\s*"));
    double absolute = Double.parseDouble(settings.getProperty("absolute"));
    double relative = Double.parseDouble(settings.getProperty("relative"));
    if (found.rows().size() != expected.rows().size()) {
      return Optional.of(found.rows().size() + " rows");
    }
    for (String name : expected.columns().subList(1, expected.columns().size())) {
      double[] right =
          expected.rows().stream()
              .mapToDouble(row -> row[expected.columns().lastIndexOf(name)])
              .toArray();
      double[] ours =
          found.column(
              concentrations.contains(name)
                  ? "[" + name + "]"
                  : name.equals("t") ? "t (declared)" : name);
      for (int k = 0; k < right.length; k++) {
        if (Double.compare(right[k], ours[k]) != 0
            && !(Math.abs(ours[k] - right[k]) <= absolute + relative * Math.abs(right[k]))) {
          return Optional.of(name + " in row " + k + " is " + ours[k] + ", not " + right[k]);
        }
      }
    }
    return Optional.empty();
  }
}
