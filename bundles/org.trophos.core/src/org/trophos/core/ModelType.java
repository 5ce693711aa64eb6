package org.trophos.core;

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
}
