package org.trophos.bifurcation;

/** Test models that several tests share. */
final class Models {
  static final String COMPETITION =
      "population x = 3, y = 2; A = 1 + α*ξ; x' = x*(1 - x/γ) - x*y/(A + x);"
          + "y' = β*(x + ξ)*y/(A + x) - δ*y - c*ξ*y^2; parameter ";

  static final String BYKOV =
      "population x = 0.1, y = 0.1, s = 0.1; parameter q = 1, k = 0.4; z = 1 - x - y - s;"
          + "x' = 5*z^2 - 2*x^2 - 10*x*y; y' = q*z - 0.1*y - 10*x*y; s' = 0.0675*(z - k*s)";

  /** In polar form, r' = r(a + b r² - r⁴) and the angle is the time. */
  static final String BAUTIN =
      "state x = 0, y = 0; parameter a = -0.1, b = 1; q = x^2 + y^2; g = a + b*q - q^2;"
          + "x' = g*x - y; y' = x + g*y";

  static final String SEIR =
      "population S = 0.9, E = 0, I = 0.1; parameter b = 2, m = 0.1; S' = m - b*S*I - m*S;"
          + "E' = b*S*I - (1 + m)*E; I' = E - (0.5 + m)*I";

  private Models() {}
}
