package org.trophos.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Names;
import org.trophos.model.Operator;

/**
 * The values and the rates of an SBML model's parts. A species is held as its amount, which is what
 * reactions change, and which a compartment keeps as it grows.
 */
final class Network implements MathReader.Meanings {
  private interface Work {
    Expression value() throws InputException;
  }

  /** A place of a species in a reaction. */
  private record Role(Element reaction, Element reference, boolean isProduct) {}

  final MathReader math;

  /** The parameters that belong to single reactions, under names that nothing else has. */
  final Map<String, Model.Setting> localParameters = new LinkedHashMap<>();

  private final Document document;
  private final Map<String, List<Role>> roles = new HashMap<>();
  private final Set<String> variables = new HashSet<>();
  private final Map<String, Expression> known = new HashMap<>();
  private final Set<String> open = new HashSet<>();

  Network(Document document) throws InputException {
    this.document = document;
    this.math = new MathReader(document, this);
    for (Element reaction : document.reactions()) {
      for (String list : List.of("listOfReactants", "listOfProducts")) {
        for (Element reference : reaction.members(list)) {
          cast(new Role(reaction, reference, list.equals("listOfProducts")));
        }
      }
    }
    variables.addAll(roles.keySet());
    variables.addAll(document.rateRules.keySet());
    document
        .model
        .members("listOfEvents")
        .forEach(
            event ->
                event
                    .members("listOfEventAssignments")
                    .forEach(one -> variables.add(one.get("variable"))));
  }

  private void cast(Role role) throws InputException {
    String id = role.reference.get("species");
    Element species = part(id, "species", role.reference);
    if (!species.holds("boundaryCondition")) {
      if (species.holds("constant")
          || document.assignments.containsKey(id)
          || document.rateRules.containsKey(id)) {
        throw role.reference.fault(
            "'"
                + id
                + "' is constant or has a rule, so a reaction cannot change it. Give it"
                + " boundaryCondition=\"true\".");
      }
      roles.computeIfAbsent(id, any -> new ArrayList<>()).add(role);
    }
  }

  Element part(String id, String kind, Element use) throws InputException {
    Element part = document.parts.get(id);
    if (part == null || !part.name.matches(kind)) {
      throw use.fault(
          (kind.matches("\\w+") ? "there is no " + kind + " '" : "unknown name '")
              + id
              + "'."
              + Names.suggest(id, document.parts.keySet(), "Declare it."));
    }
    return part;
  }

  boolean isVariable(String id) {
    return variables.contains(id);
  }

  private boolean isVariable(Expression node) {
    return node.operator() == Operator.SYMBOL && variables.contains(node.name());
  }

  private Expression once(String what, Element use, Work work) throws InputException {
    Expression value = known.get(what);
    if (value == null) {
      if (!open.add(what)) {
        throw use.fault(what + " is defined through itself. Break the circle.");
      }
      value = work.value();
      open.remove(what);
      known.put(what, value);
    }
    return value;
  }

  private Expression formula(Element holder) throws InputException {
    return math.read(
        holder.math().orElseThrow(() -> holder.fault("this <" + holder.name + "> has no formula.")),
        Map.of());
  }

  /** The size of a species' compartment, unless that has no dimensions. */
  Optional<Expression> volume(Element species) throws InputException {
    Element compartment = part(species.get("compartment"), "compartment", species);
    return compartment.get("spatialDimensions").matches("0(\\.0*)?")
            && (!document.isLevel3 || !compartment.has("size"))
        ? Optional.empty()
        : Optional.of(valueOf(compartment.get("id"), species));
  }

  /** What a part's value in formulas is multiplied by to give what is held. */
  Expression scale(Element part) throws InputException {
    return part.name.equals("species") && !part.holds("hasOnlySubstanceUnits")
        ? volume(part).orElse(Expression.ONE)
        : Expression.ONE;
  }

  @Override
  public Expression valueOf(String id, Element use) throws InputException {
    Element part = part(id, ".+", use);
    Element rule = document.assignments.get(id);
    return once(
        "'" + id + "'",
        use,
        () ->
            part.name.equals("reaction")
                ? flux(part)
                : rule != null ? formula(rule) : held(part).over(scale(part)));
  }

  /** A species' amount, or the value of any other part. */
  Expression held(Element part) throws InputException {
    String id = part.get("id");
    if (document.assignments.containsKey(id) || part.name.equals("reaction")) {
      return valueOf(id, part).times(scale(part));
    }
    // No setting can be infinite, so such a value stands in the formulas as it is.
    Element assignment = document.initialAssignments.get(id);
    boolean isBoundless =
        assignment == null
            ? part.get("value").matches("[-+]?(INF|NaN)")
            : assignment.math().orElseThrow().name.matches("infinity|notanumber");
    return isBoundless && !isVariable(id) ? start(part).orElseThrow() : Expression.symbol(id);
  }

