package org.trophos.core.internal.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.core.Variation;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Names;
import org.trophos.model.Numbers;
import org.trophos.model.Place;
import org.trophos.model.Values;

/** Reads what a step varies: {@code {c: {from: 0, to: 1, count: 11}, y: [1, 2, 5]}}. */
record VariationReader(Model model, Values values) {
  private static final List<String> KEYS = List.of("from", "to", "count", "scale");
  private static final String EXAMPLE = "{from: 0, to: 1, count: 11}";

  Variation read(String name, Place place, Given given) throws InputException {
    if (!(given instanceof Given.Keyed keyed)) {
      List<Double> numbers = new ArrayList<>();
      for (Given item : ArgumentReader.listed(given)) {
        numbers.add(ArgumentReader.single(item).number(model, values));
      }
      if (numbers.isEmpty()) {
        throw new InputException(
            given.place(), "'" + name + "' has no values. List some, or write " + EXAMPLE + ".");
      }
      return new Variation(name, numbers, true, 0, false, place);
    }
    Map<String, Written> parts = new HashMap<>();
    for (Map.Entry<Written, Given> entry : keyed.entries().entrySet()) {
      String key = entry.getKey().text();
      if (!KEYS.contains(key)) {
        throw new InputException(
            entry.getKey().place(),
            "unknown key '"
                + key
                + "'."
                + Names.suggest(
                    key, KEYS, "The keys here are from, to, count and scale (linear or log)."));
      }
      parts.put(key, ArgumentReader.single(entry.getValue()));
    }
    Written from = parts.get("from");
    Written to = parts.get("to");
    if (from == null || to == null) {
      throw new InputException(
          given.place(), "the range of '" + name + "' needs both ends, as in " + EXAMPLE + ".");
    }
    List<Double> ends = List.of(from.number(model, values), to.number(model, values));
    boolean logarithmic = isLogarithmic(parts.get("scale"));
    if (logarithmic && Collections.min(ends) <= 0) {
      throw new InputException(
          given.place(), "on a logarithmic scale both ends of '" + name + "' must be positive.");
    }
    if (!Double.isFinite(ends.get(1) - ends.get(0))) {
      throw new InputException(
          given.place(), "the range of '" + name + "' is too wide for a number.");
    }
    return new Variation(name, ends, false, count(parts.get("count")), logarithmic, place);
  }

  private static boolean isLogarithmic(@Nullable Written scale) throws InputException {
    if (scale != null && !scale.text().matches("(?i)linear|log|logarithmic")) {
      throw new InputException(
          scale.place(), "'scale' must be linear or log, not '" + scale.text() + "'.");
    }
    return scale != null && !scale.text().equalsIgnoreCase("linear");
  }

  private int count(@Nullable Written count) throws InputException {
    if (count == null) {
      return 0;
    }
    double number = count.number(model, values);
    if (number < 1 || number != Math.rint(number)) {
      throw new InputException(
          count.place(),
          "'count' must be a whole number from 1, not " + Numbers.brief(number) + ".");
    }
    return (int) number;
  }
}
