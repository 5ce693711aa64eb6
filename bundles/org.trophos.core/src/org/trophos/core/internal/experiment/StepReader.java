package org.trophos.core.internal.experiment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.trophos.core.Analysis;
import org.trophos.core.Argument;
import org.trophos.core.internal.registry.BrokenAnalysis;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.model.InputException;
import org.trophos.model.Names;
import org.trophos.model.Place;
import org.trophos.model.Problem;

/** Reads the steps of an experiment, and the inner steps that they ask. */
final class StepReader {
  private static final List<String> STEP_KEYS =
      List.of("analysis", "set", "from", "near", "expect");
  private static final List<String> INNER_KEYS = List.of("analysis", "set", "near");

  /** A sweep of thresholds of runs is three deep. */
  private static final int DEEPEST = 4;

  /** The result is written anew after each step. */
  private static final int MOST_STEPS = 1000;

  private final Yaml yaml;
  private final Catalog catalog;
  private final Inputs inputs;
  private final Map<String, String> defaults;
  private final List<Problem> problems;
  private final Set<String> names = new LinkedHashSet<>();

  /** The defaults are those that the model's file gives for arguments. */
  StepReader(
      Yaml yaml,
      Catalog catalog,
      Inputs inputs,
      Map<String, String> defaults,
      List<Problem> problems) {
    this.yaml = yaml;
    this.inputs = inputs;
    this.defaults = defaults;
    this.catalog = catalog;
    this.problems = problems;
  }

  /** The steps among the entries of an experiment. */
  List<Step> steps(Map<String, Yaml.Entry> experiment, Place root) {
    Yaml.Entry all = experiment.get("steps");
    Optional<Given> near = near(experiment, Optional.empty());
    String example = "first: {analysis: simulate, until: 100}";
    int faults = problems.size();
    Map<String, Yaml.Entry> entries = all == null ? Map.of() : yaml.mapping(all.value(), example);
    if (entries.isEmpty() && problems.size() == faults) {
      yaml.fault(
          all == null ? root : all.key().place(),
          "the experiment has no steps. Under 'steps:' add one, as in '" + example + "'.");
    }
    List<Step> steps = new ArrayList<>();
    if (all != null && entries.size() > MOST_STEPS) {
      yaml.fault(
          all.key().place(),
          "there are "
              + entries.size()
              + " steps, and the limit is "
              + MOST_STEPS
              + ". A 'sweep' repeats an analysis.");
      return steps;
    }
    for (Yaml.Entry entry : entries.values()) {
      checkName(entry.key());
      step(entry.key(), yaml.mapping(entry.value(), "analysis: simulate"), near, List.of(), 0)
          .ifPresent(steps::add);
      names.add(entry.key().text());
    }
    return steps;
  }

  List<Assignment> assignments(Map<String, Yaml.Entry> entries) {
    Yaml.Entry set = entries.get("set");
    List<Assignment> assignments = new ArrayList<>();
    Set<String> assigned = new HashSet<>();
    if (set != null) {
      for (Yaml.Entry entry : yaml.mapping(set.value(), "set: {a: 0.5}").values()) {
        if (!assigned.add(Names.canonical(entry.key().text()))) {
          yaml.fault(
              entry.key().place(),
              "'" + entry.key().text() + "' is set twice, in two spellings. Remove one.");
        }
        yaml.scalar(entry).ifPresent(value -> assignments.add(new Assignment(entry.key(), value)));
      }
    }
    return assignments;
  }

  private void checkName(Written name) {
    if (!ResultFolder.isStepName(name.text())) {
      yaml.fault(
          name.place(),
          "'"
              + name.text()
              + "' cannot name a step's folder. Use up to 60 letters, digits, '-', '_' and '.', and"
              + " not 'inputs'.");
    } else if (names.stream().anyMatch(name.text()::equalsIgnoreCase)) {
      yaml.fault(
          name.place(),
          "'"
              + name.text()
              + "' differs from another step only in letter case, so they would share a folder."
              + " Rename one.");
    }
  }

