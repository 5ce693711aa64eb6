package org.trophos.chaos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.trophos.compiler.Kernel;
import org.trophos.compiler.Program;
import org.trophos.compiler.Tape;
import org.trophos.model.Expression;
import org.trophos.model.Model;
import org.trophos.model.Values;
import org.trophos.simulation.ode.Observer;
import org.trophos.simulation.ode.Segment;
import org.trophos.simulation.series.TimeGrid;

/** Collects the points at which a solution passes a section, after a transient. */
final class Section implements Observer {
  /** A step is searched for a crossing at this many points. */
  private static final int SAMPLES = 6;

  private static final int BISECTIONS = 50;

  /** A maximum counts if it stands out from the last minimum by this part of its size. */
  private static final double PROMINENT = 1e-7;

  /** No more points than this are kept. */
  static final int MOST_POINTS = 200_000;

  /** Rows of the time and the state. */
  final List<double[]> points = new ArrayList<>();

  /** The least and greatest values after the transient. */
  final double[] min;

  final double[] max;

  private final double discard;
  private final double[] state;
  private final Runnable heartbeat;
  private Consumer<Segment> search = segment -> {};
  private double trough = Double.POSITIVE_INFINITY;
  private double[] candidate = {};
  private boolean held = true;

  private Section(int size, double discard, Runnable heartbeat) {
    this.discard = discard;
    this.heartbeat = heartbeat;
    this.state = new double[size];
    this.min = new double[size];
    this.max = new double[size];
    Arrays.fill(min, Double.POSITIVE_INFINITY);
    Arrays.fill(max, Double.NEGATIVE_INFINITY);
  }

  /** At the maxima of a variable, among which are the values from which an event takes it down. */
  static Section atMaxima(int size, int variable, double discard, Runnable heartbeat) {
    Section section = new Section(size, discard, heartbeat);
    section.search = segment -> section.findMaximum(segment, variable);
    return section;
  }

  /** Where a condition turns true. */
  static Section atCrossings(
      Model model, Values values, Expression condition, double discard, Runnable heartbeat) {
    Section section = new Section(model.variables().size(), discard, heartbeat);
    Kernel test =
        Program.compile(new Tape(List.of(condition), model.stateSymbols(), model.constantSymbols()))
            .newKernel();
    double[] constants = values.constants();
    double[] truth = new double[1];
    section.search =
        segment ->
            section.findCrossings(
                segment,
                fraction -> {
                  test.evaluate(
                      segment.time(fraction), section.read(segment, fraction), constants, truth);
                  return truth[0] != 0;
                });
    return section;
  }

  /** At the multiples of a period, before any event at the same time. */
  static Section atTimes(int size, double period, double discard, Runnable heartbeat) {
    Section section = new Section(size, discard, heartbeat);
    TimeGrid grid = new TimeGrid(period, Double.POSITIVE_INFINITY);
    section.search =
        segment -> {
          for (; grid.next() <= segment.end(); grid.pass()) {
            section.add(segment, segment.fractionAt(grid.next()));
          }
        };
    return section;
  }

  @Override
  public void observe(Segment segment) {
    heartbeat.run();
    search.accept(segment);
    for (int i = 0; i < state.length && segment.start() >= discard; i++) {
      for (double fraction : new double[] {1, segment.turn(i) == 0 ? 1 : segment.locateTurn(i)}) {
        min[i] = Math.min(min[i], segment.value(i, fraction));
        max[i] = Math.max(max[i], segment.value(i, fraction));
      }
    }
  }

  private double[] read(Segment segment, double fraction) {
    Arrays.setAll(state, i -> segment.value(i, fraction));
    return state;
  }

  private void add(Segment segment, double fraction) {
    if (segment.time(fraction) >= discard && points.size() < MOST_POINTS) {
      points.add(
          DoubleStream.concat(
                  DoubleStream.of(segment.time(fraction)), Arrays.stream(read(segment, fraction)))
              .toArray());
    }
  }

  /**
   * A peak is confirmed once the variable has fallen from it, so that corners and jumps count too.
   */
  private void findMaximum(Segment segment, int variable) {
    if (segment.end() < discard) {
      return;
    }
    for (double fraction :
        segment.turn(variable) == 0
            ? new double[] {1}
            : new double[] {segment.locateTurn(variable), 1}) {
      double value = segment.value(variable, fraction);
      double peak = candidate.length == 0 ? Double.NaN : candidate[1 + variable];
      if (value < peak - PROMINENT * Math.abs(peak)) {
        if (points.size() < MOST_POINTS) {
          points.add(candidate);
        }
        candidate = new double[0];
        trough = value;
      } else if (value > peak
          || candidate.length == 0 && value > trough + PROMINENT * Math.abs(trough)) {
        candidate =
            DoubleStream.concat(
                    DoubleStream.of(segment.time(fraction)), Arrays.stream(read(segment, fraction)))
                .toArray();
      }
      trough = Math.min(trough, value);
    }
  }

  private void findCrossings(Segment segment, DoublePredicate holds) {
    for (int sample = segment.isPoint() ? SAMPLES : 1; sample <= SAMPLES; sample++) {
      double beyond = (double) sample / SAMPLES;
      boolean now = holds.test(beyond);
      if (now && !held) {
        double gap = 0.5 / SAMPLES;
        for (int k = 0; k < BISECTIONS && !segment.isPoint(); k++, gap /= 2) {
          beyond -= holds.test(beyond - gap) ? gap : 0;
        }
        add(segment, beyond);
      }
      held = now;
    }
  }

  /** The number of points after which the last ones repeat; 0 if they do not. */
  int period() {
    return Repeats.period(points, min, max);
  }
}
