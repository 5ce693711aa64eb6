package org.trophos.figures;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;

/**
 * How a chart is looked at.
 *
 * @param x the horizontal axis, if it is not the chart's own
 * @param y the vertical one, likewise
 * @param hidden the labels of the lines and regions that are switched off
 * @param azimuth for three dimensions, the angle round the upright axis, in degrees
 * @param elevation and that above the floor
 */
public record Viewpoint(
    Optional<Axis> x, Optional<Axis> y, Set<String> hidden, double azimuth, double elevation) {
  /** The chart as it was described. */
  public static final Viewpoint USUAL =
      new Viewpoint(Optional.empty(), Optional.empty(), Set.of(), 35, 22);

  private static final double STEEPEST = 80;

  /** A zoom stops where doubles have only a few digits left, and at this size. */
  private static final double NARROWEST = 1e-9;

  private static final double WIDEST = 1e300;

  /** A logarithmic axis that replaces a linear one reaches down at most this far. */
  private static final double DEEPEST = 1e-12;

  public Axis horizontal(Chart chart) {
    return x.orElse(chart.x());
  }

  public Axis vertical(Chart chart) {
    return y.orElse(chart.y());
  }

  /**
   * Shows the part of the present plot between two fractions of each axis, which may lie outside
   * it.
   */
  public Viewpoint framing(Chart chart, double left, double right, double bottom, double top) {
    return new Viewpoint(
        Optional.of(part(horizontal(chart), left, right)),
        Optional.of(part(vertical(chart), bottom, top)),
        hidden,
        azimuth,
        elevation);
  }

  private static Axis part(Axis axis, double first, double last) {
    Scale scale = new Scale(axis);
    double from = scale.value(first);
    double to = scale.value(last);
    double size = Math.max(Math.abs(from), Math.abs(to));
    boolean isSound =
        to - from > NARROWEST * size
            && size < WIDEST
            && size > 1 / WIDEST
            && (from > 1 / WIDEST || !axis.logarithmic());
    return isSound ? new Axis(axis.label(), axis.logarithmic(), from, to) : axis;
  }

  /**
   * Whether an axis can change its kind: cells are tied to theirs, and a logarithm needs positive
   * values.
   */
  public boolean canSwitch(Chart chart, boolean isVertical) {
    return (isVertical ? vertical(chart) : horizontal(chart)).to() > 0
        && chart.z().isEmpty()
        && chart.layers().stream()
            .noneMatch(
                layer ->
                    layer instanceof Layer.Image
                        || layer instanceof Layer.Regions regions
                            && (!isVertical || regions.cells().length > regions.columns()));
  }

  /** With one axis logarithmic if it was linear, or the other way round. */
  public Viewpoint switching(Chart chart, boolean isVertical) {
    Axis axis = isVertical ? vertical(chart) : horizontal(chart);
    Axis own = isVertical ? chart.y() : chart.x();
    double least =
        chart.layers().stream()
            .flatMapToDouble(
                layer ->
                    Series.of(layer).stream()
                        .flatMapToDouble(
                            series -> DoubleStream.of(isVertical ? series.y() : series.x())))
            .filter(value -> value > 0 && value < axis.to())
            .min()
            .orElse(axis.to() / 1000);
    Optional<Axis> other =
        own.logarithmic() != axis.logarithmic()
            ? Optional.empty()
            : Optional.of(
                axis.logarithmic()
                    ? new Axis(axis.label(), false, 0, axis.to())
                    : new Axis(
                        axis.label(),
                        true,
                        axis.from() > 0 ? axis.from() : Math.max(least / 1.5, DEEPEST * axis.to()),
                        axis.to()));
    return new Viewpoint(
        isVertical ? x : other, isVertical ? other : y, hidden, azimuth, elevation);
  }

  /** With a series off if it was on, or the other way round. */
  public Viewpoint toggling(String label) {
    Set<String> changed = new HashSet<>(hidden);
    if (!changed.remove(label)) {
      changed.add(label);
    }
    return new Viewpoint(x, y, Set.copyOf(changed), azimuth, elevation);
  }

  public Viewpoint turned(double round, double up) {
    return new Viewpoint(
        x, y, hidden, azimuth + round, Math.max(0, Math.min(STEEPEST, elevation + up)));
  }

  /** The layers that are on. Dots and bands go with the labelled line of their colour. */
  List<Layer> visible(Chart chart) {
    Set<Integer> off = new HashSet<>();
    Set<Integer> on = new HashSet<>();
    for (Layer layer : chart.layers()) {
      if (layer instanceof Layer.Line line && !line.label().isEmpty()) {
        (hidden.contains(line.label()) ? off : on).add(line.colour());
      }
    }
    off.removeAll(on);
    return chart.layers().stream()
        .filter(
            layer ->
                !(layer instanceof Layer.Line line
                        && (hidden.contains(line.label())
                            || line.colour() != Layer.INK && off.contains(line.colour()))
                    || layer instanceof Layer.Dots dots && off.contains(dots.colour())
                    || layer instanceof Layer.Band band && off.contains(band.colour())))
        .toList();
  }
}
