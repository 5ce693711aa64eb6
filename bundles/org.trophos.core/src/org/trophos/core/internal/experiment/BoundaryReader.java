package org.trophos.core.internal.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.space.Boundary;
import org.trophos.core.space.Edge;
import org.trophos.model.Expression;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Names;

/**
 * Reads boundary conditions. One is a word or a value; a pair gives one for each end; and keys
 * narrow it to a variable or an axis, in either order.
 */
final class BoundaryReader {
  private static final List<String> WORDS = List.of("zero-flux", "periodic", "fixed");

  private final Model model;
  private final List<String> axes;
  private final Edge[][] edges;

  BoundaryReader(Model model, List<String> axes) {
    this.model = model;
    this.axes = axes;
    this.edges = new Edge[model.variables().size()][2 * axes.size()];
    Stream.of(edges).forEach(sides -> Arrays.fill(sides, Edge.ZERO_FLUX));
  }

  Boundary read(Given given) throws InputException {
    apply(given, variable -> true, side -> true);
    for (Edge[] sides : edges) {
      for (int side = 0; side < sides.length; side += 2) {
        if ((sides[side] == Edge.PERIODIC) != (sides[side + 1] == Edge.PERIODIC)) {
          throw new InputException(
              given.place(), "'periodic' joins the two ends of an axis, so it must hold at both.");
        }
      }
    }
    return new Boundary(Stream.of(edges).map(sides -> List.of(sides)).toList());
  }

  private void apply(Given given, IntPredicate variables, IntPredicate sides)
      throws InputException {
    if (given instanceof Given.Keyed keyed) {
      for (Map.Entry<Written, Given> entry : keyed.entries().entrySet()) {
        int axis = indexOf(entry.getKey(), axes);
        int variable = indexOf(entry.getKey(), model.variableNames());
        if (axis < 0 && variable < 0) {
          throw new InputException(
              entry.getKey().place(),
              "'"
                  + entry.getKey().text()
                  + "' is neither a variable nor an axis. Write, for example, {"
                  + model.variableNames().get(0)
                  + ": 0} for a fixed value, or 'periodic'.");
        }
        apply(
            entry.getValue(),
            variables.and(i -> variable < 0 || i == variable),
            sides.and(side -> axis < 0 || side / 2 == axis));
      }
    } else if (given instanceof Given.Listed pair) {
      if (pair.items().size() != 2) {
        throw new InputException(
            given.place(),
            "a list of boundary conditions has one for each end, as in [1, zero-flux].");
      }
      apply(pair.items().get(0), variables, sides.and(side -> side % 2 == 0));
      apply(pair.items().get(1), variables, sides.and(side -> side % 2 == 1));
    } else {
      for (int variable : IntStream.range(0, edges.length).filter(variables).toArray()) {
        Edge edge = edge((Written) given, variable);
        IntStream.range(0, 2 * axes.size())
            .filter(sides)
            .forEach(side -> edges[variable][side] = edge);
      }
    }
  }

  private static int indexOf(Written name, List<String> names) {
    return names.stream().map(Names::canonical).toList().indexOf(Names.canonical(name.text()));
  }

  private Edge edge(Written written, int variable) throws InputException {
    String word = written.text().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
    return switch (word) {
      case "zero-flux", "no-flux", "neumann" -> Edge.ZERO_FLUX;
      case "periodic" -> Edge.PERIODIC;
      case "fixed" ->
          new Edge(Edge.Kind.FIXED, Expression.initial(model.variableNames().get(variable)));
      default -> new Edge(Edge.Kind.FIXED, value(written));
    };
  }

  private Expression value(Written written) throws InputException {
    try {
      return written.expression(model, axes, "boundary");
    } catch (InputException e) {
      if (!written.text().matches("[\\p{L} _-]{4,}")) {
        throw e;
      }
      throw new InputException(
          written.place(),
          "unknown boundary '"
              + written.text()
              + "'."
              + Names.suggest(
                  written.text(),
                  WORDS,
                  "Give zero-flux, periodic, fixed, or the value that is held."));
    }
  }
}
