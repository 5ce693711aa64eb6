package org.trophos.simulation.noise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.trophos.compiler.Program;
import org.trophos.compiler.Tape;
import org.trophos.model.Derivatives;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Model;
import org.trophos.model.Operator;
import org.trophos.model.PerCapita;
import org.trophos.model.Values;
import org.trophos.simulation.equations.Equations;

/**
 * A model's Itô equations dz = a dt + b dW, compiled. A variable that is a factor of its drift and
 * of its noise is taken in its logarithm, by Itô's formula, and so keeps its sign at any step.
 */
final class Diffusion {
  /** A quotient by the variable must have settled between these two small values of it. */
  private static final double SMALL = 1e-40;

  private static final double SMALLER = 1e-80;

  final int size;
  final int processes;
  final boolean[] isLogarithmic;
  final boolean[] isPopulation;

  /** Whether a variable has noise that does not vanish with it. */
  final boolean[] isAdditive;

  /** For each entry of b, its variable and its process. */
  final List<int[]> shakes = new ArrayList<>();

  /**
   * For each pair of variables that act on each other, those two and the places of the two slopes.
   */
  final List<int[]> couplings = new ArrayList<>();

  /** The drift alone; and the drift, then the entries of b, then the slopes of the drift. */
  final Program drift;

  final Program all;
  final int outputs;
  final Equations events;

  Diffusion(Model model, Values values) {
    List<Expression> state = model.stateSymbols();
    List<Expression> rates = model.localRates();
    List<Expression> noises =
        Graph.order(rates).stream()
            .filter(node -> node.operator() == Operator.NOISE)
            .sorted(Comparator.comparing(Expression::name))
            .toList();
    List<Expression> quiet = withoutNoise(rates);
    List<SortedMap<Integer, Expression>> strengths = Derivatives.gradients(rates, noises);
    this.size = state.size();
    this.processes = noises.size();
    this.isLogarithmic = new boolean[size];
    this.isPopulation = new boolean[size];
    this.isAdditive = new boolean[size];
    List<Expression> drifts = new ArrayList<>();
    List<Expression> rest = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Expression x = state.get(i);
      isPopulation[i] = model.variables().get(i).population();
      isAdditive[i] =
          strengths.get(i).values().stream()
              .anyMatch(term -> !new PerCapita(term, x).vanishesWithVariable());
      isLogarithmic[i] =
          Stream.concat(Stream.of(quiet.get(i)), strengths.get(i).values().stream())
              .allMatch(term -> hasFactor(term, x, state, values));
      Expression a = isLogarithmic[i] ? new PerCapita(quiet.get(i), x).rate() : quiet.get(i);
      for (Map.Entry<Integer, Expression> strength : strengths.get(i).entrySet()) {
        Expression b =
            isLogarithmic[i] ? new PerCapita(strength.getValue(), x).rate() : strength.getValue();
        a = isLogarithmic[i] ? a.minus(Expression.constant(0.5).times(b.times(b))) : a;
        shakes.add(new int[] {i, strength.getKey()});
        rest.add(b);
      }
      drifts.add(a);
    }
    addSlopes(Derivatives.gradients(drifts, state), state, rest);
    this.outputs = size + rest.size();
    this.drift = Program.compile(new Tape(drifts, state, model.constantSymbols()));
    this.all =
        Program.compile(
            new Tape(
                Stream.concat(drifts.stream(), rest.stream()).toList(),
                state,
                model.constantSymbols()));
    this.events = Equations.of(model.map(whole -> withoutNoise(List.of(whole)).get(0)));
  }

  private static List<Expression> withoutNoise(List<Expression> expressions) {
    return Graph.without(expressions, Operator.NOISE::equals);
  }

  private void addSlopes(
      List<SortedMap<Integer, Expression>> slopes, List<Expression> state, List<Expression> rest) {
    BiFunction<Integer, Integer, Expression> slope =
        (i, j) ->
            slopes
                .get(i)
                .getOrDefault(j, Expression.ZERO)
                .times(isLogarithmic[j] ? state.get(j) : Expression.ONE);
    for (int i = 0; i < size; i++) {
      for (int j : slopes.get(i).tailMap(i).keySet()) {
        if (slopes.get(j).containsKey(i)) {
          couplings.add(new int[] {i, j, size + rest.size()});
          rest.add(slope.apply(i, j));
          rest.add(slope.apply(j, i));
        }
      }
    }
  }

  /** A root of the variable vanishes with it too, but can take it to zero. */
  private static boolean hasFactor(
      Expression term, Expression variable, List<Expression> state, Values values) {
    PerCapita division = new PerCapita(term, variable);
    DoubleUnaryOperator at =
        small ->
            division
                .rate()
                .evaluate(
                    leaf ->
                        leaf == variable
                            ? small
                            : state.contains(leaf) || leaf == Expression.TIME
                                ? 1 / Math.E + (1 + state.indexOf(leaf)) / Math.PI
                                : values.evaluate(leaf));
    return division.vanishesWithVariable()
        && Math.abs(at.applyAsDouble(SMALLER)) <= 1e-9 + 3 * Math.abs(at.applyAsDouble(SMALL));
  }
}
