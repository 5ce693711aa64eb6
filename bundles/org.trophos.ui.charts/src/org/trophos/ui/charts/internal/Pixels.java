package org.trophos.ui.charts.internal;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.trophos.figures.Palette;

/** Brings images that were drawn with AWT to the screen. */
public final class Pixels {
  private static final int FULL = 100;

  private Pixels() {}

  /**
   * The pixels to a point on this display, in percent. SWT tells it only by asking an image for
   * them.
   */
  public static int zoom(Display display) {
    int[] greatest = {FULL};
    new Image(
            display,
            (ImageDataProvider)
                zoom -> {
                  greatest[0] = Math.max(greatest[0], zoom);
                  return new ImageData(
                      zoom, zoom, 1, new PaletteData(new RGB(0, 0, 0), new RGB(0, 0, 0)));
                })
        .dispose();
    return greatest[0];
  }

  public static Palette palette(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5 ? Palette.DARK : Palette.LIGHT;
  }

  /** This may be called on any thread. */
  public static ImageData of(BufferedImage drawn) {
    int[] pixels = ((java.awt.image.DataBufferInt) drawn.getRaster().getDataBuffer()).getData();
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * pixels.length);
    bytes.asIntBuffer().put(pixels);
    return new ImageData(
        drawn.getWidth(),
        drawn.getHeight(),
        Integer.SIZE,
        new PaletteData(0xFF0000, 0xFF00, 0xFF),
        Integer.BYTES,
        bytes.array());
  }

  /** An image of pixels that were drawn for a zoom. */
  public static Image image(Display display, ImageData pixels, int zoom) {
    return new Image(
        display,
        (ImageDataProvider)
            wanted ->
                wanted == zoom
                    ? pixels
                    : pixels.scaledTo(pixels.width * wanted / zoom, pixels.height * wanted / zoom));
  }
}
