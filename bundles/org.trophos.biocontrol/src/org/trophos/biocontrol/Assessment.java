package org.trophos.biocontrol;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.core.Value;
import org.trophos.model.Numbers;

/**
 * A run with the agent, set against one without.
 *
 * @param damage the level below which the pest does no harm, or NaN
 */
record Assessment(Verdict verdict, Chronicle run, Verdict without, double damage) {
  /** Unless the user gives a damage level, it is this part of the pest's mean without the agent. */
  private static final double USUAL_DAMAGE = 0.1;

  static double damage(Optional<Double> given, Verdict without) {
    return given.orElse(without.mean() > 0 ? USUAL_DAMAGE * without.mean() : Double.NaN);
  }

  /** The time from which the pest stays below the damage level, or NaN if that is not shown. */
  double timeToControl() {
    return verdict.isSettled() && verdict.peak() < damage ? run.harmlessSince() : Double.NaN;
  }

  private double agentPeak() {
    return verdict.outcome() == Outcome.AGENT_EXPLODES
            || verdict.outcome() == Outcome.AGENT_UNBOUNDED
        ? Double.NaN
        : Math.max(verdict.agent(), Math.exp(run.crest(run.gauges.agentPeak())));
  }

  private double reduction() {
    return 1 - verdict.mean() / without.mean();
  }

  Value.Fields fields() {
    Map<String, Value> fields = new LinkedHashMap<>();
    fields.put("outcome", new Value.Text(verdict.outcome().word));
    fields.put("pest", levels(verdict));
    fields.put("without", levels(without));
    fields.put("reduction", Value.of(reduction()));
    fields.put("damage", Value.of(damage));
    fields.put("timeToControl", Value.of(timeToControl()));
    fields.put("agent", new Value.Fields(Map.of("peak", Value.of(agentPeak()))));
    if (verdict.period() > 0) {
      fields.put("period", Value.of(verdict.period()));
    }
    if (verdict.blowUp() >= 0) {
      fields.put("blowUp", new Value.Fields(Map.of("time", Value.of(verdict.blowUp()))));
    }
    return new Value.Fields(fields);
  }

  private static Value levels(Verdict one) {
    return Value.numbers(List.of("mean", "peak"), new double[] {one.mean(), one.peak()});
  }

  List<String> warnings(String pest, String agent) {
    List<String> warnings = new ArrayList<>();
    if (!verdict.remark().isEmpty()) {
      warnings.add(verdict.remark());
    }
    if (run.crest(run.gauges.agentPeak()) == Double.NEGATIVE_INFINITY) {
      warnings.add(agent + " is never there: it starts at 0 and is not released.");
    }
    if (run.crest(run.gauges.pestPeak()) == Double.NEGATIVE_INFINITY) {
      warnings.add(pest + " is never there: it starts at 0.");
    } else if (without.outcome() == Outcome.PEST_ERADICATED) {
      warnings.add(pest + " dies out without " + agent + " too.");
    } else if (!without.isSettled()
        && verdict.outcome() != Outcome.UNDECIDED
        && !Double.isNaN(verdict.mean())) {
      warnings.add(
          "Without "
              + agent
              + " the run has not settled, so its figures are those of the last half.");
    }
    return warnings;
  }

  String summary(String pest, String agent) {
    String outcome =
        switch (verdict.outcome()) {
          case AGENT_EXPLODES ->
              "The agent " + agent + " explodes at t = " + Numbers.brief(verdict.blowUp()) + ".";
          case AGENT_UNBOUNDED ->
              "The agent "
                  + agent
                  + " grows without bound"
                  + (verdict.mean() == 0 ? ", and the pest " + pest + " dies out." : ".");
          case PEST_ERADICATED -> "The pest " + pest + " is eradicated.";
          case AGENT_LOST -> "The agent " + agent + " is lost, and the pest " + pest + " remains.";
          case COEXISTENCE -> "The pest " + pest + " and the agent " + agent + " coexist at rest.";
          case CYCLES ->
              "The pest "
                  + pest
                  + " and the agent "
                  + agent
                  + " cycle"
                  + (verdict.period() > 0
                      ? ", with the period " + Numbers.rounded(verdict.period(), 5) + "."
                      : ".");
          case CHAOS -> "The pest " + pest + " and the agent " + agent + " coexist in chaos.";
          case UNDECIDED ->
              verdict.blowUp() >= 0 || Double.isNaN(verdict.mean())
                  ? "None of the outcomes applies."
                  : "Undecided: the run has not settled by t = "
                      + Numbers.brief(run.to)
                      + ". A larger 'until' may tell.";
        };
    String comparison =
        verdict.mean() > 0 && verdict.isSettled()
            ? " The pest's mean is "
                + Numbers.rounded(verdict.mean(), 4)
                + (Double.isNaN(without.mean())
                    ? "; without the agent it has no bound."
                    : ", against " + Numbers.rounded(without.mean(), 4) + " without the agent.")
            : "";
    return outcome
        + comparison
        + (Double.isNaN(timeToControl())
            ? ""
            : " It stays below "
                + Numbers.rounded(damage, 4)
                + " from t = "
                + Numbers.rounded(timeToControl(), 5)
                + ".");
  }
}
