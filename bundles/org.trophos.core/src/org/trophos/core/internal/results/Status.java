package org.trophos.core.internal.results;

import java.util.Locale;
import java.util.stream.Stream;
import org.trophos.core.Value;

/** How a run stands, as {@code result.json} records it. */
public enum Status {
  /** Every step gave an answer and met its expectations. */
  OK,
  /** A step or an expectation failed. */
  FAILED,
  CANCELLED,
  /** The run is still going, or was killed. */
  UNFINISHED;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether a step's entry has an answer that meets its expectations. */
  public static boolean hasSucceeded(Value entry) {
    return entry.get("error") == Value.NONE
        && entry.get("expectations").items().stream()
            .allMatch(verdict -> verdict.get("met").holds());
  }

  /** The status of a result; one that cannot be read counts as unfinished. */
  public static Status of(Value result) {
    return Stream.of(values())
        .filter(status -> status.word().equals(result.get("status").text()))
        .findFirst()
        .orElse(UNFINISHED);
  }
}
