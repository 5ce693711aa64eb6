package org.trophos.spatial.march;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.space.Field;
import org.trophos.spatial.cells.Cells;
import org.trophos.spatial.cells.Defects;
import org.trophos.spatial.cells.Reactions;
import org.trophos.spatial.cells.Stage;
import org.trophos.spatial.cells.Stiffness;
import org.trophos.spatial.cells.Timetable;

/**
 * Steps under error control. The classical Runge-Kutta method is used while accuracy limits the
 * step, the Chebyshev method where diffusion or a stiff reaction would, and on a line an implicit
 * one where they are very stiff; whichever is cheapest.
 */
public final class ControlledMarch implements March {
  /** The states that it keeps in memory. */
  public static final int STATES = 6;

  private static final double SAFETY = 0.85;
  private static final double MOST_GROWTH = 5;
  private static final double MOST_SHRINKING = 0.1;
  private static final int MOST_REJECTIONS = 60;

  /**
   * The stiffness is found again after so many evaluations, or once it may have changed by a part.
   */
  private static final int FRESH_FOR = 256;

  private static final double MARGIN = 0.1;

  /** The fewest steps between two changes of method, and the saving that one must promise. */
  private static final int PATIENCE = 8;

  private static final double WORTH_CHANGING = 0.7;

  /** A negative value beyond so many allowed errors is no mere error of the step. */
  private static final double DUST = 1e4;

  /** Once movement has taken this part of a population below zero in all, the solution is lost. */
  private static final double MOST_REPAIRED = 0.05;

  /** A population below this everywhere is made zero, since subnormal numbers are very slow. */
  private static final double NEGLIGIBLE = 1e-280;

  /** A march that needs so many steps for this part of its longest step will never end. */
  private static final int CRAWL_STEPS = 50_000;

  private static final double CRAWL_PART = 0.002;

  /** A step ends this part of the time short of a jump, so that no stage is rounded across it. */
  private static final double ROUNDING = 1e-15;

  private final Cells cells;
  private final Timetable timetable;
  private final Runnable heartbeat;
  private final Stage stage;
  private final Defects defects;
  private final Stiffness stiffness;
  private final Tolerances tolerances;
  private final Collapse collapse;
  private final Zeros zeros = new Zeros();
  private final Effort effort = new Effort();
  private final double longest;
  private final double implicitCost;
  private final double[] repaired;
  private final BitSet combined = new BitSet();

  /** The state and its rates, and four arrays for a step's work. */
  private final double[][] now;

  private final double[][] work;

  private double time;
  private double wanted;
  private Method method = Method.CLASSICAL;
  private Optional<Rosenbrock> implicit = Optional.empty();
  private long changedAt;
  private double radius;
  private long radiusDue;
  private long radiusLife = 1;
  private double crawlStart;
  private List<Integer> exploded = List.of();

  /** The heartbeat is called often, and may throw to cancel. No step is longer than the longest. */
  public ControlledMarch(Cells cells, double tolerance, double longest, Runnable heartbeat)
      throws AnalysisFailure {
    this.cells = cells;
    this.timetable = new Timetable(cells);
    this.longest = longest;
    this.repaired = new double[cells.domain().species()];
    this.implicitCost = Rosenbrock.cost(cells);
    this.heartbeat = heartbeat;
    this.stage = new Stage(cells, 3);
    this.defects = new Defects(cells);
    this.stiffness = new Stiffness(cells);
    this.now = new double[][] {cells.initialState(), cells.newState()};
    this.work = Stream.generate(cells::newState).limit(STATES - 2).toArray(double[][]::new);
    double[] sizes = fields().stream().mapToDouble(field -> field.summary().size()).toArray();
    this.tolerances = new Tolerances(cells.reactions(), tolerance, sizes);
    this.collapse = new Collapse(sizes);
    stage.rates(0, now[0], now[1]);
    Faults.requireFinite(cells, now[1], 0);
    refreshRadius();
    this.wanted = Math.min(1e-3 * longest, 0.01 / radius);
  }

