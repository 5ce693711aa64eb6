package org.trophos.core.internal.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.core.Value;
import org.trophos.core.internal.results.FilmReader;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.space.Field;
import org.trophos.model.Expression;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Supplied;

/**
 * The point of an earlier answer from which a step starts.
 *
 * @param from what the step calls it
 * @param point the part of the answer that has its state
 * @param film the frames of which it is the last, if it is a state in space
 */
record Origin(Written from, Value point, Optional<Path> film) {
  static Origin find(Written from, Value earlier, ResultFolder folder) throws InputException {
    boolean isStep = earlier.entries().containsKey(from.text());
    Value point =
        isStep ? earlier.get(from.text()) : ValuePath.find(earlier, from.text()).orElse(Value.NONE);
    if (point.get("state").entries().isEmpty()) {
      throw new InputException(from.place(), "'" + from.text() + "' gave no state to start from.");
    }
    return new Origin(
        from,
        point,
        point.get("fields").items().stream()
            .filter(name -> isStep)
            .findFirst()
            .map(name -> folder.film(from.text(), name.text())));
  }

  /** The model started here. A well-mixed step takes the means of a state in space. */
  Model start(Model model, boolean isInSpace) throws InputException {
    Model started = model;
    for (String part : List.of("parameters", "state")) {
      for (Map.Entry<String, Value> entry : point.get(part).entries().entrySet()) {
        Value mean = entry.getValue().get("mean");
        Expression value =
            mean != Value.NONE && isInSpace && film.isPresent()
                ? new Supplied(Supplied.Kind.EARLIER, entry.getKey()).leaf()
                : Expression.constant((mean == Value.NONE ? entry.getValue() : mean).asDouble());
        started = started.with(entry.getKey(), value, from.place());
      }
    }
    return started;
  }

  /** Whether it is a point of a diagram or an equilibrium, rather than the end of a run. */
  boolean isSpecialPoint() {
    return point.get("time") == Value.NONE;
  }

  /** A variable's field in the last frame. */
  Optional<Field> field(String variable) {
    return film.map(
        path -> {
          try (FilmReader reader = new FilmReader(path)) {
            return reader.field(
                reader.frames() - 1, reader.variables().indexOf(variable), Integer.MAX_VALUE);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
