package org.trophos.core.internal.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.core.Argument;
import org.trophos.core.Variation;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Names;
import org.trophos.model.Numbers;
import org.trophos.model.Place;
import org.trophos.model.Problem;
import org.trophos.model.Supplied;
import org.trophos.model.Values;
import org.trophos.model.language.ModelLanguage;

/** Turns what was written for an argument into a value of its declared kind. */
record ArgumentReader(Model model, Values values, Catalog catalog, List<String> axes) {
  Object read(Argument<?> argument, Given given) throws InputException {
    return switch (argument.kind()) {
      case NUMBER -> Double.valueOf(number(argument, single(given)));
      case INTEGER -> Integer.valueOf((int) number(argument, single(given)));
      case FLAG -> flag(argument, single(given));
      case TEXT -> single(given).text();
      case SOLVER -> catalog.solver(single(given).text(), given.place());
      case RANGES -> ranges(given, false);
      case AXES -> ranges(given, true);
      case NAMES -> names(given);
      case STATES -> states(given);
      case CHOICE -> choice(argument, single(given));
      case COUNTS -> counts(argument, given);
      case INTERVAL -> interval(argument.name(), given);
      case FORMULA ->
          withSteady(ModelLanguage.readFormula(single(given).text(), given.place(), model));
      case SETTINGS -> settings(given);
      case POINTS -> points(given);
      case WORDS -> words(given);
      case LABELS -> labels(given);
      case FILE -> attachment(given);
      case VARIATIONS -> variations(given);
      case INQUIRY -> throw new InputException(List.of());
      case BOUNDARY -> new BoundaryReader(model, axes).read(given);
    };
  }

  static Written single(Given given) throws InputException {
    if (given instanceof Written written) {
      return written;
    }
    throw new InputException(given.place(), Yaml.NOT_SINGLE);
  }

  private static Map<Written, Given> keyed(Given given, String example) throws InputException {
    if (given instanceof Given.Keyed keyed) {
      return keyed.entries();
    }
    throw new InputException(
        given.place(), "expected names with values here, as in " + example + ".");
  }

  /** One value counts as a list of one. */
  static List<Given> listed(Given given) {
    return given instanceof Given.Listed list ? list.items() : List.of(given);
  }

  private static Boolean flag(Argument<?> argument, Written written) throws InputException {
    if (!written.text().matches("(?i)true|false")) {
      throw new InputException(written.place(), "'" + argument.name() + "' must be true or false.");
    }
    return Boolean.valueOf(written.text());
  }

  private double number(Argument<?> argument, Written written) throws InputException {
    double number = written.number(model, values);
    String rule = "";
    if (number < argument.least()) {
      rule =
          argument.least() == Double.MIN_VALUE
              ? "positive"
              : "at least " + Numbers.brief(argument.least());
    } else if (number > argument.greatest()) {
      rule = "at most " + Numbers.brief(argument.greatest());
    } else if (argument.kind() != Argument.Kind.NUMBER && number != Math.rint(number)) {
      rule = "a whole number";
    }
    if (!rule.isEmpty()) {
      throw new InputException(
          written.place(),
          "'" + argument.name() + "' must be " + rule + ", not " + Numbers.brief(number) + ".");
    }
    return number;
  }

  private static String choice(Argument<?> argument, Written written) throws InputException {
    String word = written.text().toLowerCase(Locale.ROOT);
    if (!argument.choices().contains(word)) {
      throw new InputException(
          written.place(),
          "'"
              + argument.name()
              + "' must be one of "
              + String.join(", ", argument.choices())
              + ", not '"
              + written.text()
              + "'.");
    }
    return word;
  }

  private Argument.Counts counts(Argument<?> argument, Given given) throws InputException {
    List<Integer> counts = new ArrayList<>();
    for (Given item : listed(given)) {
      counts.add((int) number(argument, single(item)));
    }
    return new Argument.Counts(counts);
  }

  private Argument.Points points(Given given) throws InputException {
    List<double[]> points = new ArrayList<>();
    String example =
        axes.stream().map(axis -> axis + ": 1").collect(Collectors.joining(", ", "{", "}"));
    for (Given item : axes.isEmpty() ? List.<Given>of() : listed(given)) {
      Map<Written, Given> coordinates = keyed(item, example);
      if (!coordinates.keySet().stream()
          .map(Written::text)
          .collect(Collectors.toSet())
          .equals(Set.copyOf(axes))) {
        throw new InputException(
            item.place(), "a point has one value for each axis, as in " + example + ".");
      }
      double[] point = new double[axes.size()];
      for (Map.Entry<Written, Given> entry : coordinates.entrySet()) {
        point[axes.indexOf(entry.getKey().text())] = single(entry.getValue()).number(model, values);
      }
      points.add(point);
    }
    return new Argument.Points(points);
  }

  private String axisName(Written written) throws InputException {
    String name = Names.canonical(written.text());
    if (!name.matches("[\\p{L}_][\\p{L}\\p{N}_]*") || name.equals("t") || name.equals("pi")) {
      throw new InputException(
          written.place(),
          "'"
              + written.text()
              + "' cannot name an axis. Use a word such as s or x, and not t or pi.");
    }
    if (Stream.concat(
            model.settings().stream().map(Model.Setting::name),
            model.quantities().stream().map(Model.Formula::name))
        .anyMatch(used -> Names.canonical(used).equals(name))) {
      throw new InputException(
          written.place(),
          "the model already uses '" + written.text() + "'. Give this axis another name.");
    }
    return written.text();
  }

