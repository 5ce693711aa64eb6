package org.trophos.simulation.series;

import org.trophos.model.Event;
import org.trophos.model.Expression;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Numbers;
import org.trophos.model.Place;
import org.trophos.model.Values;
import org.trophos.simulation.equations.Lagged;

/** What every run of a model over time needs of its values. */
public final class Preconditions {
  private static final double MOST_EVENTS = 1e8;

  /** A history is tried at this many times. */
  private static final int TRIALS = 50;

  private Preconditions() {}

  /**
   * Refuses a well-mixed run for a missing value, a bad delay or history, or an impossible
   * calendar.
   */
  public static void check(Model model, Values values, double until, Place step)
      throws InputException {
    InputException.throwIfAny(
        model.settings().stream()
            .filter(setting -> !setting.isNumber())
            .map(Model.Setting::lackOfValue)
            .toList());
    Lagged lagged = Lagged.in(model);
    for (int k = 0; k < lagged.lags().size(); k++) {
      checkDelay(lagged.lags().get(k), model, values, step);
      checkHistory(
          model, lagged.variables()[k], values, values.evaluate(lagged.lags().get(k)), step);
    }
    checkCalendar(model, values, until);
  }

  public static void checkCalendar(Model model, Values values, double until) throws InputException {
    for (Event event : model.events()) {
      if (event.trigger() instanceof Event.Every every) {
        double period = values.evaluate(every.period());
        double first = values.evaluate(every.first());
        if (!(period > 0 && first >= 0 && Double.isFinite(period + first))) {
          throw new InputException(
              event.place(),
              "'every' needs a positive period, and a first time of 0 or more. They are "
                  + Numbers.brief(period)
                  + " and "
                  + Numbers.brief(first)
                  + ".");
        }
        if (until / period > MOST_EVENTS) {
          throw new InputException(
              event.place(),
              "this would happen "
                  + Numbers.rounded(until / period, 2)
                  + " times, and the limit is 1e8. Write it as a rate instead.");
        }
      }
    }
  }

  public static void checkDelay(Expression lag, Model model, Values values, Place step)
      throws InputException {
    double length = values.evaluate(lag);
    if (!(length >= 0 && Double.isFinite(length))) {
      Place place =
          model.parameters().stream()
              .filter(one -> Expression.symbol(one.name()) == lag)
              .map(Model.Setting::place)
              .findFirst()
              .orElse(step);
      throw new InputException(
          place,
          "the delay "
              + lag
              + " is "
              + Numbers.brief(length)
              + ". It must be 0 or more, since rates cannot depend on the future.");
    }
  }

  private static void checkHistory(Model model, int variable, Values values, double lag, Place step)
      throws InputException {
    Model.Variable declared = model.variables().get(variable);
    Expression history = model.history(declared.name());
    for (int k = 1; k <= TRIALS; k++) {
      double time = -lag * k / TRIALS;
      double value =
          history.evaluate(leaf -> leaf == Expression.TIME ? time : values.evaluate(leaf));
      if (!Double.isFinite(value) || declared.population() && value < 0) {
        throw new InputException(
            step,
            "the history of '"
                + declared.name()
                + "' is "
                + Numbers.brief(value)
                + " at t = "
                + Numbers.brief(time)
                + ". It must be finite"
                + (declared.population() ? " and not negative." : "."));
      }
    }
  }
}
