package org.trophos.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;

class ViewpointTest {
  private static final Axis X = new Axis("x", false, 0, 10);
  private static final Axis Y = new Axis("y", false, 0, 100);
  private static final Chart LINES =
      new Chart(
          Chart.PLAIN,
          "",
          X,
          Y,
          List.of(
              new Layer.Line(
                  "=rising",
                  0,
                  Layer.Stroke.SOLID,
                  new double[] {1, 5, 9},
                  new double[] {1, 25, 81}),
              new Layer.Line(
                  "level", 1, Layer.Stroke.SOLID, new double[] {0, 10}, new double[] {50, 50})));

  private static Plot plot(Chart chart, Viewpoint viewpoint) {
    return Figures.sheet(chart, viewpoint, 600, 400, 1, Palette.LIGHT).plot();
  }

  @Test
  void theReadOutSnapsToAPointOfASeriesThatIsOn() {
    Viewpoint zoomed = Viewpoint.USUAL.framing(LINES, 0.25, 0.75, 0, 0.5);
    assertEquals(new Axis("x", false, 2.5, 7.5), zoomed.horizontal(LINES));
    Point2D near = plot(LINES, zoomed).place(5.02, 25.3);
    assertEquals(
        "=rising:  x = 5,  y = 25",
        plot(LINES, zoomed).readAt(near.getX(), near.getY()).orElseThrow().text());
    assertEquals(
        5.02,
        plot(LINES, zoomed.toggling("=rising")).readAt(near.getX(), near.getY()).orElseThrow().x(),
        1e-9);
  }

  @Test
  void aZoomedMapKeepsItsCellsWhereTheirValuesAre() {
    Chart map =
        new Chart(
            Chart.PLAIN,
            "",
            X,
            Y,
            List.of(new Layer.Regions(List.of("a", "b"), 2, new int[] {0, 0, 0, 1})));
    Figures.Sheet sheet =
        Figures.sheet(
            map, Viewpoint.USUAL.framing(map, 0.4, 1, 0.4, 1), 600, 400, 1, Palette.LIGHT);
    Point2D inside = sheet.plot().place(5.5, 55);
    assertEquals(
        "b:  x = 7.5,  y = 75",
        sheet.plot().valuesAt(inside.getX(), inside.getY()).orElseThrow().text());
    assertEquals(
        new Pens(Palette.LIGHT).shade(1).getRGB(),
        sheet.image().getRGB((int) inside.getX(), (int) inside.getY()));
    assertFalse(Viewpoint.USUAL.canSwitch(map, false));
  }

  @Test
  void aLogarithmicAxisReachesDownToTheLeastValueAndSwitchesBack() {
    Viewpoint logarithmic = Viewpoint.USUAL.switching(LINES, true);
    assertTrue(
        logarithmic.vertical(LINES).logarithmic()
            && logarithmic.vertical(LINES).from() < 1
            && logarithmic.vertical(LINES).from() > 0.1);
    assertEquals(Viewpoint.USUAL, logarithmic.switching(LINES, true));
  }

  @Test
  void aSolidChartTurnsWithoutAJump() {
    Chart solid = new Chart(Chart.PLAIN, "", X, Y, Optional.of(Y), List.of());
    for (int quarter = -1; quarter < 5; quarter++) {
      Viewpoint edgeOn = Viewpoint.USUAL.turned(90 * quarter - 35, 0);
      assertEquals(
          0,
          plot(solid, edgeOn.turned(-1e-6, 0))
              .place(2, 90)
              .distance(plot(solid, edgeOn.turned(1e-6, 0)).place(2, 90)),
          1e-3);
    }
  }

  @Test
  void aSpikeAmongAMillionPointsIsDrawn() {
    double[] x = IntStream.range(0, 1_000_000).mapToDouble(k -> k * 1e-5).toArray();
    double[] y = new double[x.length];
    y[500_123] = 90;
    Figures.Sheet sheet =
        Figures.sheet(
            new Chart(
                Chart.PLAIN, "", X, Y, List.of(new Layer.Line("", 0, Layer.Stroke.SOLID, x, y))),
            Viewpoint.USUAL,
            600,
            400,
            1,
            Palette.LIGHT);
    Point2D onSpike = sheet.plot().place(5.00123, 85);
    assertTrue(
        (sheet.image().getRGB((int) onSpike.getX(), (int) onSpike.getY()) >> 16 & 0xFF) < 100);
  }

  @Test
  void anExportedTableHasTheSeriesThatAreOnAsText(@TempDir Path folder) throws IOException {
    Figures.export(LINES, Viewpoint.USUAL.toggling("level"), folder.resolve("a.CSV"));
    assertEquals(
        List.of("series,x,y", "'=rising,1.0,1.0", "'=rising,5.0,25.0", "'=rising,9.0,81.0"),
        Files.readAllLines(folder.resolve("a.CSV")));
  }
}
