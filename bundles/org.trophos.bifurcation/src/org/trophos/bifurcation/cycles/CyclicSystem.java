package org.trophos.bifurcation.cycles;

import java.util.Arrays;
import java.util.List;
import org.trophos.bifurcation.algebra.Lu;

/**
 * The periodic boundary value problem for the mesh points, with linear constraints, solved in time
 * proportional to the number of intervals. Pivoting between neighbouring intervals keeps it stable
 * where multiplying the transfer matrices together would not be.
 */
final class CyclicSystem {
  private final Transfers transfers;
  private final Orbit orbit;
  private final int size;
  private final int free;

  /**
   * Rows have columns for this mesh point, the next, the first, the free scalars and a constant.
   */
  private final int width;

  /** For each mesh point but the first, its change in terms of the later columns. */
  private final double[][][] solved;

  private final Lu last;
  private final double[] constants;

  /** There is a constraint for the stretch and for each parameter, laid out as the unknowns are. */
  CyclicSystem(Transfers transfers, List<double[]> constraints) {
    this.transfers = transfers;
    this.orbit = transfers.orbit;
    this.size = orbit.flow().size;
    this.free = constraints.size();
    this.width = 3 * size + free + 1;
    this.solved = new double[orbit.intervals()][][];
    double[][] rows = new double[2 * size + free][];
    for (int k = 0; k < size; k++) {
      rows[k] = relation(0, k, 2 * size, 0);
    }
    for (int c = 0; c < free; c++) {
      rows[2 * size + c] = new double[width];
      System.arraycopy(constraints.get(c), 0, rows[2 * size + c], 2 * size, size);
      System.arraycopy(
          constraints.get(c), orbit.stretchIndex(), rows[2 * size + c], 3 * size, free);
    }
    for (int i = 1; i < orbit.intervals(); i++) {
      eliminate(i, rows, constraints);
    }
    double[][] small = new double[size + free][];
    this.constants = new double[size + free];
    for (int r = 0; r < small.length; r++) {
      double[] row = rows[r < size ? r : r + size];
      small[r] = Arrays.copyOfRange(row, 2 * size, width - 1);
      constants[r] = -row[width - 1];
    }
    this.last = new Lu(small);
  }

  /** One coordinate of: an interval's transfer of its start, less its end, is zero. */
  private double[] relation(int interval, int k, int startColumn, int endColumn) {
    double[] row = new double[width];
    double[] transfer = transfers.ends[interval][k];
    System.arraycopy(transfer, 0, row, startColumn, size);
    System.arraycopy(transfer, size, row, 3 * size, free + 1);
    row[endColumn + k] -= 1;
    return row;
  }

  private void eliminate(int interval, double[][] rows, List<double[]> constraints) {
    for (int k = 0; k < size; k++) {
      rows[size + k] = relation(interval, k, 0, interval + 1 < orbit.intervals() ? size : 2 * size);
      for (int c = 0; c < free; c++) {
        rows[2 * size + c][k] += constraints.get(c)[orbit.offset(interval) + k];
      }
    }
    Elimination.forward(rows, size, 2 * size);
    solved[interval] = Arrays.copyOf(rows, size);
    Elimination.backward(solved[interval], size);
    System.arraycopy(rows, size, rows, 0, size);
    for (int r = size; r < rows.length; r++) {
      System.arraycopy(rows[r], size, rows[r], 0, size);
      Arrays.fill(rows[r], size, 2 * size, 0);
    }
  }

  /** Newton's step, which leaves the constraints as they are. */
  double[] correction() {
    return expand(last.solve(constants), 1);
  }

  /** The change along the solutions that raises one constraint by 1 and keeps the others. */
  double[] sensitivity(int constraint) {
    double[] unit = new double[size + free];
    unit[size + constraint] = 1;
    return expand(last.solve(unit), 0);
  }

  private double[] expand(double[] first, double constant) {
    double[] change = new double[orbit.unknowns().length];
    System.arraycopy(first, 0, change, 0, size);
    System.arraycopy(first, size, change, orbit.stretchIndex(), free);
    for (int i = orbit.intervals() - 1; i > 0; i--) {
      for (int k = 0; k < size; k++) {
        double[] row = solved[i][k];
        double sum = constant * row[width - 1];
        for (int j = 0; j < size && i + 1 < orbit.intervals(); j++) {
          sum += row[size + j] * change[orbit.offset(i + 1) + j];
        }
        for (int j = 0; j < first.length; j++) {
          sum += row[2 * size + j] * first[j];
        }
        change[orbit.offset(i) + k] = -sum;
      }
    }
    transfers.fillStages(change, constant);
    return change;
  }
}
