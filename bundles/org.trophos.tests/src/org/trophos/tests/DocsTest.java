package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every model, experiment and command in the manual, a page at a time. */
class DocsTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*) ?(\\S*)\\n(.*?)^```");

  /**
   * These need a display or a build. The tour runs the first, and releng/test-package the others.
   */
  private static final String ELSEWHERE =
      "./trophos|(./trophos plugins (install|remove)|./trophos analyses fixed-point|releng/|cd"
          + " examples/plug-in|../../trophos|java -cp).*";

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    return Stream.concat(
            Stream.of(Invocation.ROOT.resolve("README.md")),
            Corpus.list(Invocation.ROOT.resolve("docs"), ".*\\.md").stream())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void itsBlocksRunAndItsLinksLeadSomewhere(Path page) throws IOException {
    String text = Files.readString(page);
    for (Path file :
        Corpus.list(Invocation.ROOT.resolve("examples"), ".*\\.(model|experiment|csv|md)")) {
      Path copy = folder.resolve(Invocation.ROOT.relativize(file).toString());
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
    for (MatchResult block : BLOCK.matcher(text).results().toList()) {
      run(block.group(1), block.group(2), block.group(3));
    }
    for (MatchResult link : Pattern.compile("]\\(([^)#:]+)[)#]").matcher(text).results().toList()) {
      assertTrue(Files.exists(page.resolveSibling(link.group(1))), link.group(1));
    }
  }

  private void run(String language, String name, String content) throws IOException {
    Path file =
        folder.resolve(name.isEmpty() ? "block." + language.replace("yaml", "experiment") : name);
    switch (language) {
      case "model", "ode" -> {
        Files.writeString(file, content);
        Trial.on(file, "until: 5").at("time");
      }
      case "yaml" -> succeeds("run", Files.writeString(file, content), "--no-figures");
      case "sh" ->
          content.lines().map(line -> line.replaceFirst(" *#.*", "")).forEach(this::command);
      case "java" -> {
        String source =
            Corpus.list(Invocation.ROOT.resolve("examples/plug-in"), ".*\\.java").stream()
                .map(DocsTest::read)
                .collect(Collectors.joining());
        content
            .lines()
            .forEach(line -> assertTrue(source.contains(line.replaceFirst("\\(.*", "")), line));
      }
      default -> assertEquals("text", language, content);
    }
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A cluster is started by another test, so its script is only written here. */
  private void command(String line) {
    if (!line.matches(ELSEWHERE)) {
      assertTrue(line.startsWith("./trophos "), line);
      succeeds(
          Stream.of((line + (line.contains(" slurm ") ? " --script-only" : "")).split(" +"))
              .skip(1)
              .map(
                  word ->
                      word.matches("examples/.*|[\\w-]+\\.[a-z]+") ? folder.resolve(word) : word)
              .toArray());
    }
  }

  private static void succeeds(Object... arguments) {
    Invocation run = Invocation.of(arguments);
    assertEquals(0, run.status(), Arrays.toString(arguments) + run.out() + run.err());
  }
}
