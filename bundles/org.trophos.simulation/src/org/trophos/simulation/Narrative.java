package org.trophos.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophos.model.Event;
import org.trophos.model.Numbers;
import org.trophos.simulation.ode.Ending;
import org.trophos.simulation.ode.Integration;

/** A run's answer in words. */
record Narrative(Run run, List<String> names, List<Event> events) {
  private static final double LN10 = Math.log(10);

  /** A peak or trough is worth a sentence if it is this many decades from both ends of the run. */
  private static final double REMARKABLE = 4 * LN10;

  /** Lists of variables are cut short after this many. */
  private static final int MOST_LISTED = 8;

  static boolean isBeyondDoubles(double logSize) {
    return Double.isFinite(logSize)
        && (logSize > Math.log(Double.MAX_VALUE) || logSize < Math.log(Double.MIN_NORMAL));
  }

  /** A value in digits, even if no double can hold it. */
  static String size(double value, double logSize, int digits) {
    if (!isBeyondDoubles(logSize)) {
      return Numbers.rounded(value, digits);
    }
    if (logSize < -Integration.LARGEST_LOG) {
      return "0";
    }
    double decades = logSize / LN10;
    String sign = Math.copySign(1, value) < 0 ? "-" : "";
    return sign
        + (Math.abs(decades) < 1e5
            ? Numbers.rounded(Math.pow(10, decades - Math.floor(decades)), 3)
                + "e"
                + (long) Math.floor(decades)
            : "10^(" + Numbers.rounded(decades, 5) + ")");
  }

  String summary(double timeError) {
    List<String> sentences = new ArrayList<>();
    if (run.ending() instanceof Ending.BlowUp blowUp) {
      sentences.add(blowsUp(blowUp) + " at t = " + withError(blowUp.time(), timeError) + ".");
    }
    run.extinctions().stream()
        .limit(MOST_LISTED)
        .forEach(
            one ->
                sentences.add(
                    names.get(one.variable())
                        + (run.deficits()[one.variable()] == one.time()
                            ? " is driven below zero at t = "
                            : " dies out at t = ")
                        + Numbers.brief(one.time())
                        + "."));
    run.outlook()
        .exponentialRates()
        .forEach(
            (i, rate) ->
                sentences.add(
                    names.get(i)
                        + " grows exponentially without bound, at the rate "
                        + Numbers.rounded(rate, 7)
                        + "."));
    if (run.ending() instanceof Ending.Reached) {
      IntStream.range(0, names.size())
          .filter(this::hasHugePeak)
          .limit(MOST_LISTED)
          .forEach(
              i ->
                  sentences.add(
                      names.get(i)
                          + " reaches a finite peak of "
                          + at(run.recorder().extremes().greatest(i))
                          + " and falls again."));
      IntStream.range(0, names.size())
          .filter(this::hasDeepTrough)
          .limit(MOST_LISTED)
          .forEach(
              i ->
                  sentences.add(
                      names.get(i)
                          + " falls to "
                          + at(run.recorder().extremes().least(i))
                          + " and rises again."));
      sentences.addAll(run.recorder().events.sentences());
      sentences.add("At t = " + Numbers.brief(run.time()) + ", " + state() + ".");
    }
    return String.join(" ", sentences);
  }

  /** The time in brief, and with all the digits that its error leaves meaningful. */
  private static String withError(double time, double error) {
    int digits =
        (int)
            Math.max(
                1, Math.min(15, Math.floor(Math.log10(time)) - Math.floor(Math.log10(error)) + 1));
    String exact = Numbers.rounded(time, digits) + " ± " + Numbers.rounded(error, 2);
    return digits <= 8 || exact.startsWith(Numbers.brief(time) + " ")
        ? exact
        : Numbers.brief(time) + " (" + exact + ")";
  }

  private String blowsUp(Ending.BlowUp blowUp) {
    return list(blowUp.variables().stream().map(names::get).toList())
        + (blowUp.variables().size() == 1 ? " blows up" : " blow up");
  }

