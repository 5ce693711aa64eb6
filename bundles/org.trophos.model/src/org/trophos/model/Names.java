package org.trophos.model;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** When two spellings are one name, and which name a misspelling is nearest to. */
public final class Names {
  /** In Unicode's order; the first sigma is the final form. */
  private static final List<String> GREEK =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron"
                  + " pi rho sigma sigma tau upsilon phi chi psi omega")
              .split(" "));

  /** Longer words are not compared, since the comparison takes quadratic time. */
  private static final int LONGEST_SUGGESTED = 100;

  private Names() {}

  /** The spelling that all forms of a name share: ω4, ω₄ and omega4 give omega4. */
  public static String canonical(String name) {
    StringBuilder spelled = new StringBuilder();
    for (char letter : Normalizer.normalize(name, Normalizer.Form.NFKC).toCharArray()) {
      if (letter >= 'α' && letter <= 'ω') {
        spelled.append(GREEK.get(letter - 'α'));
      } else if (letter >= 'Α' && letter <= 'Ω') {
        String word = GREEK.get(letter - 'Α');
        spelled.append(Character.toUpperCase(word.charAt(0))).append(word.substring(1));
      } else {
        spelled.append(letter);
      }
    }
    return spelled.toString();
  }

  /** " Did you mean 'x'?" for the nearest of the known names, or the fallback if none is near. */
  public static String suggest(String name, Collection<String> known, String fallback) {
    String wanted = folded(name);
    int nearest =
        wanted.length() > LONGEST_SUGGESTED ? 0 : Math.min(3, (wanted.length() + 1) / 3) + 1;
    String hint = fallback;
    for (String candidate : known) {
      String other = folded(candidate);
      if (Math.abs(other.length() - wanted.length()) < nearest) {
        int distance = distance(wanted, other);
        if (distance < nearest) {
          nearest = distance;
          hint = "Did you mean '" + candidate + "'?";
        }
      }
    }
    return " " + hint;
  }

  private static String folded(String name) {
    return canonical(name).toLowerCase(Locale.ROOT);
  }

  /** The edit distance in which swapping two neighbours counts as one edit. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        cost[i][j] =
            Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
