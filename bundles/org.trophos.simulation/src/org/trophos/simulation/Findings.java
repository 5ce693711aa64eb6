package org.trophos.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trophos.core.Value;
import org.trophos.simulation.ode.Ending;
import org.trophos.simulation.ode.Integration;

/** A run's answer as data, under the names that {@code result.json} promises. */
record Findings(Run run, List<String> names) {
  private static final double LN10 = Math.log(10);

  Value.Fields fields(double timeError) {
    double[] state = run.state().clone();
    Value.Fields fields = Value.Fields.EMPTY.with("outcome", "completed").with("time", run.time());
    if (run.ending() instanceof Ending.BlowUp blowUp) {
      blowUp.variables().forEach(i -> state[i] = run.recorder().latestFinite(i));
      fields =
          fields
              .with("outcome", "blow-up")
              .with(
                  "blowUp",
                  Value.Fields.EMPTY
                      .with("time", blowUp.time())
                      .with("error", timeError)
                      .with(
                          "variables",
                          Value.items(blowUp.variables(), i -> new Value.Text(names.get(i)))));
    }
    Map<String, Value> growth = new LinkedHashMap<>();
    run.outlook().exponentialRates().forEach((i, rate) -> growth.put(names.get(i), Value.of(rate)));
    Map<String, Value> extremes = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      Extremes all = run.recorder().extremes();
      extremes.put(
          names.get(i),
          Value.Fields.EMPTY
              .with("min", extreme(all.least(i)))
              .with("max", extreme(all.greatest(i))));
    }
    return fields
        .with("state", Value.numbers(names, state))
        .with("extinctions", Value.items(run.extinctions(), this::extinction))
        .with(
            "negatives",
            Value.items(
                IntStream.range(0, names.size())
                    .filter(i -> !Double.isNaN(run.deficits()[i]))
                    .mapToObj(i -> new Integration.Extinction(i, run.deficits()[i]))
                    .toList(),
                this::extinction))
        .withAll(run.recorder().events.fields())
        .with("growth", new Value.Fields(growth))
        .with("extremes", new Value.Fields(extremes))
        .with("solver", run.effort());
  }

  private Value extinction(Integration.Extinction extinction) {
    return Value.Fields.EMPTY
        .with("variable", names.get(extinction.variable()))
        .with("time", extinction.time());
  }

  private static Value extreme(Extremes.Record record) {
    Value.Fields fields =
        Value.Fields.EMPTY.with("value", record.value()).with("time", record.time());
    return Narrative.isBeyondDoubles(record.logSize())
        ? fields.with("log10", record.logSize() / LN10)
        : fields;
  }
}
