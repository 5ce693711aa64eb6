package org.trophos.core.internal.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.core.Value;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;
import org.trophos.model.InputException;

class FormatsTest {
  private static final double[] AWKWARD = {0.1 + 0.2, 2e-3 / 3, 4.9e-324, Double.MAX_VALUE, -1e23};

  @TempDir Path folder;

  @Test
  void csvNumbersReadBackExactly() throws IOException {
    try (CsvTable table =
        new CsvTable(folder.resolve("t.csv"), List.of("t", "ω", "a,b", "=1+1", "say \"no\""))) {
      table.row(AWKWARD);
    }
    List<String> lines = Files.readAllLines(folder.resolve("t.csv"));
    assertEquals("t,ω,\"a,b\",'=1+1,\"say \"\"no\"\"\"", lines.get(0));
    assertArrayEquals(
        AWKWARD, Stream.of(lines.get(1).split(",")).mapToDouble(Double::parseDouble).toArray());
  }

  @Test
  void jsonIsStrictAndReadsBackExactly() throws IOException {
    Value value =
        Value.numbers(List.of("a", "b", "c", "d", "e"), AWKWARD)
            .with("none", Double.NaN)
            .with("text", "\"\\\n\u0001ω")
            .with("list", new Value.Items(List.of(new Value.Whole(3), new Value.Flag(true))));
    Files.writeString(folder.resolve("v.json"), Json.text(value));
    assertEquals(value, Json.read(folder.resolve("v.json")));
    assertTrue(Json.text(value).contains("\"none\": null"));
  }

  @Test
  void aChartReadsBackAsItWasDescribed() throws IOException {
    Chart chart =
        new Chart(
            "plain",
            "title",
            new Axis("t", false, 0, 2),
            new Axis("y", true, 1e-3, 5),
            List.of(
                new Layer.Rule("rule", 1),
                new Layer.Point("point", Layer.Symbol.RING, 1, 2),
                new Layer.Line(
                    "line",
                    3,
                    Layer.Stroke.DASHED,
                    new double[] {0, 1},
                    new double[] {Double.NaN, 3})));
    ChartFile.write(chart, folder.resolve("c"));
    Chart back = ChartFile.read(folder.resolve("c"));
    assertEquals(
        List.of(chart.x(), chart.y(), chart.layers().subList(0, 2)),
        List.of(back.x(), back.y(), back.layers().subList(0, 2)));
    assertArrayEquals(new double[] {Double.NaN, 3}, ((Layer.Line) back.layers().get(2)).y());
  }

  @Test
  void depthArrowsAndRegionsReadBack() throws IOException {
    Axis axis = new Axis("x", false, 0, 2);
    double[] one = {1};
    double[] two = {2};
    ChartFile.write(
        new Chart(
            "plain",
            "title",
            axis,
            axis,
            Optional.of(axis),
            List.of(
                new Layer.Point("point", Layer.Symbol.DOT, 1, 2, 3),
                new Layer.Line("line", 0, Layer.Stroke.THIN, one, one, two),
                new Layer.Arrows(one, one, one, two),
                new Layer.Regions(List.of("a", "b"), 2, new int[] {0, 1, 1, 0}))),
        folder.resolve("c"));
    Chart back = ChartFile.read(folder.resolve("c"));
    assertEquals(Optional.of(axis), back.z());
    assertEquals(3, ((Layer.Point) back.layers().get(0)).z());
    assertArrayEquals(two, ((Layer.Line) back.layers().get(1)).z());
    assertArrayEquals(two, ((Layer.Arrows) back.layers().get(2)).dy());
    assertArrayEquals(new int[] {0, 1, 1, 0}, ((Layer.Regions) back.layers().get(3)).cells());
  }

  @Test
  void aFolderIsClaimedOnlyOnce() throws InputException {
    assertNotEquals(ResultFolder.createIn(folder, "run"), ResultFolder.createIn(folder, "run"));
    ResultFolder.claim(folder.resolve("chosen"));
    assertThrows(InputException.class, () -> ResultFolder.claim(folder.resolve("chosen")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"format": 2, "steps": {}}|newer
          {"format": 1, "ste|damaged
          [1]|not a Trophos result
          """)
  void anUnreadableResultSaysWhy(String content, String expected) throws IOException {
    Files.writeString(folder.resolve("result.json"), content);
    assertTrue(
        assertThrows(IOException.class, new ResultFolder(folder)::read)
            .getMessage()
            .contains(expected));
  }
}
