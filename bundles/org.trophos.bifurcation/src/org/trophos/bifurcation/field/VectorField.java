package org.trophos.bifurcation.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Model;
import org.trophos.model.Operator;
import org.trophos.model.PerCapita;
import org.trophos.model.Values;
import org.trophos.simulation.equations.Lagged;
import org.trophos.simulation.equations.Piecewise;

/**
 * A model's rates as functions of a point: the state, followed by the parameters that vary. It
 * belongs to one analysis on one thread.
 */
public final class VectorField {
  /** A variable is divided out of its rate at most this often. */
  private static final int HIGHEST_MULTIPLICITY = 4;

  private final Model model;
  private final Values values;
  private final List<String> names;
  private final List<Expression> symbols;
  private final List<Expression> constantSymbols = new ArrayList<>();
  private final double[] constants;
  private final List<Expression> rates;
  private final List<Expression> ratesInSpace;
  private final List<Expression> reducedRates = new ArrayList<>();
  private final List<Expression> perCapitaRates = new ArrayList<>();
  private final int[] multiplicities;
  private final Expansion full;
  private final Optional<Memory> memory;
  private final Map<BitSet, Face> faces = new HashMap<>();
  private final Runnable heartbeat;
  private @Nullable Expansion waves;

  /** The heartbeat is called often during long work, and may throw to cancel it. */
  public VectorField(Model model, Values values, List<String> varied, Runnable heartbeat) {
    this.model = model;
    this.values = values;
    this.heartbeat = heartbeat;
    this.names = Stream.concat(model.variableNames().stream(), varied.stream()).toList();
    this.symbols = names.stream().map(Expression::symbol).toList();
    UnaryOperator<Expression> atRest =
        node -> node.operator() == Operator.DELAY ? node.operand(0) : node;
    this.rates = withDerivedParameters(Graph.rewrite(model.localRates(), atRest), model, symbols);
    this.ratesInSpace = withDerivedParameters(Graph.rewrite(model.rates(), atRest), model, symbols);
    model.constantSymbols().stream()
        .filter(symbol -> !symbols.contains(symbol))
        .forEach(constantSymbols::add);
    this.constants = constantSymbols.stream().mapToDouble(values::evaluate).toArray();
    this.multiplicities = new int[rates.size()];
    Set<Expression> fixed = new HashSet<>(constantSymbols);
    for (int i = 0; i < rates.size(); i++) {
      reduce(i, leaf -> fixed.contains(leaf) ? values.evaluate(leaf) : Double.NaN);
    }
    this.full = expand(rates);
    Lagged lagged = Lagged.in(model);
    this.memory =
        Graph.order(model.rates()).stream().noneMatch(node -> node.operator() == Operator.DELAY)
            ? Optional.empty()
            : Optional.of(
                new Memory(
                    lagged,
                    withDerivedParameters(Lagged.lifted(model.localRates()), model, symbols),
                    withDerivedParameters(lagged.lags(), model, symbols),
                    symbols,
                    constantSymbols,
                    constants));
  }

  /** The rates, with every parameter that follows a varied one replaced by its definition. */
  private static List<Expression> withDerivedParameters(
      List<Expression> written, Model model, List<Expression> symbols) {
    Map<Expression, Expression> derived = new HashMap<>();
    List<Model.Setting> settings = model.settings();
    List<Expression> leaves = model.constantSymbols();
    int before = -1;
    while (derived.size() > before) {
      before = derived.size();
      for (int i = 0; i < settings.size(); i++) {
        Expression value = settings.get(i).value();
        if (value != null
            && !value.isConstant()
            && !symbols.contains(leaves.get(i))
            && Graph.has(value, node -> symbols.contains(node) || derived.containsKey(node))) {
          derived.put(leaves.get(i), value);
        }
      }
    }
    List<Expression> rates = written;
    for (int depth = 0; depth < derived.size(); depth++) {
      rates = Graph.rewrite(rates, node -> derived.getOrDefault(node, node));
    }
    return rates;
  }

