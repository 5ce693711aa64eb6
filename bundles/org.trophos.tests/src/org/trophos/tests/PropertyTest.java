package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.core.Reading;
import org.trophos.core.internal.experiment.ExperimentReader;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Operator;
import org.trophos.model.Place;
import org.trophos.model.Problem;

/** What must hold for any expression, and for any damage to a file. All are seeded. */
class PropertyTest {
  private static final List<Expression> LEAVES =
      List.of(
          Expression.symbol("x"),
          Expression.symbol("y"),
          Expression.constant(0.5),
          Expression.constant(-3),
          Expression.ONE);
  private static final List<Operator> OPERATORS =
      Stream.of(Operator.values())
          .filter(one -> one.arity() > 0 && !one.isMovement() && one != Operator.DELAY)
          .toList();

  @TempDir Path folder;

  private static Expression random(Random random, int depth) {
    Operator operator = OPERATORS.get(random.nextInt(OPERATORS.size()));
    return depth == 0
        ? LEAVES.get(random.nextInt(LEAVES.size()))
        : Expression.of(
            operator,
            Stream.generate(() -> random(random, random.nextInt(depth)))
                .limit(operator.arity())
                .toList());
  }

  private static Stream<Expression> defined(long seed, int count) {
    Random random = new Random(seed);
    return Stream.generate(() -> random(random, 4))
        .filter(
            one -> Graph.order(List.of(one)).stream().allMatch(part -> Math.abs(value(part)) < 1e4))
        .limit(count);
  }

