package org.trophos.spatial.cells;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.compiler.Kernel;
import org.trophos.compiler.Program;
import org.trophos.compiler.Tape;
import org.trophos.compiler.sweep.Recipe;
import org.trophos.compiler.sweep.Slot;
import org.trophos.compiler.sweep.Sweep;
import org.trophos.model.Expression;

/** Expressions that are compiled to run over every cell of a grid. */
final class Pass {
  /** Rows are swept in batches of about this many cells, whose ghosts are filled while in cache. */
  private static final int BATCH = 4096;

  /** The arrays that slots name, and the values of the inputs. The caller sets them. */
  final double[][] arrays;

  final double[] inputs;

  private final Cells cells;
  private final Sweep sweep;
  private final Kernel uniform;
  private final double[] constants;
  private final double[][] scratch;
  private final int maxima;
  private final int first;
  private final int stride;
  private final int columns;
  private final int batch;
  private Ghosts[] ghosts = new Ghosts[0];
  private double[] haunted = new double[0];
  private final Team.Task storing = this::store;
  private final Team.Task surveying = this::survey;

  /**
   * Compiles the pass.
   *
   * @param targets where each expression is stored; none if only their maxima are wanted
   * @param inputs the leaves, other than time and the model's constants, that are the same in every
   *     cell
   */
  Pass(
      Cells cells,
      List<Expression> expressions,
      Map<Expression, Slot> reads,
      List<Slot> targets,
      List<Expression> inputs,
      boolean isVector) {
    Hoisting hoisting = new Hoisting(expressions, reads.keySet());
    Map<Slot, Expression> stores = new LinkedHashMap<>();
    IntStream.range(0, targets.size())
        .forEach(k -> stores.put(targets.get(k), hoisting.results.get(k)));
    this.cells = cells;
    this.maxima = targets.isEmpty() ? expressions.size() : 0;
    this.sweep =
        Sweep.of(
            new Recipe(reads, hoisting.symbols, stores, hoisting.results.subList(0, maxima)),
            isVector);
    this.uniform =
        Program.compile(
                new Tape(hoisting.uniform, inputs, cells.domain().model().constantSymbols()))
            .newKernel();
    this.constants = new double[hoisting.uniform.size()];
    this.inputs = new double[inputs.size()];
    this.arrays =
        new double
            [1
                + Stream.concat(reads.values().stream(), targets.stream())
                    .mapToInt(Slot::array)
                    .reduce(Stencil.INNER, Math::max)]
            [];
    this.scratch =
        Stream.generate(sweep::newScratch).limit(cells.team.size).toArray(double[][]::new);
    this.first = cells.lattice.index(0, 0);
    this.stride = cells.lattice.stride();
    this.columns = cells.lattice.grid().columns();
    this.batch = 1 + BATCH / stride;
  }

  /** Stores the expressions, and fills the given ghosts in the array that was written. */
  void run(double time, double[] written, Ghosts[] edges) {
    uniform.evaluate(time, inputs, cells.constants, constants);
    haunted = written;
    ghosts = edges;
    cells.team.run(storing);
  }

  /** The loop runs on through the ghosts between rows, which are then filled again. */
  private void store(int fromRow, int toRow, int member) {
    for (int row = fromRow; row < toRow; row += batch) {
      int end = Math.min(toRow, row + batch);
      sweep.run(
          arrays,
          constants,
          scratch[member],
          first + row * stride,
          first + (end - 1) * stride + columns);
      for (Ghosts plane : ghosts) {
        plane.fill(haunted, row, end);
      }
    }
  }

  /** The greatest value of each expression, which is NaN if any is. */
  double[] maxima(double time) {
    uniform.evaluate(time, inputs, cells.constants, constants);
    cells.team.run(surveying);
    double[] greatest = new double[maxima];
    Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
    for (double[] own : scratch) {
      sweep.collect(own, greatest);
    }
    return greatest;
  }

  private void survey(int fromRow, int toRow, int member) {
    for (int row = fromRow; row < toRow; row++) {
      sweep.run(
          arrays, constants, scratch[member], first + row * stride, first + row * stride + columns);
    }
  }
}
