package org.trophos.model;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes expressions in the model language, with only the brackets that they need. */
final class Notation {
  private static final int DISJUNCTION = 0;
  private static final int CONJUNCTION = 1;
  private static final int NEGATION = 2;
  private static final int COMPARISON = 3;
  private static final int SUM = 4;
  private static final int PRODUCT = 5;
  private static final int SIGN = 6;
  private static final int POWER = 7;
  private static final int ATOM = 8;

  private record Printed(String text, int binding) {
    String atLeast(int needed) {
      return binding >= needed ? text : "(" + text + ")";
    }
  }

  private Notation() {}

  static String of(Expression root) {
    Map<Expression, Printed> printed = new HashMap<>();
    String text = "";
    for (Expression node : Graph.order(List.of(root))) {
      Printed result =
          node.operator() == Operator.NEGATE && node.operand(0).operator() == Operator.EXPM1
              ? new Printed(
                  "1 - exp("
                      + Objects.requireNonNull(printed.get(node.operand(0).operand(0))).text()
                      + ")",
                  SUM)
              : print(
                  node,
                  node.operands().stream()
                      .map(part -> Objects.requireNonNull(printed.get(part)))
                      .toList());
      printed.put(node, result);
      text = result.text();
    }
    return text;
  }

  private static Printed print(Expression node, List<Printed> parts) {
    return switch (node.operator()) {
      case CONSTANT ->
          Double.isFinite(node.value())
              ? new Printed(Numbers.exact(node.value()), node.value() < 0 ? SIGN : ATOM)
              : new Printed((int) Math.signum(node.value()) + "/0", PRODUCT);
      case EXPM1 -> new Printed(call("exp", parts).text() + " - 1", SUM);
      case LOG1P -> new Printed("log(1 + " + parts.get(0).atLeast(PRODUCT) + ")", ATOM);
      case TIME, SYMBOL -> new Printed(node.name(), ATOM);
      case SUPPLIED -> new Printed(Supplied.of(node).orElseThrow().toString(), ATOM);
      case NOISE -> new Printed("noise(" + node.name() + ")", ATOM);
      case DELAY ->
          new Printed(parts.get(0).text() + "(t - " + parts.get(1).atLeast(PRODUCT) + ")", ATOM);
      case INITIAL -> new Printed(node.name() + "(0)", ATOM);
      case ADD -> infix(parts, " + ", SUM);
      case SUBTRACT -> infix(parts, " - ", SUM);
      case MULTIPLY -> infix(parts, "*", PRODUCT);
      case DIVIDE -> infix(parts, "/", PRODUCT);
      case POWER ->
          new Printed(parts.get(0).atLeast(ATOM) + "^" + parts.get(1).atLeast(SIGN), POWER);
      case NEGATE -> new Printed("-" + parts.get(0).atLeast(POWER), SIGN);
      case LESS -> inequality(node, parts, " < ", " > ");
      case LESS_OR_EQUAL -> inequality(node, parts, " <= ", " >= ");
      case EQUAL -> comparison(parts, " == ");
      case AND -> infix(parts, " and ", CONJUNCTION);
      case OR -> infix(parts, " or ", DISJUNCTION);
      case NOT -> new Printed("not " + parts.get(0).atLeast(NEGATION), NEGATION);
      case LAPLACIAN -> call("lap", parts);
      case DIVERGENCE -> call("div", parts);
      case GRADIENT -> call("grad", parts);
      default -> call(node.operator().name().toLowerCase(Locale.ROOT), parts);
    };
  }

  private static Printed infix(List<Printed> parts, String sign, int binding) {
    return new Printed(
        parts.get(0).atLeast(binding) + sign + parts.get(1).atLeast(binding + 1), binding);
  }

  /** A number stands on the right, as people write it. */
  private static Printed inequality(
      Expression node, List<Printed> parts, String sign, String reversed) {
    return node.operand(0).isConstant()
        ? comparison(List.of(parts.get(1), parts.get(0)), reversed)
        : comparison(parts, sign);
  }

  private static Printed comparison(List<Printed> parts, String sign) {
    return new Printed(parts.get(0).atLeast(SUM) + sign + parts.get(1).atLeast(SUM), COMPARISON);
  }

  private static Printed call(String name, List<Printed> parts) {
    String arguments = parts.stream().map(Printed::text).collect(Collectors.joining(", "));
    return new Printed(name + "(" + arguments + ")", ATOM);
  }
}
