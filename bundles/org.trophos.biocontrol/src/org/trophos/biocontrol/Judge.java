package org.trophos.biocontrol;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.trophos.model.Numbers;

/** Reads the outcome from a complete chronicle. Whatever has not settled is undecided. */
final class Judge {
  /** A population may be dying out once it is this many e-folds below its crest: a tenth. */
  static final double FADED = Math.log(10);

  /** A level below this stands for zero. */
  static final double NOTHING = -1e100;

  /** This far down it acts on nothing, so its fall needs no further test. */
  private static final double DEEP = 25;

  /** A trend has not died away if it is at least this part of what it was a quarter earlier. */
  private static final double LASTING = 0.45;

  private final Chronicle run;
  private final Gauges gauges;
  private final List<String> names;
  private final int pest;
  private final int agent;
  private final List<Span> quarters;
  private final BitSet absent = new BitSet();
  private final BitSet fading = new BitSet();
  private final BitSet gone = new BitSet();
  private final boolean mayBeStill;

  /** A run that lingers near an unstable equilibrium is not still, however it looks. */
  Judge(Chronicle run, List<String> names, boolean mayBeStill) {
    this.run = run;
    this.gauges = run.gauges;
    this.names = names;
    this.pest = gauges.roles().pest();
    this.agent = gauges.roles().agent();
    this.mayBeStill = mayBeStill;
    this.quarters = List.of(run.quarter(2), run.quarter(1), run.quarter(0));
    for (int i = 0; i < gauges.variables(); i++) {
      if (gauges.isLogarithmic(i)) {
        double below = run.crest(i) - quarters.get(2).crests[i];
        absent.set(
            i,
            run.eighth(0).crests[i] < NOTHING
                && (quarters.get(2).crests[i] < NOTHING || lapsOf(i) < 2));
        fading.set(i, !absent.get(i) && below > FADED && trend(i) < 0);
        gone.set(i, absent.get(i) || fading.get(i) && below > DEEP);
      }
    }
  }

  /** A population that is brought back again and again is not absent between times. */
  private int lapsOf(int variable) {
    return run.laps().stream()
        .filter(laps -> gauges.owner(laps.lead) == variable)
        .mapToInt(laps -> laps.since(run.to / 2))
        .sum();
  }

  /** The verdict on a run that converges to an equilibrium. */
  static Verdict atRest(double[] state, Roles roles) {
    return Verdict.at(
        state[roles.pest()] == 0
            ? Outcome.PEST_ERADICATED
            : state[roles.agent()] == 0 ? Outcome.AGENT_LOST : Outcome.COEXISTENCE,
        state[roles.pest()],
        state[roles.agent()]);
  }

  /** 1 if a variable's size has a lasting rise, -1 if a lasting fall, and otherwise 0. */
  private int trend(int variable) {
    double[] sizes = new double[quarters.size()];
    Arrays.setAll(
        sizes,
        k ->
            gauges.isLogarithmic(variable)
                ? quarters.get(k).crests[variable]
                : Math.log(
                    Math.max(
                        quarters.get(k).crests[variable], -quarters.get(k).troughs[variable])));
    double change = sizes[2] - sizes[1];
    int sign = Math.abs(change) > gauges.stillness() ? (int) Math.signum(change) : 0;
    return sign * change >= LASTING * sign * (sizes[1] - sizes[0]) || sizes[0] < NOTHING ? sign : 0;
  }

  /** The verdict, if the chronicle alone gives one. */
  private Optional<Verdict> plain() {
    Motion motion = Motion.of(run, gone);
    boolean isSettled =
        motion.kind() != Motion.Kind.UNSETTLED
            && (mayBeStill || motion.kind() != Motion.Kind.STILL)
            && gone.stream().allMatch(i -> absent.get(i) || motion.declines(i));
    if (isSettled) {
      return of(motion, gone, run);
    }
    boolean hasTrend =
        IntStream.range(0, gauges.variables()).anyMatch(i -> trend(i) > 0 || fading.get(i));
    return hasTrend ? Optional.empty() : Optional.of(unsettled());
  }

