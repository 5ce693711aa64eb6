package org.trophos.simulation.space;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.core.Answer;
import org.trophos.core.Output;
import org.trophos.core.Value;
import org.trophos.core.chart.Layer;
import org.trophos.core.space.Field;
import org.trophos.model.Numbers;
import org.trophos.spatial.cells.Cells;
import org.trophos.spatial.cells.Domain;
import org.trophos.spatial.cells.Reactions;
import org.trophos.spatial.march.Effort;
import org.trophos.spatial.march.March;
import org.trophos.spatial.march.Zeros;
import org.trophos.spatial.pattern.Motif;

/** Puts the answer of a run in space together. */
final class Report {
  /** The summary gives the ranges of this many variables. */
  private static final int MOST_NAMED = 3;

  final List<String> warnings = new ArrayList<>();

  private final Plan plan;
  private final Domain domain;
  private final March march;
  private final Recording recording;
  private final SpaceCharts charts;
  private final List<String> names;
  private final Value solver;

  Report(
      Plan plan, Cells cells, March march, Recording recording, double tolerance, Output output) {
    this.plan = plan;
    this.domain = cells.domain();
    this.march = march;
    this.recording = recording;
    this.names = plan.names();
    this.charts = new SpaceCharts(recording, names, output);
    Effort effort = march.effort();
    this.solver =
        Value.Fields.EMPTY
            .with("methods", Value.items(effort.methods(), Value.Text::new))
            .with(
                plan.hasFixedSteps() ? "step" : "tolerance",
                plan.request().find(Plan.STEP).orElse(tolerance))
            .with("steps", new Value.Whole(effort.steps()))
            .with("evaluations", new Value.Whole(effort.evaluations()))
            .with("kernel", cells.lanes() > 1 ? "vector" : "scalar")
            .with("lanes", new Value.Whole(cells.lanes()))
            .with("threads", new Value.Whole(cells.threads()));
    if (IntStream.range(0, names.size()).noneMatch(cells.reactions()::moves)) {
      warnings.add(
          "Nothing moves in this model, so each cell runs on its own. Add a term such as D*lap("
              + names.get(0)
              + ") to a rate.");
    }
    GridAdvice.onSolution(domain.grid(), recording.roughness, names).ifPresent(warnings::add);
    march.zeros().negatives().forEach(event -> warnings.add(negative(event, cells.reactions())));
  }

  private String negative(Zeros.Event event, Reactions reactions) {
    String where =
        names.get(event.variable())
            + (plan.hasFixedSteps() ? " is negative" : " falls below 0")
            + " at t = "
            + Numbers.rounded(event.time(), 5)
            + ", "
            + domain.describe(event.place());
    if (plan.hasFixedSteps()) {
      return where + ". Fixed steps leave it so.";
    }
    return where
        + ", and is held at 0. "
        + (reactions.isDriven(event.variable())
            ? "Its own equation drives it there."
            : "Its movement takes it there: cross-diffusion, or taxis on too coarse a grid.");
  }

