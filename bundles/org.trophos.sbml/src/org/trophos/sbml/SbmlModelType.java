package org.trophos.sbml;

import java.util.Optional;
import java.util.function.Consumer;
import org.trophos.core.ModelType;
import org.trophos.core.Reading;
import org.trophos.model.InputException;
import org.trophos.model.Model;

/** The model type for SBML, which is read through JSBML. */
public final class SbmlModelType implements ModelType {
  @Override
  public Model read(String text, String file) throws InputException {
    return study(text, file).model();
  }

  @Override
  public Reading study(String text, String file) throws InputException {
    return new SbmlBuilder(new Document(text, file)).reading();
  }

  @Override
  public boolean recognizes(String text) {
    return text.contains("<sbml") || text.contains(":sbml");
  }

  @Override
  public Optional<String> write(Reading reading, Consumer<String> remarks) throws InputException {
    return Optional.of(new SbmlWriter(reading.model(), remarks).text());
  }
}
