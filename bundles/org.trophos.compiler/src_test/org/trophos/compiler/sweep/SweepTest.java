package org.trophos.compiler.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.model.Expression;
import org.trophos.model.InputException;
import org.trophos.model.language.ModelLanguage;

class SweepTest {
  private static final Expression X = Expression.symbol("x");
  private static final Expression Y = Expression.symbol("y");
  private static final Expression A = Expression.symbol("a");

  /** No multiple of any vector's length, and more than one chunk. */
  private static final int CELLS = 1003;

  private static Expression parse(String text) throws InputException {
    return ModelLanguage.read(
            "state x = 1, y = 1\nparameter a = 1\nx' = " + text + "\ny' = 0", "test.model")
        .rates()
        .get(0);
  }

  private static double[] swept(Expression expression, boolean isVector, double[] x, double[] y) {
    Sweep sweep =
        Sweep.of(
            new Recipe(
                Map.of(X, new Slot(0, 0), Y, new Slot(1, 0)),
                List.of(A),
                Map.of(new Slot(2, 0), expression),
                List.of(expression)),
            isVector);
    double[] out = new double[x.length];
    double[] scratch = sweep.newScratch();
    sweep.run(new double[][] {x, y, out}, new double[] {0.7}, scratch, 0, x.length);
    double[] greatest = {Double.NEGATIVE_INFINITY};
    sweep.collect(scratch, greatest);
    assertEquals(Arrays.stream(out).max().orElseThrow(), greatest[0]);
    return out;
  }

  private static void assertAgrees(Expression expression, double[] x, double[] y, double relative) {
    for (boolean isVector : new boolean[] {false, true}) {
      double[] out = swept(expression, isVector, x, y);
      for (int k = 0; k < x.length; k++) {
        int cell = k;
        double expected =
            expression.evaluate(leaf -> leaf == X ? x[cell] : leaf == Y ? y[cell] : 0.7);
        assertEquals(
            expected,
            out[k],
            Double.isFinite(expected) ? relative * Math.abs(expected) + 1e-300 : 0,
            "at " + x[k]);
      }
    }
  }

  @Test
  void theTestsRunWithVectors() {
    assertTrue(Lanes.count() > 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a*x*y/(1 + x*x) + y^3",
        "abs(x)^2.5 + y^-2 + y^0.5 + y^1.3 + y^x + y^20",
        "min(x, y) + 9*max(x, a)",
        "if(x < y and not x <= 0 or y == 2, x, -y)",
        "(x < y) + if(x, 2, 3)",
        "9 + sin(x)*cos(y) + floor(x) + atan(y)",
        "exp(x)*ln(1 + y) + tanh(y)*(1 - exp(-y))"
      })
  void bothFormsAgreeWithTheInterpreter(String text) throws InputException {
    Random random = new Random(1);
    assertAgrees(
        parse(text),
        random.doubles(CELLS, -3, 3).toArray(),
        random.doubles(CELLS, 0.1, 3).toArray(),
        1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"exp(x)", "expm1(x)", "ln(x)", "log1p(abs(x))", "tanh(x)"})
  void elementaryFunctionsAreRightToRoundingOverAllSizes(String text) throws InputException {
    Random random = new Random(2);
    double[] x =
        DoubleStream.concat(
                DoubleStream.of(
                    0, 1, -1, 700, -700, 800, -800, 1e300, -1e300, 1e-300, Double.NaN, 1 + 1e-12),
                random
                    .doubles(CELLS, -20, 6.5)
                    .map(size -> Math.exp(size) * (random.nextBoolean() ? 1 : -1)))
            .toArray();
    assertAgrees(parse(text), x, x, 1e-15);
  }

  @Test
  void aLongRecipeIsCutIntoLoopsThatHandValuesOn() throws InputException {
    Random random = new Random(3);
    String sum =
        IntStream.range(1, 300)
            .mapToObj(k -> "x*y/(" + k + " + x*y)")
            .collect(Collectors.joining(" + "));
    assertAgrees(
        parse(sum),
        random.doubles(CELLS, 1, 2).toArray(),
        random.doubles(CELLS, 1, 2).toArray(),
        1e-13);
  }
}
