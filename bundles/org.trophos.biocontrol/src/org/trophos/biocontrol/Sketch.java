package org.trophos.biocontrol;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.trophos.core.Output;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;
import org.trophos.model.Model;
import org.trophos.simulation.series.Curve;
import org.trophos.simulation.series.Stretch;

/** Draws the pest and the agent up to the end of a run, and reports its progress. */
final class Sketch {
  /** A step is drawn in this many pieces. */
  private static final int PIECES = 4;

  /** Larger values are left out of the chart. */
  private static final double LARGEST_LOG = 690;

  private final Curve pest = new Curve();
  private final Curve agent = new Curve();
  private final Output output;
  private final Output.Table table;
  private final Roles roles;
  private final double until;
  private final boolean hasAgent;
  private double reached;

  /** The run without the agent is the first half of the work. */
  Sketch(Output output, Model model, Roles roles, double until, boolean hasAgent) {
    this.output = output;
    this.roles = roles;
    this.until = until;
    this.hasAgent = hasAgent;
    List<String> names = model.variableNames();
    this.table =
        output.table(
            hasAgent ? "trajectory" : "without",
            List.of("t", names.get(roles.pest()), names.get(roles.agent())));
  }

  void add(Stretch step) {
    if (output.isKept()) {
      for (int piece = step.time(0) < step.time(1) ? 1 : PIECES; piece <= PIECES; piece++) {
        double fraction = (double) piece / PIECES;
        add(
            step.time(fraction),
            step.level(roles.pest(), fraction),
            step.level(roles.agent(), fraction));
      }
    }
  }

  void add(double time, double pestLevel, double agentLevel) {
    if (output.isKept() && time <= until && Math.max(pestLevel, agentLevel) < LARGEST_LOG) {
      pest.add(time, Math.exp(pestLevel));
      agent.add(time, Math.exp(agentLevel));
      table.row(time, Math.exp(pestLevel), Math.exp(agentLevel));
    }
  }

  void progress(double time) {
    reached = Math.max(reached, Math.min(1, time / until));
    output.progress(((hasAgent ? 1 : 0) + reached) / 2);
  }

  /** The charts of a run with the agent, beside one without. */
  void draw(Sketch without, List<String> names, double damage, double harmlessSince) {
    Layer.Line alone = without.pest.line("", 0);
    List<Layer> layers =
        new ArrayList<>(
            List.of(
                pest.line("with " + names.get(roles.agent()), 0),
                new Layer.Line("without", 2, Layer.Stroke.DASHED, alone.x(), alone.y())));
    if (damage > 0) {
      layers.add(
          new Layer.Line(
              "damage level",
              Layer.INK,
              Layer.Stroke.DOTTED,
              new double[] {0, until},
              new double[] {damage, damage}));
    }
    if (harmlessSince > 0) {
      layers.add(new Layer.Rule("controlled", harmlessSince));
    }
    output.chart("pest", chart(names.get(roles.pest()), layers, until));
    Layer.Line line = agent.line(names.get(roles.agent()), 1);
    output.chart(
        "agent",
        chart(
            names.get(roles.agent()),
            List.of(line),
            DoubleStream.of(line.x()).max().orElse(until)));
  }

  /**
   * A curve that rises through many decades gets a logarithmic axis, which ends where an explosion
   * leaves the eye behind.
   */
  private Chart chart(String name, List<Layer> layers, double end) {
    double[] sizes =
        layers.stream()
            .filter(Layer.Line.class::isInstance)
            .flatMapToDouble(line -> DoubleStream.of(((Layer.Line) line).y()))
            .filter(size -> size > 0)
            .toArray();
    double first = sizes.length == 0 ? 1 : sizes[0];
    double top = DoubleStream.of(sizes).max().orElse(1);
    double least = DoubleStream.of(sizes).min().orElse(1);
    Axis vertical =
        top > 1e4 * first && top > 1e4
            ? new Axis(
                name,
                true,
                Math.max(least, first / 1e4) / 2,
                end < until ? Math.min(2 * top, 1e6 * first) : 2 * top)
            : new Axis(name, false, 0, 1.05 * top);
    return new Chart(
        Chart.PLAIN,
        "",
        new Axis("t", false, 0, end > 0 && end < until ? 1.05 * end : until),
        vertical,
        layers);
  }
}
