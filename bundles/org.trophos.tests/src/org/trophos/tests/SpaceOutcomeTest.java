package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.core.Value;
import org.trophos.core.internal.results.FilmReader;

/** What a run in space is said to do, and what is refused. */
class SpaceOutcomeTest {
  private static final String HEAT = "population u = 1; u' = lap(u)";
  private static final String LINE = "space: {s: [0, 1]}, cells: 32, ";
  private static final String ALLEE =
      "population u = 1; parameter a = 0.3; u' = lap(u) + u*(1 - u)*(u - a)";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"u^2, 1", "u^1.1, 10", "exp(u), 0.36787944117", "u^5, 0.25"})
  void aUniformExplosionHasItsTime(String rate, double time) throws IOException {
    Trial trial =
        Trial.of(folder, "population u = 1; u' = 0.01*lap(u) + " + rate, LINE + "until: 20");
    assertEquals("blow-up", trial.text("outcome"));
    assertEquals(time, trial.number("blowUp.time"), trial.number("blowUp.error"));
    assertTrue(trial.number("blowUp.error") < 1e-4 * time);
  }

  /** With no movement, the cell that starts highest explodes at one over its value. */
  @Test
  void aBlowUpHasItsPlaceAndOnlyItsOwnVariable() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "population u = 1, v = 1; u' = u^2; v' = lap(v) - v",
            "until: 2, space: {x: [0, 4], y: [0, 2]}, cells: [20, 10], set: {u: 2*exp(-(x - 1.1)^2"
                + " - (y - 0.5)^2)}");
    assertEquals(0.5, trial.number("blowUp.time"), 1e-7);
    assertArrayEquals(
        new double[] {1.1, 0.5},
        new double[] {trial.number("blowUp.place.x"), trial.number("blowUp.place.y")},
        1e-12);
    assertEquals(List.of("u"), trial.texts("blowUp.variables"));
    assertEquals(Math.exp(-0.5), trial.number("state.v.mean"), 1e-6);
  }

  /** Bratu's problem has steady states up to 3.5138, and at 3 the lower has the height 0.640147. */
  @Test
  void ignitionNeedsMoreThanTheCriticalRate() throws IOException {
    String step = "until: 8, space: {s: [0, 1]}, cells: 101, boundary: 0";
    assertEquals(
        0.640147,
        Trial.of(folder, "state u = 0; u' = lap(u) + 3*exp(u)", step).number("state.u.max"),
        3e-4);
    assertEquals(
        0.5,
        Trial.of(folder, "state u = 0; u' = lap(u) + 4*exp(u)", step).number("blowUp.place.s"),
        1e-9);
  }

  @Test
  void stiffReactionsAreNoBlowUp() throws IOException {
    assertEquals(
        Math.sqrt(1.0 / 3),
        Trial.of(folder, "population u = 100; u' = 0.01*lap(u) + u - 3*u^3", LINE + "until: 10")
            .number("state.u.max"),
        1e-7);
    assertEquals(
        1,
        Trial.of(folder, "population y = 1e-6; y' = lap(y) + y^2 - y^3", LINE + "until: 2e6")
            .number("state.y.max"),
        1e-7);
  }

  @Test
  void growthIsToldFromItsEarlyLookalikeAndFromOverflow() throws IOException {
    assertEquals(1, Trial.of(folder, HEAT + " + u", LINE + "until: 20").number("growth.u"), 1e-4);
    assertEquals(
        Value.Fields.EMPTY,
        Trial.of(folder, "population u = 1e-9; u' = lap(u) + u*(1 - u)", LINE + "until: 5")
            .at("growth"));
    Trial.of(folder, "population u = 1; u' = 1e-3*lap(u) + u", LINE + "until: 800")
        .assertStops(1, "That is overflow");
  }

  @Test
  void aRootEndsAPopulationInFiniteTime() throws IOException {
    Trial trial =
        Trial.of(folder, "population u = 1; u' = 0.01*lap(u) - sqrt(u)", LINE + "until: 5");
    assertEquals(2, trial.number("extinctions.0.time"), 1e-3);
    assertEquals(0, trial.number("state.u.max"));
  }

  @Test
  void aConstantHarvestIsHeldAtZeroAndSaysSo() throws IOException {
    Trial trial =
        Trial.of(
            folder, "population u = 1; u' = 1e-9*lap(u) - 1", LINE + "until: 0.5, set: {u: s}");
    assertEquals(0.125, trial.number("state.u.mean"), 1e-4);
    assertTrue(trial.warnings().contains("held at 0"));
  }

  @Test
  void whatTheGridCannotFollowIsAFailureAndNoBlowUp() throws IOException {
    Trial.of(
            folder,
            "population u = 1; u' = -lap(u)",
            LINE + "until: 1, set: {u: 1 + 0.01*random()}")
        .assertStops(1, "lost the solution");
    Trial.of(folder, "state u = 1; u' = 0.01*lap(u) - 1/u", LINE + "until: 5, set: {u: 1 + s}")
        .assertStops(1, "pole");
    Trial.of(
            folder,
            HEAT + " + u^2",
            "space: {s: [0, 9]}, cells: 8, until: 2, scheme: rk4, step: 0.001")
        .assertStops(1, "'scheme' and 'step'");
    Trial.of(folder, "population u = 0; u' = lap(u) + 1/u", LINE + "until: 1")
        .assertStops(1, "not a finite number at t = 0");
  }

  /** The limits are dx²/2 and 2.785 dx²/4. */
  @ParameterizedTest
  @CsvSource({"euler, 0.000488", "rk4, 0.000679"})
  void anUnstableStepIsRefusedWithAStableOne(String scheme, String stable) throws IOException {
    String step =
        LINE
            + "until: 0.1, boundary: [1, zero-flux], set: {u: random()}, scheme: "
            + scheme
            + ", step: ";
    Trial.of(folder, HEAT, step + "0.001").assertStops(1, "A step of " + stable + " is stable");
    assertTrue(Trial.of(folder, HEAT, step + stable).number("state.u.max") < 1.1);
  }

  @Test
  void aCoarseGridIsToldHowManyCellsWouldDo() throws IOException {
    String model =
        "population u = 1, v = 1; u' = lap(u) + 2 - 4*u + u^2*v; v' = 10*lap(v) + 3*u - u^2*v";
    String step =
        "until: 100, space: {s: [0, 100]}, set: {u: steady(u) + 0.01*random(), v: steady(v)},"
            + " cells: ";
    Matcher advice =
        Pattern.compile("unstable waves.* (\\d+) cells would do")
            .matcher(Trial.of(folder, model, step + 50).warnings());
    assertTrue(advice.find());
    assertFalse(
        Trial.of(folder, model, step + advice.group(1)).warnings().contains("unstable waves"));
    assertTrue(
        Trial.of(
                folder,
                "population u = 1; u' = 1e-5*lap(u) + u*(1 - u)*(u - 0.5)",
                LINE + "until: 50, set: {u: s}")
            .warnings()
            .contains("too coarse for the solution"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | uniform | 0 | 0",
        "2 + cos(x) | stripes | 0 | 6.283",
        "2 + cos(x/8) | gradient | 0 | 50.27",
        "exp(cos(x) + cos(y)) | hot spots | 25 | 6.283",
        "9 - exp(cos(x) + cos(y)) | cold spots | 25 | 6.283",
        "random() | irregular | 0 | 0"
      })
  void aPatternThatIsGivenIsRecognised(String start, String type, int spots, double wavelength)
      throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "population u = 1; u' = 1e-9*lap(u)",
            "until: 1, frames: 1, space: {x: [0, 8*pi], y: [0, 8*pi]}, cells: 96, set: {u: "
                + start
                + "}");
    assertEquals(type, trial.text("pattern.type"));
    assertEquals(spots, trial.number("pattern.spots"));
    assertTrue(trial.at("pattern.steady").holds());
    assertTrue(
        wavelength == 0 || Math.abs(trial.number("pattern.wavelength") / wavelength - 1) < 0.02);
  }

  @Test
  void aRotatingPhaseIsASpiralWithItsCore() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "state u = 0, v = 0; g = 1 - u^2 - v^2; u' = g*u - v + lap(u); v' = g*v + u + lap(v)",
            "until: 40, space: {x: [-10, 10], y: [-10, 10]}, cells: 40, set: {u: x/10, v: y/10}");
    assertEquals("spirals", trial.text("pattern.type"));
    assertEquals(1, trial.number("pattern.cores"));
    assertEquals(
        0,
        Math.hypot(trial.number("pattern.corePlaces.0.x"), trial.number("pattern.corePlaces.0.y")),
        1e-9);
  }

  @Test
  void drawsFollowTheSeedAndAreIndependent() throws IOException {
    String model = "state u = 0, v = 0, w = 0; u' = 0; v' = 0; w' = 0";
    String step =
        "until: 1, frames: 1, space: {s: [0, 1]}, cells: 40000, set: {u: random(), v: random(), w:"
            + " u*v}";
    Trial trial = Trial.of(folder, model, step);
    assertEquals(0.5, trial.number("state.u.mean"), 0.006);
    assertEquals(0.25, trial.number("state.w.mean"), 0.006);
    assertEquals(trial.at("state"), Trial.of(folder, model, step).at("state"));
    assertNotEquals(trial.at("state"), Trial.of(folder, model, step + ", seed: 2").at("state"));
  }

  @Test
  void steadyIsTheEquilibriumAtTheFinalParameters() throws IOException {
    assertEquals(
        0.4,
        Trial.of(folder, ALLEE, "until: 1, near: {u: 0.2}, set: {u: steady(u)}", "--set", "a=0.4")
            .number("state.u"),
        1e-9);
    Trial.of(folder, ALLEE, "until: 1, set: {u: steady(u)}")
        .assertStops(2, "any of (u = 0.3), (u = 1)");
    Trial.of(folder, "population u = 1; u' = -u", "until: 1, set: {u: steady(u)}")
        .assertStops(2, "there is none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "set: {u: random()} | single number",
        "cells: 10 | is for a run in space",
        "space: {s: [0, 1]}, set: {u: cos(9*s)} | cannot start at",
        "space: {s: [0, 1]}, set: {a: ln(s - 0.5)} | not a finite number at s = ",
        "space: {s: [0, 1]}, set: {u: x} | unknown name 'x'",
        "space: {u: [0, 1]} | already uses",
        "space: {t: [0, 1]} | cannot name an axis",
        "space: {s: [0, inf]} | finite length",
        "space: {s: [0, 1]}, cells: [4, 4] | one for each axis",
        "space: {s: [0, 1]}, cells: 2.5 | whole number",
        "space: {s: [0, 1]}, boundary: perodic | Did you mean 'periodic'",
        "space: {s: [0, 1]}, boundary: [periodic, 0] | must hold at both",
        "space: {s: [0, 1]}, boundary: {w: 0} | neither a variable nor an axis",
        "space: {s: [0, 1]}, boundary: -1 | not negative",
        "space: {s: [0, 1]}, probes: [{s: 2}] | outside the space",
        "space: {s: [0, 1]}, scheme: euler | go together",
        "space: {s: [0, 1]}, solver: radau | well-mixed",
        "space: {x: [0, 1], y: [0, 1]}, cells: 100000 | 480 GB of memory"
      })
  void badInputIsRefusedBeforeAnythingRuns(String step, String message) throws IOException {
    Trial.of(folder, ALLEE, "until: 1, " + step).assertStops(2, message);
  }

  @Test
  void framesThatNoDiskHoldsAreRefusedAtOnce() throws IOException {
    Trial.of(folder, HEAT, "until: 1, every: 1e-8, space: {x: [0, 1], y: [0, 1]}, cells: 1000")
        .assertStops(1, "need 800 TB");
  }

  @Test
  void ncdumpReadsTheFrames() throws Exception {
    Trial trial =
        Trial.of(
            folder,
            "state ω = 0, v = 7; ω' = 1; v' = 0",
            "until: 2, every: 1, space: {x: [0, 3], y: [0, 20]}, cells: [3, 2], probes: {x: 1, y:"
                + " 10}, set: {ω: x + y}");
    assertEquals(13, trial.number("probes.0.state.ω"), 1e-12);
    Process dump =
        new ProcessBuilder("ncdump", "-p", "9,9", trial.folder().resolve("field.nc").toString())
            .redirectErrorStream(true)
            .start();
    String text =
        new String(dump.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .replaceAll("\\s+", " ");
    assertEquals(0, dump.waitFor(), text);
    for (String part :
        List.of(
            "(3 currently)",
            "double ω(t, y, x)",
            "x = 0.5, 1.5, 2.5 ;",
            "t = 0, 1, 2 ;",
            "7.5, 8.5, 9.5, 17.5, 18.5, 19.5 ; v = 7, 7,")) {
      assertTrue(text.contains(part), text);
    }
  }

  @Test
  void framesThatAreCutShortAreReadAsFarAsTheyAreWhole() throws IOException {
    Path file = Trial.of(folder, HEAT, LINE + "until: 1, frames: 4").folder().resolve("field.nc");
    byte[] bytes = Files.readAllBytes(file);
    try (FilmReader film =
        new FilmReader(Files.write(file, Arrays.copyOf(bytes, bytes.length - 1)))) {
      assertEquals(4, film.frames());
      assertEquals(0.75, film.time(3));
    }
    Files.write(file, Arrays.copyOf(bytes, 30));
    assertThrows(IOException.class, () -> new FilmReader(file).close());
  }
}
