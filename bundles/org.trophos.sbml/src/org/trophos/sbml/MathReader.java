package org.trophos.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.model.Expression;
import org.trophos.model.InputException;
import org.trophos.model.Operator;
import org.trophos.model.Shorthand;

/** Reads MathML into expressions, writing out each call of a function. */
final class MathReader {
  /** What the names in formulas mean. */
  interface Meanings {
    Expression valueOf(String id, Element use) throws InputException;

    /** The derivative in time along a solution. */
    Expression rateOf(Expression value, Element use) throws InputException;

    Expression delayed(Expression value, Expression lag, Element use) throws InputException;
  }

  /** Levels of formulas and of definitions through one another; well within the stack. */
  private static final int DEEPEST = 500;

  private static final int MOST_TERMS = 2_000_000;

  /** The value that SBML fixes. */
  private static final double AVOGADRO = 6.02214179e23;

  private static final Map<String, Double> CONSTANTS =
      Map.of(
          "true",
          1.0,
          "false",
          0.0,
          "pi",
          Math.PI,
          "exponentiale",
          Math.E,
          "infinity",
          Double.POSITIVE_INFINITY,
          "notanumber",
          Double.NaN);

  private record Call(String function, List<Expression> arguments) {}

  private final Document document;
  private final Meanings meanings;
  private final Map<Call, Expression> calls = new HashMap<>();
  private int depth;
  private int terms;

  MathReader(Document document, Meanings meanings) {
    this.document = document;
    this.meanings = meanings;
  }

  /** The local names hide the model's. */
  Expression read(Element math, Map<String, Expression> local) throws InputException {
    if (++terms > MOST_TERMS || depth == DEEPEST) {
      throw math.fault(
          "the definitions expand to more than "
              + MOST_TERMS
              + " terms or "
              + DEEPEST
              + " levels.");
    }
    depth++;
    Expression value =
        switch (math.name) {
          case "cn" -> Expression.constant(number(math));
          case "ci" -> name(math, local);
          case "csymbol" -> symbol(math);
          case "apply" -> application(math, local);
          case "piecewise" -> pieces(math, local);
          case "semantics", "degree", "logbase", "otherwise" -> read(first(math), local);
          default ->
              Expression.constant(
                  Optional.ofNullable(CONSTANTS.get(math.name))
                      .orElseThrow(
                          () -> math.unsupported("MathML's <" + math.name + "> in this place")));
        };
    depth--;
    return value;
  }

  private static Element first(Element parent) throws InputException {
    return parent.children.stream()
        .findFirst()
        .orElseThrow(() -> parent.fault("this <" + parent.name + "> is empty."));
  }

  private static String textOf(Element element) {
    return element.text.toString().strip();
  }

  private static double number(Element cn) throws InputException {
    String[] parts = textOf(cn).split("\\s+");
    if (cn.has("base") && !cn.get("base").equals("10")) {
      throw cn.unsupported("a number with another base than 10");
    } else if (parts.length == 2 && cn.get("type").equals("rational")) {
      return cn.parse(parts[0]) / cn.parse(parts[1]);
    }
    return cn.parse(
        parts.length == 2 && cn.get("type").equals("e-notation")
            ? parts[0] + "e" + parts[1]
            : textOf(cn));
  }

  private Expression name(Element ci, Map<String, Expression> local) throws InputException {
    Expression value = local.get(textOf(ci));
    return value != null ? value : meanings.valueOf(textOf(ci), ci);
  }

  private static String meaningOf(Element csymbol) {
    return csymbol.get("definitionURL").replaceFirst("^http://www.sbml.org/sbml/symbols/", "");
  }

  private static Expression symbol(Element csymbol) throws InputException {
    return switch (meaningOf(csymbol)) {
      case "time" -> Expression.TIME;
      case "avogadro" -> Expression.constant(AVOGADRO);
      default -> throw csymbol.unsupported("the symbol '" + meaningOf(csymbol) + "'");
    };
  }

