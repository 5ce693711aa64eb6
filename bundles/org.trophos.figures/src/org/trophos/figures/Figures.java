package org.trophos.figures;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.trophos.core.chart.Chart;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Charts as images and as files. */
public final class Figures {
  /** At a journal's column width, this size makes the text about eight points high. */
  public static final int WIDTH = 720;

  static final int HEIGHT = 450;
  private static final double PNG_SCALE = 2;

  /** The endings of the files to which a chart can be exported. */
  public static final List<String> FORMATS = List.of("svg", "pdf", "png", "csv");

  /** An image of a chart, and what lies where in it. */
  public record Sheet(BufferedImage image, Plot plot) {}

  private Figures() {}

  /** The chart laid out for the given size, with {@code scale} pixels to each unit of it. */
  public static Sheet sheet(
      Chart chart, Viewpoint viewpoint, int width, int height, double scale, Palette palette) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(width * scale),
            (int) Math.round(height * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(scale, scale);
    Plot plot = new Rendering(chart, viewpoint, palette, true).draw(graphics, width, height);
    graphics.dispose();
    return new Sheet(image, plot);
  }

  /** Writes {@code NAME.svg} and {@code NAME.png}. */
  public static void write(Chart chart, Path folder, String name) throws IOException {
    export(chart, Viewpoint.USUAL, folder.resolve(name + ".svg"));
    export(chart, Viewpoint.USUAL, folder.resolve(name + ".png"));
  }

  /**
   * Writes a file in the format of its ending. A table has all the points of the series that are
   * on.
   */
  public static void export(Chart chart, Viewpoint viewpoint, Path file) throws IOException {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "svg" -> Files.writeString(file, svg(chart, viewpoint));
      case "png" -> Files.write(file, png(chart, viewpoint));
      case "pdf" -> Files.write(file, Pdf.of(chart, viewpoint));
      case "csv" -> ChartTable.write(chart, viewpoint, file);
      default -> throw new IOException("the name must end in ." + String.join(", .", FORMATS));
    }
  }

  public static byte[] png(RenderedImage image) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.setUseCache(false);
    ImageIO.write(image, "png", png);
    return png.toByteArray();
  }

  public static byte[] png(Chart chart, Viewpoint viewpoint) throws IOException {
    return png(sheet(chart, viewpoint, WIDTH, HEIGHT, PNG_SCALE, Palette.LIGHT).image());
  }

  public static String svg(Chart chart, Viewpoint viewpoint) throws IOException {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
    context.setComment("Drawn by Trophos");
    // An image is placed by its scale, which needs more digits than a point does.
    context.setPrecision(Picture.in(chart).isPresent() ? 5 : 2);
    context.setImageHandler(new EmbeddedImages());
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    graphics.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT));
    new Rendering(chart, viewpoint, Palette.LIGHT, false).draw(graphics, WIDTH, HEIGHT);
    Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + WIDTH + " " + HEIGHT);
    StringWriter text = new StringWriter();
    graphics.stream(root, text, false, true);
    // SVG needs no document type, and a reader of XML would fetch it from the network.
    return text.toString().replaceFirst("<!DOCTYPE[^>]*>\\s*", "");
  }

  private static Document emptyDocument() {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance()
          .newDocumentBuilder()
          .getDOMImplementation()
          .createDocument("http://www.w3.org/2000/svg", "svg", null);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("every Java has an XML builder", e);
    }
  }
}
