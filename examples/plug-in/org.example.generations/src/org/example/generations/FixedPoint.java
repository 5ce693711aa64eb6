package org.example.generations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.trophos.core.Analysis;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.Value;
import org.trophos.model.Feature;
import org.trophos.model.InputException;
import org.trophos.model.Model;

/** The fixed point of a map at which all species coexist, and whether it is stable. */
public final class FixedPoint implements Analysis {
  private static final Argument<Integer> GENERATIONS =
      Argument.integer("generations", "How many generations the table and the cobweb show.")
          .within(1, 100_000)
          .withDefault("40");

  private static final int MOST_ITERATIONS = 200;

  /** Newton's method has converged when no population changes by a larger part than this. */
  private static final double SETTLED = 1e-12;

  @Override
  public List<Argument<?>> arguments() {
    return List.of(GENERATIONS);
  }

  @Override
  public Set<Feature> handles() {
    return Set.of(Feature.EVENTS);
  }

  @Override
  public void check(Request request) throws InputException {
    if (!Generation.isPure(request.model())) {
      throw new InputException(
          request.place(GENERATIONS),
          "'fixed-point' needs a map with no rates, no releases and no t.");
    }
    for (Model.Setting setting : request.model().settings()) {
      if (!setting.isNumber()) {
        throw new InputException(List.of(setting.lackOfValue()));
      }
    }
  }

  @Override
  public Answer run(Request request, Output output) throws AnalysisFailure {
    output.progress(0);
    Generation map = new Generation(request);
    List<String> names = request.model().variableNames();
    double[] point = solve(map);
    double radius =
        Stream.of(new EigenDecompositionNonSymmetric(map.jacobian(point)).getEigenvalues())
            .mapToDouble(Complex::norm)
            .max()
            .orElseThrow();
    if (output.isKept()) {
      Output.Table table = output.table("generations", names);
      List<double[]> orbit = new ArrayList<>();
      int count = request.get(GENERATIONS);
      for (double[] at = map.start();
          orbit.size() <= count && Arrays.stream(at).allMatch(Double::isFinite);
          at = map.next(at)) {
        output.progress((double) orbit.size() / count);
        orbit.add(at);
        table.row(at);
      }
      output.chart("cobweb", Cobweb.of(map, names.get(0), orbit, point));
    }
    String outcome = radius < 1 ? "stable" : "unstable";
    return new Answer(
        "The fixed point is "
            + outcome
            + ": its largest multiplier has the modulus "
            + (float) radius
            + ".",
        Value.Fields.EMPTY
            .with("outcome", outcome)
            .with("state", Value.numbers(names, point))
            .with("radius", radius),
        List.of());
  }

  /** Newton's method on log(f(x)/x) in log x, which cannot end where a species is absent. */
  private static double[] solve(Generation map) throws AnalysisFailure {
    double[] x = map.start();
    try {
      for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
        double[] next = map.next(x);
        RealMatrix slopes = map.jacobian(x);
        RealVector growth = MatrixUtils.createRealVector(x.length);
        for (int i = 0; i < x.length; i++) {
          growth.setEntry(i, Math.log(next[i] / x[i]));
          for (int j = 0; j < x.length; j++) {
            slopes.setEntry(i, j, slopes.getEntry(i, j) * x[j] / next[i] - (i == j ? 1 : 0));
          }
        }
        RealVector change = new LUDecomposition(slopes).getSolver().solve(growth);
        if (!change.isNaN() && change.getLInfNorm() < SETTLED) {
          return x;
        }
        for (int i = 0; i < x.length; i++) {
          x[i] *= Math.exp(-change.getEntry(i) / Math.max(1, change.getLInfNorm()));
        }
      }
    } catch (MathRuntimeException singular) {
      throw notFound();
    }
    throw notFound();
  }

  private static AnalysisFailure notFound() {
    return new AnalysisFailure(
        "no positive fixed point was found from the initial values. Start nearer to one.");
  }
}
