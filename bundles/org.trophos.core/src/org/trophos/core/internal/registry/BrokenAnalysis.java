package org.trophos.core.internal.registry;

import java.util.List;
import java.util.Set;
import org.trophos.core.Analysis;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.model.Feature;

/**
 * Stands for an analysis that is installed but cannot be used, so that the experiment's other steps
 * still run.
 */
public record BrokenAnalysis(String reason) implements Analysis {
  @Override
  public List<Argument<?>> arguments() {
    return List.of();
  }

  @Override
  public Set<Feature> handles() {
    return Set.of(Feature.values());
  }

  @Override
  public Answer run(Request request, Output output) throws AnalysisFailure {
    throw new AnalysisFailure(reason);
  }
}
