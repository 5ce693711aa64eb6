package org.trophos.model.print;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Names;
import org.trophos.model.Numbers;

/** Expressions in LaTeX, with amsmath. Nothing in a name can become a command. */
public final class Latex {
  private static final int LOGIC = 0;
  private static final int COMPARISON = 1;
  private static final int SUM = 2;
  private static final int SIGN = 3;
  private static final int PRODUCT = 4;
  private static final int FRACTION = 5;
  private static final int ATOM = 6;

  /** Shared subexpressions can make the written form exponentially long. */
  private static final int LONGEST = 20_000;

  private static final Pattern GREEK =
      Pattern.compile(
          "(alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|upsilon"
              + "|phi|chi|psi|omega|Gamma|Delta|Theta|Lambda|Xi|Pi|Sigma|Upsilon|Phi|Psi|Omega)");
  private static final Pattern PARTS = Pattern.compile("([^_0-9]+)_?(.*)");

  private static final Pattern WORD_FIRST = Pattern.compile("\\{?\\\\mathrm\\{[^}]{2}");
  private static final Pattern WORD_LAST = Pattern.compile("\\\\mathrm\\{[^}]{2,}}$");

  private final Map<Expression, String> abbreviations;

  private record Printed(String text, int binding) {
    String atLeast(int needed) {
      return binding >= needed ? text : "\\left(" + text + "\\right)";
    }
  }

  /** The given subexpressions are written as their names. */
  public Latex(Map<Expression, String> abbreviations) {
    this.abbreviations = abbreviations;
  }

