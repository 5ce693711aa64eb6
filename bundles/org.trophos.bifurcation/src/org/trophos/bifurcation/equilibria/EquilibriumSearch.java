package org.trophos.bifurcation.equilibria;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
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

  /** With more populations that can be absent, the faces are too many to search them all. */
  private static final int MOST_OPTIONAL = 12;

  /**
   * The faces to which invasions lead: so many in a web of ordinary size, and fewer in a large one.
   */
  private static final int MOST_ASSEMBLED = 256;

  private static final int FEWEST_ASSEMBLED = 8;

  /** Undecided boxes are given up at this multiple of the largest number in the model. */
  private static final double HORIZON = 1e12;

  /** Boxes before the first look for a continuum, which no number of boxes would resolve. */
  private static final int FIRST_ROUND = 500;

  private static final int GUESSES = 40;
  private static final int FEWEST_GUESSES = 2;

  /** Scaled distances within which two simple roots, and two multiple ones, are one. */
  private static final double SAME = 1e-9;

  private static final double SAME_CLUSTER = 1e-4;

  /** The part of the rates' scale to which the eigenvalues at a multiple root are known. */
  private static final double BLURRED = 1e-6;

  /**
   * What was found.
   *
   * @param equilibria in the order of their states
   * @param hasAllFaces whether every combination of present and absent populations was searched
   * @param isExhaustive whether interval arithmetic has shown that there are no others
   * @param reach the size up to which that holds; infinite if it holds for all
   */
  public record Census(
      List<Equilibrium> equilibria, boolean hasAllFaces, boolean isExhaustive, double reach) {}

  /** A multiple root, and the scaled distance within which no other can be told from it. */
  private record Smear(double[] point, double radius) {}

  private final VectorField field;
  private final Region region;
  private final double[] parameters;
  private final double farthest;
  private final List<Equilibrium> found = new ArrayList<>();
  private final List<Smear> smears = new ArrayList<>();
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
    Absences absences = new Absences(region);
    boolean hasAllFaces = absences.count() <= MOST_OPTIONAL;
    if (hasAllFaces) {
      search.searchAll(absences.all(), boxes);
    } else {
      search.searchSome(absences);
    }
    search.found.sort((a, b) -> Arrays.compare(a.point(), b.point()));
    return new Census(
        List.copyOf(search.found),
        hasAllFaces,
        search.isExhaustive,
        search.isCutOff && search.isExhaustive ? search.farthest : Double.POSITIVE_INFINITY);
  }

  private void searchAll(List<Face> faces, int boxes) {
    for (Face face : faces) {
      int size = face.present().length;
      int share = Math.max(FIRST_ROUND, boxes / (1 + faces.size() / 16) / (1 + size / 6));
      search(
          face,
          affordable(FIRST_ROUND, size, MOST_OPTIONAL),
          affordable(share, size, MOST_OPTIONAL),
          GUESSES);
    }
  }

  /** The share of a count that costs no more than all of it does at the ordinary size. */
  private static int affordable(int count, int size, int ordinary) {
    return (int) Math.ceil(count * Math.min(1, Math.pow((double) ordinary / size, 3)));
  }

  /**
   * The community that all the species settle into, the extreme ones, and those that invasions
   * reach.
   */
  private void searchSome(Absences absences) {
    isExhaustive = false;
    int most =
        Math.max(
            FEWEST_ASSEMBLED, affordable(MOST_ASSEMBLED, field.dimension(), 2 * MOST_OPTIONAL));
    Set<Face> searched = new LinkedHashSet<>(absences.extremes(most));
    searched.forEach(this::glance);
    double[] settled = Settling.from(region, parameters);
    double[] growth = field.face(new BitSet()).reduced().values(settled);
    BitSet lost = absences.where(i -> Settling.isLost(region, settled, i) && growth[i] <= 0);
    lost.stream().forEach(i -> settled[i] = 0);
    guess(new Newton(field.face(lost), region), field.face(lost), List.of(settled));
    assemble(searched, searched.size() + most);
  }

  private void glance(Face face) {
    search(face, affordable(FIRST_ROUND, face.present().length, MOST_OPTIONAL / 3), 0, GUESSES / 4);
  }

  /** Builds communities as nature does: each species that can invade an equilibrium joins it. */
  private void assemble(Set<Face> searched, int most) {
    Deque<Equilibrium> residents = new ArrayDeque<>(found);
    while (!residents.isEmpty() && searched.size() < most) {
      Equilibrium resident = residents.removeLast();
      double[] invasion = resident.face().reduced().values(resident.point());
      for (int invader : resident.face().absent()) {
        if (invasion[invader] > 0
            && searched.size() < most
            && searched.add(resident.face().with(invader))) {
          int known = found.size();
          glance(resident.face().with(invader));
          residents.addAll(found.subList(known, found.size()));
        }
      }
    }
  }

  private void search(Face face, int firstRound, int budget, int mostGuesses) {
    Newton newton = new Newton(face, region);
    if (face.present().length == 0) {
      add(newton, face, parameters, true);
      return;
    }
    BoxSearch boxes = new BoxSearch(face, region, parameters, farthest);
    boolean isDone = boxes.advance(firstRound);
    int guesses =
        Math.max(FEWEST_GUESSES, affordable(mostGuesses, face.present().length, 2 * MOST_OPTIONAL));
    // A point of ordinary size comes first, since it may have to stand for a continuum.
    if (!isDone
        && !guess(
            newton,
            face,
            Stream.concat(
                    Stream.of(randomPoint(face)), boxes.openPoints((guesses + 3) / 4).stream())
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
      guess(newton, face, boxes.openPoints(guesses));
      guess(newton, face, Stream.generate(() -> randomPoint(face)).limit(guesses).toList());
    }
    isCutOff |= boxes.isCutOff();
  }

  /** Runs Newton's method from each point, and tells whether the face has a continuum. */
  private boolean guess(Newton newton, Face face, List<double[]> guesses) {
    for (double[] guess : guesses) {
      field.heartbeat();
      // These two tests are those of add, made early to save the eigenvalues.
      newton
          .solve(guess)
          .filter(point -> region.margin(withExactZeros(face, point)) >= 0 && !isKnown(point, SAME))
          .ifPresent(point -> add(newton, face, point, !isSingular(face, point)));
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
        || isKnown(point, SAME)
        || smears.stream().anyMatch(smear -> region.coincide(smear.point, point, smear.radius))) {
      return;
    }
    double blur = newton.blur(point);
    if (isSimple && blur == 0) {
      found.add(Equilibrium.at(face, point));
    } else if (!isKnown(point, Math.max(SAME_CLUSTER, blur))) {
      addSingular(newton, face, point, blur);
    }
  }

  private void addSingular(Newton newton, Face face, double[] point, double blur) {
    if (!newton.isOnContinuum(point)) {
      found.add(Equilibrium.at(face, point, BLURRED, blur > 0));
      if (blur > 0) {
        smears.add(new Smear(point, blur));
      }
    } else if (!hasContinuum(face)) {
      found.add(Equilibrium.at(face, point, BLURRED, false).onContinuum());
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
