package org.trophos.figures;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;
import org.trophos.model.Numbers;

/** A chart as it has been laid out: what lies at each place on the page. */
public final class Plot {
  /** A point is read if it is this near the pointer. */
  private static final double REACH = 10;

  private static final int DIGITS = 6;

  private final Chart chart;
  private final Viewpoint viewpoint;
  private final Rectangle2D area;
  private final View view;
  private final Map<String, Rectangle2D> legend;

  /**
   * What the pointer is on.
   *
   * @param x the value along the first axis: of a point that is near, of the middle of a cell, or
   *     of the pointer
   * @param mark the place of that point on the page, if there is one
   */
  public record Reading(double x, double y, String text, Optional<Point2D> mark) {}

  Plot(
      Chart chart,
      Viewpoint viewpoint,
      Rectangle2D area,
      View view,
      Map<String, Rectangle2D> legend) {
    this.chart = chart;
    this.viewpoint = viewpoint;
    this.area = area;
    this.view = view;
    this.legend = legend;
  }

  public Chart chart() {
    return chart;
  }

  public Viewpoint viewpoint() {
    return viewpoint;
  }

  /** The area inside the axes. It must not be changed. */
  public Rectangle2D area() {
    return area;
  }

  /** Where this plot's area would lie on the page from another viewpoint. */
  public Rectangle2D areaFrom(Viewpoint other) {
    return new View.Flat(new Scale(other.horizontal(chart)), new Scale(other.vertical(chart)), area)
        .extent(
            new Chart(
                Chart.PLAIN,
                "",
                viewpoint.horizontal(chart),
                viewpoint.vertical(chart),
                List.of()));
  }

  /** The place of a point on the page. */
  public Point2D place(double x, double y) {
    return view.place(x, y, 0);
  }

  /** The labels of the legend, in its order. */
  public Set<String> labels() {
    return Collections.unmodifiableSet(legend.keySet());
  }

  public Optional<String> labelAt(double across, double down) {
    return legend.entrySet().stream()
        .filter(entry -> entry.getValue().contains(across, down))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /**
   * The values at a place: those of the middle of its cell, if there are cells. Nothing in three
   * dimensions.
   */
  public Optional<Reading> valuesAt(double across, double down) {
    if (!area.contains(across, down) || chart.z().isPresent()) {
      return Optional.empty();
    }
    for (Layer layer : chart.layers()) {
      int columns =
          layer instanceof Layer.Image image
              ? image.columns()
              : layer instanceof Layer.Regions regions ? regions.columns() : 0;
      if (columns > 0) {
        int count =
            layer instanceof Layer.Image image
                ? image.values().length
                : ((Layer.Regions) layer).cells().length;
        Cells cells = new Cells(view.extent(chart), area, columns, count / columns);
        int cell = cells.at(across, down);
        if (cell >= 0) {
          Rectangle2D box =
              cells.box(cell % columns, cell % columns + 1, cell / columns, cell / columns + 1);
          return Optional.of(
              reading(
                  box.getCenterX(),
                  count == columns ? down : box.getCenterY(),
                  content(layer, cell)));
        }
      }
    }
    return Optional.of(reading(across, down, ""));
  }

  private static String content(Layer layer, int cell) {
    if (layer instanceof Layer.Image image) {
      return Double.isNaN(image.values()[cell])
          ? ""
          : image.scale().label() + " = " + Numbers.rounded(image.values()[cell], DIGITS);
    }
    Layer.Regions regions = (Layer.Regions) layer;
    int label = regions.cells()[cell];
    return label >= 0 && label < regions.labels().size() ? regions.labels().get(label) : "";
  }

  private Reading reading(double across, double down, String content) {
    double x =
        new Scale(viewpoint.horizontal(chart)).value((across - area.getX()) / area.getWidth());
    double y =
        new Scale(viewpoint.vertical(chart)).value((area.getMaxY() - down) / area.getHeight());
    return new Reading(x, y, text(content, x, y, 0), Optional.empty());
  }

  private String text(String label, double... values) {
    List<String> parts = new ArrayList<>();
    List<Axis> axes = Stream.concat(Stream.of(chart.x(), chart.y()), chart.z().stream()).toList();
    for (int k = 0; k < axes.size(); k++) {
      String name = axes.get(k).label();
      if (!name.isEmpty()) {
        // An axis that several series share is named after them all.
        parts.add((name.contains(", ") ? "" : name + " = ") + Numbers.rounded(values[k], DIGITS));
      }
    }
    return Rendering.printable((label.isEmpty() ? "" : label + ":  ") + String.join(",  ", parts));
  }

  /** The nearest point of what is drawn, or else the values at the place. */
  public Optional<Reading> readAt(double across, double down) {
    Optional<Reading> nearest = Optional.empty();
    double least = REACH * REACH;
    for (Layer layer : area.contains(across, down) ? viewpoint.visible(chart) : List.<Layer>of()) {
      for (Series series : Series.of(layer)) {
        int best = -1;
        for (int k = 0; k < series.x().length; k++) {
          double sideways = view.across(series.x()[k], series.y()[k], series.height(k)) - across;
          if (Math.abs(sideways) <= REACH) {
            double upwards = view.down(series.x()[k], series.y()[k], series.height(k)) - down;
            // A marked point goes before the curve that it lies on.
            double distance =
                (sideways * sideways + upwards * upwards)
                    - (layer instanceof Layer.Point ? REACH * REACH / 2 : 0);
            best = distance < least ? k : best;
            least = distance < least ? distance : least;
          }
        }
        if (best >= 0) {
          double[] at = {series.x()[best], series.y()[best], series.height(best)};
          nearest =
              Optional.of(
                  new Reading(
                      at[0],
                      at[1],
                      text(series.label(), at),
                      Optional.of(view.place(at[0], at[1], at[2]))));
        }
      }
    }
    return nearest.or(() -> valuesAt(across, down));
  }
}
