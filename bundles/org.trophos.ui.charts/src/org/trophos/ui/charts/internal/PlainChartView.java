package org.trophos.ui.charts.internal;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import org.eclipse.jdt.annotation.Nullable;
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
import org.trophos.ui.charts.ChartView;

/** Shows a chart as the renderer for figures draws it, at the size and resolution of the screen. */
public final class PlainChartView implements ChartView {
  /** Below this size the axes would leave no room for a plot. */
  private static final int SMALLEST = 120;

  @Override
  public Control create(Composite parent, Chart chart) {
    Canvas canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    Picture picture = new Picture(canvas, chart);
    canvas.addPaintListener(event -> picture.paint(event.gc));
    canvas.addDisposeListener(event -> picture.discard());
    return canvas;
  }

  /** The drawn chart, kept until the canvas changes its size. */
  private static final class Picture {
    private final Canvas canvas;
    private final Chart chart;
    private @Nullable Image image;
    private Point size = new Point(0, 0);

    Picture(Canvas canvas, Chart chart) {
      this.canvas = canvas;
      this.chart = chart;
    }

    void paint(GC graphics) {
      if (!canvas.getSize().equals(size)) {
        discard();
        size = canvas.getSize();
        if (size.x >= SMALLEST && size.y >= SMALLEST) {
          image = new Image(canvas.getDisplay(), (ImageDataProvider) this::pixels);
        }
      }
      if (image != null) {
        graphics.drawImage(image, 0, 0);
      }
    }

    private ImageData pixels(int zoom) {
      boolean isDark = canvas.getBackground().getRGB().getHSB()[2] < 0.5;
      BufferedImage drawn =
          Figures.image(chart, size.x, size.y, zoom / 100.0, isDark ? Palette.DARK : Palette.LIGHT);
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

    void discard() {
      Image old = image;
      if (old != null) {
        old.dispose();
      }
      image = null;
    }
  }
}