  private void refreshRadius() {
    double former = radius;
    radius =
        stiffness.radius(
            time,
            now[0],
            IntStream.range(0, tolerances.sizes.length).mapToDouble(tolerances::atZero).toArray(),
            i ->
                tolerances.sizes[i] == 0
                    && cells.reactions().staysAtZero(i)
                    && cells.fields(now[1]).get(i).summary().size() == 0);
    radiusLife =
        Math.abs(radius - former) < MARGIN / 2 * radius
            ? Math.min(FRESH_FOR, 2 * radiusLife)
            : Math.max(1, radiusLife / 2);
    radiusDue = effort.evaluations + radiusLife;
  }

  /** Replaces a variable whose equations are linear by a multiple of itself plus one of another. */
  public void combine(int variable, double own, int other, double factor) {
    int plane = now[0].length / repaired.length;
    for (int k = 0; k < plane; k++) {
      now[0][variable * plane + k] =
          own * now[0][variable * plane + k] + factor * now[0][other * plane + k];
    }
    combined.set(variable);
  }

  @Override
  public void advance(double limit) throws AnalysisFailure {
    if (!combined.isEmpty()) {
      combined.stream().forEach(i -> tolerances.restart(i, fields().get(i).summary().size()));
      combined.clear();
      stage.rates(time, now[0], now[1]);
    }
    for (int rejections = 0; rejections < MOST_REJECTIONS; rejections++) {
      if (effort.evaluations >= radiusDue || rejections == 1) {
        refreshRadius();
      }
      double free = Math.min(Math.min(wanted, longest), stableStep());
      double jump = timetable.jump(time, Math.min(time + free, limit) * (1 + ROUNDING));
      double goal = Math.max(time, Math.min(limit, jump * (1 - ROUNDING)));
      double left = goal - time;
      if (left <= ROUNDING * time && jump < Double.POSITIVE_INFINITY) {
        time = Math.min(limit, jump);
        stage.rates(time, now[0], now[1]);
        radiusDue = 0;
        return;
      }
      double step = free >= left ? left : Math.min(free, left / 2);
      List<Defects.Measure> measures = attempt(step);
      double excess =
          tolerances.excess(measures, method, method == Method.IMPLICIT ? 0 : step * radius);
      double factor = SAFETY * Math.pow(excess, -1.0 / method.power);
      if (excess <= 1) {
        // A step that was cut short for an output says little about a longer one.
        wanted = Math.min(factor * step, Math.max(free, step * (rejections > 0 ? 1 : MOST_GROWTH)));
        time = step == left ? goal : time + step;
        accept(measures);
        chooseMethod(measures, step);
        watch(Math.min(free, wanted));
        return;
      }
      wanted = step * (factor > MOST_SHRINKING ? factor : MOST_SHRINKING);
    }
    end();
  }

  private double stableStep() {
    return switch (method) {
      case CLASSICAL -> RungeKutta.SAFE_LIMIT / radius;
      case CHEBYSHEV -> Chebyshev.longestStep(radius * (1 + MARGIN / 2));
      case IMPLICIT -> Double.POSITIVE_INFINITY;
    };
  }

  private int chebyshevStages(double step) {
    return Chebyshev.stages(step, radius * (1 + MARGIN / 2));
  }

  /** Leaves the new state in the last work array, and its rates in the first. */
  private List<Defects.Measure> attempt(double step) {
    effort.methods.add(method.word);
    effort.evaluations += method == Method.CHEBYSHEV ? chebyshevStages(step) : 4;
    heartbeat.run();
    switch (method) {
      case CLASSICAL -> {
        cells.extrapolate(now[0], step / 2, now[1], work[0]);
        RungeKutta.finish(stage, time, step, now[0], work);
      }
      case CHEBYSHEV ->
          Chebyshev.step(cells, stage, time, step, chebyshevStages(step), now, work, heartbeat);
      case IMPLICIT -> implicit.orElseThrow().step(time, step, now, tolerances.floors, work);
    }
    stage.rates(time + step, work[3], work[0]);
    return switch (method) {
      case CLASSICAL ->
          defects.measure(
              step, tolerances.floors, now[0], work[3], now[1], work[0], work[1], work[2]);
      case CHEBYSHEV -> defects.measure(step, tolerances.floors, now[0], work[3], now[1], work[0]);
      case IMPLICIT ->
          defects.measure(step, tolerances.floors, now[0], work[3], now[1], work[0], work[2]);
    };
  }

