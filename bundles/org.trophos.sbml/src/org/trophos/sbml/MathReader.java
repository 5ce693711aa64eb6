package org.trophos.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.FunctionDefinition;
import org.trophos.model.Expression;
import org.trophos.model.InputException;
import org.trophos.model.Operator;
import org.trophos.model.Shorthand;

/** Turns JSBML's formulas into expressions, writing out each call of a function. */
final class MathReader {
  /** What the names in formulas mean. */
  interface Meanings {
    Expression valueOf(String id, Origin use) throws InputException;

    /** The derivative in time along a solution. */
    Expression rateOf(Expression value, Origin use) throws InputException;

    Expression delayed(Expression value, Expression lag, Origin use) throws InputException;
  }

  /** Levels of formulas and of definitions through one another; well within the stack. */
  private static final int DEEPEST = 500;

  private static final int MOST_TERMS = 2_000_000;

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
  Expression read(ASTNode math, Map<String, Expression> local) throws InputException {
    if (++terms > MOST_TERMS || depth == DEEPEST) {
      throw Origin.of(math)
          .fault(
              "the definitions expand to more than "
                  + MOST_TERMS
                  + " terms or "
                  + DEEPEST
                  + " levels.");
    }
    depth++;
    List<Expression> operands = new ArrayList<>();
    for (ASTNode operand : math.getChildren()) {
      operands.add(read(operand, local));
    }
    Expression value =
        switch (math.getType()) {
          case REAL, CONSTANT_PI, CONSTANT_E, NAME_AVOGADRO -> Expression.constant(math.getReal());
          case CONSTANT_TRUE -> Expression.ONE;
          case CONSTANT_FALSE -> Expression.ZERO;
          case NAME_TIME -> Expression.TIME;
          case NAME -> name(math, local);
          case FUNCTION -> call(math.getName(), operands, Origin.of(math));
          case FUNCTION_PIECEWISE -> pieces(operands);
          default -> application(math, operands);
        };
    depth--;
    return value;
  }

  private Expression name(ASTNode name, Map<String, Expression> local) throws InputException {
    Expression value = local.get(name.getName());
    return value != null ? value : meanings.valueOf(name.getName(), Origin.of(name));
  }

  private Expression application(ASTNode operator, List<Expression> operands)
      throws InputException {
    ASTNode.Type type = operator.getType();
    Origin use = Origin.of(operator);
    if (type == ASTNode.Type.FUNCTION_RATE_OF && operands.size() == 1) {
      return meanings.rateOf(operands.get(0), use);
    } else if (type == ASTNode.Type.FUNCTION_DELAY && operands.size() == 2) {
      return meanings.delayed(operands.get(0), operands.get(1), use);
    }
    // JSBML calls each operator as MathML does, after a word for its kind.
    String name =
        type == ASTNode.Type.FUNCTION_RATE_OF
            ? "rateOf"
            : type.name().substring(type.name().indexOf('_') + 1).toLowerCase(Locale.ROOT);
    return Operations.apply(name, operands)
        .orElseThrow(() -> use.unsupported(Operations.describe(name, operands.size())));
  }

  /** Values and conditions by turns, and perhaps a last value. Without that, it is not a number. */
  private static Expression pieces(List<Expression> parts) {
    int paired = parts.size() - parts.size() % 2;
    Expression value = paired < parts.size() ? parts.get(paired) : Expression.constant(Double.NaN);
    for (int k = paired - 2; k >= 0; k -= 2) {
      value = Expression.of(Operator.IF, Operations.truth(parts.get(k + 1)), parts.get(k), value);
    }
    return value;
  }

  private static List<String> formals(FunctionDefinition function) {
    return IntStream.range(0, function.getArgumentCount())
        .mapToObj(k -> function.getArgument(k).getName())
        .toList();
  }

  private Expression call(String id, List<Expression> arguments, Origin use) throws InputException {
    Call call = new Call(id, arguments);
    Expression value = calls.get(call);
    if (value == null) {
      FunctionDefinition function = document.model.getFunctionDefinition(id);
      if (function == null || !function.isSetMath()) {
        throw use.fault("there is no function '" + id + "' with a formula.");
      }
      List<String> formals = formals(function);
      if (formals.size() != arguments.size()) {
        throw use.fault(
            "'" + id + "' takes " + formals.size() + " arguments, not " + arguments.size() + ".");
      }
      Map<String, Expression> local = new HashMap<>();
      IntStream.range(0, formals.size()).forEach(k -> local.put(formals.get(k), arguments.get(k)));
      value = read(function.getBody(), local);
      calls.put(call, value);
    }
    return value;
  }

  /** The functions that have been called. */
  List<Shorthand> functions() throws InputException {
    List<Shorthand> functions = new ArrayList<>();
    Set<String> called = calls.keySet().stream().map(Call::function).collect(Collectors.toSet());
    for (FunctionDefinition function : document.model.getListOfFunctionDefinitions()) {
      String id = function.getId();
      if (called.contains(id)) {
        List<Expression> formals = formals(function).stream().map(Shorthand::formal).toList();
        functions.add(new Shorthand(id, formals, call(id, formals, Origin.of(function))));
      }
    }
    return functions;
  }
}
