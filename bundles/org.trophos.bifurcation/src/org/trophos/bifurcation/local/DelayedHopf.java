package org.trophos.bifurcation.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.trophos.bifurcation.algebra.ComplexVector;
import org.trophos.bifurcation.algebra.Roots;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.continuation.DefiningSystem;
import org.trophos.bifurcation.continuation.Node;
import org.trophos.bifurcation.delays.Characteristic;
import org.trophos.bifurcation.field.Face;
import org.trophos.bifurcation.field.Region;
import org.trophos.bifurcation.field.VectorField;

/**
 * Hopf points of a model with delays, and their curve in two parameters. Its unknowns are those of
 * the equilibria, and then the frequency.
 *
 * @param plain the equilibria, with both parameters free
 */
record DelayedHopf(Locus plain, double typicalFrequency) implements DefiningSystem {
  /**
   * A step of a branch is halved this often where a root might cross and come back, and where
   * several cross.
   */
  private static final int FOR_DOUBT = 4;

  private static final int FOR_SEVERAL = 24;

  /** A curve ends where its frequency has fallen to this part of the one that it began with. */
  private static final double SLOWEST = 1e-4;

  /** The roots above the real axis at a place on a branch, and whether a real one is positive. */
  private record Sample(
      double position, double[] point, Characteristic matrix, List<Complex> roots, boolean grows) {
    static Sample at(Branch branch, double position) {
      double[] point = branch.point(position);
      Characteristic matrix = new Characteristic(branch.face().field(), point);
      List<Complex> all = matrix.spectrum().values();
      return new Sample(
          position,
          point,
          matrix,
          all.stream().filter(root -> root.getImaginary() > 0).toList(),
          all.stream().anyMatch(root -> root.getImaginary() == 0 && root.getReal() > 0));
    }

    /** Whether all is extinct and can invade, so that every crossing is idle. */
    boolean isBare(Region region) {
      double[] snapped = region.snap(point);
      return grows
          && IntStream.range(0, region.field().dimension())
              .allMatch(i -> region.isExtinct(snapped, i));
    }

    long unstable() {
      return roots.stream().filter(root -> root.getReal() > 0).count();
    }

    /**
     * Whether a root near the axis would cross it, at its present pace, on the way to another
     * place.
     */
    boolean mayCross(Sample other) {
      double[] move = Vectors.add(other.point, -1, point);
      return roots.stream()
          .sorted(Comparator.comparingDouble(root -> Math.abs(root.getReal())))
          .limit(4)
          .anyMatch(
              root ->
                  root.getReal()
                          * (root.getReal() + 1.5 * Vectors.dot(matrix.gradient(root).re(), move))
                      < 0);
    }
  }

  /** Adds the Hopf points of a branch of equilibria. */
  static void detect(Atlas atlas, Branch branch) {
    Sample before = Sample.at(branch, 0);
    for (int k = 1; k < branch.curve().nodes().size(); k++) {
      Sample here = Sample.at(branch, k);
      search(atlas, branch, before, here, 0);
      before = here;
    }
  }

  private static void search(Atlas atlas, Branch branch, Sample from, Sample to, int depth) {
    branch.face().field().heartbeat();
    if (from.isBare(atlas.region()) && to.isBare(atlas.region())) {
      return;
    }
    long change = Math.abs(from.unstable() - to.unstable());
    if (change == 1 && depth >= 2 && locate(atlas, branch, from, to)) {
      return;
    }
    if (change == 0
        ? depth < FOR_DOUBT && (from.mayCross(to) || to.mayCross(from))
        : depth < FOR_SEVERAL) {
      Sample middle = Sample.at(branch, (from.position + to.position) / 2);
      search(atlas, branch, from, middle, depth + 1);
      search(atlas, branch, middle, to, depth + 1);
    }
  }

