package org.trophos.model.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.trophos.model.InputException;

/** Parses expressions by recursive descent. */
final class ExpressionParser {
  /** Far beyond what anyone writes, and well within the stack. */
  static final int DEEPEST_NESTING = 100;

  /** The infix operators, loosest first. Powers bind tighter than signs and are read apart. */
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of("or"),
          Set.of("and"),
          Set.of("<", "<=", ">", ">=", "==", "!="),
          Set.of("+", "-"),
          Set.of("*", "/"));

  private static final int COMPARISON_LEVEL = 2;

  private final Cursor cursor;
  private int nesting;

  private ExpressionParser(Cursor cursor) {
    this.cursor = cursor;
  }

  /** Reads one expression, and stops at whatever cannot continue it. */
  static Syntax parse(Cursor cursor) throws InputException {
    return new ExpressionParser(cursor).level(0);
  }

  static void expectEnd(Cursor cursor) throws InputException {
    refuseDecimalComma(cursor);
    Token found = cursor.peek();
    if (found.closes()) {
      throw new InputException(
          found.place(),
          found.describe() + " closes no bracket. Remove it, or add the opening one.");
    }
    if (!cursor.atEnd()) {
      throw cursor.unexpected(
          "the end of the line",
          found.is("=")
              ? "Compare with '==', and give each definition its own line."
              : "Put each statement on a line of its own.");
    }
  }

  private Syntax level(int level) throws InputException {
    if (level == LEVELS.size()) {
      return signed();
    }
    if (level == COMPARISON_LEVEL && cursor.peek().is("not")) {
      Token not = cursor.next();
      descend();
      Syntax operand = level(level);
      nesting--;
      return new Syntax.Prefix(not, operand);
    }
    List<Syntax> operands = new ArrayList<>(List.of(level(level + 1)));
    List<Token> operators = new ArrayList<>();
    while (LEVELS.get(level).contains(cursor.peek().text())) {
      operators.add(cursor.next());
      operands.add(level(level + 1));
    }
    return operators.isEmpty() ? operands.get(0) : new Syntax.Chain(operands, operators);
  }

  private Syntax signed() throws InputException {
    descend();
    Token first = cursor.peek();
    Syntax result;
    if (cursor.skip("-") || cursor.skip("+") || cursor.skip("√")) {
      result = new Syntax.Prefix(first, signed());
    } else {
      result = primary();
      refuseJuxtaposition();
      Token caret = cursor.peek();
      if (cursor.skip("^")) {
        result = new Syntax.Chain(List.of(result, signed()), List.of(caret));
      }
    }
    nesting--;
    return result;
  }

  private void descend() throws InputException {
    if (++nesting > DEEPEST_NESTING) {
      throw new InputException(
          cursor.peek().place(),
          "the expression is nested more than "
              + DEEPEST_NESTING
              + " deep. Name some of its parts.");
    }
  }

  private Syntax primary() throws InputException {
    Token token = cursor.peek();
    if (token.kind() == Token.Kind.NUMBER) {
      return new Syntax.Literal(cursor.next());
    }
    if (token.isName()) {
      cursor.next();
      return cursor.peek().is("(") ? call(token) : new Syntax.Name(token);
    }
    if (token.opens()) {
      cursor.next();
      Syntax inner = level(0);
      close(token);
      return inner;
    }
    throw cursor.unexpected("a number, a name or '('", "Complete the expression.");
  }

  private Syntax call(Token name) throws InputException {
    Token bracket = cursor.next();
    List<Syntax> arguments = new ArrayList<>();
    if (!cursor.peek().is(")")) {
      do {
        arguments.add(level(0));
      } while (cursor.skip(","));
    }
    close(bracket);
    return new Syntax.Call(name, arguments);
  }

  private void close(Token bracket) throws InputException {
    String closing = bracket.is("(") ? ")" : bracket.is("[") ? "]" : "}";
    if (cursor.atEnd()) {
      throw new InputException(
          bracket.place(),
          "this " + bracket.describe() + " is never closed. Add a '" + closing + "'.");
    }
    refuseDecimalComma(cursor);
    cursor.expect(
        closing, "Close the bracket that opens in column " + bracket.place().column() + ".");
  }

  /** Names the cause where a comma that cannot stand here has digits tight on both sides. */
  static void refuseDecimalComma(Cursor cursor) throws InputException {
    Token whole = cursor.peek(-1);
    Token fraction = cursor.peek(1);
    if (cursor.peek().is(",")
        && whole.kind() == Token.Kind.NUMBER
        && fraction.kind() == Token.Kind.NUMBER
        && fraction.start() == whole.end() + 1) {
      throw new InputException(
          cursor.peek().place(),
          "a number cannot hold a decimal comma or a thousands separator. Did you mean '"
              + whole.text()
              + "."
              + fraction.text()
              + "'?");
    }
  }

  private void refuseJuxtaposition() throws InputException {
    if (cursor.peek().is("from") || cursor.peek().is("jumps") && cursor.peek(1).is("past")) {
      return;
    }
    Token left = cursor.peek(-1);
    Token right = cursor.peek();
    if (right.is("'")) {
      throw new InputException(
          right.place(),
          "a derivative cannot stand on the right-hand side. Name that rate's expression, and use"
              + " the name in both equations.");
    }
    if (right.isName() || right.kind() == Token.Kind.NUMBER || right.opens() || right.is("√")) {
      String hint =
          cursor.peek(1).is("=")
              ? "Separate the items of a declaration with commas."
              : "Did you mean '" + left.text() + "*" + right.text() + "'?";
      throw new InputException(
          right.place(), "an operator is missing before " + right.describe() + ". " + hint);
    }
  }
}
