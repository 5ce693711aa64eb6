package org.trophos.model.language;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.model.Names;

/**
 * One name that a statement defines.
 *
 * @param kind what it defines
 * @param name the name as written
 * @param formals a function's arguments
 * @param body the right-hand side; null if there is none, or if it could not be parsed
 */
record Definition(Kind kind, Token name, List<Token> formals, @Nullable Syntax body) {
  enum Kind {
    POPULATION,
    STATE,
    PARAMETER,
    QUANTITY,
    FUNCTION,
    RATE,
    CONDITION,
    HISTORY,
    /** Declared with a misspelled keyword, which has been reported. */
    UNKNOWN
  }

  String key() {
    return Names.canonical(name.text());
  }

  boolean isVariable() {
    return kind == Kind.POPULATION || kind == Kind.STATE;
  }
}
