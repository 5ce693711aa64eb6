package org.trophos.model.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.model.Event;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Model;
import org.trophos.model.Names;
import org.trophos.model.Shorthand;
import org.trophos.model.language.ModelLanguage;

/** Writes a model in the model language. */
public final class ModelWriter {
  private static final int LINE_WIDTH = 100;

  /** A function with fewer operations would be found in places that have nothing to do with it. */
  private static final int FEWEST_OPERATIONS = 2;

  private static final Set<String> RESERVED =
      Set.of("t", "pi", "and", "or", "not", "from", "steady", "random");

  private final Model model;
  private final Spellings spellings =
      new Spellings(
          ModelWriter::legal, Names::canonical, ModelWriter::isReserved, Integer.MAX_VALUE);
  private final Abridgement abridged;
  private final List<Shorthand> builtIn = ModelLanguage.composedFunctions();
  private final StringBuilder text = new StringBuilder();

  private ModelWriter(Model model, List<Shorthand> functions) {
    this.model = model;
    model.settings().forEach(setting -> spellings.of(setting.name()));
    Stream<Shorthand> own =
        functions.stream()
            .filter(
                one ->
                    Graph.order(List.of(one.body())).stream()
                            .filter(node -> !node.operands().isEmpty())
                            .count()
                        >= FEWEST_OPERATIONS)
            .map(one -> new Shorthand(spellings.fresh(one.name()), one.formals(), one.body()));
    this.abridged =
        new Abridgement(
            model, spellings, Stream.concat(builtIn.stream(), own).toList(), Integer.MAX_VALUE);
  }

  /** The text of a model, which calls the given functions where it can. */
  public static String write(Model model, List<Shorthand> functions, Consumer<String> remarks) {
    ModelWriter writer = new ModelWriter(model, functions);
    writer
        .spellings
        .changes(model.settings().stream().map(Model.Setting::name).toList())
        .ifPresent(remarks);
    return writer.text();
  }

  private static boolean isReserved(String name) {
    return RESERVED.contains(name)
        || ModelLanguage.isKeyword(name)
        || ModelLanguage.isBuiltIn(name);
  }

  private static String legal(String name) {
    String plain =
        name.replaceFirst("^\\[(.*)]$", "$1_concentration").replaceAll("[^\\p{L}\\p{N}_]+", "_");
    return plain.matches("[\\p{L}_].*") ? plain : "x" + plain;
  }

  private String text() {
    declare("population", starts(true));
    declare("state", starts(false));
    declare("parameter", model.parameters());
    paragraph(functions());
    paragraph(abridged.definitions().stream().map(one -> one.name() + " = " + one.expression()));
    paragraph(
        model.variables().stream()
            .map(one -> spellings.of(one.name()) + "' = " + abridged.brief(one.rate())));
    paragraph(
        model.histories().stream()
            .map(
                one ->
                    "history "
                        + spellings.of(one.name())
                        + " = "
                        + abridged.whole(one.expression())));
    paragraph(model.events().stream().map(this::event));
    paragraph(
        model.conditions().stream()
            .map(
                one -> "condition " + legal(one.name()) + ": " + abridged.whole(one.expression())));
    return text.toString();
  }

  private List<Model.Setting> starts(boolean ofPopulations) {
    return model.variables().stream()
        .filter(one -> one.population() == ofPopulations)
        .map(Model.Variable::start)
        .toList();
  }

  private void declare(String keyword, List<Model.Setting> settings) {
    String line = "";
    for (Model.Setting setting : settings) {
      Expression value = setting.value();
      String item =
          spellings.of(setting.name()) + (value == null ? "" : " = " + abridged.brief(value));
      if (!line.isEmpty() && line.length() + item.length() + 2 > LINE_WIDTH) {
        text.append(line).append('\n');
        line = "";
      }
      line += (line.isEmpty() ? keyword + " " : ", ") + item;
    }
    text.append(line.isEmpty() ? "" : line + "\n");
  }

  private Stream<String> functions() {
    model.histories().forEach(one -> abridged.whole(one.expression()));
    model.conditions().forEach(one -> abridged.whole(one.expression()));
    List<String> lines = new ArrayList<>();
    for (int k = 0; k < abridged.called().size(); k++) {
      Shorthand function = abridged.called().get(k);
      if (!builtIn.contains(function)) {
        List<String> arguments = argumentNames(function);
        lines.add(
            function.name()
                + "("
                + String.join(", ", arguments)
                + ") = "
                + abridged.body(function, arguments));
      }
    }
    return lines.stream();
  }

  /** An argument keeps its name unless that would hide something which the body needs. */
  private List<String> argumentNames(Shorthand function) {
    Set<String> needed =
        Stream.concat(
                Graph.order(List.of(function.body())).stream()
                    .filter(node -> !node.name().isEmpty() && !function.formals().contains(node))
                    .map(node -> node == Expression.TIME ? "t" : spellings.of(node.name())),
                abridged.functionNames().stream())
            .map(Names::canonical)
            .collect(Collectors.toSet());
    Spellings local =
        new Spellings(
            ModelWriter::legal,
            Names::canonical,
            name -> needed.contains(name) || isReserved(name),
            Integer.MAX_VALUE);
    return function.formals().stream().map(formal -> local.fresh(formal.name().strip())).toList();
  }

  private String event(Event event) {
    String trigger =
        event.trigger() instanceof Event.Every every
            ? "every "
                + abridged.brief(every.period())
                + (every.first() == every.period() ? "" : " from " + abridged.brief(every.first()))
            : event.trigger() instanceof Event.Jump jump
                ? "when "
                    + abridged.brief(jump.value())
                    + " jumps past "
                    + abridged.brief(jump.level())
                : "when " + abridged.brief(((Event.When) event.trigger()).condition());
    return event.changes().stream()
        .map(change -> spellings.of(change.name()) + " = " + abridged.brief(change.expression()))
        .collect(Collectors.joining(", ", trigger + ": ", ""));
  }

  private void paragraph(Stream<String> statements) {
    String lines = statements.map(line -> folded(line) + "\n").collect(Collectors.joining());
    text.append(lines.isEmpty() ? "" : "\n" + lines);
  }

  /** A line that ends in an operator goes on. */
  private static String folded(String statement) {
    StringBuilder lines = new StringBuilder();
    int width = 0;
    for (String term : statement.split("(?<= [-+]) ")) {
      boolean isFull = width > 0 && width + term.length() > LINE_WIDTH;
      lines.append(isFull ? "\n    " : width > 0 ? " " : "").append(term);
      width = (isFull ? 4 : width + 1) + term.length();
    }
    return lines.toString();
  }
}
