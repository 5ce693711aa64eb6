package org.trophos.model.language;

import org.trophos.model.Place;

/**
 * A word or sign of the model language.
 *
 * @param kind what it is
 * @param text a name as it was spelled; a number or sign in its plain ASCII form
 * @param place where it stands
 * @param start the offset of its first {@code char} in the text
 * @param end the offset after its last
 */
public record Token(Kind kind, String text, Place place, int start, int end) {
  /** The kinds of token. */
  public enum Kind {
    NAME,
    NUMBER,
    SIGN,
    COMMENT,
    /** A character that the language does not use. */
    STRAY,
    /** The end of a line or statement. */
    END
  }

  /** Whether this is the given sign or word. */
  public boolean is(String signOrWord) {
    return (kind == Kind.SIGN || kind == Kind.NAME) && text.equals(signOrWord);
  }

  boolean isName() {
    return kind == Kind.NAME && !is("and") && !is("or") && !is("not");
  }

  boolean opens() {
    return is("(") || is("[") || is("{");
  }

  boolean closes() {
    return is(")") || is("]") || is("}");
  }

  String describe() {
    return kind == Kind.END ? "the end of the line" : "'" + text + "'";
  }
}
