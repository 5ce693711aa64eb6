package org.trophos.core;

import java.util.Optional;
import org.trophos.core.space.Field;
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

  /** A variable's field at the end of the step that this one starts from, if that was in space. */
  default Optional<Field> earlier(String variable) {
    return Optional.empty();
  }

  /**
   * The answer that another analysis gives for this model, with its default arguments. It writes
   * nothing.
   *
   * @param heartbeat is called often, and may throw to cancel
   * @return {@link Value#NONE} if that analysis is not installed, refuses or fails
   */
  default Value consult(String analysis, Runnable heartbeat) {
    return Value.NONE;
  }

  /**
   * Another analysis, if it is installed, with those of this step's arguments that it takes too.
   */
  default Optional<Inquiry> inquiry(String analysis) {
    return Optional.empty();
  }
}
