package org.trophos.spatial.cells;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.core.space.Boundary;
import org.trophos.core.space.Edge;
import org.trophos.core.space.Field;
import org.trophos.core.space.Grid;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Numbers;
import org.trophos.model.Place;
import org.trophos.model.Supplied;
import org.trophos.model.Values;

/**
 * A model in space.
 *
 * @param seed decides the draws of {@code random()}
 * @param earlier the fields of the step that this one starts from, by variable
 */
public record Domain(
    Model model,
    Values values,
    Grid grid,
    Boundary boundary,
    int seed,
    Function<String, Optional<Field>> earlier) {
  public int species() {
    return model.variables().size();
  }

  /**
   * This space for a model that has further copies of the variables, each with its original's
   * edges. From an index on they are displacements, which are held at zero.
   */
  public Domain extended(Model larger, Values its, int firstTangent) {
    List<List<Edge>> edges =
        IntStream.range(0, larger.variables().size())
            .mapToObj(
                i ->
                    boundary.edges().get(i % species()).stream()
                        .map(
                            edge ->
                                new Edge(
                                    edge.kind(),
                                    i < firstTangent ? unfolded(edge.value()) : Expression.ZERO))
                        .toList())
            .toList();
    return new Domain(larger, its, grid, new Boundary(edges), seed, earlier);
  }

  public Domain on(Grid other) {
    return new Domain(model, values, other, boundary, seed, earlier);
  }

  /**
   * The expression with each setting that varies in space written out, down to what is supplied.
   */
  Expression unfolded(Expression expression) {
    List<Expression> symbols = model.constantSymbols();
    List<Model.Setting> settings = model.settings();
    return Graph.rewrite(
        expression,
        node -> {
          int index = node.operands().isEmpty() ? symbols.indexOf(node) : -1;
          if (index >= 0 && Double.isNaN(values.evaluate(node))) {
            return unfolded(Objects.requireNonNull(settings.get(index).value()));
          }
          return Supplied.isSteady(node) ? Expression.constant(values.evaluate(node)) : node;
        });
  }

  /** Whether the two ends of an axis are joined for a variable. */
  public boolean isPeriodic(int variable, int axis) {
    return boundary.edges().get(variable).get(2 * axis).kind() == Edge.Kind.PERIODIC;
  }

  /** The place of a cell, as "x = 1, y = 2". */
  public String describe(double[] point) {
    return IntStream.range(0, point.length)
        .mapToObj(k -> grid.names().get(k) + " = " + Numbers.rounded(point[k], 5))
        .collect(Collectors.joining(", "));
  }

  /** Refuses a setting that is not finite somewhere, and a population that starts below zero. */
  public void checkSettings() throws InputException {
    List<Model.Setting> settings = model.settings();
    double[] numbers = values.constants();
    for (int i = 0; i < settings.size(); i++) {
      int variable = i - model.parameters().size();
      if (!settings.get(i).isNumber() || Double.isNaN(numbers[i])) {
        new Sampler(this, model.constantSymbols().get(i))
            .check(
                "'" + settings.get(i).name() + "'",
                settings.get(i).place(),
                variable >= 0 && model.variables().get(variable).population());
      }
    }
  }

  /** Refuses a fixed edge at which a value is not finite, or a population is negative. */
  public void checkBoundary(Place place) throws InputException {
    for (int i = 0; i < species(); i++) {
      List<Edge> edges = boundary.edges().get(i);
      for (int side = 0; side < edges.size(); side++) {
        boolean isPopulation = model.variables().get(i).population();
        if (edges.get(side).kind() == Edge.Kind.FIXED
            && Arrays.stream(new Sampler(this, edges.get(side).value()).along(side))
                .anyMatch(value -> !Double.isFinite(value) || isPopulation && value < 0)) {
          throw new InputException(
              place,
              "the value that is held for '"
                  + model.variableNames().get(i)
                  + "' must be finite"
                  + (isPopulation ? " and not negative" : "")
                  + " all along the edge.");
        }
      }
    }
  }
}
