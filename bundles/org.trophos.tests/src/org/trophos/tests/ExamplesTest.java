package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples carry the papers' independently computed values as expectations. */
class ExamplesTest {
  /** These are only checked here. {@code ./trophos report examples/generalist} runs them. */
  private static final String LONG = "(spirals-by-euler|two-spirals|four-spirals)\\..*";

  static List<Path> experiments() throws IOException {
    try (Stream<Path> examples = Files.walk(Invocation.ROOT.resolve("examples"), 2);
        Stream<Path> templates =
            Files.walk(Invocation.ROOT.resolve("bundles/org.trophos.ui/templates"))) {
      return Stream.concat(examples, templates)
          .filter(path -> path.toString().endsWith(".experiment"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("experiments")
  void everyExampleMeetsItsExpectations(Path experiment, @TempDir Path out) {
    Invocation run =
        experiment.getFileName().toString().matches(LONG)
            ? Invocation.of("check", experiment)
            : Invocation.of("run", experiment, "--out", out);
    assertEquals(0, run.status(), run.out() + run.err());
  }
}
