package org.trophos.model.language;

import java.util.List;

/** An expression as it was written, before its names are looked up. */
sealed interface Syntax {
  /** The token to point at in a message. */
  Token token();

  /** A number. */
  record Literal(Token token) implements Syntax {}

  /** A name on its own. */
  record Name(Token token) implements Syntax {}

  /** A name followed by arguments in brackets. */
  record Call(Token token, List<Syntax> arguments) implements Syntax {}

  /** A sign or word before one operand. */
  record Prefix(Token token, Syntax operand) implements Syntax {}

  /** Operands joined by operators of one precedence. It is flat, so a long sum is not deep. */
  record Chain(List<Syntax> operands, List<Token> operators) implements Syntax {
    @Override
    public Token token() {
      return operands.get(0).token();
    }
  }
}
