package org.trophos.sbml;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The elements and attributes of SBML that are supported. MathML's are in {@link MathScreen}. */
final class Vocabulary {
  /** What an element may hold, and those of its attributes that bear on the solution. */
  record Entry(List<String> children, List<String> attributes) {}

  /** SBML converts no units, so these lists have no bearing on the solution. */
  static final Set<String> DESCRIPTIVE_LISTS =
      Set.of("listOfUnitDefinitions", "listOfCompartmentTypes", "listOfSpeciesTypes");

  /** Nor have these attributes, but where an entry names them. */
  static final List<String> DESCRIPTIVE_ATTRIBUTES =
      words(
          "id metaid name sboTerm constant reversible fast compartment outside compartmentType"
              + " speciesType charge persistent useValuesFromTriggerTime units substanceUnits"
              + " timeUnits volumeUnits areaUnits lengthUnits extentUnits");

  static final List<String> NUMBERS =
      words("size spatialDimensions initialAmount initialConcentration value stoichiometry");

  static final List<String> SWITCHES =
      words("hasOnlySubstanceUnits boundaryCondition constant initialValue fast");

  /** An element whose entry names one of these cannot be without it. */
  static final List<String> REQUIRED = words("compartment species symbol variable");

  private static final Map<String, Entry> ENTRIES =
      Map.ofEntries(
          entry("sbml", "model", "level version"),
          entry(
              "model",
              "listOfFunctionDefinitions listOfCompartments listOfSpecies listOfParameters"
                  + " listOfInitialAssignments listOfRules listOfConstraints listOfReactions"
                  + " listOfEvents",
              "conversionFactor"),
          entry("listOfFunctionDefinitions", "functionDefinition", ""),
          entry("functionDefinition", "math", "id"),
          entry("listOfCompartments", "compartment", ""),
          entry("compartment", "", "id spatialDimensions size"),
          entry("listOfSpecies", "species", ""),
          entry(
              "species",
              "",
              "id compartment initialAmount initialConcentration hasOnlySubstanceUnits"
                  + " boundaryCondition constant conversionFactor"),
          entry("listOfParameters", "parameter", ""),
          entry("parameter", "", "id value"),
          entry("listOfInitialAssignments", "initialAssignment", ""),
          entry("initialAssignment", "math", "symbol"),
          entry("listOfRules", "assignmentRule rateRule", ""),
          entry("assignmentRule", "math", "variable"),
          entry("rateRule", "math", "variable"),
          entry("listOfConstraints", "constraint", ""),
          entry("listOfReactions", "reaction", ""),
          entry("reaction", "listOfReactants listOfProducts listOfModifiers kineticLaw", "id"),
          entry("listOfReactants", "speciesReference", ""),
          entry("listOfProducts", "speciesReference", ""),
          entry("speciesReference", "stoichiometryMath", "id species stoichiometry"),
          entry("stoichiometryMath", "math", ""),
          entry("listOfModifiers", "modifierSpeciesReference", ""),
          entry("modifierSpeciesReference", "", "species"),
          entry("kineticLaw", "math listOfParameters listOfLocalParameters", ""),
          entry("listOfLocalParameters", "localParameter", ""),
          entry("localParameter", "", "id value"),
          entry("listOfEvents", "event", ""),
          entry("event", "trigger listOfEventAssignments", "id"),
          entry("trigger", "math", "initialValue"),
          entry("listOfEventAssignments", "eventAssignment", ""),
          entry("eventAssignment", "math", "variable"));

  private Vocabulary() {}

  static Entry of(Element element) {
    return Objects.requireNonNull(ENTRIES.get(element.name));
  }

  private static Map.Entry<String, Entry> entry(String name, String children, String attributes) {
    return Map.entry(name, new Entry(words(children), words(attributes)));
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" "));
  }
}
