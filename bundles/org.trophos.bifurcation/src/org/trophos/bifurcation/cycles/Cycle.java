package org.trophos.bifurcation.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.trophos.bifurcation.algebra.Spectrum;
import org.trophos.bifurcation.field.Face;
import org.trophos.core.Value;

/**
 * A limit cycle, as it is reported.
 *
 * @param face the variables that are present on it
 * @param point the state on it at which the first of them is greatest, then the parameters
 * @param period its period
 * @param min each variable's least value
 * @param max and its greatest
 * @param multipliers its Floquet multipliers, the trivial one too, largest first
 * @param isStable whether it attracts
 */
public record Cycle(
    Face face,
    double[] point,
    double period,
    double[] min,
    double[] max,
    List<Complex> multipliers,
    boolean isStable) {
  private static final int SAMPLES_PER_INTERVAL = 8;

  /** Periods and extremes that agree to this part belong to one cycle. */
  private static final double SAME = 1e-5;

  static Cycle of(Solution solution) {
    Orbit orbit = Passage.split(solution.orbit());
    Flow flow = orbit.flow();
    int dimension = flow.face.field().dimension();
    double[] min = new double[dimension];
    double[] max = new double[dimension];
    for (int k = 0; k < flow.size; k++) {
      min[flow.face.present()[k]] = flow.value(k, orbit.at(orbit.extremePosition(k, -1))[k]);
      max[flow.face.present()[k]] = flow.value(k, orbit.at(orbit.extremePosition(k, 1))[k]);
    }
    List<Complex> multipliers = new ArrayList<>(Floquet.withinFace(solution));
    boolean isStable = multipliers.stream().allMatch(value -> value.norm() < 1);
    double[] invasion = Floquet.invasion(orbit);
    for (int j : flow.face.absent()) {
      isStable &= invasion[j] < 0;
      multipliers.add(
          new Complex(flow.face.field().multiplicity(j) > 1 ? 1 : Math.exp(invasion[j])));
    }
    multipliers.add(Complex.ONE);
    multipliers.sort(Comparator.comparingDouble(Complex::norm).reversed());
    return new Cycle(
        flow.face,
        flow.point(orbit.at(orbit.extremePosition(0, 1)), 0, orbit.parameters()),
        orbit.period(),
        min,
        max,
        multipliers,
        isStable);
  }

  /** This small cycle, shrunk to the Hopf point at which it is born. */
  Cycle shrunkTo(double[] hopf, double frequency) {
    double[] state = Arrays.copyOf(hopf, min.length);

    return new Cycle(face, hopf, 2 * Math.PI / frequency, state, state, multipliers, isStable);
  }

  /** Rows of the time and the state, once round the orbit. */
  static List<double[]> path(Orbit orbit) {
    List<double[]> rows = new ArrayList<>();
    int dimension = orbit.flow().face.field().dimension();
    double time = 0;
    for (int k = 0; k <= orbit.intervals() * SAMPLES_PER_INTERVAL; k++) {
      double[] point =
          orbit.flow().point(orbit.at((double) k / SAMPLES_PER_INTERVAL), 0, orbit.parameters());
      rows.add(
          DoubleStream.concat(DoubleStream.of(time), Arrays.stream(point, 0, dimension)).toArray());
      time += orbit.duration(k / SAMPLES_PER_INTERVAL % orbit.intervals()) / SAMPLES_PER_INTERVAL;
    }
    return rows;
  }

  /** Whether the other is this cycle, perhaps run through several times. */
  boolean isSameAs(Cycle other) {
    double ratio = Math.max(period / other.period, other.period / period);
    return face == other.face
        && Math.abs(ratio - Math.rint(ratio)) < 100 * SAME
        && IntStream.of(face.present())
            .allMatch(
                i ->
                    Math.abs(max[i] - other.max[i]) + Math.abs(min[i] - other.min[i])
                        < 100 * SAME * (max[i] - min[i]) + SAME * SAME);
  }

  /** What a result says of it. */
  public Value.Fields details() {
    List<String> names = face.field().model().variableNames();
    return Value.Fields.EMPTY
        .with("period", period)
        .with("stable", new Value.Flag(isStable))
        .with("multipliers", Spectrum.listed(multipliers))
        .with("min", Value.numbers(names, min))
        .with("max", Value.numbers(names, max));
  }
}
