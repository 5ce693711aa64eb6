package org.trophos.core.internal.experiment;

import java.util.List;
import org.trophos.model.Expression;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Place;
import org.trophos.model.Values;
import org.trophos.model.language.ModelLanguage;

/**
 * A value as the user wrote it.
 *
 * @param text the value
 * @param place where its text begins
 */
public record Written(String text, Place place) implements Given {
  /** The value as an expression in the model's parameters and initial values, and the axes. */
  Expression expression(Model model, List<String> axes, String draws) throws InputException {
    if (text.matches("(?i)[+-]?\\.(inf|nan)")) {
      throw new InputException(
          place, "'" + text + "' is not a finite number. Give a finite value.");
    }
    return ModelLanguage.readConstant(text, place, model, axes, draws);
  }

  /** The finite number that the value comes to. */
  public double number(Model model, Values values) throws InputException {
    double number = values.evaluate(expression(model, List.of(), ""));
    if (!Double.isFinite(number)) {
      throw new InputException(
          place, "'" + text + "' is not a finite number. Give a finite value.");
    }
    return number;
  }
}
