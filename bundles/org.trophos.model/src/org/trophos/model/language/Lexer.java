package org.trophos.model.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophos.model.InputException;
import org.trophos.model.Place;

/** Splits text into tokens, reading the signs that word processors and PDFs use as plain ones. */
public final class Lexer {
  private static final String MINUSES = "-−–—‐‑‒﹣－";
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String PLAIN_SUPERSCRIPTS = "0123456789+-";
  private static final String SIGNS = "+-*/^()[]{},:='<>√";
  private static final Map<String, String> PAIRS =
      Map.of("**", "^", "<=", "<=", ">=", ">=", "==", "==", "!=", "!=");
  private static final Map<String, String> LOOKALIKES =
      Map.of(
          MINUSES, "-", "·×⋅∙∗•", "*", "÷∕⁄", "/", "′’‘´ʹʼ", "'", "ˆ", "^", "≤⩽", "<=", "≥⩾", ">=",
          "≠", "!=");
  private static final Pattern NUMBER =
      Pattern.compile("(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][+" + "\\" + MINUSES + "]?[0-9]+)?");

  /** A dense web of 200 species, with every coefficient a named parameter, has a quarter of it. */
  private static final int MOST_TOKENS = 2_000_000;

  private final String text;
  private final String file;
  private final Matcher number;
  private final List<Token> tokens = new ArrayList<>();
  private int offset;
  private int line;
  private int column;

  private Lexer(String text, Place origin) {
    this.text = text;
    this.file = origin.file();
    this.line = origin.line();
    this.column = origin.column();
    this.number = NUMBER.matcher(text);
  }

  /** The tokens of a text that begins at the given place. The last is always an end. */
  public static List<Token> tokens(String text, Place origin) {
    Lexer lexer = new Lexer(text, origin);
    while (lexer.offset < text.length()) {
      lexer.next();
    }
    lexer.take(Token.Kind.END, "", text.length());
    return lexer.tokens;
  }

  /** Refuses a text of too many tokens, without keeping any. */
  static void requireRoom(String text, Place origin) throws InputException {
    Lexer lexer = new Lexer(text, origin);
    long count = 0;
    while (text.length() > MOST_TOKENS / 2 && lexer.offset < text.length()) {
      lexer.next();
      count += lexer.tokens.size();
      if (count > MOST_TOKENS) {
        throw new InputException(
            lexer.tokens.get(0).place(),
            "here the file passes the limit of "
                + MOST_TOKENS
                + " names, numbers, signs and lines. Write what is repeated as a function.");
      }
      lexer.tokens.clear();
    }
  }

  private void next() {
    int letter = text.codePointAt(offset);
    int after = offset + Character.charCount(letter);
    if (endsLine(letter)) {
      take(Token.Kind.END, "", text.startsWith("\r\n", offset) ? after + 1 : after);
      line += line == 0 ? 0 : 1;
      column = 1;
    } else if (isBlank(letter)) {
      advance(after);
    } else if (letter == '#') {
      take(Token.Kind.COMMENT, "#", endOfRun(next -> !endsLine(next)));
    } else if (SUPERSCRIPTS.indexOf(letter) >= 0) {
      exponent();
    } else if (number.region(offset, text.length()).lookingAt()) {
      take(Token.Kind.NUMBER, number.group().replaceAll("[^0-9.eE+]", "-"), number.end());
    } else if (beginsName(letter)) {
      int end = endOfRun(Lexer::continuesName);
      take(Token.Kind.NAME, text.substring(offset, end), end);
    } else {
      sign(Character.toString(letter), after);
    }
  }

  private void sign(String written, int after) {
    String pair = PAIRS.get(text.substring(offset, Math.min(offset + 2, text.length())));
    if (pair != null) {
      take(Token.Kind.SIGN, pair, offset + 2);
      return;
    }
    for (Map.Entry<String, String> lookalike : LOOKALIKES.entrySet()) {
      if (lookalike.getKey().contains(written)) {
        take(Token.Kind.SIGN, lookalike.getValue(), after);
        return;
      }
    }
    take(SIGNS.contains(written) ? Token.Kind.SIGN : Token.Kind.STRAY, written, after);
  }

  /** Reads x⁻² as x^-2. */
  private void exponent() {
    int end = endOfRun(next -> SUPERSCRIPTS.indexOf(next) >= 0);
    StringBuilder plain = new StringBuilder();
    for (int i = offset; i < end; i++) {
      plain.append(PLAIN_SUPERSCRIPTS.charAt(SUPERSCRIPTS.indexOf(text.charAt(i))));
    }
    if (plain.toString().matches("[+-]?[0-9]+")) {
      take(Token.Kind.SIGN, "^", offset);
      take(Token.Kind.NUMBER, plain.toString(), end);
    } else {
      take(Token.Kind.STRAY, text.substring(offset, end), end);
    }
  }

  private int endOfRun(IntPredicate belongs) {
    int end = offset;
    while (end < text.length() && belongs.test(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  private void take(Token.Kind kind, String plain, int end) {
    Place place = new Place(file, line, column, text.codePointCount(offset, end));
    tokens.add(new Token(kind, plain, place, offset, end));
    advance(end);
  }

  private void advance(int end) {
    column += text.codePointCount(offset, end);
    offset = end;
  }

  private static boolean endsLine(int letter) {
    return letter == '\n' || letter == '\r';
  }

  private static boolean isBlank(int letter) {
    return Character.isWhitespace(letter)
        || Character.isSpaceChar(letter)
        || Character.getType(letter) == Character.FORMAT;
  }

  /** Modifier letters are primes, carets and raised letters, which are no part of a name. */
  private static boolean beginsName(int letter) {
    return letter == '_'
        || Character.isLetter(letter) && Character.getType(letter) != Character.MODIFIER_LETTER;
  }

  private static boolean continuesName(int letter) {
    boolean subscript =
        letter >= '₀' && letter <= '₉'
            || letter >= 'ₐ' && letter <= 'ₜ'
            || letter >= 'ᵢ' && letter <= 'ᵪ'
            || letter == 'ⱼ';
    return beginsName(letter)
        || subscript
        || Character.isDigit(letter)
        || Character.getType(letter) == Character.NON_SPACING_MARK;
  }
}
