package org.trophos.bifurcation.cycles;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.field.Expansion;
import org.trophos.bifurcation.field.Face;
import org.trophos.bifurcation.field.Regimes;
import org.trophos.bifurcation.field.Region;
import org.trophos.bifurcation.field.VectorField;

/**
 * The motion within a face, in coordinates of order one: the logarithm of a population that cannot
 * reach zero, so that a cycle may pass as near an axis as it likes, and otherwise the variable over
 * its typical size. A further, artificial parameter μ adds μ(u - centre) to the rates.
 */
final class Flow {
  final Face face;
  final Region region;
  final int size;

  /** The number of parameters: the varied ones, then μ if there is a centre. */
  final int parameters;

  /** The smooth pieces of the motion, if it has several. */
  final Optional<Regimes> regimes;

  private final boolean[] logarithmic;
  private final double[] units;
  private final double[] centre;
  private final Expansion motion;
  private final double[] point;
  private final double[][] slopes;
  private final int dimension;

  Flow(Face face, Region region) {
    this(face, region, new double[0]);
  }

  private Flow(Face face, Region region, double[] centre) {
    VectorField field = face.field();
    IntPredicate isLogarithmic =
        i -> field.multiplicity(i) > 0 && field.isPopulation(i) && region.from()[i] >= 0;
    this.face = face;
    this.region = region;
    this.centre = centre;
    this.size = face.present().length;
    this.dimension = field.dimension();
    this.point = new double[field.names().size()];
    this.parameters = point.length - dimension + (centre.length > 0 ? 1 : 0);
    this.units = Vectors.pick(region.typical(), face.present());
    this.motion = face.motion(isLogarithmic);
    this.regimes = face.regimes(isLogarithmic);
    this.slopes = new double[size][point.length];
    this.logarithmic = new boolean[size];
    for (int k = 0; k < size; k++) {
      logarithmic[k] = isLogarithmic.test(face.present()[k]);
    }
  }

  private Flow(Flow whole, Expansion piece) {
    this.face = whole.face;
    this.region = whole.region;
    this.centre = whole.centre;
    this.size = whole.size;
    this.dimension = whole.dimension;
    this.point = whole.point;
    this.parameters = whole.parameters;
    this.units = whole.units;
    this.logarithmic = whole.logarithmic;
    this.motion = piece;
    this.regimes = Optional.empty();
    this.slopes = new double[size][point.length];
  }

  /** The smooth flow of whichever regime is held. */
  Flow heldIn(Regimes pieces) {
    return new Flow(this, pieces.held());
  }

  /** A gradient at a point, by the coordinates and the parameters instead. */
  double[] gradient(double[] byPoint, double[] full) {
    double[] gradient = new double[size + parameters];
    for (int k = 0; k < size; k++) {
      int variable = face.present()[k];
      gradient[k] = byPoint[variable] * (logarithmic[k] ? full[variable] : units[k]);
    }
    System.arraycopy(byPoint, dimension, gradient, size, byPoint.length - dimension);
    return gradient;
  }

  /** This flow with μ, which moves the real parts of an equilibrium's eigenvalues. */
  Flow unfoldedAt(double[] equilibrium) {
    return new Flow(face, region, coordinates(equilibrium));
  }

  boolean isLogarithmic(int coordinate) {
    return logarithmic[coordinate];
  }

  double[] coordinates(double[] full) {
    double[] u = Vectors.over(Vectors.pick(full, face.present()), units);
    Arrays.setAll(u, k -> logarithmic[k] ? Math.log(u[k]) : u[k]);
    return u;
  }

  /** The coordinate of a variable whose absolute value has the given logarithm. */
  double coordinateOfLog(int coordinate, double logSize) {
    return logSize - Math.log(units[coordinate]);
  }

  double value(int coordinate, double u) {
    return units[coordinate] * (logarithmic[coordinate] ? Math.exp(u) : u);
  }

  double[] parametersOf(double[] full) {
    return Arrays.copyOfRange(full, dimension, dimension + parameters);
  }

  /** The state and the varied parameters, from the coordinates that start at an offset. */
  double[] point(double[] u, int offset, double[] p) {
    load(u, offset, p);
    return point.clone();
  }

  private void load(double[] u, int offset, double[] p) {
    for (int k = 0; k < size; k++) {
      point[face.present()[k]] = value(k, u[offset + k]);
    }
    System.arraycopy(p, 0, point, dimension, point.length - dimension);
  }

  void rates(double[] u, int offset, double[] p, double[] out) {
    load(u, offset, p);
    motion.values(point, out);
    for (int k = 0; k < size; k++) {
      out[k] =
          (logarithmic[k] ? out[k] : out[k] / units[k])
              + (centre.length > 0 ? p[parameters - 1] * (u[offset + k] - centre[k]) : 0);
    }
  }

  double[] rates(double[] u, int offset, double[] p) {
    double[] out = new double[size];
    rates(u, offset, p, out);
    return out;
  }

  /** Writes the rates, and their derivatives by the coordinates and then the parameters. */
  void linearise(double[] u, int offset, double[] p, double[] rates, double[][] out) {
    rates(u, offset, p, rates);
    motion.jacobian(point, slopes);
    int[] present = face.present();
    for (int k = 0; k < size; k++) {
      double weight = logarithmic[k] ? 1 : 1 / units[k];
      for (int j = 0; j < size; j++) {
        out[k][j] =
            weight * slopes[k][present[j]] * (logarithmic[j] ? point[present[j]] : units[j]);
      }
      for (int j = dimension; j < point.length; j++) {
        out[k][size + j - dimension] = weight * slopes[k][j];
      }
      if (centre.length > 0) {
        out[k][k] += p[parameters - 1];
        out[k][size + parameters - 1] = u[offset + k] - centre[k];
      }
    }
  }

  double[][] jacobian(double[] u, int offset, double[] p) {
    double[][] wide = new double[size][size + parameters];
    linearise(u, offset, p, new double[size], wide);
    Arrays.setAll(wide, k -> Arrays.copyOf(wide[k], size));
    return wide;
  }
}
