package org.trophos.simulation.noise;

import org.trophos.model.Model;
import org.trophos.model.Values;

/**
 * What a noisy step asks for.
 *
 * @param times those at which each path is recorded, from 0 to the end
 * @param stride the part of the fastest time scale that a step takes
 */
record Ensemble(
    Model model,
    Values values,
    Diffusion diffusion,
    double[] times,
    double stride,
    double extinctBelow,
    int seed) {
  double until() {
    return times[times.length - 1];
  }
}
