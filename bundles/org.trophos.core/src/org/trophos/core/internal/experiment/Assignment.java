package org.trophos.core.internal.experiment;

import java.util.List;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Names;
import org.trophos.model.Operator;
import org.trophos.model.Place;
import org.trophos.model.Problem;
import org.trophos.model.Supplied;

/** A new value for a parameter or an initial value. */
public record Assignment(Written name, Written value) {
  /** Reads NAME=VALUE from the command line. */
  public static Assignment parse(String option) throws InputException {
    Place place = Place.of("--set " + option);
    int sign = option.indexOf('=');
    if (sign <= 0) {
      throw new InputException(place, "expected NAME=VALUE, as in --set a=0.5.");
    }
    return new Assignment(
        new Written(option.substring(0, sign).strip(), place),
        new Written(option.substring(sign + 1), place));
  }

  /** Noise that is added to the name's former value is drawn apart from any noise in that. */
  private Expression expression(Model model, List<String> axes) throws InputException {
    String key = Names.canonical(name.text());
    Expression plain = value.expression(model, axes, key);
    boolean addsToItself =
        Graph.has(
            plain,
            leaf ->
                leaf.operator() != Operator.SUPPLIED && Names.canonical(leaf.name()).equals(key));
    long former =
        model.settings().stream()
            .filter(setting -> Names.canonical(setting.name()).equals(key))
            .flatMap(setting -> setting.supplied().stream())
            .filter(one -> one.kind() == Supplied.Kind.RANDOM)
            .count();
    return addsToItself && former > 0 ? value.expression(model, axes, key + " " + former) : plain;
  }

  /** The model with the assignments that can be made; the faults of the rest are recorded. */
  static Model applyAll(
      List<Assignment> assignments, Model model, List<String> axes, List<Problem> problems) {
    Model changed = model;
    for (Assignment assignment : assignments) {
      Expression value = Expression.ONE;
      try {
        value = assignment.expression(model, axes);
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
      try {
        changed = changed.with(assignment.name.text(), value, assignment.name.place());
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }
    return changed;
  }
}
