package org.trophos.model.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Names;
import org.trophos.model.Operator;
import org.trophos.model.Problem;
import org.trophos.model.Supplied;

/**
 * Looks up the names in written expressions, expanding functions and named quantities. It records
 * every fault and carries on, with a placeholder in the fault's place.
 */
final class Resolver {
  /** Stands for what could not be resolved; no user can spell it. */
  static final Expression FAULTY = Expression.symbol("?");

  /** Levels of brackets and of definitions through one another; well within the stack. */
  private static final int DEEPEST_EXPANSION = 600;

  /** Functions that call each other can double a model's size at every level. */
  private static final int LARGEST_EXPANSION = 2_000_000;

  /** The faults times the names, beyond which no names are suggested. */
  private static final int MOST_COMPARISONS = 100_000;

  private record Application(String function, List<Expression> arguments) {}

  private final Map<String, Definition> definitions;
  private final List<Problem> problems;
  private final Map<Application, Expression> expanded = new HashMap<>();
  private final Set<String> expanding = new HashSet<>();
  private Optional<String> draws = Optional.empty();
  private int drawn;
  private int depth;
  private int size;

  /** The definitions are keyed by canonical name. */
  Resolver(Map<String, Definition> definitions, List<Problem> problems) {
    this.definitions = definitions;
    this.problems = problems;
  }

  /** Supplies the expression of a named quantity whose text is not at hand. */
  void provide(Definition quantity, Expression expression) {
    expanded.put(new Application(quantity.key(), List.of()), expression);
  }

  /** Allows {@code steady} and {@code random}, whose draws are told from others by the label. */
  void allowSupplied(String label) {
    draws = Optional.of(label);
  }

  Expression resolve(Syntax syntax) {
    return resolve(syntax, Map.of());
  }

