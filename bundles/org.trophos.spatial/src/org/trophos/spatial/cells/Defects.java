package org.trophos.spatial.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trophos.compiler.sweep.Slot;
import org.trophos.model.Expression;
import org.trophos.model.Operator;

/** Measures a step's errors, and the range of the state that it reached, in one pass. */
public final class Defects {
  /** The arrays that are read, in the order in which {@link #measure} takes them. */
  private static final int ARRAYS = 6;

  private static final int PER_VARIABLE = 6;

  /**
   * What was found for one variable. Relative errors are the greatest over the cells.
   *
   * @param error the relative error, by the method's own estimate
   * @param trapezoidal the relative error that a Chebyshev step of this length would have
   * @param unevenness how much the error differs between cells
   */
  public record Measure(
      double error, double trapezoidal, double unevenness, double min, double max) {
    public double size() {
      return Math.max(-min, max);
    }
  }

  private final int species;
  private final Pass pass;

  public Defects(Cells cells) {
    this.species = cells.domain().species();
    Map<Expression, Slot> slots = new HashMap<>();
    List<List<Expression>> read =
        IntStream.range(0, ARRAYS).mapToObj(array -> cells.readState(array, slots)).toList();
    Expression step = Expression.symbol("step length");
    Expression isEmbedded = Expression.symbol("is embedded");
    Expression isClassical = Expression.symbol("is classical");
    List<Expression> wanted = new ArrayList<>();
    for (int i = 0; i < species; i++) {
      Expression start = read.get(0).get(i);
      Expression end = read.get(1).get(i);
      Expression change = step.times(read.get(2).get(i).plus(read.get(3).get(i)));
      // Sommeijer, Shampine and Verwer's estimate, and h(k₄ - k₅)/6 in terms of the stages.
      Expression trapezoidal = part(0.8, start.minus(end)).plus(part(0.4, change));
      Expression embedded =
          part(2.0 / 3, end.minus(read.get(4).get(i)))
              .plus(part(1.0 / 3, end.minus(read.get(5).get(i))))
              .minus(part(1.0 / 6, isClassical.times(change)));
      Expression error =
          Expression.ONE.minus(isEmbedded).times(trapezoidal).plus(isEmbedded.times(embedded));
      Expression weight =
          Expression.ONE.over(Reactions.floor(i).plus(part(0.5, abs(start).plus(abs(end)))));
      wanted.addAll(
          List.of(
              abs(error).times(weight),
              abs(trapezoidal).times(weight),
              error,
              error.negate(),
              end.negate(),
              end));
    }
    this.pass =
        new Pass(
            cells,
            wanted,
            slots,
            List.of(),
            cells.withFloors(List.of(step, isEmbedded, isClassical)),
            cells.lanes() > 1);
  }

  private static Expression part(double factor, Expression whole) {
    return Expression.constant(factor).times(whole);
  }

  private static Expression abs(Expression value) {
    return Expression.of(Operator.ABS, value);
  }

  /**
   * Measures a step.
   *
   * @param floors what is added to each variable's value in a relative error
   * @param arrays the states at the start and the end, the rates at both, and then any embedded
   *     result, or for the classical Runge-Kutta method the states at which its third and fourth
   *     rates were taken
   */
  public List<Measure> measure(double step, double[] floors, double[]... arrays) {
    Arrays.setAll(pass.arrays, k -> arrays[Math.min(k, arrays.length - 1)]);
    pass.inputs[0] = step;
    pass.inputs[1] = arrays.length >= ARRAYS - 1 ? 1 : 0;
    pass.inputs[2] = arrays.length == ARRAYS ? 1 : 0;
    System.arraycopy(floors, 0, pass.inputs, 3, species);
    double[] found = pass.maxima(0);
    List<Measure> measures = new ArrayList<>(species);
    for (int k = 0; k < found.length; k += PER_VARIABLE) {
      measures.add(
          new Measure(
              found[k], found[k + 1], found[k + 2] + found[k + 3], -found[k + 4], found[k + 5]));
    }
    return measures;
  }
}
