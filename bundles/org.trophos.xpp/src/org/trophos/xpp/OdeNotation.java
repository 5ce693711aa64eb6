package org.trophos.xpp;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Numbers;

/** Writes expressions for XPPAUT, with brackets wherever its order of operations is its own. */
final class OdeNotation {
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int POWER = 2;
  private static final int ATOM = 3;

  private record Printed(String text, int binding) {
    String atLeast(int needed) {
      return binding >= needed ? text : "(" + text + ")";
    }
  }

  private OdeNotation() {}

  /** The expression has no movement, and no initial value. */
  static String of(Expression root) {
    Map<Expression, Printed> printed = new HashMap<>();
    for (Expression node : Graph.order(List.of(root))) {
      printed.put(
          node,
          print(
              node,
              node.operands().stream()
                  .map(part -> Objects.requireNonNull(printed.get(part)))
                  .toList()));
    }
    return Objects.requireNonNull(printed.get(root)).text();
  }

  private static Printed print(Expression node, List<Printed> parts) {
    return switch (node.operator()) {
      case CONSTANT -> new Printed(Numbers.exact(node.value()), node.value() < 0 ? SUM : ATOM);
      case TIME, SYMBOL, NOISE -> new Printed(node.name(), ATOM);
      case ADD -> infix(parts, "+", SUM);
      case SUBTRACT -> infix(parts, "-", SUM);
      case MULTIPLY -> infix(parts, "*", PRODUCT);
      case DIVIDE -> infix(parts, "/", PRODUCT);
      case POWER ->
          new Printed(parts.get(0).atLeast(ATOM) + "^" + parts.get(1).atLeast(ATOM), POWER);
      case NEGATE -> new Printed("-" + parts.get(0).atLeast(PRODUCT), SUM);
      case EXPM1 -> new Printed(call("exp", parts).text() + "-1", SUM);
      case LOG1P -> new Printed("ln(1+" + parts.get(0).atLeast(PRODUCT) + ")", ATOM);
      case LESS -> logical(parts, "<");
      case LESS_OR_EQUAL -> logical(parts, "<=");
      case EQUAL -> logical(parts, "==");
      case AND -> logical(parts, "&");
      case OR -> logical(parts, "|");
      case IF ->
          new Printed(
              "if("
                  + parts.get(0).text()
                  + ")then("
                  + parts.get(1).text()
                  + ")else("
                  + parts.get(2).text()
                  + ")",
              SUM);
      case FLOOR -> call("flr", parts);
      case NOT -> new Printed(call("not", parts).text(), SUM - 1);
      default -> call(node.operator().name().toLowerCase(Locale.ROOT), parts);
    };
  }

  private static Printed infix(List<Printed> parts, String sign, int binding) {
    boolean compares = parts.get(0).binding() < SUM;
    return new Printed(
        parts.get(0).atLeast(compares ? ATOM : binding) + sign + parts.get(1).atLeast(binding + 1),
        binding);
  }

  private static Printed logical(List<Printed> parts, String sign) {
    return new Printed(parts.get(0).atLeast(ATOM) + sign + parts.get(1).atLeast(ATOM), SUM - 1);
  }

  private static Printed call(String name, List<Printed> parts) {
    return new Printed(
        parts.stream().map(Printed::text).collect(Collectors.joining(",", name + "(", ")")), ATOM);
  }
}
