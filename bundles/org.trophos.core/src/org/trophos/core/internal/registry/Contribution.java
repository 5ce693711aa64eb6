package org.trophos.core.internal.registry;

import java.util.concurrent.Callable;
import org.trophos.core.AnalysisFailure;
import org.trophos.model.InputException;
import org.trophos.model.Place;

/**
 * One extension. Its class is loaded only when it is used.
 *
 * @param id what users call it; for a model type, the file name's ending
 * @param description a line of help
 * @param bundle the plug-in that brings it
 * @param version that plug-in's version, if it is an add-on
 * @param factory makes the implementation
 */
public record Contribution<T>(
    String id, String description, String bundle, String version, Callable<T> factory) {
  /** Whether it did not come with Trophos. */
  public boolean isAddOn() {
    return !bundle.startsWith("org.trophos.");
  }

  /** The implementation; the place is where the user asked for it. */
  public T create(Place place) throws InputException {
    try {
      return isAddOn() ? Watch.briefly(this, factory) : factory.call();
    } catch (AnalysisFailure e) {
      throw new InputException(place, String.valueOf(e.getMessage()));
    } catch (Exception | LinkageError e) {
      throw new InputException(place, this + " could not be loaded: " + e.getMessage());
    }
  }

  @Override
  public String toString() {
    return "'" + id + "' of the plug-in " + bundle;
  }
}
