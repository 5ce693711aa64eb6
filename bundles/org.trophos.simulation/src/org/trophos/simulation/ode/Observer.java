package org.trophos.simulation.ode;

/** Is shown the whole solution, piece by piece. */
public interface Observer {
  void observe(Segment segment);
}
