package org.trophos.bifurcation.waves;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.trophos.bifurcation.algebra.Roots;
import org.trophos.bifurcation.field.VectorField;
import org.trophos.model.Expression;
import org.trophos.model.Graph;

/**
 * The value of a parameter of movement, nearest its own in ratio, at which waves start to grow.
 *
 * @param parameter its name
 * @param value that value
 * @param wavenumber the wave that is neutral there
 */
public record CriticalMovement(String parameter, double value, double wavenumber) {
  private static final double RATIO = 1.5;

  /** Steps each way, which span six decades. */
  private static final int STEPS = 35;

  /** One for each parameter that acts only through movement, is not 0, and has such a value. */
  public static List<CriticalMovement> all(VectorField field, double[] state) {
    List<Expression> local = Graph.order(field.rateExpressions());
    return field.model().parameters().stream()
        .filter(
            setting ->
                setting.value() != null && !local.contains(Expression.symbol(setting.name())))
        .map(
            setting ->
                new VectorField(
                    field.model(), field.values(), List.of(setting.name()), field::heartbeat))
        .flatMap(varied -> find(varied, state).stream())
        .toList();
  }

  private static Optional<CriticalMovement> find(VectorField field, double[] state) {
    String name = field.names().get(state.length);
    double own = field.start()[state.length];
    if (own == 0 || Graph.order(field.rateExpressions()).contains(Expression.symbol(name))) {
      return Optional.empty();
    }
    DoubleFunction<Dispersion> at =
        steps -> {
          double[] point = Arrays.copyOf(state, state.length + 1);
          point[state.length] = own * Math.pow(RATIO, steps);
          return new Dispersion(field, point);
        };
    double here = at.apply(0).onset();
    for (int distance = 1; distance <= STEPS; distance++) {
      for (int side : new int[] {1, -1}) {
        if (at.apply(side * distance).onset() * Math.signum(here) < 0) {
          double from = Math.min(side * distance, side * (distance - 1));
          double root =
              Roots.between(
                  x -> at.apply(x).onset(),
                  from,
                  at.apply(from).onset(),
                  from + 1,
                  at.apply(from + 1).onset(),
                  1e-13);
          return at.apply(root)
              .critical()
              .map(
                  peak ->
                      new CriticalMovement(name, own * Math.pow(RATIO, root), peak.wavenumber()));
        }
      }
    }
    return Optional.empty();
  }
}
