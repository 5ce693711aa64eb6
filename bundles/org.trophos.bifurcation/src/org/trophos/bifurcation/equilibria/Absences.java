package org.trophos.bifurcation.equilibria;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.bifurcation.field.Face;
import org.trophos.bifurcation.field.Region;
import org.trophos.bifurcation.field.VectorField;

/**
 * The populations that can be absent in a region, and the faces that their absence gives. Faces
 * come smallest first, so that a root on the border of a larger one is known before that is
 * searched.
 */
final class Absences {
  private final VectorField field;
  private final int[] optional;

  Absences(Region region) {
    VectorField rates = region.field();
    this.field = rates;
    this.optional =
        IntStream.range(0, rates.dimension())
            .filter(i -> rates.multiplicity(i) > 0 && region.from()[i] <= 0 && region.to()[i] >= 0)
            .toArray();
  }

  int count() {
    return optional.length;
  }

  List<Face> all() {
    return smallestFirst(
        IntStream.range(0, 1 << optional.length)
            .mapToObj(bits -> where(i -> (bits >> Arrays.binarySearch(optional, i) & 1) == 1)));
  }

  /** The full face and the empty one; and, within a limit, those that differ from them by one. */
  List<Face> extremes(int most) {
    IntStream singles = 2 * optional.length <= most ? IntStream.of(optional) : IntStream.empty();
    return smallestFirst(
        IntStream.concat(IntStream.of(-1), singles)
            .boxed()
            .flatMap(one -> Stream.of(where(i -> i == one), where(i -> i != one))));
  }

  /** The variables that can be absent and pass the test. */
  BitSet where(IntPredicate isAbsent) {
    BitSet absent = new BitSet();
    IntStream.of(optional).filter(isAbsent).forEach(absent::set);
    return absent;
  }

  private List<Face> smallestFirst(Stream<BitSet> absences) {
    return absences
        .distinct()
        .sorted(Comparator.comparing(BitSet::cardinality).reversed())
        .map(field::face)
        .toList();
  }
}
