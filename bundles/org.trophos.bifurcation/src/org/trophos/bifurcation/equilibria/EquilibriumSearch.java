package org.trophos.bifurcation.equilibria;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.bifurcation.algebra.Spectrum;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.field.Face;
import org.trophos.bifurcation.field.Region;
import org.trophos.bifurcation.field.VectorField;

/** Finds the equilibria in a region at fixed parameters, on every invariant face. */
public final class EquilibriumSearch {
  /** The boxes that a face may take: for an answer of its own, and for the seeds of a diagram. */
  public static final int THOROUGH = 400_000;

  public static final int QUICK = 3000;

  /**
   * Beyond this many faces, only the interior, the origin and their neighbours are searched, and so
   * many of the faces to which invasions lead.
   */
  private static final int MOST_FACES = 4096;

  private static final int MOST_ASSEMBLED = 256;

  /** Undecided boxes are given up at this multiple of the largest number in the model. */
  private static final double HORIZON = 1e12;

  /** Boxes before the first look for a continuum, which no number of boxes would resolve. */
  private static final int FIRST_ROUND = 500;

  private static final int GUESSES = 40;

  /** Scaled distances within which two simple roots, and two multiple ones, are one. */
  private static final double SAME = 1e-9;

  private static final double SAME_CLUSTER = 1e-4;

  /** The part of the rates' scale to which the eigenvalues at a multiple root are known. */
  private static final double BLURRED = 1e-6;

  /**
   * What was found.
   *
   * @param equilibria in the order of their states
   * @param isExhaustive whether interval arithmetic has shown that there are no others
   * @param reach the size up to which that holds; infinite if it holds for all
   */
  public record Census(List<Equilibrium> equilibria, boolean isExhaustive, double reach) {}

  private final VectorField field;
  private final Region region;
  private final double[] parameters;
  private final double farthest;
  private final List<Equilibrium> found = new ArrayList<>();
  private final Random random = new Random(1);
  private boolean isExhaustive = true;
  private boolean isCutOff;

  private EquilibriumSearch(Region region, double[] point) {
    this.field = region.field();
    this.region = region;
    this.parameters = point.clone();
    Arrays.fill(parameters, 0, field.dimension(), 0);
    this.farthest =
        HORIZON
            * Stream.of(field.values().constants(), parameters, region.from(), region.to())
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .map(Math::abs)
                .reduce(1, Math::max);
  }

  /** Searches at the point's parameters, with a budget of boxes. */
  public static Census run(Region region, double[] point, int boxes) {
    EquilibriumSearch search = new EquilibriumSearch(region, point);
    List<Face> faces = search.faces();
    boolean isComplete = search.isExhaustive;
    // Small faces come first, so that a root on the border of a larger one is known by then.
    for (Face face : faces) {
      search.search(
          face,
          Math.max(FIRST_ROUND, boxes / (1 + faces.size() / 16) / (1 + face.present().length / 6)));
    }
    if (!isComplete) {
      search.assemble(new HashSet<>(faces));
    }
    search.found.sort((a, b) -> Arrays.compare(a.point(), b.point()));
    return new Census(
        List.copyOf(search.found),
        search.isExhaustive,
        search.isCutOff && search.isExhaustive ? search.farthest : Double.POSITIVE_INFINITY);
  }

  private List<Face> faces() {
    int[] optional =
        IntStream.range(0, field.dimension())
            .filter(i -> field.multiplicity(i) > 0 && region.from()[i] <= 0 && region.to()[i] >= 0)
            .toArray();
    Set<BitSet> absences = new LinkedHashSet<>();
    if (Math.pow(2, optional.length) <= MOST_FACES) {
      for (int mask = 0; mask < 1 << optional.length; mask++) {
        int bits = mask;
        absences.add(absence(optional, k -> (bits >> k & 1) == 1));
      }
    } else {
      isExhaustive = false;
      for (int one = -1; one < optional.length; one++) {
        int chosen = one;
        absences.add(absence(optional, k -> k == chosen));
        absences.add(absence(optional, k -> k != chosen));
      }
    }
    return absences.stream()
        .sorted(Comparator.comparing(BitSet::cardinality).reversed())
        .map(field::face)
        .toList();
  }

  /** Builds communities as nature does: each species that can invade an equilibrium joins it. */
  private void assemble(Set<Face> searched) {
    int most = searched.size() + MOST_ASSEMBLED;
    Deque<Equilibrium> residents = new ArrayDeque<>(found);
    while (!residents.isEmpty() && searched.size() < most) {
      Equilibrium resident = residents.removeLast();
      double[] invasion = resident.face().reduced().values(resident.point());
      for (int invader : resident.face().absent()) {
        if (invasion[invader] > 0 && searched.add(resident.face().with(invader))) {
          int known = found.size();
          search(resident.face().with(invader), FIRST_ROUND);
          residents.addAll(found.subList(known, found.size()));
        }
      }
    }
  }

