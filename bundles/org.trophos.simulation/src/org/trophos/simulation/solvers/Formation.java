package org.trophos.simulation.solvers;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.trophos.compiler.sweep.Lanes;
import org.trophos.compiler.sweep.Recipe;
import org.trophos.compiler.sweep.Slot;
import org.trophos.compiler.sweep.Sweep;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Model;
import org.trophos.model.Operator;
import org.trophos.model.PerCapita;
import org.trophos.simulation.equations.Equations;

/**
 * A model's rates, compiled for runs side by side. Variables of one sign are taken in the
 * logarithm. Threads may share it.
 */
public final class Formation {
  /**
   * Beyond this, the stages of all lanes no longer fit the cache, and a run is seldom free of
   * stiffness.
   */
  private static final int MOST_VARIABLES = 40;

  /**
   * The sweep's arrays are the levels, then their rates, then the value of the variable that is
   * integrated, then the constants that the rates use.
   */
  final Sweep sweep;

  final int lanes = Lanes.count();

  /** The positions of those constants among the model's. */
  final int[] used;

  final int integrated;

  private final boolean[] logarithmic;

  private Formation(Model model, boolean[] logarithmic, int integrated) {
    this.logarithmic = logarithmic.clone();
    this.integrated = integrated;
    List<Expression> state = model.stateSymbols();
    List<Expression> local = model.localRates();
    int size = state.size();
    Map<Expression, Expression> values = new HashMap<>();
    Map<Expression, Slot> reads = new HashMap<>();
    for (int i = 0; i < size; i++) {
      values.put(
          state.get(i), logarithmic[i] ? Expression.of(Operator.EXP, state.get(i)) : state.get(i));
      reads.put(state.get(i), new Slot(i, 0));
    }
    Map<Slot, Expression> stores = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) {
      Expression rate =
          logarithmic[i] ? new PerCapita(local.get(i), state.get(i)).rate() : local.get(i);
      stores.put(new Slot(size + i, 0), Graph.substitute(rate, values));
    }
    stores.put(new Slot(2 * size, 0), Graph.substitute(state.get(integrated), values));
    Set<Expression> nodes = Set.copyOf(Graph.order(List.copyOf(stores.values())));
    List<Expression> constants = model.constantSymbols();
    this.used =
        IntStream.range(0, constants.size())
            .filter(k -> nodes.contains(constants.get(k)))
            .toArray();
    for (int k = 0; k < used.length; k++) {
      reads.put(constants.get(used[k]), new Slot(2 * size + 1 + k, 0));
    }
    this.sweep = Sweep.of(new Recipe(reads, List.of(), stores, List.of()), lanes > 1);
  }

  /**
   * Nothing, unless the model is small, smooth and autonomous. It must have no {@link Feature}.
   *
   * @param integrated the variable whose integral over each step is wanted
   */
  public static Optional<Formation> of(Model model, boolean[] logarithmic, int integrated) {
    Equations equations = Equations.of(model);
    return equations.modeCount() == 0
            && !equations.dependsOnTime()
            && logarithmic.length <= MOST_VARIABLES
        ? Optional.of(new Formation(model, logarithmic, integrated))
        : Optional.empty();
  }

  int size() {
    return logarithmic.length;
  }

  boolean isLogarithmic(int variable) {
    return logarithmic[variable];
  }
}
