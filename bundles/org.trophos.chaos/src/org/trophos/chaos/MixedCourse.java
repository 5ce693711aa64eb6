package org.trophos.chaos;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.model.Model;
import org.trophos.model.Numbers;
import org.trophos.simulation.ode.Ending;
import org.trophos.simulation.ode.Integration;
import org.trophos.simulation.ode.Observer;
import org.trophos.simulation.ode.Past;

/** A well-mixed run. */
final class MixedCourse implements Course {
  /** The past of a delayed variable is sampled at this many times. */
  private static final int SAMPLES = 48;

  private final Integration integration;
  private final List<String> names;
  private final double until;
  private final Observer heartbeat;
  private final Set<Integer> delayed = new HashSet<>();
  private long steps;

  MixedCourse(Request request, Model model, int firstTangent, Output output)
      throws AnalysisFailure {
    this.integration =
        new Integration(
            model,
            Arguments.valuesOf(model),
            request.get(Arguments.SOLVER),
            Arguments.tolerance(request),
            firstTangent);
    this.names = model.variableNames();
    this.until = request.get(Arguments.UNTIL);
    this.heartbeat =
        segment -> {
          if (++steps % 64 == 0) {
            output.progress(Math.min(1, segment.end() / until));
          }
        };
    integration.past().ifPresent(past -> IntStream.of(past.delayed()).forEach(delayed::add));
  }

  @Override
  public void advanceTo(double time) throws AnalysisFailure {
    require(integration.advanceTo(time, until, heartbeat), names);
    if (!Double.isNaN(integration.firstSliding())) {
      throw new AnalysisFailure(
          "from t = "
              + Numbers.brief(integration.firstSliding())
              + " the solution slides along a threshold, which this analysis cannot follow.");
    }
  }

  static void require(Ending ending, List<String> names) throws AnalysisFailure {
    if (ending instanceof Ending.BlowUp blowUp) {
      throw new AnalysisFailure(
          names.get(blowUp.variables().get(0))
              + " blows up at t = "
              + Numbers.rounded(blowUp.time(), 6)
              + ", so the solution has no long run.");
    }
    if (ending instanceof Ending.Failure failure) {
      throw new AnalysisFailure(
          "the solution cannot be followed beyond t = "
              + Numbers.rounded(failure.time(), 6)
              + ". A 'simulate' step tells why.");
    }
  }

  @Override
  public double[] profile(int variable) {
    if (!delayed.contains(variable)) {
      return present(variable);
    }
    Past past = integration.past().orElseThrow();
    double[] samples = new double[1 + SAMPLES];
    Arrays.setAll(
        samples,
        k ->
            k == 0
                ? present(variable)[0]
                : past.value(variable, integration.time() - past.longest() * (k - 0.5) / SAMPLES)
                    / Math.sqrt(SAMPLES));
    return samples;
  }

  @Override
  public double[] present(int variable) {
    return new double[] {integration.value(variable)};
  }

  @Override
  public void combine(int variable, double own, int other, double factor) {
    integration.combine(variable, own, other, factor);
  }

  @Override
  public void close() {
    // It holds nothing but memory.
  }
}
