package org.trophos.studies.maps;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.Value;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;
import org.trophos.studies.points.Conditions;
import org.trophos.studies.points.Design;
import org.trophos.studies.points.Lattice;
import org.trophos.studies.points.Row;

/** Gathers the columns of a sweep that are to be drawn, and makes their charts. */
public final class Gallery {
  private static final String OUTCOME = "outcome";

  /**
   * Unless the user names columns, so many are watched, and so many of those that vary are drawn.
   */
  private static final int WATCHED = 16;

  private static final int DRAWN = 3;
  private static final int LONGEST_NAME = 40;

  private final Design design;
  private final Optional<Layout> layout;
  private final Optional<List<String>> wanted;
  private final Map<String, Optional<Track>> columns = new HashMap<>();
  private final List<Track> tracks = new ArrayList<>();
  private final BitSet failed = new BitSet();

  public Gallery(Design design, Optional<List<String>> wanted) {
    int[] varying =
        IntStream.range(0, design.names().size())
            .filter(
                k ->
                    design.variations().get(k).count() != 1
                        && Set.copyOf(design.variations().get(k).values()).size() > 1)
            .toArray();
    this.design = design;
    this.wanted = wanted;
    this.layout =
        varying.length == 0
            ? Optional.empty()
            : Optional.of(
                design instanceof Lattice lattice && varying.length <= 2
                    ? new Raster(lattice, varying)
                    : new Cloud(design, varying));
  }

  public void add(int index, Row row) {
    int slot = layout.isPresent() ? layout.get().slot(index) : -1;
    if (slot < 0) {
      return;
    }
    failed.set(slot, row.hasFailed());
    for (int k = 0; k < row.cells().size(); k++) {
      Value cell = row.cells().get(k);
      if (cell != Value.NONE) {
        Optional<Track> track =
            columns.computeIfAbsent(row.columns().get(k), name -> watch(name, cell));
        if (track.isPresent()) {
          track.get().set(slot, cell);
        }
      }
    }
  }

  private Optional<Track> watch(String name, Value first) {
    boolean isWanted =
        name.equals(OUTCOME)
            || (wanted.isPresent()
                ? wanted.get().stream().anyMatch(one -> Row.isSpelling(one, name))
                : tracks.size() < WATCHED && !name.equals(Row.ERROR) && !name.equals(Row.WARNINGS));
    Optional<Track> track =
        Optional.of(name)
            .filter(any -> isWanted)
            .map(
                any ->
                    new Track(
                        name,
                        Double.isNaN(first.asDouble()) || name.endsWith(".count"),
                        layout.orElseThrow().slots()));
    track.ifPresent(tracks::add);
    return track;
  }

  private List<Track> drawn() {
    tracks.stream()
        .filter(track -> track.isWordy)
        .forEach(
            track -> failed.stream().forEach(slot -> track.set(slot, new Value.Text("failed"))));
    if (wanted.isPresent()) {
      return wanted.get().stream()
          .flatMap(name -> tracks.stream().filter(track -> Row.isSpelling(name, track.name)))
          .distinct()
          .toList();
    }
    List<Track> telling =
        tracks.stream()
            .filter(track -> !track.name.equals(OUTCOME) && varies(track.values))
            .limit(layout.orElseThrow() instanceof Cloud ? 1 : DRAWN)
            .toList();
    boolean isBackground =
        layout.orElseThrow().axes().length == 1 && !telling.isEmpty() && !telling.get(0).isWordy;
    List<Track> all =
        Stream.concat(outcome().filter(any -> !isBackground).stream(), telling.stream()).toList();
    return all.isEmpty() ? tracks.stream().limit(1).toList() : all;
  }

  /** Whether there are different values, beyond rounding. */
  public static boolean varies(double[] values) {
    DoubleSummaryStatistics range =
        DoubleStream.of(values).filter(Double::isFinite).summaryStatistics();
    return range.getMax() - range.getMin() > 1e-9 * Math.abs(range.getMax());
  }

  private Optional<Track> outcome() {
    return tracks.stream().filter(track -> track.name.equals(OUTCOME) && track.isWordy).findFirst();
  }

  /** The first chart, once there is anything to draw. */
  public Optional<Supplier<Chart>> preview() {
    boolean isReady =
        tracks.stream()
            .anyMatch(
                track ->
                    wanted.isEmpty()
                        || wanted.get().stream().anyMatch(one -> Row.isSpelling(one, track.name)));
    return isReady
        ? Optional.of(
            () ->
                layout
                    .orElseThrow()
                    .charts(drawn().get(0), outcome(), List.of())
                    .values()
                    .iterator()
                    .next())
        : Optional.empty();
  }

  /** The boundaries of the named conditions, or else of all. */
  public List<Layer> boundaries(Conditions conditions, Optional<List<String>> names) {
    int[] chosen =
        IntStream.range(0, conditions.names().size())
            .filter(
                k ->
                    names.isEmpty()
                        || names.get().stream()
                            .anyMatch(name -> Row.isSpelling(name, conditions.names().get(k))))
            .toArray();
    return layout
        .filter(one -> one.axes().length > 0)
        .map(one -> new Boundaries(design, one, conditions).of(chosen))
        .orElse(List.of());
  }

  /** The charts by name, with the marks on those that have the sweep's own axes. */
  public Map<String, Chart> charts(List<Layer> marks) {
    Map<String, Chart> charts = new LinkedHashMap<>();
    for (Track track : layout.isEmpty() ? List.<Track>of() : drawn()) {
      layout
          .orElseThrow()
          .charts(track, outcome(), marks)
          .forEach(
              (ending, chart) -> {
                String name =
                    (track.name + ending)
                        .replaceAll("[^\\p{L}\\p{N}_]+", "-")
                        .replaceAll("^-|-$", "");
                String brief =
                    name.isEmpty()
                        ? "map"
                        : name.substring(0, Math.min(LONGEST_NAME, name.length()));
                charts.put(
                    charts.keySet().stream().anyMatch(brief::equalsIgnoreCase)
                        ? brief + "-" + charts.size()
                        : brief,
                    chart);
              });
    }
    return charts;
  }
}
