package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagramCommandTest {
  /** The Brusselator, whose Hopf point is b = 1 + a², with the frequency a. */
  private static final String MODEL =
      "population x = 1, y = 1\nparameter a = 2, b = 1, c = 0, d = 0\n"
          + "x' = a - (b + 1)*x + x^2*y + c + d\ny' = b*x - x^2*y\n";

  @TempDir Path folder;

  private Invocation run(String model, String steps) throws IOException {
    Files.writeString(folder.resolve("m.model"), model);
    Path experiment =
        Files.writeString(folder.resolve("e.experiment"), "model: m.model\nsteps:\n" + steps);
    return Invocation.of("run", experiment, "--out", folder.resolve("out"));
  }

  @Test
  void aLaterStepStartsFromASpecialPointWithItsParameters() throws IOException {
    Invocation run =
        run(
            MODEL,
            """
              diagram: {analysis: bifurcation, vary: {b: [1, 8]}}
              there:
                analysis: equilibria
                from: diagram.points.hopf[0]
                expect:
                  equilibria[0].eigenvalues[0]: {value: [0, 2], absolute: 1e-8}
              rest:
                analysis: simulate
                from: diagram.points.hopf[0]
                until: 1
                expect: {state.x: 2, state.y: 2.5}
            """);
    assertEquals(0, run.status(), run.out() + run.err());
    assertEquals(
        "b,x,y,stable", Files.readAllLines(folder.resolve("out/diagram/equilibria-1.csv")).get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          bifurcation                                                        | vary
          bifurcation, vary: {}                                              | one, two or three
          bifurcation, vary: {x: [0, 1]}                                     | 'x' is a variable
          bifurcation, vary: {B: [0, 1]}                                     | 'b'
          bifurcation, vary: {b: [1, 1]}                                     | range
          bifurcation, vary: {b: 3}                                          | range
          bifurcation, vary: {a: [1, 2], b: [1, 2], c: [0, 1], d: [0, 1]}    | one, two or three
          bifurcation, vary: {a: [1, 2], b: [1, 2], c: [0, 1]}, cycles: true | not three
          equilibria, within: {a: [0, 1]}                                    | 'a' is a parameter
          phase-plane, axes: [x]                                             | two or three
          phase-plane, axes: [x, x]                                          | 'x'
          phase-plane, axes: [x, a]                                          | two or three
          phase-plane, starts: [{z: 1}]                                      | 'z'
          phase-plane, starts: [{x: -1}]                                     | negative
          """)
  void aBadArgumentIsRefusedWithItsPlaceBeforeAnythingRuns(String step, String cause)
      throws IOException {
    Invocation run = run(MODEL, "  s: {analysis: " + step + "}\n");
    assertEquals(2, run.status(), run.out());
    assertTrue(run.err().contains("e.experiment:3:") && run.err().contains(cause), run.err());
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          0      | {s: [0, 1]}                       | nothing moves
          lap(x) | {x: [0, 1]}                       | already uses 'x'
          lap(x) | {s: [0, 1], u: [0, 1], v: [0, 1]} | one or two axes
          lap(x) | {s: [1, 0]}                       | lower end first
          """)
  void aBadSpaceIsRefused(String movement, String space, String cause) throws IOException {
    Invocation run =
        run(
            "state x = 0\nx' = -x + " + movement,
            "  s: {analysis: turing, space: " + space + "}\n");
    assertEquals(2, run.status());
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void aForcedModelHasNoEquilibria() throws IOException {
    Invocation run = run("state x = 0\nx' = sin(t) - x\n", "  s: {analysis: equilibria}\n");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("depend on the time"), run.err());
  }
}
