package org.trophos.sbml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
    for (Element part : document.parts.values()) {
      add(part);
    }
    parameters.addAll(network.localParameters.values());
    for (Element event : document.model.members("listOfEvents")) {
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
    return Optional.ofNullable(document.parts.get(id))
        .filter(part -> part.name.equals("species"))
        .isPresent();
  }

  /** Every part is a column of the trajectory, as a variable or as a quantity. */
  private void add(Element part) throws InputException {
    String id = part.get("id");
    Expression held = network.held(part);
    if (held == Expression.symbol(id)) {
      Optional<Expression> given = network.start(part);
      Expression start = given.isPresent() ? network.inInitialValues(given.get(), part) : null;
      Model.Setting setting =
          new Model.Setting(id, start == null ? null : atStart(start), part.place);
      if (network.isVariable(id)) {
        variables.add(new Model.Variable(setting, false, network.rate(part)));
      } else {
        parameters.add(setting);
      }
    }
    if (!network.isVariable(id)) {
      quantities.add(new Model.Formula(id, held));
    }
    if (part.name.equals("species")) {
      Expression size = network.volume(part).orElse(Expression.ONE);
      quantities.add(
          new Model.Formula(
              "[" + id + "]",
              network.scale(part) == size ? network.valueOf(id, part) : held.over(size)));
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
            new Model.Setting(name, Expression.ZERO, document.model.place), false, Expression.ONE));
  }

  private void addEvent(Element event) throws InputException {
    Element trigger =
        event
            .child("trigger")
            .flatMap(Element::math)
            .orElseThrow(() -> event.unsupported("an event with no trigger"));
    Expression condition = Operations.truth(network.math.read(trigger, Map.of()));
    if (Graph.has(condition, node -> node.operator() == Operator.EQUAL)) {
      throw trigger.unsupported("an event whose trigger tests for equality");
    }
    List<Model.Formula> changes = new ArrayList<>();
    for (Element assignment : event.members("listOfEventAssignments")) {
      Element target = network.part(assignment.get("variable"), ".+", assignment);
      if (target.name.matches("compartment|reaction")
          || document.assignments.containsKey(target.get("id"))) {
        throw assignment.unsupported(
            "an event that sets a compartment, a reaction or what a rule assigns");
      }
      Element value =
          assignment
              .math()
              .orElseThrow(() -> assignment.unsupported("an <eventAssignment> with no formula"));
      changes.add(
          new Model.Formula(
              target.get("id"), network.math.read(value, Map.of()).times(network.scale(target))));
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
            "event " + (event.has("id") ? event.get("id") : String.valueOf(events.size() + 1)),
            event.place));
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
    List<Element> written = document.model.members("listOfEvents");
    for (int k = 0; k < events.size(); k++) {
      Element trigger = written.get(k).child("trigger").orElseThrow();
      Expression condition = ((Event.When) events.get(k).trigger()).condition();
      if (trigger.has("initialValue")
          && !trigger.holds("initialValue")
          && values.evaluate(atStart(network.inInitialValues(condition, trigger))) != 0) {
        throw trigger.unsupported("an event that happens at the very start");
      }
    }
  }

  /**
   * Before the start, SBML gives each variable the value of its initial assignment at that time.
   */
  private void refuseChangingPast() throws InputException {
    for (Element part : document.parts.values()) {
      if (!document.assignments.containsKey(part.get("id"))
          && !part.name.equals("reaction")
          && network
              .start(part)
              .filter(start -> Graph.has(start, Expression.TIME::equals))
              .isPresent()) {
        throw part.unsupported("a 'delay' in a model whose initial values depend on the time");
      }
    }
  }
}