  /** The supplied arguments come from the analysis that asks this step. */
  private Optional<Step> step(
      Written name,
      Map<String, Yaml.Entry> entries,
      Optional<Given> outerNear,
      List<String> supplied,
      int depth) {
    List<Assignment> settings = assignments(entries);
    String what = (depth == 0 ? "the step '" : "'") + name.text() + "'";
    if (!entries.containsKey("analysis")) {
      yaml.fault(name.place(), what + " names no analysis. Add 'analysis: simulate'.");
    }
    Optional<Written> id = yaml.scalar(entries, "analysis");
    Optional<Analysis> analysis = id.flatMap(written -> analysis(written, entries));
    if (analysis.isEmpty()) {
      return Optional.empty();
    }
    Optional<Given> near = near(entries, outerNear);
    List<String> known = new ArrayList<>(depth == 0 ? STEP_KEYS : INNER_KEYS);
    Map<String, Given> arguments = new LinkedHashMap<>();
    Map<String, Step> inner = new LinkedHashMap<>();
    boolean takesDefaults =
        analysis.get().arguments().stream()
            .filter(Argument::isRequired)
            .map(Argument::name)
            .anyMatch(
                key ->
                    defaults.containsKey(key)
                        && !entries.containsKey(key)
                        && !supplied.contains(key));
    for (Argument<?> argument : analysis.get().arguments()) {
      Yaml.Entry given = entries.get(argument.name());
      if (supplied.contains(argument.name())) {
        continue;
      }
      known.add(argument.name());
      if (given != null && argument.kind() == Argument.Kind.INQUIRY) {
        arguments.put(argument.name(), given.key());
        inner(given, near, argument.supplied(), depth + 1)
            .ifPresent(step -> inner.put(argument.name(), step));
      } else if (given != null && argument.kind() == Argument.Kind.FILE) {
        yaml.scalar(given)
            .flatMap(this::attached)
            .ifPresent(file -> arguments.put(argument.name(), file));
      } else if (given != null) {
        yaml.tree(given, 0).ifPresent(value -> arguments.put(argument.name(), value));
      } else if (takesDefaults && defaults.containsKey(argument.name())) {
        arguments.put(
            argument.name(), new Written(defaults.getOrDefault(argument.name(), ""), name.place()));
      } else if (argument.isRequired()) {
        yaml.fault(name.place(), what + " needs '" + argument.name() + "'. " + argument.help());
      }
    }
    if (!(analysis.get() instanceof BrokenAnalysis)) {
      yaml.requireKnown(entries, known);
    }
    Yaml.Entry expect = entries.get("expect");
    List<Expectation> expectations =
        expect == null ? List.of() : new ExpectationReader(yaml).read(expect.value());
    Optional<Written> from = yaml.scalar(entries, "from");
    from.ifPresent(this::checkOrigin);
    return Optional.of(
        new Step(
            name,
            id.get().text(),
            analysis.get(),
            arguments,
            inner,
            from,
            near,
            settings,
            expectations));
  }

  private Optional<Given> attached(Written name) {
    try {
      SourceFile file = inputs.data(name);
      return Optional.of(
          new Given.Attached(
              new Argument.Attachment(file.name(), file.bytes(), file.text()), name.place()));
    } catch (InputException e) {
      problems.addAll(e.problems());
      return Optional.empty();
    }
  }

  /** The name of an analysis stands for a step with nothing else. */
  private Optional<Step> inner(
      Yaml.Entry given, Optional<Given> near, List<String> supplied, int depth) {
    if (depth >= DEEPEST) {
      yaml.fault(given.key().place(), "analyses are nested more than " + DEEPEST + " deep.");
      return Optional.empty();
    }
    return step(
        given.key(),
        given.value() instanceof ScalarNode
            ? Map.of(
                "analysis",
                new Yaml.Entry(new Written("analysis", given.key().place()), given.value()))
            : yaml.mapping(given.value(), "analysis: simulate"),
        near,
        supplied,
        depth);
  }

  private Optional<Analysis> analysis(Written id, Map<String, Yaml.Entry> entries) {
    try {
      Analysis analysis = catalog.analysis(id.text(), id.place());
      for (Argument<?> argument : analysis.arguments()) {
        if (argument.kind() == Argument.Kind.SOLVER) {
          for (Written solver : yaml.scalar(entries, argument.name()).stream().toList()) {
            analysis = catalog.using(analysis, solver.text().strip(), solver.place());
          }
        }
      }
      return Optional.of(analysis);
    } catch (InputException e) {
      problems.addAll(e.problems());
      return Optional.empty();
    }
  }

  private Optional<Given> near(Map<String, Yaml.Entry> entries, Optional<Given> outer) {
    Yaml.Entry near = entries.get("near");
    return near == null ? outer : yaml.tree(near, 0);
  }

  private void checkOrigin(Written from) {
    if (!names.contains(from.text()) && !names.contains(ValuePath.head(from.text()))) {
      yaml.fault(
          from.place(),
          "there is no earlier step '"
              + from.text()
              + "'."
              + Names.suggest(from.text(), names, "Name a step that stands above this one."));
    }
  }
}
