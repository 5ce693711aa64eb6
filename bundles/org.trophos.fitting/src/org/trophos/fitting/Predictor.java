package org.trophos.fitting;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophos.compiler.Kernel;
import org.trophos.core.solver.Solver;
import org.trophos.model.Expression;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Values;
import org.trophos.simulation.ode.Ending;
import org.trophos.simulation.ode.Integration;
import org.trophos.simulation.ode.Observer;
import org.trophos.simulation.ode.Segment;
import org.trophos.simulation.series.Preconditions;

/**
 * Solves the model at trial values, and gives what is observed at chosen times. Threads may share
 * it.
 */
final class Predictor {
  /** A trial that needs more steps than this is a bad one. */
  private static final int MOST_STEPS = 200_000;

  private static final int STEPS_A_HEARTBEAT = 256;

  private static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Unknowns unknowns;
  private final Solver solver;
  private final Model plain;
  private final Optional<Model> extended;

  /** The observed names are those of variables or of quantities. */
  Predictor(Unknowns unknowns, Collection<String> observed, Solver solver) {
    Model model = unknowns.model().wellMixed();
    List<Model.Formula> outputs =
        observed.stream()
            .map(
                name ->
                    model.quantities().stream()
                        .filter(one -> one.name().equals(name))
                        .findFirst()
                        .orElse(new Model.Formula(name, Expression.symbol(name))))
            .toList();
    this.unknowns = unknowns;
    this.solver = solver;
    this.plain =
        new Model(
            model.variables(),
            model.parameters(),
            outputs,
            List.of(),
            model.histories(),
            model.events());
    this.extended = Sensitivities.of(plain, unknowns);
  }

  boolean hasExactDerivatives() {
    return extended.isPresent();
  }

  /**
   * For each of the ascending times, the observed things; nothing if the solution does not get
   * there.
   */
  Optional<double[][]> values(
      double[] point, double[] times, double tolerance, Runnable heartbeat) {
    return solve(plain, point, times, tolerance, heartbeat);
  }

  /** The same, followed by their derivatives by each unknown, if those can be had exactly. */
  Optional<double[][]> withDerivatives(
      double[] point, double[] times, double tolerance, Runnable heartbeat) {
    return extended.flatMap(model -> solve(model, point, times, tolerance, heartbeat));
  }

  private Optional<double[][]> solve(
      Model template, double[] point, double[] times, double tolerance, Runnable heartbeat) {
    double end = times[times.length - 1];
    int size = plain.variables().size();
    try {
      Model model = unknowns.set(template, point);
      Values values = Values.of(model);
      Preconditions.check(model, values, end, unknowns.place());
      Integration integration = new Integration(model, values, solver, tolerance, size);
      Sampler sampler = new Sampler(integration, model, times, heartbeat);
      boolean isWhole =
          integration.advanceTo(end, sampler) instanceof Ending.Reached
              && sampler.next == times.length;
      // The equations of the derivatives do not know of a population that is held at zero.
      boolean isHeld =
          !integration.extinctions().isEmpty()
              || IntStream.range(0, size).anyMatch(i -> !Double.isNaN(integration.firstDeficit(i)));
      return isWhole && (template == plain || !isHeld)
          ? Optional.of(sampler.rows)
          : Optional.empty();
    } catch (InputException | Exhausted badTrial) {
      return Optional.empty();
    }
  }

  /** A count at the time of a release is one of the state after it. */
  private static final class Sampler implements Observer {
    private final Integration integration;
    private final Kernel outputs;
    private final double[] times;
    private final double[][] rows;
    private final double[] state;
    private final Runnable heartbeat;
    private int next;
    private int steps;

    Sampler(Integration integration, Model model, double[] times, Runnable heartbeat) {
      this.integration = integration;
      this.outputs = integration.equations().quantities().newKernel();
      this.times = times;
      this.rows = new double[times.length][model.quantities().size()];
      this.state = new double[model.variables().size()];
      this.heartbeat = heartbeat;
    }

    @Override
    public void observe(Segment segment) {
      if (++steps > MOST_STEPS) {
        throw new Exhausted();
      } else if (steps % STEPS_A_HEARTBEAT == 1) {
        heartbeat.run();
      }
      for (; next < times.length && times[next] <= segment.end(); next++) {
        double fraction = segment.isPoint() ? 1 : segment.fractionAt(times[next]);
        Arrays.setAll(state, i -> segment.value(i, fraction));
        outputs.evaluate(times[next], state, integration.constantsAt(times[next]), rows[next]);
      }
    }

    @Override
    public void observeEvent(int event, Segment segment) {
      next -= next > 0 && times[next - 1] >= segment.end() * (1 - 1e-14) ? 1 : 0;
      observe(segment);
    }
  }
}
