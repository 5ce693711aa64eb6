package org.trophos.core.internal.registry;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.core.Analysis;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Argument;
import org.trophos.core.ModelType;
import org.trophos.core.Reading;
import org.trophos.core.solver.Solver;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Names;
import org.trophos.model.Place;

/**
 * The installed model types, solvers and analyses. An id that Trophos has stays Trophos's; one that
 * two add-ons claim is neither's.
 *
 * @param faults for each add-on that could not be loaded, the reason
 */
public record Catalog(
    List<Contribution<ModelType>> modelTypes,
    List<Contribution<Solver>> solvers,
    List<Contribution<Analysis>> analyses,
    Map<String, String> faults) {
  /** Jacobians are dense: at this size one takes 200 MB. */
  private static final int MOST_VARIABLES = 5000;

  /** An analysis, which is a {@link BrokenAnalysis} if it is installed but unusable. */
  public Analysis analysis(String id, Place place) throws InputException {
    List<Contribution<Analysis>> claimants = claimants(analyses, "analysis", id, place);
    try {
      Contribution<Analysis> owner = only(claimants, place);
      return owner.isAddOn() ? WatchedAnalysis.of(owner.create(place), owner) : owner.create(place);
    } catch (InputException e) {
      return new BrokenAnalysis(e.problems().get(0).message());
    }
  }

  /** The analysis, watched if the solver that it is to use is an add-on's. */
  public Analysis using(Analysis analysis, String solver, Place place) throws InputException {
    List<Contribution<Solver>> claimants = claimants(solvers, "solver", solver, place);
    try {
      Contribution<Solver> owner = only(claimants, place);
      owner.create(place);
      return owner.isAddOn() ? WatchedAnalysis.of(analysis, owner) : analysis;
    } catch (InputException e) {
      return new BrokenAnalysis(e.problems().get(0).message());
    }
  }

  /** This catalog with one more analysis, in the place of any with that id. */
  public Catalog with(String id, Analysis analysis) {
    Contribution<Analysis> own = new Contribution<>(id, "", "org.trophos.core", "", () -> analysis);
    return new Catalog(
        modelTypes,
        solvers,
        Stream.concat(analyses.stream().filter(one -> !one.id().equals(id)), Stream.of(own))
            .toList(),
        faults);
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
    return only(claimants(solvers, "solver", id, place), place).create(place);
  }

  /** Whether some model type reads files of this name. */
  public boolean readsModel(String file) {
    return modelTypes.stream().anyMatch(type -> type.id().equals(ending(file)));
  }

  /** The model in a file, read by the type for its ending. */
  public Model readModel(String text, String file, Place place) throws InputException {
    return study(text, file, place).model();
  }

  /** The same, with whatever else the file says. */
  public Reading study(String text, String file, Place place) throws InputException {
    Reading reading = withType(file, place, type -> type.study(text, file));
    List<Model.Variable> variables = reading.model().variables();
    if (variables.size() > MOST_VARIABLES) {
      throw new InputException(
          variables.get(MOST_VARIABLES).start().place(),
          "the model has "
              + variables.size()
              + " variables, and the limit is "
              + MOST_VARIABLES
              + ". If they are the cells of a grid, write lap(…) and give the step a 'space'.");
    }
    return reading;
  }

  /** Whether the file is meant as a model, and does not merely have the ending of one. */
  public boolean recognizes(String text, String file) {
    try {
      return withType(file, Place.of(file), type -> Boolean.valueOf(type.recognizes(text)));
    } catch (InputException e) {
      return readsModel(file);
    }
  }

  /** The text that a model would have as this file, if its type can be written. */
  public Optional<String> write(Reading reading, String file, Consumer<String> remarks)
      throws InputException {
    return withType(file, Place.of(file), type -> type.write(reading, remarks));
  }

  private interface Errand<T> {
    T with(ModelType type) throws InputException;
  }

  private <T> T withType(String file, Place place, Errand<T> errand) throws InputException {
    Contribution<ModelType> type =
        only(claimants(modelTypes, "type of model file", ending(file), place), place);
    ModelType reader = type.create(place);
    try {
      return type.isAddOn() ? Watch.briefly(type, () -> errand.with(reader)) : errand.with(reader);
    } catch (AnalysisFailure e) {
      throw new InputException(Place.of(file), String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      throw new InputException(
          Place.of(file), "this model does not fit into memory. " + Faults.MORE_MEMORY + ".");
    } catch (RuntimeException e) {
      throw new InputException(
          Place.of(file), "the plug-in " + type.bundle() + " failed to read this file: " + e);
    }
  }

  private Stream<List<? extends Contribution<?>>> kinds() {
    return Stream.of(modelTypes, solvers, analyses);
  }

  public List<Contribution<?>> all() {
    return kinds().<Contribution<?>>flatMap(List::stream).toList();
  }

  /** Why an extension is not used, if another has its id. */
  public Optional<String> objection(Contribution<?> extension) {
    return kinds()
        .filter(kind -> extension.isAddOn() && kind.stream().anyMatch(one -> one == extension))
        .<Contribution<?>>flatMap(List::stream)
        .filter(other -> other != extension && other.id().equals(extension.id()))
        .findFirst()
        .map(other -> extension + " is not used, since " + other.bundle() + " has that id.");
  }

  /** The ending of a file's name, in lower case. */
  public static String ending(String file) {
    return file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  private <T> List<Contribution<T>> claimants(
      List<Contribution<T>> all, String what, String id, Place place) throws InputException {
    List<Contribution<T>> matches = all.stream().filter(one -> one.id().equals(id)).toList();
    if (matches.isEmpty()) {
      List<String> ids = all.stream().map(Contribution::id).sorted().distinct().toList();
      String otherwise =
          "Installed are: "
              + String.join(", ", ids)
              + ". If a plug-in brings '"
              + id
              + "', install it with 'trophos plugins install'.";
      throw new InputException(
          place,
          "unknown "
              + what
              + " '"
              + id
              + "'."
              + Names.suggest(id, ids, otherwise)
              + faults.entrySet().stream()
                  .map(
                      fault ->
                          " The plug-in "
                              + fault.getKey()
                              + " could not be loaded: "
                              + fault.getValue()
                              + ".")
                  .collect(Collectors.joining()));
    }
    List<Contribution<T>> own = matches.stream().filter(one -> !one.isAddOn()).toList();
    return own.isEmpty() ? matches : own;
  }

  private static <T> Contribution<T> only(List<Contribution<T>> claimants, Place place)
      throws InputException {
    if (claimants.size() > 1) {
      throw new InputException(
          place,
          "'"
              + claimants.get(0).id()
              + "' is claimed by the plug-ins "
              + claimants.stream().map(Contribution::bundle).collect(Collectors.joining(" and "))
              + ". Remove one.");
    }
    return claimants.get(0);
  }
}
