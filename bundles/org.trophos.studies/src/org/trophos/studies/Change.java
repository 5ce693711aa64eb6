package org.trophos.studies;

import org.trophos.core.Value;

/**
 * An interval within which an outcome changes.
 *
 * @param isBlurred whether it could not be narrowed, because the runs in it tell nothing
 */
record Change(double low, double high, String below, String above, boolean isBlurred) {
  double value() {
    return low / 2 + high / 2;
  }

  double error() {
    return high / 2 - low / 2;
  }

  /** The digits of the value that are worth printing. */
  int digits() {
    return (int) Math.max(2, Math.min(10, Math.log10(Math.abs(value()) / error()) + 2));
  }

  boolean isDecided() {
    return Soundings.isTelling(below) && Soundings.isTelling(above);
  }

  Value.Fields fields() {
    return Value.Fields.EMPTY
        .with("value", value())
        .with("uncertainty", error())
        .with("below", below)
        .with("above", above);
  }
}
