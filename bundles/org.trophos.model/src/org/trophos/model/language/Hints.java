package org.trophos.model.language;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.trophos.model.Names;

/** Guesses what was meant by a name that the model does not have. */
final class Hints {
  /** Longer words are not taken for products. */
  private static final int LONGEST_PRODUCT = 40;

  private Hints() {}

  /** A sentence for a name that stands where a value belongs, with a blank before it. */
  static String forValue(String name, Collection<String> declared) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (Set.of("nan", "inf", "infinity").contains(lower)) {
      return " Values must be finite numbers.";
    }
    if (BuiltIn.ALL.containsKey(name)) {
      return " It is a function: write " + name + "(…).";
    }
    if (name.equals("e")) {
      return " Declare it as a parameter, or write exp(1) for Euler's number.";
    }
    List<String> factors = factors(Names.canonical(name), declared);
    if (!factors.isEmpty()) {
      return " Did you mean '" + String.join("*", factors) + "'?";
    }
    return Names.suggest(
        name, declared, "Declare it in the model, as in 'parameter " + name + " = 1'.");
  }

  /** A sentence for a name that is called like a function, with a blank before it. */
  static String forFunction(String name, Collection<String> values, Collection<String> functions) {
    List<String> factors = factors(Names.canonical(name), values);
    if (!factors.isEmpty()) {
      return " Did you mean '" + String.join("*", factors) + "*(…)'?";
    }
    List<String> known = new ArrayList<>(functions);
    known.addAll(BuiltIn.ALL.keySet());
    return Names.suggest(name, known, "Define it, as in '" + name + "(x) = x/(1 + x)'.");
  }

  /** The fewest declared names that spell the word when run together; none if there are none. */
  private static List<String> factors(String word, Collection<String> declared) {
    if (word.length() > LONGEST_PRODUCT) {
      return List.of();
    }
    Map<String, String> spellings = new HashMap<>();
    declared.forEach(name -> spellings.put(Names.canonical(name), name));
    Map<Integer, List<String>> prefixes = new HashMap<>(Map.of(0, List.of()));
    for (int end = 1; end <= word.length(); end++) {
      for (int start = 0; start < end; start++) {
        List<String> before = prefixes.get(start);
        String factor = spellings.get(word.substring(start, end));
        if (before != null && factor != null) {
          List<String> longer = Stream.concat(before.stream(), Stream.of(factor)).toList();
          prefixes.merge(end, longer, (a, b) -> a.size() <= b.size() ? a : b);
        }
      }
    }
    return prefixes.getOrDefault(word.length(), List.of());
  }
}
