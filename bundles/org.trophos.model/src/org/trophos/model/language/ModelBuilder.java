package org.trophos.model.language;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trophos.model.Expression;
import org.trophos.model.Feature;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Names;
import org.trophos.model.Operator;
import org.trophos.model.Place;
import org.trophos.model.Problem;
import org.trophos.model.Values;
import org.trophos.model.language.Definition.Kind;

/** Checks a file's definitions against each other and assembles the model. */
final class ModelBuilder {
  private final List<Problem> problems;
  private final Map<String, Definition> names = new LinkedHashMap<>();
  private final Map<String, Definition> rates = new LinkedHashMap<>();
  private final Map<String, Definition> conditions = new LinkedHashMap<>();
  private final Map<String, Definition> histories = new LinkedHashMap<>();
  private final Map<Expression, Expression> initialValues = new HashMap<>();
  private final Resolver resolver;

  ModelBuilder(List<Definition> definitions, List<Problem> problems) {
    this.problems = problems;
    this.resolver = new Resolver(names, problems);
    definitions.forEach(this::enter);
    rates.values().forEach(this::requireVariable);
    for (Definition variable : ofKind(Kind.POPULATION, Kind.STATE)) {
      String name = variable.name().text();
      initialValues.put(Expression.symbol(name), Expression.initial(name));
    }
  }

  Model build(String file, List<EventSyntax> events) throws InputException {
    ofKind(Kind.FUNCTION).forEach(this::checkFunction);
    List<Model.Formula> quantities =
        ofKind(Kind.QUANTITY).stream().map(this::quantity).flatMap(Optional::stream).toList();
    Model model =
        new Model(
            ofKind(Kind.POPULATION, Kind.STATE).stream().map(this::variable).toList(),
            ofKind(Kind.PARAMETER).stream().map(this::setting).toList(),
            quantities,
            conditions.values().stream().map(this::condition).toList(),
            histories.values().stream().map(this::history).toList(),
            events.stream().map(event -> event.resolve(resolver, names, problems)).toList());
    if (model.variables().isEmpty() && problems.isEmpty()) {
      problems.add(
          new Problem(
              new Place(file, 1, 1, 0),
              "the model has no variables. Declare one and give its rate, as in 'population x = 1'"
                  + " and x' = x*(1 - x)."));
    }
    try {
      Values.of(model);
    } catch (InputException e) {
      problems.addAll(e.problems());
    }
    InputException.throwIfAny(problems);
    return model;
  }

  private void enter(Definition definition) {
    Map<String, Definition> table =
        switch (definition.kind()) {
          case RATE -> rates;
          case CONDITION -> conditions;
          case HISTORY -> histories;
          default -> names;
        };
    Definition earlier = table.putIfAbsent(definition.key(), definition);
    if (earlier != null) {
      String spelling =
          earlier.name().text().equals(definition.name().text())
              ? ""
              : ", as " + earlier.name().describe();
      fault(
          definition,
          (definition.kind() == Kind.RATE ? "already has a rate equation" : "is already defined")
              + " on line "
              + earlier.name().place().line()
              + spelling
              + ". Remove or rename one of the two.");
    }
  }

  private void requireVariable(Definition rate) {
    Definition declared = names.get(rate.key());
    if (declared == null) {
      String name = rate.name().text();
      fault(
          rate,
          "has a rate equation but is not declared. Add 'population "
              + name
              + " = …', or 'state "
              + name
              + " = …' if it can be negative.");
      names.put(rate.key(), new Definition(Kind.STATE, rate.name(), List.of(), null));
    } else if (declared.kind() == Kind.UNKNOWN) {
      body(rate);
    } else if (!declared.isVariable()) {
      fault(
          rate,
          "has a rate equation but is not a variable (line "
              + declared.name().place().line()
              + "). Declare it with 'population' or 'state'.");
      body(rate);
    }
  }

  private List<Definition> ofKind(Kind... kinds) {
    return names.values().stream()
        .filter(definition -> List.of(kinds).contains(definition.kind()))
        .toList();
  }

  /** Finds the faults of a function even if nothing calls it. */
  private void checkFunction(Definition function) {
    Set<String> seen = new HashSet<>();
    for (Token formal : function.formals()) {
      if (!seen.add(Names.canonical(formal.text()))) {
        problems.add(
            new Problem(
                formal.place(), "two arguments are named " + formal.describe() + ". Rename one."));
      }
    }
    resolver.expand(
        function, Collections.nCopies(function.formals().size(), Resolver.FAULTY), function.name());
  }

