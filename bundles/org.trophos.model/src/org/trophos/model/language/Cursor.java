package org.trophos.model.language;

import java.util.List;
import java.util.Locale;
import org.trophos.model.InputException;

/** A position in the tokens of one statement. */
final class Cursor {
  private final List<Token> tokens;
  private int position;

  Cursor(List<Token> tokens) {
    this.tokens = tokens;
  }

  Token peek() {
    return peek(0);
  }

  /** The token so many places ahead, or behind if negative. */
  Token peek(int ahead) {
    return tokens.get(Math.max(0, Math.min(position + ahead, tokens.size() - 1)));
  }

  Token next() {
    Token token = peek();
    position++;
    return token;
  }

  boolean atEnd() {
    return peek().kind() == Token.Kind.END;
  }

  boolean skip(String sign) {
    boolean present = peek().is(sign);
    if (present) {
      position++;
    }
    return present;
  }

  void expect(String sign, String hint) throws InputException {
    if (!skip(sign)) {
      throw unexpected("'" + sign + "'", hint);
    }
  }

  Token name(String hint) throws InputException {
    if (!peek().isName()) {
      throw unexpected("a name", hint);
    }
    return next();
  }

  /** The error for finding the present token where something else belongs. */
  InputException unexpected(String expected, String hint) {
    Token found = peek();
    if (found.kind() != Token.Kind.STRAY) {
      return new InputException(
          found.place(), "expected " + expected + " but found " + found.describe() + ". " + hint);
    }
    String advice =
        switch (found.text()) {
          case ";" -> "Put each statement on a line of its own, with no ';'.";
          case "%" -> "Comments begin with '#'; a remainder is mod(a, b).";
          case "&", "|", "!" -> "Write 'and', 'or', 'not' or abs(x).";
          case "." -> "Write * / ^ without a dot, and numbers as 0.5.";
          case "∞" -> "Values must be finite.";
          case "∇" -> "Write lap(u), or div(k*grad(u)).";
          default -> "Remove it, or type the sign that it stands for.";
        };
    int letter = found.text().codePointAt(0);
    String shown = Character.isISOControl(letter) ? "" : found.describe() + " ";
    return new InputException(
        found.place(),
        "unexpected character "
            + shown
            + String.format(Locale.ROOT, "(U+%04X). ", letter)
            + advice);
  }
}
