package org.trophos.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.Assignment;
import org.sbml.jsbml.CallableSBase;
import org.sbml.jsbml.Compartment;
import org.sbml.jsbml.LocalParameter;
import org.sbml.jsbml.MathContainer;
import org.sbml.jsbml.Quantity;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.Species;
import org.sbml.jsbml.SpeciesReference;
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
  private record Role(Reaction reaction, SpeciesReference reference, boolean isProduct) {}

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
    for (Reaction reaction : document.model.getListOfReactions()) {
      for (SpeciesReference reactant : reaction.getListOfReactants()) {
        cast(new Role(reaction, reactant, false));
      }
      for (SpeciesReference product : reaction.getListOfProducts()) {
        cast(new Role(reaction, product, true));
      }
    }
    variables.addAll(roles.keySet());
    variables.addAll(document.rateRules.keySet());
    document.model.getListOfEvents().stream()
        .flatMap(event -> event.getListOfEventAssignments().stream())
        .forEach(assignment -> variables.add(assignment.getVariable()));
  }

  private void cast(Role role) throws InputException {
    String id = role.reference.getSpecies();
    Origin use = Origin.of(role.reference);
    if (!(document.parts.get(id) instanceof Species species)) {
      throw missing("there is no species", id, use);
    }
    if (!species.isBoundaryCondition()) {
      if (species.isConstant()
          || document.assignments.containsKey(id)
          || document.rateRules.containsKey(id)) {
        throw use.fault(
            "'"
                + id
                + "' is constant or has a rule, so a reaction cannot change it. Give it"
                + " boundaryCondition=\"true\".");
      }
      roles.computeIfAbsent(id, any -> new ArrayList<>()).add(role);
    }
  }

  CallableSBase part(String id, Origin use) throws InputException {
    CallableSBase part = document.parts.get(id);
    if (part == null) {
      throw missing("unknown name", id, use);
    }
    return part;
  }

  private InputException missing(String complaint, String id, Origin use) {
    return use.fault(
        complaint + " '" + id + "'." + Names.suggest(id, document.parts.keySet(), "Declare it."));
  }

  boolean isVariable(String id) {
    return variables.contains(id);
  }

  private boolean isVariable(Expression node) {
    return node.operator() == Operator.SYMBOL && variables.contains(node.name());
  }

  private Expression once(String what, Origin use, Work work) throws InputException {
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

  Expression formula(MathContainer holder) throws InputException {
    if (!holder.isSetMath()) {
      throw Origin.of(holder).fault("this <" + holder.getElementName() + "> has no formula.");
    }
    return math.read(holder.getMath(), Map.of());
  }

  /** The size of a species' compartment, or 1 if that is a point without a size. */
  Expression volume(Species species) throws InputException {
    if (!(document.parts.get(species.getCompartment()) instanceof Compartment compartment)) {
      throw missing("there is no compartment", species.getCompartment(), Origin.of(species));
    }
    return compartment.getSpatialDimensions() == 0
            && (!document.isLevel3() || !compartment.isSetSize())
        ? Expression.ONE
        : valueOf(compartment.getId(), Origin.of(species));
  }

  /** What a part's value in formulas is multiplied by to give what is held. */
  Expression scale(CallableSBase part) throws InputException {
    return part instanceof Species species && !species.hasOnlySubstanceUnits()
        ? volume(species)
        : Expression.ONE;
  }

  @Override
  public Expression valueOf(String id, Origin use) throws InputException {
    CallableSBase part = part(id, use);
    Assignment rule = document.assignments.get(id);
    return once(
        "'" + id + "'",
        use,
        () ->
            part instanceof Reaction reaction
                ? flux(reaction)
                : rule != null ? formula(rule) : held(part).over(scale(part)));
  }

  /** A species' amount, or the value of any other part. */
  Expression held(CallableSBase part) throws InputException {
    String id = part.getId();
    if (document.assignments.containsKey(id) || !(part instanceof Quantity quantity)) {
      return valueOf(id, Origin.of(part)).times(scale(part));
    }
    // No setting can be infinite, so such a value stands in the formulas as it is.
    Assignment assignment = document.initialAssignments.get(id);
    boolean isBoundless =
        assignment == null
            ? quantity.isSetValue() && !Double.isFinite(quantity.getValue())
            : assignment.getMath().getType() == ASTNode.Type.REAL
                && !Double.isFinite(assignment.getMath().getReal());
    return isBoundless && !isVariable(id) ? start(quantity).orElseThrow() : Expression.symbol(id);
  }

  /**
   * The first value of what is held, in terms of the values at that time, if the file gives one.
   */
  Optional<Expression> start(Quantity part) throws InputException {
    Assignment assignment = document.initialAssignments.get(part.getId());
    if (assignment != null) {
      return Optional.of(formula(assignment).times(scale(part)));
    } else if (part instanceof Species species && species.isSetInitialConcentration()) {
      return Optional.of(
          Expression.constant(species.getInitialConcentration()).times(volume(species)));
    } else if (part.isSetValue()) {
      return Optional.of(Expression.constant(part.getValue()));
    } else if (part instanceof Compartment point && point.getSpatialDimensions() == 0) {
      return Optional.of(Expression.ONE);
    } else if (part instanceof Compartment || part instanceof SpeciesReference) {
      document.warn(part, "'" + part.getId() + "' has no value, so it is taken as 1.");
      return Optional.of(Expression.ONE);
    }
    return Optional.empty();
  }

  private Expression flux(Reaction reaction) throws InputException {
    if (!reaction.isSetKineticLaw() || !reaction.getKineticLaw().isSetMath()) {
      document.warn(
          reaction,
          "the reaction '" + reaction.getId() + "' has no kinetic law, so its rate is taken as 0.");
      return Expression.ZERO;
    }
    Map<String, Expression> local = new HashMap<>();
    for (LocalParameter parameter : reaction.getKineticLaw().getListOfLocalParameters()) {
      String name = reaction.getId() + "_" + parameter.getId();
      while (document.parts.containsKey(name) || localParameters.containsKey(name)) {
        name += "_";
      }
      localParameters.put(
          name,
          new Model.Setting(
              name,
              parameter.isSetValue() ? Expression.constant(parameter.getValue()) : null,
              Origin.of(parameter).place()));
      local.put(parameter.getId(), Expression.symbol(name));
    }
    return math.read(reaction.getKineticLaw().getMath(), local);
  }

  @SuppressWarnings("deprecation") // JSBML marks what only level 2 has.
  private Expression stoichiometry(SpeciesReference reference) throws InputException {
    if (reference.isSetStoichiometryMath()) {
      return formula(reference.getStoichiometryMath());
    } else if (reference.isSetId()) {
      return valueOf(reference.getId(), Origin.of(reference));
    } else if (document.isLevel3() && !reference.isSetStoichiometry()) {
      document.warn(reference, "this has no stoichiometry, so it is taken as 1.");
      return Expression.ONE;
    }
    return Expression.constant(reference.getStoichiometry());
  }

  /** The derivative in time of what is held of a variable. */
  Expression rate(CallableSBase part) throws InputException {
    String id = part.getId();
    Origin origin = Origin.of(part);
    Assignment rule = document.rateRules.get(id);
    return once(
        "the rate of '" + id + "'",
        origin,
        () ->
            rule != null
                ? formula(rule)
                    .times(scale(part))
                    .plus(valueOf(id, origin).times(rateOf(scale(part), Origin.of(rule))))
                : part instanceof Species species ? turnover(species) : Expression.ZERO);
  }

  private Expression turnover(Species species) throws InputException {
    List<Expression> terms = new ArrayList<>();
    for (Role role : roles.getOrDefault(species.getId(), List.of())) {
      Expression term =
          stoichiometry(role.reference)
              .times(valueOf(role.reaction.getId(), Origin.of(role.reference)));
      terms.add(role.isProduct ? term : term.negate());
    }
    return conversionFactor(species).times(Expression.sum(terms));
  }

  private Expression conversionFactor(Species species) throws InputException {
    if (species.isSetConversionFactor()) {
      return valueOf(species.getConversionFactor(), Origin.of(species));
    }
    return document.model.isSetConversionFactor()
        ? valueOf(document.model.getConversionFactor(), Origin.of(document.model))
        : Expression.ONE;
  }

  @Override
  public Expression rateOf(Expression value, Origin use) throws InputException {
    List<Expression> terms = new ArrayList<>(List.of(value.derivative(Expression.TIME)));
    for (Expression node : Graph.order(List.of(value))) {
      if (node.operator() == Operator.DELAY) {
        throw use.unsupported("the rate of a delayed value");
      } else if (isVariable(node)) {
        terms.add(value.derivative(node).times(rate(part(node.name(), use))));
      }
    }
    return Expression.sum(terms);
  }

  @Override
  public Expression delayed(Expression value, Expression lag, Origin use) throws InputException {
    if (Graph.has(lag, node -> isVariable(node) || node == Expression.TIME)) {
      throw use.unsupported("a 'delay' that changes with the time or the state");
    }
    return Graph.delayed(value, lag, this::isVariable);
  }

  /** The value with each variable at its initial value. */
  Expression inInitialValues(Expression value, Origin use) throws InputException {
    if (Graph.has(value, node -> node.operator() == Operator.DELAY)) {
      throw use.unsupported("a 'delay' in an initial value");
    }
    return Graph.rewrite(value, node -> isVariable(node) ? Expression.initial(node.name()) : node);
  }
}
