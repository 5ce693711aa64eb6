package org.trophos.fitting.data;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophos.model.Names;

/** How well a heading in a table goes with a name. */
final class Headings {
  /** The likenesses, from the closest. */
  enum Likeness {
    SAME,
    BUT_FOR_CASE,
    /** The name is one of the heading's words, or that in the plural. */
    WORD
  }

  private static final String TIME = "t|time|date|datetime|timestamp|zeit|datum|temps|tiempo|fecha";
  private static final String UNIT =
      "(year|yr|month|week|day|hour|minute|generation)s?|jahre?|monate?|wochen?|tage?|annees?|jours?|anos?|dias?";

  private Headings() {}

  /** In lower case, without accents, and with one blank between words. */
  static String plain(String text) {
    return Normalizer.normalize(Names.canonical(text), Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT)
        .replace('ı', 'i')
        .replaceAll("[^\\p{L}\\p{N}]+", " ")
        .strip();
  }

  static boolean goesWith(String heading, String name, Likeness likeness) {
    return switch (likeness) {
      case SAME -> Names.canonical(heading).equals(Names.canonical(name));
      case BUT_FOR_CASE -> plain(heading).equals(plain(name));
      case WORD ->
          !plain(name).isEmpty()
              && plain(heading)
                  .matches(
                      "(.* )?"
                          + Pattern.quote(plain(name))
                          + (name.length() > 2 ? "(e?s)?" : "")
                          + "( .*)?");
    };
  }

  /** The closest of some headings to a name; several, if they are equally close. */
  static List<String> closest(Collection<String> headings, String name) {
    return Stream.of(Likeness.values())
        .map(
            likeness ->
                headings.stream().filter(heading -> goesWith(heading, name, likeness)).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** 2 for a heading that says it is the time, 1 for one that is a unit of time, and else 0. */
  static int timeliness(String heading) {
    String words = plain(heading);
    return words.matches("(" + TIME + ")( .*)?")
        ? 2
        : words.matches("(" + UNIT + ")( .*)?|.* (time|date)") ? 1 : 0;
  }

  static boolean isOfCounts(String heading) {
    return plain(heading)
        .matches(
            "(.* )?(counts?|values?|individuals|abundance|density|numbers?|n|population|biomass|observed|anzahl)("
                + " .*)?");
  }
}
