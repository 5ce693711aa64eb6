package org.trophos.biocontrol;

/**
 * What is watched in a run. Each variable has a gauge, which in space shows its mean. In space four
 * more follow: the greatest densities of the pest and the agent, and their densities in one cell.
 *
 * @param logarithmic for each variable, whether its level is its logarithm, and not its value
 */
record Gauges(Roles roles, boolean[] logarithmic, boolean isInSpace) {
  int variables() {
    return logarithmic.length;
  }

  int count() {
    return variables() + (isInSpace ? 4 : 0);
  }

  /** The variable that a gauge watches. */
  int owner(int gauge) {
    return gauge < variables()
        ? gauge
        : (gauge - variables()) % 2 == 0 ? roles.pest() : roles.agent();
  }

  boolean isLogarithmic(int gauge) {
    return logarithmic[owner(gauge)];
  }

  int pestPeak() {
    return isInSpace ? variables() : roles.pest();
  }

  int agentPeak() {
    return isInSpace ? variables() + 1 : roles.agent();
  }

  /**
   * The gauges whose peaks mark the laps of an oscillation: one of the pest, and one of the agent.
   */
  int[] leads() {
    return isInSpace
        ? new int[] {variables() + 2, variables() + 3}
        : new int[] {roles.pest(), roles.agent()};
  }

  /**
   * A change of level that says nothing, in a state at rest. Patterns in space never quite stop.
   */
  double stillness() {
    return isInSpace ? 3e-4 : 1e-7;
  }

  /**
   * The part of its swing to which an oscillation's extremes are known. In space they are only
   * sampled.
   */
  double resolution() {
    return isInSpace ? 4e-3 : 1e-5;
  }
}
