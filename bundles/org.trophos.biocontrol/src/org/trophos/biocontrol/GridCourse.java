package org.trophos.biocontrol;

import java.util.List;
import java.util.Optional;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.space.Field;
import org.trophos.model.Model;
import org.trophos.model.Numbers;
import org.trophos.model.Values;
import org.trophos.simulation.space.Plan;
import org.trophos.spatial.cells.Cells;
import org.trophos.spatial.march.ControlledMarch;

/** A run in space. */
final class GridCourse implements LiveCourse {
  /**
   * The work that may follow the end of the run: this multiple of its own, and at least so many
   * cells computed.
   */
  private static final int BUDGET_FACTOR = 6;

  private static final double LEAST_BUDGET = 1e8;

  private final Cells cells;
  private final ControlledMarch march;
  private final Gauges gauges;
  private final Sketch sketch;
  private final double[] levels;
  private Optional<Chronicle> chronicle = Optional.empty();
  private long mostEvaluations = Long.MAX_VALUE;

  GridCourse(Plan plan, Model model, Values values, Gauges gauges, Sketch sketch)
      throws AnalysisFailure {
    this.gauges = gauges;
    this.sketch = sketch;
    this.levels = new double[gauges.count()];
    this.cells = plan.cells(plan.domain().extended(model, values, model.variables().size()));
    try {
      this.march =
          plan.controlled(cells, plan.toleranceFor(cells.reactions()), () -> sketch.progress(0));
    } catch (AnalysisFailure | RuntimeException e) {
      cells.close();
      throw e;
    }
  }

  @Override
  public Stop advance(Chronicle record) {
    if (chronicle.isEmpty() || chronicle.get() != record) {
      chronicle = Optional.of(record);
      sample(record, march.time());
    }
    try {
      for (double stop = record.nextStop(); march.time() < stop; ) {
        double before = march.time();
        march.advance(stop);
        if (!march.exploded().isEmpty()) {
          return new Exploded(march.time(), march.exploded());
        }
        sample(record, before);
        if (march.effort().evaluations() > mostEvaluations) {
          return new Stuck("the budget of steps is spent.");
        }
      }
      return new Arrived(record);
    } catch (AnalysisFailure e) {
      return new Stuck(String.valueOf(e.getMessage()));
    }
  }

  private void sample(Chronicle record, double before) {
    List<Field> fields = march.fields();
    int size = fields.size();
    int pest = gauges.roles().pest();
    double earlier = Math.exp(levels[pest]);
    for (int i = 0; i < size; i++) {
      Field field = fields.get(i);
      Field.Summary summary = field.summary();
      levels[i] = gauges.isLogarithmic(i) ? logarithm(summary.mean()) : summary.mean();
      if (i == pest || i == gauges.roles().agent()) {
        int first = size + (i == pest ? 0 : 1);
        levels[first] = logarithm(summary.max());
        // A cell that lies on no line of symmetry.
        levels[first + 2] =
            logarithm(
                field
                    .values()[
                    field.first()
                        + field.grid().rows() * 3 / 7 * field.stride()
                        + field.grid().columns() * 4 / 13]);
      }
    }
    record.add(
        march.time(), levels, (march.time() - before) * (earlier + Math.exp(levels[pest])) / 2);
    sketch.add(march.time(), levels[pest], levels[gauges.roles().agent()]);
    sketch.progress(march.time());
  }

  private static double logarithm(double density) {
    // Below this, plain doubles have lost their digits.
    return density < 1e-280 ? Double.NEGATIVE_INFINITY : Math.log(density);
  }

  @Override
  public void limitWork() {
    long spent = march.effort().evaluations();
    mostEvaluations =
        spent
            + (long) Math.max(BUDGET_FACTOR * spent, LEAST_BUDGET / cells.domain().grid().cells());
  }

  @Override
  public void shrink(int variable, double factor) {
    march.combine(variable, factor, variable, 0);
  }

  @Override
  public List<String> remarks() {
    return march.zeros().negatives().stream()
        .map(
            event ->
                cells.domain().model().variableNames().get(event.variable())
                    + " falls below 0 at t = "
                    + Numbers.rounded(event.time(), 5)
                    + ", and is held at 0.")
        .toList();
  }

  @Override
  public void close() {
    cells.close();
  }
}
