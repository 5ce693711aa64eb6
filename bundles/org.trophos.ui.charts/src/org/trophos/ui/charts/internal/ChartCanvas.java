package org.trophos.ui.charts.internal;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.trophos.core.chart.Chart;
import org.trophos.figures.Figures;
import org.trophos.figures.Palette;

/**
 * Draws a chart at the size and resolution of the screen, and keeps the image until either changes.
 */
public final class ChartCanvas {
  /** Below this size the axes would leave no room for a plot. */
  private static final int SMALLEST = 120;

  private final Canvas canvas;
  private Optional<Chart> chart = Optional.empty();
  private Optional<Image> image = Optional.empty();
  private Point size = new Point(0, 0);

  public ChartCanvas(Composite parent) {
    this.canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addDisposeListener(event -> discard());
  }

  public Control control() {
    return canvas;
  }

  public void show(Chart next) {
    chart = Optional.of(next);
    discard();
    canvas.redraw();
  }

  private void paint(GC graphics) {
    if (image.isEmpty() || !canvas.getSize().equals(size)) {
      discard();
      size = canvas.getSize();
      image =
          chart
              .filter(any -> size.x >= SMALLEST && size.y >= SMALLEST)
              .map(
                  shown ->
                      new Image(
                          canvas.getDisplay(), (ImageDataProvider) zoom -> pixels(shown, zoom)));
    }
    image.ifPresent(drawn -> graphics.drawImage(drawn, 0, 0));
  }

  private ImageData pixels(Chart shown, int zoom) {
    boolean isDark = canvas.getBackground().getRGB().getHSB()[2] < 0.5;
    BufferedImage drawn =
        Figures.image(shown, size.x, size.y, zoom / 100.0, isDark ? Palette.DARK : Palette.LIGHT);
    int[] pixels = ((DataBufferInt) drawn.getRaster().getDataBuffer()).getData();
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

  private void discard() {
    image.ifPresent(Image::dispose);
    image = Optional.empty();
  }
}
