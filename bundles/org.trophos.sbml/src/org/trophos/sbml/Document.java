package org.trophos.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophos.model.InputException;
import org.trophos.model.Problem;

/** The parts of an SBML file by their ids. Whatever is not supported is refused here. */
final class Document {
  /** For each element, those that it may hold. */
  private static final Map<String, String> CHILDREN =
      Map.ofEntries(
          Map.entry("sbml", "model"),
          Map.entry(
              "model",
              "listOf(FunctionDefinitions|UnitDefinitions|CompartmentTypes|SpeciesTypes|Compartments|Species"
                  + "|Parameters|InitialAssignments|Rules|Constraints|Reactions|Events)"),
          Map.entry("listOfFunctionDefinitions", "functionDefinition"),
          Map.entry("listOfCompartments", "compartment"),
          Map.entry("listOfSpecies", "species"),
          Map.entry("listOfParameters", "parameter"),
          Map.entry("listOfLocalParameters", "localParameter"),
          Map.entry("listOfInitialAssignments", "initialAssignment"),
          Map.entry("listOfRules", "assignmentRule|rateRule"),
          Map.entry("listOfConstraints", "constraint"),
          Map.entry("listOfReactions", "reaction"),
          Map.entry("reaction", "listOf(Reactants|Products|Modifiers)|kineticLaw"),
          Map.entry("listOfReactants", "speciesReference"),
          Map.entry("listOfProducts", "speciesReference"),
          Map.entry("listOfModifiers", "modifierSpeciesReference"),
          Map.entry("speciesReference", "stoichiometryMath"),
          Map.entry("kineticLaw", "math|listOf(Local)?Parameters"),
          Map.entry("listOfEvents", "event"),
          Map.entry("event", "trigger|listOfEventAssignments"),
          Map.entry("listOfEventAssignments", "eventAssignment"));

  private static final String WITH_MATH =
      "functionDefinition|initialAssignment|assignmentRule|rateRule|constraint|stoichiometryMath|trigger|eventAssignment";

  /** SBML converts no units, so these have no bearing on the solution. */
  private static final String DESCRIPTIVE = "listOf(UnitDefinitions|CompartmentTypes|SpeciesTypes)";

  private static final Pattern PACKAGE =
      Pattern.compile("http://www.sbml.org/sbml/level3/version\\d/(\\w+)/version\\d.*");

  final Element model;
  final boolean isLevel3;

  /** The compartments, species, parameters, reactions, and species references that have ids. */
  final Map<String, Element> parts = new LinkedHashMap<>();

  final Map<String, Element> functions = new LinkedHashMap<>();
  final Map<String, Element> assignments = new HashMap<>();
  final Map<String, Element> rateRules = new HashMap<>();
  final Map<String, Element> initialAssignments = new HashMap<>();
  final Set<Problem> warnings = new LinkedHashSet<>();
  private final List<Problem> problems = new ArrayList<>();

  Document(Element root) throws InputException {
    if (!root.name.equals("sbml")) {
      throw root.fault("this is not SBML: it begins with <" + root.name + ">, and not <sbml>.");
    } else if (!root.get("level").matches("[23]")) {
      throw root.unsupported("SBML level " + root.get("level"));
    }
    this.isLevel3 = root.get("level").equals("3");
    this.model = root.child("model").orElseThrow(() -> root.fault("the file has no <model>."));
    for (String attribute : root.attributes.keySet()) {
      Matcher used = PACKAGE.matcher(attribute);
      if (used.matches() && (root.holds(attribute) || used.group(1).equals("fbc"))) {
        throw root.unsupported("the SBML package '" + used.group(1) + "'");
      }
    }
    admit(root);
    InputException.throwIfAny(problems);
    index();
    InputException.throwIfAny(problems);
  }

  private void admit(Element element) {
    if (element.holds("fast")) {
      refuse(element, "a 'fast' reaction");
    } else if (element.has("spatialSizeUnits")) {
      refuse(element, "'spatialSizeUnits'");
    } else if (element.name.equals("constraint")) {
      warn(element, "this constraint is not checked.");
    }
    String allowed =
        element.name.matches(WITH_MATH) ? "math" : CHILDREN.getOrDefault(element.name, "");
    for (Element child : element.children) {
      Matcher foreign = PACKAGE.matcher(child.namespace);
      if (foreign.matches()) {
        if (!foreign.group(1).matches("layout|render|groups")) {
          warn(
              child,
              "<" + child.name + "> of the package '" + foreign.group(1) + "' has no effect here.");
        }
      } else if (!child.isRemark() && !child.name.matches(allowed)) {
        refuse(child, "<" + child.name + "> in <" + element.name + ">");
      } else if (child.name.equals("math") && child.children.size() > 1) {
        refuse(child, "<math> with more than one formula");
      } else if (!child.isRemark() && !child.name.matches("math|" + DESCRIPTIVE)) {
        admit(child);
      }
    }
  }

  private void refuse(Element element, String construct) {
    problems.addAll(element.unsupported(construct).problems());
  }

  void warn(Element element, String message) {
    warnings.add(new Problem(element.place, message));
  }

  List<Element> reactions() {
    return model.members("listOfReactions");
  }

  private void index() {
    model.members("listOfFunctionDefinitions").forEach(one -> enter(functions, one, "id"));
    Stream.of("listOfSpecies", "listOfCompartments", "listOfParameters", "listOfReactions")
        .flatMap(list -> model.members(list).stream())
        .forEach(one -> enter(parts, one, "id"));
    reactions().stream()
        .flatMap(
            one ->
                Stream.concat(
                    one.members("listOfReactants").stream(),
                    one.members("listOfProducts").stream()))
        .filter(one -> isLevel3 && one.has("id"))
        .forEach(one -> enter(parts, one, "id"));
    for (Element rule : model.members("listOfRules")) {
      target(rule.name.equals("rateRule") ? rateRules : assignments, rule, "variable");
    }
    model
        .members("listOfInitialAssignments")
        .forEach(one -> target(initialAssignments, one, "symbol"));
    assignments.forEach(
        (id, rule) -> {
          if (rateRules.containsKey(id) || initialAssignments.containsKey(id)) {
            problems.add(
                new Problem(
                    rule.place,
                    "'"
                        + id
                        + "' has an assignment rule, so it can have no rate rule or initial"
                        + " assignment."));
          }
        });
  }

  private void target(Map<String, Element> table, Element rule, String attribute) {
    Element part = parts.get(rule.get(attribute));
    if (part == null || part.name.equals("reaction")) {
      problems.add(
          new Problem(
              rule.place,
              "there is no species, compartment or parameter '" + rule.get(attribute) + "'."));
    } else if (rule.math().isPresent()) {
      enter(table, rule, attribute);
    } else {
      warn(rule, "this <" + rule.name + "> has no formula, and so no effect.");
    }
  }

  private void enter(Map<String, Element> table, Element element, String attribute) {
    String id = element.get(attribute);
    Element earlier = table.putIfAbsent(id, element);
    if (!id.matches("[A-Za-z_]\\w*")) {
      problems.add(
          new Problem(
              element.place,
              "'" + id + "' is no valid " + attribute + ". Use letters, digits and '_'."));
    } else if (earlier != null) {
      problems.add(
          new Problem(
              element.place,
              "'" + id + "' is already defined on line " + earlier.place.line() + "."));
    }
  }
}