  /** Nothing, if the motion is irregular and the outcome depends on whether that is chaos. */
  private Optional<Verdict> of(Motion motion, BitSet lost, Chronicle source) {
    boolean isIrregular = motion.kind() == Motion.Kind.IRREGULAR;
    Outcome outcome =
        lost.get(pest)
            ? Outcome.PEST_ERADICATED
            : lost.get(agent)
                ? Outcome.AGENT_LOST
                : motion.kind() == Motion.Kind.STILL ? Outcome.COEXISTENCE : Outcome.CYCLES;
    if (outcome == Outcome.CYCLES && isIrregular) {
      return Optional.empty();
    }
    Verdict verdict =
        Verdict.over(
            outcome, isIrregular ? source.lastHalf() : motion.windows().get(2), gauges, true);
    return Optional.of(verdict.withPeriod(motion.period()));
  }

  private Verdict unsettled() {
    Outcome outcome =
        absent.get(pest)
            ? Outcome.PEST_ERADICATED
            : absent.get(agent)
                    && !(quarters.get(2).crests[pest] < quarters.get(1).crests[pest]
                        && trend(pest) < 0)
                ? Outcome.AGENT_LOST
                : Outcome.UNDECIDED;
    return Verdict.over(outcome, run.lastHalf(), gauges, false)
        .remarking(mayBeStill ? "" : "The run lingers near an equilibrium that is unstable.");
  }

  /**
   * The verdict, with whatever further evidence it takes.
   *
   * @param irregular tells whether irregular motion is chaos or cycles, or is undecided
   */
  Verdict verdict(Course course, Supplier<Outcome> irregular) {
    Optional<Verdict> plain = plain();
    if (plain.isPresent()) {
      return plain.get();
    }
    Sequel sequel = new Sequel(course, run);
    boolean isIrregular = Motion.of(run, gone).kind() == Motion.Kind.IRREGULAR;
    Optional<Boolean> isPlague =
        !isIrregular && trend(agent) > 0 ? sequel.isUnbounded(agent) : Optional.of(false);
    if (isPlague.isEmpty() && sequel.stop() instanceof Course.Stuck stuck) {
      return Verdict.over(Outcome.UNDECIDED, run.lastHalf(), gauges, false)
          .remarking(
              names.get(agent)
                  + " is still growing, and whether that ends is not known: "
                  + stuck.reason());
    }
    if (isPlague.orElse(false)) {
      boolean isPestGone = absent.get(pest) || sequel.keepsFalling(pest);
      return isPestGone
          ? Verdict.at(Outcome.AGENT_UNBOUNDED, 0)
          : Verdict.over(Outcome.AGENT_UNBOUNDED, run.lastHalf(), gauges, false);
    }
    BitSet lost = (BitSet) absent.clone();
    fading.stream().filter(sequel::keepsFalling).forEach(lost::set);
    if (!isIrregular && trend(pest) > 0 && sequel.isUnbounded(pest).orElse(false)) {
      return Verdict.at(lost.get(agent) ? Outcome.AGENT_LOST : Outcome.UNDECIDED, Double.NaN)
          .remarking(names.get(pest) + " grows without bound.");
    }
    if (!lost.equals(absent)) {
      Optional<Chronicle> rare = sequel.without(lost);
      Optional<Motion> motion =
          rare.map(chronicle -> Motion.of(chronicle, lost))
              .filter(one -> one.kind() != Motion.Kind.UNSETTLED);
      if (motion.isPresent()) {
        return of(motion.get(), lost, rare.get())
            .orElseGet(() -> ofIrregular(irregular.get(), rare.get()));
      }
    }
    if (sequel.stop() instanceof Course.Exploded later) {
      return Verdict.over(Outcome.UNDECIDED, run.lastHalf(), gauges, false)
          .remarking(
              "After the end of the run, "
                  + names.get(later.variables().get(0))
                  + " blows up at t = "
                  + Numbers.rounded(later.time(), 6)
                  + ".");
    }
    return isIrregular && !gone.get(pest) && !gone.get(agent)
        ? ofIrregular(irregular.get(), run)
        : unsettled();
  }

  private Verdict ofIrregular(Outcome outcome, Chronicle source) {
    return Verdict.over(outcome, source.lastHalf(), gauges, outcome != Outcome.UNDECIDED);
  }
}
