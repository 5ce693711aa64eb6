package org.trophos.spatial.cells;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.trophos.compiler.Kernel;
import org.trophos.compiler.Program;
import org.trophos.compiler.Tape;
import org.trophos.core.space.Field;
import org.trophos.core.space.Grid;
import org.trophos.model.Expression;
import org.trophos.model.InputException;
import org.trophos.model.Numbers;
import org.trophos.model.Place;
import org.trophos.model.Supplied;

/** Evaluates an expression in the settings and the axes, cell by cell. */
final class Sampler {
  /** The step of SplitMix, by which any cell's draw is reached without making those before it. */
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  /** A leaf's value at a cell, or at a point of its edge. */
  private interface Source {
    double at(int column, int row, double[] point);
  }

  private final Domain domain;
  private final Grid grid;
  private final Source[] sources;
  private final Kernel kernel;
  private final double[] constants;
  private final double[] leaves;
  private final double[] point;
  private final double[] result = new double[1];

  Sampler(Domain domain, Expression written) {
    Expression expression = domain.unfolded(written);
    List<Supplied> supplied = Supplied.in(expression);
    this.domain = domain;
    this.grid = domain.grid();
    this.sources = supplied.stream().map(this::source).toArray(Source[]::new);
    this.kernel =
        Program.compile(
                new Tape(
                    List.of(expression),
                    supplied.stream().map(Supplied::leaf).toList(),
                    domain.model().constantSymbols()))
            .newKernel();
    this.constants = domain.values().constants();
    this.leaves = new double[sources.length];
    this.point = new double[grid.axes().size()];
  }

  private Source source(Supplied leaf) {
    if (leaf.kind() == Supplied.Kind.AXIS) {
      int axis = grid.names().indexOf(leaf.name());
      return (column, row, at) -> at[axis];
    }
    if (leaf.kind() == Supplied.Kind.RANDOM) {
      long stream =
          new SplittableRandom(
                  (long) domain.seed() << Integer.SIZE ^ leaf.name().hashCode() & 0xFFFFFFFFL)
              .nextLong();
      return (column, row, at) ->
          new SplittableRandom(stream + GOLDEN_GAMMA * ((long) row * grid.columns() + column))
              .nextDouble();
    }
    Field field = domain.earlier().apply(leaf.name()).orElseThrow();
    return field.grid().equals(grid)
        ? (column, row, at) -> field.get(column, row)
        : (column, row, at) -> field.at(Arrays.copyOf(at, 2));
  }

  double at(int column, int row) {
    locate(column, row);
    return evaluate(column, row);
  }

  private void locate(int column, int row) {
    for (int k = 0; k < point.length; k++) {
      point[k] = grid.axes().get(k).centre(k == 0 ? column : row);
    }
  }

  private double evaluate(int column, int row) {
    for (int k = 0; k < sources.length; k++) {
      leaves[k] = sources[k].at(column, row, point);
    }
    kernel.evaluate(0, leaves, constants, result);
    return result[0];
  }

  /** The values on an edge of the domain itself. Sides are counted as in {@link Boundary}. */
  double[] along(int side) {
    Grid.Division axis = grid.axes().get(side / 2);
    int outermost = side % 2 * (axis.cells() - 1);
    double[] values = new double[side < 2 ? grid.rows() : grid.columns()];
    for (int k = 0; k < values.length; k++) {
      int column = side < 2 ? outermost : k;
      int row = side < 2 ? k : outermost;
      locate(column, row);
      point[side / 2] = side % 2 == 0 ? axis.from() : axis.to();
      values[k] = evaluate(column, row);
    }
    return values;
  }

  void fill(Field field) {
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        field.values()[field.first() + row * field.stride() + column] = at(column, row);
      }
    }
  }

  void check(String what, Place place, boolean isPopulation) throws InputException {
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        double value = at(column, row);
        if (!Double.isFinite(value)) {
          throw new InputException(
              place,
              "the value of "
                  + what
                  + " is not a finite number at "
                  + domain.describe(point)
                  + ". Give it one everywhere.");
        }
        if (isPopulation && value < 0) {
          throw new InputException(
              place,
              "the population "
                  + what
                  + " cannot start at "
                  + Numbers.brief(value)
                  + ", as it does at "
                  + domain.describe(point)
                  + ". Use max(0, …), or declare it with 'state'.");
        }
      }
    }
  }
}
