package org.trophos.bifurcation.waves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.trophos.bifurcation.algebra.ComplexVector;
import org.trophos.bifurcation.algebra.Roots;
import org.trophos.bifurcation.algebra.Spectrum;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.field.Expansion;
import org.trophos.bifurcation.field.VectorField;

/** How fast a small wave on a uniform state grows, as a function of its wavenumber. */
public final class Dispersion {
  /** Movement competes with the local rates at wavenumbers that are widened by this each way. */
  private static final double WIDENING = 30;

  private static final int SAMPLES_PER_DECADE = 16;
  private static final int CLOSER_SAMPLES = 12;
  private static final int CLOSEST_LOOK = 3;

  /** The relative move for a central difference. */
  private static final double NUDGE = 1e-5;

  /** The part of the largest eigenvalue to which the others are known. */
  private static final double ROUNDING = 1e-13;

  /**
   * A wave that grows faster than those near it.
   *
   * @param wavenumber 2π over its length
   * @param rate its growth rate
   * @param frequency how fast it oscillates; 0 if it is stationary
   */
  public record Peak(double wavenumber, double rate, double frequency) {}

  private final VectorField field;
  private final Expansion entries;
  private final double[] point;
  private final int size;

  /** The relation at an equilibrium, which is given as a state and the varied parameters. */
  public Dispersion(VectorField field, double[] point) {
    this.field = field;
    this.entries = field.waveMatrix();
    this.point = point;
    this.size = field.dimension();
  }

  private double[] at(double wavenumber) {
    double[] extended = Arrays.copyOf(point, point.length + 1);
    extended[point.length] = wavenumber * wavenumber;
    return extended;
  }

  private double[][] matrix(double wavenumber) {
    double[] flat = entries.values(at(wavenumber));
    double[][] matrix = new double[size][];
    Arrays.setAll(matrix, i -> Arrays.copyOfRange(flat, i * size, (i + 1) * size));
    return matrix;
  }

  public Spectrum spectrum(double wavenumber) {
    return Spectrum.of(matrix(wavenumber));
  }

  /** The rightmost eigenvalue. */
  public Complex leading(double wavenumber) {
    return spectrum(wavenumber).values().get(0);
  }

