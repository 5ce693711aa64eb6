package org.trophos.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.model.Event;
import org.trophos.model.Expression;
import org.trophos.model.Feature;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Numbers;
import org.trophos.model.Operator;
import org.trophos.model.Place;
import org.trophos.model.print.Abridgement;
import org.trophos.model.print.Spellings;

/**
 * Writes a well-mixed model as SBML level 3 version 2. A population becomes a species in a
 * compartment of size 1, and every rate a rate rule.
 */
final class SbmlWriter {
  /** Keeps formulas well within the depth that readers of XML take. */
  private static final int LONGEST_FORMULA = 200;

  private final Model model;
  private final Spellings spellings =
      new Spellings(Spellings::ascii, name -> name, name -> false, Integer.MAX_VALUE);
  private final Abridgement abridged;
  private final String habitat;
  private final Map<String, List<String>> lists = new LinkedHashMap<>();

  SbmlWriter(Model given, Consumer<String> remarks) throws InputException {
    this.model = withStartsAsParameters(Abridgement.wellMixed(given, remarks));
    for (Model.Variable variable : model.variables()) {
      if (!Feature.noises(variable.rate()).isEmpty()) {
        throw new InputException(
            variable.start().place(),
            "SBML cannot hold the noise in the rate of '"
                + variable.name()
                + "'. Convert a copy without it.");
      } else if (model.history(variable.name()) != Expression.initial(variable.name())
          && model.history(variable.name()) != variable.start().value()) {
        throw new InputException(
            variable.start().place(),
            "the history of '"
                + variable.name()
                + "' cannot be written as SBML, where the past is the initial value. Convert a copy"
                + " without it.");
      }
    }
    this.abridged = new Abridgement(model, spellings, List.of(), LONGEST_FORMULA);
    this.habitat = spellings.fresh("habitat");
    spellings
        .changes(model.settings().stream().map(Model.Setting::name).toList())
        .ifPresent(remarks);
    Stream.of("Compartments", "Species", "Parameters", "InitialAssignments", "Rules", "Events")
        .forEach(list -> lists.put(list, new ArrayList<>()));
  }

  /** SBML has no way to say x(0) in a rate, so a parameter keeps that value. */
  private static Model withStartsAsParameters(Model model) {
    List<Model.Setting> parameters = new ArrayList<>(model.parameters());
    Map<Expression, Expression> kept = new HashMap<>();
    for (Expression node : Graph.order(model.expressions())) {
      if (node.operator() == Operator.INITIAL) {
        kept.put(node, Expression.symbol(node.name() + "(0)"));
        parameters.add(new Model.Setting(node.name() + "(0)", node, Place.of("")));
      }
    }
    Model plain = model.map(whole -> Graph.substitute(whole, kept));
    return new Model(
        plain.variables(),
        parameters,
        plain.quantities(),
        List.of(),
        plain.histories(),
        plain.events());
  }

  private void add(String list, String element) {
    lists.computeIfAbsent(list, any -> new ArrayList<>()).add(element);
  }

  String text() throws InputException {
    add(
        "Compartments",
        "<compartment id=\""
            + habitat
            + "\" spatialDimensions=\"3\" size=\"1\" constant=\"true\"/>");
    for (Model.Variable variable : model.variables()) {
      String id = spellings.of(variable.name());
      if (variable.population()) {
        add(
            "Species",
            "<species id=\""
                + id
                + "\" compartment=\""
                + habitat
                + "\""
                + start(id, "initialAmount", variable.start().value())
                + " hasOnlySubstanceUnits=\"true\" boundaryCondition=\"false\""
                + " constant=\"false\"/>");
      } else {
        parameter(id, variable.start().value(), false);
      }
      rule("rateRule", id, abridged.brief(variable.rate()));
    }
    model.parameters().forEach(one -> parameter(spellings.of(one.name()), one.value(), true));
    for (Model.Formula definition : abridged.definitions()) {
      parameter(definition.name(), null, false);
      rule("assignmentRule", definition.name(), definition.expression());
    }
    for (Event event : model.events()) {
      event(event);
    }
    StringBuilder text =
        new StringBuilder(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + "<sbml xmlns=\"http://www.sbml.org/sbml/level3/version2/core\" level=\"3\""
                + " version=\"2\">\n"
                + "  <model>\n");
    lists.forEach(
        (list, members) ->
            text.append(
                members.isEmpty()
                    ? ""
                    : members.stream()
                        .collect(
                            Collectors.joining(
                                "\n      ",
                                "    <listOf" + list + ">\n      ",
                                "\n    </listOf" + list + ">\n"))));
    return text + "  </model>\n</sbml>\n";
  }

  /** The attribute for a number. Any other value becomes an initial assignment. */
  private String start(String id, String attribute, @Nullable Expression value) {
    if (value != null && !value.isConstant()) {
      add(
          "InitialAssignments",
          "<initialAssignment symbol=\""
              + id
              + "\">"
              + MathWriter.of(abridged.brief(value))
              + "</initialAssignment>");
    }
    return value != null && value.isConstant()
        ? " " + attribute + "=\"" + Numbers.exact(value.value()) + "\""
        : "";
  }

  private void parameter(String id, @Nullable Expression value, boolean isConstant) {
    add(
        "Parameters",
        "<parameter id=\""
            + id
            + "\""
            + start(id, "value", value)
            + " constant=\""
            + isConstant
            + "\"/>");
  }

  private void rule(String kind, String id, Expression value) {
    add(
        "Rules",
        "<" + kind + " variable=\"" + id + "\">" + MathWriter.of(value) + "</" + kind + ">");
  }

  /** A release by the calendar counts its own occurrences. */
  private void event(Event event) throws InputException {
    if (event.trigger() instanceof Event.Jump) {
      throw new InputException(event.place(), "SBML has no event that only other events set off.");
    }
    Map<String, Expression> changes = new LinkedHashMap<>();
    event
        .changes()
        .forEach(
            change ->
                changes.put(spellings.of(change.name()), abridged.brief(change.expression())));
    Expression condition;
    if (event.trigger() instanceof Event.Every every) {
      Expression count = Expression.symbol(spellings.fresh("releases"));
      parameter(count.name(), Expression.ZERO, false);
      changes.put(count.name(), count.plus(Expression.ONE));
      condition =
          Expression.of(
              Operator.LESS_OR_EQUAL,
              abridged.brief(every.first()).plus(count.times(abridged.brief(every.period()))),
              Expression.TIME);
    } else {
      condition = abridged.brief(((Event.When) event.trigger()).condition());
    }
    add(
        "Events",
        "<event useValuesFromTriggerTime=\"false\"><trigger initialValue=\""
            + (event.trigger() instanceof Event.When)
            + "\" persistent=\"true\">"
            + MathWriter.of(condition)
            + "</trigger>"
            + changes.entrySet().stream()
                .map(
                    change ->
                        "<eventAssignment variable=\""
                            + change.getKey()
                            + "\">"
                            + MathWriter.of(change.getValue())
                            + "</eventAssignment>")
                .collect(
                    Collectors.joining(
                        "", "<listOfEventAssignments>", "</listOfEventAssignments></event>")));
  }
}
