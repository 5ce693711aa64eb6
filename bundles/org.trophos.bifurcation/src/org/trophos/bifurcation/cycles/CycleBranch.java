package org.trophos.bifurcation.cycles;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.local.PointType;

/** Follows a family of cycles one way in one parameter, and locates what happens on it. */
final class CycleBranch {
  private static final int MOST_STEPS = 600;
  private static final double SHORTEST_STEP = 1e-7;

  /** A family that has shrunk to this amplitude is ending at a Hopf point. */
  private static final double VANISHED = 1.5e-3;

  /** Growth of the period, and a depth in the logarithm, that are taken to have no bound. */
  private static final double ENDLESS_PERIOD = 300;

  private static final double ENDLESS_DEPTH = 500;

  /** A population whose greatest logarithm is below minus this has left the cycle. */
  private static final double LOST = 14;

  /** A turn counts if the parameter comes back by this part of its scale; less is mesh error. */
  private static final double TRUE_TURN = 1e-7;

  /** A multiplier must be this near its critical value where a test function changes sign. */
  private static final double CRITICAL = 1e-3;

  /** Beside a Hopf point, the logarithm of a multiplier is known only to this. */
  private static final double NEUTRAL = 1e-8;

  /**
   * The amplitude of a tiny orbit, and the stretch's share in the tangent of one that only slows.
   */
  private static final double TINY = 0.02;

  private static final double ONLY_SLOWS = 0.9;

  /** Why a branch ends. */
  enum End {
    BORDER(""),
    HOPF(""),
    HOMOCLINIC(""),
    CLOSED(""),
    HALVING(""),
    FACE("it merges with a cycle on which a population is absent"),
    ENDLESS("its period grows without bound"),
    STUCK("no further step converged"),
    BUDGET("it has too many points");

    final String reason;

    End(String reason) {
      this.reason = reason;
    }
  }

  /** A special cycle. */
  record Event(PointType type, Family place, Cycle cycle) {}

  final List<Cycle> cycles = new ArrayList<>();
  final List<Event> events = new ArrayList<>();

  /** The cycles at the marked values of the parameter. */
  final List<Solution> marked = new ArrayList<>();

  End end = End.BUDGET;
  Family last;

  private final int parameter;
  private final double from;
  private final double to;
  private final double[] marks;

  private final double firstValue;
  private final Cycle first;

  /** Follows the family within a range, noting the cycles at the marked values. */
  CycleBranch(Family start, int parameter, double from, double to, double[] marks) {
    this.parameter = parameter;
    this.from = from;
    this.to = to;
    this.marks = marks;
    this.last = start;
    this.first = Cycle.of(start.solution());

    this.firstValue = value(start);
    cycles.add(first);
    follow();
    if (!isPlanar()) {
      dropFalseTurns();
    }
  }

  private boolean isPlanar() {
    return last.orbit().flow().size == 2;
  }

  private double value(Family place) {
    return place.orbit().unknowns()[place.orbit().parameterIndex(parameter)];
  }

  private double slope(Family place) {
    return place.tangent()[place.orbit().parameterIndex(parameter)]
        / place.scales().apply(place.orbit().parameters())[parameter];
  }

  private void follow() {
    double step = Family.LONGEST_STEP / 2;
    for (int attempt = 0; attempt < MOST_STEPS && end == End.BUDGET; attempt++) {
      Family here = last.remeshed();
      if (!isPlanar() && slope(here) * slope(last) < 0) {
        arrive(new Stop(0, here, Optional.of(PointType.CYCLE_FOLD)));
      }
      last = here;
      step = Math.min(step, longestStep(here));
      Optional<Family> found = here.step(step);
      if (found.isEmpty()) {
        step /= 2;
        end = step < SHORTEST_STEP ? End.STUCK : end;
        continue;
      }
      pass(here, found.get(), step);
      end = end == End.BUDGET ? ending(here, found.get()) : end;
      step *= here.alignment(found.get()) > 0.98 ? 1.6 : 1;
    }
  }

