package org.trophos.chaos;

import java.util.Arrays;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Output;
import org.trophos.core.space.Field;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Numbers;
import org.trophos.simulation.space.Admission;
import org.trophos.simulation.space.Plan;
import org.trophos.spatial.cells.Cells;
import org.trophos.spatial.cells.Domain;
import org.trophos.spatial.march.ControlledMarch;

/** A run in space. */
final class GridCourse implements Course {
  private final Cells cells;
  private final ControlledMarch march;
  private final double until;
  private final Output output;
  private double reached;

  /** Tangent variables are held at zero wherever their own are held at a value. */
  GridCourse(Plan plan, Model model, int firstTangent, Output output) throws AnalysisFailure {
    try {
      Admission.checkValues(plan);
    } catch (InputException e) {
      throw new AnalysisFailure(e.getMessage());
    }
    Domain domain = plan.domain().extended(model, Arguments.valuesOf(model), firstTangent);
    this.until = plan.until();
    this.output = output;
    this.cells = plan.cells(domain);
    try {
      this.march =
          plan.controlled(
              cells, plan.toleranceFor(cells.reactions()), () -> output.progress(part()));
    } catch (AnalysisFailure | RuntimeException e) {
      cells.close();
      throw e;
    }
  }

  private double part() {
    return Math.min(1, reached / until);
  }

  @Override
  public void advanceTo(double time) throws AnalysisFailure {
    while (march.time() < time) {
      march.advance(time);
      reached = march.time();
      if (!march.exploded().isEmpty()) {
        throw new AnalysisFailure(
            cells.domain().model().variableNames().get(march.exploded().get(0))
                + " blows up at t = "
                + Numbers.rounded(march.time(), 5)
                + ", so the solution has no long run.");
      }
    }
    output.progress(part());
  }

  @Override
  public double[] profile(int variable) {
    double[] values = present(variable);
    double scale = 1 / Math.sqrt(values.length);
    Arrays.setAll(values, k -> scale * values[k]);
    return values;
  }

  @Override
  public double[] present(int variable) {
    Field field = march.fields().get(variable);
    double[] values = new double[(int) field.grid().cells()];
    for (int row = 0; row < field.grid().rows(); row++) {
      System.arraycopy(
          field.values(),
          field.first() + row * field.stride(),
          values,
          row * field.grid().columns(),
          field.grid().columns());
    }
    return values;
  }

  @Override
  public void combine(int variable, double own, int other, double factor) {
    march.combine(variable, own, other, factor);
  }

  @Override
  public void close() {
    cells.close();
  }
}