  private Argument.Ranges ranges(Given given, boolean areAxes) throws InputException {
    List<Argument.Range> ranges = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Map.Entry<Written, Given> entry : keyed(given, "{x: [0, 1]}").entrySet()) {
      String name = areAxes ? axisName(entry.getKey()) : newName(entry.getKey(), names);
      Argument.Interval ends = interval(name, entry.getValue());
      ranges.add(new Argument.Range(name, ends.from(), ends.to(), entry.getKey().place()));
    }
    return new Argument.Ranges(ranges);
  }

  private Expression withSteady(Expression expression) {
    return Graph.rewrite(
        expression,
        node -> Supplied.isSteady(node) ? Expression.constant(values.evaluate(node)) : node);
  }

  private Model settings(Given given) throws InputException {
    List<Assignment> assignments = new ArrayList<>();
    for (Map.Entry<Written, Given> entry : keyed(given, "{x: 1}").entrySet()) {
      assignments.add(new Assignment(entry.getKey(), single(entry.getValue())));
    }
    List<Problem> problems = new ArrayList<>();
    Model changed = Assignment.applyAll(assignments, model, axes, problems);
    InputException.throwIfAny(problems);
    for (Model.Setting setting : changed.settings()) {
      Expression value = setting.value();
      if (value != null && withSteady(value) != value) {
        changed = changed.with(setting.name(), withSteady(value), setting.place());
      }
    }
    return changed;
  }

  private Argument.Interval interval(String name, Given given) throws InputException {
    List<Given> ends = listed(given);
    Place place = given.place();
    if (ends.size() != 2) {
      throw new InputException(
          place,
          "the range of '"
              + name
              + "' needs two ends, as in [0, 1.5]. Numbers take a decimal point, not a comma.");
    }
    double from = end(single(ends.get(0)));
    double to = end(single(ends.get(1)));
    if (from >= to) {
      throw new InputException(
          place, "the range of '" + name + "' is empty. Put its lower end first.");
    }
    return new Argument.Interval(from, to);
  }

  private double end(Written written) throws InputException {
    if (written.text().matches("(?i)[-−+]?(\\.?inf|∞)")) {
      return written.text().matches("[-−].*") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return written.number(model, values);
  }

  /** A file that could not be read has been reported where the step was read. */
  private static Argument.Attachment attachment(Given given) throws InputException {
    if (given instanceof Given.Attached attached) {
      return attached.file();
    }
    throw new InputException(List.of());
  }

  private static Argument.Labels labels(Given given) throws InputException {
    List<Argument.Label> labels = new ArrayList<>();
    for (Map.Entry<Written, Given> entry : keyed(given, "{x: Hares}").entrySet()) {
      labels.add(
          new Argument.Label(
              entry.getKey().text(), single(entry.getValue()).text(), entry.getKey().place()));
    }
    return new Argument.Labels(labels);
  }

  private static Argument.Words words(Given given) throws InputException {
    List<String> words = new ArrayList<>();
    for (Given item : listed(given)) {
      words.add(single(item).text());
    }
    return new Argument.Words(words);
  }

  private Variation.Several variations(Given given) throws InputException {
    List<Variation> all = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Map.Entry<Written, Given> entry :
        keyed(given, "{c: {from: 0, to: 1, count: 11}}").entrySet()) {
      all.add(
          new VariationReader(model, values)
              .read(newName(entry.getKey(), names), entry.getKey().place(), entry.getValue()));
    }
    return new Variation.Several(all);
  }

  private Argument.Selection names(Given given) throws InputException {
    List<String> names = new ArrayList<>();
    for (Given item : listed(given)) {
      newName(single(item), names);
    }
    return new Argument.Selection(names);
  }

  /** Adds the declared spelling to the names, in which it must not be yet. */
  private String newName(Written written, List<String> names) throws InputException {
    String name = model.spelling(written.text().replaceFirst("\\(0\\)$", ""), written.place());
    if (names.contains(name)) {
      throw new InputException(written.place(), "'" + name + "' is named twice. Remove one.");
    }
    names.add(name);
    return name;
  }

  private Argument.States states(Given given) throws InputException {
    List<double[]> states = new ArrayList<>();
    for (Given item : listed(given)) {
      Model started = model;
      double[] state = partialState(item);
      for (int i = 0; i < state.length; i++) {
        started =
            Double.isNaN(state[i])
                ? started
                : started.with(
                    model.variableNames().get(i), Expression.constant(state[i]), item.place());
      }
      states.add(Values.of(started).initialState());
    }
    return new Argument.States(states);
  }

  /** A state vector with NaN for the variables that are not given. */
  double[] partialState(Given given) throws InputException {
    double[] state = new double[model.variables().size()];
    Arrays.fill(state, Double.NaN);
    for (Map.Entry<Written, Given> entry : keyed(given, "{x: 1, y: 2}").entrySet()) {
      Place place = entry.getKey().place();
      String name = model.spelling(entry.getKey().text(), place);
      if (!model.variableNames().contains(name)) {
        throw new InputException(
            place, "'" + name + "' is a parameter. Only variables belong here; use 'set' for it.");
      }
      state[model.variableNames().indexOf(name)] = single(entry.getValue()).number(model, values);
    }
    return state;
  }
}
