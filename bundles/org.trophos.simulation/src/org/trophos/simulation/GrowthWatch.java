package org.trophos.simulation;

import java.util.List;
import java.util.stream.IntStream;
import org.trophos.simulation.ode.Integration;
import org.trophos.simulation.ode.Observer;
import org.trophos.simulation.ode.Segment;

/**
 * Picks out, during a run, the variables that may be growing without bound, so that the others cost
 * no look beyond its end.
 */
final class GrowthWatch implements Observer {
  private static final int QUARTERS = 4;

  /** Growth over the whole run, at the final rate, that is too little to look into. */
  private static final double NEGLIGIBLE = 1e-7;

  /** The factor by which an oscillation's peaks must grow from quarter to quarter. */
  private static final double RISING_PEAKS = 1.05;

  /** A variable that has turned more often than this is oscillating. */
  private static final int FEW_TURNS = 3;

  private final double end;
  private final double[][] largest;
  private final int[] turns;

  GrowthWatch(int size, double end) {
    this.end = end;
    this.largest = new double[QUARTERS][size];
    this.turns = new int[size];
  }

  @Override
  public void observe(Segment segment) {
    double[] quarter = largest[(int) Math.min(QUARTERS - 1, QUARTERS * (segment.end() / end))];
    for (int i = 0; i < turns.length; i++) {
      quarter[i] = Math.max(quarter[i], Math.abs(segment.value(i, 1)));
      turns[i] += segment.endsAtEvent() ? 1 : Math.abs(segment.turn(i));
    }
  }

  List<Integer> candidates(Integration finished) {
    double[] state = finished.state();
    return IntStream.range(0, turns.length)
        .filter(i -> isClimbing(i, state[i], finished.growthRate(i)) || hasRisingPeaks(i))
        .boxed()
        .toList();
  }

  private boolean isClimbing(int variable, double value, double rate) {
    boolean atRecord = Math.abs(value) >= Math.max(largest[2][variable], largest[3][variable]);
    return rate * end > NEGLIGIBLE && (atRecord || turns[variable] <= FEW_TURNS);
  }

  private boolean hasRisingPeaks(int variable) {
    return turns[variable] > 0
        && largest[3][variable] > 0
        && largest[3][variable] >= RISING_PEAKS * largest[2][variable]
        && largest[2][variable] >= RISING_PEAKS * largest[1][variable];
  }
}
