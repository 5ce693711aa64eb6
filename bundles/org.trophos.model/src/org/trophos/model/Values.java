package org.trophos.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;

/** The numbers that a model's parameters and initial values come to. */
public final class Values {
  private final Model model;
  private final List<Expression> symbols;
  private final Map<Expression, Double> numbers = new HashMap<>();

  private final ToDoubleFunction<Expression> supplied;

  private Values(Model model, ToDoubleFunction<Expression> supplied) {
    this.model = model;
    this.supplied = supplied;
    this.symbols = model.constantSymbols();
  }

  /**
   * Evaluates the settings. One that has no value or is {@link Supplied}, or depends on such a one,
   * is NaN.
   *
   * @throws InputException if a value is not finite, is circular, or makes a population negative
   */
  public static Values of(Model model) throws InputException {
    Values values = new Values(model, leaf -> Double.NaN);
    values.evaluateSettings();
    return values;
  }

  /** These values, with a source for the {@link Supplied} leaves of other expressions. */
  public Values supplying(ToDoubleFunction<Expression> source) {
    Values values = new Values(model, source);
    values.numbers.putAll(numbers);
    return values;
  }

  private void evaluateSettings() throws InputException {
    List<Model.Setting> settings = model.settings();
    List<Problem> problems = new ArrayList<>();
    Map<Expression, List<Integer>> waiting = new HashMap<>();
    int[] lacking = new int[settings.size()];
    Deque<Integer> ready = new ArrayDeque<>();
    for (int i = 0; i < settings.size(); i++) {
      for (Expression leaf : leaves(settings.get(i).value())) {
        if (leaf.operator() != Operator.SUPPLIED) {
          waiting.computeIfAbsent(leaf, none -> new ArrayList<>()).add(i);
          lacking[i]++;
        }
      }
      if (lacking[i] == 0) {
        ready.add(i);
      }
    }
    while (!ready.isEmpty()) {
      int next = ready.removeFirst();
      evaluateSetting(next, settings.get(next), problems);
      for (int dependant : waiting.getOrDefault(symbols.get(next), List.of())) {
        if (--lacking[dependant] == 0) {
          ready.add(dependant);
        }
      }
    }
    for (int i = 0; i < settings.size(); i++) {
      Model.Setting setting = settings.get(i);
      if (!numbers.containsKey(symbols.get(i))) {
        problems.add(
            new Problem(
                setting.place(),
                "the value of '"
                    + setting.name()
                    + "' rests on a circular definition. Give one name in the circle a number."));
      }
    }
    InputException.throwIfAny(problems);
  }

  private void evaluateSetting(int index, Model.Setting setting, List<Problem> problems) {
    Expression value = setting.value();
    double number = Double.NaN;
    if (value != null && leaves(value).stream().noneMatch(leaf -> Double.isNaN(number(leaf)))) {
      number = evaluate(value);
      int variable = index - model.parameters().size();
      if (!Double.isFinite(number)) {
        String fault = Double.isNaN(number) ? "not a number (NaN)" : "infinite";
        problems.add(
            new Problem(
                setting.place(),
                "the value of '" + setting.name() + "' is " + fault + ". Give it a finite value."));
        number = Double.NaN;
      } else if (variable >= 0 && number < 0 && model.variables().get(variable).population()) {
        problems.add(
            new Problem(
                setting.place(),
                "the population '"
                    + setting.name()
                    + "' cannot start at "
                    + Numbers.brief(number)
                    + ". Declare it with 'state' if it may be negative."));
      }
    }
    numbers.put(symbols.get(index), number);
  }

  private static List<Expression> leaves(@Nullable Expression expression) {
    if (expression == null || expression.isConstant()) {
      return List.of();
    }
    return Graph.order(List.of(expression)).stream()
        .filter(node -> node.operands().isEmpty() && !node.isConstant())
        .toList();
  }

  private double number(Expression leaf) {
    return leaf.operator() == Operator.SUPPLIED
        ? supplied.applyAsDouble(leaf)
        : numbers.getOrDefault(leaf, Double.NaN);
  }

  /** The value of an expression in parameters and initial values. */
  public double evaluate(Expression expression) {
    return expression.evaluate(this::number);
  }

  /** The values of {@link Model#constantSymbols}. */
  public double[] constants() {
    return symbols.stream().mapToDouble(this::number).toArray();
  }

  public double[] initialState() {
    return Arrays.copyOfRange(constants(), model.parameters().size(), symbols.size());
  }

  /** Whether each condition holds. One that needs a missing value is left out. */
  public Map<String, Boolean> conditions() {
    Map<String, Boolean> verdicts = new LinkedHashMap<>();
    for (Model.Formula condition : model.conditions()) {
      if (leaves(condition.expression()).stream().noneMatch(leaf -> Double.isNaN(number(leaf)))) {
        verdicts.put(condition.name(), evaluate(condition.expression()) != 0);
      }
    }
    return verdicts;
  }
}
