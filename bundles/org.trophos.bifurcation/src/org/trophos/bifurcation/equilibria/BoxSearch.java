package org.trophos.bifurcation.equilibria;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.bifurcation.algebra.Lu;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.field.Enclosure;
import org.trophos.bifurcation.field.Face;
import org.trophos.bifurcation.field.Region;
import org.trophos.compiler.Interval;

/**
 * Branch and prune over a face. A box is dropped only when interval arithmetic shows that it holds
 * no equilibrium, or when Krawczyk's test shows that it holds exactly one.
 */
final class BoxSearch {
  /** No box is split finer than this part of its scale; a double root blurs to about that. */
  private static final double FINEST = 1e-8;

  /** A box is grown by this part for Krawczyk's test, so that a root on its border is inside. */
  private static final double INFLATION = 0.05;

  private static final double LEAST_INFLATION = 1e-11;

  /** Off centre, so that round values do not fall on the cuts. */
  private static final double CUT = 0.487;

  private final Face face;
  private final Region region;
  private final int[] present;
  private final Enclosure enclosure;
  private final double farthest;
  private final Deque<Interval[]> open = new ArrayDeque<>();
  private final List<double[]> proven = new ArrayList<>();
  private final List<double[]> unresolved = new ArrayList<>();
  private boolean isCutOff;

  /** Beyond the farthest value, boxes that remain undecided are given up. */
  BoxSearch(Face face, Region region, double[] base, double farthest) {
    this.face = face;
    this.region = region;
    this.present = face.present();
    this.enclosure = face.equations().enclosure();
    this.farthest = farthest;
    Interval[] box = Arrays.stream(base).mapToObj(Interval::of).toArray(Interval[]::new);
    for (int i : present) {
      box[i] = new Interval(region.from()[i], region.to()[i]);
    }
    open.add(box);
  }

  /** Works on so many more boxes, largest first, and tells whether none is left. */
  boolean advance(int boxes) {
    for (int done = 0; done < boxes && !open.isEmpty(); done++) {
      if (done % 256 == 0) {
        face.field().heartbeat();
      }
      examine(open.removeFirst());
    }
    return open.isEmpty();
  }

  /** Points near each of which there is exactly one equilibrium. */
  List<double[]> proven() {
    return proven;
  }

  /** The middles of the finest boxes, in which there may be one. */
  List<double[]> unresolved() {
    return unresolved;
  }

  /** The middles of up to so many of the boxes that are still open. */
  List<double[]> openPoints(int most) {
    List<Interval[]> boxes = new ArrayList<>(open);
    int stride = boxes.size() / most + 1;
    return IntStream.iterate(0, k -> k < boxes.size(), k -> k + stride)
        .mapToObj(k -> centre(boxes.get(k)))
        .toList();
  }

  /** Whether anything was given up for being too far out. */
  boolean isCutOff() {
    return isCutOff;
  }

  private void examine(Interval[] box) {
    if (!enclosure.narrow(box) || !enclosure.narrow(box)) {
      return;
    }
    for (int i : present) {
      if (box[i].lo() >= farthest || box[i].hi() <= -farthest) {
        isCutOff = true;
        return;
      }
    }
    double[] centre = centre(box);
    double[] scales = region.scales(centre);
    double[] urgency = new double[present.length];
    Arrays.setAll(urgency, k -> stretch(box[present[k]], present[k]));
    if (Vectors.largest(urgency) < 2 && !krawczyk(box, centre, scales, urgency)) {
      return;
    }
    int chosen = -1;
    for (int k = 0; k < present.length; k++) {
      if (box[present[k]].width() > FINEST * scales[present[k]]
          && (chosen < 0 || urgency[k] > urgency[chosen])) {
        chosen = k;
      }
    }
    if (chosen < 0) {
      unresolved.add(centre(box));
    } else {
      split(box, present[chosen]);
    }
  }

  /** The width on a scale that is linear near zero and logarithmic far from it. */
  private double stretch(Interval side, int variable) {
    return warp(side.hi(), variable) - warp(side.lo(), variable);
  }

  private double warp(double value, int variable) {
    return Math.copySign(
        Math.log1p(Math.min(Math.abs(value), 4 * farthest) / region.typical()[variable]), value);
  }

  private double cut(Interval side, int variable) {
    double at = warp(side.lo(), variable) + CUT * stretch(side, variable);
    double value = Math.copySign(Math.expm1(Math.abs(at)) * region.typical()[variable], at);
    return value > side.lo() && value < side.hi() || !Double.isFinite(side.width())
        ? value
        : side.middle();
  }

  private double[] centre(Interval[] box) {
    double[] centre = new double[box.length];
    Arrays.setAll(centre, i -> box[i].width() == 0 ? box[i].lo() : cut(box[i], i));
    return centre;
  }

