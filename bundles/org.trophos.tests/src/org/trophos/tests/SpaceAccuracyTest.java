package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.core.internal.results.FilmReader;
import org.trophos.core.space.Field;

/** Solutions in space against closed forms. */
class SpaceAccuracyTest {
  private static final String HEAT = "population u = 1; u' = lap(u)";
  private static final String WEB =
      "population n = 1, p = 1; n' = n*(1 - n) - p*(1 - exp(-n)) + 0.01*lap(n^2);"
          + " p' = 0.5*p*n^1.3 - 0.2*p + 0.1*lap(p) - div(0.05*p*grad(n))";
  private static final String PATCHY =
      "until: 2, space: {x: [0, 9], y: [0, 7]}, cells: [131, 101], set: {n: 0.5 + 0.1*random(), p:"
          + " 1 + 0.1*sin(x*y)}";

  @TempDir Path folder;

  private double greatestError(Trial trial, DoubleBinaryOperator exact) throws IOException {
    assertEquals("completed", trial.text("outcome"));
    try (FilmReader film = new FilmReader(trial.folder().resolve("field.nc"))) {
      Field field = film.field(film.frames() - 1, 0, Integer.MAX_VALUE);
      double error = 0;
      for (int cell = 0; cell < field.values().length; cell++) {
        double[] at =
            field.grid().centre(cell % field.grid().columns(), cell / field.grid().columns());
        error =
            Math.max(
                error,
                Math.abs(field.values()[cell] - exact.applyAsDouble(at[0], at[at.length - 1])));
      }
      return error;
    }
  }

  private void assertSecondOrder(String model, String step, DoubleBinaryOperator exact)
      throws IOException {
    double coarse = greatestError(Trial.of(folder, model, step + ", cells: 24"), exact);
    double fine = greatestError(Trial.of(folder, model, step + ", cells: 48"), exact);
    assertEquals(2, Math.log(coarse / fine) / Math.log(2), 0.12);
    assertTrue(fine < 5e-3, "error " + fine);
  }

  @Test
  void heatIsOfSecondOrderAndKeepsItsMean() throws IOException {
    String step = "until: 1, space: {s: [0, pi]}, set: {u: 1 + cos(s)}";
    assertSecondOrder(HEAT, step, (s, same) -> 1 + Math.exp(-1) * Math.cos(s));
    assertEquals(1, Trial.of(folder, HEAT, step).number("state.u.mean"), 1e-13);
  }

  @Test
  void edgesMayDifferByAxisAndByEnd() throws IOException {
    assertSecondOrder(
        HEAT,
        "until: 0.5, space: {x: [0, 2*pi], y: [0, pi/2]}, boundary: {x: periodic, y: [2,"
            + " zero-flux]}, set: {u: 2 + sin(x + 1)*sin(y)}",
        (x, y) -> 2 + Math.exp(-1) * Math.sin(x + 1) * Math.sin(y));
  }

  @Test
  void aFixedEdgeMayVaryAlongItself() throws IOException {
    Trial trial =
        Trial.of(
            folder, HEAT, "until: 3, space: {x: [0, 1], y: [0, 1]}, cells: 20, boundary: 1 + x*y");
    assertEquals(0, greatestError(trial, (x, y) -> 1 + x * y), 1e-6);
  }

