package org.trophos.figures;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;

/** Draws a chart's layers inside its plot. */
final class Painter {
  private static final double ARROW_LENGTH = 13;
  private static final double BARB = 0.35;

  /**
   * In an image, a line with more segments than this is one pixel wide and not smoothed, which is
   * far quicker.
   */
  private static final int DENSE = 30_000;

  /** Dots are placed on a lattice this fine. */
  private static final double GRAIN = 0.4;

  /** A direction is found from a move by this part of an axis. */
  private static final double NUDGE = 1e-4;

  /** Curves may pass the frame by this much, so that one along an axis is drawn whole. */
  private static final double OVERHANG = 1.5;

  private final Graphics2D graphics;
  private final Rectangle2D area;
  private final View view;
  private final Pens pens;
  private final Marks marks;
  private final boolean isRaster;

  /** Whether there is an image under the layers, against which they need an edge of paper. */
  private final boolean isOnImage;

  Painter(
      Graphics2D graphics,
      Rectangle2D area,
      View view,
      Palette palette,
      boolean isOnImage,
      boolean isRaster) {
    this.isRaster = isRaster;
    this.isOnImage = isOnImage;
    this.graphics = graphics;
    this.area = area;
    this.view = view;
    this.pens = new Pens(palette);
    this.marks = new Marks(graphics, area, palette, isOnImage);
  }

  void paint(Chart chart, Viewpoint viewpoint) {
    List<Layer> layers = viewpoint.visible(chart);
    graphics.clip(
        new Rectangle2D.Double(
            area.getX() - OVERHANG,
            area.getY(),
            area.getWidth() + 2 * OVERHANG,
            area.getHeight() + OVERHANG));
    for (Layer layer : layers) {
      if (layer instanceof Layer.Regions regions) {
        shade(
            regions,
            new Cells(
                view.extent(chart),
                area,
                regions.columns(),
                regions.cells().length / regions.columns()),
            viewpoint.hidden());
      } else if (layer instanceof Layer.Arrows arrows) {
        arrows(arrows, chart);
        marks.crowd();
      } else if (layer instanceof Layer.Line line) {
        line(line);
      } else if (layer instanceof Layer.Dots dots) {
        dots(dots);
      } else if (layer instanceof Layer.Band band) {
        band(band);
      }
    }
    graphics.setClip(null);
    for (Layer layer : layers) {
      if (layer instanceof Layer.Rule rule) {
        marks.rule(rule.label(), view.place(rule.x(), chart.y().from(), 0).getX());
      } else if (layer instanceof Layer.Point point) {
        marks.point(point.label(), point.symbol(), view.place(point.x(), point.y(), point.z()));
      }
    }
    marks.keepClear(view.writing());
    marks.drawLabels();
  }

