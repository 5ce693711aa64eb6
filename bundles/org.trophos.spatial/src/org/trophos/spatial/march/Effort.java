package org.trophos.spatial.march;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The work that a march has done. */
public final class Effort {
  final Set<String> methods = new LinkedHashSet<>();
  long steps;
  long evaluations;

  /** In the order of their first use. */
  public List<String> methods() {
    return List.copyOf(methods);
  }

  public long steps() {
    return steps;
  }

  /** How often the rates of the whole grid have been computed, apart from those for Jacobians. */
  public long evaluations() {
    return evaluations;
  }
}
