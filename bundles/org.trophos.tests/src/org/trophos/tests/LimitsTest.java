package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The limits of docs/limits.md: what passes one is refused by name, and what is below it works. */
class LimitsTest {
  private static final String DECAY = "population x = 1\nparameter k = 1\nx' = -k*x\n";
  private static final String RUN = "run: {analysis: simulate, until: 1}";

  @TempDir Path folder;

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static String decays(int count) {
    return lines(count, k -> "population x" + k + " = 1\nx" + k + "' = -x" + k);
  }

  private static String experiment(String rest) {
    return "model: m.model\n" + rest;
  }

  private static String step(String arguments) {
    return experiment("steps: {a: {" + arguments + "}}");
  }

  static Stream<Arguments> excesses() {
    return Stream.of(
        Arguments.of("a.model", "limit of 16 MB", "#".repeat(17 << 20)),
        Arguments.of("a.model", "limit of 2000000 names", DECAY + "y = x" + "+x".repeat(1_000_000)),
        Arguments.of("a.model", "100", DECAY + "y = " + "(".repeat(5000) + "x" + ")".repeat(5000)),
        Arguments.of("a.model", "100", DECAY + "y = " + "-".repeat(5000) + "x"),
        Arguments.of("a.model", "100", DECAY + "y = " + "x^".repeat(5000) + "x"),
        Arguments.of("a.model", "5001 variables, and the limit is 5000", decays(5001)),
        Arguments.of("a.ode", "5001 variables, and the limit is 5000", "x[0..5000]'=-x[j]\n"),
        Arguments.of(
            "a.model",
            "more than 2000000 terms",
            DECAY
                + "f0(z) = z\n"
                + lines(60, k -> "f" + (k + 1) + "(z) = f" + k + "(2*z) + f" + k + "(z + 1)")),
        Arguments.of(
            "a.model",
            "more errors follow",
            DECAY + lines(30_000, k -> "quantity" + k + " = unknown" + k)),
        Arguments.of("a.xml", "nested more than 500", "<sbml>" + "<a>".repeat(5000)),
        Arguments.of(
            "a.xml", "limit of 1000000 elements", "<sbml>" + "<a/>".repeat(1_000_000) + "</sbml>"),
        Arguments.of("a.experiment", "limit of 4000000 characters", "#".repeat(4_000_001)),
        Arguments.of(
            "a.experiment", "nested more than 50", experiment("set: " + "[".repeat(50_000))),
        Arguments.of(
            "a.experiment",
            "limit of 200000 keys and values",
            experiment(
                "a0: &a0 [1, 1]\n"
                    + lines(
                        60,
                        k -> "a" + (k + 1) + ": &a" + (k + 1) + " [*a" + k + ", *a" + k + "]"))),
        Arguments.of(
            "a.experiment",
            "4000000 characters here",
            experiment("title: &a " + "x".repeat(100_000) + "\nset: [" + "*a, ".repeat(50) + "]")),
        Arguments.of(
            "a.experiment", "stands inside what it names", experiment("steps: &a {b: *a}")),
        Arguments.of(
            "a.experiment",
            "the limit is 1000",
            experiment("steps:\n" + lines(1001, k -> "  s" + k + ": {analysis: equilibria}"))),
        Arguments.of(
            "a.experiment",
            "the limit is 2e7",
            step("analysis: sweep, vary: {k: {from: 1, to: 2, count: 1e300}}, " + RUN)),
        Arguments.of(
            "a.experiment",
            "the limit is 2e7",
            step(
                "analysis: sweep, vary: {k: {from: 1, to: 2, count: 1e5}, x: {from: 1, to: 2,"
                    + " count: 1e5}}, "
                    + RUN)),
        Arguments.of(
            "a.experiment",
            "2.5e8 cells",
            step("analysis: simulate, until: 1, space: {a: [0, 1], b: [0, 1]}, cells: 1e9")));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("excesses")
  void whatPassesALimitIsRefusedByName(String name, String words, String text) throws IOException {
    Files.writeString(folder.resolve("m.model"), DECAY);
    Invocation check = Invocation.of("check", Files.writeString(folder.resolve(name), text));
    assertEquals(2, check.status(), check.err());
    assertTrue(check.out().contains(words), check.out());
    assertTrue(check.out().lines().count() <= 201);
  }

  @Test
  void theMostVariablesRun() throws IOException {
    assertEquals(
        Math.exp(-1),
        Trial.of(folder, decays(5000), "until: 1, every: 1").number("state.x4999"),
        1e-8);
  }

  @Test
  void aLongChainOfParametersIsEvaluatedInAnyOrder() throws IOException {
    String chain = lines(20_000, k -> "parameter p" + k + " = p" + (k + 1) + " + 1");
    Trial trial =
        Trial.of(folder, chain + "parameter p20000 = 0; state x = 0; x' = p0", "until: 1");
    assertEquals(20_000, trial.number("state.x"), 1e-6);
  }

  @Test
  void aliasesMayServeManySteps() throws IOException {
    String steps =
        "first: &same {analysis: simulate, until: 1, every: 1},\n"
            + lines(80, k -> "  s" + k + ": *same,")
            + "  last: *same";
    assertEquals(Math.exp(-1), Trial.ofSteps(folder, DECAY, steps).number("state.x"), 1e-8);
  }
}
