package org.trophos.chaos;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.trophos.model.Event;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Model;

/** Two copies of a model as one, so that both runs take the same steps and share their errors. */
final class Twins {
  private Twins() {}

  /** The second has the first's equations and parameters, and its own initial values. */
  static Model of(Model first, Model second) {
    Map<Expression, Expression> renamed = new HashMap<>();
    for (String name : first.variableNames()) {
      renamed.put(Expression.symbol(name), Expression.symbol(twin(name)));
      renamed.put(Expression.initial(name), Expression.initial(twin(name)));
    }
    UnaryOperator<Expression> copy = expression -> Graph.substitute(expression, renamed);
    UnaryOperator<Model.Formula> copyFormula =
        formula -> new Model.Formula(twin(formula.name()), copy.apply(formula.expression()));
    List<Model.Variable> variables = new ArrayList<>(first.variables());
    for (Model.Variable own : first.variables()) {
      Model.Setting start =
          second.variables().get(variables.size() - first.variables().size()).start();
      Expression value = start.value();
      variables.add(
          new Model.Variable(
              new Model.Setting(
                  twin(own.name()), value == null ? null : copy.apply(value), start.place()),
              own.population(),
              copy.apply(own.rate())));
    }
    Stream<Event> copies =
        first.events().stream()
            .map(
                event ->
                    new Event(
                        event.map(copy).trigger(),
                        event.changes().stream().map(copyFormula).toList(),
                        event.label(),
                        event.place()));
    return new Model(
        variables,
        first.parameters(),
        List.of(),
        List.of(),
        Stream.concat(first.histories().stream(), first.histories().stream().map(copyFormula))
            .toList(),
        Stream.concat(first.events().stream(), copies).toList());
  }

  private static String twin(String name) {
    return name + " of the second run";
  }
}
