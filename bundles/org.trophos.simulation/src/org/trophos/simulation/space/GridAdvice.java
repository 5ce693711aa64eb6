package org.trophos.simulation.space;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.core.Value;
import org.trophos.core.space.Grid;
import org.trophos.model.Numbers;
import org.trophos.spatial.pattern.Roughness;

/** Tells when a grid is too coarse, and how many cells would do. */
final class GridAdvice {
  /**
   * The fewest cells to a wave of the fastest and of the shortest that grow. At 8 the grid
   * misjudges a squared wavenumber by 5%, and at 4 by 19%.
   */
  private static final double FOR_FASTEST = 8;

  private static final double FOR_SHORTEST = 4;
  private static final double ROOM = 1.5;

  private GridAdvice() {}

  /** The states are those of an answer of {@code turing}. */
  static Optional<String> onWaves(Grid grid, List<Value> states) {
    for (Value state : states) {
      if (!state.get("unstable").holds()) {
        continue;
      }
      double shortest = 2 * Math.PI / state.get("band").items().get(1).asDouble();
      if (Double.isNaN(shortest)) {
        return Optional.of(
            "On this model's uniform state, waves grow however short they are, so no grid can"
                + " resolve the pattern, and it will depend on 'cells'.");
      }
      double fastest = state.get("fastest").get("wavelength").asDouble();
      double widest = Math.min(fastest / FOR_FASTEST, shortest / FOR_SHORTEST);
      if (grid.axes().stream().anyMatch(axis -> axis.spacing() > widest)) {
        return Optional.of(
            "The grid is too coarse for the unstable waves: the fastest is "
                + Numbers.rounded(fastest, 3)
                + " long and the shortest "
                + Numbers.rounded(shortest, 3)
                + ", against cells of "
                + Numbers.rounded(
                    grid.axes().stream().mapToDouble(Grid.Division::spacing).max().orElseThrow(), 3)
                + ". "
                + size(
                    grid.axes().stream()
                        .mapToDouble(
                            axis ->
                                Math.max(axis.cells(), roundedUp(ROOM * axis.length() / widest)))
                        .toArray())
                + " cells would do.");
      }
    }
    return Optional.empty();
  }

  static Optional<String> onSolution(Grid grid, Roughness roughness, List<String> names) {
    if (!roughness.isTooGreat()) {
      return Optional.empty();
    }
    double[] cells =
        IntStream.range(0, grid.axes().size())
            .mapToDouble(k -> roundedUp(grid.axes().get(k).cells() * roughness.refinement(k)))
            .toArray();
    return Optional.of(
        "The grid is too coarse for the solution: at t = "
            + Numbers.rounded(roughness.time(), 4)
            + ", "
            + names.get(roughness.variable())
            + " bends sharply within a few cells. It needs "
            + size(cells)
            + " cells or more.");
  }

  private static double roundedUp(double count) {
    return new BigDecimal(Math.ceil(count))
        .round(new MathContext(2, RoundingMode.UP))
        .doubleValue();
  }

  static String size(double[] cells) {
    return Arrays.stream(cells).mapToObj(Numbers::brief).collect(Collectors.joining(" × "));
  }
}
