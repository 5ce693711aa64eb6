package org.trophos.biocontrol.templates;

import java.util.List;

/**
 * What one consumer eats in a unit of time. In a formula, N stands for the density of its food and
 * P for its own, and # for the number of the link.
 */
public enum Response {
  HOLLING_I("Holling I (linear)", "a#*N"),
  HOLLING_II("Holling II (saturating)", "a#*N/(1 + a#*h#*N)", "h# = 1"),
  HOLLING_III("Holling III (sigmoid)", "a#*N^2/(1 + a#*h#*N^2)", "h# = 1"),
  HOLLING_IV("Holling IV (group defence)", "a#*N/(1 + a#*h#*N + b#*N^2)", "h# = 1", "b# = 0.1"),
  BEDDINGTON_DEANGELIS(
      "Beddington-DeAngelis (interference)", "a#*N/(1 + a#*h#*N + c#*P)", "h# = 1", "c# = 0.3"),
  CROWLEY_MARTIN(
      "Crowley-Martin (interference while handling)",
      "a#*N/((1 + a#*h#*N)*(1 + c#*P))",
      "h# = 1",
      "c# = 0.3"),
  HASSELL_VARLEY(
      "Hassell-Varley (interference as a power)", "a#*N/(P^σ# + a#*h#*N)", "h# = 1", "σ# = 0.5"),
  HERD("Square root (prey in herds)", "a#*sqrt(N)/(1 + a#*h#*sqrt(N))", "h# = 1"),
  LESLIE_GOWER("Leslie-Gower (the food sets a capacity)", "a#*N/(1 + a#*h#*N)", "h# = 1"),
  ADDITIONAL_FOOD(
      "Holling II, with additional food",
      "a#*N/(1 + α#*ξ# + a#*h#*N)",
      "h# = 1",
      "ξ# = 0.2",
      "α# = 0.5");

  public final String title;
  final String formula;
  final List<String> parameters;

  Response(String title, String formula, String... parameters) {
    this.title = title;
    this.formula = formula;
    this.parameters = List.of(parameters);
  }
}