  private static String at(Extremes.Record record) {
    return size(record.value(), record.logSize(), 7) + " at t = " + Numbers.brief(record.time());
  }

  boolean hasHugePeak(int variable) {
    Extremes.Record peak = run.recorder().extremes().greatest(variable);
    double start = run.recorder().extremes().startLogSize(variable);
    return peak.value() > 0
        && Double.isFinite(start)
        && peak.logSize() > Math.max(start + REMARKABLE, run.logSizes()[variable] + REMARKABLE / 2);
  }

  private boolean hasDeepTrough(int variable) {
    Extremes.Record trough = run.recorder().extremes().least(variable);
    double start = run.recorder().extremes().startLogSize(variable);
    return Math.copySign(1, trough.value()) > 0
        && Double.isFinite(trough.logSize())
        && trough.logSize() < Math.min(start - REMARKABLE, run.logSizes()[variable] - 1);
  }

  private String state() {
    return list(
        IntStream.range(0, names.size())
            .mapToObj(i -> names.get(i) + " = " + size(run.state()[i], run.logSizes()[i], 7))
            .toList());
  }

  private static String list(List<String> items) {
    int shown = Math.min(items.size() - 1, MOST_LISTED);
    String last = items.size() - shown == 1 ? items.get(shown) : items.size() - shown + " more";
    return shown == 0 ? last : String.join(", ", items.subList(0, shown)) + " and " + last;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (run.ending() instanceof Ending.BlowUp blowUp && !blowUp.isSettled()) {
      int variable = blowUp.variables().get(0);
      warnings.add(
          "The explosion could be followed only until "
              + names.get(variable)
              + " was "
              + size(run.state()[variable], run.logSizes()[variable], 3)
              + ". It had not slackened by then, but a finite peak beyond that size is not ruled"
              + " out.");
    }
    run.outlook()
        .blowUp()
        .ifPresent(
            later ->
                warnings.add(
                    "After the end of this run, "
                        + blowsUp(later)
                        + " near t = "
                        + Numbers.rounded(later.time(), 6)
                        + "."));
    run.outlook()
        .fasterThanExponential()
        .forEach(
            i ->
                warnings.add(
                    names.get(i)
                        + " grows faster than exponentially, but no finite blow-up time was"
                        + " found."));
    run.outlook()
        .undecided()
        .forEach(
            i ->
                warnings.add(
                    names.get(i)
                        + " goes on growing after the end of this run, but could not be followed"
                        + " far enough to tell whether it is bounded."));
    rounding().ifPresent(warnings::add);
    warnings.addAll(run.prologue().remarks());
    if (!Double.isNaN(run.firstSliding())) {
      warnings.add(
          "From t = "
              + Numbers.brief(run.firstSliding())
              + " the rates on both sides of a threshold point towards it, so the solution slides"
              + " along it (Filippov's rule).");
    }
    for (int i = 0; i < names.size(); i++) {
      addWarnings(i, warnings);
    }
    return warnings;
  }

  private void addWarnings(int variable, List<String> warnings) {
    String name = names.get(variable);
    if (!Double.isNaN(run.deficits()[variable])) {
      warnings.add(
          "The equations would drive the population "
              + name
              + " below zero at t = "
              + Numbers.brief(run.deficits()[variable])
              + ". It is held at 0 while its rate is negative; declare it with 'state' to let it go"
              + " negative.");
    }
    if (!Double.isNaN(run.recorder().extremes().overflowTime(variable))) {
      warnings.add(
          leavesRange(variable)
              + " It was followed further in its logarithm; such values are Inf in the table and"
              + " null in the answer.");
    }
    if (run.ending() instanceof Ending.Reached
        && run.state()[variable] == 0
        && Double.isFinite(run.logSizes()[variable])) {
      warnings.add(
          name
              + " ends too small for a double, so it is 0 in the table and the state; it has not"
              + " reached zero in finite time.");
    }
    if (run.ending() instanceof Ending.Reached
        && hasHugePeak(variable)
        && run.recorder().extremes().greatest(variable).isInstant()) {
      warnings.add(
          "The peak of "
              + name
              + " is narrower than the spacing of doubles in t. It was resolved in rescaled time,"
              + " and the table cannot show its shape.");
    }
  }

