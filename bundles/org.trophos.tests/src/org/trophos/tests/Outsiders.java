package org.trophos.tests;

import java.util.List;
import org.trophos.core.Analysis;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.ModelType;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.Value;
import org.trophos.core.solver.OdeSystem;
import org.trophos.core.solver.Solver;
import org.trophos.core.solver.Stepper;
import org.trophos.model.Expression;
import org.trophos.model.Model;
import org.trophos.model.Place;

/** Extensions as a third party would write them, against the exported API alone. */
public final class Outsiders {
  private Outsiders() {}

  /** Answers with its arguments, or throws if asked to. */
  public static final class Echo implements Analysis {
    private static final Argument<Integer> COUNT =
        Argument.integer("count", "A count.").within(1, 9).withDefault("3");
    private static final Argument<Boolean> BREAK =
        Argument.flag("break", "Whether to throw.").withDefault("false");
    private static final Argument<String> TABLE =
        Argument.text("table", "A table's name.").optional();

    @Override
    public List<Argument<?>> arguments() {
      return List.of(COUNT, BREAK, TABLE);
    }

    @Override
    public Answer run(Request request, Output output) {
      if (request.get(BREAK)) {
        throw new IllegalStateException("asked to");
      }
      request.find(TABLE).ifPresent(name -> output.table(name, List.of("x")).row(1));
      return new Answer("Echo.", Value.Fields.EMPTY.with("count", request.get(COUNT)), List.of());
    }
  }

  /** Reads a file that holds only the exponent p of y' = y^p. */
  public static final class PowerLaw implements ModelType {
    @Override
    public Model read(String text, String file) {
      Expression rate = Expression.symbol("y").power(Expression.constant(Double.parseDouble(text)));
      Model.Setting start = new Model.Setting("y", Expression.ONE, Place.of(file));
      return new Model(
          List.of(new Model.Variable(start, true, rate)), List.of(), List.of(), List.of());
    }
  }

  /** Heun's method for one equation, with Euler's for the error and linear interpolation. */
  public static final class Heun implements Solver {
    @Override
    public Stepper stepper(OdeSystem system) {
      return new Stepper() {
        private double from;
        private double to;
        private double nextStep;

        @Override
        public boolean attempt(
            double time,
            double step,
            double[] state,
            double[] rates,
            double[] next,
            double[] nextRates) {
          from = state[0];
          double euler = from + step * rates[0];
          system.rates(time + step, new double[] {euler}, nextRates);
          to = from + step * (rates[0] + nextRates[0]) / 2;
          next[0] = to;
          system.rates(time + step, next, nextRates);
          double error = Math.abs(to - euler) / system.allowedError(0, from, to, step);
          nextStep = step * (error <= 1 ? Math.min(2, 0.9 / Math.sqrt(error)) : 0.5);
          return error <= 1;
        }

        @Override
        public double nextStep() {
          return nextStep;
        }

        @Override
        public double interpolate(int variable, double fraction) {
          return from + fraction * (to - from);
        }

        @Override
        public void restart() {}

        @Override
        public String method() {
          return "heun";
        }
      };
    }
  }
}
