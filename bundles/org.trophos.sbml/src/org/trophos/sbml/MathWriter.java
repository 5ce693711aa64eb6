package org.trophos.sbml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Numbers;
import org.trophos.model.Operator;

/** Writes expressions as MathML. Their names must be valid ids, which need no escaping. */
final class MathWriter {
  private static final String SYMBOL =
      "<csymbol encoding=\"text\" definitionURL=\"http://www.sbml.org/sbml/symbols/";

  private static final Map<Operator, String> ELEMENTS =
      Map.ofEntries(
          Map.entry(Operator.ADD, "plus"),
          Map.entry(Operator.SUBTRACT, "minus"),
          Map.entry(Operator.NEGATE, "minus"),
          Map.entry(Operator.MULTIPLY, "times"),
          Map.entry(Operator.SQRT, "root"),
          Map.entry(Operator.MIN, "min"),
          Map.entry(Operator.MAX, "max"),
          Map.entry(Operator.LESS, "lt"),
          Map.entry(Operator.LESS_OR_EQUAL, "leq"),
          Map.entry(Operator.EQUAL, "eq"),
          Map.entry(Operator.AND, "and"),
          Map.entry(Operator.OR, "or"));

  private MathWriter() {}

  /** An initial value is written as its variable, which is right in an initial assignment. */
  static String of(Expression root) {
    Map<Expression, String> written = new HashMap<>();
    for (Expression node : Graph.order(List.of(root))) {
      written.put(
          node,
          write(
              node, node.operands().stream().map(part -> written.getOrDefault(part, "")).toList()));
    }
    return "<math xmlns=\"http://www.w3.org/1998/Math/MathML\">" + written.get(root) + "</math>";
  }

  private static String write(Expression node, List<String> parts) {
    String all = String.join("", parts);
    return switch (node.operator()) {
      case CONSTANT -> number(node.value());
      case TIME -> SYMBOL + "time\">t</csymbol>";
      case SYMBOL, INITIAL -> "<ci>" + node.name() + "</ci>";
      case DELAY -> "<apply>" + SYMBOL + "delay\">delay</csymbol>" + all + "</apply>";
      case EXPM1 -> apply("minus", apply("exp", all) + number(1));
      case LOG1P -> apply("ln", apply("plus", number(1) + all));
      case IF ->
          "<piecewise><piece>"
              + parts.get(1)
              + parts.get(0)
              + "</piece><otherwise>"
              + parts.get(2)
              + "</otherwise></piecewise>";
      default ->
          apply(
              Operations.elementOf(node.operator())
                  .orElseGet(() -> ELEMENTS.getOrDefault(node.operator(), "")),
              all);
    };
  }

  private static String apply(String operator, String operands) {
    return "<apply><" + operator + "/>" + operands + "</apply>";
  }

  private static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value)
          ? "<notanumber/>"
          : value > 0 ? "<infinity/>" : apply("minus", "<infinity/>");
    }
    String digits = Numbers.exact(value);
    return digits.contains("e")
        ? "<cn type=\"e-notation\">" + digits.replace("e", "<sep/>") + "</cn>"
        : "<cn>" + digits + "</cn>";
  }
}
