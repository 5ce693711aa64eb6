package org.trophos.bifurcation.field;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.model.Expression;
import org.trophos.model.Operator;

/**
 * An invariant part of the state space, on which some variables are zero. On it the other variables
 * are divided out of their rates. A branch of equilibria then meets no other face's branch in a
 * singular point, and two that are close cannot be confused.
 */
public final class Face {
  private final VectorField field;
  private final BitSet absent;
  private final int[] present;
  private final Expansion reduced;
  private final Expansion equations;
  private final Expansion termSizes;
  private final Expansion rates;

  Face(VectorField field, BitSet absent) {
    this.field = field;
    this.absent = absent;
    this.present = IntStream.range(0, field.dimension()).filter(i -> !absent.get(i)).toArray();
    List<Expression> all = field.restrict(field.reducedExpressions(), absent);
    this.reduced = field.expand(all);
    List<Expression> own = IntStream.of(present).mapToObj(all::get).toList();
    this.equations = field.expand(own);
    this.termSizes = field.expand(own.stream().map(Face::termSize).toList());
    this.rates = field.expand(field.restrict(field.rateExpressions(), absent));
  }

  private static Expression termSize(Expression sum) {
    return switch (sum.operator()) {
      case ADD, SUBTRACT -> termSize(sum.operand(0)).plus(termSize(sum.operand(1)));
      case NEGATE -> termSize(sum.operand(0));
      default -> Expression.of(Operator.ABS, sum);
    };
  }

  /** For each of the {@link #equations}, the sum of its terms' absolute values. */
  public Expansion termSizes() {
    return termSizes;
  }

  public VectorField field() {
    return field;
  }

  /** The variables that are not held at zero. The array must not be changed. */
  public int[] present() {
    return present;
  }

  public int[] absent() {
    return absent.stream().toArray();
  }

  /** The face on which one more variable is present. */
  public Face with(int variable) {
    BitSet fewer = (BitSet) absent.clone();
    fewer.clear(variable);
    return field.face(fewer);
  }

  /** Every variable's rate with the variable divided out. For an absent one it decides invasion. */
  public Expansion reduced() {
    return reduced;
  }

  /** The reduced rates of the present variables alone, which are zero at an equilibrium. */
  public Expansion equations() {
    return equations;
  }

  /** Every variable's true rate. */
  public Expansion rates() {
    return rates;
  }

  /** The Jacobian of the motion within the face. */
  public double[][] jacobian(double[] point) {
    return Vectors.pick(rates.jacobian(point), present, present);
  }

  /** The present variables' rates, per capita for those that are picked. */
  public Expansion motion(IntPredicate perCapita) {
    return field.expand(motionExpressions(perCapita));
  }

  /** The smooth pieces of the {@link #motion}, if it has several. */
  public Optional<Regimes> regimes(IntPredicate perCapita) {
    return field.regimes(motionExpressions(perCapita));
  }

  private List<Expression> motionExpressions(IntPredicate perCapita) {
    return field.restrict(
        IntStream.of(present)
            .mapToObj(
                i ->
                    perCapita.test(i)
                        ? field.perCapitaExpression(i)
                        : field.rateExpressions().get(i))
            .toList(),
        absent);
  }

  /** Which variables are present, in words. */
  public String describe() {
    return describe(present);
  }

  /** The same at a point, where populations that can only vanish together may be absent too. */
  public String describeAt(double[] point) {
    return describe(
        IntStream.of(present).filter(i -> point[i] != 0 || !field.isPopulation(i)).toArray());
  }

  private String describe(int[] variables) {
    if (variables.length == field.dimension() || variables.length == 0) {
      return variables.length == 0 ? "origin" : "interior";
    }
    return IntStream.of(variables).mapToObj(field.names()::get).collect(Collectors.joining(", "))
        + " only";
  }
}
