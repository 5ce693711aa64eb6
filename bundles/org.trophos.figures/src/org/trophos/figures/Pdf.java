package org.trophos.figures;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.trophos.core.chart.Chart;

/**
 * A chart as a page of PDF, with its text as outlines. Only this class needs the optional PDF
 * bundles.
 */
final class Pdf {
  private Pdf() {}

  static byte[] of(Chart chart, Viewpoint viewpoint) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle(Figures.WIDTH, Figures.HEIGHT));
      document.addPage(page);
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, Figures.WIDTH, Figures.HEIGHT);
      new Rendering(chart, viewpoint, Palette.LIGHT, false)
          .draw(graphics, Figures.WIDTH, Figures.HEIGHT);
      graphics.dispose();
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      document.save(bytes);
    }
    return bytes.toByteArray();
  }
}
