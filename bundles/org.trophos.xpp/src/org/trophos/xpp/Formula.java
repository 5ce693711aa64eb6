package org.trophos.xpp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.trophos.model.Expression;
import org.trophos.model.InputException;
import org.trophos.model.Operator;

/**
 * Reads one formula into an expression, with XPPAUT's three levels, all of which group to the left:
 * {@code + - |}, then {@code * / &}, then {@code ^} with the comparisons.
 */
final class Formula {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|[iI]'|[A-Za-z_]\\w*|\\*\\*|[<>=!]=|\\S");
  private static final Set<String> COMPARISONS = Set.of("<", ">", "<=", ">=", "==", "!=");

  /** The counter of a sum. */
  private static final String COUNTER = "i'";

  private final Line line;
  private final Scope scope;
  private final Map<String, Expression> arguments;
  private final List<Line> tokens;
  private Map<String, Expression> ambient;
  private int next;

  /** Whether the latest operand was a comparison with no brackets round it. */
  private boolean wasComparison;

  /** Whether the value that is being read cannot matter, so that it may reach beyond an array. */
  private boolean isIdle;

  /**
   * A formula to be read.
   *
   * @param ambient values that hide declared ones, here and in the functions that are called
   */
  Formula(
      Line line, Scope scope, Map<String, Expression> arguments, Map<String, Expression> ambient) {
    this.line = line;
    this.scope = scope;
    this.arguments = arguments;
    this.ambient = ambient;
    this.tokens =
        TOKEN
            .matcher(line.text().replaceFirst("[;\\s]*+(#.*)?$", ""))
            .results()
            .map(token -> line.part(token, 0))
            .toList();
  }

  /** The value of an array's index. */
  static double constant(Line index, Map<String, Expression> counter) throws InputException {
    return new Formula(index, new Scope(Declarations.of(List.of()), Set.of()), counter, Map.of())
        .read()
        .value();
  }

  Expression read() throws InputException {
    Expression value = sum();
    if (next < tokens.size()) {
      throw peek()
          .fault(
              "'"
                  + peek().text()
                  + "' is not expected here. An operator or a bracket is missing before it.");
    }
    return value;
  }

  private Line peek() {
    return next < tokens.size()
        ? tokens.get(next)
        : line.part(line.text().length(), line.text().length());
  }

  private boolean skip(String key) {
    boolean isThere = peek().key().equals(key);
    next += isThere ? 1 : 0;
    return isThere;
  }

  private void expect(String key) throws InputException {
    if (!skip(key)) {
      throw peek().fault("expected '" + key + "' here.");
    }
  }

  private Expression sum() throws InputException {
    scope.enter(peek());
    List<Expression> terms = new ArrayList<>(List.of(product()));
    while (peek().key().matches("[-+|]")) {
      Line sign = tokens.get(next++);
      boolean compares = wasComparison;
      Expression term = product();
      if (sign.text().equals("|")) {
        terms = new ArrayList<>(List.of(Expression.of(Operator.OR, Expression.sum(terms), term)));
      } else {
        doubt(sign, compares || wasComparison);
        terms.add(sign.text().equals("-") ? term.negate() : term);
      }
    }
    scope.leave();
    return Expression.sum(terms);
  }

  private Expression product() throws InputException {
    Line first = peek();
    boolean isNegated = skip("-");
    boolean isDenied = !isNegated && skip("not");
    Expression value =
        isNegated ? power().negate() : isDenied ? Expression.of(Operator.NOT, power()) : power();
    doubt(first, isNegated && wasComparison);
    while (peek().key().matches("[*/&]")) {
      Line sign = tokens.get(next++);
      boolean compares = wasComparison;
      value = Functions.infix(sign.text(), value, skip("-") ? power().negate() : power());
      doubt(sign, !sign.text().equals("&") && (compares || wasComparison));
    }
    return value;
  }