  private void accept(List<Defects.Measure> measures) throws AnalysisFailure {
    double[][] former = now.clone();
    now[0] = work[3];
    now[1] = work[0];
    work[3] = former[0];
    work[0] = former[1];
    effort.steps++;
    boolean isChanged = false;
    for (int i = 0; i < measures.size(); i++) {
      isChanged |= keepInRange(i, measures.get(i));
      tolerances.resize(
          i,
          cells.reactions().isPopulation(i)
              ? Math.max(0, measures.get(i).max())
              : measures.get(i).size());
    }
    if (isChanged) {
      cells.fillGhosts(now[0]);
      stage.rates(time, now[0], now[1]);
      effort.evaluations++;
    }
  }

  private boolean keepInRange(int variable, Defects.Measure measure) throws AnalysisFailure {
    Reactions reactions = cells.reactions();
    if (measure.size() > 0
        && measure.size() < NEGLIGIBLE
        && measure.size() < tolerances.sizes[variable]) {
      Zeros.change(fields().get(variable), 0);
      return true;
    }
    if (!reactions.isPopulation(variable) || measure.min() >= 0) {
      return false;
    }
    Field field = fields().get(variable);
    boolean isDust =
        !reactions.isDriven(variable) && -measure.min() < DUST * tolerances.atZero(variable);
    if (!isDust) {
      zeros.noteNegative(variable, time, field);
    }
    if (measure.max() <= 0 && reactions.canVanish(variable)) {
      zeros.noteExtinction(variable, time);
    }
    double part = Zeros.clip(field, !reactions.canVanish(variable));
    repaired[variable] += isDust || reactions.canVanish(variable) ? 0 : part;
    if (repaired[variable] > MOST_REPAIRED) {
      throw Faults.lost(cells, variable, field, time);
    }
    return true;
  }

  private void chooseMethod(List<Defects.Measure> measures, double step) {
    if (effort.steps < changedAt + PATIENCE) {
      return;
    }
    double classicalCost = 4 * radius / RungeKutta.SAFE_LIMIT;
    if (method == Method.CLASSICAL) {
      double other =
          Math.min(
              longest,
              step
                  * Math.min(
                      MOST_GROWTH * MOST_GROWTH,
                      SAFETY / Math.cbrt(tolerances.chebyshevExcess(measures))));
      if (Chebyshev.stages(other, radius) / other < WORTH_CHANGING * classicalCost) {
        change(Method.CHEBYSHEV, other);
      }
    } else if (method == Method.IMPLICIT) {
      if (chebyshevStages(step) < WORTH_CHANGING * implicitCost) {
        change(Method.CHEBYSHEV, wanted);
      }
    } else if (chebyshevStages(step) > implicitCost) {
      implicit = implicit.or(() -> Optional.of(new Rosenbrock(cells, stage)));
      change(Method.IMPLICIT, wanted);
    } else if (chebyshevStages(step) / step > classicalCost) {
      change(Method.CLASSICAL, wanted);
    }
  }

  private void change(Method next, double step) {
    method = next;
    changedAt = effort.steps;
    wanted = step;
  }

  private void watch(double step) throws AnalysisFailure {
    tolerances.noteStep(time, step);
    if (collapse.isFinal(time, step, tolerances.sizes)) {
      end();
    } else if (effort.steps % CRAWL_STEPS == 0) {
      if (time - crawlStart < CRAWL_PART * longest) {
        throw Faults.crawl(cells, now[0], now[1], time, step);
      }
      crawlStart = time;
    }
  }

  private void end() throws AnalysisFailure {
    exploded = collapse.exploding(time);
    if (exploded.isEmpty()) {
      throw Faults.collapse(cells, now[0], now[1], time);
    }
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public List<Field> fields() {
    return cells.fields(now[0]);
  }

  @Override
  public List<Integer> exploded() {
    return exploded;
  }

  @Override
  public Zeros zeros() {
    return zeros;
  }

  @Override
  public Effort effort() {
    return effort;
  }
}
