package org.trophos.xpp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophos.model.InputException;
import org.trophos.model.Numbers;
import org.trophos.model.Problem;

/** What the statements of a file declare, sorted by kind. No formula has been read yet. */
final class Declarations {
  enum Kind {
    VARIABLE,
    PARAMETER,
    /** A constant that cannot be set. */
    NUMBER,
    DERIVED,
    FIXED,
    FUNCTION,
    WIENER
  }

  /** A name with its formula, or with its number. */
  record Declared(Kind kind, Line name, List<Line> formals, Line body) {}

  /** An initial value. Only one that is written as {@code x(0)=…} gives the history too. */
  record Start(Item item, boolean isHistory) {}

  private static final String NAME = "([A-Za-z_]\\w*+)";
  private static final Pattern RATE =
      Pattern.compile("(?i)(?:" + NAME + "\\s*'|d" + NAME + "\\s*/\\s*dt)\\s*=(.*)");
  private static final Pattern APPLIED = Pattern.compile(NAME + "\\s*\\(([^()]*)\\)\\s*=(.*)");
  private static final Pattern ASSIGNED = Pattern.compile("(!?)\\s*" + NAME + "\\s*=(.*)");
  private static final Pattern COMMAND = Pattern.compile("([A-Za-z]\\S*)\\s*(.*)");
  private static final Pattern BLANK_AT_EQUALS = Pattern.compile("\\s=|=\\s");
  private static final Pattern AUXILIARY = Pattern.compile("([^\\s=]+)\\s*=(.*)");

  /** XPPAUT tells a statement by the first letters of its first word. */
  private static final Map<String, String> REFUSED =
      Map.of(
          "ex",
          "export",
          "gr",
          "group",
          "m",
          "markov",
          "op",
          "options",
          "so",
          "solve",
          "sp",
          "special",
          "t",
          "table",
          "v",
          "volterra");

  private static final Map<String, String> IDLE = Map.of("b", "bdry", "on", "only", "se", "set");

  final Map<String, Declared> names = new LinkedHashMap<>();

  /** Words in the comments of lists, which XPPAUT takes for parameters. */
  final Map<String, Item> commented = new HashMap<>();

  final List<Item> auxiliaries = new ArrayList<>();
  final List<Start> starts = new ArrayList<>();
  final List<Line> globals = new ArrayList<>();
  final Set<Problem> warnings = new LinkedHashSet<>();
  final Options options = new Options(warnings);
  private final Set<String> idle = new HashSet<>();

  private Declarations() {}

  static Declarations of(List<Line> lines) throws InputException {
    Declarations all = new Declarations();
    List<Problem> problems = new ArrayList<>();
    for (Line line : lines) {
      try {
        all.read(line);
      } catch (InputException e) {
        problems.addAll(e.problems());
        if (line.key().matches("m\\w*\\s+\\w+\\s+\\d+|\\d+")) {
          // The lines that follow are no statements.
          break;
        }
      }
    }
    InputException.throwIfAny(problems);
    return all;
  }

  List<Declared> ofKind(Kind... kinds) {
    return names.values().stream().filter(one -> List.of(kinds).contains(one.kind())).toList();
  }

  private void read(Line line) throws InputException {
    Matcher rate = RATE.matcher(line.text());
    Matcher applied = APPLIED.matcher(line.text());
    Matcher assigned = ASSIGNED.matcher(line.text());
    Matcher command = COMMAND.matcher(line.text());
    if (line.text().startsWith("@")) {
      options.read(line.part(1, line.text().length()));
    } else if (rate.matches()) {
      declare(
          Kind.VARIABLE,
          line.part(rate, rate.group(1) == null ? 2 : 1),
          List.of(),
          line.part(rate, 3));
    } else if (applied.matches()) {
      applied(line.part(applied, 1), line.part(applied, 2), line.part(applied, 3));
    } else if (assigned.matches()) {
      declare(
          assigned.group(1).isEmpty() ? Kind.FIXED : Kind.DERIVED,
          line.part(assigned, 2),
          List.of(),
          line.part(assigned, 3));
    } else if (command.matches() && command.group(1).matches("[A-Za-z]+")) {
      command(line.part(command, 1), line.part(command, 2));
    } else if (line.text().matches("0\\s*=.*")) {
      throw line.unsupported("an algebraic equation ('0=')");
    } else if (line.text().matches("\\d+")) {
      throw line.unsupported("the old style of file, which begins with the number of equations,");
    } else {
      throw line.fault(
          "this is no statement of an .ode file. Write an equation as x'=…, and a comment after"
              + " '#'.");
    }
  }

