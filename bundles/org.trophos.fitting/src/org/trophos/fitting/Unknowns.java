package org.trophos.fitting;

import java.util.Arrays;
import java.util.List;
import org.trophos.core.Argument;
import org.trophos.model.Expression;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Place;
import org.trophos.simulation.equations.Lagged;

/** The parameters and initial values that are estimated, with their bounds. */
record Unknowns(Model model, List<String> names, double[] lower, double[] upper, Place place) {
  /** Populations and delays cannot be negative, whatever the bounds say. */
  static Unknowns of(Model model, List<String> names, List<Argument.Range> bounds, Place place)
      throws InputException {
    double[] lower = new double[names.size()];
    double[] upper = new double[names.size()];
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    List<Expression> lags = Lagged.in(model).lags();
    Arrays.setAll(
        lower,
        j ->
            lags.contains(Expression.symbol(names.get(j)))
                    || model.variables().stream()
                        .anyMatch(one -> one.population() && one.name().equals(names.get(j)))
                ? 0
                : Double.NEGATIVE_INFINITY);
    for (Argument.Range range : bounds) {
      int j = names.indexOf(range.name());
      if (j < 0 || range.to() <= lower[j]) {
        throw new InputException(
            range.place(),
            "'"
                + range.name()
                + (j < 0
                    ? "' has bounds, but is not estimated. Add it to 'estimate'."
                    : "' cannot be negative."));
      }
      lower[j] = Math.max(lower[j], range.from());
      upper[j] = range.to();
    }
    return new Unknowns(model, names, lower, upper, place);
  }

  int count() {
    return names.size();
  }

  /** The leaf that stands for one of them in the model's expressions. */
  Expression leaf(int j) {
    return model.variableNames().contains(names.get(j))
        ? Expression.initial(names.get(j))
        : Expression.symbol(names.get(j));
  }

  double clamp(int j, double value) {
    return Math.max(lower[j], Math.min(upper[j], value));
  }

  boolean isOnBound(int j, double value) {
    return value <= lower[j] || value >= upper[j];
  }

  /** A model that has these names, with the given values for them. */
  Model set(Model any, double[] point) throws InputException {
    Model changed = any;
    for (int j = 0; j < point.length; j++) {
      changed = changed.with(names.get(j), Expression.constant(point[j]), place);
    }
    return changed;
  }
}
