package org.trophos.core.internal.experiment;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.core.Analysis;
import org.trophos.core.Argument;
import org.trophos.model.Expression;
import org.trophos.model.Feature;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Operator;
import org.trophos.model.Place;
import org.trophos.model.Values;

/** Keeps an analysis from ever meeting a feature of a model that it does not handle. */
final class Features {
  private Features() {}

  /**
   * The model without what its values switch off. Parameters that the step varies switch nothing
   * off.
   */
  static Model active(Model model, Values values, Collection<Object> arguments) {
    Set<Expression> varied =
        arguments.stream()
            .flatMap(
                argument ->
                    argument instanceof Argument.Ranges ranges
                        ? ranges.all().stream().map(Argument.Range::name)
                        : argument instanceof Argument.Selection selection
                            ? selection.names().stream()
                            : Stream.<String>empty())
            .map(Expression::symbol)
            .collect(Collectors.toSet());
    return Feature.withoutIdle(
        model, symbol -> values.evaluate(symbol) == 0 && !follows(symbol, varied, model));
  }

  private static boolean follows(Expression symbol, Set<Expression> varied, Model model) {
    int index = model.constantSymbols().indexOf(symbol);
    Expression value = index < 0 ? null : model.settings().get(index).value();
    return varied.contains(symbol)
        || value != null
            && !varied.isEmpty()
            && Graph.has(
                value, leaf -> leaf.operator() == Operator.SYMBOL && follows(leaf, varied, model));
  }

  static void requireHandled(Model model, Analysis analysis, String id, Place place)
      throws InputException {
    for (Feature feature : Feature.values()) {
      if (feature.isIn(model) && !analysis.handles().contains(feature)) {
        throw new InputException(
            place,
            "'"
                + id
                + "' cannot handle "
                + switch (feature) {
                  case DELAYS ->
                      "the model's delays. Set them to 0 for this step to study the model without"
                          + " them.";
                  case NOISE ->
                      "the model's noise. Set its strength to 0 for this step to study the model"
                          + " without it.";
                  case EVENTS ->
                      "the model's releases and harvests. Set their amounts to 0 for this step to"
                          + " study the model without them.";
                });
      }
    }
  }

  /**
   * The model as it is at rest: no noise and no events. Its equilibria are those of {@code steady}.
   */
  static Model atRest(Model model) {
    Model quiet =
        model.map(
            whole ->
                Graph.rewrite(
                    whole,
                    node ->
                        node.operator() == Operator.NOISE
                            ? Expression.ZERO
                            : node.operator() == Operator.DELAY ? node.operand(0) : node));
    return new Model(quiet.variables(), quiet.parameters(), quiet.quantities(), quiet.conditions());
  }
}
