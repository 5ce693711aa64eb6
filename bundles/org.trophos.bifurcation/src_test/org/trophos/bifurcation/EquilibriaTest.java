package org.trophos.bifurcation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.core.Value;
import org.trophos.core.chart.Layer;

class EquilibriaTest {
  private static final Value YES = new Value.Flag(true);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          state x; x' = 1 + x^2                                     | ""
          state x; x' = -x^3                                        | non-hyperbolic
          population x; x' = x*(1 - x) - 0.25                       | non-hyperbolic
          population x; x' = -x*ln(x)                               | non-smooth, stable node
          population x; x' = x*(1 - x) - if(x > 0.5, 0.3, 0)*x      | unstable node, stable node
          population x, y; x' = x*(1 - y); y' = y*(x - 1)           | saddle, centre
          state x, y, z; x' = y - x; y' = -x - y; z' = z            | saddle-focus
          population x, y; x' = x*(1 - x) - sqrt(x)*y; y' = -y      | non-smooth, stable node
          """)
  void types(String model, String types) throws Exception {
    assertEquals(
        types, String.join(", ", new Study(model).run(new Equilibria()).types("equilibria")));
  }

  @Test
  void everyRootOfARandomPolynomialIsFoundOverTwelveDecades() throws Exception {
    Random random = new Random(5);
    for (int trial = 0; trial < 20; trial++) {
      double[] roots = random.doubles(5, -6, 6).map(x -> Math.pow(10, x)).sorted().toArray();
      Study study =
          new Study(
                  IntStream.range(0, 5)
                      .mapToObj(k -> "(1 - x/" + roots[k] + ")")
                      .collect(Collectors.joining("*", "state x; x' = ", "")))
              .run(new Equilibria());
      assertEquals(YES, study.at("exhaustive"));
      assertEquals(5, study.types("equilibria").size());
      for (int k = 0; k < 5; k++) {
        assertEquals(roots[k], study.number("equilibria." + k + ".state.x"), 1e-9 * roots[k]);
        assertEquals(new Value.Flag(k % 2 == 0), study.at("equilibria." + k + ".stable"));
      }
    }
  }

  @Test
  void weakCompetitorsRestOnEveryFace() throws Exception {
    Study study =
        new Study(
                "population w, x, y, z; s = 0.1*(w + x + y + z); w' = w*(1 - w - s);"
                    + "x' = x*(1 - x - s); y' = y*(1 - y - s); z' = z*(1 - z - s)")
            .run(new Equilibria());
    assertEquals(YES, study.at("exhaustive"));
    assertEquals(16, study.types("equilibria").size());
    List<Value> stable = stable(study);
    assertEquals(1, stable.size());
    assertEquals(1 / 1.4, stable.get(0).get("state").get("z").asDouble(), 1e-12);
  }

  /**
   * Each level gets half the one below and dies at 0.1, so x0 = 1, x1 = 0.4, x2 = 0.1, and no more.
   */
  @Test
  void theStableCommunityOfALongChainIsAssembled() throws Exception {
    Study study =
        new Study(
                IntStream.range(1, 20)
                    .mapToObj(
                        k ->
                            "population X; X' = X*(x".replace("X", "x" + k)
                                + (k - 1)
                                + "/2 - 0.1 - x"
                                + k
                                + ")")
                    .collect(Collectors.joining(";", "population x0; x0' = x0*(1 - x0);", "")))
            .run(new Equilibria());
    assertEquals(new Value.Flag(false), study.at("exhaustive"));
    assertEquals(4, study.types("equilibria").size());
    assertEquals(YES, study.at("equilibria.3.stable"));
    assertEquals(0.1, study.number("equilibria.3.state.x2"), 1e-12);
  }

  /**
   * With x' = x(r - x - S/n), and S the sum of all, the half with r = 1 rest at 2/3. Then S/n =
   * 1/3, and the half with r = 0.3 cannot invade.
   */
  @Test
  void theSurvivorsOfALargeWebAreFound() throws Exception {
    List<String> names = IntStream.range(0, 100).mapToObj(k -> "x" + k).toList();
    Study study =
        new Study(
                IntStream.range(0, names.size())
                    .mapToObj(
                        k ->
                            ("population X = 1; X' = X*("
                                    + (k % 2 == 0 ? 1 : 0.3)
                                    + " - X - S/100)")
                                .replace("X", names.get(k)))
                    .collect(Collectors.joining(";", "S = " + String.join(" + ", names) + ";", "")))
            .run(new Equilibria());
    List<Value> stable = stable(study);
    assertEquals(1, stable.size());
    assertEquals(2.0 / 3, stable.get(0).get("state").get("x98").asDouble(), 1e-12);
    assertEquals(0, stable.get(0).get("state").get("x99").asDouble());
    assertTrue(study.warnings().contains("too many communities"));
  }

  /**
   * The nullclines y = (1 - x)(a + x) and y = b + s x touch at x = (1 - a - s)/2. The factor e sets
   * the other eigenvalue, which vanishes at e = 1, a Bogdanov-Takens point.
   */
  @ParameterizedTest
  @ValueSource(doubles = {5, 1.01, 0.9999, 1})
  void aDoubleRootIsNotListedManyTimes(double e) throws Exception {
    Random random = new Random(7);
    for (int k = 0; k < 25; k++) {
      double a = random.nextDouble(0.05, 0.3);
      double s = random.nextDouble(0.05, 0.3);
      double x = (1 - a - s) / 2;
      double b = (a + x * x) * (1 + (k % 5 - 2) * 1e-15);
      double rate = e * x * s / (a + x) / (b + s * x);
      Study study =
          new Study(
                  String.format(
                      Locale.ROOT,
                      "population x, y; x' = x*(1 - x) - x*y/(%s + x); y' = %s*y*(%s + %s*x - y)",
                      a,
                      rate,
                      b,
                      s))
              .run(new Equilibria());
      List<String> near =
          study.at("equilibria").items().stream()
              .filter(one -> Math.abs(one.get("state").get("x").asDouble() - x) < 1e-4)
              .map(one -> one.get("type").text())
              .toList();
      // Rounding may part the root in two, or take it away if b is too large.
      assertTrue(
          near.equals(List.of("non-hyperbolic"))
              || near.isEmpty() && k % 5 > 2
              || near.size() == 2 && near.contains("saddle") && k % 5 < 2,
          k + ": " + near);
    }
  }

  /** With s = 1 - a and b = a the same nullclines touch at x = 0, where the prey is absent. */
  @Test
  void aDoubleRootOnTheBorderIsListedOnce() throws Exception {
    Random random = new Random(7);
    for (int k = 0; k < 25; k++) {
      double a = random.nextDouble(0.1, 0.9);
      Study study =
          new Study(
                  String.format(
                      Locale.ROOT,
                      "population x = 0.1, y; x' = x*(1 - x) - x*y/(%s + x); y' = y*(%s + %s*x -"
                          + " y)",
                      a,
                      a * (1 - k % 3 * 1e-16),
                      1 - a))
              .run(new Equilibria());
      assertEquals(
          List.of("unstable node", "non-hyperbolic", "saddle"),
          study.types("equilibria"),
          "a = " + a);
    }
  }

  /**
   * On y's nullcline the prey's growth is -(x - ε)(x - 2ε)/(a + x), with ε as small as is given.
   */
  @Test
  void rootsThatCrowdAtTheBorderAreToldApartOrSaidToBeUncertain() throws Exception {
    String model =
        "population x = 0.1, y; x' = x*(1 - x) - x*y/(0.3 + x); y' = y*(0.3 + 2*ε^2 + (0.7 - 3*ε)*x"
            + " - y); parameter ε = ";
    Study apart = new Study(model + "1e-6").run(new Equilibria());
    assertEquals(
        List.of("unstable node", "stable node", "saddle", "stable node", "saddle"),
        apart.types("equilibria"));
    assertEquals(
        1e-6, apart.at("equilibria").items().get(2).get("state").get("x").asDouble(), 1e-9);
    Study blurred = new Study(model + "1e-7").run(new Equilibria());
    assertFalse(blurred.types("equilibria").contains("continuum"));
    assertEquals(new Value.Flag(false), blurred.at("exhaustive"));
  }

  @Test
  void theRegionLimitsTheSearch() throws Exception {
    Study study =
        new Study("state x; x' = sin(x)").ranges("within", "x -10 10").run(new Equilibria());
    assertEquals(YES, study.at("exhaustive"));
    assertEquals(7, study.types("equilibria").size());
    assertEquals(-3 * Math.PI, study.number("equilibria.0.state.x"), 1e-12);
  }

  @Test
  void aContinuumIsNamedAndNotCalledExhaustive() throws Exception {
    Study study =
        new Study("population S, I, R; S' = -2*S*I; I' = 2*S*I - I; R' = I").run(new Equilibria());
    assertEquals(List.of("continuum"), study.types("equilibria").stream().distinct().toList());
    assertEquals(new Value.Flag(false), study.at("exhaustive"));
  }

  @Test
  void aPortraitHasItsNullclinesAndSeparatrices() throws Exception {
    List<Layer> layers =
        new Study("state x = 0.5, y = 0; x' = y - x^2; y' = 1 - y")
            .run(new PhasePlane())
            .charts
            .values()
            .iterator()
            .next()
            .layers();
    assertEquals(2, layers.stream().filter(Layer.Point.class::isInstance).count());
    assertTrue(layers.stream().anyMatch(Layer.Arrows.class::isInstance));
    List<Layer.Line> lines =
        layers.stream().filter(Layer.Line.class::isInstance).map(Layer.Line.class::cast).toList();
    assertTrue(lines.stream().anyMatch(line -> line.label().equals("stable manifold")));
    List<Layer.Line> nullcline =
        lines.stream().filter(line -> line.label().startsWith("x")).toList();
    assertFalse(nullcline.isEmpty());
    for (Layer.Line line : nullcline) {
      IntStream.range(0, line.x().length)
          .filter(k -> !Double.isNaN(line.x()[k]))
          .forEach(k -> assertEquals(line.x()[k] * line.x()[k], line.y()[k], 1e-3));
    }
  }

  private static List<Value> stable(Study study) {
    return study.at("equilibria").items().stream()
        .filter(one -> one.get("stable").equals(YES))
        .toList();
  }
}
