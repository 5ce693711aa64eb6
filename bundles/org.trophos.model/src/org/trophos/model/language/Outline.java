package org.trophos.model.language;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.model.Names;
import org.trophos.model.Place;

/** The names of a model's text and where they stand. It works on a text with faults too. */
public final class Outline {
  private final String text;
  private final List<Token> tokens;
  private final List<Definition> definitions;

  /**
   * Something that the text defines.
   *
   * @param kind as population, parameter, quantity, function, rate or condition
   * @param written its definition as it stands, without a keyword
   * @param comment the comment at the end of its line
   */
  public record Entry(String kind, Token name, String written, String comment) {}

  public Outline(String text) {
    this.text = text;
    this.tokens = Lexer.tokens(text, new Place("", 1, 1, 0));
    this.definitions = StatementParser.parse(tokens, new ArrayList<>()).definitions;
  }

  public List<Entry> entries() {
    return definitions.stream()
        .filter(one -> one.kind() != Definition.Kind.UNKNOWN)
        .map(this::entry)
        .toList();
  }

  private Entry entry(Definition definition) {
    int start = definition.name().start();
    String line = text.substring(start, Edit.lineEnd(text, start));
    int end = line.contains("#") ? line.indexOf('#') : line.length();
    int depth = 0;
    for (int k = 0; k < end; k++) {
      depth += "([{".indexOf(line.charAt(k)) >= 0 ? 1 : ")]}".indexOf(line.charAt(k)) >= 0 ? -1 : 0;
      end = depth == 0 && line.charAt(k) == ',' ? k : end;
    }
    return new Entry(
        definition.kind().name().toLowerCase(Locale.ROOT),
        definition.name(),
        line.substring(0, end).strip().replaceAll("\\s+", " "),
        line.contains("#") ? line.substring(line.indexOf('#') + 1).strip() : "");
  }

  /** The declaration of a name in any spelling. */
  public Optional<Entry> declaration(String name) {
    return definitions.stream()
        .filter(
            one ->
                one.key().equals(Names.canonical(name))
                    && one.kind() != Definition.Kind.RATE
                    && one.kind() != Definition.Kind.HISTORY)
        .min(Comparator.comparing(one -> one.kind() == Definition.Kind.CONDITION))
        .map(this::entry);
  }

  /** The name that touches an offset, unless it is a function's own argument or a keyword. */
  public Optional<Token> nameAt(int offset) {
    return names().stream()
        .filter(token -> token.start() <= offset && offset <= token.end())
        .findFirst();
  }

  /** Every place at which a name stands for what the model declares. */
  public List<Token> occurrences(String name) {
    return names().stream()
        .filter(token -> Names.canonical(token.text()).equals(Names.canonical(name)))
        .toList();
  }

  private List<Token> names() {
    Map<Integer, Definition> byEnd = new HashMap<>();
    definitions.forEach(one -> byEnd.put(one.name().end(), one));
    List<Token> names = new ArrayList<>();
    for (List<Token> statement : Statements.split(tokens)) {
      Definition head = byEnd.get(statement.get(0).end());
      Set<String> formals =
          head == null
              ? Set.of()
              : head.formals().stream()
                  .map(formal -> Names.canonical(formal.text()))
                  .collect(Collectors.toSet());
      boolean isDifferential = head != null && head.name().start() > statement.get(0).start();
      if (head != null) {
        names.add(head.name());
      }
      for (int k = isDifferential ? 3 : 1; k < statement.size(); k++) {
        Token token = statement.get(k);
        boolean isNoise =
            k >= 2 && statement.get(k - 2).is("noise") && statement.get(k - 1).is("(");
        if (token.isName() && !isNoise && !formals.contains(Names.canonical(token.text()))) {
          names.add(token);
        }
      }
    }
    return names;
  }

  /** Why a declared name cannot be changed to another, if it cannot. */
  public Optional<String> objection(String name, String wanted) {
    List<Token> parts = Lexer.tokens(wanted, Place.of(""));
    if (parts.size() != 2 || !parts.get(0).isName() || !parts.get(0).text().equals(wanted)) {
      return Optional.of("A name is a letter followed by letters, digits and underscores.");
    }
    String key = Names.canonical(wanted);
    boolean isUsed =
        key.equals("t")
            || ModelLanguage.isKeyword(wanted)
            || tokens.stream()
                .anyMatch(
                    token ->
                        token.kind() == Token.Kind.NAME
                            && Names.canonical(token.text()).equals(key));
    return isUsed && !key.equals(Names.canonical(name))
        ? Optional.of("'" + wanted + "' already has a meaning in this model.")
        : Optional.empty();
  }

  /**
   * The words that could stand in an expression or begin a statement, besides the model's own
   * names.
   */
  public static List<String> builtIns() {
    return Stream.concat(BuiltIn.ALL.keySet().stream(), Stream.of("noise")).sorted().toList();
  }

  public static List<String> keywords() {
    return Stream.concat(Statements.KEYWORDS.stream(), Statements.EVENT_WORDS.stream())
        .sorted()
        .toList();
  }
}
