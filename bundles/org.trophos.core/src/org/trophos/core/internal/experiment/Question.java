package org.trophos.core.internal.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.core.Inquiry;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Place;
import org.trophos.model.Problem;

/** An analysis that is asked about a model outside any experiment. */
public final class Question {
  private Question() {}

  /**
   * The inquiry for a step that is written as in an experiment: {@code {analysis: simulate, until:
   * 10}}.
   */
  public static Inquiry of(String step, Model model, Catalog catalog) throws InputException {
    List<Problem> problems = new ArrayList<>();
    Yaml yaml = new Yaml("", problems);
    List<Step> steps =
        new StepReader(yaml, catalog, Inputs.beside(Path.of("step")), Map.of(), problems)
            .steps(yaml.mapping(yaml.parse("steps: {step: " + step + "}"), ""), Place.of(""));
    InputException.throwIfAny(problems);
    return StepInquiry.of(
        steps.get(0), model, new Circumstances(catalog, Optional.empty(), false, 1));
  }
}
