package org.trophos.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Bad input, with every problem that was found in it. */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1L;

  /** Nobody reads more; a file with so many is seldom a model at all. */
  private static final int MOST_PROBLEMS = 200;

  private final transient List<Problem> problems;

  public InputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public InputException(Place place, String message) {
    this(List.of(new Problem(place, message)));
  }

  /** Throws the first problems, if there are any: each once, by file and in reading order. */
  public static void throwIfAny(Collection<Problem> problems) throws InputException {
    if (!problems.isEmpty()) {
      Comparator<Place> order =
          Comparator.comparing(Place::file)
              .thenComparingInt(Place::line)
              .thenComparingInt(Place::column);
      List<Problem> first =
          new ArrayList<>(
              problems.stream()
                  .distinct()
                  .sorted((a, b) -> order.compare(a.place(), b.place()))
                  .limit(MOST_PROBLEMS + 1)
                  .toList());
      if (first.size() > MOST_PROBLEMS) {
        first.add(
            new Problem(
                first.remove(MOST_PROBLEMS).place(),
                "more errors follow from here. Mend the " + MOST_PROBLEMS + " above first."));
      }
      throw new InputException(first);
    }
  }

  public List<Problem> problems() {
    return problems;
  }
}
