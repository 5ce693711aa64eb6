package org.trophos.spatial.pattern;

import java.util.ArrayList;
import java.util.List;
import org.trophos.core.space.Field;
import org.trophos.core.space.Grid;

/**
 * The cores of spirals: squares of four cells round which the phase of an oscillation winds once.
 */
public final class Cores {
  private Cores() {}

  /** The phase is the angle of two variables about a centre. */
  public static List<double[]> find(Field first, Field second, double[] centre) {
    Grid grid = first.grid();
    List<double[]> cores = new ArrayList<>();
    int[] columns = {0, 1, 1, 0, 0};
    int[] rows = {0, 0, 1, 1, 0};
    for (int row = 0; row + 1 < grid.rows(); row++) {
      for (int column = 0; column + 1 < grid.columns(); column++) {
        // The winding number is the signed count of crossings of a ray from the centre.
        int winding = 0;
        for (int k = 0; k < 4; k++) {
          double y0 = second.get(column + columns[k], row + rows[k]) - centre[1];
          double y1 = second.get(column + columns[k + 1], row + rows[k + 1]) - centre[1];
          if (y0 > 0 != y1 > 0) {
            double x0 = first.get(column + columns[k], row + rows[k]) - centre[0];
            double x1 = first.get(column + columns[k + 1], row + rows[k + 1]) - centre[0];
            winding += x0 * y1 - x1 * y0 > 0 == y1 > 0 ? (y1 > 0 ? 1 : -1) : 0;
          }
        }
        if (winding != 0) {
          double[] corner = grid.centre(column, row);
          cores.add(
              new double[] {
                corner[0] + grid.axes().get(0).spacing() / 2,
                corner[1] + grid.axes().get(1).spacing() / 2
              });
        }
      }
    }
    return cores;
  }
}
