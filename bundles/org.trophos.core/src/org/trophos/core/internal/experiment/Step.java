package org.trophos.core.internal.experiment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trophos.core.Analysis;
import org.trophos.core.Argument;

/**
 * One step of an experiment.
 *
 * @param name its name, which is also that of its folder
 * @param analysisId what the analysis is called
 * @param analysis the analysis
 * @param arguments the arguments that were given, by name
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
    Optional<Written> from,
    Optional<Given> near,
    List<Assignment> settings,
    List<Expectation> expectations) {
  /** The names of its axes of space. */
  List<String> axes() {
    return analysis.arguments().stream()
        .filter(argument -> argument.kind() == Argument.Kind.AXES)
        .flatMap(
            argument ->
                arguments.get(argument.name()) instanceof Given.Keyed keyed
                    ? keyed.entries().keySet().stream()
                    : Stream.<Written>empty())
        .map(Written::text)
        .toList();
  }

  /** The axes that settings for all steps may use. */
  static List<String> axesOf(List<Step> steps) {
    return steps.stream().flatMap(step -> step.axes().stream()).distinct().toList();
  }
}
