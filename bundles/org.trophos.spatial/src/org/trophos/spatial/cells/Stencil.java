package org.trophos.spatial.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.trophos.compiler.sweep.Slot;
import org.trophos.core.space.Boundary;
import org.trophos.core.space.Edge;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Operator;

/**
 * The rates at one cell, in terms of it and its neighbours, by finite volumes of second order. The
 * flux through a face is the mean of the two cells' coefficients times the difference of their
 * potentials, so what leaves one cell enters the next.
 *
 * <p>Where all variables have zero flux, or all are periodic, the ghosts do the rest. Otherwise
 * each face has a weight: 0 where there is no flux, and 2 at a fixed edge, which is half a cell
 * away.
 */
final class Stencil {
  /**
   * The arrays that are read: the state, fields that never change, and movement within movement.
   */
  static final int STATE = 0;

  static final int FIXED = 1;
  static final int INNER = 2;

  private static final int CENTRE = -1;

  /** A plane of an array, read at the cell itself or at the neighbour on a side. */
  record Read(int array, int plane, int side) {
    Expression leaf() {
      return Expression.symbol("cell " + array + " " + plane + " " + side);
    }
  }

  final Map<Expression, Read> reads = new LinkedHashMap<>();
  final List<Expression> rates = new ArrayList<>();

  /** What the first planes of fixed fields hold. The planes of weights follow them. */
  final List<Expression> coefficients = new ArrayList<>();

  final List<List<Edge.Kind>> weights = new ArrayList<>();

  /** What the inner planes hold, each in terms of those before it. */
  final List<Expression> inner = new ArrayList<>();

  private final Domain domain;
  private final int sides;
  private final boolean isWeighted;

  /** With guards, a population's rate does not take it on below zero. */
  Stencil(Domain domain, Reactions reactions, boolean isGuarded) {
    this.domain = domain;
    this.sides = 2 * domain.grid().axes().size();
    this.isWeighted = !isPlain(domain.boundary());
    List<Expression> written = withFields(reactions.rates(isGuarded));
    for (int i = 0; i < written.size(); i++) {
      int variable = i;
      Expression rate = Graph.rewrite(written.get(i), node -> discretise(node, variable));
      if (isGuarded && reactions.isDriven(i)) {
        Expression isGone =
            Expression.of(Operator.LESS_OR_EQUAL, read(STATE, i, CENTRE), Expression.ZERO);
        rate =
            Expression.of(
                Operator.IF, isGone, Expression.of(Operator.MAX, rate, Expression.ZERO), rate);
      }
      rates.add(rate);
    }
  }

  /** Whether no edge is fixed, and all variables have the same ones. */
  static boolean isPlain(Boundary boundary) {
    return boundary.edges().stream().distinct().count() == 1
        && boundary.edges().get(0).stream().noneMatch(edge -> edge.kind() == Edge.Kind.FIXED);
  }

  Expression read(int array, int plane, int side) {
    Read read = new Read(array, plane, side);
    reads.put(read.leaf(), read);
    return read.leaf();
  }

  Expression own(int variable) {
    return read(STATE, variable, CENTRE);
  }

  /** Each largest part that varies in space alone becomes a field, which is computed once. */
  private List<Expression> withFields(List<Expression> written) {
    List<Expression> state = domain.model().stateSymbols();
    Set<Expression> changing = new HashSet<>();
    Set<Expression> placed = new HashSet<>();
    for (Expression node : Graph.order(written)) {
      if (node == Expression.TIME
          || state.contains(node)
          || node.operator().isMovement()
          || node.operands().stream().anyMatch(changing::contains)) {
        changing.add(node);
      } else if (node.operator() == Operator.SUPPLIED
          || node.operands().stream().anyMatch(placed::contains)) {
        placed.add(node);
      }
    }
    Map<Expression, Expression> images = new HashMap<>();
    UnaryOperator<Expression> image =
        node ->
            placed.contains(node)
                ? read(FIXED, indexIn(coefficients, node), CENTRE)
                : images.getOrDefault(node, node);
    for (Expression node : Graph.order(written)) {
      if (state.contains(node)) {
        images.put(node, own(state.indexOf(node)));
      } else if (changing.contains(node) && node != Expression.TIME) {
        images.put(
            node, Expression.of(node.operator(), node.operands().stream().map(image).toList()));
      }
    }
    return written.stream().map(image).toList();
  }

