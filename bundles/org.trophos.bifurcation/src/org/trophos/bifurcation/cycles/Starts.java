package org.trophos.bifurcation.cycles;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.trophos.bifurcation.algebra.ComplexVector;
import org.trophos.bifurcation.algebra.Lu;
import org.trophos.bifurcation.algebra.Vectors;

/** The places at which families of cycles are born. */
final class Starts {
  /** The amplitudes, in the flow's coordinates, that are tried for a family's first cycle. */
  private static final double[] FIRST_AMPLITUDES = {1e-3, 1e-4, 1e-5};

  private static final int INTERVALS = 10;

  private Starts() {}

  /**
   * The small cycles round an equilibrium whose eigenvalue is imaginary at the given parameters.
   */
  static Optional<Family> atHopf(
      Flow flow,
      double[] point,
      double[] parameters,
      double frequency,
      int[] pins,
      Function<double[], double[]> scales) {
    double[] centre = flow.coordinates(point);
    ComplexVector q =
        ComplexVector.eigenvector(flow.jacobian(centre, 0, parameters), new Complex(0, frequency));
    double[] lengths = new double[INTERVALS];
    Arrays.fill(lengths, 2 * Math.PI / frequency / INTERVALS);
    int nodes = INTERVALS * (Gauss.STAGES + 1);
    double[] rest = new double[nodes * flow.size];
    double[] wave = new double[rest.length + 1 + parameters.length];
    for (int node = 0; node < nodes; node++) {
      double angle =
          2
              * Math.PI
              * (node / (Gauss.STAGES + 1) + Gauss.NODES[node % (Gauss.STAGES + 1)])
              / INTERVALS;
      System.arraycopy(centre, 0, rest, node * flow.size, flow.size);
      System.arraycopy(
          q.times(new Complex(Math.cos(angle), Math.sin(angle))).re(),
          0,
          wave,
          node * flow.size,
          flow.size);
    }
    return Arrays.stream(FIRST_AMPLITUDES)
        .mapToObj(
            amplitude ->
                Family.through(
                    Orbit.of(flow, lengths, Vectors.add(rest, amplitude, wave), parameters),
                    wave,
                    pins,
                    scales))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** The cycles of twice the period that branch off where a multiplier is -1. */
  static Optional<Family> atDoubling(Family parent) {
    Orbit once = parent.orbit();
    Transfers transfers = parent.solution().transfers();
    int size = once.flow().size;
    RealMatrix monodromy = MatrixUtils.createRealIdentityMatrix(size);
    for (int i = 0; i < once.intervals(); i++) {
      monodromy = MatrixUtils.createRealMatrix(transfers.propagator(i)).multiply(monodromy);
    }
    double[] mode =
        Lu.unscaled(monodromy.add(MatrixUtils.createRealIdentityMatrix(size)).getData()).right();
    double[] half = new double[once.unknowns().length];
    for (int i = 0; i < once.intervals(); i++) {
      System.arraycopy(mode, 0, half, once.offset(i), size);
      mode = MatrixUtils.createRealMatrix(transfers.propagator(i)).operate(mode);
    }
    transfers.fillStages(half, 0);
    int length = once.stretchIndex();
    double[] durations =
        IntStream.range(0, 2 * once.intervals())
            .mapToDouble(i -> once.duration(i % once.intervals()))
            .toArray();
    Orbit twice =
        Orbit.of(
            once.flow(),
            durations,
            IntStream.range(0, 2 * length).mapToDouble(k -> once.unknowns()[k % length]).toArray(),
            once.parameters());
    double[] direction =
        Family.unit(
            twice,
            IntStream.range(0, twice.unknowns().length)
                .mapToDouble(k -> k < length ? half[k] : k < 2 * length ? -half[k - length] : 0)
                .toArray(),
            parent.scales());
    return Arrays.stream(FIRST_AMPLITUDES)
        .mapToObj(
            amplitude ->
                Family.through(
                    twice.moved(3 * amplitude, direction),
                    direction,
                    parent.pins(),
                    parent.scales()))
        .flatMap(Optional::stream)
        .findFirst();
  }
}
