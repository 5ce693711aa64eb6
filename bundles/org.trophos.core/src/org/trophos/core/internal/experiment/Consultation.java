package org.trophos.core.internal.experiment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.core.Analysis;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Argument;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.Value;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Place;
import org.trophos.model.Values;

/**
 * An analysis that is asked on another's behalf: it has its default arguments and writes nothing.
 */
final class Consultation implements Request {
  private final Model model;
  private final Values values;
  private final Place place;

  private final Map<String, Object> arguments = new HashMap<>();

  private Consultation(Model model, Place place) throws InputException {
    this.model = model;
    this.values = Values.of(model);
    this.place = place;
  }

  static Value answer(String id, Model model, Catalog catalog, Place place, Runnable heartbeat)
      throws InputException {
    Analysis analysis = catalog.analysis(id, place);
    Consultation asked = new Consultation(model, place);
    ArgumentReader reader = new ArgumentReader(model, asked.values, catalog, List.of());
    for (Argument<?> argument : analysis.arguments()) {
      Optional<String> text = argument.defaultText();
      if (text.isPresent()) {
        asked.arguments.put(argument.name(), reader.read(argument, new Written(text.get(), place)));
      }
    }
    Features.requireHandled(model, analysis, id, place);
    analysis.check(asked);
    try {
      return analysis.run(asked, Output.discarding(heartbeat)).fields();
    } catch (AnalysisFailure e) {
      throw new InputException(place, e.getMessage());
    }
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public Values values() {
    return values;
  }

  @Override
  public <T> Optional<T> find(Argument<T> argument) {
    return Optional.ofNullable(arguments.get(argument.name())).map(argument.type()::cast);
  }

  @Override
  public Place place(Argument<?> argument) {
    return place;
  }

  @Override
  public int threads() {
    return 1;
  }
}
