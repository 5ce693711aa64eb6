package org.trophos.core.internal.run;

import org.trophos.core.Value;

/** Follows a run, and can cancel it. It is called on the run's thread. */
public interface RunListener {
  /** Hears nothing, and never cancels. */
  RunListener NONE =
      new RunListener() {
        @Override
        public void progress(Progress progress) {
          // Nobody is watching.
        }

        @Override
        public boolean isCancelled() {
          return false;
        }
      };

  void progress(Progress progress);

  /** A step has begun to show its work, which {@code result.json} names under {@code running}. */
  default void showStarted() {}

  /** A step has ended with this entry in {@code result.json}. */
  default void stepEnded(String step, Value entry) {}

  boolean isCancelled();
}
