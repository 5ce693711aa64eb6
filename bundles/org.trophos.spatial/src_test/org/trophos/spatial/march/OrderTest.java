package org.trophos.spatial.march;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.core.space.Boundary;
import org.trophos.core.space.Grid;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Values;
import org.trophos.model.language.ModelLanguage;
import org.trophos.spatial.cells.Cells;
import org.trophos.spatial.cells.Domain;
import org.trophos.spatial.cells.Stage;

class OrderTest {
  /** The solution is 1/(1 + t²). */
  private static double error(Method method, int steps) throws InputException {
    Model model = ModelLanguage.read("state y = 1\ny' = lap(y) - 2*t*y^2", "test.model");
    Grid grid = new Grid(List.of(new Grid.Division("s", 0, 100, 4)));
    try (Cells cells =
        new Cells(
            new Domain(
                model, Values.of(model), grid, Boundary.closed(1, 1), 1, name -> Optional.empty()),
            true,
            false,
            1)) {
      Stage stage = new Stage(cells, 3);
      double[][] now = {cells.initialState(), cells.newState()};
      double[][] work = Stream.generate(cells::newState).limit(4).toArray(double[][]::new);
      double step = 2.0 / steps;
      for (int k = 0; k < steps; k++) {
        stage.rates(k * step, now[0], now[1]);
        switch (method) {
          case CLASSICAL -> {
            cells.extrapolate(now[0], step / 2, now[1], work[0]);
            RungeKutta.finish(stage, k * step, step, now[0], work);
          }
          case CHEBYSHEV -> Chebyshev.step(cells, stage, k * step, step, 7, now, work, () -> {});
          case IMPLICIT ->
              new Rosenbrock(cells, stage).step(k * step, step, now, new double[] {1}, work);
        }
        now[0] = work[3].clone();
      }
      return Math.abs(cells.fields(now[0]).get(0).get(0, 0) - 0.2);
    }
  }

  @ParameterizedTest
  @CsvSource({"CLASSICAL, 4", "CHEBYSHEV, 2", "IMPLICIT, 3"})
  void eachMethodHasItsOrder(Method method, int order) throws InputException {
    assertEquals(order, Math.log(error(method, 100) / error(method, 200)) / Math.log(2), 0.1);
  }
}
