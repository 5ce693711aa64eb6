package org.trophos.biocontrol;

/**
 * What a run showed.
 *
 * @param mean the pest's mean in the long run, or NaN if it has none
 * @param peak its peak in the long run, likewise
 * @param period that of a cycle, or NaN
 * @param blowUp the time at which the run blows up, or NaN
 * @param isSettled whether the mean and the peak are those of the state that the run tends to
 * @param agent the agent's density at rest, or 0 if the run does not come to rest
 * @param remark what the reader should know besides, or nothing
 */
record Verdict(
    Outcome outcome,
    double mean,
    double peak,
    double period,
    double blowUp,
    boolean isSettled,
    double agent,
    String remark) {
  /** The pest's long run is that of a span. */
  static Verdict over(Outcome outcome, Span span, Gauges gauges, boolean isSettled) {
    boolean isGone = outcome == Outcome.PEST_ERADICATED;
    return new Verdict(
        outcome,
        isGone ? 0 : span.area / span.duration(),
        isGone ? 0 : Math.exp(span.crests[gauges.pestPeak()]),
        Double.NaN,
        Double.NaN,
        isSettled || isGone,
        0,
        "");
  }

  /** The pest stays at one level; NaN if it has no long run. */
  static Verdict at(Outcome outcome, double pest) {
    return at(outcome, pest, 0);
  }

  static Verdict at(Outcome outcome, double pest, double agent) {
    return new Verdict(outcome, pest, pest, Double.NaN, Double.NaN, true, agent, "");
  }

  Verdict withPeriod(double length) {
    return new Verdict(outcome, mean, peak, length, blowUp, isSettled, agent, remark);
  }

  Verdict withBlowUp(double time) {
    return new Verdict(outcome, mean, peak, period, time, isSettled, agent, remark);
  }

  Verdict remarking(String text) {
    return new Verdict(outcome, mean, peak, period, blowUp, isSettled, agent, text);
  }
}
