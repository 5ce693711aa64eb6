package org.trophos.simulation.series;

import java.util.List;

/** Labels that the charts of every kind of simulation share. */
public final class Labels {
  private static final int MOST_NAMED = 4;

  private Labels() {}

  /** The label of an axis that shows several variables. */
  public static String axis(List<String> names) {
    return names.size() <= MOST_NAMED ? String.join(", ", names) : "value";
  }
}
