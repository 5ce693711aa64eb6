package org.trophos.simulation.ode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.trophos.core.solver.Solver;
import org.trophos.model.Model;
import org.trophos.model.Values;
import org.trophos.simulation.equations.Equations;
import org.trophos.simulation.equations.Lagged;
import org.trophos.simulation.ode.Ending.Cause;

/**
 * One solution of a well-mixed model, with its delays and events but no noise. No size ends it:
 * when its time scale collapses, the collapse is followed until it proves to be a blow-up or an
 * extinction, or passes as a peak.
 */
public final class Integration {
  /** The number of decades through which an explosion's time scale is followed. */
  public static final int DECADES_FOLLOWED = (int) (Runaway.DEPTH / Math.log(10));

  /** A variable whose logarithm falls below minus this is left there. */
  public static final double LARGEST_LOG = Coordinates.LARGEST_LOG;

  /** With time in the rates, a run takes at least so many steps, so as not to miss a pulse. */
  private static final double LEAST_FORCED_STEPS = 500;

  /** With time in the rates, a run looks at its switches at least so many times. */
  private static final double LEAST_SWITCH_SAMPLES = 20_000;

  /** The longest first step, as a part of the run. */
  private static final double FIRST_STEP = 1e-4;

  /** Near a pole of the rates, rounding swamps them once steps are this part of the time. */
  private static final double POLE_RESOLUTION = 1e-12;

  /** Steps of more than this part of the time show that a singular moment has been left behind. */
  private static final double THAWED = 1e-9;

  /** Gains that keep this ratio near a pole are taken to be unbounded; a logarithm has 1. */
  private static final double UNBOUNDED_AT_POLE = 0.95;

  /** The time left to a singular moment is less than this many of the last steps. */
  private static final double STEPS_LEFT = 100;

  private static final double LARGEST_VALUE = 1e300;

  /** Races within one instant; each extinction or turn in it takes one. */
  private static final int MOST_RACES = 1000;

  /** A population has reached zero in finite time. */
  public record Extinction(int variable, double time) {}

  private final Stepping run;
  private final Approach approach;
  private final Accumulation accumulation;
  private final StepBudget budget = new StepBudget();
  private final List<Extinction> extinctions = new ArrayList<>();
  private Optional<Ending> unfinishedRace = Optional.empty();
  private boolean hasBegun;
  private boolean isCombined;
  private int races;

  private final Impulses impulses;
  private final boolean hasEvents;

  public Integration(Model model, Values values, Solver solver, double tolerance) {
    this(model, values, solver, tolerance, model.variables().size());
  }

  /**
   * The variables from the first tangent on obey linear equations, and can be {@link #combine}d.
   */
  public Integration(
      Model model, Values values, Solver solver, double tolerance, int firstTangent) {
    Model active = Lagged.withoutZeroLags(model, values);
    this.run = new Stepping(active, values, solver, tolerance, firstTangent);
    this.impulses = new Impulses(run, active, extinctions);
    this.hasEvents = !active.events().isEmpty();
    this.approach = new Approach(run);
    this.accumulation = new Accumulation(run);
  }

  /** Goes on to the given time, or as far as the solution exists. */
  public Ending advanceTo(double end, Observer observer) {
    return advanceTo(end, end, observer);
  }

  /** Goes on to a pause on the way to an end. */
  public Ending advanceTo(double pause, double end, Observer observer) {
    boolean forced = run.field.equations().dependsOnTime();
    double longest = forced ? end / LEAST_FORCED_STEPS : Double.POSITIVE_INFINITY;
    double spacing = forced ? end / LEAST_SWITCH_SAMPLES : Double.POSITIVE_INFINITY;
    Optional<Ending> ending = Optional.empty();
    if (!hasBegun) {
      hasBegun = true;
      run.begin(FIRST_STEP * end, observer);
      ending = atStop(end, observer);
    } else if (isCombined) {
      run.resume();
    }
    isCombined = false;
    boolean hasStops = hasEvents || run.past.isPresent();
    while (ending.isEmpty() && time() < pause) {
      double stop = hasStops ? nextStop(pause) : pause;
      if (!run.advance(longest, stop, spacing, observer)) {
        return atImpasse();
      }
      approach.observe();
      ending = obstruction(end);
      if (ending.isEmpty() && run.clock.standsStill(run.lastStep()) && time() < stop) {
        ending = withinInstant(end, observer);
      }
      if (ending.isEmpty() && hasStops) {
        ending = atStop(end, observer);
      }
    }
    return ending.orElse(new Ending.Reached());
  }

