package org.trophos.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A system of rate equations with its parameters, initial values and conditions. Expressions refer
 * to variables and parameters by {@link Expression#symbol}, in the declaration's spelling.
 *
 * @param variables the dependent variables, in the order of the state vector
 * @param parameters the parameters, in the order of the parameter vector
 * @param quantities named functions of time and state, which are offered as outputs
 * @param conditions named truth values of parameters and initial values
 * @param histories for some variables, their values before the start, as functions of time
 * @param events the releases and harvests
 */
public record Model(
    List<Variable> variables,
    List<Setting> parameters,
    List<Formula> quantities,
    List<Formula> conditions,
    List<Formula> histories,
    List<Event> events) {

  /**
   * A parameter or an initial value.
   *
   * @param name the declared spelling
   * @param value an expression in parameters and {@link Expression#initial} values, or null if the
   *     experiment has to give it
   * @param place where the value was given, or else where the name was declared
   */
  public record Setting(String name, @Nullable Expression value, Place place) {
    /** What the experiment has to supply for the value, such as a position in space. */
    public List<Supplied> supplied() {
      Expression known = value;
      return known == null ? List.of() : Supplied.in(known);
    }

    /** Whether there is a value, and it is one number for all of space. */
    public boolean isNumber() {
      return value != null && supplied().isEmpty();
    }

    /** What to tell the user if an analysis needs this to be a number and it is none. */
    public Problem lackOfValue() {
      if (!supplied().isEmpty()) {
        return new Problem(
            place,
            "'"
                + name
                + "' depends on "
                + supplied().get(0)
                + ", and this step needs a single number for it."
                + (supplied().get(0).kind() == Supplied.Kind.STEADY
                    ? ""
                    : " Only a simulation in 'space' can vary it from cell to cell."));
      }
      return new Problem(
          place,
          "'" + name + "' has no value. Give it one here, or under 'set' in the experiment.");
    }
  }

  /**
   * A dependent variable.
   *
   * @param start its name and initial value
   * @param population whether it cannot be negative
   * @param rate its derivative in time
   */
  public record Variable(Setting start, boolean population, Expression rate) {
    public String name() {
      return start.name();
    }
  }

  /** A named expression. */
  public record Formula(String name, Expression expression) {}

  public Model {
    variables = List.copyOf(variables);
    parameters = List.copyOf(parameters);
    quantities = List.copyOf(quantities);
    conditions = List.copyOf(conditions);
    histories = List.copyOf(histories);
    events = List.copyOf(events);
  }

  /** A model with no history and no events. */
  public Model(
      List<Variable> variables,
      List<Setting> parameters,
      List<Formula> quantities,
      List<Formula> conditions) {
    this(variables, parameters, quantities, conditions, List.of(), List.of());
  }

  /** A variable before the start: its history, or else its initial value. */
  public Expression history(String variable) {
    return histories.stream()
        .filter(history -> history.name.equals(variable))
        .map(Formula::expression)
        .findFirst()
        .orElse(Expression.initial(variable));
  }

  /** The expressions that a run evaluates: the rates, the quantities, and those of the events. */
  public List<Expression> expressions() {
    return Stream.of(
            rates().stream(),
            quantities.stream().map(Formula::expression),
            events.stream().flatMap(event -> event.expressions().stream()))
        .flatMap(part -> part)
        .toList();
  }

  /** This model with each of its {@link #expressions} replaced. */
  public Model map(UnaryOperator<Expression> rule) {
    return new Model(
        variables.stream()
            .map(one -> new Variable(one.start, one.population, rule.apply(one.rate)))
            .toList(),
        parameters,
        quantities.stream().map(one -> new Formula(one.name, rule.apply(one.expression))).toList(),
        conditions,
        histories,
        events.stream().map(event -> event.map(rule)).toList());
  }

  public List<String> variableNames() {
    return variables.stream().map(Variable::name).toList();
  }

  /** The leaves that stand for the entries of the state vector. */
  public List<Expression> stateSymbols() {
    return variableNames().stream().map(Expression::symbol).toList();
  }

  /** The leaves that are constant in a run: the parameters, then the initial values. */
  public List<Expression> constantSymbols() {
    return Stream.concat(
            parameters.stream().map(parameter -> Expression.symbol(parameter.name())),
            variableNames().stream().map(Expression::initial))
        .toList();
  }

  /** The settings of {@link #constantSymbols}, in that order. */
  public List<Setting> settings() {
    return Stream.concat(parameters.stream(), variables.stream().map(Variable::start)).toList();
  }

  /** The rates as they were written, with their movement terms. */
  public List<Expression> rates() {
    return variables.stream().map(Variable::rate).toList();
  }

  /** Whether an expression can change between events. */
  public boolean moves(Expression expression) {
    Set<Expression> moving = new HashSet<>(Set.of(Expression.TIME));
    variables.stream()
        .filter(variable -> variable.rate != Expression.ZERO)
        .forEach(variable -> moving.add(Expression.symbol(variable.name())));
    return Graph.has(expression, moving::contains);
  }

  /** The well-mixed system, in which the movement terms are zero. */
  public Model wellMixed() {
    return map(whole -> withoutMovement(List.of(whole)).get(0));
  }

  /** The rates of a well-mixed system. */
  public List<Expression> localRates() {
    return withoutMovement(rates());
  }

  /** The named quantities of a well-mixed system. */
  public List<Expression> localQuantities() {
    return withoutMovement(quantities.stream().map(Formula::expression).toList());
  }

  private static List<Expression> withoutMovement(List<Expression> expressions) {
    return Graph.without(expressions, Operator::isMovement);
  }

  /**
   * This model with another value for a parameter or an initial value, named in any spelling.
   * Values that are defined through it follow. In the new value, the name itself stands for its
   * former value.
   */
  public Model with(String name, Expression value, Place place) throws InputException {
    List<Setting> settings = settings();
    int index = indexOf(name, settings, place);
    Setting former = settings.get(index);
    Expression old = former.value();
    Expression fresh =
        old == null || value.isConstant()
            ? value
            : Graph.substitute(value, Map.of(constantSymbols().get(index), old));
    Setting setting = new Setting(former.name(), fresh, place);
    List<Setting> newParameters = new ArrayList<>(parameters);
    List<Variable> newVariables = new ArrayList<>(variables);
    if (index < parameters.size()) {
      newParameters.set(index, setting);
    } else {
      Variable variable = variables.get(index - parameters.size());
      newVariables.set(
          index - parameters.size(), new Variable(setting, variable.population(), variable.rate()));
    }
    return new Model(newVariables, newParameters, quantities, conditions, histories, events);
  }

  /** The declared spelling of a parameter or a variable that is named in any spelling. */
  public String spelling(String name, Place place) throws InputException {
    List<Setting> settings = settings();
    return settings.get(indexOf(name, settings, place)).name();
  }

  private int indexOf(String name, List<Setting> settings, Place place) throws InputException {
    List<String> names = settings.stream().map(Setting::name).toList();
    String canonical = Names.canonical(name);
    int index =
        names.contains(name)
            ? names.indexOf(name)
            : names.stream().map(Names::canonical).toList().indexOf(canonical);
    if (index >= 0) {
      return index;
    }
    if (quantities.stream()
        .anyMatch(quantity -> Names.canonical(quantity.name()).equals(canonical))) {
      throw new InputException(
          place, "'" + name + "' is computed by the model. Declare it as a parameter to set it.");
    }
    throw new InputException(
        place,
        "the model has no parameter or variable '"
            + name
            + "'."
            + Names.suggest(name, names, "Declare it in the model, or remove it here."));
  }
}
