package org.trophos.chaos;

import java.util.Optional;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.model.Model;
import org.trophos.simulation.space.Plan;

/** A run, well mixed or in space, that is looked at from time to time. */
interface Course extends AutoCloseable {
  /**
   * Goes on to a time.
   *
   * @throws AnalysisFailure if the solution blows up or cannot be followed
   */
  void advanceTo(double time) throws AnalysisFailure;

  /**
   * A variable's present state: its value, its cells, or samples of its past. Each is scaled so
   * that the sum of the squares is the mean square.
   */
  double[] profile(int variable);

  /** Its value or its cells as they are now, unscaled. */
  double[] present(int variable);

  /** Replaces a tangent variable by a multiple of itself plus one of another. */
  void combine(int variable, double own, int other, double factor);

  @Override
  void close();

  /** The model has the request's variables first, and tangent ones from an index on. */
  static Course of(
      Request request, Model model, int firstTangent, double spatialTolerance, Output output)
      throws AnalysisFailure {
    Optional<Plan> plan = Arguments.plan(request, spatialTolerance);
    return plan.isPresent()
        ? new GridCourse(plan.get(), model, firstTangent, output)
        : new MixedCourse(request, model, firstTangent, output);
  }
}
