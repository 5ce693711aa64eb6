package org.trophos.biocontrol;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophos.model.Model;
import org.trophos.model.Numbers;
import org.trophos.simulation.ode.Ending;
import org.trophos.simulation.ode.Integration;
import org.trophos.simulation.ode.Observer;
import org.trophos.simulation.ode.Segment;
import org.trophos.simulation.series.Stretch;

/** A well-mixed run. */
final class MixedCourse implements LiveCourse, Observer, Stretch {
  /** The steps that may follow the end of the run: at least these, and this multiple of its own. */
  private static final long LEAST_BUDGET = 200_000;

  private static final int BUDGET_FACTOR = 6;
  private static final int STEPS_PER_BEAT = 64;

  /** Ends the integration from inside. */
  private static final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Halt(String reason) {
      super(reason, null, false, false);
    }
  }

  final Integration integration;
  private final Model model;
  private final Gauges gauges;
  private final Scribe scribe;
  private final Sketch sketch;
  private final double[] levels;
  private Optional<Chronicle> chronicle = Optional.empty();
  private Optional<Segment> segment = Optional.empty();
  private long steps;
  private long mostSteps = Long.MAX_VALUE;

  MixedCourse(Model model, Integration integration, Gauges gauges, Sketch sketch) {
    this.model = model;
    this.integration = integration;
    this.gauges = gauges;
    this.scribe = new Scribe(gauges);
    this.sketch = sketch;
    this.levels = new double[gauges.count()];
  }

  @Override
  public Stop advance(Chronicle record) {
    if (chronicle.isPresent() && chronicle.get() != record) {
      double[] logs = integration.logSizes();
      Arrays.setAll(levels, i -> gauges.isLogarithmic(i) ? logs[i] : integration.value(i));
      record.add(record.from, levels, 0);
    }
    chronicle = Optional.of(record);
    Ending ending;
    try {
      ending = integration.advanceTo(record.nextStop(), record.to, this);
    } catch (Halt halt) {
      return new Stuck(String.valueOf(halt.getMessage()));
    }
    return ending instanceof Ending.BlowUp blowUp
        ? new Exploded(blowUp.time(), blowUp.variables())
        : ending instanceof Ending.Failure failure
            ? new Stuck(
                "the solution cannot be followed beyond t = "
                    + Numbers.rounded(failure.time(), 6)
                    + ". A 'simulate' step tells why.")
            : new Arrived(record);
  }

  @Override
  public void observe(Segment step) {
    if (segment.isEmpty()) {
      segment = Optional.of(step);
    }
    requirePositive(gauges.roles().pest(), step);
    requirePositive(gauges.roles().agent(), step);
    scribe.enter(this, chronicle.orElseThrow());
    sketch.add(this);
    if (++steps % STEPS_PER_BEAT == 0) {
      sketch.progress(step.end());
    }
    if (steps > mostSteps) {
      throw new Halt("the budget of steps is spent.");
    }
  }

  private void requirePositive(int variable, Segment step) {
    if (!model.variables().get(variable).population() && step.value(variable, 1) < 0) {
      throw new Halt(
          model.variableNames().get(variable)
              + " is negative at t = "
              + Numbers.rounded(step.end(), 6)
              + ", so it cannot stand for a population.");
    }
  }

  @Override
  public double time(double fraction) {
    return segment.orElseThrow().time(fraction);
  }

  @Override
  public double level(int variable, double fraction) {
    return gauges.isLogarithmic(variable)
        ? segment.orElseThrow().logSize(variable, fraction)
        : segment.orElseThrow().value(variable, fraction);
  }

  @Override
  public boolean turns(int variable) {
    return segment.orElseThrow().turn(variable) != 0;
  }

  @Override
  public double locateTurn(int variable) {
    return segment.orElseThrow().locateTurn(variable);
  }

  @Override
  public double area() {
    return Double.NaN;
  }

  @Override
  public void limitWork() {
    mostSteps = steps + Math.max(LEAST_BUDGET, BUDGET_FACTOR * steps);
  }

  @Override
  public void shrink(int variable, double factor) {
    integration.shrink(variable, factor);
  }

  @Override
  public List<String> remarks() {
    return IntStream.range(0, levels.length)
        .filter(i -> !Double.isNaN(integration.firstDeficit(i)))
        .mapToObj(
            i ->
                "The equations drive "
                    + model.variableNames().get(i)
                    + " below 0 at t = "
                    + Numbers.rounded(integration.firstDeficit(i), 6)
                    + ", and it is held at 0.")
        .toList();
  }

  @Override
  public void close() {
    // It holds nothing but memory.
  }
}
