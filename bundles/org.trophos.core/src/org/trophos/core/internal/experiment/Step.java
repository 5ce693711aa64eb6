package org.trophos.core.internal.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.core.Analysis;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Argument;
import org.trophos.core.internal.registry.Faults;
import org.trophos.model.Names;

/**
 * One step of an experiment.
 *
 * @param name its name, which is also that of its folder
 * @param analysisId what the analysis is called
 * @param analysis the analysis
 * @param arguments the arguments that were given, by name
 * @param inner those of them that are themselves steps
 * @param from the path, in the earlier steps' answers, of the point to start from
 * @param near a state, or part of one, that picks the equilibrium for {@code steady}
 * @param settings its own parameters and initial values
 * @param expectations what it should find
 */
public record Step(
    Written name,
    String analysisId,
    Analysis analysis,
    Map<String, Given> arguments,
    Map<String, Step> inner,
    Optional<Written> from,
    Optional<Given> near,
    List<Assignment> settings,
    List<Expectation> expectations) {
  /** The names of its axes of space, or of those of its inner steps. */
  List<String> axes() {
    Stream<String> own =
        analysis.arguments().stream()
            .filter(argument -> argument.kind() == Argument.Kind.AXES)
            .flatMap(
                argument ->
                    arguments.get(argument.name()) instanceof Given.Keyed keyed
                        ? keyed.entries().keySet().stream()
                        : Stream.<Written>empty())
            .map(Written::text);
    return Stream.concat(own, inner.values().stream().flatMap(step -> step.axes().stream()))
        .distinct()
        .toList();
  }

  /** The axes that settings for all steps may use. */
  static List<String> axesOf(List<Step> steps) {
    return steps.stream().flatMap(step -> step.axes().stream()).distinct().toList();
  }

  /** What was written for the argument, or else its default. */
  Optional<Given> written(Argument<?> argument) {
    return Optional.ofNullable(arguments.get(argument.name()))
        .or(() -> argument.defaultText().map(text -> new Written(text, name.place())));
  }

  /** Whether it and its inner steps have all that they require. */
  boolean isComplete() {
    return isCompleteBut(List.of());
  }

  private boolean isCompleteBut(List<String> supplied) {
    return analysis.arguments().stream()
        .allMatch(
            argument -> {
              Step asked = inner.get(argument.name());
              return asked != null
                  ? asked.isCompleteBut(argument.supplied())
                  : arguments.containsKey(argument.name())
                      ? argument.kind() != Argument.Kind.INQUIRY
                      : !argument.isRequired() || supplied.contains(argument.name());
            });
  }

  /** This step, whose inner steps leave alone what the final settings give. */
  Step withFinalSettings(List<Assignment> last) {
    Set<String> given =
        last.stream().map(one -> Names.canonical(one.name().text())).collect(Collectors.toSet());
    Map<String, Step> yielding = new LinkedHashMap<>();
    inner.forEach(
        (key, step) ->
            yielding.put(
                key,
                new Step(
                        step.name,
                        step.analysisId,
                        step.analysis,
                        step.arguments,
                        step.inner,
                        step.from,
                        step.near,
                        step.settings.stream()
                            .filter(one -> !given.contains(Names.canonical(one.name().text())))
                            .toList(),
                        step.expectations)
                    .withFinalSettings(last)));
    return new Step(
        name, analysisId, analysis, arguments, yielding, from, near, settings, expectations);
  }

  /** What to tell the user of something that its analysis threw. */
  public String explain(Throwable thrown) {
    if (thrown instanceof AnalysisFailure) {
      return String.valueOf(thrown.getMessage());
    }
    return thrown instanceof OutOfMemoryError
        ? "the analysis ran out of memory. " + Faults.MORE_MEMORY + ", or ask for less."
        : Faults.defect("the analysis '" + analysisId + "'", thrown);
  }
}
