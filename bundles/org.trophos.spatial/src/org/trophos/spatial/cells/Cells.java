package org.trophos.spatial.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.compiler.sweep.Lanes;
import org.trophos.compiler.sweep.Slot;
import org.trophos.core.space.Edge;
import org.trophos.core.space.Field;
import org.trophos.model.Expression;

/**
 * A model's equations on its grid. A state is an array with a plane for each variable, whose ghosts
 * are kept filled. Its numbers do not depend on the number of threads.
 */
public final class Cells implements AutoCloseable {
  /** With fewer cells than this, a thread costs more than it saves. */
  private static final int CELLS_PER_THREAD = 6000;

  private static final double[] NO_VALUES = {};
  static final Ghosts[] NO_GHOSTS = {};

  final Lattice lattice;
  final Stencil stencil;
  final Team team;
  final double[] constants;

  private final Domain domain;
  private final Reactions reactions;
  private final boolean isVector;
  private final Ghosts[] ghosts;
  private final double[] innerPlanes;
  private final List<Pass> innerPasses = new ArrayList<>();
  private final List<Ghosts[]> innerGhosts = new ArrayList<>();
  private double[] fixedPlanes = NO_VALUES;

  /**
   * Sets up the grid.
   *
   * @param isGuarded whether populations are kept from running on below zero
   * @param mayUseVectors false for the scalar kernels, even where there are vectors
   */
  public Cells(Domain domain, boolean isGuarded, boolean mayUseVectors, int threads) {
    this.domain = domain;
    this.lattice = new Lattice(domain.grid());
    this.reactions = new Reactions(domain);
    this.stencil = new Stencil(domain, reactions, isGuarded);
    this.constants = domain.values().constants();
    this.isVector = mayUseVectors && Lanes.count() > 1 && domain.grid().columns() >= Lanes.count();
    this.ghosts =
        IntStream.range(0, domain.species()).mapToObj(this::ghostsOf).toArray(Ghosts[]::new);
    this.innerPlanes = new double[stencil.inner.size() * lattice.plane()];
    this.team =
        new Team(
            (int) Math.max(1, Math.min(threads, domain.grid().cells() / CELLS_PER_THREAD)),
            domain.grid().rows());
  }

  /** The numbers that each cell needs, besides those of the states. */
  public static int extraPlanes(Domain domain) {
    Stencil stencil = new Stencil(domain, new Reactions(domain), false);
    return stencil.coefficients.size() + stencil.weights.size() + stencil.inner.size();
  }

  /** Whether movement within movement can be given the domain's boundary. */
  public static boolean hasPlainBoundary(Domain domain) {
    return Stencil.isPlain(domain.boundary());
  }

  private Ghosts ghostsOf(int variable) {
    List<Edge> edges = domain.boundary().edges().get(variable);
    return new Ghosts(
        lattice,
        variable,
        side -> domain.isPeriodic(variable, side / 2),
        side ->
            edges.get(side).kind() == Edge.Kind.FIXED
                ? new Sampler(domain, edges.get(side).value()).along(side)
                : NO_VALUES);
  }

  private boolean anyHas(int side, Edge.Kind kind) {
    return domain.boundary().edges().stream().anyMatch(edges -> edges.get(side).kind() == kind);
  }

  /**
   * The planes of coefficients and weights. They are made last, when all that are read are known.
   */
  private double[] fixedPlanes() {
    int count = stencil.coefficients.size() + stencil.weights.size();
    if (fixedPlanes.length < count * lattice.plane()) {
      fixedPlanes = new double[count * lattice.plane()];
      Arrays.fill(fixedPlanes, 1);
      for (int plane = 0; plane < count; plane++) {
        (plane < stencil.coefficients.size() ? fillCoefficient(plane) : weightGhosts(plane))
            .fill(fixedPlanes, 0, domain.grid().rows());
      }
    }
    return fixedPlanes;
  }

  private Ghosts fillCoefficient(int plane) {
    Sampler sampler = new Sampler(domain, stencil.coefficients.get(plane));
    sampler.fill(lattice.field(fixedPlanes, plane));
    return new Ghosts(
        lattice,
        plane,
        side -> anyHas(side, Edge.Kind.PERIODIC),
        side ->
            Optional.of(side)
                .filter(one -> anyHas(one, Edge.Kind.FIXED))
                .map(sampler::along)
                .filter(values -> Arrays.stream(values).allMatch(Double::isFinite))
                .orElse(NO_VALUES));
  }