  private void reduce(int variable, ToDoubleFunction<Expression> fixed) {
    Expression reduced = rates.get(variable);
    PerCapita division = new PerCapita(reduced, symbols.get(variable), fixed);
    perCapitaRates.add(division.rate());
    while (division.vanishesWithVariable()
        && multiplicities[variable] < HIGHEST_MULTIPLICITY
        && (multiplicities[variable] == 0
            || reduced != Expression.ZERO && hasWholeFactor(reduced, symbols.get(variable)))) {
      multiplicities[variable]++;
      reduced = division.rate();
      division = new PerCapita(reduced, symbols.get(variable), fixed);
    }
    reducedRates.add(reduced);
  }

  /** Whether the expression really is zero with the variable, which x^-0.5 only seems to be. */
  private boolean hasWholeFactor(Expression expression, Expression variable) {
    return expression.evaluate(
            leaf ->
                leaf == variable
                    ? 0
                    : symbols.contains(leaf)
                        ? 1 / Math.E + symbols.indexOf(leaf) / Math.PI
                        : values.evaluate(leaf))
        == 0;
  }

  Expansion expand(List<Expression> functions) {
    return new Expansion(Layout.of(functions, symbols, constantSymbols), constants, symbols.size());
  }

  /** The functions' regimes, if they have any test that depends on the state. */
  Optional<Regimes> regimes(List<Expression> functions) {
    Piecewise pieces = Piecewise.of(functions, model.stateSymbols());
    return pieces.tests().stream().allMatch(test -> test.operator() == Operator.EQUAL)
        ? Optional.empty()
        : Optional.of(new Regimes(pieces, symbols, constantSymbols, constants));
  }

  /** The functions with some variables at zero. */
  List<Expression> restrict(List<Expression> functions, BitSet absent) {
    Set<Expression> zeros = absent.stream().mapToObj(symbols::get).collect(Collectors.toSet());
    return Graph.rewrite(functions, node -> zeros.contains(node) ? Expression.ZERO : node);
  }

  /** The rates, in which parameters that follow the varied ones are written out. */
  public List<Expression> rateExpressions() {
    return rates;
  }

  List<Expression> reducedExpressions() {
    return reducedRates;
  }

  Expression perCapitaExpression(int variable) {
    return perCapitaRates.get(variable);
  }

  public Model model() {
    return model;
  }

  public Values values() {
    return values;
  }

  /** The number of variables. */
  public int dimension() {
    return rates.size();
  }

  /** The names of a point's coordinates. */
  public List<String> names() {
    return names;
  }

  /** The initial state and the parameters' own values; NaN where the model gives none. */
  public double[] start() {
    return IntStream.range(0, names.size())
        .mapToDouble(
            i ->
                values.evaluate(
                    i < dimension() ? Expression.initial(names.get(i)) : symbols.get(i)))
        .toArray();
  }

  /** How often the variable is a factor of its own rate. If at all, it stays zero once it is. */
  public int multiplicity(int variable) {
    return multiplicities[variable];
  }

  public boolean isPopulation(int variable) {
    return model.variables().get(variable).population();
  }

  public Expansion rates() {
    return full;
  }

  /** Whether waves are to be looked for, which they are not under delays. */
  public boolean hasMovement() {
    return !ratesInSpace.equals(rates) && memory.isEmpty();
  }

  /**
   * The delays, if there are any. All else here is of solutions at rest, on which they have no
   * effect.
   */
  public Optional<Memory> memory() {
    return memory;
  }

  /**
   * The entries, row by row, of the Jacobian for a wave on a uniform state. They are functions of a
   * point with the squared wavenumber added.
   */
  public Expansion waveMatrix() {
    Expansion known = waves;
    if (known == null) {
      List<Expression> all =
          Stream.concat(symbols.stream(), Stream.of(Movement.SQUARED_WAVENUMBER)).toList();
      List<Expression> entries = Movement.matrix(ratesInSpace, model.stateSymbols());
      known = new Expansion(Layout.of(entries, all, constantSymbols), constants, all.size());
      waves = known;
    }
    return known;
  }

  /** The square Jacobian with respect to the state. */
  public double[][] jacobian(double[] point) {
    return Stream.of(full.jacobian(point))
        .map(row -> Arrays.copyOf(row, dimension()))
        .toArray(double[][]::new);
  }

  /** The face on which the given variables are zero. */
  public Face face(BitSet absent) {
    return faces.computeIfAbsent((BitSet) absent.clone(), key -> new Face(this, key));
  }

  public void heartbeat() {
    heartbeat.run();
  }
}
