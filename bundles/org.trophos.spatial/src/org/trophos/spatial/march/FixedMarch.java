package org.trophos.spatial.march;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.space.Field;
import org.trophos.model.Numbers;
import org.trophos.spatial.cells.Cells;
import org.trophos.spatial.cells.Stage;
import org.trophos.spatial.cells.Stiffness;

/** Steps of one length by Euler's or the classical Runge-Kutta method, as a paper takes them. */
public final class FixedMarch implements March {
  /** The most states that it keeps in memory. */
  public static final int STATES = 5;

  private static final double EULER_LIMIT = 2;

  /** Stability is checked at least this often, in steps, and more often where it is changing. */
  private static final int LONGEST_UNCHECKED = 4096;

  /** One advance computes about this many cells. */
  private static final double BATCH = 2e7;

  /** A time within this part of a step of a multiple of the step is that multiple. */
  private static final double ROUNDING = 1e-6;

  private final Cells cells;
  private final boolean isEuler;
  private final double step;
  private final double end;
  private final Stage stage;
  private final Stiffness stiffness;
  private final Zeros zeros = new Zeros();
  private final Effort effort = new Effort();
  private final double[][] work;
  private double[] state;
  private double time;
  private double checkedTime;
  private double checkedLoad;
  private long interval = 1;
  private long due;

  /** Only the step that reaches the end may be shorter. */
  public FixedMarch(Cells cells, boolean isEuler, double step, double end) throws AnalysisFailure {
    this.cells = cells;
    this.isEuler = isEuler;
    this.step = step;
    this.end = end;
    this.stage = new Stage(cells, isEuler ? 0 : 3);
    this.stiffness = new Stiffness(cells);
    this.state = cells.initialState();
    this.work =
        Stream.generate(cells::newState).limit(isEuler ? 1 : STATES - 1).toArray(double[][]::new);
    effort.methods.add(isEuler ? "euler" : "rk4");
    stage.run(0, step, 1, state, work[0]);
    Faults.requireFinite(cells, work[0], 0);
    check();
  }

  @Override
  public void advance(double limit) throws AnalysisFailure {
    long goal = Math.max(effort.steps + 1, (long) Math.ceil(limit / step - ROUNDING));
    long stop =
        Math.min(
            Math.min(goal, due), effort.steps + 1 + (long) (BATCH / cells.domain().grid().cells()));
    while (effort.steps < stop) {
      boolean isLast = end - time < step * (1 + ROUNDING);
      take(isLast ? end - time : step);
      effort.steps++;
      time = isLast ? end : effort.steps * step;
    }
    time = Math.abs(time - limit) <= ROUNDING * step ? limit : time;
    if (effort.steps == due || time == end) {
      check();
    }
  }

  private void take(double length) {
    stage.run(time, isEuler ? length : length / 2, 1, state, work[0]);
    if (!isEuler) {
      RungeKutta.finish(stage, time, length, state, work);
    }
    double[] former = state;
    state = work[work.length - 1];
    work[work.length - 1] = former;
    effort.evaluations += isEuler ? 1 : 4;
  }

  private void check() throws AnalysisFailure {
    List<Field> fields = fields();
    for (int i = 0; i < fields.size(); i++) {
      Field.Summary summary = fields.get(i).summary();
      if (!Double.isFinite(summary.mean())) {
        throw new AnalysisFailure(
            "the values ceased to be finite between t = "
                + Numbers.brief(checkedTime)
                + " and "
                + Numbers.brief(time)
                + ". With fixed steps, instability cannot be told from blow-up. Remove 'scheme' and"
                + " 'step' to find out which it is.");
      }
      if (summary.min() < 0 && cells.reactions().isPopulation(i)) {
        zeros.noteNegative(i, time, fields.get(i));
      }
    }
    double stable =
        (isEuler ? EULER_LIMIT : RungeKutta.REAL_LIMIT)
            / stiffness.radius(time, state, new double[fields.size()], i -> false);
    double load = step / stable;
    if (load > 1 + ROUNDING) {
      String named =
          Numbers.exact(
              new BigDecimal(stable).round(new MathContext(3, RoundingMode.DOWN)).doubleValue());
      throw new AnalysisFailure(
          "the step "
              + Numbers.brief(step)
              + " is unstable for "
              + effort.methods().get(0)
              + (time == 0
                  ? " on this grid. A step of " + named + " is stable at the start."
                  : " by t = "
                      + Numbers.brief(time)
                      + ", where the solution needs one of "
                      + named
                      + " or less.")
              + " Use that, or remove 'scheme' and 'step' for steps that adapt.");
    }
    interval =
        Math.abs(load - checkedLoad) < (1 + ROUNDING - load) / 8
            ? Math.min(LONGEST_UNCHECKED, 4 * interval)
            : Math.max(1, interval / 4);
    checkedLoad = load;
    checkedTime = time;
    due = effort.steps + interval;
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public List<Field> fields() {
    return cells.fields(state);
  }

  @Override
  public List<Integer> exploded() {
    return List.of();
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
