package org.trophos.simulation.series;

import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.trophos.model.Event;
import org.trophos.model.Model;

/**
 * The events of one instant, in rounds: first those that are due, then those that they set off, and
 * so on. Within a round they act in the order in which they are written.
 */
public final class Cascade {
  private final TreeSet<Integer> round = new TreeSet<>();
  private final TreeSet<Integer> following = new TreeSet<>();

  /** The events that a jump sets off, and those of them whose values also move by themselves. */
  private final BitSet jumps = new BitSet();

  private final BitSet moving = new BitSet();
  private final BitSet waiting = new BitSet();
  private final Supplier<double[]> gaps;
  private double[] before = {};

  /**
   * The cascades of one run.
   *
   * @param gaps the present values of {@code Equations.gaps}
   */
  public Cascade(Model model, Supplier<double[]> gaps) {
    this.gaps = gaps;
    for (int k = 0; k < model.events().size(); k++) {
      if (model.events().get(k).trigger() instanceof Event.Jump jump) {
        jumps.set(k);
        moving.set(k, model.moves(jump.value().minus(jump.level())));
      }
    }
  }

  /** Begins an instant, before any event has acted. */
  public void begin(List<Integer> byCalendar, List<Integer> turned) {
    round.addAll(byCalendar);
    round.addAll(turned);
    waiting.clear();
    if (!round.isEmpty() && !jumps.isEmpty()) {
      before = gaps.get();
      // A value that moves is on its level only in passing, as its own crossing is being located.
      jumps.stream().filter(k -> before[k] != 0 || moving.get(k)).forEach(waiting::set);
    }
  }

  /** Adds events whose conditions the last one has turned true. */
  public void add(List<Integer> turned) {
    turned.stream().filter(event -> !round.contains(event)).forEach(following::add);
  }

  /** Whether an event is left, now that the last one has acted. */
  public boolean hasNext() {
    if (round.isEmpty()) {
      if (!waiting.isEmpty()) {
        double[] now = gaps.get();
        waiting.stream()
            .filter(k -> Math.signum(now[k]) != Math.signum(before[k]))
            .forEach(following::add);
        following.forEach(waiting::clear);
      }
      round.addAll(following);
      following.clear();
    }
    return !round.isEmpty();
  }

  public int next() {
    int event = round.first();
    round.remove(event);
    return event;
  }
}
