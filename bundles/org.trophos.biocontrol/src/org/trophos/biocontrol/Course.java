package org.trophos.biocontrol;

import java.util.List;

/** A run that can be followed beyond its end. */
interface Course {
  /** How an attempt to go on ended. */
  sealed interface Stop {}

  /** It came as far as was asked, and has this to show. */
  record Arrived(Chronicle chronicle) implements Stop {}

  /** The variables become infinite at a time. */
  record Exploded(double time, List<Integer> variables) implements Stop {}

  /** It cannot be followed further, or has used up its budget. */
  record Stuck(String reason) implements Stop {}

  /** Goes on over the time of an empty chronicle. */
  Stop follow(Chronicle wanted);

  /** Allows some multiple of the work that has been done so far, and no more. */
  void limitWork();

  void shrink(int variable, double factor);
}
