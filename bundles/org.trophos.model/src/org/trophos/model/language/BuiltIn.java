package org.trophos.model.language;

import static org.trophos.model.Expression.ONE;
import static org.trophos.model.Expression.ZERO;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.trophos.model.Expression;
import org.trophos.model.Operator;

/**
 * A function that every model may call.
 *
 * @param fewest the fewest arguments that it takes
 * @param most the most
 * @param builder makes its expression from the arguments
 */
record BuiltIn(int fewest, int most, Function<List<Expression>, Expression> builder) {
  static final Map<String, BuiltIn> ALL = table();

  private static Map<String, BuiltIn> table() {
    Map<String, BuiltIn> table = new TreeMap<>();
    for (String name :
        "sqrt exp expm1 log log1p sin cos tan asin acos atan sinh cosh tanh abs floor if"
            .split(" ")) {
      table.put(name, plain(Operator.valueOf(name.toUpperCase(Locale.ROOT))));
    }
    table.put("ln", plain(Operator.LOG));
    table.put("pow", plain(Operator.POWER));
    table.put("lap", plain(Operator.LAPLACIAN));
    table.put("div", plain(Operator.DIVERGENCE));
    table.put("grad", plain(Operator.GRADIENT));
    table.put("log10", logarithm(10));
    table.put("log2", logarithm(2));
    table.put("ceil", unary(x -> Expression.of(Operator.FLOOR, x.negate()).negate()));
    table.put(
        "sign",
        unary(
            x ->
                Expression.of(Operator.LESS, ZERO, x)
                    .minus(Expression.of(Operator.LESS, x, ZERO))));
    table.put(
        "heaviside",
        unary(x -> Expression.of(Operator.IF, Expression.of(Operator.LESS, x, ZERO), ZERO, ONE)));
    table.put("mod", new BuiltIn(2, 2, both -> remainder(both.get(0), both.get(1))));
    table.put("min", repeated(Operator.MIN));
    table.put("max", repeated(Operator.MAX));
    return Collections.unmodifiableMap(table);
  }

  private static Expression remainder(Expression a, Expression b) {
    return a.minus(b.times(Expression.of(Operator.FLOOR, a.over(b))));
  }

  private static BuiltIn plain(Operator operator) {
    return new BuiltIn(operator.arity(), operator.arity(), all -> Expression.of(operator, all));
  }

  private static BuiltIn unary(UnaryOperator<Expression> builder) {
    return new BuiltIn(1, 1, all -> builder.apply(all.get(0)));
  }

  private static BuiltIn logarithm(double base) {
    return unary(x -> Expression.of(Operator.LOG, x).over(Expression.constant(Math.log(base))));
  }

  private static BuiltIn repeated(Operator operator) {
    return new BuiltIn(
        2,
        Integer.MAX_VALUE,
        all -> all.stream().skip(1).reduce(all.get(0), (a, b) -> Expression.of(operator, a, b)));
  }
}
