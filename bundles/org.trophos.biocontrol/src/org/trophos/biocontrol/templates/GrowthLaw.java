package org.trophos.biocontrol.templates;

import java.util.List;
import java.util.stream.Stream;

/** How the species at the bottom of a chain grows. In a formula, N stands for its density. */
public enum GrowthLaw {
  LOGISTIC("Logistic", "r*N*(1 - N/K)", "K = 3"),
  EXPONENTIAL("Exponential", "r*N"),
  THETA_LOGISTIC("θ-logistic", "r*N*(1 - (N/K)^θ)", "K = 3", "θ = 2"),
  ALLEE("Logistic, with an Allee threshold", "r*N*(1 - N/K)*(N/A - 1)", "K = 3", "A = 0.3"),
  SMITH("Food-limited (Smith)", "r*N*(K - N)/(K + s*N)", "K = 3", "s = 1");

  public final String title;
  final String formula;
  final List<String> parameters;

  GrowthLaw(String title, String formula, String... parameters) {
    this.title = title;
    this.formula = formula;
    this.parameters = Stream.concat(Stream.of("r = 1"), Stream.of(parameters)).toList();
  }
}
