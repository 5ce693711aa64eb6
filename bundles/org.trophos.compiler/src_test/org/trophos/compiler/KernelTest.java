package org.trophos.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Operator;
import org.trophos.model.language.ModelLanguage;

class KernelTest {
  private static final List<Expression> STATE =
      List.of(Expression.symbol("x"), Expression.symbol("y"));
  private static final List<Expression> CONSTANTS = List.of(Expression.symbol("a"));
  private static final List<Operator> OPERATORS =
      Stream.of(Operator.values())
          .filter(
              operator ->
                  operator.arity() > 0 && !operator.isMovement() && operator != Operator.DELAY)
          .toList();

  private static Expression random(Random random, int depth) {
    if (depth == 0) {
      return List.of(
              STATE.get(0),
              STATE.get(1),
              CONSTANTS.get(0),
              Expression.TIME,
              Expression.constant(3),
              Expression.constant(0.5))
          .get(random.nextInt(6));
    }
    Operator operator = OPERATORS.get(random.nextInt(OPERATORS.size()));
    return Expression.of(
        operator,
        Stream.generate(() -> random(random, random.nextInt(depth)))
            .limit(operator.arity())
            .toList());
  }

  private static WideNumber[] wide(double... logarithms) {
    WideNumber[] numbers = {new WideNumber(), new WideNumber()};
    numbers[0].setExp(1, logarithms[0]);
    numbers[1].setExp(1, logarithms[1]);
    return numbers;
  }

  private static Tape tape(String expression) throws InputException {
    return new Tape(
        ModelLanguage.read("state x, y\nparameter a\ny' = 0\nx' = " + expression, "m").localRates(),
        STATE,
        CONSTANTS);
  }

  /** Narrowing f(x, y) - f(x0, y0) must keep that point, if every part of f is defined there. */
  @Test
  void anEnclosureHoldsEveryValueAndNarrowingKeepsEveryZero() {
    Random random = new Random(3);
    int finite = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      Expression expression = random(random, 3);
      if (Graph.order(List.of(expression)).contains(Expression.TIME)) {
        continue;
      }
      double[] at = random.doubles(2, -3, 3).toArray();
      ToDoubleFunction<Expression> leaves =
          leaf -> STATE.contains(leaf) ? at[STATE.indexOf(leaf)] : -0.6;
      double value = expression.evaluate(leaves);
      if (Graph.order(List.of(expression)).stream()
          .allMatch(part -> Double.isFinite(part.evaluate(leaves)))) {
        finite++;
        Interval[] box =
            DoubleStream.of(at)
                .mapToObj(x -> new Interval(x - 4 * random.nextDouble(), x + random.nextDouble()))
                .toArray(Interval[]::new);
        IntervalKernel kernel =
            new IntervalKernel(
                new Tape(
                    List.of(
                        Expression.of(
                            Operator.SUBTRACT, List.of(expression, Expression.constant(value)))),
                    STATE,
                    CONSTANTS));
        assertTrue(kernel.narrow(box, new double[] {-0.6}), expression::toString);
        assertTrue(box[0].contains(at[0]) && box[1].contains(at[1]), expression::toString);
      }
    }
    assertTrue(finite > 5000);
  }

  /** Thousands of instructions, so that the program is in many parts. */
  @Test
  void compiledWideAndDirectEvaluationAgree() {
    Random random = new Random(2);
    List<Expression> expressions = Stream.generate(() -> random(random, 4)).limit(2000).toList();
    Tape tape = new Tape(expressions, STATE, CONSTANTS);
    double[] compiled = new double[expressions.size()];
    double[] state = {Math.exp(-0.3), Math.exp(0.4)};
    Program.compile(tape).newKernel().evaluate(0.25, state, new double[] {-0.6}, compiled);
    WideKernel interpreted = new WideKernel(tape);
    interpreted.evaluate(0.25, wide(-0.3, 0.4), new double[] {-0.6});
    for (int i = 0; i < compiled.length; i++) {
      Expression expression = expressions.get(i);
      double direct =
          expression.evaluate(
              leaf ->
                  leaf == Expression.TIME
                      ? 0.25
                      : STATE.contains(leaf) ? state[STATE.indexOf(leaf)] : -0.6);
      double allowed = Double.isFinite(direct) ? 1e-11 * Math.abs(direct) : 0;
      assertEquals(direct + 0.0, compiled[i] + 0.0, allowed, expression::toString);
      if (Double.isFinite(direct)) {
        assertEquals(
            direct + 0.0, interpreted.output(i).toDouble() + 0.0, allowed, expression::toString);
      }
    }
  }

  @Test
  void noGeneratedClassIsTooLargeForTheJit() {
    Random random = new Random(3);
    Tape tape =
        new Tape(Stream.generate(() -> random(random, 6)).limit(3000).toList(), STATE, CONSTANTS);
    List<byte[]> classes = new Emitter(tape).classes();
    assertTrue(classes.size() > 10);
    assertTrue(classes.stream().allMatch(bytes -> bytes.length < 8000));
  }

  @Test
  void generatedClassesCanBeUnloaded() throws InputException {
    WeakReference<Object> generated =
        new WeakReference<>(Program.compile(tape("x*y")).newKernel().getClass());
    for (int i = 0; i < 20 && generated.get() != null; i++) {
      System.gc();
    }
    assertNull(generated.get());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^2/y|5000|9000|1000
          x/(x + y)|-5000|-4000|-1000
          sqrt(x)*y^-0.25|-9000|4000|-5500
          (1 - exp(-x))/y|-7000|-7001|1
          exp(y)/x|1000|10|21026.465794806718
          cosh(y)*2|0|10|22026.465794806718
          ln(1 + x)|3000|0|8.006367567650246
          max(x, y) + if(x < y, 1, 0)|-2000|-3000|-2000
          """)
  void wideArithmeticWorksFarBeyondDoubles(
      String expression, double logX, double logY, double logResult) throws InputException {
    WideKernel kernel = new WideKernel(tape(expression));
    kernel.evaluate(0, wide(logX, logY), new double[1]);
    assertEquals(logResult, kernel.output(0).logMagnitude(), 1e-10);
  }

  @Test
  void theRoundingBoundCoversCancellation() throws InputException {
    Tape tape = tape("(2 + x) - 1 - 1 - x");
    double[] value = new double[2];
    double[] bound = new double[2];
    Program.compile(tape).newKernel().evaluate(0, new double[] {1e-10, 0}, new double[1], value);
    new RoundingBound(tape).evaluate(0, new double[] {1e-10, 0}, new double[1], bound);
    assertTrue(value[0] != 0 && Math.abs(value[0]) <= bound[0] && bound[0] < 1e-15);
  }
}
