package org.trophos.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class FiguresTest {
  private static Chart chart(String label, Axis y, double... values) {
    return new Chart(
        Chart.PLAIN,
        label,
        new Axis("t", false, 0, 1),
        y,
        List.of(
            new Layer.Line(label, 0, Layer.Stroke.SOLID, new double[] {0, 1}, values),
            new Layer.Rule(label, 0.9)));
  }

  @Test
  void usersTextStaysTextInSvg() throws Exception {
    String hostile = "</text><script>ω & \u0001</script>";
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    Document svg =
        factory
            .newDocumentBuilder()
            .parse(
                new InputSource(
                    new StringReader(svg(chart(hostile, new Axis("y", false, 0, 1), 0, 1)))));
    assertEquals(0, svg.getElementsByTagName("script").getLength());
    assertTrue(svg.getDocumentElement().getTextContent().contains("</text><script>ω &"));
  }

  @Test
  void aLogarithmicAxisPutsTheGeometricMeanInTheMiddle() {
    Axis axis = new Axis("y", true, 1e-200, 1e100);
    BufferedImage image = image(chart("", axis, 1e-50, 1e-50), 600, 400, 1, Palette.LIGHT);
    int row =
        IntStream.range(0, 400)
            .filter(y -> (image.getRGB(300, y) & 0xFF) - (image.getRGB(300, y) >> 16 & 0xFF) > 100)
            .findFirst()
            .orElseThrow();
    assertEquals(180, row, 15);
    assertEquals("10⁻⁵⁰", new Scale(axis).tickLabel(-50));
  }

  /** Lightness is CIE's L*, which is independent of the space in which the scale is made. */
  @Test
  void theColourScaleGetsLighterEvenly() {
    double[] lightness =
        IntStream.rangeClosed(0, 8)
            .map(k -> Colours.at(k / 8.0))
            .mapToDouble(
                rgb -> {
                  double[] linear =
                      IntStream.of(16, 8, 0)
                          .mapToDouble(
                              shift ->
                                  Math.pow(((rgb >> shift & 0xFF) / 255.0 + 0.055) / 1.055, 2.4))
                          .toArray();
                  return 116
                          * Math.cbrt(0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2])
                      - 16;
                })
            .toArray();
    for (int k = 1; k < lightness.length; k++) {
      assertEquals((lightness[8] - lightness[0]) / 8, lightness[k] - lightness[k - 1], 2);
    }
    assertTrue(lightness[8] - lightness[0] > 70);
  }

  @Test
  void aMapKeepsItsShapeAndIsEmbeddedInSvg() throws Exception {
    Axis unit = new Axis("", false, 0, 1);
    Chart map =
        new Chart(
            Chart.PLAIN,
            "",
            unit,
            unit,
            List.of(new Layer.Image(unit, 1, new double[] {0, 1}, true)));
    BufferedImage image = image(map, 900, 400, 1, Palette.LIGHT);
    long width =
        IntStream.range(0, 900)
            .filter(x -> (image.getRGB(x, 300) & 0xFFFFFF) == Colours.at(0))
            .count();
    long height =
        IntStream.range(0, 400)
            .filter(y -> (image.getRGB(400, y) & 0xFFFFFF) == Colours.at(0))
            .count();
    assertEquals(2 * height, width, 6);
    assertEquals(Colours.at(1), image.getRGB(400, 60) & 0xFFFFFF);
    assertTrue(svg(map).contains("data:image/png;base64,iVBOR"));
  }

  @Test
  void extremeRangesAreLabelled() {
    assertEquals("−2.5×10²⁵⁰", new Scale(new Axis("y", false, -1e251, 0)).tickLabel(-2.5e250));
    assertEquals(
        1200,
        image(chart("", new Axis("y", false, 0, 1e-250), 0, 1e300), 600, 400, 2, Palette.DARK)
            .getWidth());
  }

  private static BufferedImage image(
      Chart chart, int width, int height, double scale, Palette palette) {
    return Figures.sheet(chart, Viewpoint.USUAL, width, height, scale, palette).image();
  }

  private static String svg(Chart chart) throws IOException {
    return Figures.svg(chart, Viewpoint.USUAL);
  }
}
