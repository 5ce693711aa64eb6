package org.trophos.ui.charts.internal;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.trophos.core.chart.Chart;
import org.trophos.figures.Figures;
import org.trophos.figures.Palette;
import org.trophos.figures.Plot;
import org.trophos.figures.Viewpoint;

/**
 * Shows a chart at the size and resolution of the screen. It is drawn in the background; until then
 * the last image is moved and stretched, so that even a chart that is slow to draw follows the
 * hand.
 */
public final class ChartCanvas {
  /** Below this size the axes would leave no room for a plot. */
  private static final int SMALLEST = 100;

  private static final int MARK = 5;

  private final Canvas canvas;
  private final Latest drawing = new Latest(Duration.ofDays(1));
  private final int zoom;
  private Optional<Chart> chart = Optional.empty();
  private Viewpoint viewpoint = Viewpoint.USUAL;
  private Optional<Shown> shown = Optional.empty();
  private Optional<Order> ordered = Optional.empty();
  private Optional<Point2D> mark = Optional.empty();
  private Optional<Rectangle> band = Optional.empty();
  private String message = "";

  private record Shown(Image image, Plot plot) {}

  /** What an image is drawn from. */
  private record Order(Chart chart, Viewpoint viewpoint, Point size, Palette palette) {}

  public ChartCanvas(Composite parent) {
    this.canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    this.zoom = Pixels.zoom(parent.getDisplay());
    canvas.setData(this);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addDisposeListener(
        event -> {
          drawing.stop();
          replace(Optional.empty());
        });
  }

  public Control control() {
    return canvas;
  }

  /** The viewpoint stays, as long as the axes measure the same things. */
  public void show(Chart next) {
    if (chart
        .filter(
            old ->
                old.x().label().equals(next.x().label())
                    && old.y().label().equals(next.y().label()))
        .isEmpty()) {
      viewpoint = Viewpoint.USUAL;
    }
    chart = Optional.of(next);
    mark = Optional.empty();
    order();
  }

  /** Shows a sentence in place of a chart. */
  public void say(String text) {
    message = text;
    chart = Optional.empty();
    ordered = Optional.empty();
    replace(Optional.empty());
    canvas.redraw();
  }

  public Optional<Chart> chart() {
    return chart;
  }

  /** The chart as it is on the screen now. */
  public Optional<Plot> plot() {
    return shown.map(Shown::plot);
  }

  public Viewpoint viewpoint() {
    return viewpoint;
  }

  public void look(Viewpoint next) {
    viewpoint = next;
    mark = Optional.empty();
    order();
    canvas.redraw();
    canvas.notifyListeners(SWT.Modify, new Event());
  }

  /** Rings a point, and outlines a box that is being dragged open. */
  void highlight(Optional<Point2D> point, Optional<Rectangle> box) {
    if (!mark.equals(point) || !band.equals(box)) {
      mark = point;
      band = box;
      canvas.redraw();
    }
  }

  private void order() {
    Point size = canvas.getSize();
    if (chart.isEmpty() || size.x < SMALLEST || size.y < SMALLEST) {
      return;
    }
    Order order = new Order(chart.get(), viewpoint, size, Pixels.palette(canvas));
    if (ordered
        .filter(
            old ->
                old.chart == order.chart
                    && old.viewpoint.equals(viewpoint)
                    && old.size.equals(size)
                    && old.palette == order.palette)
        .isPresent()) {
      return;
    }
    ordered = Optional.of(order);
    drawing.submit(
        heartbeat -> {
          Figures.Sheet sheet =
              Figures.sheet(
                  order.chart, order.viewpoint, size.x, size.y, zoom / 100.0, order.palette);
          ImageData pixels = Pixels.of(sheet.image());
          Latest.onScreen(
              canvas,
              () -> {
                if (chart.isPresent()) {
                  replace(
                      Optional.of(
                          new Shown(
                              Pixels.image(canvas.getDisplay(), pixels, zoom), sheet.plot())));
                  canvas.redraw();
                  canvas.notifyListeners(SWT.Modify, new Event());
                }
              });
        });
  }

  private void replace(Optional<Shown> next) {
    shown.ifPresent(old -> old.image.dispose());
    shown = next;
  }

  private void paint(GC graphics) {
    order();
    if (chart.isEmpty()) {
      TextLayout layout = new TextLayout(canvas.getDisplay());
      layout.setText(message);
      layout.setAlignment(SWT.CENTER);
      layout.setWidth(Math.max(1, canvas.getSize().x * 4 / 5));
      layout.draw(
          graphics,
          canvas.getSize().x / 10,
          Math.max(0, canvas.getSize().y - layout.getBounds().height) / 2);
      layout.dispose();
    }
    shown.ifPresent(last -> paint(graphics, last));
    graphics.setAntialias(SWT.ON);
    graphics.setLineWidth(2);
    mark.ifPresent(
        point ->
            graphics.drawOval(
                (int) Math.round(point.getX()) - MARK,
                (int) Math.round(point.getY()) - MARK,
                2 * MARK,
                2 * MARK));
    graphics.setLineWidth(1);
    band.ifPresent(graphics::drawRectangle);
  }

  private void paint(GC graphics, Shown last) {
    graphics.drawImage(last.image, 0, 0);
    Rectangle2D area = last.plot.area();
    Rectangle2D moved = last.plot.chart().z().isPresent() ? area : last.plot.areaFrom(viewpoint);
    Viewpoint former = last.plot.viewpoint();
    boolean isAlike =
        former.horizontal(last.plot.chart()).logarithmic()
                == viewpoint.horizontal(last.plot.chart()).logarithmic()
            && former.vertical(last.plot.chart()).logarithmic()
                == viewpoint.vertical(last.plot.chart()).logarithmic();
    if (!former.equals(viewpoint)
        && isAlike
        && Math.max(moved.getWidth(), moved.getHeight()) < Short.MAX_VALUE) {
      Rectangle from = rounded(area).intersection(last.image.getBounds());
      Rectangle to = rounded(moved);
      graphics.setClipping(from);
      graphics.fillRectangle(from);
      graphics.drawImage(
          last.image, from.x, from.y, from.width, from.height, to.x, to.y, to.width, to.height);
      graphics.setClipping((Rectangle) null);
    }
  }

  private static Rectangle rounded(Rectangle2D box) {
    return new Rectangle(
        (int) box.getX() + 1,
        (int) box.getY(),
        (int) Math.max(1, box.getWidth() - 1),
        (int) Math.max(1, box.getHeight() - 1));
  }
}
