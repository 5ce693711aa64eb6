package org.trophos.core.internal.registry;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What users are told of faults that do not lie in their input. */
public final class Faults {
  /** The advice when memory runs out, without a full stop. */
  public static final String MORE_MEMORY = "Allow more with TROPHOS_JAVA_OPTIONS=-Xmx8g";

  private Faults() {}

  /** Names the owner of code that threw what it should not, and where it did. */
  public static String defect(String owner, Throwable thrown) {
    return owner
        + " has a defect: "
        + thrown
        + Stream.of(thrown.getStackTrace())
            .limit(1)
            .map(at -> " at " + at)
            .collect(Collectors.joining());
  }
}
