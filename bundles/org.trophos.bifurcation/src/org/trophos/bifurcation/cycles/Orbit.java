package org.trophos.bifurcation.cycles;

import static org.trophos.bifurcation.cycles.Gauss.STAGES;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.trophos.bifurcation.algebra.Vectors;

/**
 * A closed orbit on a mesh.
 *
 * @param flow what it is an orbit of
 * @param lengths the intervals' durations at a stretch of 0
 * @param slowness how much of a stretch each interval takes. A longer period is spent where the
 *     orbit is slow, so that near a saddle the rest of it need not move at all
 * @param unknowns the coordinates at each interval's nodes, then the stretch, then the parameters
 */
record Orbit(Flow flow, double[] lengths, double[] slowness, double[] unknowns) {
  /** An interval is slow below this part of the greatest speed, or this multiple of the least. */
  private static final double SLOW = 0.02;

  private static final double NEAR_SLOWEST = 3;
  private static final int SAMPLES = 4;
  private static final int REFINEMENTS = 13;

  /** The orbit through the samples, with the slowness that they imply. */
  static Orbit of(Flow flow, double[] lengths, double[] samples, double[] parameters) {
    int block = (STAGES + 1) * flow.size;
    double[] speeds = new double[lengths.length];
    Arrays.setAll(
        speeds,
        i ->
            Vectors.norm(
                flow.rates(samples, i * block + (STAGES + 1) / 2 * flow.size, parameters)));
    DoubleSummaryStatistics range = Arrays.stream(speeds).summaryStatistics();
    double slow =
        Math.max(NEAR_SLOWEST * range.getMin(), SLOW * range.getMax()) + Double.MIN_NORMAL;
    double[] unknowns = Arrays.copyOf(samples, lengths.length * block + 1 + parameters.length);
    unknowns[lengths.length * block] = 0;
    System.arraycopy(parameters, 0, unknowns, lengths.length * block + 1, parameters.length);
    return new Orbit(
        flow,
        lengths,
        Arrays.stream(speeds).map(speed -> 1 / (1 + speed / slow * speed / slow)).toArray(),
        unknowns);
  }

  int intervals() {
    return lengths.length;
  }

  /** Where an interval's unknowns start; after the last interval comes the stretch. */
  int offset(int interval) {
    return interval * (STAGES + 1) * flow.size;
  }

  int stretchIndex() {
    return offset(intervals());
  }

  int parameterIndex(int parameter) {
    return stretchIndex() + 1 + parameter;
  }

  double[] parameters() {
    return Arrays.copyOfRange(unknowns, parameterIndex(0), unknowns.length);
  }

  double duration(int interval) {
    return lengths[interval] * Math.exp(unknowns[stretchIndex()] * slowness[interval]);
  }

  double period() {
    return IntStream.range(0, intervals()).mapToDouble(this::duration).sum();
  }

  /** The change in the logarithm of the period for a unit of stretch. */
  double elasticity() {
    return IntStream.range(0, intervals()).mapToDouble(i -> duration(i) * slowness[i]).sum()
        / period();
  }

  Orbit moved(double distance, double[] direction) {
    return new Orbit(flow, lengths, slowness, Vectors.add(unknowns, distance, direction));
  }

  /** The coordinates at a position: an interval's index plus a fraction, taken round the orbit. */
  double[] at(double position) {
    double[] u = new double[flow.size];
    int whole = (int) Math.floor(position);
    Gauss.interpolate(
        unknowns, offset(Math.floorMod(whole, intervals())), flow.size, position - whole, u, 0);
    return u;
  }

  /** The largest range of a coordinate over the mesh points. */
  double amplitude() {
    double amplitude = 0;
    for (int k = 0; k < flow.size; k++) {
      double least = Double.POSITIVE_INFINITY;
      double greatest = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < intervals(); i++) {
        least = Math.min(least, unknowns[offset(i) + k]);
        greatest = Math.max(greatest, unknowns[offset(i) + k]);
      }
      amplitude = Math.max(amplitude, greatest - least);
    }
    return amplitude;
  }

  /** The position at which a coordinate is greatest (direction 1) or least (-1). */
  double extremePosition(int coordinate, int direction) {
    int best = 0;
    for (int node = 1; node < intervals() * (STAGES + 1); node++) {
      best =
          direction
                      * (unknowns[node * flow.size + coordinate]
                          - unknowns[best * flow.size + coordinate])
                  > 0
              ? node
              : best;
    }
    double position = best / (STAGES + 1) + Gauss.NODES[best % (STAGES + 1)];
    double value = direction * at(position)[coordinate];
    double reach = 1.0 / SAMPLES;
    for (int refinement = 0; refinement < REFINEMENTS; refinement++, reach /= 2) {
      for (double trial : new double[] {position - reach, position + reach}) {
        double there = direction * at(trial)[coordinate];
        position = there > value ? trial : position;
        value = Math.max(value, there);
      }
    }
    return position;
  }

  /** The point of the mesh at which the orbit is slowest. */
  double[] slowestPoint() {
    double[] p = parameters();
    int slowest =
        IntStream.range(0, intervals())
            .boxed()
            .min(Comparator.comparingDouble(i -> Vectors.norm(flow.rates(unknowns, offset(i), p))))
            .orElseThrow();
    return flow.point(unknowns, offset(slowest), p);
  }

  /** Samples the orbit, or a direction that is laid out like it, between new mesh positions. */
  double[] resample(double[] source, double[] positions) {
    double[] samples = new double[offset(positions.length - 1)];
    double[] starts = startTimes();
    int interval = 0;
    for (int i = 0; i + 1 < positions.length; i++) {
      double from = timeAt(positions[i], starts);
      double length = timeAt(positions[i + 1], starts) - from;
      for (int node = 0; node <= STAGES; node++) {
        double time = from + length * Gauss.NODES[node];
        while (interval + 1 < intervals() && starts[interval + 1] <= time) {
          interval++;
        }
        Gauss.interpolate(
            source,
            offset(interval),
            flow.size,
            (time - starts[interval]) / (starts[interval + 1] - starts[interval]),
            samples,
            offset(i) + node * flow.size);
      }
    }
    return samples;
  }

  /** The part of this orbit between the first and last positions, closed, on a mesh at them. */
  Orbit onMesh(double[] positions) {
    double[] starts = startTimes();
    double[] newLengths = new double[positions.length - 1];
    Arrays.setAll(newLengths, i -> timeAt(positions[i + 1], starts) - timeAt(positions[i], starts));
    return of(flow, newLengths, resample(unknowns, positions), parameters());
  }

  private double[] startTimes() {
    double[] starts = new double[intervals() + 1];
    for (int i = 0; i < intervals(); i++) {
      starts[i + 1] = starts[i] + duration(i);
    }
    return starts;
  }

  private double timeAt(double position, double[] starts) {
    int interval = Math.min((int) position, intervals() - 1);
    return starts[interval] + (position - interval) * (starts[interval + 1] - starts[interval]);
  }
}
