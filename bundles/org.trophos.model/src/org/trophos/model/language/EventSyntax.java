package org.trophos.model.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.trophos.model.Event;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Operator;
import org.trophos.model.Problem;

/**
 * A release or a harvest as it was written.
 *
 * @param keyword {@code every} or {@code when}
 * @param trigger the period, the condition, or the value that jumps
 * @param mark the first time, or the level of a jump, if one is given
 * @param label the text before the colon
 * @param changes the variables and their new values
 */
record EventSyntax(
    Token keyword, Syntax trigger, Optional<Syntax> mark, String label, List<Definition> changes) {
  private static final String FORM = "Write 'every 7: y = y + 2' or 'when x > 5: y = y + 2'.";

  /** Reads what follows the keyword. */
  static EventSyntax parse(Token keyword, Cursor cursor) throws InputException {
    StringBuilder label = new StringBuilder(keyword.text());
    for (int k = 0; !cursor.peek(k).is(":") && cursor.peek(k).kind() != Token.Kind.END; k++) {
      label
          .append(cursor.peek(k).start() > cursor.peek(k - 1).end() ? " " : "")
          .append(cursor.peek(k).text());
    }
    Syntax trigger = ExpressionParser.parse(cursor);
    Optional<Syntax> mark =
        (keyword.is("every") ? cursor.skip("from") : cursor.skip("jumps") && cursor.skip("past"))
            ? Optional.of(ExpressionParser.parse(cursor))
            : Optional.empty();
    ExpressionParser.refuseDecimalComma(cursor);
    cursor.expect(":", FORM);
    List<Definition> changes = new ArrayList<>();
    do {
      Token name = cursor.name(FORM);
      cursor.expect("=", FORM);
      changes.add(
          new Definition(
              Definition.Kind.QUANTITY, name, List.of(), ExpressionParser.parse(cursor)));
      ExpressionParser.refuseDecimalComma(cursor);
    } while (cursor.skip(","));
    ExpressionParser.expectEnd(cursor);
    return new EventSyntax(keyword, trigger, mark, label.toString(), changes);
  }

  Event resolve(Resolver resolver, Map<String, Definition> names, List<Problem> problems) {
    Map<String, Model.Formula> resolved = new LinkedHashMap<>();
    for (Definition change : changes) {
      Definition variable = names.get(change.key());
      Expression value = resolver.resolve(Objects.requireNonNull(change.body()));
      if (variable == null || !variable.isVariable()) {
        problems.add(
            new Problem(
                change.name().place(),
                "an event changes variables, and "
                    + change.name().describe()
                    + " is none. To change a parameter, declare it with 'state' and give it the"
                    + " rate 0."));
      } else if (resolved.put(change.key(), new Model.Formula(variable.name().text(), value))
          != null) {
        problems.add(
            new Problem(
                change.name().place(),
                change.name().describe() + " is changed twice by this event. Remove one."));
      }
    }

    Event event =
        new Event(trigger(resolver), List.copyOf(resolved.values()), label, keyword.place());
    if (!Graph.order(event.expressions()).contains(Resolver.FAULTY)) {
      fault(event, resolver)
          .ifPresent(message -> problems.add(new Problem(keyword.place(), message)));
    }
    return event;
  }

  private Event.Trigger trigger(Resolver resolver) {
    Expression test = resolver.resolve(trigger);
    Optional<Expression> second = mark.map(resolver::resolve);
    if (keyword.is("every")) {
      return new Event.Every(test, second.orElse(test));
    }
    return second.isPresent() ? new Event.Jump(test, second.get()) : new Event.When(test);
  }

  private static Optional<String> fault(Event event, Resolver resolver) {
    if (Graph.order(event.expressions()).stream()
        .anyMatch(node -> node.operator() == Operator.NOISE || node.operator().isMovement())) {
      return Optional.of("an event cannot use noise or movement. They belong in the rates.");
    }
    if (event.trigger() instanceof Event.Every every) {
      return Graph.order(List.of(every.period(), every.first())).stream()
              .anyMatch(node -> node == Expression.TIME || resolver.isVariable(node))
          ? Optional.of(
              "the times of 'every' must be constant. For a release that depends on the state, use"
                  + " 'when'.")
          : Optional.empty();
    }
    return event.trigger() instanceof Event.When when
            && (!when.condition().operator().isLogical()
                || when.condition().operator() == Operator.EQUAL)
        ? Optional.of(
            "'when' takes an inequality, and acts as it turns true. Write 'when x > 5' or 'when t"
                + " >= 5'.")
        : Optional.empty();
  }
}
