package org.trophos.core.space;

import java.util.Collections;
import java.util.List;

/**
 * The boundary conditions of a model in space.
 *
 * @param edges for each variable, those at the lower and upper end of the first axis, then at those
 *     of any second
 */
public record Boundary(List<List<Edge>> edges) {
  /** No flux anywhere. */
  public static Boundary closed(int variables, int axes) {
    return new Boundary(
        Collections.nCopies(variables, Collections.nCopies(2 * axes, Edge.ZERO_FLUX)));
  }
}
