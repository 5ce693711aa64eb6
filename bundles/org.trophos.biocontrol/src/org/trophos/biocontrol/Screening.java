package org.trophos.biocontrol;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.core.Answer;
import org.trophos.core.Batch;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Model;
import org.trophos.simulation.equations.Equations;
import org.trophos.simulation.solvers.Convoy;
import org.trophos.simulation.solvers.Formation;

/**
 * Answers for many points at once, first without the agent and then with it. What the lanes cannot
 * judge is left to single runs.
 */
final class Screening implements Batch {
  /** The verdicts without the agent that are kept for later points. */
  private static final int REMEMBERED = 4096;

  private final Lineup with;
  private final Lineup without;
  private final Gauges gauges;
  private final double tolerance;
  private final double until;
  private final Optional<Double> damage;

  /**
   * The constants on which the run without the agent depends. Points that share them share that
   * run.
   */
  private final int[] relevant;

  private final Map<Key, Verdict> remembered = new ConcurrentHashMap<>();

  private record Lineup(Model model, Equations equations, Formation formation) {
    static Optional<Lineup> of(Model model, Gauges gauges) {
      return Formation.of(model, gauges.logarithmic(), gauges.roles().pest())
          .map(formation -> new Lineup(model, Equations.of(model), formation));
    }
  }

  private record Key(double[] constants) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && Arrays.equals(constants, that.constants);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(constants);
    }
  }

  private Screening(
      Lineup with,
      Lineup without,
      Gauges gauges,
      double tolerance,
      double until,
      Optional<Double> damage) {
    this.with = with;
    this.without = without;
    this.gauges = gauges;
    this.tolerance = tolerance;
    this.until = until;
    this.damage = damage;
    Set<Expression> used = Set.copyOf(Graph.order(without.model.localRates()));
    List<Expression> symbols = without.model.constantSymbols();
    int parameters = without.model.parameters().size();
    this.relevant =
        IntStream.range(0, symbols.size())
            .filter(
                k ->
                    k < parameters
                        ? used.contains(symbols.get(k))
                        : k != parameters + gauges.roles().agent())
            .toArray();
  }

  static Optional<Batch> of(
      Model model, Gauges gauges, double tolerance, double until, Optional<Double> damage) {
    Optional<Lineup> with = Lineup.of(model, gauges);
    Optional<Lineup> without = Lineup.of(gauges.roles().withoutAgent(model), gauges);
    return with.isPresent() && without.isPresent()
        ? Optional.of(new Screening(with.get(), without.get(), gauges, tolerance, until, damage))
        : Optional.empty();
  }

  private Fleet fleet(Lineup lineup, Fleet.Receiver receiver) {
    return new Fleet(
        lineup.model, lineup.equations, gauges, new Convoy(lineup.formation, tolerance), receiver);
  }

  @Override
  public void answer(List<double[]> points, ObjIntConsumer<Answer> receiver, Runnable heartbeat) {
    List<Optional<Verdict>> baselines = baselines(points, heartbeat);
    String pest = with.model.variableNames().get(gauges.roles().pest());
    String agent = with.model.variableNames().get(gauges.roles().agent());
    Fleet fleet =
        fleet(
            with,
            (position, verdict, run) -> {
              Verdict baseline = baselines.get(position).orElseThrow();
              Assessment assessment =
                  new Assessment(verdict, run, baseline, Assessment.damage(damage, baseline));
              receiver.accept(
                  new Answer("", assessment.fields(), assessment.warnings(pest, agent)), position);
            });
    for (int k = 0; k < points.size(); k++) {
      if (baselines.get(k).isPresent()) {
        fleet.add(
            k,
            points.get(k),
            new Chronicle(
                gauges, 0, until, Math.log(Assessment.damage(damage, baselines.get(k).get()))));
      }
    }
    fleet.run(heartbeat);
  }

  private List<Optional<Verdict>> baselines(List<double[]> points, Runnable heartbeat) {
    List<Key> keys = points.stream().map(this::key).toList();
    Map<Key, Optional<Verdict>> found = new HashMap<>();
    Fleet fleet =
        fleet(
            without,
            (position, verdict, run) -> {
              found.put(keys.get(position), Optional.of(verdict));
              if (remembered.size() < REMEMBERED) {
                remembered.put(keys.get(position), verdict);
              }
            });
    for (int k = 0; k < keys.size(); k++) {
      Key key = keys.get(k);
      if (!found.containsKey(key)) {
        Optional<Verdict> known = Optional.ofNullable(remembered.get(key));
        found.put(key, known);
        if (known.isEmpty()) {
          fleet.add(k, key.constants, new Chronicle(gauges, 0, until, Double.NaN));
        }
      }
    }
    fleet.run(heartbeat);
    return keys.stream().map(key -> found.getOrDefault(key, Optional.empty())).toList();
  }

  private Key key(double[] point) {
    double[] alone = new double[point.length];
    for (int position : relevant) {
      alone[position] = point[position];
    }
    return new Key(alone);
  }
}
