package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.core.Value;

class EventTest {
  @TempDir Path folder;

  @Test
  void releasesComeByTheCalendarAndRowsFollowThem() throws IOException {
    Trial trial =
        Trial.of(
            folder, "population x = 1; x' = -0.1*x; every 7: x = x + 2", "until: 21, every: 7");
    List<double[]> rows = trial.rows("trajectory");
    double expected = 1;
    for (double[] row : rows) {
      assertEquals(expected, row[1], 1e-9);
      expected = expected * Math.exp(-0.7) + 2;
    }
    assertEquals(4, rows.size());
    assertEquals(rows.get(3)[1], trial.number("state.x"));
    assertEquals(
        List.of(7.0, 14.0, 21.0),
        trial.at("events.0.times").items().stream().map(Value::asDouble).toList());
    assertTrue(
        Files.readString(trial.folder().resolve("time-series.chart.json")).contains("\"every 7\""));
  }

  @Test
  void aFreeTableHasBothSidesOfAnEventEvenAtItsEnds() throws IOException {
    List<double[]> rows =
        Trial.of(folder, "population x = 1; x' = 0; every 0.1 from 0: x = x + 1", "until: 0.3")
            .rows("trajectory");
    assertEquals(
        List.of(1.0, 2.0, 3.0, 4.0, 5.0), rows.stream().map(row -> row[1]).distinct().toList());
    assertTrue(IntStream.range(1, rows.size()).allMatch(k -> rows.get(k)[0] > rows.get(k - 1)[0]));
  }

  @Test
  void crossingsAreLocated() throws IOException {
    Trial trial = Trial.of(folder, "population x = 1; x' = x; when x > 5: x = x/2", "until: 10");
    assertEquals(13, trial.number("events.0.count"));
    assertEquals(Math.log(5) + 12 * Math.log(2), trial.number("events.0.times.12"), 1e-8);
    assertEquals(5, trial.number("extremes.x.max.value"), 1e-9);
  }

  @Test
  void aThresholdThatIsOnlyJustPassedIsSeen() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "state x = 0, y = 1, n = 0; x' = y; y' = -x; n' = 0; when x > 1 - 1e-7: n = n + 1",
            "until: 20");
    assertEquals(3, trial.number("state.n"));
  }

  @Test
  void changesAreSimultaneousAndOneEventMaySetOffAnother() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "state x = 1, y = 2, n = 0; x' = 0; y' = 0; n' = 0; when t >= 1: x = y, y = x; when x >"
                + " y: n = t; when y > 0: n = 9",
            "until: 2");
    assertArrayEquals(
        new double[] {2, 1, 1},
        Stream.of("x", "y", "n").mapToDouble(name -> trial.number("state." + name)).toArray(),
        1e-12);
  }

  /** x passes 2.5 by itself on the way up, and by a harvest at t = 3, 5 and 7. */
  @ParameterizedTest
  @ValueSource(strings = {"0", "1e-9*noise(W)"})
  void onlyAnotherEventSetsOffAJump(String noise) throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "state x = 0, sum = 0, z = 0; x' = 1; sum' = 0; z' = "
                + noise
                + "; every 2 from 3: x = x - 2; when x jumps past 2.5: sum = sum + t",
            "until: 8");
    assertEquals(15, trial.number("state.sum"), 1e-9);
  }

  @Test
  void aReleaseRevivesAndAHarvestCannotOverdraw() throws IOException {
    assertEquals(
        Math.E,
        Trial.of(folder, "population y = 0; y' = y; every 2: y = y + 1", "until: 3")
            .number("state.y"),
        1e-9);
    Trial trial = Trial.of(folder, "population y = 1; y' = 0; every 2: y = y - 3", "until: 3");
    assertEquals(0, trial.number("state.y"));
    assertEquals(2, trial.number("negatives.0.time"));
  }

  @Test
  void aReleaseEchoesThroughADelay() throws IOException {
    assertEquals(
        0.5,
        Trial.of(
                folder,
                "state x = 0, y = 0; x' = 0; y' = x(t - 1); every 2.5: x = x + 1",
                "until: 4")
            .number("state.y"),
        1e-12);
  }

  /** The ball comes to rest after nine times its first fall. */
  @Test
  void eventsThatPileUpAreAnError() throws IOException {
    Trial.of(folder, "state h = 1, v = 0; h' = v; v' = -2; when h < 0: v = -0.8*v", "until: 20")
        .assertStops(1, "pile up without end at t = 9");
    Trial.of(folder, "state x = 0; x' = 1; when x > 1: x = -1; when x < 0: x = 2", "until: 2")
        .assertStops(1, "pile up without end at t = 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "every 7: a = 2 | until: 1 | an event changes variables",
        "every x: x = 2 | until: 1 | must be constant",
        "every a - 1: x = 2 | until: 1 | needs a positive period",
        "when x == 5: x = 2 | until: 1 | takes an inequality",
        "when x > 5 x = 2 | until: 1 | m.model:4",
        "every 7: x = x + a | analysis: equilibria | cannot handle the model's releases"
      })
  void faultsAreNamed(String event, String step, String message) throws IOException {
    Trial.of(folder, "population x = 1; parameter a = 1; x' = -x; " + event, step)
        .assertStops(2, message);
  }

  @Test
  void aReleaseOfNothingIsNoObstacle() throws IOException {
    assertEquals(
        -1,
        Trial.of(
                folder,
                "population x = 1; parameter a = 1; x' = -x; every 7: x = x + a",
                "analysis: equilibria, set: {a: 0}")
            .number("equilibria.0.eigenvalues.0.0"));
  }
}