  Answer completed(Growth growth) {
    List<Field> fields = march.fields();
    List<Field.Summary> last = recording.log.latest();
    Motif motif = Motif.of(domain, fields, recording.history);
    Description description = new Description(motif, domain.grid(), names);
    charts.draw(motif.variable(), description.marks(), Double.NaN);
    List<Zeros.Event> extinctions = march.zeros().extinctions();
    Value.Fields answer =
        common("completed", last)
            .with("pattern", description.fields())
            .with(
                "probes",
                Value.items(
                    plan.probes(),
                    probe ->
                        Value.Fields.EMPTY
                            .with("place", Value.numbers(domain.grid().names(), probe))
                            .with(
                                "state",
                                Value.numbers(
                                    names,
                                    fields.stream()
                                        .mapToDouble(field -> field.at(probe))
                                        .toArray()))));
    if (!plan.hasFixedSteps()) {
      growth.lookAhead(march, names, domain.grid().cells());
    }
    warnings.addAll(growth.remarks);
    Map<String, Value> rates = new LinkedHashMap<>();
    StringBuilder summary =
        new StringBuilder(
            "At t = "
                + Numbers.brief(plan.until())
                + " "
                + description.clause()
                + ": "
                + ranges(last)
                + ".");
    extinctions.forEach(
        one ->
            summary.append(
                " "
                    + names.get(one.variable())
                    + " dies out everywhere at t = "
                    + Numbers.rounded(one.time(), 4)
                    + "."));
    growth.rates.forEach(
        (i, rate) -> {
          rates.put(names.get(i), Value.of(rate));
          summary.append(
              " "
                  + names.get(i)
                  + " grows without bound, at the rate "
                  + Numbers.rounded(rate, 5)
                  + ".");
        });
    return new Answer(summary.toString(), answer.with("growth", new Value.Fields(rates)), warnings);
  }

  private String ranges(List<Field.Summary> all) {
    return IntStream.range(0, Math.min(MOST_NAMED, all.size()))
        .mapToObj(
            i -> {
              String least = Numbers.rounded(all.get(i).min(), 5);
              String greatest = Numbers.rounded(all.get(i).max(), 5);
              return names.get(i)
                  + (least.equals(greatest) ? " = " + least : " from " + least + " to " + greatest);
            })
        .collect(Collectors.joining(", "));
  }

  /**
   * The variables that explode are given as in the table's last row, and the others by their
   * limits.
   */
  Answer blownUp(double error) {
    List<Integer> exploded = march.exploded();
    List<Field> fields = march.fields();
    double[] place = fields.get(exploded.get(0)).placeOfGreatest(Math::abs);
    List<Field.Summary> state =
        IntStream.range(0, names.size())
            .mapToObj(
                i -> exploded.contains(i) ? recording.log.latest().get(i) : fields.get(i).summary())
            .toList();
    charts.draw(
        exploded.get(0),
        domain.grid().isPlane()
            ? List.of(new Layer.Point("", Layer.Symbol.RING, place[0], place[1]))
            : List.of(),
        march.time());
    Value blowUp =
        Value.Fields.EMPTY
            .with("time", march.time())
            .with("error", error)
            .with("variables", Value.items(exploded, i -> new Value.Text(names.get(i))))
            .with("place", Value.numbers(domain.grid().names(), place));
    Field.Summary last = recording.log.latest().get(exploded.get(0));
    return new Answer(
        exploded.stream().map(names::get).collect(Collectors.joining(" and "))
            + (exploded.size() == 1 ? " blows" : " blow")
            + " up at t = "
            + Numbers.brief(march.time())
            + " ± "
            + Numbers.rounded(error, 1)
            + (last.range() < last.size() / 100
                ? ", everywhere at once."
                : ", at " + domain.describe(place) + "."),
        common("blow-up", state).with("blowUp", blowUp).with("growth", Value.Fields.EMPTY),
        warnings);
  }

  private Value.Fields common(String outcome, List<Field.Summary> all) {
    Map<String, Value> state = new LinkedHashMap<>();
    for (Field.Summary one : all) {
      state.put(
          names.get(state.size()),
          Value.Fields.EMPTY
              .with("min", one.min())
              .with("max", one.max())
              .with("mean", one.mean()));
    }
    return Value.Fields.EMPTY
        .with("outcome", outcome)
        .with("time", march.time())
        .with("state", new Value.Fields(state))
        .with(
            "extinctions",
            Value.items(
                march.zeros().extinctions(),
                one ->
                    Value.Fields.EMPTY
                        .with("variable", names.get(one.variable()))
                        .with("time", one.time())))
        .with("cells", Value.items(domain.grid().axes(), axis -> new Value.Whole(axis.cells())))
        .with("solver", solver);
  }
}
