package org.trophos.core;

import java.util.List;
import java.util.function.ObjIntConsumer;

/** A quicker way for an analysis to answer at many values. Threads use it side by side. */
public interface Batch {
  /**
   * Answers at those of the points at which it can; the analysis is run as usual at the others. An
   * answer needs no summary, and must not depend on the other points.
   *
   * @param points values of {@link org.trophos.model.Model#constantSymbols}, which must not be
   *     changed
   * @param receiver is given each answer, with the point's position
   * @param heartbeat must be called often, and may throw to cancel
   */
  void answer(List<double[]> points, ObjIntConsumer<Answer> receiver, Runnable heartbeat);
}
