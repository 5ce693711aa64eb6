package org.trophos.simulation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.simulation.ode.Integration;
import org.trophos.simulation.ode.Observer;
import org.trophos.simulation.ode.Segment;
import org.trophos.simulation.series.Curve;
import org.trophos.simulation.series.TimeGrid;

/**
 * Keeps what is wanted of a solution: its extremes, its curves for the charts, and its table.
 * Unless the user asks for a regular grid, the samples are the ends of the steps, a grid of their
 * own, and every turning point that sets a record, so that no peak or trough is missed.
 */
final class Recorder implements Observer {
  /** More curves than this cannot be told apart in a chart. */
  static final int MOST_CURVES = 24;

  private static final int GRID_INTERVALS = 1000;

  /** The first steps are also sampled in the middle, since a short run has few and long ones. */
  private static final int HALVED_STEPS = 200;

  /** After this many samples, steps are sampled no more densely than this number over the run. */
  private static final int MOST_SAMPLES = 500_000;

  /** Rows of a regular grid between two reports of progress. */
  private static final int ROWS_PER_REPORT = 1 << 14;

  final EventLog events;

  private final Output output;
  private final TrajectoryTable table;
  private final Extremes extremes;
  private final List<Curve> curves;
  private final TimeGrid ownGrid;
  private final Optional<TimeGrid> userGrid;
  private final boolean[] populations;
  private final double end;
  private final double[] values;
  private final double[] latest;
  private final double[] latestFinite;
  private double latestTime = -1;
  private double sampledTime = -1;
  private double writtenTime = -1;
  private long steps;
  private long samples;
  private long rows;

  /** Nothing after the end is kept. */
  Recorder(
      Request request, Integration integration, Output output, Optional<Double> every, double end) {
    int size = request.model().variables().size();
    this.output = output;
    this.table = new TrajectoryTable(request.model(), integration, output);
    this.events = new EventLog(request.model(), output);
    this.extremes = new Extremes(size);
    this.curves = Stream.generate(Curve::new).limit(Math.min(size, MOST_CURVES)).toList();
    this.ownGrid = new TimeGrid(end / GRID_INTERVALS, end);
    this.userGrid = every.map(spacing -> new TimeGrid(spacing, end));
    this.end = end;
    this.values = new double[size];
    this.latest = new double[size];
    this.latestFinite = new double[size];
    this.populations = new boolean[size];
    for (int i = 0; i < size; i++) {
      populations[i] = request.model().variables().get(i).population();
    }
  }

  @Override
  public void observeEvent(int event, Segment segment) {
    if (segment.end() <= end) {
      latestTime = Math.min(latestTime, Math.nextDown(end));
      observe(segment);
      events.add(event, segment.end(), latest);
    }
  }

  /**
   * The state before an event is recorded at the double before its time, and rows at that time come
   * after it.
   */
  @Override
  public void observe(Segment segment) {
    if (latestTime >= end && (end > 0 || steps > 0)) {
      return;
    }
    steps++;
    double upTo = segment.fractionAt(end);
    latestTime =
        Math.min(
            end,
            segment.endsAtEvent()
                ? Math.max(segment.start(), Math.nextDown(segment.end()))
                : segment.end());
    read(segment, upTo, latest);
    for (int i = 0; i < latest.length; i++) {
      latestFinite[i] = Double.isFinite(latest[i]) ? latest[i] : latestFinite[i];
    }
    extremes.observe(segment, upTo, latest);
    if (userGrid.isPresent()) {
      writeGrid(segment, userGrid.get());
    }
    boolean isDense = samples < MOST_SAMPLES || latestTime - sampledTime >= end / MOST_SAMPLES;
    for (int turn = 0; turn < extremes.turnCount(); turn++) {
      sampleUpTo(segment, extremes.turn(turn), isDense);
    }
    if (steps < HALVED_STEPS && extremes.turnCount() == 0 && ownGrid.next() > latestTime) {
      sample(segment.time(upTo / 2), read(segment, upTo / 2, values), false);
    }
    sampleGrid(segment, latestTime);
    if (isDense || segment.isPoint() || segment.endsAtEvent()) {
      sample(
          latestTime, latest, segment.isPoint() && (hasNewZero() || latestTime == 0 && steps > 1));
    }
  }

  /** Whether the latest state has a variable at a zero that it has only just reached. */
  private boolean hasNewZero() {
    return IntStream.range(0, latest.length)
        .anyMatch(i -> latest[i] == 0 && extremes.least(i).time() == latestTime && latestTime > 0);
  }

  private void writeGrid(Segment segment, TimeGrid grid) {
    for (; grid.next() <= latestTime; grid.pass()) {
      write(grid.next(), read(segment, segment.fractionAt(grid.next()), values));
      if (++rows % ROWS_PER_REPORT == 0) {
        output.progress(grid.next() / end);
      }
    }
  }

  private void sampleUpTo(Segment segment, double turn, boolean isDense) {
    sampleGrid(segment, segment.time(turn));
    if (isDense || segment.isInstant()) {
      sample(segment.time(turn), read(segment, turn, values), true);
    }
  }

  private void sampleGrid(Segment segment, double upToTime) {
    for (; ownGrid.next() <= upToTime && end > 0; ownGrid.pass()) {
      sample(ownGrid.next(), read(segment, segment.fractionAt(ownGrid.next()), values), false);
    }
  }

  /** Interpolation may undershoot a population's zero by less than the tolerance. */
  private double[] read(Segment segment, double fraction, double[] out) {
    for (int i = 0; i < out.length; i++) {
      double value = segment.value(i, fraction);
      out[i] = populations[i] && value < 0 ? 0 : value;
    }
    return out;
  }

  /** Times strictly increase: a vital sample within the same instant takes the next double. */
  private void sample(double time, double[] state, boolean isVital) {
    if (time > sampledTime || isVital && sampledTime < end) {
      sampledTime = Math.max(time, Math.nextUp(sampledTime));
      samples++;
      for (int i = 0; i < curves.size(); i++) {
        curves.get(i).add(sampledTime, state[i]);
      }
      if (userGrid.isEmpty()) {
        write(sampledTime, state);
      }
    }
  }

  private void write(double time, double[] state) {
    table.add(time, state);
    writtenTime = time;
  }

  /** Closes the table and the curves with the last state that was seen. */
  void finish() {
    sample(latestTime, latest, false);
    if (latestTime > writtenTime) {
      write(latestTime, latest);
    }
  }

  Extremes extremes() {
    return extremes;
  }

  List<Curve> curves() {
    return curves;
  }

  /** The last value of the variable that was recorded and that a double can hold. */
  double latestFinite(int variable) {
    return latestFinite[variable];
  }
}