  /**
   * The growth rate's derivatives by the coordinates of the point, then by the squared wavenumber.
   */
  public double[] gradient(double wavenumber) {
    double[][] matrix = matrix(wavenumber);
    Complex eigenvalue = leading(wavenumber);
    ComplexVector q = ComplexVector.eigenvector(matrix, eigenvalue);
    ComplexVector p = q.dual(matrix, eigenvalue);
    double[][] slopes = entries.jacobian(at(wavenumber));
    double[] gradient = new double[point.length + 1];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double weight = p.re()[i] * q.re()[j] - p.im()[i] * q.im()[j];
        gradient = Vectors.add(gradient, weight, slopes[i * size + j]);
      }
    }
    return gradient;
  }

  /** Wavenumbers in equal ratios, over all that matter; none if nothing moves here. */
  public double[] samples() {
    DoubleSummaryStatistics mobilities =
        Stream.concat(Stream.of(entries.jacobian(at(0))), Stream.of(entries.jacobian(at(1))))
            .mapToDouble(row -> Math.abs(row[point.length]))
            .filter(value -> value != 0)
            .summaryStatistics();
    Spectrum local = spectrum(0);
    double[][] jacobian = field.jacobian(point);
    double fastest =
        IntStream.range(0, size)
            .mapToDouble(i -> Math.abs(jacobian[i][i]))
            .reduce(local.radius(), Math::max);
    double slowest =
        Math.max(
            1e-6 * fastest, local.values().stream().mapToDouble(Complex::norm).min().orElse(0));
    double from = Math.sqrt(slowest / mobilities.getMax()) / WIDENING;
    double to = Math.sqrt(fastest / mobilities.getMin()) * WIDENING;
    return from > 0 && Double.isFinite(to / from)
        ? between(from, to, (int) (SAMPLES_PER_DECADE * Math.log10(to / from)))
        : new double[0];
  }

  private static double[] between(double from, double to, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(k -> from * Math.pow(to / from, (double) k / steps))
        .toArray();
  }

  /** The local maxima of the growth rate, apart from any at the wavenumber 0. */
  public List<Peak> peaks() {
    field.heartbeat();
    List<Peak> peaks = new ArrayList<>();
    scan(samples(), 0, peaks);
    return peaks;
  }

  public Optional<Peak> highest() {
    return peaks().stream().max(Comparator.comparingDouble(Peak::rate));
  }

  /** A hump of a lower eigenvalue gets a closer look too: it may break through between samples. */
  private void scan(double[] wavenumbers, int depth, List<Peak> peaks) {
    List<Spectrum> spectra = Arrays.stream(wavenumbers).mapToObj(this::spectrum).toList();
    for (int i = 1; i + 1 < wavenumbers.length; i++) {
      Spectrum here = spectra.get(i);
      for (int rank = 0; rank < size; rank++) {
        double value = here.values().get(rank).getReal();
        double rise = value - spectra.get(i - 1).values().get(rank).getReal();
        double fall = value - spectra.get(i + 1).values().get(rank).getReal();
        double gap = here.values().get(0).getReal() - value;
        if (rise > 0 && fall >= 0 && rise + fall > gap + ROUNDING * here.radius()) {
          double from = wavenumbers[i - 1];
          double to = wavenumbers[i + 1];
          double before = rank == 0 ? slope(from) : 0;
          double after = before > 0 ? slope(to) : 0;
          if (after < 0) {
            peaks.add(peak(Roots.between(this::slope, from, before, to, after, 1e-12 * to)));
          } else if (depth < CLOSEST_LOOK) {
            scan(between(from, to, CLOSER_SAMPLES), depth + 1, peaks);
          }
          break;
        }
      }
    }
  }

  private double slope(double wavenumber) {
    return gradient(wavenumber)[point.length];
  }

  private Peak peak(double wavenumber) {
    Complex value = leading(wavenumber);
    return new Peak(wavenumber, value.getReal(), Math.abs(value.getImaginary()));
  }

  /**
   * The least determinant of the negated matrix, and its wavenumber. Papers on two species call
   * this h(k²); a stationary wave grows where it is negative. Nothing if it falls without end.
   */
  public Optional<double[]> leastDeterminant() {
    double[] all = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(samples())).toArray();
    int best =
        IntStream.range(0, all.length)
            .boxed()
            .min(Comparator.comparingDouble(k -> determinant(all[k])))
            .orElseThrow();
    if (best == all.length - 1) {
      return Optional.empty();
    }
    DoubleUnaryOperator slope = k -> determinant(k * (1 + NUDGE)) - determinant(k * (1 - NUDGE));
    double from = all[Math.max(1, best - 1)];
    double to = all[best + 1];
    double least =
        slope.applyAsDouble(from) < 0 && slope.applyAsDouble(to) > 0
            ? Roots.between(
                slope, from, slope.applyAsDouble(from), to, slope.applyAsDouble(to), 1e-10 * to)
            : all[best];
    return Optional.of(new double[] {determinant(least), least});
  }

  private double determinant(double wavenumber) {
    return spectrum(wavenumber).values().stream()
        .map(Complex::negate)
        .reduce(Complex.ONE, Complex::multiply)
        .getReal();
  }

  public boolean grows(double wavenumber) {
    Spectrum spectrum = spectrum(wavenumber);
    return spectrum.values().get(0).getReal() > ROUNDING * spectrum.radius();
  }

  /** The ends of the band round a wave that grows. They may be 0 and infinite. */
  public double[] band(double wavenumber) {
    double[] all = samples();
    double[] ends = {0, Double.POSITIVE_INFINITY};
    Arrays.stream(all)
        .filter(k -> k < wavenumber && !grows(k))
        .max()
        .ifPresent(k -> ends[0] = edge(k, wavenumber));
    Arrays.stream(all)
        .filter(k -> k > wavenumber && !grows(k))
        .min()
        .ifPresent(k -> ends[1] = edge(wavenumber, k));
    return ends;
  }

  private double edge(double from, double to) {
    return Roots.between(
        k -> leading(k).getReal(),
        from,
        leading(from).getReal(),
        to,
        leading(to).getReal(),
        1e-14 * from);
  }

  /** Positive where some peak grows, negative where none does, and passing through 0 between. */
  public double onset() {
    return highest().map(Peak::rate).orElseGet(() -> -spectrum(0).radius());
  }

  /** The peak that neither grows nor decays, if that is the highest. */
  public Optional<Peak> critical() {
    return highest().filter(peak -> Math.abs(peak.rate) < 1e-8 * spectrum(0).radius());
  }
}
