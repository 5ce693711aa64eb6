package org.trophos.xpp;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Names;
import org.trophos.model.Numbers;
import org.trophos.model.Operator;
import org.trophos.model.Problem;

/** The meanings of a file's names, each worked out when it is first needed. */
final class Scope {
  /** Levels of brackets and of definitions through one another; well within the stack. */
  private static final int DEEPEST = 300;

  private static final int MOST_TERMS = 2_000_000;

  private record Application(
      String name, Map<String, Expression> arguments, Map<String, Expression> ambient) {}

  /** The parameters that turned out to decide the length of a sum or an index. */
  final Set<String> structural = new HashSet<>();

  private final Declarations file;
  private final Set<String> frozen;
  private final Map<Application, Expression> known = new HashMap<>();
  private final Set<String> open = new HashSet<>();
  private final List<Declarations.Declared> states;
  private final List<Declarations.Declared> constants;
  private final Map<Line, Integer> positions = new HashMap<>();
  private final Map<Expression, Expression> settled = new HashMap<>();
  private int depth;
  private int terms;

  /** The frozen parameters stand for their numbers. */
  Scope(Declarations file, Set<String> frozen) {
    this.file = file;
    this.frozen = frozen;
    this.states =
        Stream.concat(
                file.ofKind(Declarations.Kind.VARIABLE).stream(),
                file.ofKind(Declarations.Kind.FIXED).stream())
            .toList();
    this.constants =
        file.ofKind(
            Declarations.Kind.PARAMETER, Declarations.Kind.NUMBER, Declarations.Kind.DERIVED);
    Stream.of(states, constants)
        .forEach(
            row ->
                IntStream.range(0, row.size()).forEach(k -> positions.put(row.get(k).name(), k)));
  }

  /** A formula that is no part of another. */
  Expression read(Line formula, Map<String, Expression> ambient) throws InputException {
    depth = 0;
    open.clear();
    return new Formula(formula, this, Map.of(), ambient).read();
  }

  void enter(Line where) throws InputException {
    if (++depth > DEEPEST) {
      throw where.fault("brackets and definitions are nested more than " + DEEPEST + " deep.");
    }
  }

  void leave() {
    depth--;
  }

  void spend(Line where) throws InputException {
    if (++terms > MOST_TERMS) {
      throw where.fault(
          "the sums and functions expand to more than the limit of " + MOST_TERMS + " terms.");
    }
  }

  boolean isSpent() {
    return terms > MOST_TERMS;
  }

  void warn(Line where, String message) {
    // The members of an array share their line, and one warning does for all.
    if (file.warnings.stream()
        .noneMatch(
            one -> one.place().line() == where.place().line() && one.message().equals(message))) {
      file.warnings.add(new Problem(where.place(), message));
    }
  }

  boolean declares(Line name) {
    return file.names.containsKey(name.key());
  }

  Expression value(Line name) throws InputException {
    Item commented = file.commented.get(name.key());
    if (commented != null && !declares(name) && !name.key().matches("t|pi")) {
      warn(
          name,
          "'"
              + name.text()
              + "' is declared only in a comment, on line "
              + commented.name().place().line()
              + ". As in XPPAUT, it is "
              + Numbers.brief(commented.leadingNumber())
              + ".");
      return Expression.constant(commented.leadingNumber());
    }
    Declarations.Declared declared = file.names.get(name.key());
    if (declared == null) {
      return switch (name.key()) {
        case "t" -> Expression.TIME.plus(Expression.constant(file.options.start()));
        case "pi" -> Expression.constant(Math.PI);
        default -> throw unknown(name);
      };
    }
    return switch (declared.kind()) {
      case FUNCTION ->
          throw name.fault("'" + name.text() + "' is a function. Give its arguments in brackets.");
      case WIENER -> Expression.noise(declared.name().text());
      case FIXED, NUMBER -> expanded(declared, name, Map.of(), Map.of());
      default ->
          frozen.contains(name.key())
              ? expanded(declared, name, Map.of(), Map.of())
              : Expression.symbol(declared.name().text());
    };
  }

  private InputException unknown(Line name) {
    boolean isAuxiliary =
        file.auxiliaries.stream().anyMatch(one -> one.name().key().equals(name.key()));
    return name.fault(
        isAuxiliary
            ? "'"
                + name.text()
                + "' is only an output. Define it without 'aux' to use it in a formula."
            : "unknown name '"
                + name.text()
                + "'."
                + Names.suggest(
                    name.text(),
                    file.names.values().stream().map(one -> one.name().text()).toList(),
                    "Declare it, as in 'par " + name.text() + "=1'."));
  }

