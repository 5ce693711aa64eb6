package org.trophos.spatial.pattern;

import org.trophos.core.space.Field;
import org.trophos.spatial.cells.Reactions;

/**
 * Tells a pattern from none.
 *
 * @param peaks the greatest size that each variable has had
 * @param noise the part of a field's size within which it counts as uniform
 */
public record Yardstick(double[] peaks, double noise) {
  private static final double SMOOTH_NOISE = 1e-5;

  /** Cells that sit at a jump of the rates chatter round it. */
  private static final double CHATTER = 1e-3;

  /** A variable below this part of its own peak has died out, and has no pattern worth the name. */
  private static final double GONE = 1e-6;

  /** The peaks are the caller's to keep up to date. */
  public static Yardstick of(Reactions reactions, double[] peaks) {
    return new Yardstick(peaks, reactions.jump() ? CHATTER : SMOOTH_NOISE);
  }

  boolean isUniform(int variable, Field.Summary summary) {
    return summary.range() <= noise * summary.size() || summary.size() < GONE * peaks[variable];
  }
}
