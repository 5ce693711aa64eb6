package org.trophos.model.language;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.model.Expression;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Place;
import org.trophos.model.Problem;
import org.trophos.model.Values;

class ModelLanguageTest {
  private static Model read(String text) throws InputException {
    return ModelLanguage.read(text, "m.model");
  }

  /** The first rate at the start, with t = 2. */
  private static double rate(String text) throws InputException {
    Model model = read(text);
    Values values = Values.of(model);
    return model
        .localRates()
        .get(0)
        .evaluate(
            leaf ->
                leaf == Expression.TIME
                    ? 2
                    : values.evaluate(
                        model.stateSymbols().contains(leaf)
                            ? Expression.initial(leaf.name())
                            : leaf));
  }

  private static List<String> problems(String text) {
    return assertThrows(InputException.class, () -> read(text)).problems().stream()
        .map(Problem::toString)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -2^2|-4
          2^3^2|512
          2**3**2|512
          2^-1|0.5
          -x^2|-9
          12/2/3|2
          1 - 2 - 3|-4
          1 - 2 + 3 - 4 + 5 - 6 + 7 - 8 + 9 - x|2
          2*-x|-6
          [1 + x]*{x - 1}|8
          log(exp(2)) + ln(1)|2
          log10(1000) + log2(8)|6
          min(4, x, 5) + max(1, 2)|5
          mod(-1, x) + floor(2.5) + ceil(2.5) + sign(-x) + heaviside(0)|7
          if(x > 2 and not x > 4, 1, 0)|1
          if(x < 2 or x != 3, 1, 0)|0
          if(1 < x <= 3, 1, 0) + if(5 > x > 4, 10, 0)|1
          2*3 < 4|0
          cos(pi) + cos(π)|-2
          t*x(0)*x(t)|18
          e^(x - 3)|1
          x² − 2·x × 1e−1|8.4
          x⁻¹*√9|1
          𝑥 + 1|4
          x + lap(x^2) + div(x*grad(x) - grad(x)/2)|3
          """)
  void expressionsHaveTheirMathematicalValue(String expression, double expected)
      throws InputException {
    assertEquals(expected, rate("state x = 3\nx' = " + expression), 1e-14);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "state x = 3\nparameter ω4 = 2\nx' = omega4*x",
        "state x = 3\nparameter omega4 = 2\nx′\u00A0=\u00A0ω₄·x",
        "dx/dt = a*x\nparameter a = b + 1, b = 1\nstate x = 3",
        "state x = 3\rx’ = x +  # goes on\r\r  x",
        "state x = 3\r\nx' = (x\r\n + x)",
        "parameter e = 1, pi = 1,\n  beta = 2, exp = 1, t = 1\nstate x = 3\nx' = e^2*pi*β*exp*t*x",
        "state x = 3\nf(x, a) = a*g(x)\ng(z) = z\nq = f(x, 2)\nx' = q",
        "state x = y + 1, y = 2\nx' = 2*x\ny' = 0",
        "state state = 3\nstate' = 2*state"
      })
  void everyWayOfWritingAModelReadsAlike(String text) throws InputException {
    assertEquals(6, rate(text));
  }

  @Test
  void namesKeepTheDeclaredSpellingAndTheirCase() throws InputException {
    Model model = read("population Ω = 1, omega = 2\nOmega' = 0\nω' = 0");
    assertEquals(List.of("Ω", "omega"), model.variableNames());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x' = xy|3:6: unknown name 'xy'. Did you mean 'x*y'?
          x' = grwth|3:6: unknown name 'grwth'. Did you mean 'growth'?
          x' = 2x|3:7: an operator is missing before 'x'. Did you mean '2*x'?
          x' = x(1 - x)|3:6: 'x' is not a function. Did you mean 'x*(…)'?
          x' = sqr(x)|3:6: unknown function 'sqr'. Did you mean 'sqrt'?
          x' = sqrt(x, y)|3:6: 'sqrt' takes 1 argument, not 2
          x' = (x + 1|3:6: this '(' is never closed
          x' = x + 1)|3:11: ')' closes no bracket
          x' = 0,5*x|3:7: a number cannot hold a decimal comma
          x' = x $ 2|3:8: unexpected character '$'
          x' = 𝑥*z|3:8: unknown name 'z'
          x' = e*x|3:6: unknown name 'e'
          x' = 1e999|3:6: '1e999' is beyond the range of doubles
          x' = grad(x)|3:1: 'x' has movement that is not in flux form
          x' = x(t - x)|3:6: state-dependent delays
          x' = x*noise(1)|3:8: noise(…) takes the name of its process
          x'' = x|3:3: equations must be of first order
          """)
  void aFaultGetsOneMessageWithItsPlaceAndAHint(String line, String expected) {
    List<String> problems = problems("population x = 1\nparameter y = 1, growth = 1\n" + line);
    assertEquals(1, problems.size(), problems.toString());
    assertTrue(problems.get(0).startsWith("m.model:" + expected), problems.get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          parameter a = 1/0|is infinite
          parameter a = sqrt(-1)|not a number
          parameter a = NaN|must be finite
          parameter a = a + 1|circular
          parameter a = x|must be constant
          parameter ω = 1, omega = 2|already defined on line 3, as 'ω'
          paramter a = 1|Did you mean 'parameter'?
          q = q + 1|defined through itself
          f(z) = f(z)|defined through itself
          x' = 1|already has a rate equation
          y' = 1|is not declared
          state y = 1|has no rate equation
          condition c: x > 1|Write x(0)
          condition c: x(0) + 1|not an inequality
          every 7: y = 2|an event changes variables
          + x|put the operator at the end
          """)
  void faultyStatementsAreNamed(String line, String expected) {
    List<String> problems = problems("population x = 1\nx' = x\n" + line);
    assertEquals(1, problems.size(), problems.toString());
    assertTrue(
        problems.get(0).startsWith("m.model:3:") && problems.get(0).contains(expected),
        problems.get(0));
  }

  @Test
  void allFaultsAreReportedAtOnceInReadingOrder() {
    List<String> problems =
        problems("population x = -1, y = 2\nparameter a = 1 +, b = 2\nx' = a*(x + b\ny' = xy + c");
    assertEquals(
        List.of("1:12", "2:18", "3:8", "4:6", "4:11"),
        problems.stream()
            .map(problem -> problem.split(": ")[0].substring("m.model:".length()))
            .toList());
  }

  @Test
  void runawayNestingAndExpansionAreRefused() {
    assertTrue(problems("state x = 1\nx' = " + "(".repeat(5000) + "x").get(0).contains("nested"));
    StringBuilder doubling = new StringBuilder("state x = 1\nx' = f40(x)\nf0(z) = sin(z)\n");
    for (int i = 1; i <= 40; i++) {
      doubling.append("f" + i + "(z) = f" + (i - 1) + "(f" + (i - 1) + "(z))\n");
    }
    assertTrue(problems(doubling.toString()).get(0).contains("expand to more than"));
  }

  @Test
  void aVeryLongSumIsNoProblem() throws InputException {
    assertEquals(60_000, rate("state x = 3\nx' = x" + " + x".repeat(19_999)));
  }

  @Test
  void settingsCarryThroughToDerivedValuesAndConditions() throws InputException {
    Model model =
        read("population x = b\nparameter ω = 1, b = 2*ω\nx' = 0\ncondition large: x(0) > 5");
    Place place = Place.of("test");
    Values changed =
        Values.of(model.with("omega", ModelLanguage.readConstant("3*ω", place, model), place));
    assertEquals(Map.of("large", false), Values.of(model).conditions());
    assertArrayEquals(new double[] {3, 6, 6}, changed.constants());
    assertEquals(Map.of("large", true), changed.conditions());
  }

  @Test
  void mutatedTextIsReadOrRefusedButNeverCrashes() {
    String sound =
        "population x = 1, y = 2\nparameter a = 0.5\nf(z) = z/(1 + z)\nx' = x*(1 - x) - f(x)*y\n"
            + "dy/dt = if(x > a, y², -y) + lap(y)\ncondition c: a < x(0)\n";
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 3000; trial++) {
      StringBuilder text = new StringBuilder(sound);
      for (int edit = 0; edit < 3; edit++) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(2),
            random.nextBoolean() ? "" : "" + sound.charAt(random.nextInt(sound.length())));
      }
      try {
        read(text.toString());
      } catch (InputException e) {
        refused++;
        assertTrue(
            e.problems().stream().allMatch(problem -> problem.place().line() > 0), e.getMessage());
      }
    }
    assertTrue(refused > 1000);
  }
}
