package org.trophos.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.Output;
import org.trophos.core.Value;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;
import org.trophos.model.Numbers;

/**
 * Two measures of how much each parameter matters, with their 95% intervals. The second ranks them.
 *
 * @param keys the measures' names in the answer
 * @param labels their names for people
 * @param estimates for each parameter, the two measures
 */
record Indices(
    List<String> names, List<String> keys, List<String> labels, List<List<Estimate>> estimates) {
  /** The summary names this many parameters. */
  private static final int MOST_NAMED = 4;

  /** The height of a bar, where parameters are 1 apart. */
  private static final double BAR = 0.3;

  /** A value and its interval. */
  record Estimate(double value, double low, double high) {}

  private List<Integer> ranking() {
    return IntStream.range(0, names.size())
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -Math.abs(estimates.get(k).get(1).value)))
        .toList();
  }

  Value.Fields fields() {
    Map<String, Value> all = new LinkedHashMap<>();
    for (int k = 0; k < names.size(); k++) {
      Value.Fields one = Value.Fields.EMPTY;
      for (int measure = 0; measure < keys.size(); measure++) {
        Estimate estimate = estimates.get(k).get(measure);
        one =
            one.with(keys.get(measure), estimate.value)
                .with(keys.get(measure) + "Interval", Value.list(estimate.low, estimate.high));
      }
      all.put(names.get(k), one);
    }
    return Value.Fields.EMPTY
        .with("indices", new Value.Fields(all))
        .with("ranking", Value.items(ranking(), k -> new Value.Text(names.get(k))));
  }

  String summary(String what) {
    List<String> telling =
        ranking().stream()
            .filter(
                k ->
                    estimates.get(k).get(1).low * estimates.get(k).get(1).high > 0
                        && Math.abs(estimates.get(k).get(1).value) >= 0.005)
            .limit(MOST_NAMED)
            .map(k -> names.get(k) + " (" + Numbers.rounded(estimates.get(k).get(1).value, 2) + ")")
            .toList();
    return telling.isEmpty()
        ? "No parameter has a "
            + labels.get(1)
            + " with "
            + what
            + " that this sample can tell from 0."
        : "What matters most to "
            + what
            + ", by the "
            + labels.get(1)
            + ": "
            + String.join(", ", telling)
            + ".";
  }

  void report(Output output, String what) {
    Output.Table table =
        output.table(
            "indices",
            Stream.concat(
                    Stream.of("parameter"),
                    keys.stream().flatMap(key -> Stream.of(key, key + " low", key + " high")))
                .toList());
    List<Layer> layers = new ArrayList<>();
    double least =
        Math.min(
            0,
            Math.signum(
                estimates.stream()
                        .flatMap(List::stream)
                        .mapToDouble(Estimate::value)
                        .min()
                        .orElse(0)
                    + 0.1));
    double height = names.size();
    for (int k : ranking()) {
      table.row(
          Stream.<Value>concat(
                  Stream.of(new Value.Text(names.get(k))),
                  estimates.get(k).stream()
                      .flatMap(
                          one ->
                              Stream.of(
                                  Value.of(one.value), Value.of(one.low), Value.of(one.high))))
              .toList());
      for (int measure = 0; measure < keys.size(); measure++) {
        Estimate one = estimates.get(k).get(measure);
        double y = height + (measure - 0.5) * BAR;
        layers.add(
            new Layer.Band(
                1 - measure,
                new double[] {0, one.value},
                new double[] {y - BAR / 2, y - BAR / 2},
                new double[] {y + BAR / 2, y + BAR / 2}));
        layers.add(
            new Layer.Line(
                labels.get(measure),
                1 - measure,
                Layer.Stroke.HEAVY,
                new double[] {one.low, one.high},
                new double[] {y, y}));
        layers.add(new Layer.Dots(Layer.INK, new double[] {one.value}, new double[] {y}));
      }
      layers.add(new Layer.Point(names.get(k), Layer.Symbol.CROSS, 0, height));
      height--;
    }
    layers.add(new Layer.Rule("", 0));
    output.chart(
        "sensitivity",
        new Chart(
            Chart.PLAIN,
            "",
            new Axis("effect on " + what, false, 1.1 * least - 0.15, 1.1),
            new Axis("", false, 0.4, names.size() + 0.6),
            layers));
  }
}
