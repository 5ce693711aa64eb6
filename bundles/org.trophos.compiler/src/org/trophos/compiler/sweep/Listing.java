package org.trophos.compiler.sweep;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Operator;

/** A recipe as steps, each after those whose results it uses. */
final class Listing {
  /** Whole and half powers up to this one are multiplied out, at a cost of a few roundings. */
  private static final int LARGEST_MULTIPLIED_POWER = 16;

  final List<Step> steps = new ArrayList<>();

  private final Recipe recipe;
  private final boolean isVector;
  private final Map<Step, Integer> positions = new HashMap<>();
  private final Map<Expression, Integer> lowered = new HashMap<>();
  private final Elementary elementary = new Elementary(this);

  Listing(Recipe recipe, boolean isVector) {
    this.recipe = recipe;
    this.isVector = isVector;

    recipe
        .stores()
        .forEach((slot, value) -> add(new Step(Step.Kind.STORE, List.of(lower(value)), slot)));
    for (int k = 0; k < recipe.maxima().size(); k++) {
      add(new Step(Step.Kind.MAXIMUM, List.of(lower(recipe.maxima().get(k))), Integer.valueOf(k)));
    }
  }

  /** The steps that lead to a store or a maximum; a product that was fused is not among them. */
  BitSet needed() {
    BitSet needed = new BitSet();
    for (int position = steps.size() - 1; position >= 0; position--) {
      Step step = steps.get(position);
      if (step.kind() == Step.Kind.STORE
          || step.kind() == Step.Kind.MAXIMUM
          || needed.get(position)) {
        needed.set(position);
        step.operands().forEach(needed::set);
      }
    }
    return needed;
  }

  private int add(Step step) {
    Integer known = positions.putIfAbsent(step, steps.size());
    if (known != null) {
      return known;
    }
    steps.add(step);
    return steps.size() - 1;
  }

  int of(Step.Kind kind, int... operands) {
    return add(new Step(kind, IntStream.of(operands).boxed().toList(), ""));
  }

  int literal(double value) {
    return add(new Step(Step.Kind.LITERAL, List.of(), Double.valueOf(value)));
  }

  int choose(Operator comparison, int left, int right, int yes, int no) {
    return add(new Step(Step.Kind.CHOOSE, List.of(left, right, yes, no), comparison));
  }

  int sum(int a, int b) {
    for (int[] pair : new int[][] {{b, a}, {a, b}}) {
      Step term = steps.get(pair[0]);
      if (isVector && Lanes.canFuse() && term.kind() == Step.Kind.MULTIPLY) {
        return of(Step.Kind.FUSED, term.operands().get(0), term.operands().get(1), pair[1]);
      }
    }
    return of(Step.Kind.ADD, a, b);
  }

  int product(int a, int b) {
    return of(Step.Kind.MULTIPLY, a, b);
  }

  private int lower(Expression root) {
    for (Expression node : Graph.order(List.of(root))) {
      if (!lowered.containsKey(node)) {
        lowered.put(node, node.operands().isEmpty() ? leaf(node) : operation(node));
      }
    }
    return at(root);
  }

  private int at(Expression node) {
    return Objects.requireNonNull(lowered.get(node));
  }

  private int leaf(Expression node) {
    Slot slot = recipe.reads().get(node);
    if (slot != null || node.isConstant()) {
      return slot != null ? add(new Step(Step.Kind.READ, List.of(), slot)) : literal(node.value());
    }
    int index = recipe.constants().indexOf(node);
    if (index < 0) {
      throw new IllegalArgumentException("'" + node + "' is neither read nor a constant");
    }
    return add(new Step(Step.Kind.CONSTANT, List.of(), Integer.valueOf(index)));
  }

  private int operation(Expression node) {
    Operator operator = node.operator();
    int a = at(node.operand(0));
    int b = at(node.operand(node.operands().size() - 1));
    return switch (operator) {
      case ADD -> sum(a, b);
      case SUBTRACT -> of(Step.Kind.SUBTRACT, a, b);
      case MULTIPLY -> product(a, b);
      case DIVIDE -> of(Step.Kind.DIVIDE, a, b);
      case NEGATE -> of(Step.Kind.NEGATE, a);
      case ABS -> of(Step.Kind.ABS, a);
      case SQRT -> of(Step.Kind.SQRT, a);
      case MIN -> choose(Operator.LESS, b, a, b, a);
      case MAX -> choose(Operator.LESS, a, b, b, a);
      case LESS, LESS_OR_EQUAL, EQUAL -> choose(operator, a, b, literal(1), literal(0));
      case NOT -> when(node.operand(0), literal(0), literal(1));
      case AND -> when(node.operand(0), when(node.operand(1), literal(1), literal(0)), literal(0));
      case OR -> when(node.operand(0), literal(1), when(node.operand(1), literal(1), literal(0)));
      case IF -> when(node.operand(0), at(node.operand(1)), b);
      case POWER -> power(a, node.operand(1));
      case EXP -> isVector ? elementary.exp(a) : call(operator, a);
      case EXPM1 -> isVector ? elementary.expm1(a) : call(operator, a);
      case LOG -> isVector ? elementary.log(a) : call(operator, a);
      case LOG1P -> isVector ? elementary.log1p(a) : call(operator, a);
      case TANH -> isVector ? elementary.tanh(a) : call(operator, a);
      case LAPLACIAN, DIVERGENCE, GRADIENT ->
          throw new IllegalArgumentException("movement must be discretised first");
      default -> call(operator, a);
    };
  }

  private int call(Operator function, int... operands) {
    return add(new Step(Step.Kind.CALL, IntStream.of(operands).boxed().toList(), function));
  }

  private int when(Expression test, int yes, int no) {
    return test.operator().isComparison()
        ? choose(test.operator(), at(test.operand(0)), at(test.operand(1)), yes, no)
        : choose(Operator.EQUAL, at(test), literal(0), no, yes);
  }

  private int power(int base, Expression exponent) {
    double size = Math.abs(exponent.value());
    if (exponent.isConstant()
        && size <= LARGEST_MULTIPLIED_POWER
        && 2 * size == Math.rint(2 * size)) {
      int root = of(Step.Kind.SQRT, base);
      int result =
          size < 1
              ? root
              : size == (int) size
                  ? wholePower(base, (int) size)
                  : product(root, wholePower(base, (int) size));
      return exponent.value() > 0 ? result : of(Step.Kind.DIVIDE, literal(1), result);
    }
    // Only a whole exponent has a value for a negative base, and only the library knows that.
    return isVector && exponent.isConstant() && size != Math.rint(size)
        ? elementary.exp(product(at(exponent), elementary.log(base)))
        : call(Operator.POWER, base, at(exponent));
  }

  private int wholePower(int base, int exponent) {
    if (exponent == 1) {
      return base;
    }
    int half = wholePower(base, exponent / 2);
    return exponent % 2 == 0 ? product(half, half) : product(product(half, half), base);
  }
}