  private Optional<String> rounding() {
    return run.spoiled().isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Large terms cancel in the rates, so rounding may have spoiled "
                + list(run.spoiled().stream().map(names::get).toList())
                + ". Rewrite the equations so that they do not, or end the run earlier.");
  }

  private String leavesRange(int variable) {
    double time = run.recorder().extremes().overflowTime(variable);
    return names.get(variable)
        + " leaves the range of doubles near t = "
        + Numbers.rounded(Double.isNaN(time) ? run.time() : time, 6)
        + ".";
  }

  /** Why the run has no answer, if it has none. */
  Optional<String> failure() {
    if (run.ending() instanceof Ending.Failure failure) {
      return Optional.of(explain(failure) + rounding().map(" "::concat).orElse(""));
    }
    return IntStream.range(0, names.size())
        .filter(
            i ->
                run.ending() instanceof Ending.Reached
                    && Double.isInfinite(run.state()[i])
                    && !run.outlook().exponentialRates().containsKey(i))
        .mapToObj(this::overflow)
        .findFirst();
  }

  private String overflow(int variable) {
    return leavesRange(variable)
        + " That is an overflow, not a finite-time singularity: it is still finite, at "
        + size(run.state()[variable], run.logSizes()[variable], 3)
        + ", when t = "
        + Numbers.brief(run.time())
        + ". End the run earlier, or write the model for its logarithm.";
  }

  private String explain(Ending.Failure failure) {
    boolean isOfEvent =
        failure.cause() == Ending.Cause.PILE_UP || failure.cause() == Ending.Cause.UNDEFINED_EVENT;
    String name =
        failure.variable() < 0
            ? ""
            : isOfEvent
                ? "'"
                    + events.get(failure.variable()).label()
                    + "' (line "
                    + events.get(failure.variable()).place().line()
                    + ")"
                : names.get(failure.variable());
    String where =
        "numerical failure at t = " + Numbers.brief(failure.time()) + ", where " + state() + ": ";
    return switch (failure.cause()) {
      case OUT_OF_RANGE -> overflow(failure.variable());
      case UNDEFINED_RATE ->
          where
              + "the rate of "
              + name
              + " is not a finite number here. Look for a division by zero, or a root, power or"
              + " logarithm of a negative value.";
      case SINGULAR ->
          where
              + "the steps shrink to nothing although no variable grows without bound. A rate may"
              + " become infinite here, as at a zero denominator.";
      case PILE_UP ->
          "events pile up without end at t = "
              + Numbers.brief(failure.time())
              + ", where "
              + state()
              + ": "
              + name
              + " acts ever more often. Make it move the state clear of its threshold.";
      case UNDEFINED_EVENT -> where + name + " gives a value that is not a finite number.";
      case CHATTER ->
          where
              + "the rates switch back and forth without end. Smooth the threshold, for instance"
              + " with tanh.";
      case TOO_MANY_STEPS ->
          where
              + "the steps are too short ever to reach the end. Leave 'solver' out if you named"
              + " one, loosen 'tolerance', or end the run earlier.";
      case UNDECIDED ->
          "cannot tell a finite-time singularity from a finite peak at t = "
              + Numbers.brief(failure.time())
              + ". The solution is still accelerating at the limit to which it can be followed, "
              + Integration.DECADES_FOLLOWED
              + " decades of time scale, where "
              + state()
              + "; but "
              + name
              + " is moving towards values that would stop it. Start from smaller values to see the"
              + " peak.";
    };
  }
}
