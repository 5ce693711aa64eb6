package org.trophos.compiler;

/**
 * Truth values as the numbers 1 and 0. It is public only because generated code calls it, and is
 * not for other clients.
 */
public final class Logic {
  private Logic() {}

  public static double less(double a, double b) {
    return a < b ? 1 : 0;
  }

  public static double lessOrEqual(double a, double b) {
    return a <= b ? 1 : 0;
  }

  public static double equal(double a, double b) {
    return a == b ? 1 : 0;
  }

  public static double and(double a, double b) {
    return a != 0 && b != 0 ? 1 : 0;
  }

  public static double or(double a, double b) {
    return a != 0 || b != 0 ? 1 : 0;
  }

  public static double not(double a) {
    return a == 0 ? 1 : 0;
  }

  public static double choose(double test, double yes, double no) {
    return test != 0 ? yes : no;
  }
}
