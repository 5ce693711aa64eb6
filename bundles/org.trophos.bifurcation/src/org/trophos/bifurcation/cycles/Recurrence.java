package org.trophos.bifurcation.cycles;

import static org.trophos.bifurcation.cycles.Gauss.STAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.bifurcation.algebra.Roots;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.simulation.ode.Segment;

/** A stretch of trajectory, in which loops that nearly close are guesses for cycles. */
final class Recurrence {
  /** A loop nearly closes, and closes, if its gap is below these parts of its size. */
  private static final double NEARLY = 0.03;

  private static final double CLOSED = 1e-4;

  /** A loop smaller than this is an equilibrium. */
  private static final double SMALLEST = 1e-4;

  /** A coordinate beyond this has left for infinity or for another face. */
  private static final double GONE = 1e4;

  private final Flow flow;
  private final double[] parameters;
  private final int direction;
  private final List<double[]> steps = new ArrayList<>();
  private final List<Double> durations = new ArrayList<>();
  private double[] end;

  /** Runs from the point for so many steps. */
  Recurrence(Flow flow, Trajectories trajectories, double[] point, int direction, int mostSteps) {
    this.flow = flow;
    this.direction = direction;
    this.parameters = flow.parametersOf(point);
    this.end = flow.coordinates(point);
    trajectories.follow(point, direction, Double.POSITIVE_INFINITY, mostSteps, this::record);
  }

  private boolean record(Segment segment) {
    double[] samples = new double[(STAGES + 1) * flow.size];
    for (int node = 0; node <= STAGES; node++) {
      double fraction = direction > 0 ? Gauss.NODES[node] : 1 - Gauss.NODES[node];
      System.arraycopy(coordinates(segment, fraction), 0, samples, node * flow.size, flow.size);
    }
    boolean isUsable = Vectors.largest(samples) < GONE && segment.end() > segment.start();
    if (isUsable) {
      steps.add(samples);
      durations.add(segment.end() - segment.start());
      end = coordinates(segment, 1);
    }
    return isUsable;
  }

  private double[] coordinates(Segment segment, double fraction) {
    double[] u = new double[flow.size];
    for (int k = 0; k < flow.size; k++) {
      int variable = flow.face.present()[k];
      u[k] =
          flow.isLogarithmic(k)
              ? flow.coordinateOfLog(k, segment.logSize(variable, fraction))
              : segment.value(variable, fraction) / flow.value(k, 1);
    }
    return u;
  }

  /** Where the run ended, if it used all its steps and so may be worth going on with. */
  Optional<double[]> unfinished(int mostSteps) {
    return steps.size() < mostSteps
        ? Optional.empty()
        : Optional.of(flow.point(end, 0, parameters));
  }

  /** From the later half of the run: the first loop that nearly closes, and the first that does. */
  List<Orbit> guesses() {
    int from = steps.size() / 2;
    int count = steps.size() - from;
    if (count < 10) {
      return List.of();
    }
    IntUnaryOperator index = i -> direction > 0 ? from + i : steps.size() - 1 - i;
    Orbit run =
        Orbit.of(
            flow,
            IntStream.range(0, count)
                .mapToDouble(i -> durations.get(index.applyAsInt(i)))
                .toArray(),
            IntStream.range(0, count)
                .mapToObj(i -> steps.get(index.applyAsInt(i)))
                .flatMapToDouble(Arrays::stream)
                .toArray(),
            parameters);
    // The loop starts where the flow is fastest, so that the section through it is sharp.
    int anchor =
        IntStream.range(0, count / 3)
            .boxed()
            .max(
                Comparator.comparingDouble(i -> Vectors.norm(flow.rates(run.at(i), 0, parameters))))
            .orElseThrow();
    double[] start = run.at(anchor);
    double[] normal = flow.rates(start, 0, parameters);
    DoubleUnaryOperator height =
        position -> Vectors.dot(normal, Vectors.add(run.at(position), -1, start));
    List<Orbit> guesses = new ArrayList<>();
    double size = 0;
    for (int i = anchor + 1; i + 1 < count; i++) {
      size = Math.max(size, Vectors.largest(Vectors.add(run.at(i), -1, start)));
      if (height.applyAsDouble(i) < 0 && height.applyAsDouble(i + 1) >= 0 && size > SMALLEST) {
        double back =
            Roots.between(
                height, i, height.applyAsDouble(i), i + 1, height.applyAsDouble(i + 1), 1e-9);
        double gap = Vectors.largest(Vectors.add(run.at(back), -1, start)) / size;
        if (gap < (guesses.isEmpty() ? NEARLY : CLOSED) && i - anchor > 4) {
          guesses.add(
              run.onMesh(
                  DoubleStream.concat(
                          IntStream.range(anchor, back - i < 0.3 ? i : i + 1).asDoubleStream(),
                          DoubleStream.of(back))
                      .toArray()));
        }
        if (gap < CLOSED) {
          break;
        }
      }
    }
    return guesses;
  }
}