  private Expression power() throws InputException {
    Expression value = atom();
    boolean compares = false;
    boolean raises = false;
    while (peek().key().matches("\\^|\\*\\*") || COMPARISONS.contains(peek().key())) {
      Line sign = tokens.get(next++);
      doubt(sign, compares);
      compares = COMPARISONS.contains(sign.text());
      if (raises && !compares) {
        scope.warn(
            sign,
            "XPPAUT groups powers to the left, so a^b^c is (a^b)^c, there and here, and not"
                + " a^(b^c). Add brackets.");
      }
      raises = !compares;
      value = Functions.infix(sign.text(), value, skip("-") ? atom().negate() : atom());
    }
    wasComparison = compares;
    return value;
  }

  private void doubt(Line sign, boolean takesComparison) {
    if (takesComparison) {
      String operator = sign.text();
      scope.warn(
          sign,
          "XPPAUT compares before it calculates, so a<b"
              + operator
              + "c is (a<b)"
              + operator
              + "c, there and here, and not a<(b"
              + operator
              + "c). Add brackets.");
    }
  }

  private Expression atom() throws InputException {
    skip("+");
    Line token = peek();
    scope.spend(token);
    if (token.text().equals("(")) {
      return bracketed();
    }
    next++;
    if (token.text().matches("\\.?\\d.*")) {
      return Expression.constant(Double.parseDouble(token.text()));
    } else if (!token.text().matches("[A-Za-z_].*")) {
      throw token.fault(
          token.text().isEmpty()
              ? "the formula ends too soon."
              : "expected a number, a name or a bracket here, not '" + token.text() + "'.");
    }
    Expression local =
        arguments.containsKey(token.key()) ? arguments.get(token.key()) : ambient.get(token.key());
    if (local == null && Functions.UNSUPPORTED.contains(token.key()) && !scope.declares(token)) {
      throw token.unsupported("'" + token.key() + "'");
    }
    return local != null ? local : peek().text().equals("(") ? call(token) : scope.value(token);
  }

  private Expression bracketed() throws InputException {
    expect("(");
    Expression value = sum();
    expect(")");
    return value;
  }

  private Expression bracketed(boolean matters) throws InputException {
    boolean before = isIdle;
    isIdle |= !matters;
    Expression value = bracketed();
    isIdle = before;
    return value;
  }

  private Expression call(Line name) throws InputException {
    if (name.key().equals("if")) {
      Expression test = bracketed();
      expect("then");
      Expression yes = bracketed(test != Expression.ZERO);
      expect("else");
      return Expression.of(
          Operator.IF, test, yes, bracketed(!test.isConstant() || test == Expression.ZERO));
    }
    if (name.key().equals("not")) {
      scope.warn(
          name,
          "XPPAUT loses what stands before this 'not'. Here the formula is read as it is written."
              + " Write (not(…)) to have both agree.");
    }
    expect("(");
    Line first = peek();
    List<Expression> given = new ArrayList<>();
    do {
      given.add(sum());
    } while (skip(","));
    expect(")");
    return switch (scope.declares(name) || given.size() != 2 ? "" : name.key()) {
      case "sum" -> series(scope.whole(given.get(0), name), scope.whole(given.get(1), name));
      case "shift" ->
          isIdle ? Expression.ZERO : scope.shifted(first, scope.whole(given.get(1), name));
      case "mod" -> scope.remainder(name, given);
      case "delay" -> scope.delayed(name, given.get(0), given.get(1));
      default -> scope.call(name, given, ambient);
    };
  }

  private Expression series(long first, long last) throws InputException {
    expect("of");
    int start = next;
    Map<String, Expression> outer = ambient;
    List<Expression> terms = new ArrayList<>();
    for (long i = first; i <= Math.max(first, last); i++) {
      next = start;
      ambient = new HashMap<>(outer);
      ambient.put(COUNTER, Expression.constant(i));
      terms.add(bracketed(i <= last));
    }
    ambient = outer;
    return last < first ? Expression.ZERO : Expression.sum(terms);
  }
}
