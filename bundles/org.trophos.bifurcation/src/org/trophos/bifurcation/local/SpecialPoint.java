package org.trophos.bifurcation.local;

import org.trophos.bifurcation.field.Face;
import org.trophos.core.Value;

/**
 * A located bifurcation.
 *
 * @param type what happens there
 * @param face the face on whose equations it was found
 * @param point its state and parameters
 * @param entering the variable that passes through zero there, or -1
 * @param details what else the result says of it
 */
public record SpecialPoint(
    PointType type, Face face, double[] point, int entering, Value.Fields details) {
  public SpecialPoint(PointType type, Face face, double[] point) {
    this(type, face, point, -1, Value.Fields.EMPTY);
  }
}
