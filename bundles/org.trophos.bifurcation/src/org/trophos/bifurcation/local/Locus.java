package org.trophos.bifurcation.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trophos.bifurcation.algebra.Bialternate;
import org.trophos.bifurcation.algebra.Lu;
import org.trophos.bifurcation.algebra.Spectrum;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.continuation.DefiningSystem;
import org.trophos.bifurcation.continuation.Node;
import org.trophos.bifurcation.equilibria.Equilibrium;
import org.trophos.bifurcation.field.Face;
import org.trophos.bifurcation.field.Region;

/**
 * Equilibria on a face that meet a further condition, as a defining system. With no condition and
 * one parameter it is a branch of equilibria. Each condition, and holding a present variable at
 * zero (where it enters the face), frees one more parameter.
 *
 * @param face the face
 * @param region where the curve is wanted
 * @param condition what is singular
 * @param entering the present variable that is held at zero, or -1
 * @param base the point that supplies the coordinates which are not unknowns
 * @param unknowns the coordinates that are: the state's first, then the parameters'
 */
public record Locus(
    Face face, Region region, Condition condition, int entering, double[] base, int[] unknowns)
    implements DefiningSystem {
  /** A variable this many times its typical size is on its way to infinity. */
  private static final double REMOTE = 1e7;

  /** So is one of this size, along a curve on which the parameters have all but ceased to move. */
  private static final double LARGE = 2;

  private static final double ASYMPTOTE = 1e-7;

  /** What is singular along a locus. */
  public enum Condition {
    NONE,
    /** The Jacobian of the face's equations. */
    FOLD,
    /** The bialternate product of the rates' Jacobian. */
    HOPF
  }

  /** The locus through a point, on which the given coordinates of parameters vary. */
  public static Locus through(
      double[] point,
      Face face,
      Region region,
      Condition condition,
      int entering,
      int... parameters) {
    double[] base = point.clone();
    if (entering >= 0) {
      base[entering] = 0;
    }
    int[] unknowns =
        IntStream.concat(
                IntStream.of(face.present()).filter(i -> i != entering), IntStream.of(parameters))
            .toArray();
    return new Locus(face, region, condition, entering, base, unknowns);
  }

  public double[] point(double[] at) {
    return Vectors.place(base, unknowns, at);
  }

  public double[] coordinates(double[] point) {
    return Vectors.pick(point, unknowns);
  }

  /** A direction in the unknowns, as a direction of points. */
  double[] direction(double[] tangent) {
    return Vectors.place(new double[base.length], unknowns, tangent);
  }

  boolean isLike(Locus other) {
    return face == other.face && condition == other.condition && entering == other.entering;
  }

  @Override
  public Linearisation linearise(double[] at) {
    double[] point = point(at);
    int count = face.present().length;
    double[] residual = Arrays.copyOf(face.equations().values(point), at.length - 1);
    double[][] slopes = face.equations().jacobian(point);
    double[][] jacobian = new double[at.length - 1][];
    for (int i = 0; i < count; i++) {
      jacobian[i] = coordinates(slopes[i]);
    }
    if (condition == Condition.FOLD) {
      Degeneracy fold = new Degeneracy(face, region, point);
      residual[count] = fold.size();
      jacobian[count] = coordinates(fold.gradient());
    } else if (condition == Condition.HOPF) {
      Lu product = Lu.unscaled(Bialternate.of(face.jacobian(point)));
      double[][] inner = Bialternate.weights(count, product.left(), product.right());
      double[][] weights = new double[face.field().dimension()][point.length];
      for (int i = 0; i < count; i++) {
        weights[face.present()[i]] =
            Vectors.place(weights[face.present()[i]], face.present(), inner[i]);
      }
      residual[count] = product.singularity();
      jacobian[count] = coordinates(face.rates().derivatives(2, point).gradient(weights));
    }
    return new Linearisation(residual, jacobian);
  }

  @Override
  public double[] scales(double[] at) {
    return coordinates(region.scales(point(at)));
  }

  /** A Hopf curve ends where its frequency does; beyond lie neutral saddles. */
  @Override
  public double margin(double[] at) {
    double[] point = point(at);
    if (condition != Condition.HOPF) {
      return region.margin(point);
    }
    double[][] jacobian = face.jacobian(point);
    double squaredFrequency =
        Spectrum.of(jacobian).criticalPair().product().getReal()
            / (Equilibrium.coupling(jacobian) + Double.MIN_NORMAL);
    return Math.min(region.margin(point), squaredFrequency + 1e-13);
  }

  @Override
  public boolean isRemote(Node node) {
    double[] point = point(node.at());
    int dimension = face.field().dimension();
    double size = Vectors.largest(Vectors.over(Arrays.copyOf(point, dimension), region.typical()));
    double[] pace = Vectors.over(direction(node.tangent()), region.scales(point));
    return size > REMOTE
        || size > LARGE
            && Vectors.largest(Arrays.copyOfRange(pace, dimension, pace.length)) < ASYMPTOTE;
  }

  @Override
  public void heartbeat() {
    face.field().heartbeat();
  }
}
