package org.trophos.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.trophos.compiler.Kernel;
import org.trophos.core.Output;
import org.trophos.model.Model;
import org.trophos.simulation.ode.Integration;

/** Writes {@code trajectory.csv}: the time, the variables and the named quantities. */
final class TrajectoryTable {
  private final Output.Table table;
  private final Optional<Kernel> quantities;
  private final DoubleFunction<double[]> constants;
  private final double[] quantityValues;
  private final double[] row;

  TrajectoryTable(Model model, Integration integration, Output output) {
    List<String> columns = new ArrayList<>(model.variableNames());
    model.quantities().forEach(quantity -> columns.add(quantity.name()));
    columns.replaceAll(name -> name.equals("t") ? "t (declared)" : name);
    columns.add(0, "t");
    this.table = output.table("trajectory", columns);
    this.quantityValues = new double[model.quantities().size()];
    this.quantities =
        quantityValues.length == 0
            ? Optional.empty()
            : Optional.of(integration.equations().quantities().newKernel());
    this.constants = integration::constantsAt;
    this.row = new double[columns.size()];
  }

  void add(double time, double[] state) {
    row[0] = time;
    System.arraycopy(state, 0, row, 1, state.length);
    if (quantities.isPresent()) {
      quantities.get().evaluate(time, state, constants.apply(time), quantityValues);
      System.arraycopy(quantityValues, 0, row, 1 + state.length, quantityValues.length);
    }
    table.row(row);
  }
}
