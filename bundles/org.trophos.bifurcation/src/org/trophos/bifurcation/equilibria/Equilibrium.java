package org.trophos.bifurcation.equilibria;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.trophos.bifurcation.algebra.Spectrum;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.delays.Characteristic;
import org.trophos.bifurcation.field.Face;

/**
 * An equilibrium and its linear stability.
 *
 * @param face the variables that are present in it
 * @param point its state and parameters
 * @param spectrum its eigenvalues, or with delays its rightmost characteristic roots; none where
 *     the model has no derivative
 * @param kind its class
 * @param stability whether nearby states return to it
 */
public record Equilibrium(
    Face face, double[] point, Spectrum spectrum, Kind kind, Stability stability) {
  /** A real part below this part of the rates' scale is taken for zero. */
  private static final double NEUTRAL = 1e-11;

  /** Whether an equilibrium attracts. */
  public enum Stability {
    STABLE,
    UNSTABLE,
    /** The derivatives do not tell. */
    UNDECIDED
  }

  /** The classes of equilibrium. */
  public enum Kind {
    STABLE_NODE("stable node"),
    STABLE_FOCUS("stable focus"),
    UNSTABLE_NODE("unstable node"),
    UNSTABLE_FOCUS("unstable focus"),
    SADDLE("saddle"),
    SADDLE_FOCUS("saddle-focus"),
    CENTRE("centre"),
    NON_HYPERBOLIC("non-hyperbolic"),
    NON_SMOOTH("non-smooth"),
    CONTINUUM("continuum");

    private final String word;

    Kind(String word) {
      this.word = word;
    }

    public String word() {
      return word;
    }
  }

  /** Classifies a simple equilibrium. */
  public static Equilibrium at(Face face, double[] point) {
    return at(face, point, NEUTRAL, false);
  }

  /**
   * Classifies it, given the part of the rates' scale to which its eigenvalues are known.
   *
   * @param isMultiple whether the least eigenvalue stands for zero, whatever rounding has made of
   *     it
   */
  static Equilibrium at(Face face, double[] point, double neutral, boolean isMultiple) {
    double[][] jacobian = face.field().jacobian(point);
    double[] invasion = face.reduced().values(point);
    if (!Vectors.isFinite(jacobian)
        || !Double.isFinite(Vectors.largest(face.field().rates().values(point)))) {
      boolean repels =
          Spectrum.of(face.jacobian(point)).values().stream().anyMatch(value -> value.getReal() > 0)
              || IntStream.of(face.absent()).anyMatch(j -> invasion[j] > 0);
      return new Equilibrium(
          face,
          point,
          new Spectrum(List.of()),
          Kind.NON_SMOOTH,
          repels ? Stability.UNSTABLE : Stability.UNDECIDED);
    }
    boolean hasDelays = face.field().memory().isPresent();
    Spectrum spectrum =
        hasDelays ? new Characteristic(face.field(), point).spectrum() : Spectrum.of(jacobian);
    double scale = Math.max(spectrum.radius(), Math.sqrt(coupling(jacobian)));
    double least = spectrum.values().stream().mapToDouble(Complex::norm).min().orElse(0);
    double zero =
        Math.max(
            isMultiple ? least : 0,
            neutral * (neutral > NEUTRAL && scale < Math.sqrt(neutral) ? 1 : scale));
    long growing = spectrum.values().stream().filter(value -> value.getReal() > zero).count();
    List<Complex> neutrals =
        spectrum.values().stream().filter(value -> !(Math.abs(value.getReal()) > zero)).toList();
    if (neutrals.isEmpty()) {
      return new Equilibrium(
          face,
          point,
          spectrum,
          hasDelays ? byLeadingRoot(spectrum.values().get(0)) : hyperbolic(spectrum, growing),
          growing == 0 ? Stability.STABLE : Stability.UNSTABLE);
    }
    // A rate such as r² has no linear part, but its sign still decides for a population.
    int[] flat =
        IntStream.of(face.absent())
            .filter(j -> face.field().multiplicity(j) > 1 && invasion[j] != 0)
            .toArray();
    boolean repels =
        growing > 0
            || IntStream.of(flat)
                .anyMatch(
                    j ->
                        invasion[j] > 0
                            || !face.field().isPopulation(j)
                                && face.field().multiplicity(j) % 2 == 0);
    boolean isCentre =
        growing == 0
            && !isMultiple
            && neutrals.stream()
                .allMatch(value -> Math.abs(value.getImaginary()) > Math.sqrt(neutral) * scale);
    Stability stability =
        repels
            ? Stability.UNSTABLE
            : flat.length == neutrals.size() ? Stability.STABLE : Stability.UNDECIDED;
    return new Equilibrium(
        face, point, spectrum, isCentre ? Kind.CENTRE : Kind.NON_HYPERBOLIC, stability);
  }

  /** The sum of |J(i,j)·J(j,i)|: a squared rate that does not depend on the variables' units. */
  public static double coupling(double[][] jacobian) {
    double sum = 0;
    for (int i = 0; i < jacobian.length; i++) {
      for (int j = 0; j < jacobian.length; j++) {
        sum += Math.abs(jacobian[i][j] * jacobian[j][i]);
      }
    }
    return sum;
  }

  /**
   * With delays there are always endlessly many decaying spirals, so only the leading root tells.
   */
  private static Kind byLeadingRoot(Complex root) {
    if (root.getReal() > 0) {
      return root.getImaginary() == 0 ? Kind.SADDLE : Kind.UNSTABLE_FOCUS;
    }
    return root.getImaginary() == 0 ? Kind.STABLE_NODE : Kind.STABLE_FOCUS;
  }

  private static Kind hyperbolic(Spectrum spectrum, long growing) {
    boolean spirals = spectrum.values().stream().anyMatch(value -> value.getImaginary() != 0);
    if (growing == 0) {
      return spirals ? Kind.STABLE_FOCUS : Kind.STABLE_NODE;
    }
    if (growing == spectrum.values().size()) {
      return spirals ? Kind.UNSTABLE_FOCUS : Kind.UNSTABLE_NODE;
    }
    return spirals ? Kind.SADDLE_FOCUS : Kind.SADDLE;
  }

  public boolean isStable() {
    return stability == Stability.STABLE;
  }

  Equilibrium onContinuum() {
    return new Equilibrium(face, point, spectrum, Kind.CONTINUUM, stability);
  }
}
