package org.trophos.spatial.march;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.trophos.core.space.Field;
import org.trophos.core.space.Grid;
import org.trophos.spatial.cells.Cells;
import org.trophos.spatial.cells.Stage;

/**
 * The linearly implicit method ROS34PW2 (Rang and Angermann, BIT 45, 2005), for a line. It is
 * L-stable, and of order three with any approximation to the Jacobian, which is here from
 * differences. Its cost does not grow with the stiffness, so it takes over where Chebyshev steps
 * get long.
 */
final class Rosenbrock {
  private static final double DIAGONAL = 0.435866521508459;

  private static final double[][] ALPHA = {
    {0, 0, 0, 0},
    {0.87173304301691801, 0, 0, 0},
    {0.84457060015369423, -0.11299064236484185, 0, 0},
    {0, 0, 1, 0}
  };

  private static final double[][] GAMMA = {
    {DIAGONAL, 0, 0, 0},
    {-0.87173304301691801, DIAGONAL, 0, 0},
    {-0.90338057013044082, 0.054180672388095326, DIAGONAL, 0},
    {0.24212380706095346, -1.2232505839045147, 0.54526025533510214, DIAGONAL}
  };

  /** The weights of the result, and of the embedded one of order two. */
  private static final double[][] WEIGHTS = {
    {0.24212380706095346, -1.2232505839045147, 1.5452602553351020, DIAGONAL},
    {0.37810903145369372, -0.096042292212423178, 0.5, 0.2179332607542295}
  };

  /**
   * The tableau for increments that are multiplied by Γ, which need no product with the Jacobian.
   */
  private static final RealMatrix INVERSE =
      MatrixUtils.inverse(MatrixUtils.createRealMatrix(GAMMA));

  private static final double[][] COUPLINGS = INVERSE.scalarMultiply(-1).getData();
  private static final double[][] STAGES =
      MatrixUtils.createRealMatrix(ALPHA).multiply(INVERSE).getData();
  private static final double[][] RESULTS =
      MatrixUtils.createRealMatrix(WEIGHTS).multiply(INVERSE).getData();

  /** The relative move for a central difference, which is exact for the usual terms of movement. */
  private static final double NUDGE = 1e-5;

  /** A step takes about as long as this many explicit stages, for each unknown within reach. */
  private static final double COST = 35;

  /** The matrix may have this many entries. */
  private static final double LARGEST = 2e7;

  private final Cells cells;
  private final Stage stage;
  private final int species;
  private final int length;
  private final boolean isRing;
  private final Band matrix;

  /** For each unknown, in the order of the matrix, its index in a state. */
  private final int[] places;

  private final double[][] increments;
  private final double[] nudges;

  /** Groups of cells that are too far apart to have a neighbour in common. */
  private final List<int[]> colours = new ArrayList<>();

  Rosenbrock(Cells cells, Stage stage) {
    this.cells = cells;
    this.stage = stage;
    this.species = cells.domain().species();
    this.length = cells.domain().grid().columns();
    this.isRing = isRing(cells);
    this.matrix = new Band(species * length, reach(cells));
    this.places = new int[species * length];
    this.increments = new double[ALPHA.length][places.length];
    this.nudges = new double[length];
    List<Field> fields = cells.fields(new double[0]);
    for (int cell = 0; cell < length; cell++) {
      for (int i = 0; i < species; i++) {
        places[unknown(cell, i)] = fields.get(i).first() + cell;
      }
    }
    int apart = 2 * cells.reach() + 1;
    int even = isRing ? length - length % apart : length;
    IntStream.range(0, apart)
        .forEach(
            colour ->
                colours.add(
                    IntStream.iterate(colour, cell -> cell < even, cell -> cell + apart)
                        .toArray()));
    IntStream.range(even, length).forEach(cell -> colours.add(new int[] {cell}));
  }

  private static boolean isRing(Cells cells) {
    return IntStream.range(0, cells.domain().species())
        .anyMatch(i -> cells.domain().isPeriodic(i, 0));
  }

  private static int reach(Cells cells) {
    return cells.domain().species() * ((isRing(cells) ? 2 : 1) * cells.reach() + 1) - 1;
  }

  /** The explicit stages that a step is worth; infinite where the method cannot be used. */
  static double cost(Cells cells) {
    Grid grid = cells.domain().grid();
    boolean fits =
        !grid.isPlane()
            && grid.columns() > 2 * cells.reach()
            && 2.0 * reach(cells) * cells.domain().species() * grid.columns() < LARGEST;
    return fits ? COST * (1 + reach(cells)) : Double.POSITIVE_INFINITY;
  }

  /** A ring is folded flat, so that its two ends are neighbours in the matrix too. */
  private int unknown(int cell, int variable) {
    return species * (!isRing ? cell : 2 * cell < length ? 2 * cell : 2 * (length - cell) - 1)
        + variable;
  }

  /**
   * Takes a step. The last work array receives the result, and the one before it the embedded one.
   */
  void step(double time, double step, double[][] startAndRates, double[] floors, double[][] work) {
    double[] start = startAndRates[0];
    matrix.reset(1 / (DIAGONAL * step));
    System.arraycopy(start, 0, work[3], 0, start.length);
    for (int i = 0; i < species; i++) {
      for (int[] colour : colours) {
        differentiate(time, i, colour, floors[i], start, work);
      }
    }
    matrix.factor();
    for (int s = 0; s < increments.length; s++) {
      double[] rates = s == 0 ? startAndRates[1] : work[0];
      if (s > 0) {
        combine(start, STAGES[s], s, work[3]);
        stage.rates(time + step * Arrays.stream(ALPHA[s]).sum(), work[3], rates);
      }
      double[] increment = increments[s];
      for (int k = 0; k < places.length; k++) {
        double sum = 0;
        for (int j = 0; j < s; j++) {
          sum += COUPLINGS[s][j] * increments[j][k];
        }
        increment[k] = rates[places[k]] + sum / step;
      }
      matrix.solve(increment);
    }
    combine(start, RESULTS[0], increments.length, work[3]);
    combine(start, RESULTS[1], increments.length, work[2]);
  }

  private void combine(double[] start, double[] weights, int count, double[] out) {
    for (int k = 0; k < places.length; k++) {
      double sum = 0;
      for (int j = 0; j < count; j++) {
        sum += weights[j] * increments[j][k];
      }
      out[places[k]] = start[places[k]] + sum;
    }
    cells.fillGhosts(out);
  }

  /** Takes the derivatives by one variable in the cells of one colour from the matrix. */
  private void differentiate(
      double time, int variable, int[] colour, double floor, double[] start, double[][] work) {
    for (int side = 0; side < 3; side++) {
      for (int cell : colour) {
        int place = places[unknown(cell, variable)];
        nudges[cell] = NUDGE * (Math.abs(start[place]) + floor);
        work[3][place] = start[place] + (side == 0 ? nudges[cell] : side == 1 ? -nudges[cell] : 0);
      }
      if (side < 2) {
        cells.fillGhosts(work[3]);
        stage.rates(time, work[3], work[side]);
      }
    }
    for (int cell : colour) {
      double factor = 0.5 / nudges[cell];
      for (int near = cell - cells.reach(); near <= cell + cells.reach(); near++) {
        int neighbour = isRing ? Math.floorMod(near, length) : near;
        for (int i = 0; i < species && neighbour >= 0 && neighbour < length; i++) {
          int row = unknown(neighbour, i);
          double slope = factor * (work[0][places[row]] - work[1][places[row]]);
          matrix.add(row, unknown(cell, variable), Double.isFinite(slope) ? -slope : 0);
        }
      }
    }
  }
}
