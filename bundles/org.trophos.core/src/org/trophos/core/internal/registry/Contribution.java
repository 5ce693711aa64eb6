package org.trophos.core.internal.registry;

import java.util.concurrent.Callable;
import org.trophos.model.InputException;
import org.trophos.model.Place;

/**
 * One extension. Its class is loaded only when it is used.
 *
 * @param id what users call it; for a model type, the file name's ending
 * @param description a line of help
 * @param bundle the plug-in that brings it
 * @param factory makes the implementation
 */
public record Contribution<T>(String id, String description, String bundle, Callable<T> factory) {
  /** The implementation; the place is where the user asked for it. */
  public T create(Place place) throws InputException {
    try {
      return factory.call();
    } catch (Exception | LinkageError e) {
      throw new InputException(
          place,
          "'" + id + "' of the plug-in " + bundle + " could not be loaded: " + e.getMessage());
    }
  }
}
