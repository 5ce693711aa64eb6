package org.trophos.xpp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.trophos.core.Reading;
import org.trophos.model.Event;
import org.trophos.model.Expression;
import org.trophos.model.Feature;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Numbers;
import org.trophos.model.Operator;
import org.trophos.model.Place;
import org.trophos.model.Values;
import org.trophos.model.print.Abridgement;
import org.trophos.model.print.Spellings;

/** Writes a well-mixed model as an {@code .ode} file. */
final class OdeWriter {
  /** XPPAUT cuts longer names, and reads no line of more than about 1000 characters. */
  private static final int LONGEST_NAME = 9;

  private static final int LONGEST_FORMULA = 40;

  /** XPPAUT misses a crossing on which a step ends, so releases come this part of a period late. */
  private static final double LATE = 1e-9;

  private static final String RESERVED =
      "t|pi|if|then|else|sum|of|shift|delay|a?(sin|cos|tan)h?|atan2|abs|exp|ln|log|log10|sqrt|heav|sign|mod|flr|ceil|min|max|not|start|end|arg\\d+|mouse_\\w+";

  private final Model model;
  private final Values values;
  private final Map<String, String> defaults;
  private final Consumer<String> remarks;
  private final Spellings spellings =
      new Spellings(
          Spellings::ascii,
          name -> name.toLowerCase(Locale.ROOT),
          name -> name.matches(RESERVED) || Functions.UNSUPPORTED.contains(name),
          LONGEST_NAME);
  private final Abridgement abridged;
  private final List<String> lines = new ArrayList<>();

  OdeWriter(Reading reading, Consumer<String> remarks) throws InputException {
    Model given = Abridgement.wellMixed(reading.model(), remarks);
    InputException.throwIfAny(
        given.settings().stream()
            .filter(one -> !one.isNumber())
            .map(Model.Setting::lackOfValue)
            .toList());
    this.values = Values.of(given);
    this.model = given.map(this::withoutInitialValues);
    this.defaults = reading.defaults();
    this.remarks = remarks;
    this.abridged = new Abridgement(model, spellings, List.of(), LONGEST_FORMULA);
    if (!model.expressions().equals(given.expressions())) {
      remarks.accept("Initial values within the equations are written as numbers.");
    }
  }

  private Expression withoutInitialValues(Expression expression) {
    return Graph.rewrite(
        expression,
        node ->
            node.operator() == Operator.INITIAL
                ? Expression.constant(values.evaluate(node))
                : node);
  }

  String text() throws InputException {
    parameters();
    Graph.order(model.expressions()).stream()
        .filter(node -> node.operator() == Operator.NOISE)
        .forEach(noise -> lines.add("wiener " + abridged.whole(noise).name()));
    for (Model.Formula definition : abridged.definitions()) {
      if (!definition.expression().isConstant()
          || Double.isFinite(definition.expression().value())) {
        lines.add(definition.name() + "=" + OdeNotation.of(definition.expression()));
      }
    }
    model
        .variables()
        .forEach(
            one ->
                lines.add(
                    spellings.of(one.name()) + "'=" + OdeNotation.of(abridged.brief(one.rate()))));
    model.variables().forEach(this::start);
    for (Event event : model.events()) {
      event(event);
    }
    options();
    spellings
        .changes(model.settings().stream().map(Model.Setting::name).toList())
        .ifPresent(remarks);
    return String.join("\n", lines) + "\ndone\n";
  }

  /** XPPAUT needs each derived parameter after those that it is derived from. */
  private void parameters() {
    List<Model.Setting> left = new ArrayList<>(model.parameters());
    while (!left.isEmpty()) {
      Set<Expression> undefined =
          left.stream().map(one -> Expression.symbol(one.name())).collect(Collectors.toSet());
      for (Model.Setting parameter : List.copyOf(left)) {
        Expression value = withoutInitialValues(Objects.requireNonNull(parameter.value()));
        if (!Graph.has(value, undefined::contains)) {
          left.remove(parameter);
          lines.add(
              (value.isConstant() ? "par " : "!")
                  + spellings.of(parameter.name())
                  + "="
                  + OdeNotation.of(abridged.whole(value)));
        }
      }
    }
  }

