package org.trophos.sbml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sbml.jsbml.ASTNode;
import org.trophos.model.InputException;

/**
 * Checks MathML, and puts it in the one form that JSBML reads rightly. JSBML knows a degree, a base
 * and an otherwise by their positions alone, holds integers in 32 bits, and loses its place at a
 * {@code semantics} or an operator inside a formula.
 */
final class MathScreen {
  /** These are empty elements, and neither operators nor names. */
  private static final Set<String> CONSTANTS =
      Set.of("true", "false", "pi", "exponentiale", "infinity", "notanumber");

  private static final Map<String, String> QUALIFIERS = Map.of("root", "degree", "log", "logbase");

  private static final Set<String> VALUE_SYMBOLS =
      Set.of(ASTNode.URI_TIME_DEFINITION, ASTNode.URI_AVOGADRO_DEFINITION);

  private static final Set<String> FUNCTION_SYMBOLS =
      Set.of(ASTNode.URI_DELAY_DEFINITION, ASTNode.URI_RATE_OF_DEFINITION);

  private MathScreen() {}

  /** Since level 3 version 2, a {@code math} may be empty. */
  static Optional<Element> pass(Element math, boolean isFunction) throws InputException {
    if (math.children.isEmpty()) {
      math.refuseText();
      return Optional.empty();
    }
    Element content = bare(only(math));
    return Optional.of(copy(math, List.of(isFunction ? lambda(content) : formula(content))));
  }

  private static Element copy(Element given, List<Element> children) {
    Element kept = new Element(given.name, ASTNode.URI_MATHML_DEFINITION, given.origin);
    kept.children.addAll(children);
    return kept;
  }

  private static List<Element> inside(Element parent) throws InputException {
    parent.refuseText();
    List<Element> children = new ArrayList<>();
    for (Element child : parent.children) {
      children.add(bare(child));
    }
    return children;
  }

  private static Element only(Element parent) throws InputException {
    parent.refuseText();
    List<Element> children = parent.children.stream().filter(child -> !child.isRemark()).toList();
    if (children.isEmpty()) {
      throw parent.origin.fault("this <" + parent.name + "> is empty.");
    } else if (children.size() > 1) {
      throw parent.origin.unsupported("<" + parent.name + "> with more than one formula");
    }
    return children.get(0);
  }

  private static Element bare(Element given) throws InputException {
    return given.name.equals("semantics") ? bare(only(given)) : given;
  }

  private static Element formula(Element given) throws InputException {
    return switch (given.name) {
      case "cn" -> number(given);
      case "ci" -> name(given);
      case "csymbol" -> symbol(given, VALUE_SYMBOLS);
      case "apply" -> application(given);
      case "piecewise" -> pieces(given);
      default -> {
        if (!CONSTANTS.contains(given.name)) {
          throw given.origin.unsupported("MathML's <" + given.name + "> in this place");
        }
        yield empty(given);
      }
    };
  }

  private static Element wrapped(Element given) throws InputException {
    return copy(given, List.of(formula(bare(only(given)))));
  }

  private static Element empty(Element given) throws InputException {
    given.refuseText();
    return childless(given);
  }

  private static Element childless(Element given) throws InputException {
    if (!given.children.isEmpty()) {
      throw given.children.get(0).unsupportedIn(given);
    }
    return copy(given, List.of());
  }

  private static Element name(Element ci) throws InputException {
    if (ci.words().isEmpty()) {
      throw ci.origin.fault("this <ci> has no name.");
    }
    Element kept = childless(ci);
    kept.text.append(ci.words());
    return kept;
  }

  private static Element number(Element cn) throws InputException {
    String[] parts = cn.words().split("\\s+");
    String type = cn.get("type");
    boolean isPair = type.equals("rational") || type.equals("e-notation");
    if (cn.has("base") && !cn.get("base").equals("10")) {
      throw cn.origin.unsupported("a number with another base than 10");
    } else if (!isPair && !type.matches("|real|integer|double")) {
      throw cn.origin.unsupported("a number of the type '" + type + "'");
    }
    for (Element child : cn.children) {
      if (!child.name.equals("sep")) {
        throw child.unsupportedIn(cn);
      }
    }
    double value =
        !isPair || parts.length != 2
            ? cn.parse(cn.words())
            : type.equals("rational")
                ? cn.parse(parts[0]) / cn.parse(parts[1])
                : cn.parse(parts[0] + "e" + parts[1]);
    Element kept = copy(cn, List.of());
    kept.text.append(value);
    return kept;
  }

  private static Element symbol(Element csymbol, Set<String> allowed) throws InputException {
    String address = csymbol.get("definitionURL");
    if (!allowed.contains(address)) {
      throw csymbol.origin.unsupported("the symbol '" + address + "' in this place");
    }
    Element kept = copy(csymbol, List.of());
    kept.attributes.put("definitionURL", address);
    return kept;
  }

  private static Element application(Element apply) throws InputException {
    List<Element> given = inside(apply);
    if (given.isEmpty()) {
      throw apply.origin.fault("this <apply> is empty.");
    }
    Element operator = given.remove(0);
    List<Element> kept = new ArrayList<>(List.of(operator(operator, given.size())));
    String qualifier = QUALIFIERS.getOrDefault(operator.name, "");
    int operands = 0;
    for (Element operand : given) {
      if (operand.name.equals(qualifier)) {
        kept.add(1, wrapped(operand));
      } else {
        kept.add(formula(operand));
        operands++;
      }
    }
    if (!qualifier.isEmpty() && operands != 1) {
      throw operator.origin.unsupported(Operations.describe(operator.name, operands));
    }
    return copy(apply, kept);
  }

  private static Element operator(Element given, int operands) throws InputException {
    if (given.name.equals("ci")) {
      return name(given);
    } else if (given.name.equals("csymbol")) {
      return symbol(given, FUNCTION_SYMBOLS);
    } else if (!Operations.has(given.name)) {
      throw given.origin.unsupported(Operations.describe(given.name, operands));
    }
    return empty(given);
  }

  private static Element pieces(Element piecewise) throws InputException {
    List<Element> kept = new ArrayList<>();
    List<Element> otherwise = new ArrayList<>();
    for (Element piece : inside(piecewise)) {
      if (piece.name.equals("otherwise") && otherwise.isEmpty()) {
        otherwise.add(wrapped(piece));
      } else if (piece.name.equals("piece") && piece.children.size() == 2) {
        List<Element> both = inside(piece);
        kept.add(copy(piece, List.of(formula(both.get(0)), formula(both.get(1)))));
      } else {
        throw piece.origin.fault("expected a <piece> with a value and a condition here.");
      }
    }
    kept.addAll(otherwise);
    return copy(piecewise, kept);
  }

  private static Element lambda(Element lambda) throws InputException {
    List<Element> kept = new ArrayList<>();
    List<Element> bodies = new ArrayList<>();
    for (Element child : lambda.name.equals("lambda") ? inside(lambda) : List.<Element>of()) {
      if (!child.name.equals("bvar")) {
        bodies.add(formula(child));
      } else if (bare(only(child)).name.equals("ci")) {
        kept.add(wrapped(child));
      } else {
        throw child.origin.fault("a <bvar> holds the <ci> of one argument.");
      }
    }
    if (bodies.size() != 1) {
      throw lambda.origin.fault("a function is a <lambda> with its arguments and one formula.");
    }
    kept.addAll(bodies);
    return copy(lambda, kept);
  }
}