  private double nextStop(double pause) {
    return Math.min(
        Math.min(pause, run.triggers.calendar.next()),
        run.past.isPresent() ? run.past.get().breaks.next() : pause);
  }

  /** Deals with the events and the echoes of jumps that are due. */
  private Optional<Ending> atStop(double end, Observer observer) {
    if (run.past.isPresent() && run.past.get().breaks.pass(time())) {
      run.resume();
    }
    return hasEvents ? impulses.apply(FIRST_STEP * end, observer) : Optional.empty();
  }

  /** Replaces a tangent variable, with its past, by a multiple of itself plus one of another. */
  public void combine(int variable, double own, int other, double factor) {
    run.assign(variable, own * run.state()[variable] + factor * run.state()[other]);
    run.past.ifPresent(past -> past.combine(variable, own, other, factor));
    isCombined = true;
  }

  /** Makes a variable, and its past, smaller by a factor. */
  public void shrink(int variable, double factor) {
    if (run.coordinates.sign(variable, run.state()[variable]) != 0) {
      run.coordinates.useLogarithm(variable, run.state());
      run.state()[variable] += Math.log(factor);
      run.past.ifPresent(past -> past.shrink(variable, factor));
      isCombined = true;
    }
  }

  /** The past, if the model has delays. */
  public Optional<Past> past() {
    return run.past;
  }

  /**
   * The constants that the model's quantities take at a time in the step that is being observed.
   */
  public double[] constantsAt(double time) {
    return run.field.constantsAt(time);
  }

  public Equations equations() {
    return run.field.equations();
  }

  private Optional<Ending> obstruction(double end) {
    if (!run.clock.isShorterThan(THAWED, run.lastStep())) {
      budget.thaw();
      unfinishedRace = Optional.empty();
      races = 0;
    } else if (run.accuracy.isNoisy()
        && run.clock.isShorterThan(POLE_RESOLUTION, run.lastStep())
        && explosionAtPole().isPresent()) {
      return explosionAtPole();
    }
    double[] state = run.state();
    for (int i = 0; i < state.length; i++) {
      if (run.coordinates.isLogarithmic(i)
          ? state[i] > Coordinates.LARGEST_LOG
          : Math.abs(state[i]) > LARGEST_VALUE) {
        return Optional.of(explosionAtPole().orElse(failure(Cause.OUT_OF_RANGE, i)));
      }
    }
    if (run.switches.isStuck()) {
      return Optional.of(failure(Cause.CHATTER, -1));
    }
    return budget.isSpent(time(), end)
        ? Optional.of(failure(Cause.TOO_MANY_STEPS, -1))
        : accumulation.observe(end);
  }