  private static BitSet absence(int[] optional, IntPredicate isAbsent) {
    BitSet absent = new BitSet();
    IntStream.range(0, optional.length).filter(isAbsent).forEach(k -> absent.set(optional[k]));
    return absent;
  }

  private void search(Face face, int budget) {
    Newton newton = new Newton(face, region);
    if (face.present().length == 0) {
      add(newton, face, parameters, true);
      return;
    }
    BoxSearch boxes = new BoxSearch(face, region, parameters, farthest);
    boolean isDone = boxes.advance(FIRST_ROUND);
    // A point of ordinary size comes first, since it may have to stand for a continuum.
    if (!isDone
        && !guess(
            newton,
            face,
            Stream.concat(Stream.of(randomPoint(face)), boxes.openPoints(GUESSES / 4).stream())
                .toList())) {
      isDone = boxes.advance(budget);
    }
    for (double[] near : boxes.proven()) {
      Optional<double[]> root = newton.solve(near);
      root.ifPresent(point -> add(newton, face, point, true));
      isExhaustive &= root.isPresent();
    }
    for (double[] near : boxes.unresolved()) {
      if (!isKnown(near, SAME_CLUSTER)) {
        newton.solve(near).ifPresent(point -> add(newton, face, point, false));
        isExhaustive &= isKnown(near, SAME_CLUSTER);
      }
    }
    if (!isDone) {
      isExhaustive = false;
      guess(newton, face, boxes.openPoints(GUESSES));
      guess(newton, face, Stream.generate(() -> randomPoint(face)).limit(GUESSES).toList());
    }
    isCutOff |= boxes.isCutOff();
  }

  /** Runs Newton's method from each point, and tells whether the face has a continuum. */
  private boolean guess(Newton newton, Face face, List<double[]> guesses) {
    for (double[] guess : guesses) {
      field.heartbeat();
      newton.solve(guess).ifPresent(point -> add(newton, face, point, !isSingular(face, point)));
    }
    return hasContinuum(face);
  }

  private boolean isSingular(Face face, double[] point) {
    Spectrum spectrum = Spectrum.of(face.jacobian(point));
    return spectrum.values().stream()
        .anyMatch(value -> !(value.norm() > BLURRED * Math.max(BLURRED, spectrum.radius())));
  }

  private boolean hasContinuum(Face face) {
    return found.stream()
        .anyMatch(known -> known.face() == face && known.kind() == Equilibrium.Kind.CONTINUUM);
  }

  private double[] randomPoint(Face face) {
    double[] point = parameters.clone();
    for (int i : face.present()) {
      double value =
          region.typical()[i]
              * Math.exp(2 * random.nextGaussian())
              * (region.from()[i] < 0 && random.nextBoolean() ? -1 : 1);
      point[i] = Math.max(region.from()[i], Math.min(region.to()[i], value));
    }
    return point;
  }

  private boolean isKnown(double[] point, double tolerance) {
    return found.stream().anyMatch(known -> region.coincide(known.point(), point, tolerance));
  }

  private void add(Newton newton, Face face, double[] root, boolean isSimple) {
    double[] point = withExactZeros(face, root);
    boolean isOnSmallerFace =
        IntStream.of(face.present()).anyMatch(i -> point[i] == 0 && field.multiplicity(i) > 0);
    if (isOnSmallerFace
        || region.margin(point) < 0
        || Vectors.largest(point) > farthest
        || isKnown(point, isSimple ? SAME : SAME_CLUSTER)) {
      return;
    }
    if (isSimple) {
      found.add(Equilibrium.at(face, point));
    } else if (!newton.isOnContinuum(point)) {
      found.add(Equilibrium.at(face, point, BLURRED));
    } else if (!hasContinuum(face)) {
      found.add(Equilibrium.at(face, point, BLURRED).onContinuum());
    }
  }

  /** Newton's method leaves dust where a variable is exactly zero; a tiny true value is kept. */
  private double[] withExactZeros(Face face, double[] root) {
    double[] cleaned = root.clone();
    double[] snapped = region.snap(root);
    Arrays.setAll(cleaned, i -> i < field.dimension() && snapped[i] == 0 ? 0 : root[i]);
    double[] residual = face.equations().values(cleaned);
    double[] rounding = face.equations().roundingErrors(cleaned, true);
    return IntStream.range(0, residual.length)
            .allMatch(i -> Math.abs(residual[i]) <= 100 * rounding[i])
        ? cleaned
        : root;
  }
}
