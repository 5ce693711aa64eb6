package org.trophos.simulation.ode;

/** Is shown the whole solution, piece by piece. */
public interface Observer {
  void observe(Segment segment);

  /** An event has left the state at a segment that is a point. */
  default void observeEvent(int event, Segment segment) {
    observe(segment);
  }

  /** This observer, and then another. */
  default Observer and(Observer other) {
    Observer first = this;
    return new Observer() {
      @Override
      public void observe(Segment segment) {
        first.observe(segment);
        other.observe(segment);
      }

      @Override
      public void observeEvent(int event, Segment segment) {
        first.observeEvent(event, segment);
        other.observeEvent(event, segment);
      }
    };
  }
}