  private Expression application(Element apply, Map<String, Expression> local)
      throws InputException {
    Element operator = first(apply);
    List<Expression> operands = new ArrayList<>();
    for (Element operand : apply.children.subList(1, apply.children.size())) {
      operands.add(
          operand.name.matches("degree|logbase") ? 0 : operands.size(), read(operand, local));
    }
    if (operator.name.matches("log|root") && operands.size() == 1) {
      operands.add(0, Expression.constant(operator.name.equals("log") ? 10 : 2));
    }
    String name = operator.name.equals("csymbol") ? meaningOf(operator) : operator.name;
    if (name.equals("ci")) {
      return call(textOf(operator), operands, operator);
    } else if (name.equals("rateOf") && operands.size() == 1) {
      return meanings.rateOf(operands.get(0), operator);
    } else if (name.equals("delay") && operands.size() == 2) {
      return meanings.delayed(operands.get(0), operands.get(1), operator);
    }
    return Operations.apply(name, operands)
        .orElseThrow(
            () ->
                operator.unsupported(
                    "'"
                        + name
                        + "' of "
                        + operands.size()
                        + (operands.size() == 1 ? " operand" : " operands")));
  }

  /** Where no piece applies, the value is not a number. */
  private Expression pieces(Element piecewise, Map<String, Expression> local)
      throws InputException {
    Optional<Element> otherwise = piecewise.child("otherwise");
    Expression value =
        otherwise.isPresent() ? read(otherwise.get(), local) : Expression.constant(Double.NaN);
    for (int k = piecewise.children.size() - 1; k >= 0; k--) {
      Element piece = piecewise.children.get(k);
      if (piece.name.equals("piece") && piece.children.size() == 2) {
        value =
            Expression.of(
                Operator.IF,
                Operations.truth(read(piece.children.get(1), local)),
                read(piece.children.get(0), local),
                value);
      } else if (!piece.name.equals("otherwise")) {
        throw piece.fault("expected a <piece> with a value and a condition here.");
      }
    }
    return value;
  }

  private Element lambda(String id, Element use) throws InputException {
    Element math =
        Optional.ofNullable(document.functions.get(id))
            .flatMap(Element::math)
            .orElseThrow(() -> use.fault("there is no function '" + id + "' with a formula."));
    Element lambda = math.name.equals("semantics") ? first(math) : math;
    if (!lambda.name.equals("lambda")
        || lambda.children.stream().filter(one -> !one.name.equals("bvar")).count() != 1) {
      throw lambda.fault("a function is a <lambda> with its arguments and one formula.");
    }
    return lambda;
  }

  private List<String> formals(Element lambda) throws InputException {
    List<String> formals = new ArrayList<>();
    for (Element formal : lambda.children.subList(0, lambda.children.size() - 1)) {
      formals.add(textOf(first(formal)));
    }
    return formals;
  }

  private Expression call(String id, List<Expression> arguments, Element use)
      throws InputException {
    Call call = new Call(id, arguments);
    Expression value = calls.get(call);
    if (value == null) {
      Element lambda = lambda(id, use);
      List<String> formals = formals(lambda);
      if (formals.size() != arguments.size()) {
        throw use.fault(
            "'" + id + "' takes " + formals.size() + " arguments, not " + arguments.size() + ".");
      }
      Map<String, Expression> local = new HashMap<>();
      IntStream.range(0, formals.size()).forEach(k -> local.put(formals.get(k), arguments.get(k)));
      value = read(lambda.children.get(formals.size()), local);
      calls.put(call, value);
    }
    return value;
  }

  /** The functions that have been called. */
  List<Shorthand> functions() throws InputException {
    List<Shorthand> functions = new ArrayList<>();
    Set<String> called = calls.keySet().stream().map(Call::function).collect(Collectors.toSet());
    for (Map.Entry<String, Element> function : document.functions.entrySet()) {
      if (called.contains(function.getKey())) {
        List<Expression> formals =
            formals(lambda(function.getKey(), function.getValue())).stream()
                .map(Shorthand::formal)
                .toList();
        functions.add(
            new Shorthand(
                function.getKey(), formals, call(function.getKey(), formals, function.getValue())));
      }
    }
    return functions;
  }
}
