package org.trophos.model.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.trophos.model.InputException;
import org.trophos.model.Names;
import org.trophos.model.Place;
import org.trophos.model.Problem;
import org.trophos.model.language.Definition.Kind;

/**
 * Turns statements into definitions. A name is recorded even when its right-hand side is faulty, so
 * that one fault gives one message.
 */
final class StatementParser {

  private static final String FORMS =
      "A statement is a declaration (population, state, parameter), an equation (x' = …), a"
          + " definition (name = …), a condition, a history or an event.";

  final List<Definition> definitions = new ArrayList<>();
  final List<EventSyntax> events = new ArrayList<>();
  private final List<Problem> problems;

  private StatementParser(List<Problem> problems) {
    this.problems = problems;
  }

  static StatementParser parse(List<Token> tokens, List<Problem> problems) {
    StatementParser parser = new StatementParser(problems);
    for (List<Token> statement : Statements.split(tokens)) {
      try {
        parser.statement(statement);
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }
    return parser;
  }

  private void statement(List<Token> tokens) throws InputException {
    Cursor cursor = new Cursor(tokens);
    Token first = cursor.peek();
    if (first.kind() == Token.Kind.SIGN) {
      throw new InputException(
          first.place(),
          "a statement cannot begin with "
              + first.describe()
              + ". To continue an equation, put the operator at the end of the line before.");
    }
    cursor.name(FORMS);
    if (Statements.beginsWithKeyword(tokens)) {
      keyword(first.text(), cursor);
    } else if (Statements.EVENT_WORDS.contains(first.text())
        && (tokens.stream().anyMatch(token -> token.is(":"))
            || cursor.peek().kind() != Token.Kind.SIGN)) {
      events.add(EventSyntax.parse(first, cursor));
    } else if (cursor.peek().isName()) {
      problems.add(
          new Problem(
              first.place(),
              "unknown keyword "
                  + first.describe()
                  + "."
                  + Names.suggest(first.text(), Statements.KEYWORDS, FORMS)));
      if (cursor.peek(1).is("=")) {
        declarations(Kind.UNKNOWN, cursor);
      }
    } else {
      equation(first, cursor);
    }
  }

  private void keyword(String keyword, Cursor cursor) throws InputException {
    if (keyword.equals("condition")) {
      Token name = cursor.next();
      cursor.expect(":", "Write 'condition NAME: a < b'.");
      define(Kind.CONDITION, name, List.of(), cursor);
    } else if (keyword.equals("history")
        && cursor.peek(1).is("(")
        && cursor.peek(2).is("t")
        && cursor.peek(3).is(")")) {
      Token name = cursor.next();
      Stream.of("(", "t", ")").forEach(cursor::skip);
      assign(Kind.HISTORY, name, List.of(), cursor);
    } else {
      declarations(Kind.valueOf(keyword.toUpperCase(Locale.ROOT)), cursor);
    }
  }

  private void declarations(Kind kind, Cursor cursor) {
    do {
      try {
        declaration(kind, cursor);
      } catch (InputException e) {
        problems.addAll(e.problems());
        // Take up again at the next "name =", whatever lies between.
        while (!cursor.atEnd() && !(cursor.peek().isName() && cursor.peek(1).is("="))) {
          cursor.next();
        }
      }
    } while (!cursor.atEnd());
  }

  private void declaration(Kind kind, Cursor cursor) throws InputException {
    Token name = cursor.name("Write 'name = value', with commas between the items.");
    Syntax value = null;
    try {
      value = cursor.skip("=") ? ExpressionParser.parse(cursor) : null;
    } finally {
      definitions.add(new Definition(kind, name, List.of(), value));
    }
    ExpressionParser.refuseDecimalComma(cursor);
    if (!cursor.atEnd()) {
      cursor.expect(",", "Write 'name = value', with commas between the items.");
    }
  }

  private void equation(Token name, Cursor cursor) throws InputException {
    if (cursor.skip("'")) {
      if (cursor.peek().is("'")) {
        definitions.add(new Definition(Kind.RATE, name, List.of(), null));
        throw new InputException(
            cursor.peek().place(),
            "equations must be of first order. Declare a second variable for "
                + name.text()
                + "'.");
      }
      assign(Kind.RATE, name, List.of(), cursor);
    } else if (cursor.peek().is("/")
        && isDifferential(name)
        && Names.canonical(cursor.peek(1).text()).equals("dt")) {
      cursor.next();
      cursor.next();
      assign(Kind.RATE, withoutDifferential(name), List.of(), cursor);
    } else if (cursor.skip("(")) {
      List<Token> formals = new ArrayList<>();
      do {
        formals.add(
            cursor.name(
                "A function's arguments are names; an initial value goes in the declaration, as in"
                    + " 'population x = 1'."));
      } while (cursor.skip(","));
      cursor.expect(")", "Write 'f(x, y) = …'.");
      assign(Kind.FUNCTION, name, formals, cursor);
    } else {
      assign(Kind.QUANTITY, name, List.of(), cursor);
    }
  }

  private static boolean isDifferential(Token name) {
    String first = name.text().substring(0, name.text().offsetByCodePoints(0, 1));
    return Names.canonical(first).equals("d") && name.text().length() > first.length();
  }

  private static Token withoutDifferential(Token name) {
    int skipped = name.text().offsetByCodePoints(0, 1);
    Place whole = name.place();
    Place place = new Place(whole.file(), whole.line(), whole.column() + 1, whole.length() - 1);
    return new Token(
        name.kind(), name.text().substring(skipped), place, name.start() + skipped, name.end());
  }

  private void assign(Kind kind, Token name, List<Token> formals, Cursor cursor)
      throws InputException {
    if (kind == Kind.RATE && !cursor.peek().is("=")) {
      definitions.add(new Definition(kind, name, formals, null));
    }
    cursor.expect("=", FORMS);
    define(kind, name, formals, cursor);
  }

  private void define(Kind kind, Token name, List<Token> formals, Cursor cursor)
      throws InputException {
    Syntax body = null;
    try {
      body = ExpressionParser.parse(cursor);
      ExpressionParser.expectEnd(cursor);
    } finally {
      definitions.add(new Definition(kind, name, formals, body));
    }
  }
}