  /** A name, with a Greek letter as such and with its number as a subscript. */
  public static String name(String name) {
    if (name.startsWith("[") && name.endsWith("]")) {
      return "{[}" + name(name.replaceAll("[\\[\\]]", "")) + "{]}";
    }
    Matcher parts = PARTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC));
    if (!parts.matches()) {
      return word(name);
    }
    String stem = parts.group(1);
    String index = parts.group(2);
    // A Greek letter with other letters after it has those as its subscript.
    if (index.isEmpty()
        && stem.length() > 1
        && !Names.canonical(stem.substring(0, 1)).equals(stem.substring(0, 1))) {
      return word(stem.substring(0, 1)) + "_{" + word(stem.substring(1)) + "}";
    }
    return word(stem) + (index.isEmpty() ? "" : "_{" + word(index) + "}");
  }

  private static String word(String word) {
    String spelled = Names.canonical(word);
    if (GREEK.matcher(spelled).matches()) {
      return "{\\" + spelled + "}";
    }
    String plain =
        Normalizer.normalize(spelled, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^\\p{L}\\p{N}_]", "")
            .replace("_", "\\_");
    return plain.matches("[A-Za-z]|[0-9]+") ? plain : "\\mathrm{" + plain + "}";
  }

  public static String number(double value) {
    String text = Numbers.rounded(value, 12);
    return value == Math.PI
        ? "\\pi "
        : text.replaceFirst("^1e(.*)", "10^{$1}").replaceFirst("e(.*)", "\\\\cdot 10^{$1}");
  }

  /** The expression. If it has a name itself, it is still written out where that is asked for. */
  public String of(Expression root, boolean isWrittenOut) {
    Map<Expression, Printed> printed = new HashMap<>();
    Printed result = new Printed("", ATOM);
    for (Expression node : Graph.order(List.of(root))) {
      String abbreviation = node == root && isWrittenOut ? null : abbreviations.get(node);
      result =
          abbreviation != null
              ? new Printed(name(abbreviation), ATOM)
              : print(
                  node,
                  node.operands().stream()
                      .map(part -> Objects.requireNonNull(printed.get(part)))
                      .toList());
      result = result.text.length() > LONGEST ? new Printed("\\ldots ", SUM) : result;
      printed.put(node, result);
    }
    return result.text;
  }

  private static Printed print(Expression node, List<Printed> parts) {
    return switch (node.operator()) {
      case CONSTANT ->
          new Printed(
              number(node.value()),
              node.value() < 0 ? SIGN : number(node.value()).contains("^") ? PRODUCT : ATOM);
      case TIME, SYMBOL, SUPPLIED -> new Printed(name(node.name()), ATOM);
      case INITIAL -> new Printed(name(node.name()) + "(0)", ATOM);
      case NOISE -> new Printed("\\dot{" + name(node.name()) + "}", ATOM);
      case DELAY ->
          new Printed(parts.get(0).text + "(t - " + parts.get(1).atLeast(PRODUCT) + ")", ATOM);
      case ADD ->
          new Printed(
              parts.get(0).atLeast(SUM)
                  + (parts.get(1).binding == SIGN
                      ? " " + parts.get(1).text
                      : " + " + parts.get(1).atLeast(SUM)),
              SUM);
      case SUBTRACT ->
          new Printed(parts.get(0).atLeast(SUM) + " - " + parts.get(1).atLeast(PRODUCT), SUM);
      case MULTIPLY -> product(parts.get(0), parts.get(1));
      case DIVIDE ->
          parts.get(0).binding == SIGN
              ? new Printed(
                  "-\\frac{" + parts.get(0).text.substring(1) + "}{" + parts.get(1).text + "}",
                  SIGN)
              : new Printed(
                  "\\frac{" + parts.get(0).text + "}{" + parts.get(1).text + "}", FRACTION);
      case POWER ->
          new Printed("{" + parts.get(0).atLeast(ATOM) + "}^{" + parts.get(1).text + "}", FRACTION);
      case NEGATE -> new Printed("-" + parts.get(0).atLeast(PRODUCT), SIGN);
      case SQRT -> new Printed("\\sqrt{" + parts.get(0).text + "}", FRACTION);
      case EXP -> new Printed("\\mathrm{e}^{" + parts.get(0).text + "}", FRACTION);
      case EXPM1 -> new Printed("\\mathrm{e}^{" + parts.get(0).text + "} - 1", SUM);
      case LOG -> call("\\ln", parts);
      case LOG1P -> call("\\ln", List.of(new Printed("1 + " + parts.get(0).atLeast(PRODUCT), SUM)));
      case ASIN, ACOS, ATAN -> call("\\arc" + word(node).substring(1), parts);
      case ABS -> new Printed("\\left|" + parts.get(0).text + "\\right|", ATOM);
      case FLOOR -> new Printed("\\left\\lfloor " + parts.get(0).text + "\\right\\rfloor ", ATOM);
      case LESS -> relation(parts, " < ", COMPARISON);
      case LESS_OR_EQUAL -> relation(parts, " \\le ", COMPARISON);
      case EQUAL -> relation(parts, " = ", COMPARISON);
      case AND -> relation(parts, " \\wedge ", LOGIC);
      case OR -> relation(parts, " \\vee ", LOGIC);
      case NOT -> new Printed("\\neg " + parts.get(0).atLeast(ATOM), COMPARISON);
      case IF ->
          new Printed(
              "\\begin{cases}"
                  + parts.get(1).text
                  + " & \\text{if } "
                  + parts.get(0).text
                  + "\\\\ "
                  + parts.get(2).text
                  + " & \\text{otherwise}\\end{cases}",
              LOGIC);
      case LAPLACIAN -> new Printed("\\nabla^2 " + parts.get(0).atLeast(ATOM), PRODUCT);
      case DIVERGENCE -> new Printed("\\nabla\\cdot " + parts.get(0).atLeast(ATOM), PRODUCT);
      case GRADIENT -> new Printed("\\nabla " + parts.get(0).atLeast(ATOM), PRODUCT);
      default -> call("\\" + word(node), parts);
    };
  }

  private static String word(Expression node) {
    return node.operator().name().toLowerCase(Locale.ROOT);
  }

  private static Printed product(Printed left, Printed right) {
    String second = right.atLeast(PRODUCT);
    // Numbers and words would run together.
    boolean needsDot =
        second.matches("(?s)(\\{|\\\\frac\\{)?[0-9].*")
            || WORD_FIRST.matcher(second).lookingAt() && !left.text.matches("-?[0-9.]+")
            || WORD_LAST.matcher(left.text).find() && !second.startsWith("\\left");
    return new Printed(
        left.atLeast(SIGN)
            + (needsDot ? " \\cdot " : second.startsWith("\\left") ? "" : "\\,")
            + second,
        left.binding == SIGN ? SIGN : PRODUCT);
  }

  private static Printed relation(List<Printed> parts, String sign, int binding) {
    return new Printed(
        parts.get(0).atLeast(binding + 1) + sign + parts.get(1).atLeast(binding + 1), binding);
  }

  private static Printed call(String function, List<Printed> parts) {
    return new Printed(
        function
            + "\\left("
            + parts.stream().map(Printed::text).collect(Collectors.joining(", "))
            + "\\right)",
        FRACTION);
  }
}
