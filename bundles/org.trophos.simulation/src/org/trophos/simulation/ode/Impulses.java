package org.trophos.simulation.ode;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophos.compiler.WideKernel;
import org.trophos.compiler.WideNumber;
import org.trophos.model.Event;
import org.trophos.model.Model;
import org.trophos.simulation.series.Cascade;

/** Carries out the events of a run. */
final class Impulses {
  /** The first step after an event is at most this part of the time since it last happened. */
  private static final double FIRST_STEP = 0.05;

  /** A value whose logarithm is beyond this is kept as a logarithm. */
  private static final double LARGE_LOG = 200;

  private final Stepping run;
  private final List<Event> events;
  private final Cascade due;
  private final List<String> names;
  private final List<Integration.Extinction> extinctions;

  Impulses(Stepping run, Model model, List<Integration.Extinction> extinctions) {
    this.run = run;
    this.events = model.events();
    this.names = model.variableNames();
    this.extinctions = extinctions;
    this.due = new Cascade(model, this::gaps);
  }

  private double[] gaps() {
    double[] gaps = new double[events.size()];
    run.field.evaluate(run.field.equations().gaps(), run.clock.time(), run.state(), gaps);
    return gaps;
  }

  /** Carries out all that are due, and those that they set off. */
  Optional<Ending> apply(double longestStep, Observer observer) {
    double time = run.clock.time();
    due.begin(run.triggers.calendar.pass(time), run.triggers.turned(time, run.state()));
    while (due.hasNext()) {
      int event = due.next();
      double gap = run.triggers.note(event, time);
      if (gap == 0) {
        return Optional.of(new Ending.Failure(time, Ending.Cause.PILE_UP, event));
      }
      if (!change(event)) {
        return Optional.of(new Ending.Failure(time, Ending.Cause.UNDEFINED_EVENT, event));
      }
      run.past.ifPresent(past -> past.breaks.add(time, 0, time));
      run.begin(
          Math.min(longestStep, FIRST_STEP * gap),
          segment -> observer.observeEvent(event, segment));
      due.add(run.triggers.turned(time, run.state()));
    }
    return Optional.empty();
  }

  private boolean change(int event) {
    double[] state = run.state();
    WideKernel results =
        run.field.wide(run.field.equations().changes(event), run.clock.time(), state);
    List<Model.Formula> changes = events.get(event).changes();
    if (IntStream.range(0, changes.size())
        .anyMatch(k -> !(results.output(k).logMagnitude() < Double.POSITIVE_INFINITY))) {
      return false;
    }
    for (int k = 0; k < changes.size(); k++) {
      int i = names.indexOf(changes.get(k).name());
      WideNumber value = results.output(k);
      boolean wasPresent = run.coordinates.sign(i, state[i]) != 0;
      run.assign(i, value.toDouble());
      if (run.switches.isPopulation(i) && value.sign() <= 0) {
        run.switches.noteDeficit(i, value.sign(), run.clock.time());
        run.extinguish(i);
        if (wasPresent) {
          extinctions.add(new Integration.Extinction(i, run.clock.time()));
        }
      } else if (value.sign() != 0
          && Math.abs(value.logMagnitude()) > LARGE_LOG
          && !run.isTangent(i)) {
        state[i] = value.sign();
        run.coordinates.useLogarithm(i, state);
        state[i] = value.logMagnitude();
      }
    }
    return true;
  }
}