  /** Steps are longer where a diagram shows no change: for a tiny orbit, or one that only slows. */
  private static double longestStep(Family place) {
    Orbit orbit = place.orbit();
    if (place.tangent()[orbit.stretchIndex()] > ONLY_SLOWS) {
      return 3 * Family.LONGEST_STEP;
    }
    boolean swells = Vectors.dot(growth(place), place.tangent()) > 0;
    return Family.LONGEST_STEP
        * (swells && (orbit.amplitude() < TINY || orbit.amplitude() > 1) ? 2 : 1);
  }

  /** The direction in which the orbit would only swell. */
  private static double[] growth(Family place) {
    Orbit orbit = place.orbit();
    double[] direction = new double[orbit.unknowns().length];
    for (int k = 0; k < orbit.flow().size; k++) {
      int coordinate = k;
      double mean =
          IntStream.range(0, orbit.intervals())
              .mapToDouble(i -> orbit.unknowns()[orbit.offset(i) + coordinate])
              .average()
              .orElse(0);
      IntStream.range(0, orbit.intervals())
          .forEach(
              i ->
                  direction[orbit.offset(i) + coordinate] =
                      orbit.unknowns()[orbit.offset(i) + coordinate] - mean);
    }
    return direction;
  }

  /** Deals with everything in one step, in the order in which it comes. */
  private void pass(Family here, Family next, double step) {
    Stop start = new Stop(0, here, Optional.empty());
    Stop finish = new Stop(step, next, Optional.empty());
    List<Stop> stops = new ArrayList<>(List.of(finish));
    if (isPlanar()) {
      // The multiplier is known well even where the parameter hardly moves, as in a canard.
      Stop.locate(
              here,
              start,
              finish,
              place -> place.solution().transfers().divergence,
              Optional.of(PointType.CYCLE_FOLD))
          .filter(stop -> Math.abs(slope(stop.place())) < CRITICAL)
          .filter(stop -> hasClearStability(here) && hasClearStability(next))
          .ifPresent(stops::add);
    } else {
      Stop.locate(here, start, finish, this::slope, Optional.of(PointType.CYCLE_FOLD))
          .ifPresent(stops::add);
      Stop.locate(
              here,
              start,
              finish,
              place -> Floquet.doubling(Floquet.withinFace(place.solution())),
              Optional.of(PointType.PERIOD_DOUBLING))
          .filter(stop -> has(stop, value -> value.add(1).norm() < CRITICAL))
          .ifPresent(stops::add);
      Stop.locate(
              here,
              start,
              finish,
              place -> Floquet.torus(Floquet.withinFace(place.solution())),
              Optional.of(PointType.TORUS))
          .filter(
              stop ->
                  has(
                      stop,
                      value ->
                          Math.abs(value.norm() - 1) < CRITICAL && value.getImaginary() > CRITICAL))
          .ifPresent(stops::add);
    }
    stops.sort(Comparator.comparingDouble(Stop::distance));
    for (Stop stop : stops) {
      passMarks(here, start, stop);
      if (end != End.BUDGET) {
        return;
      }
      arrive(stop);
      start = stop;
    }
  }

  private static boolean hasClearStability(Family place) {
    return Math.abs(place.solution().transfers().divergence) > NEUTRAL;
  }

  private static boolean has(Stop stop, Predicate<Complex> critical) {
    return Floquet.withinFace(stop.place().solution()).stream().anyMatch(critical);
  }

