package org.trophos.biocontrol;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.trophos.model.Model;
import org.trophos.simulation.equations.Equations;
import org.trophos.simulation.series.Stretch;
import org.trophos.simulation.solvers.Convoy;

/**
 * Judges many runs of one model side by side in vector lanes. Explosions, boundless growth, chaos
 * and stiff runs get no verdict here. It belongs to one thread.
 */
final class Fleet {
  /** A run is followed through at most this many windows beyond its end. */
  private static final int MOST_WINDOWS = 5;

  /** Takes the verdict on a run. */
  interface Receiver {
    void accept(int position, Verdict verdict, Chronicle run);
  }

  private final Gauges gauges;
  private final List<String> names;
  private final Convoy convoy;
  private final Scribe scribe;
  private final Rest rest;
  private final Receiver receiver;
  private final Deque<Convoy.Rider> waiting = new ArrayDeque<>();

  /** A run in a lane, in one of its windows. */
  private final class Passage implements Convoy.Rider {
    private final int position;
    private final double[] constants;
    private final List<Chronicle> windows = new ArrayList<>(1);
    private Chronicle open;
    private double[] start;
    private Rest.Finding finding = Rest.Finding.UNKNOWN;

    Passage(int position, double[] constants, Chronicle run) {
      int size = gauges.variables();
      this.position = position;
      this.constants = constants;
      this.open = run;
      this.start = Arrays.copyOfRange(constants, constants.length - size, constants.length);
      for (int i = 0; i < size; i++) {
        start[i] = gauges.isLogarithmic(i) ? Math.log(start[i]) : start[i];
      }
    }

    @Override
    public Convoy.Departure departure() {
      return new Convoy.Departure(constants, start, open.from, open.to - open.from, open.damage);
    }

    @Override
    public double observe(Stretch step) {
      scribe.enter(step, open);
      if (step.time(1) < open.nextStop()) {
        return open.nextStop();
      }
      open.closeEighth();
      Optional<Verdict> early = windows.isEmpty() ? early() : Optional.empty();
      if (early.isPresent()) {
        receiver.accept(position, early.get(), open);
      } else if (open.isComplete()) {
        windows.add(open);
        judge();
      } else {
        return open.nextStop();
      }
      return Double.NaN;
    }

    private Optional<Verdict> early() {
      finding = rest.find(open, constants);
      return finding == Rest.Finding.STABLE
          ? Optional.of(Judge.atRest(rest.state, gauges.roles()))
          : Motion.exactCycle(open)
              .filter(any -> !open.isComplete())
              .map(
                  cycle ->
                      Verdict.over(Outcome.CYCLES, cycle.windows().get(2), gauges, true)
                          .withPeriod(cycle.period()));
    }

    private void judge() {
      Verdict verdict;
      try {
        verdict =
            new Judge(windows.get(0), names, finding != Rest.Finding.UNSTABLE)
                .verdict(
                    new Replay(windows),
                    () -> {
                      throw new Replay.Wanting(Optional.empty(), start);
                    });
      } catch (Replay.Wanting more) {
        if (more.window.isPresent() && windows.size() <= MOST_WINDOWS) {
          open = more.window.get();
          start = more.start;
          waiting.addFirst(this);
        }
        return;
      }
      receiver.accept(position, verdict, windows.get(0));
    }
  }

  Fleet(Model model, Equations equations, Gauges gauges, Convoy convoy, Receiver receiver) {
    this.gauges = gauges;
    this.names = model.variableNames();
    this.convoy = convoy;
    this.scribe = new Scribe(gauges);
    this.rest = Rest.of(model, equations).orElseThrow();
    this.receiver = receiver;
  }

  /** Adds a run, for an empty chronicle. */
  void add(int position, double[] constants, Chronicle run) {
    waiting.addLast(new Passage(position, constants, run));
  }

  void run(Runnable heartbeat) {
    convoy.run(waiting, heartbeat);
  }
}
