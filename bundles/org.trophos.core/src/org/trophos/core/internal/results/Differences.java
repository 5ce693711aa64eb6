package org.trophos.core.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.Value;

/** How two runs' entries for one step differ. */
public final class Differences {
  private static final Set<String> LEFT_OUT =
      Set.of(
          "seconds",
          "summary",
          "tables",
          "charts",
          "fields",
          "expectations",
          "solver",
          "warnings",
          "curves");

  /**
   * A value that differs, under its path; the paths of parameters and initial values are their
   * names.
   */
  public record Difference(String path, boolean isSetting, Value first, Value second) {}

  private Differences() {}

  /** The settings come first. */
  public static List<Difference> of(Value first, Value second) {
    List<Difference> found = new ArrayList<>();
    compare("", true, first.get("settings"), second.get("settings"), found);
    keys(first, second)
        .filter(key -> !LEFT_OUT.contains(key) && !key.equals("settings"))
        .forEach(key -> compare(key, false, first.get(key), second.get(key), found));
    return found;
  }

  private static Stream<String> keys(Value first, Value second) {
    return Stream.concat(first.entries().keySet().stream(), second.entries().keySet().stream())
        .distinct();
  }

  private static void compare(
      String path, boolean isSetting, Value first, Value second, List<Difference> found) {
    if (first instanceof Value.Fields || second instanceof Value.Fields) {
      keys(first, second)
          .forEach(
              key ->
                  compare(
                      path.isEmpty() ? key : path + "." + key,
                      isSetting,
                      first.get(key),
                      second.get(key),
                      found));
    } else if (first.items().size() == second.items().size()
        && first.items().stream().anyMatch(Value.Fields.class::isInstance)) {
      IntStream.range(0, first.items().size())
          .forEach(
              k ->
                  compare(
                      path + "[" + k + "]",
                      isSetting,
                      first.items().get(k),
                      second.items().get(k),
                      found));
    } else if (!Wording.of(first).equals(Wording.of(second))) {
      found.add(new Difference(path, isSetting, first, second));
    }
  }
}