  /**
   * The first value of what is held, in terms of the values at that time, if the file gives one.
   */
  Optional<Expression> start(Element part) throws InputException {
    Element assignment = document.initialAssignments.get(part.get("id"));
    if (assignment != null) {
      return Optional.of(formula(assignment).times(scale(part)));
    } else if (part.has("initialConcentration")) {
      return Optional.of(
          part.number("initialConcentration").times(volume(part).orElse(Expression.ONE)));
    }
    for (String attribute : List.of("initialAmount", "size", "value", "stoichiometry")) {
      if (part.has(attribute)) {
        return Optional.of(part.number(attribute));
      }
    }
    if (part.name.matches("compartment|speciesReference")) {
      if (!part.get("spatialDimensions").matches("0(\\.0*)?")) {
        document.warn(part, "'" + part.get("id") + "' has no value, so it is taken as 1.");
      }
      return Optional.of(Expression.ONE);
    }
    return Optional.empty();
  }

  private Expression flux(Element reaction) throws InputException {
    Optional<Element> law = reaction.child("kineticLaw").filter(one -> one.math().isPresent());
    if (law.isEmpty()) {
      document.warn(
          reaction,
          "the reaction '"
              + reaction.get("id")
              + "' has no kinetic law, so its rate is taken as 0.");
      return Expression.ZERO;
    }
    Map<String, Expression> local = new HashMap<>();
    for (Element parameter :
        law.get().members(document.isLevel3 ? "listOfLocalParameters" : "listOfParameters")) {
      String name = reaction.get("id") + "_" + parameter.get("id");
      while (document.parts.containsKey(name) || localParameters.containsKey(name)) {
        name += "_";
      }
      localParameters.put(
          name,
          new Model.Setting(
              name, parameter.has("value") ? parameter.number("value") : null, parameter.place));
      local.put(parameter.get("id"), Expression.symbol(name));
    }
    if (!law.get()
        .members(document.isLevel3 ? "listOfParameters" : "listOfLocalParameters")
        .isEmpty()) {
      throw law.get()
          .fault(
              "a kinetic law has <listOfParameters> in level 2, and <listOfLocalParameters> in"
                  + " level 3.");
    }
    return math.read(law.get().math().orElseThrow(), local);
  }

  private Expression stoichiometry(Element reference) throws InputException {
    Optional<Element> formula = reference.child("stoichiometryMath");
    if (formula.isPresent()) {
      return formula(formula.get());
    } else if (document.isLevel3 && reference.has("id")) {
      return valueOf(reference.get("id"), reference);
    } else if (document.isLevel3 && !reference.has("stoichiometry")) {
      document.warn(reference, "this has no stoichiometry, so it is taken as 1.");
    }
    return reference.has("stoichiometry") ? reference.number("stoichiometry") : Expression.ONE;
  }

  /** The derivative in time of what is held of a variable. */
  Expression rate(Element part) throws InputException {
    String id = part.get("id");
    Element rule = document.rateRules.get(id);
    return once(
        "the rate of '" + id + "'",
        part,
        () ->
            rule == null
                ? turnover(part)
                : formula(rule)
                    .times(scale(part))
                    .plus(valueOf(id, part).times(rateOf(scale(part), rule))));
  }

  private Expression turnover(Element species) throws InputException {
    List<Expression> terms = new ArrayList<>();
    for (Role role : roles.getOrDefault(species.get("id"), List.of())) {
      Expression term =
          stoichiometry(role.reference).times(valueOf(role.reaction.get("id"), role.reference));
      terms.add(role.isProduct ? term : term.negate());
    }
    Element converter = species.has("conversionFactor") ? species : document.model;
    return (converter.has("conversionFactor")
            ? valueOf(converter.get("conversionFactor"), converter)
            : Expression.ONE)
        .times(Expression.sum(terms));
  }

  @Override
  public Expression rateOf(Expression value, Element use) throws InputException {
    List<Expression> terms = new ArrayList<>(List.of(value.derivative(Expression.TIME)));
    for (Expression node : Graph.order(List.of(value))) {
      if (node.operator() == Operator.DELAY) {
        throw use.unsupported("the rate of a delayed value");
      } else if (isVariable(node)) {
        terms.add(value.derivative(node).times(rate(part(node.name(), ".+", use))));
      }
    }
    return Expression.sum(terms);
  }

  @Override
  public Expression delayed(Expression value, Expression lag, Element use) throws InputException {
    if (Graph.has(lag, node -> isVariable(node) || node == Expression.TIME)) {
      throw use.unsupported("a 'delay' that changes with the time or the state");
    }
    return Graph.delayed(value, lag, this::isVariable);
  }

  /** The value with each variable at its initial value. */
  Expression inInitialValues(Expression value, Element use) throws InputException {
    if (Graph.has(value, node -> node.operator() == Operator.DELAY)) {
      throw use.unsupported("a 'delay' in an initial value");
    }
    return Graph.rewrite(value, node -> isVariable(node) ? Expression.initial(node.name()) : node);
  }
}
