package org.trophos.simulation;

import java.util.List;
import java.util.stream.IntStream;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.Value;
import org.trophos.simulation.ode.Ending;
import org.trophos.simulation.ode.Integration;
import org.trophos.simulation.ode.Observer;

/**
 * One recorded solution, as it stood at its end.
 *
 * @param ending how it ended
 * @param time when
 * @param state the variables then; beyond the range of doubles they are zero or infinite
 * @param logSizes the logarithms of their absolute values
 * @param extinctions the populations that reached zero on the way
 * @param deficits for each variable, when the equations first pushed it below zero, or NaN
 * @param firstSliding when it first slid along a threshold, or NaN
 * @param spoiled the variables whose final values rounding may have spoiled
 * @param effort the solver, the tolerance and the number of steps
 * @param prologue the history before it
 * @param recorder what was kept of it
 * @param outlook what becomes of the variables that were still growing
 */
record Run(
    Ending ending,
    double time,
    double[] state,
    double[] logSizes,
    List<Integration.Extinction> extinctions,
    double[] deficits,
    double firstSliding,
    List<Integer> spoiled,
    Value.Fields effort,
    Prologue prologue,
    Recorder recorder,
    Outlook outlook) {

  /**
   * Reports progress, and so notices a cancellation, without slowing the steps of a small model.
   */
  static Observer heartbeat(Output output, int size, double until) {
    int interval = Math.max(1, 200 / size);
    int[] countdown = {0};
    return segment -> {
      if (--countdown[0] < 0) {
        countdown[0] = interval;
        output.progress(Math.min(1, segment.end() / until));
      }
    };
  }

  /** Integrates to one time, and records up to another that is no later. */
  static Run of(
      Request request, Output output, double tolerance, double until, double recordedUntil) {
    int size = request.model().variables().size();
    Integration integration =
        new Integration(request.model(), request.values(), request.get(Simulate.SOLVER), tolerance);
    Recorder recorder =
        new Recorder(request, integration, output, request.find(Simulate.EVERY), recordedUntil);
    GrowthWatch watch = new GrowthWatch(size, until);
    Observer heartbeat = heartbeat(output, size, until);
    Prologue prologue = Prologue.of(integration, request);
    Ending ending =
        integration.advanceTo(
            until,
            recorder.and(
                segment -> {
                  heartbeat.observe(segment);
                  watch.observe(segment);
                }));
    recorder.finish();
    Value.Fields effort =
        Value.Fields.EMPTY
            .with("methods", Value.items(integration.methods(), Value.Text::new))
            .with("tolerance", tolerance)
            .with("steps", new Value.Whole(integration.steps()));
    List<Integer> candidates =
        ending instanceof Ending.Reached ? watch.candidates(integration) : List.of();
    // The outlook moves the integration on, so it comes last.
    return new Run(
        ending,
        ending instanceof Ending.BlowUp blowUp ? blowUp.time() : integration.time(),
        integration.state(),
        integration.logSizes(),
        integration.extinctions(),
        IntStream.range(0, size).mapToDouble(integration::firstDeficit).toArray(),
        integration.firstSliding(),
        ending instanceof Ending.BlowUp ? List.of() : integration.spoiledByRounding(),
        effort,
        prologue,
        recorder,
        Outlook.of(integration, candidates, heartbeat));
  }
}
