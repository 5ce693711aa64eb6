package org.trophos.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sbml.jsbml.Assignment;
import org.sbml.jsbml.CallableSBase;
import org.sbml.jsbml.ExplicitRule;
import org.sbml.jsbml.InitialAssignment;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.Rule;
import org.sbml.jsbml.SBMLDocument;
import org.sbml.jsbml.SBase;
import org.sbml.jsbml.SpeciesReference;
import org.sbml.jsbml.Variable;
import org.trophos.model.InputException;
import org.trophos.model.Problem;

/** JSBML's model of a file, with its parts and its rules by their ids. */
final class Document {
  final Model model;

  /** The species, compartments, parameters, reactions, and species references that have ids. */
  final Map<String, CallableSBase> parts = new LinkedHashMap<>();

  final Map<String, Assignment> assignments = new LinkedHashMap<>();
  final Map<String, Assignment> rateRules = new HashMap<>();
  final Map<String, Assignment> initialAssignments = new HashMap<>();
  final Set<Problem> warnings = new LinkedHashSet<>();
  private final List<Problem> problems = new ArrayList<>();

  Document(String text, String file) throws InputException {
    SBMLDocument read =
        JsbmlReader.read(SbmlScreen.pass(XmlReader.read(text, file), warnings::add));
    if (!read.isSetModel()) {
      throw Origin.of(read).fault("the file has no <model>.");
    }
    this.model = read.getModel();
    model.getListOfSpecies().forEach(this::enter);
    model.getListOfCompartments().forEach(this::enter);
    model.getListOfParameters().forEach(this::enter);
    model.getListOfReactions().forEach(this::enter);
    model.getListOfReactions().stream()
        .flatMap(Document::references)
        .filter(SpeciesReference::isSetId)
        .forEach(this::enter);
    for (Rule rule : model.getListOfRules()) {
      target(rule.isRate() ? rateRules : assignments, (ExplicitRule) rule);
    }
    for (InitialAssignment assignment : model.getListOfInitialAssignments()) {
      target(initialAssignments, assignment);
    }
    assignments.forEach(
        (id, rule) -> {
          if (rateRules.containsKey(id) || initialAssignments.containsKey(id)) {
            refuse(
                rule,
                "'"
                    + id
                    + "' has an assignment rule, so it can have no rate rule or initial"
                    + " assignment.");
          }
        });
    InputException.throwIfAny(problems);
  }

  private static Stream<SpeciesReference> references(Reaction reaction) {
    return Stream.concat(
        reaction.getListOfReactants().stream(), reaction.getListOfProducts().stream());
  }

  boolean isLevel3() {
    return model.getLevel() == 3;
  }

  void warn(SBase about, String message) {
    warnings.add(Origin.of(about).problem(message));
  }

  private void refuse(SBase about, String message) {
    problems.add(Origin.of(about).problem(message));
  }

  private void enter(CallableSBase part) {
    parts.put(part.getId(), part);
  }

  private void target(Map<String, Assignment> table, Assignment rule) {
    String id = rule.getVariable();
    if (!(parts.get(id) instanceof Variable)) {
      refuse(rule, "there is no species, compartment or parameter '" + id + "'.");
    } else if (!rule.isSetMath()) {
      warn(rule, "this <" + rule.getElementName() + "> has no formula, and so no effect.");
    } else {
      Assignment earlier = table.putIfAbsent(id, rule);
      if (earlier != null) {
        problems.addAll(Origin.of(rule).repeats(id, Origin.of(earlier)).problems());
      }
    }
  }
}
