package org.trophos.studies.maps;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.Variation;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;
import org.trophos.studies.points.Design;

/** A sample, or a lattice in many dimensions, as dots. */
final class Cloud implements Layout {
  private static final int MOST_DOTS = 20_000;

  /** A number is drawn against this many variations. */
  private static final int MOST_CHARTS = 8;

  /** Stepping by this prime, modulo the number of points, picks dots from all over a lattice. */
  private static final long SCATTER = 1_000_000_007L;

  private final Design design;
  private final int[] varying;

  Cloud(Design design, int[] varying) {
    this.design = design;
    this.varying = varying.clone();
  }

  @Override
  public int slots() {
    return Math.min(MOST_DOTS, design.count());
  }

  @Override
  public int slot(int index) {
    long slot = index * SCATTER % design.count();
    return slot < slots() ? (int) slot : -1;
  }

  @Override
  public int[] axes() {
    return varying.length <= 2 ? varying.clone() : new int[0];
  }

  @Override
  public Axis axis(int which) {
    Variation variation = design.variations().get(varying[which]);
    double from = Collections.min(variation.values());
    double to = Collections.max(variation.values());
    double margin = variation.logarithmic() ? Math.pow(to / from, 0.02) : 0.02 * (to - from);
    return variation.logarithmic()
        ? new Axis(variation.name(), true, from / margin, to * margin)
        : new Axis(variation.name(), false, from - margin, to + margin);
  }

  @Override
  public Map<String, Chart> charts(Track track, Optional<Track> outcome, List<Layer> marks) {
    long inverse =
        BigInteger.valueOf(SCATTER).modInverse(BigInteger.valueOf(design.count())).longValue();
    double[][] points =
        IntStream.range(0, slots())
            .mapToObj(slot -> design.point((int) (slot * inverse % design.count())))
            .toArray(double[][]::new);
    IntFunction<double[]> coordinates =
        which -> Stream.of(points).mapToDouble(point -> point[varying[which]]).toArray();
    Map<String, Chart> charts = new LinkedHashMap<>();
    if (track.isWordy && varying.length > 1) {
      charts.put(
          "",
          chart(
              axis(0),
              axis(1),
              coordinates.apply(0),
              coordinates.apply(1),
              Optional.of(track),
              marks));
      return charts;
    }
    Axis vertical = Ruler.holding(track.isWordy ? "" : track.name, track.values, 0.05);
    for (int which = 0; which < Math.min(MOST_CHARTS, varying.length); which++) {
      charts.put(
          "-by-" + design.names().get(varying[which]),
          chart(
              axis(which),
              vertical,
              coordinates.apply(which),
              track.values,
              track.isWordy ? Optional.of(track) : outcome,
              varying.length == 1 ? marks : List.of()));
    }
    return charts;
  }

  private static Chart chart(
      Axis horizontal,
      Axis vertical,
      double[] x,
      double[] y,
      Optional<Track> colours,
      List<Layer> marks) {
    List<Layer> layers = new ArrayList<>();
    List<String> words = colours.map(track -> track.words).orElse(List.of(""));
    for (int word = 0; word < words.size(); word++) {
      int wanted = word;
      int[] slots =
          IntStream.range(0, x.length)
              .filter(
                  slot ->
                      !Double.isNaN(y[slot])
                          && (colours.isEmpty() || colours.get().values[slot] == wanted))
              .toArray();
      // The empty line gives the dots their entry in the legend.
      layers.add(
          new Layer.Line(words.get(word), word, Layer.Stroke.HEAVY, new double[0], new double[0]));
      layers.add(
          new Layer.Dots(
              word,
              IntStream.of(slots).mapToDouble(slot -> x[slot]).toArray(),
              IntStream.of(slots).mapToDouble(slot -> y[slot]).toArray()));
    }
    layers.addAll(marks);
    return new Chart(Chart.PLAIN, "", horizontal, vertical, layers);
  }
}