  private Optional<Ending> withinInstant(double end, Observer observer) {
    if (budget.isStalled(Math.log(run.lastStep()) + run.clock.logUnit()) || races > MOST_RACES) {
      return Optional.of(atImpasse());
    }
    Optional<Runaway> detected = Runaway.detect(run, approach);
    if (detected.isEmpty()) {
      return Optional.empty();
    }
    races++;
    Runaway race = detected.get();
    Runaway.End how = race.follow(observer);
    if (how != Runaway.End.SLACKENED) {
      Optional<Ending> verdict = verdict(race, how == Runaway.End.COMPLETE);
      if (how == Runaway.End.STUCK) {
        unfinishedRace = verdict.isPresent() ? verdict : unfinishedRace;
      } else if (verdict.isPresent()) {
        return verdict;
      } else if (race.isExtinction()) {
        extinctions.add(new Extinction(race.leader(), time()));
        run.extinguish(race.leader());
        run.past.ifPresent(past -> past.breaks.add(time(), 1, time()));
      } else if (race.isGrowth()) {
        return Optional.of(
            failure(
                how == Runaway.End.COMPLETE ? Cause.SINGULAR : Cause.OUT_OF_RANGE, race.leader()));
      }
    }
    approach.clear();
    budget.thaw();
    run.begin(FIRST_STEP * end, observer);
    return Optional.empty();
  }

  private Optional<Ending> verdict(Runaway race, boolean isSettled) {
    List<Integer> unbounded = race.unbounded();
    if (unbounded.isEmpty()) {
      return Optional.empty();
    }
    OptionalInt obstacle = race.obstacle();
    return Optional.of(
        obstacle.isPresent()
            ? failure(Cause.UNDECIDED, obstacle.getAsInt())
            : new Ending.BlowUp(time(), 0, unbounded, isSettled));
  }

  /** What can be said where no further step is possible. */
  private Ending atImpasse() {
    OptionalInt overflowed = run.field.overflowedDelay();
    if (overflowed.isPresent()) {
      return failure(Cause.OUT_OF_RANGE, overflowed.getAsInt());
    }
    int undefined = run.undefinedRate();
    Ending failure = failure(undefined >= 0 ? Cause.UNDEFINED_RATE : Cause.SINGULAR, undefined);
    return run.hasLeftDomain() ? failure : unfinishedRace.or(this::explosionAtPole).orElse(failure);
  }

  /** A blow-up that shows in the approach to a moment which cannot be looked into. */
  private Optional<Ending> explosionAtPole() {
    List<Integer> unbounded =
        approach.envelopeTrend().map(trend -> trend.diverging(UNBOUNDED_AT_POLE)).orElse(List.of());
    double remainder = STEPS_LEFT * run.clock.duration(run.lastStep());
    return unbounded.isEmpty() || !run.clock.isShorterThan(THAWED, run.lastStep())
        ? Optional.empty()
        : Optional.of(new Ending.BlowUp(time(), remainder, unbounded, false));
  }

  private Ending failure(Cause cause, int variable) {
    return new Ending.Failure(time(), cause, variable);
  }

  public double time() {
    return run.clock.time();
  }

  /** The present state; a value beyond the range of doubles is zero or infinite. */
  public double[] state() {
    double[] values = new double[run.dimension()];
    run.coordinates.values(run.state(), values);
    return values;
  }

  public double value(int variable) {
    return run.coordinates.value(variable, run.state()[variable]);
  }

  /** The logarithms of the present state's absolute values. */
  public double[] logSizes() {
    return run.coordinates.logSizes(run.state());
  }

  /** The relative rate at which a variable's absolute value is growing now. */
  public double growthRate(int variable) {
    return run.coordinates.growthRate(variable, run.state()[variable], run.rates()[variable])
        / run.clock.duration(1);
  }

  /** The variables whose present values rounding in the rates may have spoiled. */
  public List<Integer> spoiledByRounding() {
    return run.accuracy.spoiled(run.field, time(), run.state());
  }

  public List<Extinction> extinctions() {
    return List.copyOf(extinctions);
  }

  /** When the equations first tried to take a population below zero; NaN if never. */
  public double firstDeficit(int variable) {
    return run.switches.firstDeficit(variable);
  }

  /** When the solution first slid along a threshold of the rates; NaN if never. */
  public double firstSliding() {
    return run.switches.firstSliding();
  }

  public long steps() {
    return run.steps();
  }

  /** The methods that took the steps, in the order of first use. */
  public List<String> methods() {
    return run.methods();
  }
}
