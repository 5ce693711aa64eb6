package org.trophos.benchmark;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.trophos.bifurcation.Bifurcation;
import org.trophos.bifurcation.continuation.Node;
import org.trophos.bifurcation.cycles.Cycle;
import org.trophos.bifurcation.cycles.CycleDiagram;
import org.trophos.bifurcation.equilibria.Equilibrium;
import org.trophos.bifurcation.field.Region;
import org.trophos.bifurcation.field.VectorField;
import org.trophos.bifurcation.local.Atlas;
import org.trophos.bifurcation.local.OneParameter;
import org.trophos.bifurcation.local.PointType;
import org.trophos.bifurcation.local.SpecialPoint;
import org.trophos.bifurcation.local.TwoParameters;
import org.trophos.core.Argument;
import org.trophos.model.Place;
import org.trophos.simulation.solvers.AutomaticSolver;

/**
 * Times continuation from given starting points, as AUTO does it, and the whole {@code bifurcation}
 * step. The arguments are a model file, whether to follow cycles, and each parameter's name and
 * range. The reply is the two times, a line of the special points, and a line for each curve.
 */
public final class CurveTiming {
  private static final double SECONDS = 6;

  /** Each curve is its points, and a cycle's point is where the first variable is greatest. */
  private record Curves(List<List<double[]>> lines, List<SpecialPoint> points) {}

  private CurveTiming() {}

  public static void main(String[] words) throws Exception {
    boolean cycles = Boolean.parseBoolean(words[1]);
    List<Argument.Range> ranges =
        IntStream.iterate(2, k -> k < words.length, k -> k + 3)
            .mapToObj(
                k ->
                    new Argument.Range(
                        words[k],
                        Double.parseDouble(words[k + 1]),
                        Double.parseDouble(words[k + 2]),
                        Place.of("benchmark")))
            .toList();
    Step step =
        new Step(
            words[0],
            Map.of(
                "vary",
                new Argument.Ranges(ranges),
                "cycles",
                cycles,
                "solver",
                new AutomaticSolver()));
    VectorField field =
        new VectorField(
            step.model(),
            step.values(),
            ranges.stream().map(Argument.Range::name).toList(),
            () -> {});
    Callable<Curves> work = continuation(Region.of(field, ranges), cycles);
    double whole = Step.bestSeconds(SECONDS, () -> new Bifurcation().run(step, step));
    System.out.println(Step.bestSeconds(SECONDS, work) + " " + whole);
    Curves curves = work.call();
    print(curves.points.stream().map(SpecialPoint::point).toList(), field.dimension());
    curves.lines.forEach(line -> print(line, field.dimension()));
  }

  /** Two numbers a point: the first parameter, and the second one or else the first variable. */
  private static void print(List<double[]> points, int first) {
    points.forEach(
        point -> System.out.print(point[first] + " " + point[(first + 1) % point.length] + " "));
    System.out.println();
  }

  private static Callable<Curves> continuation(Region unscaled, boolean cycles) {
    int first = unscaled.field().dimension();
    List<Equilibrium> all =
        OneParameter.survey(unscaled, unscaled.field().start(), first, 12).stream()
            .flatMap(census -> census.equilibria().stream())
            .toList();
    Region region = unscaled.scaledTo(all.stream().map(Equilibrium::point).toList());
    Atlas line = OneParameter.explore(region, first, all);
    if (cycles) {
      return () -> {
        CycleDiagram diagram = CycleDiagram.fromHopfPoints(line, new double[0]);
        return new Curves(
            diagram.traces().stream()
                .map(trace -> trace.cycles().stream().map(Cycle::point).toList())
                .toList(),
            diagram.points());
      };
    }
    if (region.from().length == first + 1) {
      return () -> curves(OneParameter.explore(region, first, all.subList(0, 1)));
    }
    List<TwoParameters.Seed> seeds =
        line.points().stream()
            .filter(point -> point.type() != PointType.NEUTRAL_SADDLE)
            .map(point -> new TwoParameters.Seed(point, first))
            .toList();
    return () -> curves(TwoParameters.through(seeds, region, new int[] {first, first + 1}, false));
  }

  private static Curves curves(Atlas atlas) {
    return new Curves(
        atlas.branches().stream()
            .map(
                branch ->
                    branch.curve().nodes().stream().map(Node::at).map(branch.toPoint()).toList())
            .toList(),
        atlas.points());
  }
}