  private static double value(Expression expression) {
    return expression.evaluate(leaf -> leaf.name().equals("x") ? 0.37 : 1.21);
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.model", "m.ode", "m.xml"})
  void whatIsWrittenReadsBackWithTheSameValue(String file) throws InputException {
    Catalog catalog = Extensions.installed();
    for (Expression expression : defined(1, 1000).toList()) {
      Model model =
          new Model(
              Stream.of("x", "y")
                  .map(
                      name ->
                          new Model.Variable(
                              new Model.Setting(name, Expression.ONE, Place.of("")),
                              false,
                              expression))
                  .toList(),
              List.of(),
              List.of(),
              List.of());
      String text = catalog.write(new Reading(model), file, remark -> {}).orElseThrow();
      Reading back = catalog.study(text, file, Place.of(""));
      assertEquals(
          value(expression),
          value(back.model().rates().get(0)),
          1e-10 * (1 + Math.abs(value(expression))),
          text);
      assertEquals(List.of(), back.warnings(), text);
    }
  }

  @Test
  void derivativesAgreeWithAutomaticDifferentiation() {
    DSFactory factory = new DSFactory(2, 2);
    int compared = 0;
    for (Expression expression : defined(2, 5000).toList()) {
      DerivativeStructure automatic = automatic(expression, factory);
      if (DoubleStream.of(automatic.getAllDerivatives()).allMatch(one -> Math.abs(one) < 1e6)) {
        compared++;
        Expression byX = expression.derivative(LEAVES.get(0));
        double scale =
            1e-9 * (1 + DoubleStream.of(automatic.getAllDerivatives()).map(Math::abs).sum());
        assertEquals(automatic.getPartialDerivative(1, 0), value(byX), scale, expression::toString);
        assertEquals(
            automatic.getPartialDerivative(1, 1),
            value(byX.derivative(LEAVES.get(1))),
            scale,
            expression::toString);
        assertEquals(
            automatic.getPartialDerivative(2, 0),
            value(byX.derivative(LEAVES.get(0))),
            scale,
            expression::toString);
      }
    }
    assertTrue(compared > 4000);
  }

  private static DerivativeStructure automatic(Expression node, DSFactory factory) {
    if (node.operands().isEmpty()) {
      return node.isConstant()
          ? factory.constant(node.value())
          : factory.variable(LEAVES.indexOf(node), value(node));
    }
    List<DerivativeStructure> parts =
        node.operands().stream().map(part -> automatic(part, factory)).toList();
    DerivativeStructure a = parts.get(0);
    DerivativeStructure b = parts.get(parts.size() - 1);
    return switch (node.operator()) {
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case MULTIPLY -> a.multiply(b);
      case DIVIDE -> a.divide(b);
      case POWER -> node.operand(1).isConstant() ? a.pow(b.getValue()) : a.pow(b);
      case NEGATE -> a.negate();
      case SQRT -> a.sqrt();
      case EXP -> a.exp();
      case EXPM1 -> a.expm1();
      case LOG -> a.log();
      case LOG1P -> a.log1p();
      case SIN -> a.sin();
      case COS -> a.cos();
      case TAN -> a.tan();
      case ASIN -> a.asin();
      case ACOS -> a.acos();
      case ATAN -> a.atan();
      case SINH -> a.sinh();
      case COSH -> a.cosh();
      case TANH -> a.tanh();
      case ABS -> a.getValue() < 0 ? a.negate() : a;
      case MIN -> b.getValue() < a.getValue() ? b : a;
      case MAX -> a.getValue() < b.getValue() ? b : a;
      case IF -> a.getValue() != 0 ? parts.get(1) : b;
      default -> factory.constant(value(node));
    };
  }

  private static String mutated(String text, Random random) {
    String pieces = "(){}[]<>,;:='\"#@!%&*^-+./\\ \n\t0919exjt|é";
    StringBuilder changed = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(changed.length());
      int other = random.nextInt(changed.length());
      switch (random.nextInt(3)) {
        case 0 -> changed.delete(at, at + 1 + random.nextInt(5));
        case 1 -> changed.insert(at, pieces.charAt(random.nextInt(pieces.length())));
        default ->
            changed.insert(
                at,
                changed.substring(other, Math.min(changed.length(), other + random.nextInt(20))));
      }
    }
    return changed.toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.ode", "m.xml", "e.experiment", "d.csv"})
  void aDamagedFileIsReadOrRefusedButNeverCrashes(String victim)
      throws IOException, InputException {
    String ode =
        "par a=1, n=1\n"
            + "!b=2*a\n"
            + "f(u)=if(u>1)then(u^2)else(0)\n"
            + "x[0..1]'=f(x[j])-sum(0,n)of(shift(x0,i'))*b+delay(y,1)\n"
            + "y'=-y\n"
            + "%[1..2]\n"
            + "aux z[j]=x[j-1]\n"
            + "%\n"
            + "y(0)=2\n"
            + "x0(0)=1\n"
            + "global 1 {y-3} {y=0;x0=y}\n"
            + "@ total=5, delay=2\n"
            + "done\n";
    Catalog catalog = Extensions.installed();
    Map<String, String> files =
        Map.of(
            "m.ode",
            ode,
            "m.xml",
            catalog
                .write(catalog.study(ode, "m.ode", Place.of("")), "m.xml", remark -> {})
                .orElseThrow(),
            "d.csv",
            "# counts\nDate;\"y\";x0\n2020-01-30;1,5;2\n2020-02-01;NA;3,5\n2020-02-03;1;4\n",
            "e.experiment",
            "model: m.ode\n"
                + "set: {a: 2*n}\n"
                + "steps:\n"
                + "  a: &a {analysis: fit, data: d.csv, estimate: [a], bounds: {a: [0, 9]}, series:"
                + " {y: y}}\n"
                + "  b:\n"
                + "    analysis: sweep\n"
                + "    vary: {a: {from: 1, to: 2, count: 3}}\n"
                + "    run: {analysis: simulate, until: 1}\n"
                + "    expect: {count: {printed: [3], verdict: agrees}}\n");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    Path checked = folder.resolve(victim.equals("d.csv") ? "e.experiment" : victim);
    assertEquals(
        List.of(), ExperimentReader.check(SourceFile.read(checked, Place.of("")), catalog));
    Random random = new Random(3);
    for (int trial = 0; trial < 2000; trial++) {
      String text = mutated(files.get(victim), random);
      Files.writeString(folder.resolve(victim), text);
      List<Problem> problems =
          assertDoesNotThrow(
              () -> ExperimentReader.check(SourceFile.read(checked, Place.of("")), catalog), text);
      assertTrue(
          problems.stream().noneMatch(one -> one.message().contains("Exception")),
          () -> text + problems);
    }
  }
}
