package org.trophos.core.internal.experiment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.Inquiry;
import org.trophos.core.Output;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Problem;

/**
 * An inner step as an inquiry.
 *
 * @param model the model with the inner step's settings
 * @param known arguments that the asking analysis has given
 * @param factors the multiples in which it wants numeric arguments
 */
record StepInquiry(
    Step step,
    Model model,
    Circumstances circumstances,
    Map<String, Object> known,
    Map<String, Double> factors)
    implements Inquiry {
  static StepInquiry of(Step step, Model outer, Circumstances circumstances) throws InputException {
    List<Problem> problems = new ArrayList<>();
    Model model = Assignment.applyAll(step.settings(), outer, step.axes(), problems);
    InputException.throwIfAny(problems);
    return new StepInquiry(step, model, circumstances, Map.of(), Map.of());
  }

  @Override
  public String analysis() {
    return step.analysisId();
  }

  @Override
  public boolean gives(String argument) {
    return step.arguments().containsKey(argument);
  }

  private boolean takes(String name, Object value) {
    return step.analysis().arguments().stream()
        .anyMatch(one -> one.name().equals(name) && one.type().isInstance(value));
  }

  @Override
  public Inquiry with(String argument, Object value) {
    Map<String, Object> more = new HashMap<>(known);
    more.put(argument, value);
    return takes(argument, value)
        ? new StepInquiry(step, model, circumstances, more, factors)
        : this;
  }

  @Override
  public Optional<Inquiry> scaled(String argument, double factor) {
    Map<String, Double> more = new HashMap<>(factors);
    more.put(argument, factor * factors.getOrDefault(argument, 1.0));
    return takes(argument, Double.valueOf(factor))
        ? Optional.of(new StepInquiry(step, model, circumstances, known, more))
        : Optional.empty();
  }

  /** The checked request for a model. The constant arguments are not read again. */
  StepRequest request(Model at, Circumstances where, Map<String, Object> constant)
      throws InputException {
    StepRequest plain = new StepRequest(step, at, where, constant, new ArrayList<>());
    if (factors.isEmpty()) {
      return plain.checked();
    }
    Map<String, Object> scaled = new HashMap<>(constant);
    for (Argument<?> argument : step.analysis().arguments()) {
      Optional<?> value = plain.find(argument);
      if (value.isPresent() && value.get() instanceof Double number) {
        scaled.put(
            argument.name(), Double.valueOf(number * factors.getOrDefault(argument.name(), 1.0)));
      }
    }
    return new StepRequest(step, at, where, scaled, new ArrayList<>()).checked();
  }

  @Override
  public void check() throws InputException {
    for (Argument<?> argument : step.analysis().arguments()) {
      if (argument.isRequired()
          && !step.arguments().containsKey(argument.name())
          && !known.containsKey(argument.name())) {
        throw new InputException(
            step.name().place(),
            "'" + analysis() + "' needs '" + argument.name() + "'. " + argument.help());
      }
    }
    request(model, circumstances, known);
  }

  @Override
  public Answer ask(Output output) throws InputException, AnalysisFailure {
    check();
    return step.analysis().run(request(model, circumstances, known), output);
  }

  @Override
  public Series over(List<String> names) throws InputException {
    return new StepSeries(this, names);
  }
}
