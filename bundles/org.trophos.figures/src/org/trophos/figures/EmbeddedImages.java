package org.trophos.figures;

import java.awt.Image;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.w3c.dom.Element;

/** Puts images into an SVG file itself, as PNG. Batik's own way needs a bundle of codecs. */
@NonNullByDefault({})
final class EmbeddedImages extends DefaultImageHandler {
  @Override
  protected void handleHREF(Image image, Element element, SVGGeneratorContext context) {
    handleHREF((RenderedImage) image, element, context);
  }

  @Override
  protected void handleHREF(RenderedImage image, Element element, SVGGeneratorContext context) {
    try {
      element.setAttributeNS(
          XLINK_NAMESPACE_URI,
          XLINK_HREF_QNAME,
          "data:image/png;base64," + Base64.getEncoder().encodeToString(Figures.png(image)));
      element.setAttribute("style", "image-rendering:pixelated");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
