package org.trophos.core.internal.experiment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trophos.core.Value;
import org.trophos.model.Names;

/**
 * Addresses a piece of an answer, as in {@code extinctions[0].time}. After a list, {@code count} is
 * its length, and any other word picks the elements of that {@code type}.
 */
final class ValuePath {
  private ValuePath() {}

  /** The first name of the path. */
  static String head(String path) {
    return segments(path).stream().findFirst().orElse("");
  }

  /** The piece at the path. Names may be in any of their spellings. */
  static Optional<Value> find(Value root, String path) {
    Optional<Value> found = Optional.of(root);
    for (String segment : segments(path)) {
      found = found.flatMap(parent -> child(parent, segment));
    }
    return found;
  }

  private static List<String> segments(String path) {
    return Stream.of(path.split("[.\\[\\]]+")).filter(part -> !part.isEmpty()).toList();
  }

  private static Optional<Value> child(Value parent, String segment) {
    if (parent instanceof Value.Items && segment.matches("[0-9]{1,9}")) {
      return parent.items().stream().skip(Integer.parseInt(segment)).findFirst();
    }
    if (parent instanceof Value.Items) {
      return Optional.of(
          segment.equals("count")
              ? new Value.Whole(parent.items().size())
              : new Value.Items(
                  parent.items().stream()
                      .filter(item -> item.get("type").text().equals(segment))
                      .toList()));
    }
    return parent.entries().keySet().stream()
        .filter(name -> Names.canonical(name).equals(Names.canonical(segment)))
        .findFirst()
        .map(parent::get);
  }
}
