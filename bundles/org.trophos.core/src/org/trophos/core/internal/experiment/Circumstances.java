package org.trophos.core.internal.experiment;

import java.util.Optional;
import org.trophos.core.internal.registry.Catalog;

/**
 * What a step inherits from its experiment, and passes on to the analyses that it asks.
 *
 * @param origin the point of an earlier answer from which it starts
 * @param isProvisional whether it will start from a point that is not known yet
 * @param threads the most threads that it may use
 */
record Circumstances(Catalog catalog, Optional<Origin> origin, boolean isProvisional, int threads) {
  Circumstances alone() {
    return new Circumstances(catalog, origin, isProvisional, 1);
  }
}
