package org.trophos.biocontrol;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.trophos.model.Event;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Model;

/** The positions of the pest and the agent among a model's variables. */
record Roles(int pest, int agent) {
  /** For each variable, whether it is watched in the logarithm. */
  boolean[] logarithmic(Model model) {
    boolean[] logarithmic = new boolean[model.variables().size()];
    for (int i = 0; i < logarithmic.length; i++) {
      logarithmic[i] = i == pest || i == agent || model.variables().get(i).population();
    }
    return logarithmic;
  }

  /** The model in which the agent is never there. All other settings keep their values. */
  Model withoutAgent(Model model) {
    Model.Setting start = model.variables().get(agent).start();
    Expression symbol = Expression.symbol(start.name());
    Model mapped =
        model.map(
            whole ->
                Graph.rewrite(
                    whole,
                    node ->
                        node == symbol
                                || node.operator().isMovement() && node.operand(0).isConstant()
                            ? Expression.ZERO
                            : node));
    Map<Expression, Expression> formerStart =
        Map.of(Expression.initial(start.name()), Objects.requireNonNull(start.value()));
    UnaryOperator<Model.Setting> kept =
        setting ->
            new Model.Setting(
                setting.name(),
                Graph.substitute(Objects.requireNonNull(setting.value()), formerStart),
                setting.place());
    List<Model.Variable> variables = new ArrayList<>();
    for (Model.Variable variable : mapped.variables()) {
      variables.add(
          variables.size() == agent
              ? new Model.Variable(
                  new Model.Setting(start.name(), Expression.ZERO, start.place()),
                  true,
                  Expression.ZERO)
              : new Model.Variable(
                  kept.apply(variable.start()), variable.population(), variable.rate()));
    }
    List<Event> events =
        mapped.events().stream()
            .map(
                event ->
                    new Event(
                        event.trigger(),
                        event.changes().stream()
                            .filter(change -> !change.name().equals(start.name()))
                            .toList(),
                        event.label(),
                        event.place()))
            .filter(event -> !event.changes().isEmpty())
            .toList();
    return new Model(
        variables,
        model.parameters().stream().map(kept).toList(),
        List.of(),
        List.of(),
        model.histories().stream().filter(history -> !history.name().equals(start.name())).toList(),
        events);
  }
}
