package org.trophos.core;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trophos.model.Feature;
import org.trophos.model.InputException;

/**
 * Something that an experiment's step can ask of a model. Contributed through {@code
 * org.trophos.core.analyses}. One instance serves many steps at once, so it keeps no state.
 */
public interface Analysis {
  /** The keys that a step may give. Validation and help come from this list. */
  List<Argument<?>> arguments();

  /**
   * The features of a model that it takes into account. A step on a model with any other is
   * refused, unless the parameters switch that feature off; then it is taken out of the model.
   */
  default Set<Feature> handles() {
    return Set.of();
  }

  /** Refuses, before any step of the experiment starts, a request that cannot be served. */
  default void check(Request request) throws InputException {}

  /**
   * Computes the answer.
   *
   * @throws AnalysisFailure if there is no answer that can be trusted
   */
  Answer run(Request request, Output output) throws AnalysisFailure;

  /**
   * A quicker way to answer this request at many values of the model's settings, if there is one.
   * It is asked for only if the model has no {@link Feature}.
   */
  default Optional<Batch> batch(Request request) {
    return Optional.empty();
  }

  /** Whether it heeds {@link Output#share}, so that a cluster can divide its work. */
  default boolean isDivisible() {
    return false;
  }
}
