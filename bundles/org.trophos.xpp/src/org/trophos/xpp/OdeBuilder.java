package org.trophos.xpp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.trophos.core.Reading;
import org.trophos.model.Event;
import org.trophos.model.Expression;
import org.trophos.model.Feature;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Operator;
import org.trophos.model.Place;
import org.trophos.model.Problem;
import org.trophos.model.Shorthand;
import org.trophos.model.Values;

/** Assembles the model of a file's declarations. */
final class OdeBuilder {
  private interface Part {
    void read() throws InputException;
  }

  private final Declarations file;
  private final Set<String> frozen;
  private final Scope scope;
  private final Globals globals;
  private final List<Problem> problems = new ArrayList<>();
  private final Map<String, Expression> rates = new LinkedHashMap<>();
  private final Map<String, Model.Setting> settings = new LinkedHashMap<>();
  private final Map<String, Model.Formula> quantities = new LinkedHashMap<>();
  private final Map<String, Line> histories = new HashMap<>();

  private OdeBuilder(Declarations file, Set<String> frozen) throws InputException {
    this.file = file;
    this.frozen = frozen;
    this.scope = new Scope(file, frozen);
    this.globals = new Globals(file, scope);
    file.names.values().forEach(declared -> attempt(() -> define(declared)));
    file.auxiliaries.forEach(item -> attempt(() -> auxiliary(item)));
    file.starts.forEach(start -> attempt(() -> start(start)));
    file.globals.forEach(line -> attempt(() -> globals.read(line)));
    InputException.throwIfAny(problems);
  }

  /**
   * A parameter that shapes the equations cannot be set, so the file is read again with its number.
   */
  static Reading build(Declarations file, String name) throws InputException {
    OdeBuilder first = new OdeBuilder(file, Set.of());
    return (first.scope.structural.isEmpty() ? first : new OdeBuilder(file, first.scope.structural))
        .reading(name);
  }

  private void attempt(Part part) {
    try {
      if (!scope.isSpent()) {
        part.read();
      }
    } catch (InputException e) {
      // The members of an array share their line, and mostly their fault.
      e.problems().stream()
          .filter(
              fresh ->
                  problems.stream().noneMatch(old -> old.place().line() == fresh.place().line()))
          .forEach(problems::add);
    }
  }

  private void define(Declarations.Declared declared) throws InputException {
    Line name = declared.name();
    if (declared.kind() == Declarations.Kind.VARIABLE) {
      Expression rate = scope.read(declared.body(), Map.of());
      if (!Feature.isLinearInNoise(rate)) {
        throw name.unsupported("a rate that is not linear in its 'wiener' noise");
      }
      rates.put(name.text(), rate);
      set(name, Expression.ZERO, name.place());
    } else if (declared.kind() == Declarations.Kind.FIXED
        || declared.kind() == Declarations.Kind.NUMBER
        || frozen.contains(name.key())) {
      Expression value = scope.read(name, Map.of());
      if (Feature.noises(value).isEmpty()) {
        quantities.put(name.key(), new Model.Formula(name.text(), value));
      }
    } else if (declared.kind() == Declarations.Kind.PARAMETER
        || declared.kind() == Declarations.Kind.DERIVED) {
      set(name, atStart(scope.read(declared.body(), Map.of()), name), name.place());
    }
  }

  private void set(Line name, Expression value, Place place) {
    settings.put(name.text(), new Model.Setting(name.text(), value, place));
  }

  private Expression atStart(Expression value, Line where) throws InputException {
    return Graph.substitute(
        inInitialValues(value, where), Map.of(Expression.TIME, Expression.ZERO));
  }

  private Expression inInitialValues(Expression value, Line where) throws InputException {
    if (Graph.has(
        value, node -> node.operator() == Operator.NOISE || node.operator() == Operator.DELAY)) {
      throw where.unsupported("noise or a delay in a value at the start");
    }
    return Graph.rewrite(
        value, node -> scope.isVariable(node) ? Expression.initial(node.name()) : node);
  }

  /** An output may have the name of what it shows. */
  private void auxiliary(Item item) throws InputException {
    Line name = item.name();
    Expression value = scope.read(item.value(), Map.of());
    boolean isTaken =
        scope.declares(name)
            && file.ofKind(Declarations.Kind.FUNCTION).stream()
                .noneMatch(one -> one.name().key().equals(name.key()));
    if (!Feature.noises(value).isEmpty()) {
      scope.warn(
          name,
          "'"
              + name.text()
              + "' is left out of the tables, since white noise has no value at an instant.");
    } else if (!isTaken || scope.read(name, Map.of()) == value) {
      if (!scope.isVariable(value) || !isTaken) {
        quantities.putIfAbsent(
            name.key(),
            new Model.Formula(
                isTaken && !value.name().isEmpty() && settings.containsKey(value.name())
                    ? value.name()
                    : name.text(),
                value));
      }
    } else {
      quantities.put(name.key() + " (aux)", new Model.Formula(name.text() + " (aux)", value));
    }
  }

  private void start(Declarations.Start start) throws InputException {
    Item item = start.item();
    Declarations.Declared variable = file.names.get(item.name().key());
    if (variable == null || variable.kind() != Declarations.Kind.VARIABLE) {
      throw item.name()
          .fault(
              "'" + item.name().text() + "' has an initial value, but no differential equation.");
    }
    Line name = variable.name();
    if (start.isHistory() && item.value().isOfRange()) {
      set(name, atStart(scope.read(item.value(), Map.of()), item.name()), item.name().place());
    } else {
      String remedy =
          "For the formula, write 'global 0 t {" + name.text() + "=" + item.value().text() + "}'.";
      boolean isPast =
          start.isHistory()
              && file.options.longestDelay() > 0
              && item.value().key().matches(".*\\bt\\b.*");
      double number = isPast ? item.leadingNumber() : item.number(remedy, file.warnings);
      set(name, Expression.constant(number), item.name().place());
    }
    if (start.isHistory()) {
      histories.put(name.text(), item.value());
    }
  }

