package org.trophos.core.internal;

import org.trophos.core.ModelType;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.language.ModelLanguage;

/** Files in Trophos's own model language. */
public final class NativeModelType implements ModelType {
  @Override
  public Model read(String text, String file) throws InputException {
    return ModelLanguage.read(text, file);
  }
}
