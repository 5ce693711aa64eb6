package org.trophos.simulation.equations;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.model.Derivatives;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Model;
import org.trophos.model.Operator;
import org.trophos.model.PerCapita;

/**
 * A model's rates and what is derived from them. It holds no values, so every run of the model, on
 * any thread, shares one. Its constants are the model's, followed by the modes.
 */
public final class Equations {
  /** The value of a mode while the solution slides along its threshold. */
  public static final double SLIDING = 0.5;

  /** The models that stay compiled, so that a change of parameters costs no compilation. */
  private static final int REMEMBERED = 8;

  private static final Map<List<List<Expression>>, Equations> RECENT = new LinkedHashMap<>();

  /** The entries of a Jacobian that are not identically zero. */
  public record Jacobian(Formulas entries, int[] rows, int[] columns) {}

  private final Piecewise piecewise;
  private final List<Expression> state;
  private final List<Expression> constants;
  private final Formulas quantities;
  private final Formulas tests;
  private final Formulas rates;
  private final Formulas bothRates;
  private final Lazy<Jacobian> jacobian;
  private final Lazy<Jacobian> bothJacobians;
  private final List<PerCapita> perCapita;
  private final boolean dependsOnTime;
  private final Map<Integer, Equations> sliding = new ConcurrentHashMap<>();

  private Equations(
      Piecewise piecewise,
      List<Expression> state,
      List<Expression> constants,
      Formulas quantities) {
    this.piecewise = piecewise;
    this.state = state;
    this.constants = constants;
    this.quantities = quantities;
    this.perCapita =
        IntStream.range(0, state.size())
            .mapToObj(i -> new PerCapita(piecewise.rates().get(i), state.get(i)))
            .toList();
    this.tests = formulas(piecewise::tests);
    this.rates = formulas(piecewise::rates);
    this.bothRates = formulas(this::ratesThenPerCapita);
    this.jacobian = new Lazy<>(() -> jacobianOf(piecewise.rates()));
    this.bothJacobians = new Lazy<>(() -> jacobianOf(ratesThenPerCapita()));
    this.dependsOnTime =
        Graph.order(joined(piecewise.rates(), piecewise.tests())).contains(Expression.TIME);
  }

  /** The equations of a well-mixed system. */
  public static Equations of(Model model) {
    List<Expression> state = model.stateSymbols();
    List<List<Expression>> key =
        List.of(
            state,
            model.constantSymbols(),
            model.rates(),
            model.quantities().stream().map(Model.Formula::expression).toList());
    synchronized (RECENT) {
      Equations equations = RECENT.remove(key);
      if (equations == null) {
        Piecewise piecewise = Piecewise.of(model.localRates(), state);
        equations =
            new Equations(
                piecewise,
                state,
                joined(model.constantSymbols(), piecewise.modes()),
                new Formulas(model::localQuantities, state, model.constantSymbols()));
      }
      RECENT.put(key, equations);
      if (RECENT.size() > REMEMBERED) {
        RECENT.remove(RECENT.keySet().iterator().next());
      }
      return equations;
    }
  }

  private static List<Expression> joined(List<Expression> first, List<Expression> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private Formulas formulas(Supplier<List<Expression>> expressions) {
    return new Formulas(expressions, state, constants);
  }

  private List<Expression> ratesThenPerCapita() {
    return joined(piecewise.rates(), perCapita.stream().map(PerCapita::rate).toList());
  }

  private Jacobian jacobianOf(List<Expression> functions) {
    List<Expression> entries = new ArrayList<>();
    IntStream.Builder rows = IntStream.builder();
    IntStream.Builder columns = IntStream.builder();
    List<SortedMap<Integer, Expression>> gradients = Derivatives.gradients(functions, state);
    for (int row = 0; row < gradients.size(); row++) {
      for (Map.Entry<Integer, Expression> entry : gradients.get(row).entrySet()) {
        entries.add(entry.getValue());
        rows.add(row);
        columns.add(entry.getKey());
      }
    }
    return new Jacobian(formulas(() -> entries), rows.build().toArray(), columns.build().toArray());
  }

  /** The rates, followed by the per-capita rates if those are asked for. */
  public Formulas rates(boolean withPerCapita) {
    return withPerCapita ? bothRates : rates;
  }

  /** The derivatives of {@link #rates} with respect to the state. */
  public Jacobian jacobian(boolean withPerCapita) {
    return (withPerCapita ? bothJacobians : jacobian).get();
  }

  /** The model's named quantities. */
  public Formulas quantities() {
    return quantities;
  }

  /** The values that the modes ought to have. */
  public Formulas tests() {
    return tests;
  }

  public int modeCount() {
    return piecewise.modes().size();
  }

  public boolean dependsOnTime() {
    return dependsOnTime;
  }

  /** Whether the variable, once zero, stays zero because it is a factor of its own rate. */
  public boolean staysAtZero(int variable) {
    return perCapita.get(variable).vanishesWithVariable();
  }

  /** Whether the mode is a threshold that a solution could slide along. */
  public boolean canSlide(int mode) {
    return piecewise.tests().get(mode).operator() == Operator.LESS;
  }

  /** The equations of motion along a mode's threshold. */
  public Equations slidingOn(int mode) {
    return sliding.computeIfAbsent(
        mode, key -> new Equations(piecewise.slidingOn(mode, state), state, constants, quantities));
  }
}
