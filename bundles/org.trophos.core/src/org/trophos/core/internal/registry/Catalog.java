package org.trophos.core.internal.registry;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.trophos.core.Analysis;
import org.trophos.core.Argument;
import org.trophos.core.ModelType;
import org.trophos.core.solver.Solver;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Names;
import org.trophos.model.Place;

/** The installed model types, solvers and analyses. */
public record Catalog(
    List<Contribution<ModelType>> modelTypes,
    List<Contribution<Solver>> solvers,
    List<Contribution<Analysis>> analyses) {

  public Analysis analysis(String id, Place place) throws InputException {
    return find(analyses, "analysis", id, place).create(place);
  }

  /** The arguments of an analysis, or none if it is not to be had. */
  public List<Argument<?>> argumentsOf(String id) {
    try {
      return analysis(id, Place.of("")).arguments();
    } catch (InputException e) {
      return List.of();
    }
  }

  public Solver solver(String id, Place place) throws InputException {
    return find(solvers, "solver", id, place).create(place);
  }

  /** Whether some model type reads files of this name. */
  public boolean readsModel(String file) {
    return modelTypes.stream().anyMatch(type -> type.id().equals(ending(file)));
  }

  /** The model in a file, read by the type for its ending. */
  public Model readModel(String text, String file, Place place) throws InputException {
    Contribution<ModelType> type = find(modelTypes, "type of model file", ending(file), place);
    try {
      return type.create(place).read(text, file);
    } catch (RuntimeException e) {
      throw new InputException(
          Place.of(file), "the plug-in " + type.bundle() + " failed to read this file: " + e);
    }
  }

  private static String ending(String file) {
    return file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  private static <T> Contribution<T> find(
      List<Contribution<T>> all, String what, String id, Place place) throws InputException {
    List<Contribution<T>> matches = all.stream().filter(one -> one.id().equals(id)).toList();
    if (matches.isEmpty()) {
      List<String> ids = all.stream().map(Contribution::id).sorted().toList();
      throw new InputException(
          place,
          "unknown "
              + what
              + " '"
              + id
              + "'."
              + Names.suggest(id, ids, "Installed are: " + String.join(", ", ids) + "."));
    }
    if (matches.size() > 1) {
      throw new InputException(
          place,
          "the "
              + what
              + " '"
              + id
              + "' is claimed by the plug-ins "
              + matches.stream().map(Contribution::bundle).collect(Collectors.joining(" and "))
              + ". Remove one.");
    }
    return matches.get(0);
  }
}
