package org.trophos.chaos;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.trophos.core.Analysis;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.model.Event;
import org.trophos.model.Expression;
import org.trophos.model.Feature;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.simulation.space.Plan;

/**
 * The analysis {@code lyapunov}: the rates at which small displacements grow, from tangent
 * equations.
 */
public final class Lyapunov implements Analysis {
  private static final Argument<Double> DISCARD = Arguments.discard("a tenth");
  private static final Argument<Integer> COUNT =
      Argument.integer(
              "count",
              "The number of exponents. Default: all, for up to 12 variables; 3 for more, or with"
                  + " delays; 1 in space.")
          .within(1, 30)
          .optional();

  private static final int MOST_FOR_ALL = 12;
  private static final int LEADING = 3;

  /** An exponent has far fewer digits than a step in space. */
  private static final double SPATIAL_TOLERANCE = 1e-6;

  @Override
  public List<Argument<?>> arguments() {
    return List.of(
        Arguments.UNTIL,
        DISCARD,
        COUNT,
        Arguments.TOLERANCE,
        Arguments.SOLVER,
        Plan.SPACE,
        Plan.CELLS,
        Plan.BOUNDARY,
        Plan.SEED);
  }

  @Override
  public Set<Feature> handles() {
    return Set.of(Feature.DELAYS, Feature.EVENTS);
  }

  private static boolean isInSpace(Request request) {
    return request.find(Plan.SPACE).isPresent();
  }

  private static boolean isOrdinary(Request request) {
    return !isInSpace(request) && !Feature.DELAYS.isIn(request.model());
  }

  private static int count(Request request) {
    int size = request.model().variables().size();
    return request
        .find(COUNT)
        .orElse(
            isInSpace(request) ? 1 : isOrdinary(request) && size <= MOST_FOR_ALL ? size : LEADING);
  }

  /** The last of a whole spectrum comes from the trace, since its vector would be the stiffest. */
  private static boolean usesTrace(Request request) {
    return isOrdinary(request)
        && request.model().events().isEmpty()
        && count(request) == request.model().variables().size()
        && count(request) > 1;
  }

  private static Model extended(Request request) {
    return Tangents.of(
        request.model(),
        count(request) - (usesTrace(request) ? 1 : 0),
        usesTrace(request),
        isInSpace(request));
  }

  @Override
  public void check(Request request) throws InputException {
    Arguments.check(request, DISCARD);
    if (isOrdinary(request) && count(request) > request.model().variables().size()) {
      throw new InputException(
          request.place(COUNT),
          "the model has only as many exponents as variables, "
              + request.model().variables().size()
              + ".");
    }
    Optional<String> obstacle = Tangents.obstacle(request.model());
    if (obstacle.isPresent()) {
      throw new InputException(
          request.place(Arguments.UNTIL),
          "'lyapunov' cannot handle " + obstacle.get() + ". 'divergence' can.");
    }
    Arguments.checkRun(request, extended(request));
  }

  @Override
  public Answer run(Request request, Output output) throws AnalysisFailure {
    double until = request.get(Arguments.UNTIL);
    double discard = request.find(DISCARD).orElse(until / 10);
    int firstBin =
        discard == 0
            ? 0
            : (int)
                Math.max(
                    1,
                    Math.min(
                        Stretching.BINS,
                        Math.round(Stretching.BINS * discard / (until - discard))));
    double[] times =
        IntStream.rangeClosed(0, firstBin + Stretching.BINS)
            .mapToDouble(
                bin ->
                    bin < firstBin
                        ? discard * bin / firstBin
                        : until
                            - (until - discard)
                                * (firstBin + Stretching.BINS - bin)
                                / Stretching.BINS)
            .map(time -> Math.max(0, time))
            .toArray();
    int size = request.model().variables().size();
    try (Course course = Course.of(request, extended(request), size, SPATIAL_TOLERANCE, output)) {
      Stretching record =
          new Stretching(
              course,
              size,
              count(request) - (usesTrace(request) ? 1 : 0),
              usesTrace(request),
              times);
      record.run();
      boolean isForced =
          Graph.order(request.model().expressions()).contains(Expression.TIME)
              || request.model().events().stream()
                  .anyMatch(event -> event.trigger() instanceof Event.Every);
      return new LyapunovReport(record, firstBin, Verdict.of(record, firstBin, isForced))
          .answer(output);
    }
  }
}
