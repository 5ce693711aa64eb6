package org.trophos.core;

import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.language.ModelLanguage;

/**
 * Reads Trophos's own model language. A type of file that differs little from it can rewrite its
 * text, keeping lines and columns, and read that with this.
 */
public final class NativeModelType implements ModelType {
  @Override
  public Model read(String text, String file) throws InputException {
    return ModelLanguage.read(text, file);
  }
}
