package org.trophos.core.internal.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.nodes.Node;
import org.trophos.core.Reading;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.model.InputException;
import org.trophos.model.Place;
import org.trophos.model.Problem;

/** Reads an experiment and its model, and finds all of their faults before anything runs. */
public final class ExperimentReader {
  private static final List<String> KEYS = List.of("title", "model", "set", "near", "steps");

  private final Catalog catalog;
  private final SourceFile source;
  private final List<Problem> problems = new ArrayList<>();
  private final Yaml yaml;

  private ExperimentReader(SourceFile source, Catalog catalog) {
    this.catalog = catalog;
    this.source = source;
    this.yaml = new Yaml(source.name(), problems);
  }

  public static Experiment read(SourceFile source, List<Assignment> overrides, Catalog catalog)
      throws InputException {
    return read(source, Inputs.beside(source.path()), overrides, catalog);
  }

  /** Reads an experiment, and takes the files that it names from the given inputs. */
  public static Experiment read(
      SourceFile source, Inputs inputs, List<Assignment> overrides, Catalog catalog)
      throws InputException {
    return new ExperimentReader(source, catalog).experiment(overrides, inputs);
  }

  /** Reads several experiments, or else gives the faults of all of them. */
  public static List<Experiment> readAll(
      List<Path> files, List<Assignment> overrides, Catalog catalog) throws InputException {
    List<Experiment> experiments = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (Path file : files) {
      try {
        experiments.add(read(SourceFile.read(file, Place.of(file.toString())), overrides, catalog));
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }
    InputException.throwIfAny(problems);
    return experiments;
  }

  /** What a model's file says that is no fault, but that its reader should know. */
  public static List<Problem> warnings(SourceFile source, Catalog catalog) {
    try {
      return catalog.readsModel(source.name())
          ? catalog.study(source.text(), source.name(), Place.of(source.name())).warnings()
          : List.of();
    } catch (InputException faulty) {
      return List.of();
    }
  }

  /** The faults of a model or an experiment, as its name tells. */
  public static List<Problem> check(SourceFile source, Catalog catalog) {
    try {
      if (Experiment.isNamed(source.name())) {
        read(source, List.of(), catalog);
      } else {
        catalog.readModel(source.text(), source.name(), Place.of(source.name()));
      }
      return List.of();
    } catch (InputException e) {
      return Stream.concat(source.encodingDoubt().stream(), e.problems().stream())
          .distinct()
          .toList();
    }
  }

  private Experiment experiment(List<Assignment> overrides, Inputs inputs) throws InputException {
    if (catalog.readsModel(source.name())) {
      throw new InputException(
          Place.of(source.name()),
          "this is a model. Run an experiment that names it under 'model:'.");
    }
    Node root = yaml.parse(source.text());
    Map<String, Yaml.Entry> entries = yaml.mapping(root, "model: chain.model");
    yaml.requireKnown(entries, KEYS);
    String title =
        yaml.scalar(entries, "title").map(Written::text).orElse(Experiment.nameOf(source.path()));
    if (!entries.containsKey("model")) {
      yaml.fault(yaml.place(root), "the experiment names no model. Add 'model: NAME.model'.");
    }
    List<Problem> doubts = new ArrayList<>(source.encodingDoubt().stream().toList());
    Optional<ModelFile> file =
        yaml.scalar(entries, "model").flatMap(name -> model(name, inputs, doubts));
    StepReader reader =
        new StepReader(
            yaml,
            catalog,
            inputs,
            file.map(one -> one.reading.defaults()).orElse(Map.of()),
            problems);
    List<Assignment> settings = reader.assignments(entries);
    List<Step> steps = reader.steps(entries, yaml.place(root));
    if (file.isPresent()) {
      Reading reading = file.get().reading;
      Experiment experiment =
          new Experiment(
              title,
              source,
              file.get().source,
              inputs.data(),
              reading.warnings(),
              Assignment.applyAll(settings, reading.model(), Step.axesOf(steps), problems),
              steps,
              overrides);
      for (Step step : steps) {
        problems.addAll(StepRequest.check(experiment, step, catalog));
      }
      if (problems.isEmpty()) {
        return experiment;
      }
    }
    problems.addAll(doubts);
    InputException.throwIfAny(problems);
    throw new IllegalStateException("a fault was not recorded");
  }

  private record ModelFile(SourceFile source, Reading reading) {}

  private Optional<ModelFile> model(Written name, Inputs inputs, List<Problem> doubts) {
    try {
      SourceFile file = inputs.model(name);
      file.encodingDoubt().ifPresent(doubts::add);
      return Optional.of(
          new ModelFile(file, catalog.study(file.text(), file.name(), name.place())));
    } catch (InputException e) {
      problems.addAll(e.problems());
      return Optional.empty();
    }
  }
}
