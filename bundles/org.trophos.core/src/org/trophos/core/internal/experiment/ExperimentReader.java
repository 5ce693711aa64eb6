package org.trophos.core.internal.experiment;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.nodes.Node;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.model.InputException;
import org.trophos.model.Model;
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
    return new ExperimentReader(source, catalog).experiment(overrides, Optional.empty());
  }

  /** Reads an experiment with the given model, whichever it names. */
  public static Experiment read(
      SourceFile source, SourceFile model, List<Assignment> overrides, Catalog catalog)
      throws InputException {
    return new ExperimentReader(source, catalog).experiment(overrides, Optional.of(model));
  }

  /** The faults of a model or an experiment, as its name tells. */
  public static List<Problem> check(SourceFile source, Catalog catalog) {
    try {
      if (source.name().toLowerCase(Locale.ROOT).endsWith(Experiment.ENDING)) {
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

  private Experiment experiment(List<Assignment> overrides, Optional<SourceFile> storedModel)
      throws InputException {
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
    StepReader reader = new StepReader(yaml, catalog, problems);
    List<Assignment> settings = reader.assignments(entries);
    List<Step> steps = reader.steps(entries, yaml.place(root));
    if (!entries.containsKey("model")) {
      yaml.fault(yaml.place(root), "the experiment names no model. Add 'model: NAME.model'.");
    }
    List<Problem> doubts = new ArrayList<>(source.encodingDoubt().stream().toList());
    try {
      Written name = yaml.scalar(entries, "model").orElseThrow(() -> new InputException(List.of()));
      SourceFile modelSource =
          storedModel.isPresent()
              ? storedModel.get()
              : SourceFile.read(modelPath(name), name.place());
      modelSource.encodingDoubt().ifPresent(doubts::add);
      Model model = catalog.readModel(modelSource.text(), modelSource.name(), name.place());
      Experiment experiment =
          new Experiment(
              title,
              source,
              modelSource,
              Assignment.applyAll(settings, model, Step.axesOf(steps), problems),
              steps,
              overrides);
      for (Step step : steps) {
        problems.addAll(StepRequest.check(experiment, step, catalog));
      }
      if (problems.isEmpty()) {
        return experiment;
      }
    } catch (InputException e) {
      problems.addAll(e.problems());
    }
    problems.addAll(doubts);
    InputException.throwIfAny(problems);
    throw new IllegalStateException("a fault was not recorded");
  }

  private Path modelPath(Written name) throws InputException {
    try {
      return source.path().resolveSibling(name.text().replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new InputException(name.place(), "this is not a file name: " + e.getReason() + ".");
    }
  }
}
