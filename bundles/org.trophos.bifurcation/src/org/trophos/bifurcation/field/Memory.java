package org.trophos.bifurcation.field;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.model.Expression;
import org.trophos.simulation.equations.Lagged;

/**
 * The rates of a model with delays, as functions of a point that is followed by the delayed values.
 * At an equilibrium those equal the present ones.
 */
public final class Memory {
  private final int[] variables;
  private final Expansion rates;
  private final Expansion lags;

  Memory(
      Lagged lagged,
      List<Expression> localRates,
      List<Expression> lagLengths,
      List<Expression> symbols,
      List<Expression> fixed,
      double[] constants) {
    List<Expression> all = Stream.concat(symbols.stream(), lagged.symbols().stream()).toList();
    this.variables = lagged.variables();
    this.rates = new Expansion(Layout.of(localRates, all, fixed), constants, all.size());
    this.lags = new Expansion(Layout.of(lagLengths, symbols, fixed), constants, symbols.size());
  }

  /** For each delayed value, its variable. The array must not be changed. */
  public int[] variables() {
    return variables;
  }

  public Expansion rates() {
    return rates;
  }

  /** The delays, as functions of a plain point. */
  public Expansion lags() {
    return lags;
  }

  /** The point followed by the delayed values of a solution that rests there. */
  public double[] atRest(double[] point) {
    return DoubleStream.concat(
            Arrays.stream(point), IntStream.of(variables).mapToDouble(i -> point[i]))
        .toArray();
  }
}
