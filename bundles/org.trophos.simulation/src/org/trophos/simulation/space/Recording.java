package org.trophos.simulation.space;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Output;
import org.trophos.core.chart.FieldCharts;
import org.trophos.core.space.Field;
import org.trophos.core.space.Grid;
import org.trophos.simulation.series.TimeGrid;
import org.trophos.spatial.cells.Cells;
import org.trophos.spatial.march.March;
import org.trophos.spatial.pattern.History;
import org.trophos.spatial.pattern.Roughness;
import org.trophos.spatial.pattern.Yardstick;

/** Follows a march, and writes its tables and frames. */
final class Recording {
  /** The looks at the fields in a run, if it has that many steps. */
  private static final int LOOKS = 1000;

  /** On a grid above this size a look costs some evaluations, and so many lie between two. */
  private static final int LARGE = 10_000;

  private static final int EVALUATIONS_PER_LOOK = 64;

  /**
   * The grid's fitness is judged at this many times, after the start has had time to smooth out.
   */
  private static final int JUDGEMENTS = 8;

  /** Before a blow-up, frames and rows stop these parts of its time short of it. */
  static final double LAST_FRAME = 1e-3;

  private static final double LAST_ROW = 1e-6;

  /**
   * Any blow-up ends in a spike of one cell, so the grid is judged only up to this part of its
   * time.
   */
  private static final double BEFORE_SPIKE = 0.9;

  final Log log;
  final History history;
  final Roughness roughness;
  final List<Waterfall> waterfalls = new ArrayList<>();

  /** The drawn variables in the last frame of all, and its time. */
  List<Field> picture = List.of();

  double pictureTime;

  private final Plan plan;
  private final March march;
  private final Output output;
  private final Output.Frames frames;
  private final boolean isLarge;
  private final double blowUp;
  private final double end;
  private final TimeGrid frameTimes;
  private final TimeGrid rowTimes;
  private double nextLook;
  private double nextJudgement;
  private long lookedAt;

  /** The time of a blow-up is infinite unless an earlier run has found one. */
  Recording(
      Plan plan,
      Cells cells,
      March march,
      Output output,
      List<double[]> equilibria,
      double blowUp) {
    Grid grid = cells.domain().grid();
    this.plan = plan;
    this.march = march;
    this.output = output;
    this.blowUp = blowUp;
    this.end = Math.min(plan.until(), blowUp * (1 - LAST_FRAME));
    this.log = new Log(plan, cells.domain(), output);
    Yardstick yardstick = Yardstick.of(cells.reactions(), log.peaks);
    this.history = new History(plan.until(), equilibria, yardstick);
    this.roughness = new Roughness(cells.reactions(), yardstick);
    this.frames = output.frames("field", grid, plan.names());
    this.frameTimes = new TimeGrid(plan.frameSpacing(end), end);
    this.rowTimes =
        new TimeGrid(
            plan.every().orElse(plan.until()), Math.min(plan.until(), blowUp * (1 - LAST_ROW)));
    this.isLarge = grid.cells() > LARGE;
    this.nextJudgement = end / 4;
    for (int i = 0; !grid.isPlane() && i < Math.min(Log.MOST_DRAWN, plan.names().size()); i++) {
      waterfalls.add(new Waterfall(grid, end));
    }
  }

  /** Runs to the end or to a blow-up, and shows each look to a further observer. */
  void run(DoubleConsumer observer) throws AnalysisFailure {
    look(observer);
    while (march.time() < plan.until() && march.exploded().isEmpty()) {
      double stop =
          Math.min(
              Math.min(frameTimes.next(), rowTimes.next()),
              march.time() < end ? end : plan.until());
      march.advance(plan.hasFixedSteps() ? Math.min(stop, nextFixedLook()) : stop);
      output.progress(Math.min(1, march.time() / end));
      boolean isDue =
          march.time() >= nextLook
              && (!isLarge || march.effort().evaluations() >= lookedAt + EVALUATIONS_PER_LOOK);
      if (march.exploded().isEmpty() && (march.time() >= stop || isDue)) {
        look(observer);
      }
    }
  }

  /** Fixed steps are taken many at a time, so they must be told where to pause. */
  private double nextFixedLook() {
    return Math.max(
        nextLook,
        march.time() + (isLarge ? EVALUATIONS_PER_LOOK : 1) * plan.request().get(Plan.STEP));
  }

  private void look(DoubleConsumer observer) {
    double time = march.time();
    List<Field> fields = march.fields();
    boolean isLast = time >= end && picture.isEmpty();
    log.add(time, fields, pass(rowTimes, time) || plan.every().isEmpty() || time == plan.until());
    observer.accept(time);
    history.observe(time, fields);
    for (int i = 0; i < waterfalls.size(); i++) {
      waterfalls.get(i).add(time, fields.get(i));
    }
    if (pass(frameTimes, time) || isLast) {
      frames.add(time, fields);
    }
    if (isLast) {
      picture =
          fields.stream()
              .limit(Log.MOST_DRAWN)
              .map(
                  field -> field.sampled(FieldCharts.MOST_CELLS * (field.grid().isPlane() ? 1 : 8)))
              .toList();
      pictureTime = time;
    }
    if ((time >= nextJudgement || isLast) && time < BEFORE_SPIKE * blowUp) {
      roughness.observe(time, fields);
      nextJudgement = time + end / JUDGEMENTS;
    }
    nextLook =
        time > blowUp * (1 - LAST_ROW)
            ? Double.POSITIVE_INFINITY
            : time + Math.min(end / LOOKS, (blowUp - time) / 10);
    lookedAt = march.effort().evaluations();
  }

  /** Passes the times that have been reached, and tells whether there were any. */
  private static boolean pass(TimeGrid times, double time) {
    boolean isReached = times.next() <= time;
    while (times.next() <= time) {
      times.pass();
    }
    return isReached;
  }
}
