package org.trophos.spatial.march;

/** The methods among which steps under error control are chosen. */
enum Method {
  /** Its estimate is that of order three, and so too cautious. */
  CLASSICAL("rk4", 4, 10),
  CHEBYSHEV("rkc", 3, 1),
  /** Its estimate is that of order two. */
  IMPLICIT("ros34pw2", 3, 5);

  final String word;

  /** The power of the step to which the estimate of its error is proportional. */
  final int power;

  /** The multiple of the tolerance that the estimate may reach. */
  final double leeway;

  Method(String word, int power, double leeway) {
    this.word = word;
    this.power = power;
    this.leeway = leeway;
  }
}
