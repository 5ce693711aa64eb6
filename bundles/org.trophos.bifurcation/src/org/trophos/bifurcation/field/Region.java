package org.trophos.bifurcation.field;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.core.Argument;

/**
 * Where to look, and on what scale.
 *
 * @param from the least value of each coordinate of a point
 * @param to the greatest
 * @param typical a usual size of each variable, and the length of each parameter's range
 */
public record Region(VectorField field, double[] from, double[] to, double[] typical) {
  /** The part of its typical size below which a coordinate is no longer resolved relatively. */
  private static final double INVARIANT_FLOOR = 1e-4;

  private static final double POPULATION_FLOOR = 1e-3;
  private static final double SIGNED_FLOOR = 0.3;
  private static final double PARAMETER_FLOOR = 0.01;

  /** A point this far outside, in scaled units, is on the border but for rounding. */
  private static final double SLACK = 1e-10;

  /** Populations are not negative, unless a range says otherwise. */
  public static Region of(VectorField field, List<Argument.Range> ranges) {
    int size = field.names().size();
    double[] from = new double[size];
    double[] to = new double[size];
    double[] typical =
        Arrays.stream(field.start())
            .map(value -> Math.abs(value) > 0 ? Math.abs(value) : 1)
            .toArray();
    Arrays.setAll(
        from, i -> i < field.dimension() && field.isPopulation(i) ? 0 : Double.NEGATIVE_INFINITY);
    Arrays.fill(to, Double.POSITIVE_INFINITY);
    for (Argument.Range range : ranges) {
      int i = field.names().indexOf(range.name());
      from[i] = range.from();
      to[i] = range.to();
      typical[i] = i < field.dimension() ? Math.min(typical[i], to[i] - from[i]) : to[i] - from[i];
    }
    return new Region(field, from, to, typical);
  }

  /** This region, with each variable's typical size taken as its median over the points. */
  public Region scaledTo(List<double[]> points) {
    double[] sizes = typical.clone();
    for (int i = 0; i < field.dimension(); i++) {
      int variable = i;
      double[] seen =
          points.stream()
              .mapToDouble(point -> Math.abs(point[variable]))
              .filter(size -> size > 0)
              .sorted()
              .toArray();
      sizes[i] = seen.length > 0 ? seen[seen.length / 2] : sizes[i];
    }
    return new Region(field, from, to, sizes);
  }

  /** The size against which a change in each coordinate of the point is measured. */
  public double[] scales(double[] point) {
    double[] scales = new double[point.length];
    for (int i = 0; i < scales.length; i++) {
      double size = Math.abs(point[i]);
      if (i >= field.dimension()) {
        scales[i] = Math.min(typical[i], size + PARAMETER_FLOOR * typical[i]);
      } else {
        scales[i] =
            size
                + typical[i]
                    * (!field.isPopulation(i)
                        ? SIGNED_FLOOR
                        : field.multiplicity(i) > 0 ? INVARIANT_FLOOR : POPULATION_FLOOR);
      }
    }
    return scales;
  }

  /** The scaled distance to the nearest border; negative outside. */
  public double margin(double[] point) {
    double[] scales = scales(point);
    double margin = 1;
    for (int i = 0; i < point.length; i++) {
      // A coordinate that sits on its border must not hide another's approach to its own.
      double inside = Math.min(point[i] - from[i], to[i] - point[i]) / scales[i];
      margin = Math.abs(inside) < SLACK ? margin : Math.min(margin, inside);
    }
    return margin;
  }

  /** The point, with what is within rounding of a border, or of zero, put on it. */
  public double[] snap(double[] point) {
    double[] scales = scales(point);
    double[] snapped = point.clone();
    for (int i = 0; i < point.length; i++) {
      for (double mark : new double[] {from[i], to[i], 0}) {
        snapped[i] = Math.abs(point[i] - mark) < 10 * SLACK * scales[i] ? mark : snapped[i];
      }
    }
    return snapped;
  }

  /** Whether it holds every state that the variables can take. */
  public boolean isWhole() {
    return IntStream.range(0, field.dimension())
        .allMatch(
            i ->
                to[i] == Double.POSITIVE_INFINITY
                    && from[i] <= (field.isPopulation(i) ? 0 : Double.NEGATIVE_INFINITY));
  }

  /** Whether a variable is a population that is zero at the point, and can be no less. */
  public boolean isExtinct(double[] point, int variable) {
    return point[variable] == 0 && from[variable] == 0 && field.isPopulation(variable);
  }

  /** Whether two points are the same, to a scaled tolerance. */
  public boolean coincide(double[] a, double[] b, double tolerance) {
    return Vectors.distance(a, b, scales(a)) < tolerance;
  }

  /** Values spread over a parameter's range, evenly and, if it spans decades, by ratios too. */
  public double[] samples(int coordinate, int count) {
    double lo = from[coordinate];
    double hi = to[coordinate];
    // An irrational offset keeps the samples off round values, where models are often degenerate.
    double offset = Math.sqrt(2) - 1;
    DoubleStream even =
        IntStream.range(0, count).mapToDouble(k -> lo + (hi - lo) * (k + offset) / count);
    double first = lo + (hi - lo) * offset / count;
    double least = lo > 0 ? lo : first * 1e-3;
    int decades = lo >= 0 ? (int) Math.min(count, 2 * Math.log10(first / least)) : 0;
    DoubleStream ratios =
        IntStream.range(0, decades)
            .mapToDouble(k -> least * Math.pow(first / least, (k + offset) / decades));
    double own = field.start()[coordinate];
    DoubleStream marked =
        DoubleStream.of(lo, own, hi).filter(value -> value >= lo && value <= hi && value != 0);
    return Stream.of(even, ratios, marked).flatMapToDouble(values -> values).distinct().toArray();
  }
}
