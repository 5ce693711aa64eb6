package org.trophos.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.trophos.core.Output;
import org.trophos.core.Value;
import org.trophos.core.chart.Layer;
import org.trophos.model.Event;
import org.trophos.model.Model;

/**
 * The releases and harvests of a run: a table of all, and the first for the answer and the charts.
 */
public final class EventLog {
  /** The answer lists this many, and a chart marks as many. */
  private static final int MOST_LISTED = 300;

  /** One that has happened, with the state after it. */
  private record Occurrence(int event, double time, double[] state) {}

  private final Model model;
  private final Output.Table table;
  private final List<Occurrence> first = new ArrayList<>();
  private final long[] counts;

  public EventLog(Model model, Output output) {
    this.model = model;
    this.counts = new long[model.events().size()];
    this.table =
        counts.length == 0
            ? cells -> {}
            : output.table(
                "events",
                Stream.concat(Stream.of("t", "event number"), model.variableNames().stream())
                    .toList());
  }

  public void add(int event, double time, double[] state) {
    counts[event]++;
    table.row(
        DoubleStream.concat(DoubleStream.of(time, event + 1), Arrays.stream(state)).toArray());
    if (first.size() < MOST_LISTED) {
      first.add(new Occurrence(event, time, state.clone()));
    }
  }

  /** For each event of the model, how often it happened, and its first times. */
  public Value.Fields fields() {
    return counts.length == 0
        ? Value.Fields.EMPTY
        : Value.Fields.EMPTY.with(
            "events", Value.items(IntStream.range(0, counts.length).boxed().toList(), this::entry));
  }

  private Value entry(int event) {
    return Value.Fields.EMPTY
        .with("trigger", model.events().get(event).label())
        .with("count", new Value.Whole(counts[event]))
        .with(
            "times",
            Value.items(
                first.stream().filter(one -> one.event == event).toList(),
                one -> Value.of(one.time)));
  }

  public List<String> sentences() {
    return IntStream.range(0, Math.min(3, counts.length))
        .mapToObj(
            k ->
                "'"
                    + model.events().get(k).label()
                    + "' "
                    + (counts[k] == 0
                        ? "never acts."
                        : counts[k] == 1 ? "acts once." : "acts " + counts[k] + " times."))
        .toList();
  }

  /** Rings on the new values. If there are too many to mark all, none is marked. */
  public List<Layer> marks() {
    List<Layer> marks = new ArrayList<>();
    Set<Integer> named = new HashSet<>();
    for (Occurrence one :
        LongStream.of(counts).sum() > MOST_LISTED ? List.<Occurrence>of() : first) {
      Event event = model.events().get(one.event);
      for (Model.Formula change : event.changes()) {
        marks.add(
            new Layer.Point(
                named.add(one.event) ? event.label() : "",
                Layer.Symbol.RING,
                one.time,
                one.state[model.variableNames().indexOf(change.name())]));
      }
    }
    return marks;
  }
}