  private void passMarks(Family here, Stop start, Stop stop) {
    for (double mark : marks) {
      Stop.locate(here, start, stop, place -> value(place) - mark, Optional.empty())
          .ifPresent(
              found -> {
                marked.add(found.place().solution());
                boolean isBack =
                    cycles.size() > 3
                        && firstValue == mark
                        && Math.abs(found.place().orbit().period() / first.period() - 1) < 1e-5
                        && Cycle.of(found.place().solution()).isSameAs(first);
                if (isBack) {
                  cycles.add(first);
                  end = End.CLOSED;
                }
              });
    }
    double border = Math.max(from, Math.min(to, value(stop.place())));
    if (end == End.BUDGET && border != value(stop.place())) {
      Stop.locate(here, start, stop, place -> value(place) - border, Optional.empty())
          .ifPresent(this::arrive);
      end = End.BORDER;
    }
  }

  private void arrive(Stop stop) {
    Cycle cycle = Cycle.of(stop.place().solution());
    cycles.add(cycle);
    last = stop.place();
    if (stop.type().equals(Optional.of(PointType.CYCLE_FOLD))
        && isDoubleCover(stop.place().orbit())) {
      end = End.HALVING;
    } else {
      stop.type().ifPresent(type -> events.add(new Event(type, stop.place(), cycle)));
    }
  }

  /** A doubled family turns back where it is its parent run through twice. */
  private static boolean isDoubleCover(Orbit orbit) {
    double[] halves = orbit.onMesh(new double[] {0, orbit.intervals()}).unknowns();
    int middle = (Gauss.STAGES + 1) / 2 * orbit.flow().size;
    return IntStream.range(0, orbit.flow().size)
        .allMatch(k -> Math.abs(halves[k] - halves[middle + k]) < CRITICAL * orbit.amplitude());
  }

  private End ending(Family before, Family now) {
    Orbit orbit = now.orbit();
    if (orbit.amplitude() < VANISHED
        && orbit.amplitude() < before.orbit().amplitude()
        && cycles.size() > 3) {
      return End.HOPF;
    }
    if (orbit.period() > before.orbit().period() && Math.abs(slope(now)) < 1e-4) {
      Optional<Saddle> saddle =
          Saddle.of(orbit).filter(near -> near.lingering(orbit) > Saddle.LINGERING);
      if (saddle.isPresent()) {
        Cycle cycle = cycles.get(cycles.size() - 1);
        events.add(
            new Event(
                PointType.HOMOCLINIC,
                now,
                new Cycle(
                    cycle.face(),
                    saddle.get().point(),
                    cycle.period(),
                    cycle.min(),
                    cycle.max(),
                    cycle.multipliers(),
                    cycle.isStable())));
        return End.HOMOCLINIC;
      }
    }
    for (int k = 0; k < orbit.flow().size; k++) {
      if (orbit.flow().isLogarithmic(k) && orbit.at(orbit.extremePosition(k, 1))[k] < -LOST) {
        return End.FACE;
      }
    }
    boolean isEndless =
        orbit.period() > ENDLESS_PERIOD * first.period() && Math.abs(slope(now)) < 1e-4
            || orbit.amplitude() > ENDLESS_DEPTH;
    return isEndless ? End.ENDLESS : End.BUDGET;
  }

  /**
   * Where the parameter all but stands still, as near a homoclinic orbit or in a canard explosion,
   * mesh error makes it waver. Turns that undo each other go in pairs, so a true one among them
   * stays.
   */
  private void dropFalseTurns() {
    double least = TRUE_TURN * last.scales().apply(last.orbit().parameters())[parameter];
    Deque<Event> kept = new ArrayDeque<>();
    for (Event turn :
        events.stream().filter(event -> event.type == PointType.CYCLE_FOLD).toList()) {
      if (Math.abs(value(turn.place) - (kept.isEmpty() ? firstValue : value(kept.getLast().place)))
          >= least) {
        kept.add(turn);
      } else if (!kept.isEmpty()) {
        kept.removeLast();
      }
    }
    if (!kept.isEmpty() && Math.abs(value(kept.getLast().place) - value(last)) < least) {
      kept.removeLast();
    }
    events.removeIf(
        event ->
            event.type == PointType.CYCLE_FOLD && kept.stream().noneMatch(turn -> turn == event));
  }
}
