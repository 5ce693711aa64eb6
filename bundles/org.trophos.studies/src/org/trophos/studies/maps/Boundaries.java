package org.trophos.studies.maps;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trophos.core.Variation;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Layer;
import org.trophos.studies.points.Conditions;
import org.trophos.studies.points.Design;

/**
 * Where conditions turn from true to false: curves on a map, by marching squares, and marks along
 * one axis.
 */
record Boundaries(Design design, Layout layout, Conditions conditions) {
  /** The squares along each axis. */
  private static final int SQUARES = 240;

  private static final int NODES = SQUARES + 1;
  private static final int BISECTIONS = 30;
  private static final List<Layer.Stroke> STROKES =
      List.of(Layer.Stroke.DASHED, Layer.Stroke.DOTTED, Layer.Stroke.SOLID, Layer.Stroke.THIN);

  List<Layer> of(int[] chosen) {
    List<Layer> layers = new ArrayList<>();
    boolean isMap = layout.axes().length == 2;
    for (int condition : chosen) {
      BitSet holds = new BitSet();
      for (int node = 0; node < (isMap ? NODES * NODES : NODES); node++) {
        holds.set(node, holds(condition, node % NODES, node / NODES));
      }
      String name = conditions.names().get(condition);
      if (!isMap) {
        IntStream.range(0, SQUARES)
            .filter(node -> holds.get(node) != holds.get(node + 1))
            .forEach(
                node ->
                    layers.add(
                        new Layer.Rule(
                            holds.get(node) ? "← " + name : name + " →",
                            crossing(condition, 2 * node)[0])));
      } else if (!holds.isEmpty() && holds.cardinality() < NODES * NODES) {
        List<double[]> points = trace(condition, links(holds));
        layers.add(
            new Layer.Line(
                name + " (holds " + side(holds) + ")",
                Layer.INK,
                STROKES.get(layers.size() % STROKES.size()),
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[1]).toArray()));
      }
    }
    return layers;
  }

  /**
   * The values at a place that is counted in squares. They stay within the ranges, of which the
   * axes show a little more.
   */
  private double[] values(double column, double row) {
    int[] axes = layout.axes();
    double[] values = new double[axes.length];
    for (int k = 0; k < axes.length; k++) {
      Variation variation = design.variations().get(axes[k]);
      values[k] =
          Ruler.along(
              new Axis(
                  "",
                  variation.logarithmic(),
                  Collections.min(variation.values()),
                  Collections.max(variation.values())),
              (k == 0 ? column : row) / SQUARES);
    }
    return values;
  }

  private boolean holds(int condition, double column, double row) {
    double[] point = design.point(0);
    double[] values = values(column, row);
    int[] axes = layout.axes();
    for (int k = 0; k < axes.length; k++) {
      point[axes[k]] = values[k];
    }
    return conditions.at(point)[condition] != 0;
  }

  /**
   * The place on an edge at which the truth changes. The edge 2n leads from node n to the right,
   * and 2n + 1 upwards.
   */
  private double[] crossing(int condition, int edge) {
    int column = edge / 2 % NODES;
    int row = edge / 2 / NODES;
    int upwards = edge % 2;
    boolean atStart = holds(condition, column, row);
    double part = 0;
    for (int k = 1; k <= BISECTIONS; k++) {
      double trial = part + Math.scalb(1.0, -k);
      part =
          holds(condition, column + (1 - upwards) * trial, row + upwards * trial) == atStart
              ? trial
              : part;
    }
    return values(column + (1 - upwards) * part, row + upwards * part);
  }

  /** For each edge that the boundary crosses, the edges to which it leads on. */
  private static SortedMap<Integer, List<Integer>> links(BitSet holds) {
    SortedMap<Integer, List<Integer>> links = new TreeMap<>();
    for (int square = 0; square < SQUARES * SQUARES; square++) {
      int node = square / SQUARES * NODES + square % SQUARES;
      int waiting = -1;
      for (int edge : new int[] {2 * node, 2 * (node + 1) + 1, 2 * (node + NODES), 2 * node + 1}) {
        if (holds.get(edge / 2) != holds.get(edge / 2 + (edge % 2 == 0 ? 1 : NODES))) {
          if (waiting >= 0) {
            links.computeIfAbsent(edge, key -> new ArrayList<>()).add(waiting);
            links.computeIfAbsent(waiting, key -> new ArrayList<>()).add(edge);
          }
          waiting = waiting < 0 ? edge : -1;
        }
      }
    }
    return links;
  }

  /**
   * The curves one after another, with gaps between them. Those with ends go first, so that each is
   * whole.
   */
  private List<double[]> trace(int condition, SortedMap<Integer, List<Integer>> links) {
    List<double[]> points = new ArrayList<>();
    Function<Integer, List<Integer>> onward = edge -> links.getOrDefault(edge, List.of());
    for (Integer start :
        links.keySet().stream()
            .sorted(Comparator.comparingInt(edge -> onward.apply(edge).size()))
            .toList()) {
      if (!onward.apply(start).isEmpty()) {
        points.add(crossing(condition, start));
        for (Integer edge = start; !onward.apply(edge).isEmpty(); ) {
          Integer next = onward.apply(edge).remove(0);
          onward.apply(next).remove(edge);
          points.add(crossing(condition, next));
          edge = next;
        }
        points.add(new double[] {Double.NaN, Double.NaN});
      }
    }
    return points;
  }

  /** The side of its boundary on which a condition holds, if that is the same all along. */
  private static String side(BitSet holds) {
    int[] turns = new int[4];
    for (int node = 0; node < NODES * NODES; node++) {
      if (node + NODES < NODES * NODES && holds.get(node) != holds.get(node + NODES)) {
        turns[holds.get(node) ? 1 : 0]++;
      }
      if (node % NODES < SQUARES && holds.get(node) != holds.get(node + 1)) {
        turns[holds.get(node) ? 3 : 2]++;
      }
    }
    return IntStream.range(0, turns.length)
        .filter(k -> turns[k] > 0 && turns[k ^ 1] == 0)
        .boxed()
        .max(Comparator.comparingInt(k -> turns[k]))
        .map(List.of("above", "below", "to the right", "to the left")::get)
        .orElse(holds.get(0) ? "outside" : "inside");
  }
}