  @Test
  void nonlinearDiffusionMeetsAFixedEdge() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "population u = 0; u' = lap(u^2)",
            "until: 30, space: {s: [0, 1]}, cells: 50, boundary: [1, 0]");
    assertEquals(0, greatestError(trial, (s, same) -> Math.sqrt(1 - s)), 1e-6);
  }

  @Test
  void aPorousMediumSpreadsAsBarenblattFound() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "population u = 1; u' = lap(u^2)",
            "until: 7, space: {s: [-10, 10]}, cells: 400, set: {u: \"max(0, 1 - s^2/12)\"}");
    assertEquals(0.5, trial.number("state.u.max"), 1e-4);
    assertEquals(0, greatestError(trial, (s, same) -> Math.max(0, 0.5 - s * s / 96)), 3e-3);
    assertEquals(0, trial.number("state.u.min"));
  }

  /** The cue is held at its edges and so has a slope there, yet nobody may leave. */
  @Test
  void taxisHasNoFluxThroughAClosedEdge() throws IOException {
    String model = "population u = 1, c = 0; u' = lap(u) - div(2*u*grad(c)); c' = lap(c)";
    String step = "until: 6, space: {s: [0, 1]}, boundary: {c: [0, 1]}";
    assertSecondOrder(model, step, (s, same) -> 2 * Math.exp(2 * s) / Math.expm1(2));
    assertEquals(1, Trial.of(folder, model, step).number("state.u.mean"), 1e-9);
  }

  @Test
  void aCoefficientMayVaryInSpace() throws IOException {
    assertSecondOrder(
        "population u = 0; parameter D = 1, E = 2*D; u' = div(E*grad(u))",
        "until: 3, space: {s: [0, 1]}, boundary: [0, 1], set: {D: 1 + s}",
        (s, same) -> Math.log1p(s) / Math.log(2));
  }

  @Test
  void movementMayActOnMovement() throws IOException {
    assertSecondOrder(
        "state u = 0; u' = -lap(lap(u))",
        "until: 1, space: {s: [0, 2*pi]}, boundary: periodic, set: {u: sin(s)}",
        (s, same) -> Math.exp(-1) * Math.sin(s));
  }

  @ParameterizedTest
  @ValueSource(strings = {"zero-flux", "periodic"})
  void aVeryFineLineTakesFewImplicitSteps(String boundary) throws IOException {
    Trial trial =
        Trial.of(
            folder,
            HEAT,
            "until: 1, space: {s: [0, 2*pi]}, cells: 10001, frames: 1, boundary: "
                + boundary
                + ", set: {u: 1 + cos(s)}");
    assertEquals(0, greatestError(trial, (s, same) -> 1 + Math.exp(-1) * Math.cos(s)), 1e-6);
    assertTrue(trial.texts("solver.methods").contains("ros34pw2"));
    assertTrue(trial.number("solver.steps") < 500);
  }

  @Test
  void stepsInThePlaneAreFreeOfTheDiffusionLimit() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            HEAT,
            "until: 1, space: {x: [0, pi], y: [0, pi]}, cells: 150, frames: 1, set: {u: 1 +"
                + " cos(x)}");
    assertEquals(0, greatestError(trial, (x, y) -> 1 + Math.exp(-1) * Math.cos(x)), 3e-5);
    assertTrue(trial.number("solver.steps") < 0.05 * 4 * Math.pow(150 / Math.PI, 2));
  }

  /** Bramson: the front is at 2t - 3/2 ln t, plus a constant. */
  @Test
  void aFisherFrontTendsToTheSpeedTwo() throws IOException {
    List<double[]> rows =
        Trial.of(
                folder,
                "population u = 1; u' = lap(u) + u*(1 - u)",
                "until: 100, every: 20, space: {s: [0, 250]}, cells: 2500, set: {u: s < 5}")
            .rows("trajectory");
    assertEquals(
        2 - 1.5 * Math.log(100.0 / 80) / 20, 250 * (rows.get(5)[1] - rows.get(4)[1]) / 20, 5e-3);
  }

  @Test
  void aFaintPatternGrowsAtItsOwnRate() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "state u = 1; u' = lap(u) + 2*(u - 1)",
            "until: 5, space: {s: [0, pi]}, set: {u: 1 + 1e-7*cos(s)}");
    assertEquals(
        2e-7 * Math.exp(5), trial.number("state.u.max") - trial.number("state.u.min"), 1e-7);
  }

  @Test
  void aShortPulseOfForcingIsNotSteppedOver() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "population u = 1; u' = lap(u) + if(t > 3 and t < 3.1, 10, 0) + sin(t)",
            "until: 10, space: {s: [0, 1]}, cells: 16");
    assertEquals(3 - Math.cos(10), trial.number("state.u.mean"), 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"euler, 1", "rk4, 4"})
  void aFixedSchemeIsExactlyThatScheme(String scheme, int order) throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "state u = 1; u' = lap(u)",
            "until: 1, scheme: "
                + scheme
                + ", step: 0.05, space: {s: [0, pi]}, cells: 8, set: {u: cos(s)}");
    double z = -0.05 * Math.pow(2 * Math.sin(Math.PI / 16) / (Math.PI / 8), 2);
    double factor = order == 1 ? 1 + z : 1 + z + z * z / 2 + z * z * z / 6 + z * z * z * z / 24;
    assertEquals(0, greatestError(trial, (s, same) -> Math.pow(factor, 20) * Math.cos(s)), 1e-14);
    assertEquals(20, trial.number("solver.steps"));
  }

  @Test
  void theScalarKernelsAgreeAndThreadsChangeNoBit() throws IOException {
    Trial one = Trial.of(folder, WEB, PATCHY, "--threads", 1);
    Trial two = Trial.of(folder, WEB, PATCHY, "--threads", 2);
    Trial scalar = Trial.of(folder, WEB, PATCHY + ", kernel: scalar");
    assertEquals(
        List.of("vector", "scalar"),
        List.of(two.text("solver.kernel"), scalar.text("solver.kernel")));
    assertEquals(2, two.number("solver.threads"));
    assertEquals(
        -1, Files.mismatch(one.folder().resolve("field.nc"), two.folder().resolve("field.nc")));
    for (String path : List.of("state.n.min", "state.n.max", "state.p.mean")) {
      assertEquals(one.number(path), scalar.number(path), 1e-10);
    }
  }

  @Test
  void aStepGoesOnFromAnEarlierFieldOnAnyGrid() throws IOException {
    String first =
        "first: {analysis: simulate, until: 0.5, space: {s: [0, pi]}, cells: 200, set: {u: 1 +"
            + " cos(s)}}, last: {analysis: simulate, from: first, until: 0.5";
    assertEquals(
        0,
        greatestError(
            Trial.ofSteps(
                folder, HEAT, first + ", space: {s: [0, pi]}, cells: 300, set: {u: 2*u}}"),
            (s, same) -> 2 + 2 * Math.exp(-1) * Math.cos(s)),
        1e-4);
    assertEquals(1, Trial.ofSteps(folder, HEAT, first + "}").number("state.u"), 1e-12);
  }
}
