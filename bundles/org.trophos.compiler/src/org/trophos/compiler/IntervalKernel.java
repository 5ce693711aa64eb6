package org.trophos.compiler;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trophos.model.Operator;

/** Encloses a tape's values over a box of states, and narrows the box towards their zeros. */
public final class IntervalKernel {
  private static final Interval FALSE = Interval.of(0);
  private static final Interval TRUE = Interval.of(1);
  private static final Interval UNKNOWN = new Interval(0, 1);
  private static final Interval UNIT = new Interval(-1, 1);

  private final Tape tape;
  private final Interval[] values;

  /** Whether a value is needed whichever way each choice goes. */
  private final boolean[] certain;

  /** Whether a value is defined and continuous over the whole box. */
  private final boolean[] regular;

  public IntervalKernel(Tape tape) {
    this.tape = tape;
    this.values = new Interval[tape.length()];
    this.certain = new boolean[tape.length()];
    this.regular = new boolean[tape.length()];
  }

  /** Computes the enclosures, for {@link #output} to hand out. The tape must not use the time. */
  public void evaluate(Interval[] box, double[] constants) {
    for (int position = 0; position < values.length; position++) {
      Tape.Instruction step = tape.at(position);
      regular[position] = true;
      values[position] =
          switch (step.source()) {
            case LITERAL -> Interval.of(step.literal());
            case TIME -> Interval.ALL;
            case STATE -> box[step.a()];
            case CONSTANT -> Interval.of(constants[step.a()]);
            case NONE -> operation(step, position);
          };
    }
  }

  public Interval output(int index) {
    return values[tape.output(index)];
  }

  /** Whether all outputs are defined, bounded and free of jumps over the latest box. */
  public boolean isContinuous() {
    return IntStream.range(0, tape.outputCount()).allMatch(i -> regular[tape.output(i)]);
  }

  private Interval operation(Tape.Instruction step, int position) {
    Operator operator = step.operator();
    Interval a = values[step.a()];
    if (operator == Operator.IF) {
      int chosen = a.contains(0) ? step.c() : step.b();
      boolean isDecided = !a.contains(0) || a.width() == 0;
      regular[position] = isDecided && regular[chosen];
      return isDecided ? values[chosen] : values[step.b()].hull(values[step.c()]);
    }
    int second = operator.arity() > 1 ? step.b() : step.a();
    Interval b = values[second];
    if (a.isEmpty() || b.isEmpty()) {
      regular[position] = false;
      return operator.isLogical() ? UNKNOWN : Interval.EMPTY;
    }
    // Parameters alone give the very number that compiled code uses, so x^(n - 1) stays whole.
    Interval result =
        tape.isConstant(position)
            ? Interval.of(operator.apply(a.lo(), b.lo(), 0))
            : apply(operator, a, b);
    boolean jumps = (operator.isLogical() || operator == Operator.FLOOR) && result.width() > 0;
    boolean leavesDomain =
        a.lo() < 0
                && (operator == Operator.SQRT
                    || operator == Operator.POWER && (b.width() > 0 || b.lo() != Math.rint(b.lo())))
            || (operator == Operator.ASIN || operator == Operator.ACOS) && a.magnitude() > 1;
    regular[position] =
        regular[step.a()]
            && regular[second]
            && !jumps
            && !leavesDomain
            && Double.isFinite(result.width());
    return result;
  }

