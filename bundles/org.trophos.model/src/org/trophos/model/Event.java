package org.trophos.model;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A release or a harvest. All its changes are computed from the state before it.
 *
 * @param trigger when it happens
 * @param changes the variables that it sets, with their new values
 * @param label its trigger as it is written, such as "every 7"
 * @param place where it is written
 */
public record Event(Trigger trigger, List<Model.Formula> changes, String label, Place place) {
  public Event {
    changes = List.copyOf(changes);
  }

  /** When an event happens. */
  public sealed interface Trigger {
    List<Expression> expressions();

    /** The trigger with each of its expressions replaced. */
    Trigger map(UnaryOperator<Expression> rule);
  }

  /** At a first time and then once in each period. Both are constant in a run. */
  public record Every(Expression period, Expression first) implements Trigger {
    @Override
    public List<Expression> expressions() {
      return List.of(period, first);
    }

    @Override
    public Trigger map(UnaryOperator<Expression> rule) {
      return new Every(rule.apply(period), rule.apply(first));
    }
  }

  /** Whenever a condition on the state and the time turns from false to true. */
  public record When(Expression condition) implements Trigger {
    @Override
    public List<Expression> expressions() {
      return List.of(condition);
    }

    @Override
    public Trigger map(UnaryOperator<Expression> rule) {
      return new When(rule.apply(condition));
    }
  }

  /**
   * Whenever other events carry a value onto or across a level, and at most once in an instant. The
   * solution's own motion does not set it off.
   */
  public record Jump(Expression value, Expression level) implements Trigger {
    @Override
    public List<Expression> expressions() {
      return List.of(value, level);
    }

    @Override
    public Trigger map(UnaryOperator<Expression> rule) {
      return new Jump(rule.apply(value), rule.apply(level));
    }
  }

  /** The event with each of its expressions replaced. */
  public Event map(UnaryOperator<Expression> rule) {
    return new Event(
        trigger.map(rule),
        changes.stream()
            .map(change -> new Model.Formula(change.name(), rule.apply(change.expression())))
            .toList(),
        label,
        place);
  }

  /** The expressions of its trigger and of its changes. */
  public List<Expression> expressions() {
    return Stream.concat(
            trigger.expressions().stream(), changes.stream().map(Model.Formula::expression))
        .toList();
  }
}