  private Ghosts weightGhosts(int plane) {
    List<Edge.Kind> kinds = stencil.weights.get(plane - stencil.coefficients.size());
    return new Ghosts(
        lattice,
        plane,
        side -> false,
        side ->
            DoubleStream.generate(
                    () ->
                        kinds.get(side) == Edge.Kind.FIXED
                            ? 2
                            : kinds.get(side) == Edge.Kind.PERIODIC ? 1 : 0)
                .limit(Math.max(domain.grid().rows(), domain.grid().columns()))
                .toArray());
  }

  public Domain domain() {
    return domain;
  }

  public Reactions reactions() {
    return reactions;
  }

  /** The cells that the kernels compute at once. */
  public int lanes() {
    return isVector ? Lanes.count() : 1;
  }

  public int threads() {
    return team.size;
  }

  /** The furthest that a cell's rates may look, in cells. */
  public int reach() {
    return 1 + stencil.inner.size();
  }

  public double[] newState() {
    return new double[domain.species() * lattice.plane()];
  }

  public double[] initialState() {
    double[] state = newState();
    for (int i = 0; i < domain.species(); i++) {
      new Sampler(domain, Expression.initial(domain.model().variableNames().get(i)))
          .fill(lattice.field(state, i));
    }
    fillGhosts(state);
    return state;
  }

  public void fillGhosts(double[] state) {
    fillGhosts(state, 0, domain.grid().rows());
  }

  private void fillGhosts(double[] state, int fromRow, int toRow) {
    for (Ghosts plane : ghosts) {
      plane.fill(state, fromRow, toRow);
    }
  }

  Ghosts[] ghosts() {
    return ghosts;
  }

  public List<Field> fields(double[] state) {
    return IntStream.range(0, domain.species()).mapToObj(i -> lattice.field(state, i)).toList();
  }

  /** Writes a state plus a multiple of its rates. */
  public void extrapolate(double[] state, double time, double[] rates, double[] out) {
    team.run(
        (fromRow, toRow, member) -> {
          for (int i = 0; i < ghosts.length; i++) {
            int end = i * lattice.plane() + lattice.index(lattice.grid().columns(), toRow - 1);
            for (int k = i * lattice.plane() + lattice.index(0, fromRow); k < end; k++) {
              out[k] = state[k] + time * rates[k];
            }
          }
          fillGhosts(out, fromRow, toRow);
        });
  }

  /** The leaves that follow a pass's own inputs: the floors of populations under roots. */
  List<Expression> withFloors(List<Expression> inputs) {
    return Stream.concat(
            inputs.stream(), IntStream.range(0, domain.species()).mapToObj(Reactions::floor))
        .toList();
  }

  /** Adds leaves for the cell's own values in a further state, and gives them. */
  List<Expression> readState(int array, Map<Expression, Slot> slots) {
    List<Expression> leaves = new ArrayList<>();
    for (int i = 0; i < domain.species(); i++) {
      leaves.add(Expression.symbol("state " + array + " " + i));
      slots.put(leaves.get(i), new Slot(array, i * lattice.plane()));
    }
    return leaves;
  }

  /** Makes a pass of the stencil ready to read a state. */
  void bind(Pass pass, double time, double[] state) {
    for (int k = 0; k < stencil.inner.size(); k++) {
      if (innerPasses.size() == k) {
        innerPasses.add(
            new Pass(
                this,
                stencil.inner.subList(k, k + 1),
                stencil.slots(lattice),
                List.of(new Slot(Stencil.INNER, k * lattice.plane())),
                withFloors(List.of()),
                isVector));
        innerGhosts.add(
            new Ghosts[] {
              new Ghosts(lattice, k, side -> anyHas(side, Edge.Kind.PERIODIC), side -> NO_VALUES)
            });
      }
      point(innerPasses.get(k), state);
      innerPasses.get(k).run(time, innerPlanes, innerGhosts.get(k));
    }
    point(pass, state);
  }

  private void point(Pass pass, double[] state) {
    pass.arrays[Stencil.STATE] = state;
    pass.arrays[Stencil.FIXED] = fixedPlanes();
    pass.arrays[Stencil.INNER] = innerPlanes;
  }

  @Override
  public void close() {
    team.close();
  }
}
