package org.trophos.core.internal.run;

/** Estimates the time that some work has left, from how fast it has lately gone. */
public final class Pace {
  /** Nothing is said before the work has been watched for this long. */
  private static final long PATIENCE = 1_500_000_000L;

  private static final double NANOSECONDS = 1e9;

  private long start = System.nanoTime();
  private long referenceTime = start;
  private double reference;
  private double latest;

  /** The seconds left, or NaN, now that this part is done. */
  public double secondsLeft(double part) {
    long now = System.nanoTime();
    start = part < latest ? now : start;
    latest = part;
    if (now - start < PATIENCE / 2) {
      // Work that is resumed leaps to where it was, and any work starts slowly.
      referenceTime = now;
      reference = part;
    }
    return now - start < PATIENCE || part <= reference
        ? Double.NaN
        : (1 - part) / (part - reference) * (now - referenceTime) / NANOSECONDS;
  }
}