  private void line(Layer.Line line) {
    Trace trace = new Trace(line, view, marks);
    Path2D path = trace.path;
    if (isRaster && trace.segments > DENSE) {
      graphics.setRenderingHint(
          RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
      graphics.setPaint(pens.colour(line));
      graphics.setStroke(new BasicStroke(0));
      graphics.draw(path);
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      return;
    }
    if (isOnImage) {
      graphics.setPaint(pens.paper());
      graphics.setStroke(
          new BasicStroke(
              pens.stroke(line).getLineWidth() + 2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
      graphics.draw(path);
    }
    graphics.setPaint(pens.colour(line));
    graphics.setStroke(pens.stroke(line));
    graphics.draw(path);
  }

  /** Dots that would cover each other are drawn once, which keeps a figure small. */
  private void dots(Layer.Dots dots) {
    double grain = dots.x().length > DENSE ? 1 : GRAIN;
    int columns = 3 + (int) (area.getMaxX() / grain);
    BitSet taken = new BitSet();
    for (int k = 0; k < dots.x().length; k++) {
      double x = view.across(dots.x()[k], dots.y()[k], 0);
      double y = view.down(dots.x()[k], dots.y()[k], 0);
      if (area.intersects(x - grain, y - grain, 2 * grain, 2 * grain)) {
        taken.set((int) Math.max(0, Math.round(y / grain) * columns + Math.round(x / grain)));
      }
    }
    graphics.setPaint(pens.colour(dots.colour()));
    if (isRaster && taken.cardinality() > DENSE) {
      graphics.setRenderingHint(
          RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
      taken.stream().forEach(place -> graphics.fillRect(place % columns, place / columns, 1, 1));
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      return;
    }
    Path2D path = new Path2D.Double();
    taken.stream()
        .forEach(
            place -> {
              path.moveTo(place % columns * grain, place / columns * grain);
              path.lineTo(place % columns * grain + GRAIN / 10, place / columns * grain);
            });
    graphics.setStroke(
        new BasicStroke(
            (float) Math.max(1.5, Math.min(7, 25 / Math.cbrt(taken.cardinality()))),
            BasicStroke.CAP_ROUND,
            BasicStroke.JOIN_ROUND));
    graphics.draw(path);
  }

  private void band(Layer.Band band) {
    Path2D shape = new Path2D.Double();
    for (int from = 0, to = 0; from < band.x().length; from = ++to) {
      while (to < band.x().length
          && !Double.isNaN(band.low()[to])
          && !Double.isNaN(band.high()[to])) {
        to++;
      }
      for (int k = from; k < 2 * to - from; k++) {
        Point2D at =
            k < to
                ? view.place(band.x()[k], band.low()[k], 0)
                : view.place(band.x()[2 * to - 1 - k], band.high()[2 * to - 1 - k], 0);
        if (k == from) {
          shape.moveTo(at.getX(), at.getY());
        } else {
          shape.lineTo(at.getX(), at.getY());
        }
      }
    }
    graphics.setPaint(pens.wash(band.colour()));
    graphics.fill(shape);
  }

  private void arrows(Layer.Arrows arrows, Chart chart) {
    Path2D path = new Path2D.Double();
    for (int k = 0; k < arrows.x().length; k++) {
      double dx = arrows.dx()[k];
      double dy = arrows.dy()[k];
      double nudge =
          NUDGE
              / Math.hypot(
                  dx / (chart.x().to() - chart.x().from()),
                  dy / (chart.y().to() - chart.y().from()));
      Point2D at = view.place(arrows.x()[k], arrows.y()[k], 0);
      Point2D ahead = view.place(arrows.x()[k] + nudge * dx, arrows.y()[k] + nudge * dy, 0);
      double u = ARROW_LENGTH * (ahead.getX() - at.getX()) / at.distance(ahead);
      double v = ARROW_LENGTH * (ahead.getY() - at.getY()) / at.distance(ahead);
      if (Double.isFinite(u + v)) {
        double x = at.getX() + u / 2;
        double y = at.getY() + v / 2;
        path.moveTo(x - u, y - v);
        path.lineTo(x, y);
        path.moveTo(x - BARB * (u + v / 2), y - BARB * (v - u / 2));
        path.lineTo(x, y);
        path.lineTo(x - BARB * (u - v / 2), y - BARB * (v + u / 2));
      }
    }
    graphics.setPaint(pens.faint());
    graphics.setStroke(new BasicStroke(1));
    graphics.draw(path);
  }

  /** Each shade is one shape, made of the runs of its cells, so that no seams show. */
  private void shade(Layer.Regions regions, Cells places, Set<String> hidden) {
    int[] cells = regions.cells();
    int columns = regions.columns();

    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    for (int label = 0; label < regions.labels().size(); label++) {
      Path2D shape = new Path2D.Double();
      for (int start = 0, end = 1; start < cells.length; end++) {
        if (end % columns == 0 || cells[end] != cells[start]) {
          if (cells[start] == label && !hidden.contains(regions.labels().get(label))) {
            Rectangle2D box =
                places.box(
                    start % columns,
                    start % columns + end - start,
                    start / columns,
                    start / columns + 1);
            // One row stands for all heights.
            Rectangle2D run =
                cells.length == columns
                    ? new Rectangle2D.Double(
                        box.getX(), area.getY(), box.getWidth(), area.getHeight())
                    : box;
            if (run.intersects(area)) {
              shape.append(run.createIntersection(area), false);
            }
          }
          start = end;
        }
      }
      graphics.setPaint(pens.shade(label));
      graphics.fill(shape);
    }
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }
}
