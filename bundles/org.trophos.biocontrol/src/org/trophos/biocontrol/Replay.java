package org.trophos.biocontrol;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The windows that the lanes have followed beyond the end of a run, as a course. Where the judge
 * asks for one more, it is interrupted; the lanes then follow that one, and the judge starts
 * afresh.
 */
final class Replay implements Course {
  /** The judge needs what is not at hand: a window, or else something that lanes cannot give. */
  static final class Wanting extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Optional<Chronicle> window;

    /** The levels from which that window starts. */
    final double[] start;

    Wanting(Optional<Chronicle> window, double[] start) {
      super(null, null, false, false);
      this.window = window;
      this.start = start;
    }
  }

  private final List<Chronicle> windows;
  private final double[] shifts;
  private int served = 1;

  /** The first window is the run itself. */
  Replay(List<Chronicle> windows) {
    this.windows = windows;
    this.shifts = new double[windows.get(0).gauges.count()];
  }

  @Override
  public Stop follow(Chronicle wanted) {
    if (served == windows.size()) {
      double[] start = new double[shifts.length];
      Arrays.setAll(start, i -> windows.get(served - 1).latest(i) + shifts[i]);
      throw new Wanting(Optional.of(wanted), start);
    }
    return new Arrived(windows.get(served++));
  }

  @Override
  public void limitWork() {
    // The number of windows is limited instead.
  }

  @Override
  public void shrink(int variable, double factor) {
    shifts[variable] = Math.log(factor);
  }
}
