package org.trophos.bifurcation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.bifurcation.algebra.Vectors;
import org.trophos.bifurcation.cycles.CycleSearch;
import org.trophos.bifurcation.equilibria.Equilibrium;
import org.trophos.bifurcation.equilibria.EquilibriumSearch;
import org.trophos.bifurcation.field.Region;
import org.trophos.bifurcation.waves.Dispersion;
import org.trophos.core.chart.Layer;
import org.trophos.core.solver.Solver;

/**
 * Shades a plane of parameters by what is stable. The curves are drawn on a raster as walls; the
 * attractors are found at a lattice of cells, and at one cell of each room that the lattice misses;
 * and each answer spreads to the nearest cells of its room. Where two answers meet with no wall
 * between them, more cells are tried.
 */
final class Shading {
  private static final int COLUMNS = 240;
  private static final int ROWS = 160;
  private static final int LATTICE = 40;

  /** A room of fewer cells is a sliver between two curves, and takes its neighbours' shade. */
  private static final int SMALLEST_ROOM = 6;

  /** At most this many cells are tried along borders that no curve marks. */
  private static final int MOST_REFINEMENTS = 120;

  /** Such a border is known well enough within this many cells. */
  private static final int CLOSE_ENOUGH = 4;

  private static final int OPEN = -1;
  private static final int WALL = -2;

  private final Diagram diagram;
  private final int first;
  private final int[] cells = new int[COLUMNS * ROWS];
  private final List<String> labels = new ArrayList<>();

  private final int[] distances = new int[COLUMNS * ROWS];
  private final Optional<Solver> solver;

  /** With a solver, cycles are sought too. */
  Shading(Diagram diagram, Optional<Solver> solver) {
    this.diagram = diagram;
    this.solver = solver;
    this.first = diagram.field.dimension();
    Arrays.fill(cells, OPEN);
  }

  Layer.Regions regions() {
    diagram.tracks.forEach(this::wall);
    List<Integer> lattice =
        IntStream.range(0, cells.length)
            .filter(
                cell ->
                    cell % COLUMNS % LATTICE == LATTICE / 2
                        && cell / COLUMNS % LATTICE == LATTICE / 2
                        && cells[cell] == OPEN)
            .boxed()
            .toList();
    lattice.forEach(cell -> cells[cell] = label(cell));
    refine(new ArrayList<>(lattice));
    for (int cell = 0; cell < cells.length; cell++) {
      if (cells[cell] == OPEN) {
        cells[cell] = 0;
        List<Integer> room = spread(List.of(cell), OPEN);
        int label = room.size() < SMALLEST_ROOM ? WALL : label(room.get(room.size() / 2));
        room.forEach(member -> cells[member] = label);
      }
    }
    spread(
        IntStream.range(0, cells.length).filter(cell -> cells[cell] >= 0).boxed().toList(), WALL);
    return new Layer.Regions(labels, COLUMNS, cells);
  }

  private void refine(List<Integer> sources) {
    int[] tried = cells.clone();
    for (int round = 0; ; round++) {
      System.arraycopy(tried, 0, cells, 0, cells.length);
      sources.forEach(cell -> distances[cell] = 0);
      Optional<Integer> doubtful =
          spread(sources, OPEN).stream()
              .filter(cell -> distances[cell] > CLOSE_ENOUGH && isOnBorder(cell))
              .max(Comparator.comparingInt(cell -> distances[cell]));
      if (doubtful.isEmpty() || round == MOST_REFINEMENTS) {
        return;
      }
      tried[doubtful.get()] = label(doubtful.get());
      sources.add(doubtful.get());
    }
  }

  private boolean isOnBorder(int cell) {
    for (int next : neighbours(cell)) {
      if (next >= 0 && next < cells.length && cells[next] >= 0 && cells[next] != cells[cell]) {
        return true;
      }
    }
    return false;
  }

  private static int[] neighbours(int cell) {
    return new int[] {
      cell % COLUMNS > 0 ? cell - 1 : -1,
      cell % COLUMNS < COLUMNS - 1 ? cell + 1 : -1,
      cell - COLUMNS,
      cell + COLUMNS
    };
  }

  private double fraction(double[] point, int parameter) {
    return (point[first + parameter] - diagram.region.from()[first + parameter])
        / diagram.region.typical()[first + parameter];
  }

  private void wall(Track track) {
    for (int k = 1; k < track.points().size(); k++) {
      double[] from = track.points().get(k - 1);
      double[] chord = Vectors.add(track.points().get(k), -1, from);
      int pieces =
          1
              + (int)
                  (2
                      * COLUMNS
                      * Math.hypot(
                          chord[first] / diagram.region.typical()[first],
                          chord[first + 1] / diagram.region.typical()[first + 1]));
      for (int piece = 0; piece <= pieces; piece++) {
        double[] point = Vectors.add(from, (double) piece / pieces, chord);
        cells[index(fraction(point, 1), ROWS) * COLUMNS + index(fraction(point, 0), COLUMNS)] =
            WALL;
      }
    }
  }

  private static int index(double fraction, int count) {
    return Math.max(0, Math.min(count - 1, (int) (fraction * count)));
  }

  /** Breadth first, over cells of one kind; gives the cells that were reached, in order. */
  private List<Integer> spread(List<Integer> sources, int over) {
    List<Integer> reached = new ArrayList<>(sources);
    for (int k = 0; k < reached.size(); k++) {
      int cell = reached.get(k);
      for (int next : neighbours(cell)) {
        if (next >= 0 && next < cells.length && cells[next] == over) {
          cells[next] = cells[cell];
          distances[next] = distances[cell] + 1;
          reached.add(next);
        }
      }
    }
    return reached;
  }

  private String describe(Equilibrium stable) {
    boolean formsPatterns =
        diagram.field.hasMovement() && new Dispersion(diagram.field, stable.point()).onset() > 0;
    return stable.face().describeAt(stable.point()) + (formsPatterns ? " (Turing patterns)" : "");
  }

  private int label(int cell) {
    Region region = diagram.region;
    double[] point = region.from().clone();
    point[first] += (cell % COLUMNS + 0.5) / COLUMNS * region.typical()[first];
    point[first + 1] += (cell / COLUMNS + 0.5) / ROWS * region.typical()[first + 1];
    List<Equilibrium> equilibria =
        EquilibriumSearch.run(region, point, EquilibriumSearch.QUICK).equilibria();
    Stream<String> cycles =
        solver.stream()
            .flatMap(
                one -> new CycleSearch(region, one, point, equilibria, false).stable().stream())
            .map(
                cycle ->
                    cycle.face().absent().length == 0
                        ? "cycle"
                        : "cycle of " + cycle.face().describe());
    Map<String, Long> stable =
        Stream.concat(
                equilibria.stream().filter(Equilibrium::isStable).map(this::describe).sorted(),
                cycles.sorted())
            .collect(
                Collectors.groupingBy(name -> name, LinkedHashMap::new, Collectors.counting()));
    String label =
        stable.isEmpty()
            ? (solver.isEmpty() ? "no stable equilibrium" : "no stable equilibrium or cycle found")
            : stable.entrySet().stream()
                .map(
                    entry -> entry.getKey() + (entry.getValue() > 1 ? " ×" + entry.getValue() : ""))
                .collect(Collectors.joining(" + ", "stable: ", ""));
    if (!labels.contains(label)) {
      labels.add(label);
    }
    return labels.indexOf(label);
  }
}
