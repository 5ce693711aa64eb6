package org.trophos.core.internal.experiment;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.snakeyaml.engine.v2.nodes.Node;
import org.trophos.core.Analysis;
import org.trophos.core.Argument;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Names;
import org.trophos.model.Place;
import org.trophos.model.Problem;

/** Reads an experiment and its model, and finds all of their faults before anything runs. */
public final class ExperimentReader {
  private static final List<String> KEYS = List.of("title", "model", "set", "near", "steps");
  private static final List<String> STEP_KEYS =
      List.of("analysis", "set", "from", "near", "expect");

  private final Catalog catalog;
  private final SourceFile source;
  private final List<Problem> problems = new ArrayList<>();
  private final Yaml yaml;
  private final Set<String> stepNames = new LinkedHashSet<>();

  private Optional<Given> commonNear = Optional.empty();

  private ExperimentReader(SourceFile source, Catalog catalog) {
    this.catalog = catalog;
    this.source = source;
    this.yaml = new Yaml(source.name(), problems);
  }

  public static Experiment read(SourceFile source, List<Assignment> overrides, Catalog catalog)
      throws InputException {
    return new ExperimentReader(source, catalog).experiment(overrides);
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

  private Experiment experiment(List<Assignment> overrides) throws InputException {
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
    List<Assignment> settings = assignments(entries);
    commonNear = near(entries);
    List<Step> steps = steps(entries.get("steps"), yaml.place(root));
    if (!entries.containsKey("model")) {
      yaml.fault(yaml.place(root), "the experiment names no model. Add 'model: NAME.model'.");
    }
    List<Problem> doubts = new ArrayList<>(source.encodingDoubt().stream().toList());
    try {
      Written name = yaml.scalar(entries, "model").orElseThrow(() -> new InputException(List.of()));
      SourceFile modelSource = SourceFile.read(modelPath(name), name.place());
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

  private List<Assignment> assignments(Map<String, Yaml.Entry> entries) {
    Yaml.Entry set = entries.get("set");
    List<Assignment> assignments = new ArrayList<>();
    Set<String> names = new HashSet<>();
    if (set != null) {
      for (Yaml.Entry entry : yaml.mapping(set.value(), "set: {a: 0.5}").values()) {
        if (!names.add(Names.canonical(entry.key().text()))) {
          yaml.fault(
              entry.key().place(),
              "'" + entry.key().text() + "' is set twice, in two spellings. Remove one.");
        }
        yaml.scalar(entry).ifPresent(value -> assignments.add(new Assignment(entry.key(), value)));
      }
    }
    return assignments;
  }

  private List<Step> steps(Yaml.@Nullable Entry all, Place root) {
    String example = "first: {analysis: simulate, until: 100}";
    int faults = problems.size();
    Map<String, Yaml.Entry> entries = all == null ? Map.of() : yaml.mapping(all.value(), example);
    if (entries.isEmpty() && problems.size() == faults) {
      yaml.fault(
          all == null ? root : all.key().place(),
          "the experiment has no steps. Under 'steps:' add one, as in '" + example + "'.");
    }
    List<Step> steps = new ArrayList<>();
    for (Yaml.Entry entry : entries.values()) {
      checkName(entry.key());
      try {
        step(entry).ifPresent(steps::add);
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
      stepNames.add(entry.key().text());
    }
    return steps;
  }

  private void checkName(Written name) {
    if (!ResultFolder.isStepName(name.text())) {
      yaml.fault(
          name.place(),
          "'"
              + name.text()
              + "' cannot name a step's folder. Use up to 60 letters, digits, '-', '_' and '.', and"
              + " not 'inputs'.");
    } else if (stepNames.stream().anyMatch(name.text()::equalsIgnoreCase)) {
      yaml.fault(
          name.place(),
          "'"
              + name.text()
              + "' differs from another step only in letter case, so they would share a folder."
              + " Rename one.");
    }
  }

  private Optional<Step> step(Yaml.Entry step) throws InputException {
    Map<String, Yaml.Entry> entries = yaml.mapping(step.value(), "analysis: simulate");
    List<Assignment> settings = assignments(entries);
    if (!entries.containsKey("analysis")) {
      throw new InputException(
          step.key().place(),
          "the step '" + step.key().text() + "' names no analysis. Add 'analysis: simulate'.");
    }
    Optional<Written> id = yaml.scalar(entries, "analysis");
    if (id.isEmpty()) {
      return Optional.empty();
    }
    Analysis analysis = catalog.analysis(id.get().text(), id.get().place());
    List<String> known = new ArrayList<>(STEP_KEYS);
    Map<String, Given> arguments = new LinkedHashMap<>();
    for (Argument<?> argument : analysis.arguments()) {
      known.add(argument.name());
      Yaml.Entry given = entries.get(argument.name());
      if (given != null) {
        yaml.tree(given, 0).ifPresent(value -> arguments.put(argument.name(), value));
      } else if (argument.isRequired()) {
        yaml.fault(
            step.key().place(),
            "the step '"
                + step.key().text()
                + "' needs '"
                + argument.name()
                + "'. "
                + argument.help());
      }
    }
    yaml.requireKnown(entries, known);
    Yaml.Entry expect = entries.get("expect");
    List<Expectation> expectations =
        expect == null ? List.of() : new ExpectationReader(yaml).read(expect.value());
    Optional<Written> from = yaml.scalar(entries, "from");
    from.ifPresent(this::checkOrigin);
    return Optional.of(
        new Step(
            step.key(),
            id.get().text(),
            analysis,
            arguments,
            from,
            near(entries),
            settings,
            expectations));
  }

  private Optional<Given> near(Map<String, Yaml.Entry> entries) {
    Yaml.Entry near = entries.get("near");
    return near == null ? commonNear : yaml.tree(near, 0);
  }

  private void checkOrigin(Written from) {
    if (!stepNames.contains(from.text()) && !stepNames.contains(ValuePath.head(from.text()))) {
      yaml.fault(
          from.place(),
          "there is no earlier step '"
              + from.text()
              + "'."
              + Names.suggest(from.text(), stepNames, "Name a step that stands above this one."));
    }
  }
}