  /**
   * The count also changes where an unstable pair becomes real, which no root's crossing accounts
   * for.
   */
  private static boolean locate(Atlas atlas, Branch branch, Sample from, Sample to) {
    VectorField field = branch.face().field();
    for (Complex start :
        from.roots.stream()
            .sorted(Comparator.comparingDouble(root -> Math.abs(root.getReal())))
            .limit(3)
            .toList()) {
      DoubleFunction<Complex> root =
          position ->
              new Characteristic(field, branch.point(position)).refined(start).orElse(Complex.NaN);
      double end = root.apply(to.position).getReal();
      if (start.getReal() > 0 != end > 0 && !Double.isNaN(end)) {
        double position =
            Roots.between(
                at -> root.apply(at).getReal(),
                from.position,
                start.getReal(),
                to.position,
                end,
                1e-13);
        Complex critical = root.apply(position);
        if (critical.getImaginary() > 0
            && Math.abs(critical.getReal()) < 1e-8 * critical.getImaginary()) {
          atlas.classify(
              branch,
              List.of(position),
              point -> classified(atlas.region(), branch.face(), point, critical.getImaginary()));
          return true;
        }
      }
    }
    return false;
  }

  private static Optional<SpecialPoint> classified(
      Region region, Face face, double[] point, double frequency) {
    Characteristic matrix = new Characteristic(face.field(), point);
    int[] all = IntStream.range(0, face.field().dimension()).toArray();
    ComplexVector swing = matrix.nullVector(new Complex(0, frequency), false);
    if (HopfPoint.isIdle(region, point, matrix.spectrum(), frequency, all, swing)) {
      return Optional.empty();
    }
    HopfPoint hopf = HopfPoint.of(frequency, matrix.normalFormTerms(frequency));
    return Optional.of(new SpecialPoint(PointType.HOPF, face, point, -1, hopf.details()));
  }

  /** Traces the curve through a Hopf point, unless it is known. */
  static void follow(Atlas atlas, SpecialPoint seed, int[] plane) {
    double frequency = seed.details().get("frequency").asDouble();
    DelayedHopf locus =
        new DelayedHopf(
            Locus.through(
                seed.point(), seed.face(), atlas.region(), Locus.Condition.NONE, -1, plane),
            frequency);
    Node.near(locus, appended(locus.plain.coordinates(seed.point()), frequency))
        .filter(
            start ->
                atlas.branches().stream()
                    .noneMatch(
                        known ->
                            known.curve().system() instanceof DelayedHopf
                                && known.face() == seed.face()
                                && known.curve().contains(start.at())))
        .ifPresent(
            start ->
                atlas.add(locus, start, Optional.of(PointType.HOPF), seed.face(), locus::point));
  }

  private static double[] appended(double[] numbers, double last) {
    return DoubleStream.concat(Arrays.stream(numbers), DoubleStream.of(last)).toArray();
  }

  private static double[] withoutFrequency(double[] at) {
    return Arrays.copyOf(at, at.length - 1);
  }

  private double[] point(double[] at) {
    return plain.point(withoutFrequency(at));
  }

  /** The root nearest to iω is iω. */
  @Override
  public Linearisation linearise(double[] at) {
    int count = at.length - 3;
    Linearisation rest = plain.linearise(withoutFrequency(at));
    Characteristic matrix = new Characteristic(plain.face().field(), point(at));
    Complex root = matrix.refined(new Complex(0, at[at.length - 1])).orElse(Complex.NaN);
    ComplexVector gradient = matrix.gradient(root);
    double[] residual = Arrays.copyOf(rest.residual(), count + 2);
    double[][] jacobian = new double[count + 2][];
    IntStream.range(0, count).forEach(i -> jacobian[i] = appended(rest.jacobian()[i], 0));
    residual[count] = root.getReal();
    jacobian[count] = appended(plain.coordinates(gradient.re()), 0);
    residual[count + 1] = root.getImaginary() - at[at.length - 1];
    jacobian[count + 1] = appended(plain.coordinates(gradient.im()), -1);
    return new Linearisation(residual, jacobian);
  }

  @Override
  public double[] scales(double[] at) {
    return appended(
        plain.scales(withoutFrequency(at)), Math.abs(at[at.length - 1]) + typicalFrequency / 10);
  }

  @Override
  public double margin(double[] at) {
    return Math.min(
        plain.margin(withoutFrequency(at)), at[at.length - 1] / typicalFrequency - SLOWEST);
  }

  @Override
  public boolean isRemote(Node node) {
    return node.at()[node.at().length - 1] > typicalFrequency / SLOWEST
        || Vectors.largest(Vectors.over(point(node.at()), plain.region().typical())) > 1e7;
  }

  @Override
  public void heartbeat() {
    plain.heartbeat();
  }
}
