package org.trophos.spatial.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trophos.compiler.sweep.Slot;
import org.trophos.model.Expression;

/**
 * One stage of an explicit method, with stencil, reactions and update in one loop. For a state y it
 * writes a f(y) + b y + c₁ x₁ + c₂ x₂ + …, where the x are further states.
 */
public final class Stage {
  private static final int OUT = Stencil.INNER + 1;

  private final Cells cells;
  private final Pass pass;

  /** With no further states, b is 1. */
  public Stage(Cells cells, int furtherStates) {
    this.cells = cells;
    List<Expression> own =
        IntStream.range(0, cells.domain().species()).mapToObj(cells.stencil::own).toList();
    List<Expression> factors =
        IntStream.range(0, 2 + furtherStates)
            .mapToObj(k -> Expression.symbol("factor " + k))
            .toList();
    Map<Expression, Slot> slots = cells.stencil.slots(cells.lattice);
    List<List<Expression>> further =
        IntStream.range(0, furtherStates)
            .mapToObj(k -> cells.readState(OUT + 1 + k, slots))
            .toList();
    List<Expression> sums = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      Expression sum = furtherStates == 0 ? own.get(i) : factors.get(1).times(own.get(i));
      for (int k = 0; k < furtherStates; k++) {
        sum = sum.plus(factors.get(2 + k).times(further.get(k).get(i)));
      }
      sums.add(sum.plus(factors.get(0).times(cells.stencil.rates.get(i))));
    }
    List<Slot> targets =
        IntStream.range(0, own.size())
            .mapToObj(i -> new Slot(OUT, i * cells.lattice.plane()))
            .toList();
    this.pass = new Pass(cells, sums, slots, targets, cells.withFloors(factors), cells.lanes() > 1);
  }

  /** Sets a further state and its factor, for the next run only. */
  public Stage plus(int which, double factor, double[] state) {
    pass.inputs[2 + which] = factor;
    pass.arrays[OUT + 1 + which] = state;
    return this;
  }

  /** The result must go to an array that is not read. */
  public void run(double time, double a, double b, double[] state, double[] out) {
    run(time, a, b, state, out, cells.ghosts());
  }

  /** Writes f(y) alone. */
  public void rates(double time, double[] state, double[] out) {
    run(time, 1, 0, state, out, Cells.NO_GHOSTS);
  }

  private void run(double time, double a, double b, double[] state, double[] out, Ghosts[] ghosts) {
    cells.bind(pass, time, state);
    pass.inputs[0] = a;
    pass.inputs[1] = b;
    pass.arrays[OUT] = out;
    // A term that is not wanted reads the state again, which is in the cache, and so costs little.
    for (int array = OUT + 1; array < pass.arrays.length; array++) {
      pass.arrays[array] = pass.inputs[array - OUT + 1] == 0 ? state : pass.arrays[array];
    }
    pass.run(time, out, ghosts);
    Arrays.fill(pass.inputs, 0);
  }
}
