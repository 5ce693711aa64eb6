package org.trophos.simulation.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.compiler.cache.Recent;
import org.trophos.model.Derivatives;
import org.trophos.model.Event;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Model;
import org.trophos.model.Operator;
import org.trophos.model.PerCapita;

/**
 * A model's rates and what is derived from them. It holds no values, so every run of the model, on
 * any thread, shares one. Its constants are the model's, then the delayed values, then the modes.
 */
public final class Equations {
  /** The value of a mode while the solution slides along its threshold. */
  public static final double SLIDING = 0.5;

  /** The models that stay compiled, so that a change of parameters costs no compilation. */
  private static final Recent<Equations> RECENT = new Recent<>(8);

  /** The entries of a Jacobian that are not identically zero. */
  public record Jacobian(Formulas entries, int[] rows, int[] columns) {}

  /** What does not change while the solution slides along a threshold. */
  private record Extras(
      Lagged lagged,
      Formulas quantities,
      Formulas histories,
      Formulas triggers,
      Formulas gaps,
      List<Formulas> changes,
      boolean areTimed) {
    static Extras of(Model model) {
      List<Expression> state = model.stateSymbols();
      Lagged lagged = Lagged.in(model);
      List<Expression> constants = joined(model.constantSymbols(), lagged.symbols());
      List<Expression> triggers =
          model.events().stream()
              .map(
                  event ->
                      event.trigger() instanceof Event.When when
                          ? when.condition()
                          : Expression.ONE)
              .toList();
      List<Expression> gaps =
          model.events().stream()
              .map(
                  event ->
                      event.trigger() instanceof Event.Jump jump
                          ? jump.value().minus(jump.level())
                          : Expression.ZERO)
              .toList();
      return new Extras(
          lagged,
          new Formulas(() -> Lagged.lifted(model.localQuantities()), state, constants),
          new Formulas(() -> historiesAndTests(model), List.of(), model.constantSymbols()),
          new Formulas(() -> Lagged.lifted(triggers), state, constants),
          new Formulas(() -> Lagged.lifted(gaps), state, constants),
          model.events().stream()
              .map(
                  event ->
                      new Formulas(
                          () ->
                              Lagged.lifted(
                                  event.changes().stream().map(Model.Formula::expression).toList()),
                          state,
                          constants))
              .toList(),
          Graph.order(triggers).contains(Expression.TIME));
    }

    private static List<Expression> historiesAndTests(Model model) {
      List<Expression> histories = model.variableNames().stream().map(model::history).toList();
      Piecewise pieces = Piecewise.of(histories, List.of());
      List<Expression> tests = pieces.tests();
      for (int mode = tests.size() - 1; mode >= 0; mode--) {
        Map<Expression, Expression> inner =
            Map.of(pieces.modes().get(mode), pieces.tests().get(mode));
        tests = tests.stream().map(test -> Graph.substitute(test, inner)).toList();
      }
      return joined(histories, tests);
    }
  }

  private final Piecewise piecewise;
  private final List<Expression> state;
  private final List<Expression> constants;
  private final Extras extras;
  private final Formulas tests;
  private final Formulas rates;
  private final Formulas bothRates;
  private final Lazy<Jacobian> jacobian;
  private final Lazy<Jacobian> bothJacobians;
  private final List<PerCapita> perCapita;
  private final boolean dependsOnTime;
  private final Map<Integer, Equations> sliding = new ConcurrentHashMap<>();

  private Equations(
      Piecewise piecewise, List<Expression> state, List<Expression> constants, Extras extras) {
    this.piecewise = piecewise;
    this.state = state;
    this.constants = constants;
    this.extras = extras;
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
        extras.areTimed
            || Graph.order(joined(piecewise.rates(), piecewise.tests())).contains(Expression.TIME);
  }

  /** The equations of a well-mixed system. */
  public static Equations of(Model model) {
    List<Expression> state = model.stateSymbols();
    List<List<Expression>> key =
        List.of(
            state,
            model.constantSymbols(),
            model.expressions(),
            model.variableNames().stream().map(model::history).toList(),
            model.events().stream()
                .flatMap(
                    event ->
                        Stream.concat(
                            Stream.of(
                                Expression.symbol(" " + event.trigger().getClass().getName())),
                            event.changes().stream()
                                .map(change -> Expression.symbol(change.name()))))
                .toList());
    return RECENT.get(
        key,
        () -> {
          Extras extras = Extras.of(model);
          List<Expression> delayed = extras.lagged.symbols();
          Piecewise piecewise =
              Piecewise.of(Lagged.lifted(model.localRates()), joined(state, delayed));
          return new Equations(
              piecewise,
              state,
              joined(joined(model.constantSymbols(), delayed), piecewise.modes()),
              extras);
        });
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
    return extras.quantities;
  }

  public Lagged lagged() {
    return extras.lagged;
  }

  /**
   * Each variable before the start, then the tests in those. They take the model's constants alone.
   */
  public Formulas histories() {
    return extras.histories;
  }

  /**
   * For each event that a jump sets off, how far its value is above its level; 0 for the others.
   */
  public Formulas gaps() {
    return extras.gaps;
  }

  /** For each event, its condition; 1 for one that has none. */
  public Formulas triggers() {
    return extras.triggers;
  }

  /** The new values that an event gives. */
  public Formulas changes(int event) {
    return extras.changes.get(event);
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
        mode, key -> new Equations(piecewise.slidingOn(mode, state), state, constants, extras));
  }
}
