package org.trophos.core.internal.run;

import java.util.List;
import org.trophos.model.Numbers;

/**
 * How far a run has come.
 *
 * @param step the step that is running
 * @param ofStep the part of it that is done
 * @param ofRun the part of the whole run
 * @param secondsLeft an estimate for the step, or NaN
 */
public record Progress(String step, double ofStep, double ofRun, double secondsLeft) {
  /** A unit is used up to this many of it. */
  private static final int LARGEST_COUNT = 90;

  private static final int SIXTY = 60;

  /** As "map: 35%, about 4 min left". */
  public String inWords() {
    String done = step + ": " + (int) (100 * ofStep) + "%";
    if (!(secondsLeft >= 1)) {
      return done;
    }
    double count = secondsLeft;
    int unit = 0;
    for (; count > LARGEST_COUNT && unit < 2; unit++) {
      count /= SIXTY;
    }
    return done
        + ", about "
        + Numbers.rounded(Math.rint(count), 2)
        + List.of(" s", " min", " h").get(unit)
        + " left";
  }
}
