package org.trophos.bifurcation.local;

import java.util.Locale;

/** The kinds of special point, and of the curves that they form. */
public enum PointType {
  FOLD("LP"),
  HOPF("H"),
  TRANSCRITICAL("TC"),
  PITCHFORK("PF"),
  NEUTRAL_SADDLE("NS"),
  TURING("T"),
  CUSP("CP"),
  BOGDANOV_TAKENS("BT"),
  GENERALIZED_HOPF("GH"),
  ZERO_HOPF("ZH"),
  DOUBLE_HOPF("HH"),
  TURING_HOPF("TH"),
  SADDLE_NODE_TRANSCRITICAL("SNTC"),
  CUSP_TRANSCRITICAL("CPTC"),
  PITCHFORK_TRANSCRITICAL("PTC"),
  CYCLE_FOLD("LPC"),
  PERIOD_DOUBLING("PD"),
  TORUS("TR"),
  HOMOCLINIC("Hom");

  private final String abbreviation;

  PointType(String abbreviation) {
    this.abbreviation = abbreviation;
  }

  /** The name in results. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The customary label in diagrams. */
  public String abbreviation() {
    return abbreviation;
  }

  /** Whether this is a transcritical point, plain or degenerate. */
  public boolean isTranscritical() {
    return this == TRANSCRITICAL
        || this == SADDLE_NODE_TRANSCRITICAL
        || this == CUSP_TRANSCRITICAL
        || this == PITCHFORK_TRANSCRITICAL;
  }
}
