package org.trophos.bifurcation.waves;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophos.bifurcation.algebra.Vectors;

/** The waves that fit a line or a rectangle with zero flux at its edges. */
public final class Modes {
  /** A domain in which more modes than this would have to be tried is as good as unbounded. */
  private static final int MOST = 100_000;

  /**
   * A product of cosines.
   *
   * @param halfWaves how many half waves it has along each axis
   * @param wavenumber its wavenumber
   */
  public record Mode(List<Integer> halfWaves, double wavenumber) {}

  private Modes() {}

  /** The modes up to a wavenumber, apart from the uniform one, unless they are too many. */
  public static Optional<List<Mode>> upTo(double limit, double[] lengths) {
    double first = limit * lengths[0] / Math.PI;
    double second = lengths.length > 1 ? limit * lengths[1] / Math.PI : 0;
    if (!((first + 1) * (second + 1) < MOST)) {
      return Optional.empty();
    }
    List<Mode> modes = new ArrayList<>();
    for (int m = 0; m <= first; m++) {
      for (int n = m == 0 ? 1 : 0; n <= second; n++) {
        List<Integer> halfWaves = List.of(m, n).subList(0, lengths.length);
        double[] counts = halfWaves.stream().mapToDouble(Integer::doubleValue).toArray();
        modes.add(new Mode(halfWaves, Math.PI * Vectors.norm(Vectors.over(counts, lengths))));
      }
    }
    return Optional.of(modes);
  }
}
