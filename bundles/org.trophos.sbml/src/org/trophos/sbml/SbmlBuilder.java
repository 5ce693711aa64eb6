package org.trophos.sbml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sbml.jsbml.CallableSBase;
import org.sbml.jsbml.Compartment;
import org.sbml.jsbml.EventAssignment;
import org.sbml.jsbml.Quantity;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.Species;
import org.sbml.jsbml.Trigger;
import org.trophos.core.Reading;
import org.trophos.model.Event;
import org.trophos.model.Expression;
import org.trophos.model.Feature;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Operator;
import org.trophos.model.Values;

/** Assembles the model of an SBML document. */
final class SbmlBuilder {
  private final Document document;
  private final Network network;
  private final List<Model.Variable> variables = new ArrayList<>();
  private final List<Model.Setting> parameters = new ArrayList<>();
  private final List<Model.Formula> quantities = new ArrayList<>();

  private final List<Event> events = new ArrayList<>();

  SbmlBuilder(Document document) throws InputException {
    this.document = document;
    this.network = new Network(document);
  }

  Reading reading() throws InputException {
    for (CallableSBase part : document.parts.values()) {
      add(part);
    }
    parameters.addAll(network.localParameters.values());
    for (org.sbml.jsbml.Event event : document.model.getListOfEvents()) {
      addEvent(event);
    }
    if (variables.isEmpty()) {
      addClock();
    }
    Model signed = new Model(variables, parameters, quantities, List.of(), List.of(), events);
    Values values = Values.of(signed);
    refuseEventsAtStart(values);
    if (Feature.DELAYS.isIn(signed)) {
      refuseChangingPast();
    }
    Set<String> populations = Signs.populations(signed, values);
    variables.replaceAll(
        one ->
            new Model.Variable(
                one.start(),
                isSpecies(one.name()) && populations.contains(one.name()),
                one.rate()));
    return new Reading(
        new Model(variables, parameters, quantities, List.of(), List.of(), events),
        network.math.functions(),
        Map.of(),
        List.copyOf(document.warnings));
  }

  private boolean isSpecies(String id) {
    return document.parts.get(id) instanceof Species;
  }

  /** Every part is a column of the trajectory, as a variable or as a quantity. */
  private void add(CallableSBase part) throws InputException {
    String id = part.getId();
    Origin origin = Origin.of(part);
    Expression held = network.held(part);
    if (held == Expression.symbol(id) && part instanceof Quantity quantity) {
      Optional<Expression> given = network.start(quantity);
      Expression start = given.isPresent() ? network.inInitialValues(given.get(), origin) : null;
      Model.Setting setting =
          new Model.Setting(id, start == null ? null : atStart(start), origin.place());
      if (network.isVariable(id)) {
        variables.add(new Model.Variable(setting, false, network.rate(part)));
      } else {
        parameters.add(setting);
      }
    }
    if (!network.isVariable(id)) {
      quantities.add(new Model.Formula(id, held));
    }
    if (part instanceof Species species) {
      Expression size = network.volume(species);
      quantities.add(
          new Model.Formula(
              "[" + id + "]",
              network.scale(part) == size ? network.valueOf(id, origin) : held.over(size)));
    }
  }

  private static Expression atStart(Expression value) {
    return Graph.substitute(value, Map.of(Expression.TIME, Expression.ZERO));
  }

  /** A model needs a variable, and one of rules alone has none but the time. */
  private void addClock() {
    String name = "time";
    while (document.parts.containsKey(name)) {
      name += "_";
    }
    variables.add(
        new Model.Variable(
            new Model.Setting(name, Expression.ZERO, Origin.of(document.model).place()),
            false,
            Expression.ONE));
  }

  private void addEvent(org.sbml.jsbml.Event event) throws InputException {
    if (!event.isSetTrigger() || !event.getTrigger().isSetMath()) {
      throw Origin.of(event).unsupported("an event with no trigger");
    }
    Expression condition = Operations.truth(network.formula(event.getTrigger()));
    if (Graph.has(condition, node -> node.operator() == Operator.EQUAL)) {
      throw Origin.of(event.getTrigger()).unsupported("an event whose trigger tests for equality");
    }
    List<Model.Formula> changes = new ArrayList<>();
    for (EventAssignment assignment : event.getListOfEventAssignments()) {
      String id = assignment.getVariable();
      Origin origin = Origin.of(assignment);
      CallableSBase target = network.part(id, origin);
      if (target instanceof Compartment
          || target instanceof Reaction
          || document.assignments.containsKey(id)) {
        throw origin.unsupported(
            "an event that sets a compartment, a reaction or what a rule assigns");
      } else if (!assignment.isSetMath()) {
        throw origin.unsupported("an <eventAssignment> with no formula");
      }
      changes.add(new Model.Formula(id, network.formula(assignment).times(network.scale(target))));
    }
    if (events.stream().anyMatch(earlier -> interfere(earlier.changes(), changes))) {
      document.warn(
          event,
          "if this event falls due together with an earlier one, it sees that one's changes.");
    }
    events.add(
        new Event(
            new Event.When(condition),
            changes,
            "event " + (event.isSetId() ? event.getId() : String.valueOf(events.size() + 1)),
            Origin.of(event).place()));
  }

  private static boolean interfere(List<Model.Formula> first, List<Model.Formula> second) {
    return first.stream()
        .anyMatch(
            set ->
                second.stream()
                    .anyMatch(
                        reader ->
                            Graph.has(reader.expression(), Expression.symbol(set.name())::equals)));
  }

  private void refuseEventsAtStart(Values values) throws InputException {
    for (int k = 0; k < events.size(); k++) {
      Trigger trigger = document.model.getEvent(k).getTrigger();
      Origin origin = Origin.of(trigger);
      Expression condition = ((Event.When) events.get(k).trigger()).condition();
      if (trigger.isSetInitialValue()
          && !trigger.isInitialValue()
          && values.evaluate(atStart(network.inInitialValues(condition, origin))) != 0) {
        throw origin.unsupported("an event that happens at the very start");
      }
    }
  }

  /**
   * Before the start, SBML gives each variable the value of its initial assignment at that time.
   */
  private void refuseChangingPast() throws InputException {
    for (CallableSBase part : document.parts.values()) {
      if (!document.assignments.containsKey(part.getId())
          && part instanceof Quantity quantity
          && network
              .start(quantity)
              .filter(start -> Graph.has(start, Expression.TIME::equals))
              .isPresent()) {
        throw Origin.of(part)
            .unsupported("a 'delay' in a model whose initial values depend on the time");
      }
    }
  }
}
