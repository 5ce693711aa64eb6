package org.trophos.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Output;
import org.trophos.fitting.data.Counts;
import org.trophos.simulation.series.Crew;

/**
 * The least sum of squares that descents from many starts reach. Most of them first fit the early
 * counts alone, since a solution that is out of phase with later cycles leads into a local minimum.
 *
 * @param best the lowest end
 * @param starts how many descents were made
 * @param reached how many of them ended about as low
 */
record Search(Descent.End best, int starts, int reached) {
  private static final double ROUGH = 1e-6;
  static final double FINE = 1e-10;
  private static final int BATCH = 12;
  private static final int MOST_BATCHES = 5;

  /** The search goes on until so many starts agree. */
  static final int CONVINCING = 3;

  private static final double WINDOW_GROWTH = 1.5;

  /** Sums of squares within this part of each other are taken for one minimum. */
  private static final double ALIKE = 2e-3;

  /**
   * Searches.
   *
   * @param guesses the model's own values, and then the same with initial values from the counts
   * @param wanted the number of starts, if the step fixes it
   */
  static Search of(
      Misfit misfit,
      List<double[]> guesses,
      Optional<Integer> wanted,
      int seed,
      int threads,
      Output output)
      throws AnalysisFailure {
    double[] typical = typical(guesses.get(0));
    Misfit rough = misfit.with(ROUGH, Crew::heartbeat);
    double noise =
        Math.pow(100 * ROUGH, 2)
            * misfit.counts().stream()
                .mapToDouble(count -> misfit.isLogarithmic() ? 1 : count.value() * count.value())
                .sum();
    List<Descent.End> ends = new ArrayList<>();
    int most = wanted.orElse(BATCH * MOST_BATCHES);
    int starts = 0;
    int reached = 0;
    while (starts < most && (wanted.isPresent() || reached < CONVINCING)) {
      int done = starts;
      int count = Math.min(BATCH, most - done);
      Crew.run(
          count,
          threads,
          k ->
              descend(
                  rough,
                  start(misfit.unknowns(), guesses, done + k, seed),
                  typical,
                  (done + k) % 4 != 1),
          (k, end) -> end.ifPresent(ends::add),
          part -> output.progress((done + part * count) / (most + 1)));
      starts += count;
      ends.sort(Comparator.comparingDouble(Descent.End::sumOfSquares));
      reached =
          (int)
              ends.stream()
                  .filter(
                      end -> end.sumOfSquares() <= ends.get(0).sumOfSquares() * (1 + ALIKE) + noise)
                  .count();
    }
    double part = (double) starts / (most + 1);
    Misfit fine = misfit.with(FINE, () -> output.progress(part));
    for (Descent.End end : ends) {
      Optional<Descent.End> polished = Descent.from(end.point(), fine, typical, false, 200, 1e-11);
      if (polished.isPresent()) {
        return new Search(polished.get(), starts, reached);
      }
    }
    throw new AnalysisFailure(
        "from none of "
            + starts
            + " starts does the solution reach the last count"
            + (misfit.isLogarithmic() ? " with positive values" : "")
            + ". Simulate the model to see why, and give it better first values under 'set'.");
  }

  static double[] typical(double[] guess) {
    return Arrays.stream(guess).map(value -> value == 0 ? 1 : Math.abs(value)).toArray();
  }

  /** After the guesses themselves, starts are scattered ever more widely about them. */
  private static double[] start(Unknowns unknowns, List<double[]> guesses, int index, int seed) {
    double[] start = guesses.get(index < 2 || index % 3 == 0 ? 0 : 1).clone();
    SplittableRandom random = new SplittableRandom(1_000_003L * seed + index);
    double spread = index < 3 ? 0 : Math.log(2 + index / 4.0);
    for (int j = 0; j < start.length && spread > 0; j++) {
      double draw = 2 * random.nextDouble() - 1;
      double width = unknowns.upper()[j] - unknowns.lower()[j];
      if (Double.isFinite(width) && index % 2 == 0) {
        start[j] = unknowns.lower()[j] + width * (draw + 1) / 2;
      } else if (start[j] == guesses.get(0)[j]) {
        start[j] =
            unknowns.clamp(j, start[j] == 0 ? draw * spread : start[j] * Math.exp(draw * spread));
      }
    }
    return start;
  }

  private static Optional<Descent.End> descend(
      Misfit misfit, double[] start, double[] typical, boolean growsWindow) {
    List<Counts.Count> counts = misfit.counts();
    double[] point = start;
    for (double size = Math.max(1.5 * start.length + 1, counts.size() / 12.0);
        growsWindow && size < counts.size() - 1;
        size *= WINDOW_GROWTH) {
      double end = counts.get((int) size).time();
      if (end > 0) {
        point =
            Descent.from(point, misfit.upTo(end), typical, true, 8, 1e-3)
                .map(Descent.End::point)
                .orElse(point);
      }
    }
    return Descent.from(point, misfit, typical, true, 60, 1e-5);
  }
}