  private void split(Interval[] box, int variable) {
    Interval side = box[variable];
    // Signs decide much in interval arithmetic, so a wide side is first cut at zero.
    double at =
        side.lo() < 0 && side.hi() > 0 && stretch(side, variable) > 2 ? 0 : cut(side, variable);
    Interval[] upper = box.clone();
    box[variable] = new Interval(side.lo(), at);
    upper[variable] = new Interval(at, side.hi());
    open.add(box);
    open.add(upper);
  }

  /**
   * Narrows the box to m - Yf(m) + (I - YJ(X))(X - m), with Y the inverse of the Jacobian at m, and
   * rates each side by how much it blurs the functions. Tells whether the box is still undecided.
   */
  private boolean krawczyk(Interval[] box, double[] centre, double[] scales, double[] urgency) {
    Interval[] grown = box.clone();
    Interval[] offsets = new Interval[present.length];
    for (int k = 0; k < present.length; k++) {
      int i = present[k];
      double more = INFLATION * box[i].width() + LEAST_INFLATION * scales[i];
      grown[i] = new Interval(box[i].lo() - more, box[i].hi() + more);
      offsets[k] = grown[i].minus(Interval.of(centre[i]));
    }
    Optional<Interval[]> atCentre =
        enclosure
            .values(grown)
            .flatMap(
                all ->
                    enclosure.values(
                        Arrays.stream(centre).mapToObj(Interval::of).toArray(Interval[]::new)));
    if (atCentre.isEmpty()) {
      return true;
    }
    Interval[][] slopes = enclosure.jacobian(grown);
    if (!rateSides(slopes, atCentre.get(), offsets, urgency)) {
      return false;
    }
    double[][] middle =
        Stream.of(face.equations().jacobian(centre))
            .map(row -> Vectors.pick(row, present))
            .toArray(double[][]::new);
    Lu transposed = new Lu(Vectors.transpose(middle));
    double[] rounding = Stream.of(atCentre.get()).mapToDouble(Interval::width).toArray();
    boolean isInside = true;
    boolean isDrowned = true;
    for (int k = 0; k < present.length; k++) {
      double[] unit = new double[present.length];
      unit[k] = 1;
      double[] inverseRow = transposed.solve(unit);
      Interval image =
          image(k, inverseRow, slopes, atCentre.get(), offsets)
              .plus(Interval.of(centre[present[k]]));
      isDrowned &= isDrowned(box[present[k]], present[k], inverseRow, rounding);
      isInside &= image.lo() > grown[present[k]].lo() && image.hi() < grown[present[k]].hi();
      box[present[k]] = box[present[k]].meet(image);
      if (box[present[k]].isEmpty()) {
        return false;
      }
    }
    if (isInside) {
      proven.add(centre(box));
    } else if (isDrowned) {
      unresolved.add(centre(box));
    }
    return !isInside && !isDrowned;
  }

  /**
   * Whether rounding alone moves Newton's step by more than a narrow side, so that no cut of it can
   * decide anything. That happens at a multiple root near zero, where the scale is much finer.
   */
  private boolean isDrowned(Interval side, int variable, double[] inverseRow, double[] rounding) {
    double noise = 0;
    for (int j = 0; j < inverseRow.length; j++) {
      noise += Math.abs(inverseRow[j]) * rounding[j];
    }
    return side.width() < Math.min(noise, FINEST * region.typical()[variable]);
  }

  private Interval image(
      int k, double[] inverseRow, Interval[][] slopes, Interval[] atCentre, Interval[] offsets) {
    if (!Double.isFinite(Vectors.largest(inverseRow))) {
      return Interval.ALL;
    }
    Interval sum = Interval.of(0);
    for (int j = 0; j < present.length; j++) {
      Interval entry = Interval.of(j == k ? 1 : 0);
      for (int i = 0; i < present.length; i++) {
        entry = entry.minus(Interval.of(inverseRow[i]).times(slopes[i][present[j]]));
      }
      sum = sum.plus(entry.times(offsets[j])).minus(Interval.of(inverseRow[j]).times(atCentre[j]));
    }
    return sum;
  }

  /** Also applies the mean value form, and tells whether that leaves room for a zero. */
  private boolean rateSides(
      Interval[][] slopes, Interval[] atCentre, Interval[] offsets, double[] urgency) {
    double[] shares = new double[present.length];
    for (int i = 0; i < present.length; i++) {
      Interval range = atCentre[i];
      double[] blur = new double[present.length];
      for (int k = 0; k < present.length; k++) {
        Interval term = slopes[i][present[k]].times(offsets[k]);
        range = range.plus(term);
        blur[k] = term.width();
      }
      if (!range.contains(0)) {
        return false;
      }
      shares = Vectors.add(shares, range.width() > 0 ? 1 / range.width() : 0, blur);
    }
    if (Double.isFinite(Vectors.largest(shares))) {
      System.arraycopy(Vectors.add(shares, 1, urgency), 0, urgency, 0, urgency.length);
    }
    return true;
  }
}
