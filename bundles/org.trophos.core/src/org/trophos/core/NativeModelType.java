package org.trophos.core;

import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.language.ModelLanguage;
import org.trophos.model.print.ModelWriter;

/**
 * Reads Trophos's own model language. A type of file that differs little from it can rewrite its
 * text, keeping lines and columns, and read that with this.
 */
public final class NativeModelType implements ModelType {
  @Override
  public Model read(String text, String file) throws InputException {
    return ModelLanguage.read(text, file);
  }

  @Override
  public Optional<String> write(Reading reading, Consumer<String> remarks) {
    String defaults =
        new TreeMap<>(reading.defaults())
            .entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining(", "));
    return Optional.of(
        (defaults.isEmpty()
                ? ""
                : "# Its source was run with {" + defaults.replaceAll("\\R", " ") + "}.\n")
            + ModelWriter.write(reading.model(), reading.functions(), remarks));
  }
}