  /** The body of a quantity or function, with the arguments in place of the formal names. */
  Expression expand(Definition definition, List<Expression> arguments, Token use) {
    Application application = new Application(definition.key(), arguments);
    Expression known = expanded.get(application);
    Syntax body = definition.body();
    if (known != null || body == null) {
      return known != null ? known : FAULTY;
    }
    if (!expanding.add(definition.key())) {
      return fault(
          use,
          use.describe()
              + " is defined through itself. Break the circle, or make it a variable with a rate"
              + " equation.");
    }
    Map<String, Expression> scope = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      scope.put(Names.canonical(definition.formals().get(i).text()), arguments.get(i));
    }
    Expression result = resolve(body, scope);
    expanding.remove(definition.key());
    expanded.put(application, result);
    return result;
  }

  private Expression resolve(Syntax syntax, Map<String, Expression> scope) {
    if (size > LARGEST_EXPANSION) {
      return FAULTY;
    }
    if (++size > LARGEST_EXPANSION || depth == DEEPEST_EXPANSION) {
      size = Integer.MAX_VALUE;
      return fault(
          syntax.token(),
          "the definitions expand to more than "
              + LARGEST_EXPANSION
              + " terms or "
              + DEEPEST_EXPANSION
              + " levels. Use fewer layers of functions and quantities.");
    }
    depth++;
    Expression result;
    if (syntax instanceof Syntax.Chain chain) {
      result = chain(chain, scope);
    } else if (syntax instanceof Syntax.Prefix prefix) {
      result = prefix(prefix.token(), resolve(prefix.operand(), scope));
    } else if (syntax instanceof Syntax.Call call
        && call.token().is("noise")
        && !definitions.containsKey("noise")) {
      result =
          call.arguments().size() == 1 && call.arguments().get(0) instanceof Syntax.Name process
              ? Expression.noise(Names.canonical(process.token().text()))
              : fault(call.token(), "noise(…) takes the name of its process, as in noise(W).");
    } else if (syntax instanceof Syntax.Call call) {
      result = call(call.token(), resolveAll(call.arguments(), scope), scope);
    } else if (syntax instanceof Syntax.Name) {
      result = name(syntax.token(), scope);
    } else {
      result = literal(syntax.token());
    }
    depth--;
    return result;
  }

  private List<Expression> resolveAll(List<Syntax> all, Map<String, Expression> scope) {
    List<Expression> resolved = new ArrayList<>();
    for (Syntax syntax : all) {
      resolved.add(resolve(syntax, scope));
    }
    return resolved;
  }

  private Expression literal(Token token) {
    double value = Double.parseDouble(token.text());
    boolean underflows = value == 0 && token.text().matches("[0.]*[1-9].*");
    return Double.isFinite(value) && !underflows
        ? Expression.constant(value)
        : fault(
            token,
            token.describe()
                + " is beyond the range of doubles, 1e-323 to 1e308. Rescale the model.");
  }

  /** An undeclared e is Euler's number only under an exponent; elsewhere it is a lost parameter. */
  private Expression chain(Syntax.Chain chain, Map<String, Expression> scope) {
    if (chain.operators().get(0).is("^")
        && chain.operands().get(0) instanceof Syntax.Name base
        && Names.canonical(base.token().text()).equals("e")
        && !definitions.containsKey("e")
        && !scope.containsKey("e")) {
      return Expression.of(Operator.EXP, resolve(chain.operands().get(1), scope));
    }
    return Chains.join(resolveAll(chain.operands(), scope), chain.operators());
  }

  private static Expression prefix(Token sign, Expression operand) {
    return switch (sign.text()) {
      case "-" -> operand.negate();
      case "√" -> Expression.of(Operator.SQRT, operand);
      case "not" -> Expression.of(Operator.NOT, operand);
      default -> operand;
    };
  }

  private Expression name(Token token, Map<String, Expression> scope) {
    String key = Names.canonical(token.text());
    Expression argument = scope.get(key);
    if (argument != null) {
      return argument;
    }
    Definition definition = definitions.get(key);
    if (definition != null) {
      return switch (definition.kind()) {
        case QUANTITY -> expand(definition, List.of(), token);
        case FUNCTION ->
            fault(token, token.describe() + " is a function. Give its arguments in brackets.");
        case UNKNOWN -> FAULTY;
        default -> Expression.symbol(definition.name().text());
      };
    }
    return switch (key) {
      case "t" -> Expression.TIME;
      case "pi" -> Expression.constant(Math.PI);
      default ->
          fault(
              token,
              "unknown name "
                  + token.describe()
                  + "."
                  + Hints.forValue(token.text(), declared(false)));
    };
  }

  private Expression call(Token name, List<Expression> arguments, Map<String, Expression> scope) {
    String key = Names.canonical(name.text());
    Definition definition = definitions.get(key);
    if (scope.containsKey(key)
        || definition != null && definition.kind() != Definition.Kind.FUNCTION) {
      return valueWithArguments(name, scope.containsKey(key) ? null : definition, arguments);
    }
    if (definition != null) {
      int count = definition.formals().size();
      return arguments.size() == count
          ? expand(definition, arguments, name)
          : miscount(name, count, count, arguments);
    }
    if (draws.isPresent() && key.equals("random")) {
      return arguments.isEmpty()
          ? new Supplied(Supplied.Kind.RANDOM, draws.get() + " " + drawn++).leaf()
          : miscount(name, 0, 0, arguments);
    }
    if (draws.isPresent() && key.equals("steady")) {
      return steady(name, arguments);
    }
    BuiltIn builtIn = BuiltIn.ALL.get(key);
    if (builtIn != null) {
      return arguments.size() >= builtIn.fewest() && arguments.size() <= builtIn.most()
          ? builtIn.builder().apply(arguments)
          : miscount(name, builtIn.fewest(), builtIn.most(), arguments);
    }
    return fault(
        name,
        switch (key) {
          case "steady", "random" ->
              name.text() + "(…) belongs under 'set' in an experiment. Give a number here.";
          default ->
              "unknown function "
                  + name.describe()
                  + "."
                  + Hints.forFunction(name.text(), declared(false), declared(true));
        });
  }

  private Expression steady(Token name, List<Expression> arguments) {
    if (arguments.contains(FAULTY)) {
      return FAULTY;
    }
    Definition variable =
        arguments.size() == 1 ? definitions.get(Names.canonical(arguments.get(0).name())) : null;
    return variable != null && variable.isVariable()
        ? new Supplied(Supplied.Kind.STEADY, variable.name().text()).leaf()
        : fault(name, "steady(…) takes the name of one variable.");
  }

  /** A variable at a time, such as x(0), or a product that lacks its sign. */
  private Expression valueWithArguments(
      Token name, @Nullable Definition definition, List<Expression> arguments) {
    if (definition != null && definition.isVariable() && arguments.size() == 1) {
      Expression time = arguments.get(0);
      if (time == Expression.ZERO) {
        return Expression.initial(definition.name().text());
      }
      if (time == Expression.TIME) {
        return Expression.symbol(definition.name().text());
      }
    }
    if (definition != null
        && (definition.isVariable() || definition.kind() == Definition.Kind.QUANTITY)
        && arguments.size() == 1
        && Graph.order(arguments).contains(Expression.TIME)) {
      return delayed(name, name(name, Map.of()), arguments.get(0));
    }
    return fault(
        name, name.describe() + " is not a function. Did you mean '" + name.text() + "*(…)'?");
  }

  private Expression delayed(Token name, Expression present, Expression time) {
    Optional<Expression> lag = Delays.lagOf(time, this::isVariable);
    if (lag.isEmpty()) {
      boolean followsState = Graph.has(time, this::isVariable);
      return fault(
          name,
          (followsState ? "state-dependent delays" : "delays that change with time")
              + " are not supported. Write "
              + name.text()
              + "(t - τ), with a constant τ.");
    }
    if (lag.get().isConstant() && lag.get().value() < 0) {
      return fault(
          name,
          "a rate cannot depend on the future. Write "
              + name.text()
              + "(t - τ), with τ of 0 or more.");
    }
    return Graph.has(present, node -> node.operator() == Operator.NOISE)
        ? fault(name, "noise cannot be delayed. Delay the variables instead.")
        : Graph.delayed(present, lag.get(), this::isVariable);
  }

  /** Whether the node is the present value of a variable. */
  boolean isVariable(Expression node) {
    Definition definition =
        node.operator() == Operator.SYMBOL ? definitions.get(Names.canonical(node.name())) : null;
    return definition != null && definition.isVariable();
  }

  private Expression miscount(Token name, int fewest, int most, List<Expression> given) {
    String wanted =
        (fewest == most ? "" : "at least ") + fewest + (fewest == 1 ? " argument" : " arguments");
    return fault(
        name,
        name.describe()
            + " takes "
            + wanted
            + ", not "
            + given.size()
            + ". Check the commas and brackets.");
  }

  /** The names to suggest. Each suggestion compares them all, so a flood of faults gets none. */
  private List<String> declared(boolean functions) {
    if ((long) problems.size() * definitions.size() > MOST_COMPARISONS) {
      return List.of();
    }
    return definitions.values().stream()
        .filter(definition -> functions == (definition.kind() == Definition.Kind.FUNCTION))
        .map(definition -> definition.name().text())
        .toList();
  }

  private Expression fault(Token token, String message) {
    problems.add(new Problem(token.place(), message));
    return FAULTY;
  }
}
