package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.core.Value;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.run.RunHistory;
import org.trophos.core.internal.run.StoredRun;

/** Fits to closed-form solutions, and to other people's counts. */
class FitTest {
  private static final String LOTKA =
      "population H = %s, L = %s;parameter a = %s, b = %s, c = %s, d = %s;H' = a*H - b*H*L;L' ="
          + " -c*L + d*H*L";

  @TempDir Path folder;

  private Trial fit(String model, String data, String step, Object... options) throws IOException {
    Path own = Files.createTempDirectory(folder, "fit");
    Files.writeString(own.resolve("d.csv"), data);
    return Trial.on(
        Files.writeString(own.resolve("m.model"), model.replace(';', '\n')),
        "analysis: fit, data: d.csv, " + step,
        options);
  }

  private static String counts(
      String name, double spacing, int count, DoubleUnaryOperator solution) {
    return IntStream.range(0, count)
        .mapToObj(k -> k * spacing + "," + solution.applyAsDouble(k * spacing))
        .collect(Collectors.joining("\n", "t," + name + "\n", "\n"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 63, 21, 42, 7, 56, 12, 51})
  void lynxAndHareFitFromStartsThatAreOffByAFactorOfTwo(int doubled) throws IOException {
    String[] names = {"H", "L", "a", "b", "c", "d"};
    double[] right = {34.6024, 5.84451, 0.540158, 0.0271653, 0.796387, 0.0236947};
    Object[] start =
        IntStream.range(0, 6)
            .mapToObj(k -> right[k] * ((doubled >> k & 1) == 1 ? 2 : 0.5))
            .toArray();
    Trial trial =
        fit(
            String.format(Locale.ROOT, LOTKA, start),
            Files.readString(Corpus.file("data/hudson-bay-lynx-hare.csv")),
            "estimate: [a, b, c, d, H, L], scale: log");
    assertEquals(2.018661, trial.number("sumOfSquares"), 1e-6);
    for (int k = 0; k < 6; k++) {
      assertEquals(right[k], trial.number("estimates." + names[k]), 1e-5 * right[k]);
    }
    assertEquals("1900", trial.text("origin"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gause_1934_book_f32.csv | scale: log | 26 | no logarithm",
        "gause_1934_book_f39.1.csv | series: {prey: pombe, predator: Paramecium} | 36 | ''",
        "huffaker_1963.csv | scale: linear | 165 | where: {Treatment: 60 weeks}",
        "huffaker_1963.csv | where: {treatment: 24 weeks} | 47 | ''"
      })
  void gauseAndHuffakerLoadAsTheyAre(String file, String step, int counts, String remark)
      throws IOException {
    Trial trial =
        fit(
            "population prey = 10, predator = 3;parameter r = 0.1;prey' = r*prey*(1 -"
                + " prey/100);predator' = 0",
            Files.readString(Corpus.file("data/" + file)),
            "estimate: [r], " + step);
    assertEquals(counts, trial.number("observations"));
    assertTrue(trial.warnings().contains(remark), trial.warnings());
  }

  @Test
  void aLineHasTheIntervalsOfLinearRegression() throws IOException {
    Trial trial =
        fit("state x = 5;parameter s = 3;x' = s", "t,x\n0,4\n1,2\n2,2\n3,0", "estimate: [s, x(0)]");
    // The slope is -1.2, the squares sum to 0.8, and Student's t for two degrees is 4.302653.
    assertEquals(-1.2, trial.number("estimates.s"), 1e-7);
    assertEquals(0.8, trial.number("sumOfSquares"), 1e-9);
    assertEquals(-1.2 + 4.302653 * Math.sqrt(0.4 / 5), trial.number("intervals.s.1"), 1e-5);
    assertEquals(4 * (Math.log(2 * Math.PI * 0.2) + 1) + 6, trial.number("aic"), 1e-7);
    assertTrue(trial.warnings().contains("s has changed its sign"));
  }

  @Test
  void anEstimateStopsAtItsBound() throws IOException {
    Trial trial =
        fit(
            "population x = 1;parameter r = 0.1;x' = r*x",
            counts("x", 1, 6, t -> Math.exp(t / 2)),
            "estimate: [r], bounds: {r: [0, 0.3]}");
    assertEquals(0.3, trial.number("estimates.r"));
    assertTrue(trial.warnings().contains("r lies on its bound"));
  }

  @Test
  void aProductIsNotSplitIntoItsFactors() throws IOException {
    Trial trial =
        fit(
            "population x = 2;parameter a = 1, b = 2, idle = 1;x' = -a*b*x",
            counts("x", 1, 8, t -> Math.exp(-t / 2) * (1 + Math.sin(9 * t) / 50)),
            "estimate: [a, b, x, idle]");
    assertTrue(trial.warnings().contains("cannot tell a, b apart"), trial.warnings());
    assertTrue(trial.warnings().contains("cannot determine idle"), trial.warnings());
    assertEquals(Value.NONE, trial.at("intervals.a"));
    assertEquals(2, trial.at("intervals.x").items().size());
  }

  @Test
  void manyCyclesAndAnUnobservedVariableAreFoundFromFarOff() throws IOException {
    String model =
        "state x = 1, v = 1;parameter w = 1;parameter square = w^2;x' = v;v' = -square*x";
    String data = counts("x", 0.4, 150, t -> Math.cos(2.3 * t) + 2 * Math.sin(2.3 * t));
    Trial trial = fit(model, data, "estimate: [w, v]");
    assertEquals(2.3, trial.number("estimates.w"), 1e-7);
    assertEquals(4.6, trial.number("estimates.v"), 1e-6);
    assertEquals("exact", trial.text("sensitivities"));
    assertEquals(
        trial.at("estimates"),
        fit(model, data, "estimate: [w, v]", "--threads", 1).at("estimates"));
  }

  @Test
  void aStartThatBlowsUpIsOnlyABadTrial() throws IOException {
    assertEquals(
        0.1,
        fit(
                "population x = 1;parameter k = 0.5;x' = k*x^2",
                counts("x", 1, 10, t -> 1 / (1 - t / 10)),
                "estimate: [k]")
            .number("estimates.k"),
        1e-8);
  }

  @ParameterizedTest
  @CsvSource({"'k', 1.5, exact", "'k, τ', 1.2, differences"})
  void aDelayModelIsFitted(String estimate, double lag, String sensitivities) throws IOException {
    // By the method of steps, x is the sum of (-k)^n (t - (n - 1)τ)^n/n! over the n for which that
    // is positive.
    DoubleUnaryOperator solution =
        t ->
            IntStream.range(0, 9)
                .filter(n -> t > (n - 1) * 1.5)
                .mapToDouble(
                    n ->
                        Math.pow(-0.8 * (t - (n - 1) * 1.5), n)
                            / IntStream.rangeClosed(1, n).reduce(1, (a, b) -> a * b))
                .sum();
    Trial trial =
        fit(
            "state x = 1;parameter k = 0.4, τ = " + lag + ";x' = -k*x(t - τ)",
            counts("x", 0.5, 20, solution),
            "estimate: [" + estimate + "]");
    assertEquals(0.8, trial.number("estimates.k"), 1e-6);
    assertEquals(0, trial.number("sumOfSquares"), 1e-12);
    assertEquals(sensitivities, trial.text("sensitivities"));
  }

  @Test
  void aReleaseThatStartsAtZeroAndAQuantityAreFitted() throws IOException {
    Trial trial =
        fit(
            "population x = 1;parameter amount = 0, seen;x' = 0;caught = seen*x;every 2: x = x +"
                + " amount",
            counts("caught", 1, 9, t -> 0.5 * (1 + 3 * Math.floor(t / 2))),
            "estimate: [amount, seen]");
    assertEquals(3, trial.number("estimates.amount"), 1e-6);
    assertEquals(0.5, trial.number("estimates.seen"), 1e-7);
  }

  @Test
  void aRunKeepsItsDataAndKnowsWhenTheyChange() throws Exception {
    Trial trial = fit("state x = 0;parameter s = 3;x' = s", "t,x\n1,2\n2,4", "estimate: [s]");
    Path data = trial.folder().getParent().getParent().resolveSibling("d.csv");
    Path experiment = data.resolveSibling("e.experiment");
    assertEquals(0, Invocation.of("run", experiment, "--no-figures").status());
    assertEquals(List.of(), RunHistory.of(experiment).get(0).changed());
    Files.delete(data);
    assertEquals(List.of("data"), RunHistory.of(experiment).get(0).changed());
    assertEquals(
        "t,x\n1,2\n2,4",
        StoredRun.read(trial.folder().getParent(), Extensions.installed())
            .experiment()
            .data()
            .get("d.csv")
            .text());
  }
}
