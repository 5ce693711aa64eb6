package org.trophos.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.Output;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;
import org.trophos.model.Numbers;
import org.trophos.simulation.ode.Ending;
import org.trophos.simulation.series.Curve;
import org.trophos.simulation.series.Labels;

/** A run's variables over time, on a linear scale and, where it shows more, a logarithmic one. */
final class TimeCharts {
  /** A logarithmic chart is made if the values span this ratio, and comes first beyond the next. */
  private static final double WIDE = 1e3;

  private static final double VERY_WIDE = 1e6;

  /** A logarithmic axis reaches this far below the smallest of the curves' maxima, at least. */
  private static final double DEEPEST = 1e-15;

  /** The exploding variable is shown as far as this part of the time short of its blow-up. */
  private static final double LINEAR_MOMENT = 0.04;

  private static final double LOGARITHMIC_MOMENT = 1e-5;

  private static final double MARGIN = 0.05;
  private static final double LARGEST = 1e300;
  private static final int MOST_RULES = 6;

  private final Run run;
  private final List<String> names;
  private final List<Layer.Line> lines = new ArrayList<>();
  private final boolean blowsUp;

  TimeCharts(Run run, List<String> names) {
    this.run = run;
    this.names = names;
    this.blowsUp = run.ending() instanceof Ending.BlowUp;
    for (Curve curve : run.recorder().curves()) {
      lines.add(curve.line(names.get(lines.size()), lines.size()));
    }
  }

  /** The least and greatest values of some curves, and the least that is positive. */
  private record Span(double least, double leastPositive, double greatest) {}

  void addTo(Output output) {
    if (!(run.time() > Double.MIN_NORMAL)) {
      return;
    }
    Span all = span(lines, blowsUp ? LOGARITHMIC_MOMENT : 0);
    double smallestTop =
        lines.stream()
            .mapToDouble(line -> span(List.of(line), 0).greatest())
            .filter(top -> top > 0)
            .min()
            .orElse(1);
    boolean isWide = all.least() >= 0 && all.greatest() > WIDE * all.leastPositive();
    double start = lines.stream().mapToDouble(line -> line.y()[0]).max().orElse(0);
    boolean logarithmFirst =
        isWide
            && !blowsUp
            && start > 0
            && all.greatest() > WIDE * start
            && all.greatest() > VERY_WIDE * all.leastPositive();
    if (logarithmFirst) {
      output.chart("logarithmic", chart(logarithmicAxis(all, smallestTop)));
    }
    output.chart(
        "time-series",
        chart(
            linearAxis(
                span(
                    Stream.concat(lines.stream(), run.prologue().lines().stream()).toList(),
                    blowsUp ? LINEAR_MOMENT : 0))));
    if (isWide && !logarithmFirst) {
      output.chart("logarithmic", chart(logarithmicAxis(all, smallestTop)));
    }
  }

  private Span span(List<Layer.Line> curves, double partLeftOut) {
    double least = LARGEST;
    double leastPositive = LARGEST;
    double greatest = -LARGEST;
    double last = run.time() * (1 - partLeftOut);
    for (Layer.Line line : curves) {
      for (int k = 0; k < line.x().length && line.x()[k] <= last; k++) {
        double value = line.y()[k];
        least = value < least ? value : least;
        greatest = value > greatest ? value : greatest;
        leastPositive = value > 0 && value < leastPositive ? value : leastPositive;
      }
    }
    return new Span(
        Math.max(least, -LARGEST),
        Math.max(leastPositive, 1 / LARGEST),
        Math.min(greatest, LARGEST));
  }

  private Axis linearAxis(Span span) {
    double from = span.least() >= 0 && span.least() < span.greatest() / 2 ? 0 : span.least();
    double size = Math.max(Math.abs(from), Math.abs(span.greatest()));
    double height = size < 1 / LARGEST ? 1 : Math.max(span.greatest() - from, size / WIDE);
    return new Axis(
        Labels.axis(names),
        false,
        from - (from == 0 ? MARGIN / 4 : MARGIN) * height,
        span.greatest() + MARGIN * height);
  }

  /** A decline that never ends would squash everything else, so the axis does not follow it. */
  private Axis logarithmicAxis(Span span, double smallestTop) {
    double floor = smallestTop * DEEPEST;
    for (int i = 0; i < lines.size(); i++) {
      Extremes.Record trough = run.recorder().extremes().least(i);
      boolean recovers =
          trough.value() > 1 / LARGEST && run.state()[i] > Math.sqrt(trough.value() * smallestTop);
      floor = recovers ? Math.min(floor, trough.value()) : floor;
    }
    double from = Math.max(span.leastPositive(), Math.min(floor, span.greatest() / WIDE));
    double margin = Math.min(1e5, Math.exp(MARGIN * (Math.log(span.greatest()) - Math.log(from))));
    return new Axis(Labels.axis(names), true, from / margin, span.greatest() * margin);
  }

  private Chart chart(Axis vertical) {
    List<Layer> layers = new ArrayList<>(lines);
    layers.addAll(run.prologue().lines());
    layers.addAll(run.recorder().events.marks());
    run.extinctions().stream()
        .limit(MOST_RULES)
        .forEach(
            one ->
                layers.add(
                    new Layer.Rule(
                        names.get(one.variable()) + " extinct at t = " + Numbers.brief(one.time()),
                        one.time())));
    if (blowsUp) {
      layers.add(new Layer.Rule("blow-up at t = " + Numbers.brief(run.time()), run.time()));
    } else if (run.ending() instanceof Ending.Failure) {
      layers.add(new Layer.Rule("stopped at t = " + Numbers.brief(run.time()), run.time()));
    } else {
      Narrative narrative = new Narrative(run, names, List.of());
      IntStream.range(0, lines.size())
          .filter(narrative::hasHugePeak)
          .limit(MOST_RULES)
          .forEach(i -> layers.add(peak(i)));
    }
    String title =
        names.size() > lines.size()
            ? "The first " + lines.size() + " of " + names.size() + " variables"
            : "";
    double end = run.ending() instanceof Ending.Reached ? run.time() : run.time() * (1 + MARGIN);
    return new Chart(
        Chart.PLAIN,
        title,
        new Axis("time t", false, -Math.min(run.prologue().length(), end), end),
        vertical,
        layers);
  }

  private Layer peak(int variable) {
    Extremes.Record peak = run.recorder().extremes().greatest(variable);
    String label =
        "finite peak "
            + Narrative.size(peak.value(), peak.logSize(), 5)
            + " at t = "
            + Numbers.rounded(peak.time(), 7);
    return new Layer.Point(label, Layer.Symbol.DOT, peak.time(), Math.min(peak.value(), LARGEST));
  }
}
