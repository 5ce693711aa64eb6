package org.trophos.model.language;

import java.util.ArrayList;
import java.util.List;

/** Groups tokens into statements: a line goes on after an operator or inside brackets. */
final class Statements {
  static final List<String> KEYWORDS =
      List.of("population", "state", "parameter", "condition", "history");

  /** These begin a statement that has a colon. */
  static final List<String> EVENT_WORDS = List.of("every", "when");

  private Statements() {}

  /** The statements, without comments; each closes with one end token. */
  static List<List<Token>> split(List<Token> tokens) {
    List<List<Token>> statements = new ArrayList<>();
    List<Token> open = new ArrayList<>();
    int depth = 0;
    for (List<Token> line : lines(tokens)) {
      if (!open.isEmpty()) {
        if (goesOn(open.get(open.size() - 2), depth, line)) {
          open.remove(open.size() - 1);
        } else {
          statements.add(open);
          open = new ArrayList<>();
          depth = 0;
        }
      }
      for (Token token : line) {
        depth += token.opens() ? 1 : token.closes() ? -1 : 0;
        open.add(token);
      }
    }
    if (!open.isEmpty()) {
      statements.add(open);
    }
    return statements;
  }

  /** Whether the statement begins with a keyword. Keywords are also free for use as names. */
  static boolean beginsWithKeyword(List<Token> statement) {
    return KEYWORDS.contains(statement.get(0).text()) && statement.get(1).isName();
  }

  private static List<List<Token>> lines(List<Token> tokens) {
    List<List<Token>> lines = new ArrayList<>();
    List<Token> line = new ArrayList<>();
    for (Token token : tokens) {
      if (token.kind() != Token.Kind.COMMENT) {
        line.add(token);
      }
      if (token.kind() == Token.Kind.END) {
        if (line.size() > 1) {
          lines.add(line);
        }
        line = new ArrayList<>();
      }
    }
    return lines;
  }

  /**
   * A line that can only be a new statement ends an unfinished one, so that one missing bracket
   * does not hide the errors below it.
   */
  private static boolean goesOn(Token last, int depth, List<Token> next) {
    if (beginsWithKeyword(next)) {
      return false;
    }
    if (last.is(":") && next.get(1).is("=")) {
      return true;
    }
    if (depth <= 0 && last.is(",")) {
      return !next.get(1).is("'");
    }
    boolean operator =
        last.kind() == Token.Kind.SIGN && !last.closes() && !last.is("'")
            || last.kind() == Token.Kind.NAME && !last.isName();
    return (depth > 0 || operator) && !defines(next);
  }

  /** Whether the line has an equals sign that is not that of a later item in a list. */
  private static boolean defines(List<Token> line) {
    int depth = 0;
    for (Token token : line) {
      depth += token.opens() ? 1 : token.closes() ? -1 : 0;
      if (token.is("=") || token.is(",") && depth <= 0) {
        return token.is("=");
      }
    }
    return false;
  }
}