  /** A quantity that is a flux or has noise can be used in rates, but is no output. */
  private Optional<Model.Formula> quantity(Definition definition) {
    Expression expression = resolver.expand(definition, List.of(), definition.name());
    return Movement.isInFluxForm(expression) && Feature.noises(expression).isEmpty()
        ? Optional.of(new Model.Formula(definition.name().text(), expression))
        : Optional.empty();
  }

  private Model.Variable variable(Definition definition) {
    Definition equation = rates.get(definition.key());
    Expression rate = equation == null ? Resolver.FAULTY : body(equation);
    if (equation == null) {
      fault(
          definition,
          "has no rate equation. Add "
              + definition.name().text()
              + "' = …, or declare it as a parameter.");
    } else if (!Movement.isInFluxForm(rate)
        && !Graph.order(List.of(rate)).contains(Resolver.FAULTY)) {
      fault(
          equation,
          "has movement that is not in flux form. Write lap(u), or div(k*grad(u)) with one grad in"
              + " each term.");
    } else if (!Feature.isLinearInNoise(rate)) {
      fault(
          equation,
          "is not linear in its noise. Write terms of the form σ*x*noise(W), and no noise inside a"
              + " function, a power or a denominator.");
    }
    return new Model.Variable(setting(definition), definition.kind() == Kind.POPULATION, rate);
  }

  /** In a history, a variable stands for its initial value. */
  private Model.Formula history(Definition definition) {
    Definition variable = names.get(definition.key());
    Expression past = body(definition);
    if (variable == null || !variable.isVariable()) {
      fault(
          definition,
          "has a history but is not a variable. Declare it with 'population' or 'state'.");
    } else if (definition.body() == null && problems.isEmpty()
        || Graph.has(
            past, node -> node.operator() == Operator.DELAY || node.operator() == Operator.NOISE)) {
      fault(definition, "needs a history in t and the parameters, as in 'history x = 1 + t/10'.");
    }
    return new Model.Formula(
        (variable == null ? definition : variable).name().text(),
        Graph.substitute(past, initialValues));
  }

  /**
   * In an initial value, another variable stands for its own initial value. With none, a variable
   * starts where its history ends.
   */
  private Model.Setting setting(Definition definition) {
    Definition history =
        definition.isVariable() && definition.body() == null
            ? histories.get(definition.key())
            : null;
    Expression value =
        history == null
            ? body(definition)
            : Graph.substitute(body(history), Map.of(Expression.TIME, Expression.ZERO));
    if (definition.isVariable()) {
      value = Graph.substitute(value, initialValues);
    }
    boolean usable = isConstantInTime(value, definition);
    return new Model.Setting(
        definition.name().text(), usable ? value : null, definition.name().place());
  }

  private Model.Formula condition(Definition definition) {
    Expression test = body(definition);
    boolean truthValue =
        test.operator().isLogical() || test == Expression.ZERO || test == Expression.ONE;
    if (isConstantInTime(test, definition) && !truthValue) {
      fault(definition, "is not an inequality. Compare two values, as in 'a < b'.");
    }
    return new Model.Formula(definition.name().text(), test);
  }

  private boolean isConstantInTime(Expression expression, Definition definition) {
    for (Expression node : Graph.order(List.of(expression))) {
      if (node == Resolver.FAULTY) {
        return false;
      }
      if (node.operator() == Operator.DELAY || node.operator() == Operator.NOISE) {
        fault(
            definition,
            "must be constant, so it can have no delay or noise. Those belong in the rates.");
        return false;
      }
      if (node == Expression.TIME || initialValues.containsKey(node)) {
        String instead =
            node == Expression.TIME ? "" : "Write " + node.name() + "(0) for its initial value. ";
        fault(
            definition,
            "must be constant, but depends on '"
                + node.name()
                + "'. "
                + instead
                + "A quantity that varies is defined without a keyword, as 'name = …'.");
        return false;
      }
    }
    return true;
  }

  private Expression body(Definition definition) {
    Syntax body = definition.body();
    return body == null ? Resolver.FAULTY : resolver.resolve(body);
  }

  private void fault(Definition definition, String predicate) {
    problems.add(
        new Problem(definition.name().place(), definition.name().describe() + " " + predicate));
  }
}
