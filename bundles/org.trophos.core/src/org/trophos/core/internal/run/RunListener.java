package org.trophos.core.internal.run;

import org.trophos.core.Value;

/** Follows a run, and can cancel it. It is called on the run's thread. */
public interface RunListener {
  /** The step that is running, and the part of the whole run that is done. */
  void progress(String step, double fraction);

  /** A step has begun to write frames, which {@code result.json} names under {@code running}. */
  default void filmStarted() {}

  /** A step has ended with this entry in {@code result.json}. */
  default void stepEnded(String step, Value entry) {}

  boolean isCancelled();
}