  private void applied(Line name, Line inside, Line body) throws InputException {
    switch (inside.key().replaceAll("\\s", "")) {
      case "0" ->
          starts.add(
              new Start(new Item(name, body.with(body.text().replaceFirst("\\s*#.*", ""))), true));
      case "t+1" -> throw name.unsupported("a difference equation ('" + name.text() + "(t+1)=')");
      case "t" -> {
        if (body.key().matches(".*\\bint\\s*[\\[{].*")) {
          throw name.unsupported("a Volterra equation ('int')");
        }
        declare(Kind.FUNCTION, name, List.of(inside), body);
      }
      default ->
          declare(Kind.FUNCTION, name, Item.listed(inside).stream().map(Item::name).toList(), body);
    }
  }

  private void command(Line word, Line rest) throws InputException {
    for (Map.Entry<String, String> refused : REFUSED.entrySet()) {
      if (word.key().startsWith(refused.getKey())) {
        throw word.unsupported("'" + refused.getValue() + "'");
      }
    }
    for (Map.Entry<String, String> unused : IDLE.entrySet()) {
      if (word.key().startsWith(unused.getKey())) {
        if (idle.add(unused.getValue())) {
          warnings.add(
              new Problem(
                  word.place(),
                  "'" + unused.getValue() + "' has no effect here, on this line or any other."));
        }
        return;
      }
    }
    Matcher auxiliary = AUXILIARY.matcher(rest.text());
    switch (word.key().charAt(0)) {
      case 'p' -> list(Kind.PARAMETER, rest);
      case 'n' -> list(Kind.NUMBER, rest);
      case 'w' -> list(Kind.WIENER, rest);
      case 'i' ->
          Item.listed(rest.with(rest.text().replaceFirst("#.*", "")))
              .forEach(item -> starts.add(new Start(item, false)));
      case 'g' -> globals.add(rest);
      default -> {
        if (word.key().charAt(0) != 'a' || !auxiliary.matches()) {
          throw word.fault(
              "'"
                  + word.text()
                  + "' begins no statement of an .ode file. Write 'par a=1', 'init x=1', 'aux y=…'"
                  + " or x'=….");
        }
        auxiliaries.add(new Item(rest.part(auxiliary, 1), rest.part(auxiliary, 2)));
      }
    }
  }

  private void list(Kind kind, Line list) throws InputException {
    int comment = (list.text() + "#").indexOf('#');
    Matcher blank = BLANK_AT_EQUALS.matcher(list.text()).region(0, comment);
    if (blank.find()) {
      warnings.add(
          new Problem(
              list.at(blank.start(), blank.end() - blank.start()),
              "XPPAUT allows no blank beside this '='. Here the value after it counts. To run the"
                  + " file in both, write a=1."));
    }
    for (Item item : Item.listed(list.part(0, comment))) {
      if (!item.name().text().matches(NAME)) {
        throw item.name()
            .fault(
                "'"
                    + item.name().text()
                    + "' is no name. Write a=1.5, b=2, with decimal points and no blanks in a"
                    + " value.");
      }
      double number =
          item.number(
              "For the formula, write !" + item.name().text() + "=" + item.value().text() + ".",
              warnings);
      declare(kind, item.name(), List.of(), item.value().with(Numbers.exact(number)));
    }
    List<Item> words =
        comment == list.text().length()
            ? List.of()
            : Item.listed(list.part(comment + 1, list.text().length()));
    words.forEach(word -> commented.putIfAbsent(word.name().key(), word));
    if (!words.isEmpty()) {
      warnings.add(
          new Problem(
              list.at(comment, 1),
              "XPPAUT takes the words after '#' for more parameters, such as '"
                  + words.get(0).name().text()
                  + "'. Here they are a comment, unless a formula needs one of them. Give the"
                  + " comment a line of its own."));
    }
  }

  private void declare(Kind kind, Line name, List<Line> formals, Line body) throws InputException {
    if (name.key().equals("t")) {
      throw name.fault("'t' is the time. Give this another name.");
    }
    Declared earlier = names.putIfAbsent(name.key(), new Declared(kind, name, formals, body));
    if (earlier != null) {
      throw name.fault(
          "'"
              + name.text()
              + "' is already defined on line "
              + earlier.name().place().line()
              + ", and letter case does not matter. Remove or rename one of the two.");
    }
  }
}
