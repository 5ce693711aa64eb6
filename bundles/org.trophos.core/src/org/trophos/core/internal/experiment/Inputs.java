package org.trophos.core.internal.experiment;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.trophos.model.InputException;

/** Finds the files that an experiment names, and remembers those that are not its model. */
public final class Inputs {
  private interface Finder {
    SourceFile find(Written name) throws InputException;
  }

  private final Finder models;
  private final Finder others;
  private final Map<String, SourceFile> data = new LinkedHashMap<>();

  private Inputs(Finder models, Finder others) {
    this.models = models;
    this.others = others;
  }

  /** The files as they are now, by their paths from an experiment's folder. */
  public static Inputs beside(Path experiment) {
    Finder finder =
        name -> {
          try {
            return SourceFile.read(
                experiment.resolveSibling(name.text().replace('\\', '/')), name.place());
          } catch (InvalidPathException e) {
            throw new InputException(
                name.place(), "this is not a file name: " + e.getReason() + ".");
          }
        };
    return new Inputs(finder, finder);
  }

  /** The copies that a run has kept. */
  public static Inputs stored(SourceFile model, Map<String, SourceFile> data) {
    return new Inputs(
        name -> model,
        name ->
            Optional.ofNullable(data.get(name.text()))
                .orElseThrow(
                    () ->
                        new InputException(
                            name.place(),
                            "the run has kept no copy of this file. Run the experiment afresh.")));
  }

  SourceFile model(Written name) throws InputException {
    return models.find(name);
  }

  /** A file that a step names. It is read once, however many steps name it. */
  public SourceFile data(Written name) throws InputException {
    SourceFile known = data.get(name.text());
    SourceFile file = known != null ? known : others.find(name);
    data.put(name.text(), file);
    return file;
  }

  Map<String, SourceFile> data() {
    return Collections.unmodifiableMap(data);
  }
}
