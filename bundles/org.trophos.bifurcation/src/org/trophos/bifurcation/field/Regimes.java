package org.trophos.bifurcation.field;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trophos.model.Expression;
import org.trophos.simulation.equations.Piecewise;

/**
 * Functions that are smooth piece by piece. A regime is a value for each test in them, as in a
 * {@code min} or an {@code if}; while one is held, the functions are smooth everywhere.
 */
public final class Regimes {
  private final double[] constants;
  private final int first;
  private final Expansion held;
  private final Expansion tests;
  private final Expansion margins;

  Regimes(Piecewise pieces, List<Expression> symbols, List<Expression> fixed, double[] values) {
    List<Expression> all = Stream.concat(fixed.stream(), pieces.modes().stream()).toList();
    this.first = values.length;
    this.constants = Arrays.copyOf(values, all.size());
    Function<List<Expression>, Expansion> expand =
        functions -> new Expansion(Layout.of(functions, symbols, all), constants, symbols.size());
    this.held = expand.apply(pieces.rates());
    this.tests = expand.apply(pieces.tests());
    this.margins = expand.apply(pieces.tests().stream().map(Regimes::margin).toList());
  }

  private static Expression margin(Expression test) {
    return test.operands().size() == 1 ? test.operand(0) : test.operand(1).minus(test.operand(0));
  }

  /** The functions in the regime that is held. */
  public Expansion held() {
    return held;
  }

  /** Holds the regime that applies at the point. Inner tests settle before outer ones. */
  public void enter(double[] point) {
    for (int round = 0; round < tests.count() && firstFailing(point) >= 0; round++) {
      System.arraycopy(tests.values(point), 0, constants, first, tests.count());
    }
  }

  /** The innermost test by which the point lies outside the regime that is held, or -1. */
  public int firstFailing(double[] point) {
    return Arrays.mismatch(
        tests.values(point), 0, tests.count(), constants, first, constants.length);
  }

  /** For each test, a function that is constant along its threshold. */
  public Expansion margins() {
    return margins;
  }
}
