package org.trophos.spatial.march;

import java.util.List;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.space.Field;

/** A grid on its way through time. */
public interface March {
  /**
   * Goes some way towards a time: little enough that progress can be shown between calls. A method
   * with fixed steps may pass it by less than a step.
   *
   * @throws AnalysisFailure if the solution cannot be followed, with the time and the cause
   */
  void advance(double limit) throws AnalysisFailure;

  double time();

  /** The present state. The views are good until the next advance. */
  List<Field> fields();

  /** The variables that have become infinite, after which there is no going on. */
  List<Integer> exploded();

  /** What has happened to populations at zero. */
  Zeros zeros();

  Effort effort();
}
