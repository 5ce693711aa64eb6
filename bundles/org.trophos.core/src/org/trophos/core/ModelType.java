package org.trophos.core;

import java.util.Optional;
import java.util.function.Consumer;
import org.trophos.model.InputException;
import org.trophos.model.Model;

/** Reads one kind of model file. Contributed through {@code org.trophos.core.modelTypes}. */
public interface ModelType {
  /**
   * The model that a file describes.
   *
   * @param text the file's content, already decoded
   * @param file the name that messages give the file
   * @throws InputException with all of the file's faults
   */
  Model read(String text, String file) throws InputException;

  /** The model, with whatever else its file says. */
  default Reading study(String text, String file) throws InputException {
    return new Reading(read(text, file));
  }

  /**
   * Whether a file with this type's ending is meant as a model. The IDE checks only those that are.
   */
  default boolean recognizes(String text) {
    return true;
  }

  /**
   * The text of a file of this type for a model, if this type can be written.
   *
   * @param remarks is told of whatever is changed or left out
   * @throws InputException if the model has something that such a file cannot hold
   */
  default Optional<String> write(Reading reading, Consumer<String> remarks) throws InputException {
    return Optional.empty();
  }
}
