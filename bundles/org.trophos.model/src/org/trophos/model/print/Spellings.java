package org.trophos.model.print;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.trophos.model.Names;

/** Gives each name of a model a spelling that another format allows, and that no other name has. */
public final class Spellings {
  private final UnaryOperator<String> legal;
  private final UnaryOperator<String> identity;
  private final Predicate<String> isReserved;
  private final int longest;
  private final Map<String, String> given = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();

  /**
   * The rules of a format.
   *
   * @param legal makes a name consist of the characters that are allowed
   * @param identity gives the same text for spellings that the format takes for one name
   */
  public Spellings(
      UnaryOperator<String> legal,
      UnaryOperator<String> identity,
      Predicate<String> isReserved,
      int longest) {
    this.legal = legal;
    this.identity = identity;
    this.isReserved = isReserved;
    this.longest = longest;
  }

  /** A name in English letters, digits and underscores, with a letter first. */
  public static String ascii(String name) {
    String plain =
        Normalizer.normalize(Names.canonical(name), Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9_]", "_");
    return plain.matches("[A-Za-z].*") ? plain : "x" + plain;
  }

  /** The spelling of a name, which is the same each time. */
  public String of(String name) {
    return given.computeIfAbsent(name, this::fresh);
  }

  /** A spelling like the wanted one that nothing has yet. */
  public String fresh(String wanted) {
    String stem = legal.apply(wanted);
    String name = stem.substring(0, Math.min(stem.length(), longest));
    for (int k = 2;
        isReserved.test(identity.apply(name)) || !taken.add(identity.apply(name));
        k++) {
      String suffix = "_" + k;
      name = stem.substring(0, Math.min(stem.length(), longest - suffix.length())) + suffix;
    }
    return name;
  }

  /** A sentence on those of the names whose spelling had to change, if there are any. */
  public Optional<String> changes(List<String> names) {
    String changed =
        names.stream()
            .filter(name -> !Names.canonical(of(name)).equals(Names.canonical(name)))
            .map(name -> name + " is " + of(name))
            .collect(Collectors.joining(", "));
    return changed.isEmpty()
        ? Optional.empty()
        : Optional.of("Some names had to change: " + changed + ".");
  }
}
