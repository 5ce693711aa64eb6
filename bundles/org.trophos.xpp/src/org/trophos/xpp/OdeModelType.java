package org.trophos.xpp;

import java.util.Optional;
import java.util.function.Consumer;
import org.trophos.core.ModelType;
import org.trophos.core.Reading;
import org.trophos.model.InputException;
import org.trophos.model.Model;

/** The model type for {@code .ode} files. */
public final class OdeModelType implements ModelType {
  @Override
  public Model read(String text, String file) throws InputException {
    return study(text, file).model();
  }

  @Override
  public Reading study(String text, String file) throws InputException {
    return OdeBuilder.build(Declarations.of(Lines.of(text, file)), file);
  }

  @Override
  public Optional<String> write(Reading reading, Consumer<String> remarks) throws InputException {
    return Optional.of(new OdeWriter(reading, remarks).text());
  }
}