  private void start(Model.Variable variable) {
    String name = spellings.of(variable.name());
    Expression start = withoutInitialValues(Expression.initial(variable.name()));
    Expression past = withoutInitialValues(model.history(variable.name()));
    lines.add(name + "(0)=" + OdeNotation.of(abridged.whole(past)));
    if (past != start) {
      lines.add("init " + name + "=" + OdeNotation.of(start));
    }
    if (!Objects.requireNonNull(variable.start().value()).isConstant()) {
      remarks.accept("The initial value of " + variable.name() + " is written as a number.");
    }
  }

  private void event(Event event) throws InputException {
    List<String> changes = new ArrayList<>();
    for (Model.Formula change : inSafeOrder(event)) {
      changes.add(
          spellings.of(change.name()) + "=" + OdeNotation.of(abridged.whole(change.expression())));
    }
    Expression gap;
    if (event.trigger() instanceof Event.Every every) {
      String clock = spellings.fresh("next");
      Expression period = abridged.whole(every.period());
      lines.add(clock + "'=0");
      lines.add("init " + clock + "=0");
      changes.add(clock + "=" + clock + "+1");
      gap =
          Expression.TIME
              .minus(abridged.whole(every.first()))
              .minus(Expression.symbol(clock).plus(Expression.constant(LATE)).times(period));
    } else if (event.trigger() instanceof Event.Jump jump) {
      gap = abridged.whole(jump.value().minus(jump.level()));
    } else {
      gap = abridged.whole(margin(((Event.When) event.trigger()).condition(), event.place()));
    }
    int sign = event.trigger() instanceof Event.Jump ? 0 : 1;
    lines.add(
        "global " + sign + " {" + OdeNotation.of(gap) + "} {" + String.join(";", changes) + "}");
  }

  /** A quantity that is positive where a condition holds. */
  private static Expression margin(Expression condition, Place place) throws InputException {
    return switch (condition.operator()) {
      case LESS, LESS_OR_EQUAL -> {
        Expression gap = condition.operand(1).minus(condition.operand(0));
        yield Graph.has(gap, Expression.TIME::equals) ? gap.minus(Expression.constant(LATE)) : gap;
      }
      case NOT -> margin(condition.operand(0), place).negate();
      case AND, OR ->
          Expression.of(
              condition.operator() == Operator.AND ? Operator.MIN : Operator.MAX,
              margin(condition.operand(0), place),
              margin(condition.operand(1), place));
      default ->
          throw new InputException(
              place, "an .ode file can have only inequalities as the condition of an event.");
    };
  }

  /**
   * XPPAUT makes the changes one after another, so none may come before another that reads its
   * variable.
   */
  private static List<Model.Formula> inSafeOrder(Event event) throws InputException {
    List<Model.Formula> left = new ArrayList<>(event.changes());
    List<Model.Formula> ordered = new ArrayList<>();
    while (!left.isEmpty()) {
      Model.Formula free =
          left.stream()
              .filter(
                  one ->
                      left.stream()
                          .noneMatch(
                              other ->
                                  other != one
                                      && Graph.has(
                                          other.expression(),
                                          Expression.symbol(one.name())::equals)))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          event.place(),
                          "an .ode file cannot have an event whose changes all read one another's"
                              + " variables."));
      left.remove(free);
      ordered.add(free);
    }
    return ordered;
  }

  private void options() {
    double longestDelay =
        Graph.order(model.expressions()).stream()
            .filter(node -> node.operator() == Operator.DELAY)
            .mapToDouble(node -> values.evaluate(node.operand(1)))
            .max()
            .orElse(0);
    lines.add(
        "@ total="
            + defaults.getOrDefault("until", "100")
            + ", dt=0.01, bounds=1e30, maxstor=1000000"
            + (Feature.NOISE.isIn(model) ? ", meth=euler" : "")
            + (Feature.DELAYS.isIn(model)
                ? ", delay=" + Numbers.exact(Math.ceil(2 * longestDelay + 1))
                : ""));
  }
}