  private static <T> int indexIn(List<T> list, T item) {
    if (!list.contains(item)) {
      list.add(item);
    }
    return list.indexOf(item);
  }

  private Expression discretise(Expression node, int variable) {
    if (node.operator() == Operator.LAPLACIAN) {
      return transport(Expression.ONE, node.operand(0), variable);
    }
    if (node.operator() != Operator.DIVERGENCE) {
      return node;
    }
    // The flux is linear in its gradients, so each one's coefficient is the flux with only it at 1.
    Expression sum = Expression.ZERO;
    for (Expression gradient : Graph.order(node.operands())) {
      if (gradient.operator() == Operator.GRADIENT) {
        Expression coefficient =
            Graph.rewrite(
                    node.operands(),
                    part ->
                        part == gradient
                            ? Expression.ONE
                            : part.operator() == Operator.GRADIENT ? Expression.ZERO : part)
                .get(0);
        sum = sum.plus(transport(coefficient, gradient.operand(0), variable));
      }
    }
    return sum;
  }

  /** The divergence of a coefficient times the gradient of a potential. */
  private Expression transport(
      Expression givenCoefficient, Expression givenPotential, int variable) {
    Expression coefficient = local(givenCoefficient);
    Expression potential = local(givenPotential);
    boolean isUniform = shifted(coefficient, 0) == coefficient;
    // Axes of one spacing share a factor, and opposite faces are added first to keep symmetry.
    Map<Double, Expression> sums = new LinkedHashMap<>();
    Map<Double, Integer> faces = new HashMap<>();
    for (int side = 0; side < sides; side += 2) {
      Expression pair = Expression.ZERO;
      for (int face = side; face < side + 2; face++) {
        Expression beyond = shifted(potential, face);
        Expression flux = beyond.minus(potential).times(weight(variable, face));
        pair =
            pair.plus(
                !isUniform
                    ? coefficient.plus(shifted(coefficient, face)).times(flux)
                    : isWeighted ? flux : beyond);
      }
      Double spacing = Double.valueOf(domain.grid().axes().get(side / 2).spacing());
      sums.merge(spacing, pair, Expression::plus);
      faces.merge(spacing, 2, Integer::sum);
    }
    Expression total = Expression.ZERO;
    for (Map.Entry<Double, Expression> sum : sums.entrySet()) {
      Expression differences =
          isUniform && !isWeighted
              ? sum.getValue()
                  .plus(Expression.constant(-faces.getOrDefault(sum.getKey(), 0)).times(potential))
              : sum.getValue();
      Expression factor =
          (isUniform ? coefficient : Expression.constant(0.5))
              .times(Expression.constant(Math.pow(sum.getKey(), -2)));
      total = total.plus(factor.times(differences));
    }
    return total;
  }

  private Expression weight(int variable, int side) {
    List<Edge.Kind> kinds =
        domain.boundary().edges().get(variable).stream().map(Edge::kind).toList();
    return isWeighted
        ? read(FIXED, coefficients.size() + indexIn(weights, kinds), side)
        : Expression.ONE;
  }

  /** What already reads its neighbours is stored in a plane, so that they can read it in turn. */
  private Expression local(Expression expression) {
    boolean reachesOut =
        Graph.order(List.of(expression)).stream()
            .map(reads::get)
            .anyMatch(read -> read != null && read.side != CENTRE);
    return reachesOut ? read(INNER, indexIn(inner, expression), CENTRE) : expression;
  }

  private Expression shifted(Expression expression, int side) {
    return Graph.rewrite(
        expression,
        node -> {
          Read read = reads.get(node);
          return read == null ? node : read(read.array, read.plane, side);
        });
  }

  /** 1 where a read is of a true unknown, and 0 where it is of a value that is held at an edge. */
  Expression isUnknown(Read read) {
    return isWeighted && read.side != CENTRE && read.array == STATE
        ? Expression.of(Operator.LESS, weight(read.plane, read.side), Expression.constant(2))
        : Expression.ONE;
  }

  Map<Expression, Slot> slots(Lattice lattice) {
    Map<Expression, Slot> slots = new HashMap<>();
    reads.forEach(
        (leaf, read) ->
            slots.put(
                leaf,
                new Slot(
                    read.array,
                    read.plane * lattice.plane()
                        + (read.side == CENTRE ? 0 : lattice.offset(read.side)))));
    return slots;
  }
}