  private static Interval apply(Operator operator, Interval a, Interval b) {
    return switch (operator) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case MULTIPLY -> a == b ? a.power(Interval.of(2)) : a.times(b);
      case DIVIDE -> a.over(b);
      case POWER -> a.power(b);
      case NEGATE -> a.negate();
      case ABS -> a.abs();
      case SQRT -> a.meet(Interval.NON_NEGATIVE).map(Math::sqrt);
      case LOG -> a.meet(Interval.NON_NEGATIVE).map(Math::log);
      case LOG1P -> a.meet(new Interval(-1, Double.POSITIVE_INFINITY)).map(Math::log1p);
      case EXP -> positive(a.map(Math::exp));
      case EXPM1, ATAN, SINH, TANH -> a.map(x -> operator.apply(x, 0, 0));
      case COSH -> a.abs().map(Math::cosh);
      case ASIN -> a.meet(UNIT).map(Math::asin);
      case ACOS -> a.meet(UNIT).negate().map(x -> Math.acos(-x));
      case SIN -> a.cosine(Math.PI / 2);
      case COS -> a.cosine(0);
      case TAN -> a.cosine(0).contains(0) ? Interval.ALL : a.map(Math::tan);
      case MIN -> new Interval(Math.min(a.lo(), b.lo()), Math.min(a.hi(), b.hi()));
      case MAX -> new Interval(Math.max(a.lo(), b.lo()), Math.max(a.hi(), b.hi()));
      case FLOOR -> new Interval(Math.floor(a.lo()), Math.floor(a.hi()));
      case LESS -> truth(a.hi() < b.lo(), a.lo() >= b.hi());
      case LESS_OR_EQUAL -> truth(a.hi() <= b.lo(), a.lo() > b.hi());
      case EQUAL -> truth(a.width() == 0 && a.equals(b), a.meet(b).isEmpty());
      case AND -> truth(!a.contains(0) && !b.contains(0), a.magnitude() == 0 || b.magnitude() == 0);
      case OR -> truth(!a.contains(0) || !b.contains(0), a.magnitude() == 0 && b.magnitude() == 0);
      case NOT -> truth(a.magnitude() == 0, !a.contains(0));
      default -> Interval.ALL;
    };
  }

  /** An exponential that underflows is still not zero. */
  private static Interval positive(Interval exponential) {
    return new Interval(exponential.lo(), Math.max(exponential.hi(), Double.MIN_NORMAL));
  }

  private static Interval truth(boolean always, boolean never) {
    return always ? TRUE : never ? FALSE : UNKNOWN;
  }

  /**
   * Removes from the box what cannot make every output zero, by propagating that demand back
   * through the operations (the HC4 contractor). Tells whether anything is left.
   */
  public boolean narrow(Interval[] box, double[] constants) {
    evaluate(box, constants);
    Arrays.fill(certain, false);
    for (int i = 0; i < tape.outputCount(); i++) {
      demand(tape.output(i), FALSE);
    }
    for (int position = values.length - 1; position >= 0; position--) {
      Tape.Instruction step = tape.at(position);
      if (certain[position] && values[position].isEmpty()) {
        return false;
      }
      if (certain[position] && step.source() == Tape.Source.STATE) {
        box[step.a()] = values[position];
      } else if (certain[position]
          && step.source() == Tape.Source.NONE
          && !tape.isConstant(position)) {
        invert(step, values[position]);
      }
    }
    return true;
  }

  private void demand(int position, Interval allowed) {
    certain[position] = true;
    values[position] = values[position].meet(allowed);
  }

  private void invert(Tape.Instruction step, Interval result) {
    Interval a = values[step.a()];
    Interval b = values[step.b()];
    switch (step.operator()) {
      case ADD -> demandBoth(step, result.minus(b), result.minus(a));
      case SUBTRACT -> demandBoth(step, result.plus(b), a.minus(result));
      case MULTIPLY -> demandBoth(step, factor(result, b), factor(result, a));
      case DIVIDE -> demandBoth(step, result.times(b), factor(a, result));
      case NEGATE -> demand(step.a(), result.negate());
      case SQRT -> demand(step.a(), result.power(Interval.of(2)));
      case EXP -> demand(step.a(), result.hi() > 0 ? result.map(Math::log) : Interval.EMPTY);
      case EXPM1 -> demand(step.a(), result.map(Math::log1p));
      case LOG -> demand(step.a(), result.map(Math::exp));
      case POWER -> {
        if (b.width() == 0 && b.lo() > 0) {
          Interval root = result.abs().power(Interval.of(1).over(b));
          demand(step.a(), a.meet(root).hull(a.meet(root.negate())));
        }
      }
      default -> {}
    }
  }

  private void demandBoth(Tape.Instruction step, Interval first, Interval second) {
    demand(step.a(), first);
    demand(step.b(), second);
  }

  /** The values whose product with some value of the other factor lies in the product. */
  private static Interval factor(Interval product, Interval other) {
    return product.contains(0) && other.contains(0) ? Interval.ALL : product.over(other);
  }
}