  /** XPPAUT acts again at each early step while the condition stays at zero, so it has to move. */
  private void actAtStart(List<Event> live) throws InputException {
    Model model = present(List.of());
    Values values = Values.of(model);
    for (Globals.Exact statement : globals.exact) {
      Expression gap = atStart(statement.gap(), statement.line());
      if (values.evaluate(gap) != 0) {
        globals.explain(statement, live.contains(statement.event()));
      } else if (model.moves(statement.gap())) {
        setAtStart(
            statement.event().changes(), Expression.of(Operator.EQUAL, gap, Expression.ZERO));
      } else {
        throw statement
            .line()
            .unsupported("'global 0' on a condition that is zero from the start, and stays so,");
      }
    }
  }

  /** What a statement such as {@code global 0 t} sets takes the place of the initial value. */
  private void setAtStart(List<Model.Formula> changes, Expression isMet) throws InputException {
    Map<Expression, Expression> former = new HashMap<>();
    for (Model.Formula change : changes) {
      Expression symbol = Expression.symbol(change.name());
      former.put(
          rates.containsKey(change.name()) ? Expression.initial(change.name()) : symbol,
          valueOf(change.name()));
    }
    for (Model.Formula change : changes) {
      Line name = declared(change.name());
      Expression value =
          Expression.of(
              Operator.IF, isMet, atStart(change.expression(), name), valueOf(change.name()));
      set(name, Graph.substitute(value, former), name.place());
    }
  }

  private Line declared(String name) {
    return Objects.requireNonNull(file.names.get(name.toLowerCase(Locale.ROOT))).name();
  }

  private Expression valueOf(String name) {
    return Optional.ofNullable(settings.get(name))
        .flatMap(setting -> Optional.ofNullable(setting.value()))
        .orElse(Expression.ZERO);
  }

  /** A parameter that an event sets is a variable that otherwise stands still. */
  private void promote(String target) throws InputException {
    Expression symbol = Expression.symbol(target);
    boolean isLag =
        Graph.order(List.copyOf(rates.values())).stream()
            .anyMatch(
                node ->
                    node.operator() == Operator.DELAY
                        && Graph.has(node.operand(1), symbol::equals));
    if (!settings.containsKey(target)
        || isLag
        || settings.keySet().stream().anyMatch(name -> Graph.has(valueOf(name), symbol::equals))) {
      throw declared(target)
          .unsupported(
              "a 'global' that sets '"
                  + target
                  + "', on which a sum, a delay or another value depends,");
    }
    rates.put(target, Expression.ZERO);
    quantities.values().removeIf(quantity -> quantity.name().equals(target));
  }

  private Reading reading(String name) throws InputException {
    if (rates.isEmpty()) {
      throw new InputException(
          new Place(name, 1, 1, 0), "the file has no differential equation. Write one as x'=….");
    }
    List<Event> events = globals.events();
    if (!globals.exact.isEmpty()) {
      actAtStart(events);
    }
    for (String target : new TreeSet<>(Globals.targets(events))) {
      if (!rates.containsKey(target)) {
        promote(target);
      }
    }
    Model present = present(events);
    Model model =
        new Model(
            present.variables(),
            present.parameters(),
            present.quantities(),
            List.of(),
            pasts(present),
            events);
    // This refuses values that are circular or not finite.
    Values.of(model);
    Map<String, String> defaults = file.options.defaults();
    // This warns of a start other than t = 0, even if nothing has asked for it.
    file.options.start();
    return new Reading(
        model,
        functions(),
        defaults,
        file.warnings.stream().sorted(Comparator.comparing(one -> one.place().line())).toList());
  }

  private Model present(List<Event> events) {
    return new Model(
        rates.entrySet().stream()
            .map(
                rate ->
                    new Model.Variable(
                        Objects.requireNonNull(settings.get(rate.getKey())),
                        false,
                        rate.getValue()))
            .toList(),
        settings.values().stream().filter(setting -> !rates.containsKey(setting.name())).toList(),
        List.copyOf(quantities.values()),
        List.of(),
        List.of(),
        events);
  }

  /** Unless {@code x(0)=…} gives it, the past is 0. One that is the initial value follows that. */
  private List<Model.Formula> pasts(Model model) throws InputException {
    List<Model.Formula> pasts = new ArrayList<>();
    for (String name :
        Graph.order(model.expressions()).stream()
            .filter(node -> node.operator() == Operator.DELAY)
            .map(node -> node.operand(0).name())
            .distinct()
            .toList()) {
      Line written = histories.get(name);
      Expression past =
          written == null
              ? Expression.ZERO
              : inInitialValues(scope.read(written, Map.of()), written);
      if (written == null || past != valueOf(name)) {
        pasts.add(new Model.Formula(name, past));
      }
    }
    return pasts;
  }

  private List<Shorthand> functions() {
    List<Shorthand> functions = new ArrayList<>();
    for (Declarations.Declared function : file.ofKind(Declarations.Kind.FUNCTION)) {
      List<Expression> formals =
          function.formals().stream().map(formal -> Shorthand.formal(formal.text())).toList();
      try {
        functions.add(
            new Shorthand(
                function.name().text(), formals, scope.call(function.name(), formals, Map.of())));
      } catch (InputException needsItsArguments) {
        // One whose argument is an index has a meaning only where it is called.
        continue;
      }
    }
    return functions;
  }
}
