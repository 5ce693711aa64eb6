package org.trophos.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * Other people's files, which are no part of the project. Without them, their tests are skipped.
 */
final class Corpus {
  private Corpus() {}

  static Path file(String name) {
    String folder = System.getProperty("trophos.corpus", "");
    Assumptions.assumeTrue(
        !folder.isEmpty() && Files.exists(Path.of(folder, name)), "there is no corpus");
    return Path.of(folder, name);
  }

  static List<Path> list(Path folder, String pattern) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.getFileName().toString().matches(pattern)).sorted().toList();
    }
  }
}
