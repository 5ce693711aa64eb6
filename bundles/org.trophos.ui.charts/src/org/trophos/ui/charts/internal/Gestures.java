package org.trophos.ui.charts.internal;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.trophos.figures.Plot;
import org.trophos.figures.Viewpoint;
import org.trophos.ui.charts.ChartView;

/** What the mouse and the keys do on a chart. */
final class Gestures {
  /** A press that moves no further than this is a click. */
  private static final int SLACK = 4;

  private static final double ZOOM_STEP = 1.25;
  private static final double KEY_STEP = 0.1;
  private static final double DEGREES_PER_PIXEL = 0.45;

  private final ChartCanvas canvas;
  private final Consumer<String> readOut;
  private final Consumer<ChartView.Pick> picks;
  private Optional<Press> press = Optional.empty();
  private boolean hasMoved;

  private record Press(int x, int y, Viewpoint viewpoint, boolean opensBox) {}

  Gestures(ChartCanvas canvas, Consumer<String> readOut, Consumer<ChartView.Pick> picks) {
    this.canvas = canvas;
    this.readOut = readOut;
    this.picks = picks;
    on(SWT.MouseDown, this::down);
    on(SWT.MouseMove, this::move);
    on(SWT.MouseUp, this::up);
    on(SWT.MouseVerticalWheel, this::wheel);
    on(SWT.KeyDown, this::key);
    on(
        SWT.MouseExit,
        (event, plot) -> {
          readOut.accept("");
          canvas.highlight(Optional.empty(), Optional.empty());
        });
    canvas
        .control()
        .addListener(
            SWT.Traverse,
            event ->
                event.doit = event.keyCode == SWT.TAB || event.detail == SWT.TRAVERSE_MNEMONIC);
  }

  private void on(int type, BiConsumer<Event, Plot> handler) {
    canvas
        .control()
        .addListener(type, event -> canvas.plot().ifPresent(plot -> handler.accept(event, plot)));
  }

  private static double across(Plot plot, int x) {
    return (x - plot.area().getX()) / plot.area().getWidth();
  }

  private static double upwards(Plot plot, int y) {
    return (plot.area().getMaxY() - y) / plot.area().getHeight();
  }

  private void down(Event event, Plot plot) {
    canvas.control().setFocus();
    hasMoved = false;
    press =
        event.button == 1
            ? Optional.of(
                new Press(
                    event.x,
                    event.y,
                    canvas.viewpoint(),
                    (event.stateMask & SWT.SHIFT) != 0 && plot.chart().z().isEmpty()))
            : Optional.empty();
  }

  private void move(Event event, Plot plot) {
    if (press.isEmpty()) {
      Optional<Plot.Reading> reading = plot.readAt(event.x, event.y);
      readOut.accept(
          reading
              .map(Plot.Reading::text)
              .orElse(
                  plot.labelAt(event.x, event.y).isPresent()
                      ? "Click to switch it off or on"
                      : ""));
      canvas.highlight(reading.flatMap(Plot.Reading::mark), Optional.empty());
      return;
    }
    Press from = press.get();
    int right = event.x - from.x;
    int down = event.y - from.y;
    hasMoved |= Math.hypot(right, down) > SLACK;
    if (hasMoved && from.opensBox) {
      canvas.highlight(
          Optional.empty(),
          Optional.of(
              new Rectangle(
                  Math.min(from.x, event.x),
                  Math.min(from.y, event.y),
                  Math.abs(right),
                  Math.abs(down))));
    } else if (hasMoved) {
      shift(plot, from.viewpoint, -right / plot.area().getWidth(), down / plot.area().getHeight());
    }
  }

  /** Pans a flat chart by parts of its size, and turns a solid one. */
  private void shift(Plot plot, Viewpoint from, double right, double up) {
    canvas.look(
        plot.chart().z().isPresent()
            ? from.turned(
                right * plot.area().getWidth() * DEGREES_PER_PIXEL,
                up * plot.area().getHeight() * DEGREES_PER_PIXEL)
            : from.framing(plot.chart(), right, 1 + right, up, 1 + up));
  }

  private void up(Event event, Plot plot) {
    Optional<Press> from = press;
    press = Optional.empty();
    canvas.highlight(Optional.empty(), Optional.empty());
    if (from.isPresent() && !hasMoved) {
      plot.labelAt(event.x, event.y)
          .ifPresent(label -> canvas.look(canvas.viewpoint().toggling(label)));
      plot.valuesAt(event.x, event.y)
          .ifPresent(reading -> picks.accept(new ChartView.Pick(reading.x(), reading.y())));
    } else if (from.isPresent() && from.get().opensBox) {
      canvas.look(
          from.get()
              .viewpoint
              .framing(
                  plot.chart(),
                  across(plot, Math.min(from.get().x, event.x)),
                  across(plot, Math.max(from.get().x, event.x)),
                  upwards(plot, Math.max(from.get().y, event.y)),
                  upwards(plot, Math.min(from.get().y, event.y))));
    }
  }

  /** Over an axis, the wheel zooms that axis alone. */
  private void wheel(Event event, Plot plot) {
    event.doit = false;
    double factor = Math.pow(ZOOM_STEP, -Math.signum(event.count));
    double x = across(plot, event.x);
    double y = upwards(plot, event.y);
    zoom(plot, x, x < 0 ? 1 : factor, y, y < 0 ? 1 : factor);
  }

  private void zoom(Plot plot, double x, double horizontal, double y, double vertical) {
    if (plot.chart().z().isEmpty()) {
      canvas.look(
          canvas
              .viewpoint()
              .framing(
                  plot.chart(),
                  x * (1 - horizontal),
                  x + (1 - x) * horizontal,
                  y * (1 - vertical),
                  y + (1 - y) * vertical));
    }
  }

  private void key(Event event, Plot plot) {
    switch (event.character == 0 ? event.keyCode : event.character) {
      case '+', '=' -> zoom(plot, 0.5, 1 / ZOOM_STEP, 0.5, 1 / ZOOM_STEP);
      case '-' -> zoom(plot, 0.5, ZOOM_STEP, 0.5, ZOOM_STEP);
      case '0', SWT.HOME -> canvas.look(Viewpoint.USUAL);
      case SWT.ARROW_LEFT -> shift(plot, canvas.viewpoint(), -KEY_STEP, 0);
      case SWT.ARROW_RIGHT -> shift(plot, canvas.viewpoint(), KEY_STEP, 0);
      case SWT.ARROW_UP -> shift(plot, canvas.viewpoint(), 0, KEY_STEP);
      case SWT.ARROW_DOWN -> shift(plot, canvas.viewpoint(), 0, -KEY_STEP);
      default -> {}
    }
  }
}
