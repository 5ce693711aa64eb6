package org.trophos.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.model.language.ModelLanguage;

class DerivativesTest {
  private static final Expression X = Expression.symbol("x");

  private static Expression parse(String text) throws InputException {
    return ModelLanguage.read("state x = 1\nx' = " + text, "m").localRates().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^5|3|60*x^2
          x^5|6|0
          1/(1 + x)|4|24/(1 + x)^5
          exp(2*x)|7|128*exp(2*x)
          1 - exp(-x)|2|-exp(-x)
          ln(x)|3|2/x^3
          ln(1 + x)|2|-1/(1 + x)^2
          sqrt(x)|2|-x^-1.5/4
          x^x|1|x^x*(1 + ln(x))
          2^x|2|2^x*ln(2)^2
          sin(x)*cos(x)|2|-2*sin(2*x)
          tan(x)|1|1/cos(x)^2
          asin(x) - acos(x)|1|2/sqrt(1 - x^2)
          atan(x)|2|-2*x/(1 + x^2)^2
          sinh(x) + cosh(x)|3|exp(x)
          tanh(x)|1|1/cosh(x)^2
          abs(x - 1) + max(x^2, 0) + min(x, 0) + floor(x)|1|2*x - 1
          if(x < 1, x^2, sqrt(x - 1))|1|2*x
          """)
  void derivativesOfAnyOrderMatchClosedForms(String function, int order, String closedForm)
      throws InputException {
    Expression derivative = parse(function);
    for (int i = 0; i < order; i++) {
      derivative = derivative.derivative(X);
    }
    double expected = parse(closedForm).evaluate(leaf -> 0.3);
    assertEquals(expected, derivative.evaluate(leaf -> 0.3), 1e-13 * Math.abs(expected));
  }

  @Test
  void equalExpressionsAreOneObject() throws InputException {
    assertSame(parse("x/(1 + x)"), parse("sin(x/(1 + x))").operand(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x - (x - 1)",
        "(x^2)^x",
        "(-x)^2 - x^-2",
        "x/(2*x)",
        "-(x + 1)*x",
        "if(not x < 1 and (x < 2 or x == 3), abs(x), 1e-9)"
      })
  void printedExpressionsReadBackTheSame(String text) throws InputException {
    assertSame(parse(text), parse(parse(text).toString()));
  }
}
