package org.trophos.simulation.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import org.trophos.core.Value;

/** The statistics of an ensemble, gathered path by path in order. */
final class Tally {
  /** The levels of the quantiles, in per cent. */
  static final int[] LEVELS = {5, 25, 50, 75, 95};

  /** Quantiles over time come from the first paths that fit into this many numbers. */
  private static final double BAND_NUMBERS = 1.6e7;

  /** The normal quantile for an interval of 95%. */
  private static final double Z = 1.959963984540054;

  final int size;
  final int[] extinct;
  final BitSet held = new BitSet();
  final BitSet exploding = new BitSet();
  final DescriptiveStatistics explosions = new DescriptiveStatistics();
  int paths;
  long steps;

  private final double[] sums;
  private final int[] counts;
  private final int mostKept;
  private final Map<Integer, double[]> bands = new HashMap<>();
  private final List<float[]> kept = new ArrayList<>();
  private final List<DoubleStream.Builder> ends = new ArrayList<>();

  Tally(int size, int times) {
    this.size = size;
    this.extinct = new int[size];
    this.sums = new double[size * times];
    this.counts = new int[size * times];
    this.mostKept = (int) Math.max(1, BAND_NUMBERS / sums.length);
    IntStream.range(0, size).forEach(i -> ends.add(DoubleStream.builder()));
  }

  void add(Walk walk) {
    paths++;
    steps += walk.steps;
    held.or(walk.held);
    float[] brief = new float[kept.size() < mostKept ? sums.length : 0];
    for (int k = 0; k < sums.length; k++) {
      sums[k] += Double.isFinite(walk.record[k]) ? walk.record[k] : 0;
      counts[k] += Double.isFinite(walk.record[k]) ? 1 : 0;
      if (k < brief.length) {
        brief[k] = (float) walk.record[k];
      }
    }
    if (brief.length > 0) {
      kept.add(brief);
    }
    for (int i = 0; i < size; i++) {
      ends.get(i).add(walk.record[sums.length - size + i]);
      extinct[i] += Double.isNaN(walk.extinctions[i]) ? 0 : 1;
    }
    if (!walk.exploded.isEmpty()) {
      explosions.addValue(walk.time);
      walk.exploded.forEach(exploding::set);
    }
  }

  int pathsInBands() {
    return kept.size();
  }

  /** Over the paths that have not exploded by then. */
  double mean(int time, int variable) {
    return sums[time * size + variable] / counts[time * size + variable];
  }

  double[] quantiles(int time, int variable) {
    return bands.computeIfAbsent(
        time * size + variable, place -> quantiles(kept.stream().mapToDouble(path -> path[place])));
  }

  /**
   * An exploded path counts as infinite in the variables that explode, and not at all in the
   * others.
   */
  private static double[] quantiles(DoubleStream values) {
    double[] sorted = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
    return IntStream.of(LEVELS)
        .mapToDouble(
            level ->
                sorted.length == 0
                    ? Double.NaN
                    : sorted[(int) Math.round(level / 100.0 * (sorted.length - 1))])
        .toArray();
  }

  /** The distribution of a variable at the end. It can be asked for once. */
  Value.Fields atEnd(int variable) {
    double[] all = ends.get(variable).build().toArray();
    StreamingStatistics finite = new StreamingStatistics();
    Arrays.stream(all).filter(Double::isFinite).forEach(finite::addValue);
    double[] logs = Arrays.stream(all).filter(Double::isFinite).map(Math::log).toArray();
    return Value.Fields.EMPTY
        .with("mean", finite.getMean())
        .with("error", finite.getStandardDeviation() / Math.sqrt(finite.getN()))
        .with("deviation", finite.getStandardDeviation())
        .with("meanLog", Arrays.stream(logs).average().orElse(Double.NaN))
        .with("min", finite.getMin())
        .with("max", finite.getMax())
        .with(
            "quantiles",
            Value.numbers(
                IntStream.of(LEVELS).mapToObj(level -> level + "%").toList(),
                quantiles(Arrays.stream(all))));
  }

  /** A share of the paths, with Wilson's interval of 95%, which holds at 0 and 1 too. */
  Value.Fields probability(long count) {
    double middle = (count + Z * Z / 2) / (paths + Z * Z);
    double reach =
        Z * Math.sqrt(count * (double) (paths - count) / paths + Z * Z / 4) / (paths + Z * Z);
    return Value.Fields.EMPTY
        .with("value", (double) count / paths)
        .with(
            "interval",
            new Value.Items(
                List.of(
                    Value.of(count == 0 ? 0 : middle - reach),
                    Value.of(count == paths ? 1 : middle + reach))));
  }
}
