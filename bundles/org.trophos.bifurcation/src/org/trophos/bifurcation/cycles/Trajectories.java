package org.trophos.bifurcation.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.trophos.bifurcation.field.VectorField;
import org.trophos.core.solver.Solver;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Operator;
import org.trophos.model.Place;
import org.trophos.model.Values;
import org.trophos.simulation.ode.Integration;
import org.trophos.simulation.ode.Observer;
import org.trophos.simulation.ode.Segment;

/** Solutions from any point, forwards or backwards in time, for a limited number of steps. */
public final class Trajectories {
  private static final double TOLERANCE = 1e-7;

  /** Longer than any run of a few thousand steps, unless it has come to rest. */
  private static final double FOREVER = 1e30;

  /** Ends a run from inside the integration. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Enough() {
      super(null, null, false, false);
    }
  }

  private final VectorField field;
  private final Solver solver;
  private final List<Expression> rates;

  public Trajectories(VectorField field, Solver solver) {
    this.field = field;
    this.solver = solver;
    this.rates = field.rateExpressions();
  }

  /**
   * Shows each step to the visitor for as long as it asks for more.
   *
   * @param direction 1 for forwards, -1 for backwards
   */
  public void follow(
      double[] point, int direction, double until, int mostSteps, Predicate<Segment> visitor) {
    int[] steps = {0};
    Observer observer =
        segment -> {
          field.heartbeat();
          if (!segment.isPoint() && (!visitor.test(segment) || ++steps[0] >= mostSteps)) {
            throw new Enough();
          }
        };
    try {
      Model model = model(point, direction);
      new Integration(model, Values.of(model), solver, TOLERANCE)
          .advanceTo(Math.min(until, FOREVER), observer);
    } catch (Enough | InputException e) {
      // A start that is not finite has no trajectory.
      return;
    }
  }

  /** The model with the point's values, and with all other constants fixed at theirs. */
  private Model model(double[] point, int direction) {
    List<String> names = field.names();
    Place place = Place.of("");
    List<Model.Setting> parameters = new ArrayList<>();
    for (Model.Setting parameter : field.model().parameters()) {
      int index = names.indexOf(parameter.name());
      double value =
          index >= 0 ? point[index] : field.values().evaluate(Expression.symbol(parameter.name()));
      parameters.add(
          new Model.Setting(
              parameter.name(), Double.isNaN(value) ? null : Expression.constant(value), place));
    }
    List<Expression> fixed =
        Graph.rewrite(
            rates,
            node ->
                node.operator() == Operator.INITIAL
                    ? Expression.constant(field.values().evaluate(node))
                    : node);
    List<Model.Variable> variables = new ArrayList<>();
    for (int i = 0; i < field.dimension(); i++) {
      variables.add(
          new Model.Variable(
              new Model.Setting(names.get(i), Expression.constant(point[i]), place),
              field.isPopulation(i) && point[i] >= 0,
              direction > 0 ? fixed.get(i) : fixed.get(i).negate()));
    }
    return new Model(variables, parameters, List.of(), List.of());
  }
}