  Expression call(Line name, List<Expression> given, Map<String, Expression> ambient)
      throws InputException {
    Declarations.Declared function = file.names.get(name.key());
    if (function == null) {
      return Functions.apply(name.key(), given)
          .orElseThrow(
              () ->
                  name.fault(
                      "there is no function '"
                          + name.text()
                          + "' of "
                          + given.size()
                          + (given.size() == 1 ? " argument." : " arguments.")));
    } else if (function.kind() != Declarations.Kind.FUNCTION) {
      throw name.fault(
          "'" + name.text() + "' is not a function. Did you mean '" + name.text() + "*(…)'?");
    } else if (function.formals().size() != given.size()) {
      throw name.fault(
          "'"
              + name.text()
              + "' takes "
              + function.formals().size()
              + " arguments, not "
              + given.size()
              + ".");
    }
    Map<String, Expression> arguments = new HashMap<>();
    for (int k = 0; k < given.size(); k++) {
      arguments.put(function.formals().get(k).key(), given.get(k));
    }
    return expanded(function, name, arguments, ambient);
  }

  private Expression expanded(
      Declarations.Declared declared,
      Line use,
      Map<String, Expression> arguments,
      Map<String, Expression> ambient)
      throws InputException {
    Application application = new Application(use.key(), arguments, Map.copyOf(ambient));
    Expression value = known.get(application);
    if (value == null) {
      if (!open.add(use.key())) {
        throw use.fault("'" + use.text() + "' is defined through itself. Break the circle.");
      }
      try {
        value = new Formula(declared.body(), this, arguments, ambient).read();
      } finally {
        open.remove(use.key());
      }
      known.put(application, value);
    }
    return value;
  }

  /** The whole part of a value that must be known before a run. The parameters in it are noted. */
  long whole(Expression value, Line use) throws InputException {
    Map<Expression, Expression> numbers = new HashMap<>();
    for (Expression leaf : Graph.order(List.of(value))) {
      Declarations.Declared declared = file.names.get(leaf.name().toLowerCase(Locale.ROOT));
      if (declared != null
          && (declared.kind() == Declarations.Kind.PARAMETER
              || declared.kind() == Declarations.Kind.DERIVED)) {
        structural.add(declared.name().key());
        enter(use);
        Expression definition = expanded(declared, declared.name(), Map.of(), Map.of());
        whole(definition, use);
        leave();
        numbers.put(leaf, numeric(definition));
      }
    }
    Expression number = Graph.substitute(value, numbers);
    if (!number.isConstant()) {
      throw use.unsupported("'" + use.key() + "' with an index that changes in a run");
    }
    settled.put(value, number);
    return (long) number.value();
  }

  private Expression numeric(Expression definition) {
    return settled.getOrDefault(definition, definition);
  }

  /** What was declared so many places after a name. */
  Expression shifted(Line name, long places) throws InputException {
    Declarations.Declared base = file.names.get(name.key());
    if (base == null || !positions.containsKey(base.name())) {
      throw name.fault("'shift' takes the name of a variable or a parameter first.");
    }
    List<Declarations.Declared> row =
        base.kind() == Declarations.Kind.VARIABLE || base.kind() == Declarations.Kind.FIXED
            ? states
            : constants;
    long index = positions.getOrDefault(base.name(), 0) + places;
    if (index < 0 || index >= row.size()) {
      throw name.fault(
          "'shift' by " + places + " from '" + name.text() + "' goes beyond what is declared.");
    }
    return value(name.with(row.get((int) index).name().text()));
  }

  /** With a negative divisor, XPPAUT's remainder is none of the usual ones. */
  Expression remainder(Line use, List<Expression> given) throws InputException {
    Declarations.Declared parameter = file.names.get(given.get(1).name().toLowerCase(Locale.ROOT));
    if (given.get(1).value() < 0
        || parameter != null
            && parameter.kind() == Declarations.Kind.PARAMETER
            && parameter.body().text().startsWith("-")) {
      throw use.unsupported("'mod' with a negative divisor");
    }
    return call(use, given, Map.of());
  }

  Expression delayed(Line use, Expression variable, Expression lag) throws InputException {
    if (!isVariable(variable)) {
      throw use.fault("'delay' takes the name of a variable first.");
    } else if (Graph.has(
        lag,
        node -> isVariable(node) || node == Expression.TIME || node.operator() == Operator.NOISE)) {
      throw use.unsupported("a 'delay' that changes with the time or the state");
    } else if (file.options.longestDelay() <= 0) {
      warn(
          use,
          "without '@ delay=…' XPPAUT takes the present value for a delayed one. Here the delay is"
              + " as it is written.");
    }
    return Expression.of(Operator.DELAY, variable, lag);
  }

  boolean isVariable(Expression node) {
    Declarations.Declared declared = file.names.get(node.name().toLowerCase(Locale.ROOT));
    return node.operator() == Operator.SYMBOL
        && declared != null
        && declared.kind() == Declarations.Kind.VARIABLE;
  }
}
