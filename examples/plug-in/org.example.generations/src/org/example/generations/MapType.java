package org.example.generations;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophos.core.ModelType;
import org.trophos.core.NativeModelType;
import org.trophos.model.Event;
import org.trophos.model.Expression;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Names;
import org.trophos.model.Place;

/**
 * Reads {@code .map} files: the model language, with lines such as {@code H[t+1] = 2*H*exp(-P)}. A
 * generation becomes an event at every whole time, so Trophos's own analyses either handle the
 * model or refuse it. A variable may also have a rate, which acts within the season.
 */
public final class MapType implements ModelType {
  private static final Pattern NEXT =
      Pattern.compile("(?m)^[ \\t]*([\\p{L}_][\\p{L}\\p{N}_]*)(\\[ *t *\\+ *1 *\\])");
  private static final String SUFFIX = "_next";

  @Override
  public Model read(String text, String file) throws InputException {
    // Each rule becomes a named quantity of the same length, so that errors keep their columns.
    StringBuilder rewritten = new StringBuilder(text.replace("[t]", "   "));
    List<String> ruled = new ArrayList<>();
    for (Matcher rule = NEXT.matcher(text); rule.find(); ) {
      String name = text.substring(rule.start(1), rule.end(1));
      ruled.add(Names.canonical(name));
      rewritten.replace(
          rule.start(2),
          rule.end(2),
          SUFFIX + " ".repeat(rule.end(2) - rule.start(2) - SUFFIX.length()));
      if (!Pattern.compile("(?m)^\\s*(" + name + "\\s*['′]|d" + name + "\\s*/\\s*dt)")
          .matcher(text)
          .find()) {
        rewritten.append("\n").append(name).append("' = 0");
      }
    }
    if (ruled.isEmpty()) {
      throw new InputException(
          Place.of(file), "the map has no rule. Add one, as in 'N[t+1] = 2*N*exp(-N)'.");
    }
    return withGenerations(new NativeModelType().read(rewritten.toString(), file), ruled, file);
  }

  private static Model withGenerations(Model model, List<String> ruled, String file) {
    Map<String, Model.Formula> quantities = new LinkedHashMap<>();
    model.quantities().forEach(one -> quantities.put(Names.canonical(one.name()), one));
    List<Model.Formula> changes = new ArrayList<>();
    for (String variable : model.variableNames()) {
      if (ruled.contains(Names.canonical(variable))) {
        changes.add(
            new Model.Formula(
                variable, quantities.remove(Names.canonical(variable + SUFFIX)).expression()));
      }
    }
    List<Event> events = new ArrayList<>(model.events());
    events.add(
        new Event(
            new Event.Every(Expression.ONE, Expression.ONE), changes, "every 1", Place.of(file)));
    return new Model(
        model.variables(),
        model.parameters(),
        List.copyOf(quantities.values()),
        model.conditions(),
        model.histories(),
        events);
  }
}
