package org.trophos.biocontrol.templates;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A chain of species, each of which eats the one before it.
 *
 * @param base the name of the first
 * @param moves whether all of them diffuse in space
 */
public record FoodChain(String base, GrowthLaw growth, List<Consumer> consumers, boolean moves) {
  private static final Map<String, String> MEANINGS =
      Map.ofEntries(
          Map.entry("r", "growth rate"),
          Map.entry("K", "carrying capacity"),
          Map.entry("θ", "sharpness of crowding"),
          Map.entry("A", "density below which it declines"),
          Map.entry("s", "cost of growth"),
          Map.entry("a", "attack rate"),
          Map.entry("h", "handling time"),
          Map.entry("b", "strength of group defence"),
          Map.entry("c", "interference"),
          Map.entry("σ", "exponent of interference"),
          Map.entry("ξ", "quantity of additional food"),
          Map.entry("α", "its handling time"),
          Map.entry("e", "conversion efficiency"),
          Map.entry("m", "death rate"),
          Map.entry("q", "competition"),
          Map.entry("g", "growth rate"),
          Map.entry("n", "food that one needs"),
          Map.entry("k", "other food"),
          Map.entry("D", "diffusion rate"));

  /** A species that eats another, and may compete with its own kind. */
  public record Consumer(String name, Response response, boolean competes) {}

  private List<String> species() {
    return Stream.concat(Stream.of(base), consumers.stream().map(Consumer::name)).toList();
  }

  private String number(int link) {
    return consumers.size() == 1 ? "" : Integer.toString(link + 1);
  }

  /** Those further up eat more slowly and live longer, so that all can persist. */
  private List<String> parameters(int link) {
    Consumer consumer = consumers.get(link);
    List<String> all = new ArrayList<>(List.of(link == 0 ? "a# = 1" : "a# = 0.2"));
    all.addAll(consumer.response.parameters);
    all.addAll(
        consumer.response == Response.LESLIE_GOWER
            ? List.of("g# = 0.2", "n# = 1", "k# = 0.1")
            : List.of("e# = 0.6", link == 0 ? "m# = 0.25" : "m# = 0.04"));
    all.addAll(consumer.competes ? List.of("q# = 0.05") : List.of());
    return all.stream().map(one -> one.replace("#", number(link))).toList();
  }

  /** The text of the model file. */
  public String text() {
    List<String> species = species();
    StringBuilder text = new StringBuilder("# " + base + ": " + growth.title + " growth\n");
    for (int link = 0; link < consumers.size(); link++) {
      text.append("# ")
          .append(species.get(link + 1))
          .append(" eats ")
          .append(species.get(link))
          .append(": ")
          .append(consumers.get(link).response.title)
          .append("\n");
    }
    text.append(
        IntStream.range(0, species.size())
            .mapToObj(k -> species.get(k) + (k == 0 ? " = 1" : " = 0.5"))
            .collect(Collectors.joining(", ", "population ", "\n\n")));
    text.append(declared(growth.parameters, base));
    for (int link = 0; link < consumers.size(); link++) {
      text.append(declared(parameters(link), species.get(link + 1)));
    }
    for (int k = 0; moves && k < species.size(); k++) {
      text.append(declared(List.of("D" + (k + 1) + " = 1"), species.get(k)));
    }
    text.append(consumers.isEmpty() ? "" : "\n");
    for (int link = 0; link < consumers.size(); link++) {
      text.append(filled("feeding# = " + consumers.get(link).response.formula, link)).append("\n");
    }
    text.append("\n");
    for (int k = 0; k < species.size(); k++) {
      text.append(species.get(k))
          .append("' = ")
          .append(k == 0 ? filled(growth.formula, 0) : filled(gain(consumers.get(k - 1)), k - 1))
          .append(k < consumers.size() ? filled(" - feeding#*P", k) : "")
          .append(moves ? " + D" + (k + 1) + "*lap(" + species.get(k) + ")" : "")
          .append("\n");
    }
    return text.toString();
  }

  private static String gain(Consumer consumer) {
    String own =
        switch (consumer.response) {
          case LESLIE_GOWER -> "g#*P*(1 - n#*P/(N + k#))";
          case ADDITIONAL_FOOD -> "e#*(feeding# + ξ#/(1 + α#*ξ# + a#*h#*N))*P - m#*P";
          default -> "e#*feeding#*P - m#*P";
        };
    return own + (consumer.competes ? " - q#*P^2" : "");
  }

  private static String declared(List<String> parameters, String owner) {
    return parameters.stream()
        .map(
            one ->
                ("parameter " + one + " ".repeat(12)).substring(0, 22)
                    + "# "
                    + owner
                    + ": "
                    + MEANINGS.get(one.substring(0, 1))
                    + "\n")
        .collect(Collectors.joining());
  }

  private String filled(String formula, int link) {
    return Pattern.compile("[NP#]")
        .matcher(formula)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group().equals("#")
                        ? number(link)
                        : species().get(link + (match.group().equals("N") ? 0 : 1))));
  }
}
