package org.trophos.core;

import java.util.Optional;
import org.trophos.model.Model;
import org.trophos.model.Place;
import org.trophos.model.Values;

/** What one step asks for. Clients do not implement this. */
public interface Request {
  /** The model, with the experiment's settings applied. */
  Model model();

  /** The numbers of that model's parameters and initial values. */
  Values values();

  /** An argument's value, if the step gives it or it has a default. */
  <T> Optional<T> find(Argument<T> argument);

  /** The value of an argument that is required or has a default. */
  default <T> T get(Argument<T> argument) {
    return find(argument)
        .orElseThrow(() -> new IllegalArgumentException(argument.name() + " is optional"));
  }

  /** Where the step gives the argument, or else where the step is, for messages. */
  Place place(Argument<?> argument);

  /** The most threads that the analysis may use. */
  int threads();
}
