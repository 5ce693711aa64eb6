package org.trophos.core.internal.experiment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.core.Analysis;

/**
 * One step of an experiment.
 *
 * @param name its name, which is also that of its folder
 * @param analysisId what the analysis is called
 * @param analysis the analysis
 * @param arguments the arguments that were given, by name
 * @param from the path, in the earlier steps' answers, of the point to start from
 * @param settings its own parameters and initial values
 * @param expectations what it should find
 */
public record Step(
    Written name,
    String analysisId,
    Analysis analysis,
    Map<String, Given> arguments,
    Optional<Written> from,
    List<Assignment> settings,
    List<Expectation> expectations) {}
